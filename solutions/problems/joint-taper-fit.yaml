topic: shaft-hub joints
title: {de: Kegelpressverband, en: Taper fit}
text:
  de: >-
    Eine Nabe wird axial auf ein kegeliges Wellenende gepresst und überträgt das Drehmoment allein
    durch Reibung. Eine Sicherheit gegen Rutschen ist nicht gefordert.
  en: >-
    A hub is pressed axially onto a tapered shaft end and carries the torque by friction alone. No
    safety against slipping is asked for.
figure: joint-taper-fit.svg
given:
  d_m:
    value: 65 mm
    label: {de: mittlerer Durchmesser, en: mean diameter}
    from: 50 mm
    to: 70 mm
    step: 5 mm
  T:
    value: 525 Nm
    label: {de: Drehmoment, en: torque}
    from: 400 Nm
    to: 700 Nm
    step: 25 Nm
  alpha:
    value: 11°
    label: {de: voller Kegelwinkel, en: full cone angle}
    one_of: [6°, 8°, 10°, 11°, 12°]
  mu:
    value: 0.2
    label: {de: Reibungszahl, en: friction coefficient}
    one_of: [0.12, 0.15, 0.2]
  p_allow: {value: 20 MPa, symbol: p_zul, label: {de: zulässige Pressung, en: permissible pressure}}
parts:
  a: {de: Mit welcher Kraft ist die Nabe mindestens aufzupressen?, en: What is the least force to press the hub on with?}
  b: {de: Wie lang muss der Sitz mindestens sein?, en: What is the least length of the seat?}
steps:
  F_N:
    part: a
    formula: taper_normal_force(T, d_m, mu)
    unit: N
    label: {de: Normalkraft in der Fuge, en: normal force in the joint}
    points: 1
    mistakes:
      - formula: T/(mu*d_m)
        says:
          de: Der Hebelarm der Reibkraft ist der Radius, nicht der Durchmesser.
          en: The lever of the friction force is the radius, not the diameter.
  rho:
    part: a
    formula: atan(mu)
    unit: °
    label: {de: Reibungswinkel, en: friction angle}
  F_a:
    part: a
    formula: taper_press_force(F_N, alpha, mu)
    also: ["tangential_force(T, d_m)*sin(alpha/2 + rho)/sin(rho)"]
    unit: N
    aliases: [F_ax, F_e, F_A]
    label: {de: Aufpresskraft, en: press-on force}
    points: 2
    mistakes:
      - formula: taper_press_force(F_N, 2*alpha, mu)
        says:
          de: Die Mantellinie ist nur um den halben Kegelwinkel gegen die Achse geneigt.
          en: The cone's surface leans against the axis by only half the cone angle.
      - formula: F_N*sin(alpha/2)
        says:
          de: Beim Aufpressen ist auch die Reibung längs der Mantellinie zu überwinden.
          en: Pressing on also has to overcome the friction along the cone.
  l_min:
    part: b
    formula: taper_seat_length(F_N, d_m, p_allow)
    also: [l_min*cos(alpha/2)]
    unit: mm
    aliases: [l, l_erf]
    label: {de: Mindestlänge, en: least length}
    points: 2
    mistakes:
      - formula: taper_seat_length(F_a, d_m, p_allow)
        says:
          de: Die Pressung kommt von der Normalkraft, nicht von der Aufpresskraft.
          en: The pressure comes from the normal force, not from the press-on force.
