topic: shafts
title: {de: Lagerkräfte einer Welle, en: Bearing reactions of a shaft}
text:
  de: >-
    Eine Welle läuft im Loslager A und im Festlager B. Am Umfang des Rades greift tangential die
    Kraft $F_r$ an, am überkragenden Ende in derselben Richtung die Kraft $F_1$; dort wird auch das
    Drehmoment abgenommen. Die Axialkraft $F_a$ wirkt am Rad in der Wellenachse. Die Lagerkräfte
    zählen in Pfeilrichtung positiv.
  en: >-
    A shaft runs in the floating bearing A and the locating bearing B. The force $F_r$ is tangent to
    the rim of the wheel. The force $F_1$ acts in the same direction on the overhanging end, where
    the torque is taken off too. The axial force $F_a$ acts at the wheel, along the shaft's axis.
    Reactions count as positive along their arrows.
figure: {file: shaft-reactions.svg, width: 130 mm}
given:
  F_a:
    value: 4000 N
    label: {de: Axialkraft, en: axial force}
    from: 2000 N
    to: 5000 N
    step: 250 N
  F_r:
    value: 4400 N
    label: {de: Querkraft am Rad, en: transverse force at the wheel}
    from: 3600 N
    to: 5600 N
    step: 200 N
  F_1:
    value: 600 N
    label: {de: Querkraft am Wellenende, en: transverse force at the end}
    from: 400 N
    to: 1000 N
    step: 100 N
  a:
    value: 230 mm
    label: {de: Abstand von A zum Rad, en: distance from A to the wheel}
    from: 200 mm
    to: 260 mm
    step: 10 mm
  b:
    value: 160 mm
    label: {de: Abstand vom Rad zu B, en: distance from the wheel to B}
    from: 130 mm
    to: 180 mm
    step: 10 mm
  c:
    value: 105 mm
    label: {de: Überhang, en: overhang}
    from: 85 mm
    to: 125 mm
    step: 10 mm
  d:
    value: 275 mm
    label: {de: Raddurchmesser, en: wheel diameter}
    from: 225 mm
    to: 325 mm
    step: 25 mm
parts:
  a:
    de: >-
      Bestimmen Sie die Lagerkräfte, das Drehmoment und die Normalkraft zwischen Rad und Lager B
      (Zug positiv).
    en: >-
      Find the reactions, the torque, and the normal force between the wheel and bearing B (tension
      is positive).
steps:
  B_x:
    part: a
    formula: F_a
    unit: N
    aliases: [F_Bx, B_ax, F_Ba]
    label: {de: axiale Lagerkraft in B, en: axial reaction at B}
    points: 1
  A_y:
    part: a
    formula: support_reaction(F_r, b, a + b) - support_reaction(F_1, c, a + b)
    unit: N
    aliases: [F_Ay, F_A, A_r]
    label: {de: radiale Lagerkraft in A, en: radial reaction at A}
    points: 1
    mistakes:
      - formula: (F_r*b + F_1*c)/(a + b)
        says:
          de: Die Kraft am Überhang dreht um B andersherum als die am Rad; sie entlastet A.
          en: About B, the force on the overhang turns the other way than that at the wheel; it relieves A.
      - formula: (F_r*a - F_1*c)/(a + b)
        says:
          de: Im Momentengleichgewicht um B zählt der Abstand des Rades von B, nicht von A.
          en: For moments about B, the wheel's lever is its distance from B, not from A.
  B_y:
    part: a
    formula: F_r + F_1 - A_y
    also: ['support_reaction(F_r, a, a + b) + support_reaction(F_1, a + b + c, a + b)']
    unit: N
    aliases: [F_By, F_B, B_r]
    label: {de: radiale Lagerkraft in B, en: radial reaction at B}
    points: 1
  M_t:
    part: a
    formula: torque_from_force(F_r, d)
    unit: Nm
    either_sign: true
    aliases: [T, M_T, M_ab, T_ab]
    label: {de: Drehmoment, en: torque}
    points: 1
    mistakes:
      - formula: F_r*d
        says:
          de: Der Hebelarm ist der Radius, nicht der Durchmesser.
          en: The lever is the radius, not the diameter.
  N_x:
    part: a
    formula: -F_a
    unit: N
    aliases: [N, F_N]
    label: {de: Normalkraft zwischen Rad und B, en: normal force between the wheel and B}
    points: 1
    mistakes:
      - formula: F_a
        says:
          de: Zwischen Rad und Festlager wird die Welle gedrückt, und Druck zählt negativ.
          en: >-
            The shaft is compressed between the wheel and the locating bearing, and compression is
            negative.
