topic: shafts
title: {de: Zwischenwelle mit zwei Schrägstirnrädern, en: Intermediate shaft with two helical gears}
text:
  de: >-
    Eine Vollwelle läuft im Festlager A und im Loslager B. Rad 1 leitet das Drehmoment ein, Rad 2
    gibt es ab; die Eingriffe liegen um 90° versetzt. Das Bild zeigt die Zahnkräfte in zwei
    zueinander senkrechten Ebenen. Die Lagerkräfte zählen in Pfeilrichtung positiv, für
    Schnittgrößen genügen Beträge. Es gilt die Gestaltänderungsenergiehypothese mit Biegung,
    Normalkraft und Torsion, ohne Kerbwirkung und Querkraftschub.
  en: >-
    A solid shaft runs in the locating bearing A and the floating bearing B. Gear 1 brings the
    torque in and gear 2 passes it on; their meshes lie 90° apart. The figure shows the tooth forces
    in two perpendicular planes. Reactions count as positive along their arrows, and magnitudes will
    do for internal forces. Use the von Mises stress from bending, normal force and torsion, without
    notches and transverse shear.
figure: {file: strength-helical-gear-shaft.svg, width: 150 mm}
given:
  F_u1:
    value: 4500 N
    label: {de: Umfangskraft an Rad 1, en: tangential force on gear 1}
    from: 3500 N
    to: 5500 N
    step: 250 N
  beta:
    value: 20°
    label: {de: Schrägungswinkel beider Räder, en: helix angle of both gears}
    one_of: [18°, 20°, 22°, 25°]
  alpha_n:
    value: 20°
    label: {de: Normaleingriffswinkel, en: normal pressure angle}
  r1:
    value: 120 mm
    label: {de: Teilkreisradius von Rad 1, en: pitch radius of gear 1}
    from: 100 mm
    to: 130 mm
    step: 10 mm
  r2:
    value: 50 mm
    label: {de: Teilkreisradius von Rad 2, en: pitch radius of gear 2}
    from: 45 mm
    to: 60 mm
    step: 5 mm
  l1:
    value: 55 mm
    label: {de: Abstand von A zu Rad 1, en: distance from A to gear 1}
    from: 50 mm
    to: 70 mm
    step: 5 mm
  l2:
    value: 70 mm
    label: {de: Abstand der Räder, en: distance between the gears}
    from: 60 mm
    to: 80 mm
    step: 5 mm
  l3:
    value: 60 mm
    label: {de: Abstand von Rad 2 zu B, en: distance from gear 2 to B}
    from: 45 mm
    to: 65 mm
    step: 5 mm
  d:
    value: 35 mm
    label: {de: Wellendurchmesser, en: shaft diameter}
    one_of: [35 mm, 38 mm, 40 mm]
parts:
  a:
    de: >-
      Bestimmen Sie die Zahn- und Lagerkräfte und die Vergleichsspannungen rechts von Rad 1 und
      links von Rad 2.
    en: >-
      Find the tooth forces, the reactions, and the equivalent stresses just right of gear 1 and
      just left of gear 2.
  b:
    de: Wie groß ist die Vergleichsspannung unmittelbar links von Rad 1?
    en: What is the equivalent stress just left of gear 1?
steps:
  F_a1:
    part: a
    formula: gear_axial_force(F_u1, beta)
    unit: N
    aliases: [F_ax1]
    label: {de: Axialkraft an Rad 1, en: axial force on gear 1}
    points: 0.5
  F_r1:
    part: a
    formula: gear_radial_force(F_u1, alpha_n, beta)
    unit: N
    aliases: [F_rad1]
    label: {de: Radialkraft an Rad 1, en: radial force on gear 1}
    points: 0.5
    mistakes:
      - formula: gear_radial_force(F_u1, alpha_n, 0)
        says:
          de: Bei Schrägverzahnung wird noch durch cos β geteilt.
          en: For helical teeth this is also divided by cos β.
  F_u2:
    part: a
    formula: F_u1*r1/r2
    unit: N
    aliases: [F_t2]
    label: {de: Umfangskraft an Rad 2, en: tangential force on gear 2}
    points: 1
    mistakes:
      - formula: F_u1*r2/r1
        says:
          de: Bei gleichem Drehmoment hat das kleinere Rad die größere Umfangskraft.
          en: At equal torque the smaller gear has the larger tangential force.
  F_a2:
    part: a
    formula: gear_axial_force(F_u2, beta)
    unit: N
    aliases: [F_ax2]
    label: {de: Axialkraft an Rad 2, en: axial force on gear 2}
    points: 0.5
  F_r2:
    part: a
    formula: gear_radial_force(F_u2, alpha_n, beta)
    unit: N
    aliases: [F_rad2]
    label: {de: Radialkraft an Rad 2, en: radial force on gear 2}
    points: 0.5
    mistakes:
      - formula: gear_radial_force(F_u2, alpha_n, 0)
        says:
          de: Bei Schrägverzahnung wird noch durch cos β geteilt.
          en: For helical teeth this is also divided by cos β.
  l:
    part: a
    formula: l1 + l2 + l3
    unit: mm
    aliases: [l_ges, L]
    label: {de: Lagerabstand, en: span}
  A_y:
    part: a
    formula: -(support_reaction(F_u1, l2 + l3, l) + support_reaction(F_r2, l3, l) + couple_reaction(F_a2*r2, l))
    unit: N
    either_sign: true
    aliases: [F_Ay]
    label: {de: 'Lagerkraft in A, y-Richtung', en: reaction at A along y}
    points: 1
    mistakes:
      - formula: -(support_reaction(F_u1, l2 + l3, l) + support_reaction(F_r2, l3, l))
        says:
          de: Die Axialkraft greift am Teilkreis an und erzeugt ein Kippmoment.
          en: The axial force acts on the pitch circle and gives a tilting moment.
  B_y:
    part: a
    formula: abs(A_y) - F_u1 - F_r2
    also:
      - couple_reaction(F_a2*r2, l) - support_reaction(F_u1, l1, l) - support_reaction(F_r2, l1 + l2, l)
    unit: N
    either_sign: true
    aliases: [F_By]
    label: {de: 'Lagerkraft in B, y-Richtung', en: reaction at B along y}
    points: 1
  M_x1:
    part: a
    formula: abs(A_y)*l1
    unit: Nmm
    either_sign: true
    aliases: [M_bx1]
    label: {de: Biegemoment der y-Kräfte an Rad 1, en: moment of the y forces at gear 1}
  M_x2_left:
    part: a
    formula: abs(A_y)*(l1 + l2) - F_u1*l2
    also: [abs(B_y)*l3 + F_a2*r2]
    unit: Nmm
    either_sign: true
    symbol: M_x2_l
    aliases: [M_bx2]
    label: {de: Biegemoment der y-Kräfte links von Rad 2, en: moment of the y forces left of gear 2}
  M_x2_right:
    part: a
    formula: -B_y*l3
    unit: Nmm
    either_sign: true
    symbol: M_x2_r
    label: {de: Biegemoment der y-Kräfte rechts von Rad 2, en: moment of the y forces right of gear 2}
  A_x:
    part: a
    formula: support_reaction(F_r1, l2 + l3, l) + support_reaction(F_u2, l3, l) - couple_reaction(F_a1*r1, l)
    unit: N
    aliases: [F_Ax]
    label: {de: 'Lagerkraft in A, x-Richtung', en: reaction at A along x}
    points: 1
    mistakes:
      - formula: support_reaction(F_r1, l2 + l3, l) + support_reaction(F_u2, l3, l)
        says:
          de: Die Axialkraft greift am Teilkreis an und erzeugt ein Kippmoment.
          en: The axial force acts on the pitch circle and gives a tilting moment.
  B_x:
    part: a
    formula: F_r1 + F_u2 - A_x
    also:
      - support_reaction(F_r1, l1, l) + support_reaction(F_u2, l1 + l2, l) + couple_reaction(F_a1*r1, l)
    unit: N
    aliases: [F_Bx]
    label: {de: 'Lagerkraft in B, x-Richtung', en: reaction at B along x}
    points: 1
  M_y1_left:
    part: a
    formula: A_x*l1
    unit: Nmm
    either_sign: true
    symbol: M_y1_l
    label: {de: Biegemoment der x-Kräfte links von Rad 1, en: moment of the x forces left of gear 1}
  M_y1_right:
    part: a
    formula: A_x*l1 + F_a1*r1
    unit: Nmm
    either_sign: true
    symbol: M_y1_r
    aliases: [M_by1]
    label: {de: Biegemoment der x-Kräfte rechts von Rad 1, en: moment of the x forces right of gear 1}
  M_y2:
    part: a
    formula: B_x*l3
    also: [A_x*(l1 + l2) + F_a1*r1 - F_r1*l2]
    unit: Nmm
    either_sign: true
    aliases: [M_by2]
    label: {de: Biegemoment der x-Kräfte an Rad 2, en: moment of the x forces at gear 2}
  M_T:
    part: a
    formula: F_u1*r1
    unit: Nmm
    either_sign: true
    symbol: M_t
    aliases: [T]
    label: {de: Torsionsmoment zwischen den Rädern, en: torque between the gears}
  F_z1:
    part: a
    formula: F_a2 - F_a1
    unit: N
    either_sign: true
    aliases: [N_1, A_z, F_Az]
    label: {de: Druckkraft zwischen A und Rad 1, en: compressive force between A and gear 1}
  F_z2:
    part: a
    formula: F_a2
    unit: N
    either_sign: true
    aliases: [N_2]
    label: {de: Druckkraft zwischen den Rädern, en: compressive force between the gears}
  M_res1:
    part: a
    formula: resultant_moment(M_x1, M_y1_right)
    unit: Nmm
    symbol: M_b1
    aliases: [M_bres1]
    label: {de: Biegemoment rechts von Rad 1, en: bending moment right of gear 1}
    points: 1
    mistakes:
      - formula: abs(M_x1) + abs(M_y1_right)
        says:
          de: Momente um zueinander senkrechte Achsen addieren sich als Vektoren.
          en: Moments about perpendicular axes add as vectors.
  M_res2:
    part: a
    formula: resultant_moment(M_x2_left, M_y2)
    unit: Nmm
    symbol: M_b2
    aliases: [M_bres2]
    label: {de: Biegemoment links von Rad 2, en: bending moment left of gear 2}
    points: 1
    mistakes:
      - formula: abs(M_x2_left) + abs(M_y2)
        says:
          de: Momente um zueinander senkrechte Achsen addieren sich als Vektoren.
          en: Moments about perpendicular axes add as vectors.
  sigma_z1:
    part: a
    formula: M_res1/circle_bending_modulus(d) + abs(F_z2)/circle_area(d)
    unit: MPa
    either_sign: true
    aliases: [sigma_ges1, sigma_1]
    label: {de: größte Normalspannung rechts von Rad 1, en: largest normal stress right of gear 1}
  sigma_z2:
    part: a
    formula: M_res2/circle_bending_modulus(d) + abs(F_z2)/circle_area(d)
    unit: MPa
    either_sign: true
    aliases: [sigma_ges2, sigma_2]
    label: {de: größte Normalspannung links von Rad 2, en: largest normal stress left of gear 2}
  tau:
    part: a
    formula: M_T/circle_torsion_modulus(d)
    unit: MPa
    either_sign: true
    symbol: tau_t
    aliases: [tau_max, tau_t_max]
    label: {de: Torsionsspannung zwischen den Rädern, en: torsional stress between the gears}
    points: 1
    mistakes:
      - formula: M_T/circle_bending_modulus(d)
        says:
          de: Für die Torsion gilt das polare Widerstandsmoment, das doppelte des axialen.
          en: Torsion takes the polar section modulus, which is twice that for bending.
  sigma_v1:
    part: a
    formula: von_mises(sigma_z1, tau)
    unit: MPa
    aliases: [sigma_v_GEH1]
    label: {de: Vergleichsspannung rechts von Rad 1, en: equivalent stress right of gear 1}
    points: 1.5
  sigma_v2:
    part: a
    formula: von_mises(sigma_z2, tau)
    unit: MPa
    aliases: [sigma_v_GEH2]
    label: {de: Vergleichsspannung links von Rad 2, en: equivalent stress left of gear 2}
    points: 1.5
  gear_2_governs:
    part: a
    formula: sigma_v2 > sigma_v1
    label: {de: an Rad 2 ist die Welle höher beansprucht, en: the shaft is stressed more at gear 2}
    points: 0.5
  sigma_v1_left:
    part: b
    formula: resultant_moment(M_x1, M_y1_left)/circle_bending_modulus(d) + abs(F_z1)/circle_area(d)
    unit: MPa
    symbol: sigma_v1_l
    label: {de: Vergleichsspannung links von Rad 1, en: equivalent stress left of gear 1}
    points: 1.5
    mistakes:
      - formula: von_mises(sigma_v1_left, tau)
        says:
          de: Das Drehmoment wirkt nur zwischen den Rädern.
          en: The torque acts only between the gears.
