topic: combined loading
title: {de: Rohr mit zwei Hebeln, en: Tube with two levers}
text:
  de: >-
    Ein waagerechtes Rohr ist an einem Ende eingespannt und trägt auf derselben Seite zwei gleich
    lange, waagerechte Hebel. An ihren Enden wirken senkrechte Kräfte in entgegengesetzter Richtung.
    Nachgewiesen wird der Querschnitt an der Einspannung, ohne Querkraftschub.
  en: >-
    A horizontal tube is clamped at one end and has two horizontal levers of equal length on the
    same side. Vertical forces act at their ends, in opposite directions. The section to be proved
    is that at the clamp, without transverse shear.
figure: strength-tube-bore-two-levers.svg
given:
  F1:
    value: 1000 N
    label: {de: Kraft am äußeren Hebel, en: force on the outer lever}
    from: 700 N
    to: 1100 N
    step: 100 N
  F2:
    value: 4000 N
    label: {de: Kraft am inneren Hebel, en: force on the inner lever}
    from: 3600 N
    to: 4600 N
    step: 200 N
  a:
    value: 400 mm
    label: {de: Abstand der Hebel, en: spacing of the levers}
    from: 300 mm
    to: 450 mm
    step: 50 mm
  b:
    value: 200 mm
    label: {de: Hebellänge, en: length of a lever}
    from: 160 mm
    to: 240 mm
    step: 20 mm
  D_a:
    value: 50 mm
    label: {de: Außendurchmesser, en: outer diameter}
    one_of: [50 mm, 55 mm, 60 mm]
  sigma_allow:
    value: 160 MPa
    symbol: sigma_zul
    label: {de: zulässige Spannung, en: permissible stress}
    one_of: [140 MPa, 160 MPa, 180 MPa]
require:
  - '"0.15 mm" < D_i_max - D_i < "0.85 mm"'
  - D_i_max > 0.75*D_a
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
  M_B:
    part: a
    formula: abs(F1*(2*a) - F2*a)
    unit: Nmm
    either_sign: true
    symbol: M_b
    aliases: [M_b_max]
    label: {de: Biegemoment an der Einspannung, en: bending moment at the clamp}
    points: 1
    mistakes:
      - formula: F1*(2*a) + F2*a
        says:
          de: Die Kräfte wirken gegeneinander; ihre Momente heben sich zum Teil auf.
          en: The forces oppose each other; their moments partly cancel.
  M_T:
    part: a
    formula: abs((F1 - F2)*b)
    unit: Nmm
    either_sign: true
    symbol: M_t
    aliases: [T]
    label: {de: Torsionsmoment an der Einspannung, en: torque at the clamp}
    points: 1
    mistakes:
      - formula: (F1 + F2)*b
        says:
          de: Die Kräfte wirken gegeneinander; ihre Momente heben sich zum Teil auf.
          en: The forces oppose each other; their moments partly cancel.
  M_v:
    part: b
    formula: equivalent_moment(M_B, M_T)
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
  D_i_max:
    part: b
    formula: bore_for_modulus(D_a, W_req)
    unit: mm
    tolerance: 0.1 mm
    digits: 3
    aliases: [D_i_zul, D_i_erf]
    label: {de: größter Innendurchmesser, en: largest inner diameter}
    points: 3
    mistakes:
      - formula: cbrt(D_a^3 - 32*W_req/pi)
        says:
          de: Abziehen darf man Flächenträgheitsmomente, aber keine Widerstandsmomente.
          en: Second moments of area may be subtracted, but section moduli may not.
      - formula: bore_for_modulus(D_a, sqrt(M_B^2 + 3*M_T^2)/sigma_allow)
        says:
          de: Weil W_t doppelt so groß ist wie W_b, geht das Torsionsmoment mit 0,75 ein, nicht mit 3.
          en: As W_t is twice W_b, the torque enters with 0.75, not with 3.
  D_i:
    part: b
    formula: round_down(D_i_max, "1 mm")
    unit: mm
    exact: true
    aliases: [D_i_gew]
    label: {de: gewählter Innendurchmesser, en: chosen inner diameter}
    points: 1
    mistakes:
      - formula: D_i + "1 mm"
        says:
          de: Eine größere Bohrung schwächt das Rohr; hier wird abgerundet.
          en: A larger bore weakens the tube; this one is rounded down.
