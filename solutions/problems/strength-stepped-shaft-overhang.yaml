topic: shafts
title: {de: Abgesetzte Welle mit Überhang, en: Stepped shaft with an overhang}
text:
  de: >-
    Eine abgesetzte Vollwelle liegt in den Lagern A und B. Am überkragenden Ende und in Feldmitte
    wirken die senkrechten Kräfte $F_1$ und $F_2$, in Feldmitte außerdem die waagerechte Querkraft
    $F_h$ (in die Bildebene). Die Querschnitte I (Feldmitte) und II (Lager A) übertragen beide die
    Zugkraft $F_0$ und das Torsionsmoment $2*M_T$. Kerbwirkung und Querkraftschub bleiben außer
    Acht; für Schnittgrößen genügen Beträge.
  en: >-
    A stepped solid shaft rests in the bearings A and B. The vertical forces $F_1$ and $F_2$ act at
    the overhanging end and at midspan, and the horizontal transverse force $F_h$ (into the page) at
    midspan too. Sections I (midspan) and II (bearing A) both carry the tensile force $F_0$ and the
    torque $2*M_T$. Leave out notches and transverse shear; magnitudes will do for internal forces.
figure: {file: strength-stepped-shaft-overhang.svg, width: 130 mm}
given:
  F1:
    value: 1000 N
    label: {de: Kraft am Wellenende, en: force at the end}
    from: 700 N
    to: 1200 N
    step: 100 N
  F2:
    value: 2000 N
    label: {de: senkrechte Kraft in Feldmitte, en: vertical force at midspan}
    from: 1800 N
    to: 3000 N
    step: 200 N
  F_h:
    value: 1000 N
    label: {de: waagerechte Kraft in Feldmitte, en: horizontal force at midspan}
    from: 800 N
    to: 1600 N
    step: 200 N
  F0:
    value: 5000 N
    label: {de: Zugkraft, en: tensile force}
    from: 5000 N
    to: 9000 N
    step: 1000 N
  M_T:
    value: 100 Nm
    label: {de: Bezugsmoment, en: reference torque}
    from: 100 Nm
    to: 160 Nm
    step: 20 Nm
  a:
    value: 500 mm
    label: {de: Überhang und halbe Stützweite, en: overhang and half the span}
    from: 400 mm
    to: 550 mm
    step: 50 mm
  D:
    value: 50 mm
    label: {de: Durchmesser in I, en: diameter at I}
    one_of: [45 mm, 50 mm, 55 mm]
  d:
    value: 35 mm
    label: {de: Durchmesser in II, en: diameter at II}
    one_of: [32 mm, 35 mm, 38 mm]
parts:
  a:
    de: Bestimmen Sie die senkrechten Lagerkräfte (nach oben positiv) und die Schnittgrößen in I und II.
    en: Find the vertical reactions (upward is positive) and the internal forces at I and II.
  b:
    de: Bestimmen Sie in beiden Querschnitten die größte Normalspannung und die Torsionsspannung.
    en: Find the largest normal stress and the torsional stress in both sections.
  c:
    de: Bestimmen Sie die Vergleichsspannungen nach der Gestaltänderungsenergiehypothese.
    en: Find the von Mises stresses.
steps:
  A_y:
    part: a
    formula: support_reaction(F1, 3*a, 2*a) + support_reaction(F2, a, 2*a)
    unit: N
    aliases: [F_Ay, F_A]
    label: {de: senkrechte Lagerkraft in A, en: vertical reaction at A}
    points: 1
  B_y:
    part: a
    formula: F1 + F2 - A_y
    also: ['support_reaction(F2, a, 2*a) - support_reaction(F1, a, 2*a)']
    unit: N
    aliases: [F_By, F_B]
    label: {de: senkrechte Lagerkraft in B, en: vertical reaction at B}
    points: 1
  M_xI:
    part: a
    formula: B_y*a
    also: [A_y*a - F1*2*a]
    unit: Nmm
    either_sign: true
    symbol: M_x_I
    aliases: [M_bxI]
    label: {de: Biegemoment der senkrechten Kräfte in I, en: moment of the vertical forces at I}
  M_xII:
    part: a
    formula: F1*a
    unit: Nmm
    either_sign: true
    symbol: M_b_II
    aliases: [M_bxII, M_resII]
    label: {de: Biegemoment in II, en: bending moment at II}
    points: 1
  M_yI:
    part: a
    formula: span_moment(F_h, a, a)
    unit: Nmm
    either_sign: true
    symbol: M_y_I
    aliases: [M_byI]
    label: {de: Biegemoment der waagerechten Kraft in I, en: moment of the horizontal force at I}
  T:
    part: a
    formula: 2*M_T
    unit: Nmm
    either_sign: true
    aliases: [M_tI, M_tII]
    label: {de: Torsionsmoment, en: torque}
  F_z:
    part: a
    formula: F0
    unit: N
    aliases: [N, F_N]
    label: {de: Normalkraft, en: normal force}
  M_resI:
    part: a
    formula: resultant_moment(M_xI, M_yI)
    unit: Nmm
    symbol: M_b_I
    aliases: [M_bresI, M_res]
    label: {de: resultierendes Biegemoment in I, en: resultant bending moment at I}
    points: 2
    mistakes:
      - formula: abs(M_xI) + abs(M_yI)
        says:
          de: Momente um zueinander senkrechte Achsen addieren sich als Vektoren.
          en: Moments about perpendicular axes add as vectors.
  sigma_I:
    part: b
    formula: M_resI/circle_bending_modulus(D) + F_z/circle_area(D)
    unit: MPa
    aliases: [sigma_zI, sigma_gesI]
    label: {de: Normalspannung in I, en: normal stress at I}
    points: 1
    mistakes:
      - formula: M_resI/circle_bending_modulus(D)
        says:
          de: Zur Biegespannung kommt die Spannung aus der Zugkraft.
          en: The stress from the tensile force adds to the bending stress.
      - formula: M_resI/circle_bending_modulus(d) + F_z/circle_area(d)
        says:
          de: Das ist der Durchmesser des anderen Querschnitts.
          en: That is the diameter of the other section.
  tau_I:
    part: b
    formula: T/circle_torsion_modulus(D)
    unit: MPa
    either_sign: true
    aliases: [tau_tI]
    label: {de: Torsionsspannung in I, en: torsional stress at I}
    points: 1
    mistakes:
      - formula: M_T/circle_torsion_modulus(D)
        says:
          de: Der Querschnitt überträgt das Doppelte des Bezugsmoments.
          en: The section carries twice the reference torque.
  sigma_II:
    part: b
    formula: abs(M_xII)/circle_bending_modulus(d) + F_z/circle_area(d)
    unit: MPa
    aliases: [sigma_zII, sigma_gesII]
    label: {de: Normalspannung in II, en: normal stress at II}
    points: 1
    mistakes:
      - formula: abs(M_xII)/circle_bending_modulus(d)
        says:
          de: Zur Biegespannung kommt die Spannung aus der Zugkraft.
          en: The stress from the tensile force adds to the bending stress.
      - formula: abs(M_xII)/circle_bending_modulus(D) + F_z/circle_area(D)
        says:
          de: Das ist der Durchmesser des anderen Querschnitts.
          en: That is the diameter of the other section.
  tau_II:
    part: b
    formula: T/circle_torsion_modulus(d)
    unit: MPa
    either_sign: true
    aliases: [tau_tII]
    label: {de: Torsionsspannung in II, en: torsional stress at II}
    points: 1
    mistakes:
      - formula: M_T/circle_torsion_modulus(d)
        says:
          de: Der Querschnitt überträgt das Doppelte des Bezugsmoments.
          en: The section carries twice the reference torque.
  sigma_vI:
    part: c
    formula: von_mises(sigma_I, tau_I)
    unit: MPa
    symbol: sigma_v_I
    aliases: [sigma_v_GEHI]
    label: {de: Vergleichsspannung in I, en: equivalent stress at I}
    points: 1
  sigma_vII:
    part: c
    formula: von_mises(sigma_II, tau_II)
    unit: MPa
    symbol: sigma_v_II
    aliases: [sigma_v_GEHII]
    label: {de: Vergleichsspannung in II, en: equivalent stress at II}
    points: 1
