topic: riveted, welded and soldered joints
title: {de: Aufgelöteter Hebel, en: Lever soldered onto a shaft}
text:
  de: >-
    Die Nabe eines Hebels ist mit Silberlot auf eine Welle gelötet. Der zylindrische Lötspalt
    überträgt ein wechselndes Drehmoment und wird dabei gleichmäßig auf Schub beansprucht.
  en: >-
    The hub of a lever is joined to a shaft with silver solder. The cylindrical gap carries an
    alternating torque, which shears it evenly.
given:
  d:
    value: 20 mm
    label: {de: Wellendurchmesser, en: shaft diameter}
    from: 14 mm
    to: 24 mm
    step: 2 mm
  T:
    value: 20 Nm
    label: {de: Drehmoment, en: torque}
    from: 16 Nm
    to: 60 Nm
    step: 2 Nm
  S:
    value: 4
    label: {de: Sicherheit, en: safety factor}
    one_of: [3, 3.5, 4]
  tau_B:
    value: 75 MPa
    label: {de: Scherfestigkeit des Lots bei Wechsellast, en: solder's shear strength under alternating load}
parts:
  a:
    de: Wie lang muss der Lötspalt für die geforderte Sicherheit sein?
    en: How long does the gap have to be for this safety factor?
  b:
    de: >-
      Damit die Nabe den Hebel führt, soll sie 1- bis 1,5-mal so lang sein, wie die Welle dick ist.
      Genügt dafür die berechnete Länge? Wählen Sie eine Länge.
    en: >-
      To guide the lever, the hub should be 1 to 1.5 times as long as the shaft is thick. Is the
      calculated length enough for that? Choose a length.
steps:
  F_s:
    part: a
    formula: tangential_force(T, d)
    unit: N
    aliases: [F_t, F_u, F]
    label: {de: Umfangskraft im Lötspalt, en: tangential force in the gap}
    points: 1
    mistakes:
      - formula: T/d
        says:
          de: Der Hebelarm ist der Radius, nicht der Durchmesser.
          en: The lever is the radius, not the diameter.
  l_min:
    part: a
    formula: solder_overlap(F_s, pi*d, tau_B, S)
    also: [2*T*S/(pi*d^2*tau_B)]
    unit: mm
    aliases: [l_erf, l_ü]
    label: {de: erforderliche Länge, en: length needed}
    points: 2
    mistakes:
      - formula: solder_overlap(F_s, pi*d, tau_B, 1)
        says:
          de: Die Sicherheit fehlt.
          en: The safety factor is missing.
      - formula: solder_overlap(F_s, d, tau_B, S)
        says:
          de: Abgeschert wird die Mantelfläche π·d·l, nicht ihre Projektion.
          en: It is the cylinder's surface π·d·l that is sheared, not its projection.
  sensible:
    part: b
    formula: l_min >= d
    label: {de: berechnete Länge genügt zur Führung, en: calculated length is enough to guide}
    points: 0.5
  l_design:
    part: b
    formula: round_up(max(l_min, d), "1 mm")
    unit: mm
    rule: max(l_min, d) <= l_design <= 1.5*max(l_min, d)
    accept: any
    symbol: l
    aliases: [l_gew]
    label: {de: gewählte Länge, en: chosen length}
    points: 0.5
