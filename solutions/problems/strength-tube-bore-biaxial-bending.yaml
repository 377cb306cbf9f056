topic: combined loading
title: {de: Rohr unter zweiachsiger Biegung und Torsion, en: Tube under bending in two planes and torsion}
text:
  de: >-
    Ein waagerechtes Rohr ist an einem Ende eingespannt. Am freien Ende wirkt quer zum Rohr eine
    waagerechte Kraft $F$. Eine gleich große senkrechte Kraft wirkt am Ende eines waagerechten
    Seitenarms. Die $x$-Achse liegt parallel zum Arm, die $y$-Achse senkrecht. Der Querkraftschub
    bleibt außer Acht.
  en: >-
    A horizontal tube is clamped at one end. A horizontal force $F$ acts across it at the free end.
    A vertical force of the same size acts at the end of a horizontal side arm. The $x$ axis is
    parallel to the arm, and the $y$ axis is vertical. Leave out transverse shear.
figure: strength-tube-bore-biaxial-bending.svg
given:
  F:
    value: 1000 N
    label: {de: Kraft, en: force}
    from: 900 N
    to: 1800 N
    step: 100 N
  a:
    value: 500 mm
    label: {de: Längenmaß, en: unit of length}
    from: 400 mm
    to: 600 mm
    step: 50 mm
  d_a:
    value: 100 mm
    label: {de: Außendurchmesser, en: outer diameter}
    one_of: [80 mm, 90 mm, 100 mm, 110 mm]
  sigma_allow:
    value: 120 MPa
    symbol: sigma_zul
    label: {de: zulässige Spannung, en: permissible stress}
    one_of: [100 MPa, 110 MPa, 120 MPa, 140 MPa]
require:
  - '"0.15 mm" < d_i_max - d_i < "0.85 mm"'
  - 0.8*d_a < d_i_max < 0.96*d_a
parts:
  a:
    de: Bestimmen Sie die Beträge der Momente an der Einspannung.
    en: Find the magnitudes of the moments at the clamp.
  b:
    de: >-
      Wie groß darf der Innendurchmesser nach der Gestaltänderungsenergiehypothese höchstens sein,
      auf 0,1 mm genau? Wählen Sie den größten zulässigen in ganzen Millimetern.
    en: >-
      By the von Mises stress, what is the largest inner diameter, to 0.1 mm? Choose the largest
      permissible one in whole millimetres.
steps:
  M_Bx:
    part: a
    formula: F*(2*a)
    unit: Nmm
    either_sign: true
    symbol: M_bx
    aliases: [M_x]
    label: {de: Biegemoment um die x-Achse, en: bending moment about x}
    points: 1
  M_By:
    part: a
    formula: F*(3*a)
    unit: Nmm
    either_sign: true
    symbol: M_by
    aliases: [M_y]
    label: {de: Biegemoment um die y-Achse, en: bending moment about y}
    points: 1
  M_T:
    part: a
    formula: F*(3*a)
    unit: Nmm
    either_sign: true
    symbol: M_t
    aliases: [T]
    label: {de: Torsionsmoment an der Einspannung, en: torque at the clamp}
    points: 1
  M_res:
    part: a
    formula: resultant_moment(M_Bx, M_By)
    unit: Nmm
    symbol: M_b
    aliases: [M_b_res, M_B]
    label: {de: resultierendes Biegemoment, en: resultant bending moment}
    points: 1
    mistakes:
      - formula: abs(M_Bx) + abs(M_By)
        says:
          de: Momente um zueinander senkrechte Achsen addieren sich als Vektoren.
          en: Moments about perpendicular axes add as vectors.
  M_v:
    part: b
    formula: equivalent_moment(M_res, M_T)
    unit: Nmm
    aliases: [M_V]
    label: {de: Vergleichsmoment, en: equivalent moment}
  W_req:
    part: b
    formula: M_v/sigma_allow
    unit: mm^3
    symbol: W_erf
    aliases: [W_b, W_b_erf, W]
    label: {de: erforderliches Widerstandsmoment, en: section modulus needed}
  d_i_max:
    part: b
    formula: bore_for_modulus(d_a, W_req)
    unit: mm
    tolerance: 0.1 mm
    digits: 3
    aliases: [d_i_zul, d_i_erf]
    label: {de: größter Innendurchmesser, en: largest inner diameter}
    points: 3
    mistakes:
      - formula: bore_for_modulus(d_a, M_res/sigma_allow)
        says:
          de: Das Torsionsmoment fehlt in der Vergleichsspannung.
          en: The torque is missing from the equivalent stress.
      - formula: bore_for_modulus(d_a, sqrt(M_res^2 + 3*M_T^2)/sigma_allow)
        says:
          de: Weil W_t doppelt so groß ist wie W_b, geht das Torsionsmoment mit 0,75 ein, nicht mit 3.
          en: As W_t is twice W_b, the torque enters with 0.75, not with 3.
  d_i:
    part: b
    formula: round_down(d_i_max, "1 mm")
    unit: mm
    exact: true
    aliases: [d_i_gew]
    label: {de: gewählter Innendurchmesser, en: chosen inner diameter}
    points: 1
    mistakes:
      - formula: d_i + "1 mm"
        says:
          de: Eine größere Bohrung schwächt das Rohr; hier wird abgerundet.
          en: A larger bore weakens the tube; this one is rounded down.
