topic: riveted, welded and soldered joints
title: {de: Nietkreis unter Drehmoment, en: Circle of rivets under torque}
text:
  de: >-
    Ein Aluminiumteil ist mit Nieten auf einem Stahlblech befestigt. Die Niete sitzen gleichmäßig
    auf einem Teilkreis, sind einschnittig und gelten als Vollquerschnitt. Reibung bleibt außer
    Acht.
  en: >-
    An aluminium part is riveted to a steel plate. The rivets are spread evenly on a pitch circle,
    are in single shear and count as solid. Leave friction out.
figure: joint-rivets.svg
given:
  z:
    value: 6
    label: {de: Zahl der Niete, en: number of rivets}
    one_of: [4, 5, 6, 8, 10]
  d:
    value: 4 mm
    label: {de: Nietdurchmesser, en: rivet diameter}
    one_of: [3 mm, 4 mm, 5 mm, 6 mm]
  D:
    value: 150 mm
    label: {de: Teilkreisdurchmesser, en: pitch circle diameter}
    from: 100 mm
    to: 200 mm
    step: 10 mm
  tau_allow:
    value: 40 MPa
    symbol: tau_zul
    label: {de: zulässige Scherspannung, en: permissible shear stress}
    one_of: [30 MPa, 35 MPa, 40 MPa, 45 MPa]
  p_steel:
    value: 15 MPa
    symbol: p_zul_St
    label: {de: 'zulässige Lochleibung, Stahl', en: 'permissible bearing pressure, steel'}
    one_of: [15 MPa, 18 MPa, 20 MPa]
  p_alu:
    value: 10 MPa
    symbol: p_zul_Al
    label: {de: 'zulässige Lochleibung, Aluminium', en: 'permissible bearing pressure, aluminium'}
    one_of: [10 MPa, 12 MPa]
require:
  - '"0.06 mm" < t_steel - t_min_steel < "0.44 mm"'
  - '"0.06 mm" < t_alu - t_min_alu < "0.44 mm"'
parts:
  a:
    de: Welches Drehmoment lässt die Scherspannung der Niete zu?
    en: What torque does the shear stress of the rivets permit?
  b:
    de: >-
      Wie dick müssen die Teile bei diesem Drehmoment mindestens sein? Wählen Sie jeweils die
      dünnste ausreichende Dicke in Stufen von 0,5 mm.
    en: >-
      What are the least thicknesses of the parts at this torque? For each, choose the thinnest that
      will do, in steps of 0.5 mm.
steps:
  F_Q:
    part: a
    formula: rivet_shear_capacity(tau_allow, d, 1)
    unit: N
    aliases: [F, F_N, F_Niet, F_zul, F_s]
    label: {de: zulässige Kraft je Niet, en: permissible force on one rivet}
    points: 1
  T:
    part: a
    formula: rivet_circle_torque(F_Q, z, D)
    unit: Nm
    aliases: [M_t, M_T, T_max, T_zul]
    label: {de: übertragbares Drehmoment, en: torque that can be carried}
    points: 1
    mistakes:
      - formula: z*F_Q*D
        says:
          de: Der Hebelarm ist der Radius, nicht der Durchmesser.
          en: The lever is the radius, not the diameter.
      - formula: F_Q*D/2
        says:
          de: Das ist der Beitrag eines Niets; es tragen alle.
          en: That is the share of one rivet; all of them carry.
  t_min_steel:
    part: b
    formula: rivet_plate_thickness(F_Q, d, p_steel)
    also: ['rivet_plate_thickness(tangential_force(T, D)/z, d, p_steel)']
    unit: mm
    symbol: t_min_St
    aliases: [s_min_St, t_erf_St]
    label: {de: Mindestdicke des Stahlblechs, en: least thickness of the steel plate}
    points: 1
    mistakes:
      - formula: F_Q/(z*d*p_steel)
        says:
          de: Die Kraft gilt schon für einen Niet und wird nicht noch einmal durch deren Zahl geteilt.
          en: The force is already that of one rivet, and is not divided by their number again.
      - formula: F_Q/(pi*d*p_steel)
        says:
          de: Der Lochleibungsdruck bezieht sich auf die projizierte Fläche d·t, nicht auf den Lochumfang.
          en: Bearing pressure refers to the projected area d·t, not to the hole's circumference.
  t_min_alu:
    part: b
    formula: rivet_plate_thickness(F_Q, d, p_alu)
    also: ['rivet_plate_thickness(tangential_force(T, D)/z, d, p_alu)']
    unit: mm
    symbol: t_min_Al
    aliases: [s_min_Al, t_erf_Al]
    label: {de: Mindestdicke des Aluminiumteils, en: least thickness of the aluminium part}
    points: 1
    mistakes:
      - formula: F_Q/(z*d*p_alu)
        says:
          de: Die Kraft gilt schon für einen Niet und wird nicht noch einmal durch deren Zahl geteilt.
          en: The force is already that of one rivet, and is not divided by their number again.
      - formula: F_Q/(pi*d*p_alu)
        says:
          de: Der Lochleibungsdruck bezieht sich auf die projizierte Fläche d·t, nicht auf den Lochumfang.
          en: Bearing pressure refers to the projected area d·t, not to the hole's circumference.
  t_steel:
    part: b
    formula: round_up(t_min_steel, "0.5 mm")
    unit: mm
    rule: t_steel == round_up(t_min_steel, "0.5 mm")
    accept: any
    symbol: t_St
    aliases: [s_St]
    label: {de: gewählte Dicke des Stahlblechs, en: chosen thickness of the steel plate}
    points: 0.5
  t_alu:
    part: b
    formula: round_up(t_min_alu, "0.5 mm")
    unit: mm
    rule: t_alu == round_up(t_min_alu, "0.5 mm")
    accept: any
    symbol: t_Al
    aliases: [s_Al]
    label: {de: gewählte Dicke des Aluminiumteils, en: chosen thickness of the aluminium part}
    points: 0.5
