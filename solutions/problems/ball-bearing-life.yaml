topic: rolling bearings
title: {de: Lebensdauer eines Rillenkugellagers, en: Life of a deep groove ball bearing}
text:
  de: >-
    Das Festlager einer Welle ist ein einreihiges Rillenkugellager mit normaler Lagerluft. Es trägt
    eine Radial- und eine Axialkraft. Die dynamische Tragzahl gibt der Hersteller an; alles Weitere
    steht in den Tabellen. Interpolieren Sie $e$ und $Y$ linear. Für $F_a/F_r > e$ ist $X$ = 0,56.
  en: >-
    The locating bearing of a shaft is a single-row deep groove ball bearing with normal clearance.
    It carries a radial and an axial force. The maker states the dynamic load rating; all else is in
    the tables. Interpolate $e$ and $Y$ linearly. Where $F_a/F_r > e$, $X$ = 0.56.
figure:
  file: {de: ball-bearing-life.de.svg, en: ball-bearing-life.en.svg}
  width: 150 mm
given:
  d: {value: 30 mm, label: {de: Durchmesser des Lagersitzes, en: diameter of the bearing seat}}
  D: {value: 72 mm, label: {de: Durchmesser der Gehäusebohrung, en: diameter of the housing bore}}
  # Dynamic ratings differ by maker and edition, far more than a marking tolerance.
  C_maker:
    value: 30500 N
    symbol: C
    label: {de: dynamische Tragzahl laut Hersteller, en: dynamic load rating by the maker}
  F_a:
    value: 4000 N
    label: {de: Axialkraft, en: axial force}
    from: 2600 N
    to: 4800 N
    step: 100 N
  F_r:
    value: 3356.41 N
    label: {de: Radialkraft, en: radial force}
    from: 2800 N
    to: 4600 N
    step: 100 N
  speed:
    value: 1000 1/min
    symbol: n
    label: {de: Drehzahl, en: speed}
    one_of: [900 1/min, 1000 1/min, 1200 1/min, 1450 1/min]
  p_life: {value: 3, symbol: p, label: {de: Lebensdauerexponent, en: life exponent}}
  L_low: {value: 1000 h, symbol: L_min, label: {de: geforderte Lebensdauer mindestens, en: shortest life wanted}}
  L_high: {value: 1800 h, symbol: L_max, label: {de: geforderte Lebensdauer höchstens, en: longest life wanted}}
parts:
  a: {de: Welches Lager hat diese Einbaumaße?, en: Which bearing has these mounting dimensions?}
  b: {de: Bestimmen Sie die äquivalente dynamische Belastung., en: Find the equivalent dynamic load.}
  c: {de: Bestimmen und beurteilen Sie die nominelle Lebensdauer., en: Find the basic rating life and judge it.}
steps:
  bearing:
    part: a
    candidates: [
      6004, 6204, 6304, 6006, 6206, 6306, 6008, 6208, 6308, 6010, 6210, 6310,
      6012, 6212, 6312, 6014, 6214, 6314, 6016, 6216, 6316]
    rule: bearing_bore(bearing) == d and bearing_outer_diameter(bearing) == D
    aliases: [Lager, Lagerbezeichnung]
    label: {de: Kurzzeichen des Lagers, en: designation of the bearing}
    points: 1
  C_r:
    part: a
    formula: C_maker
    unit: N
    aliases: [C_dyn]
    label: {de: dynamische Tragzahl, en: dynamic load rating}
  C_0r:
    part: a
    formula: bearing_static_rating(bearing)
    unit: N
    aliases: [C_0, C_or]
    label: {de: statische Tragzahl, en: static load rating}
  f_0:
    part: a
    formula: bearing_calculation_factor(bearing)
    label: {de: Berechnungsfaktor, en: calculation factor}
  q:
    part: b
    formula: f_0*F_a/C_0r
    label: {de: relative Axiallast, en: relative axial load}
    points: 0.5
  e:
    part: b
    formula: ball_bearing_limit_ratio(q)
    label: {de: Grenzwert, en: limiting ratio}
    points: 1
  load_ratio:
    part: b
    formula: F_a/F_r
    symbol: k_F
    label: {de: Verhältnis von Axial- zu Radialkraft, en: axial over radial force}
  axial_counts:
    part: b
    formula: load_ratio > e
    label: {de: Geht die Axialkraft in die Belastung ein?, en: Does the axial force enter the load?}
    points: 0.5
  X_f:
    part: b
    formula: 0.56 if load_ratio > e else 1
    symbol: X
    label: {de: Radiallastfaktor, en: radial load factor}
  Y_f:
    part: b
    formula: ball_bearing_axial_factor(q) if load_ratio > e else 0
    symbol: Y
    aliases: [y]
    label: {de: Axiallastfaktor, en: axial load factor}
    points: 1
    mistakes:
      - formula: round_to(ball_bearing_axial_factor(q), 0.2)
        says:
          de: Zwischen den Spalten der Tabelle ist zu interpolieren.
          en: Interpolate between the columns of the table.
  P_eq:
    part: b
    formula: bearing_equivalent_load(X_f, F_r, Y_f, F_a)
    unit: N
    symbol: P
    aliases: [P_r, P_A, P_äq]
    label: {de: äquivalente dynamische Belastung, en: equivalent dynamic load}
    points: 1
    mistakes:
      - formula: sqrt(F_r^2 + F_a^2)
        says:
          de: Die äquivalente Belastung ist nicht die Resultierende; X und Y gewichten die Kräfte.
          en: The equivalent load is not the resultant; X and Y weight the forces.
  L_10h:
    part: c
    formula: bearing_life(C_r, P_eq, p_life, speed)
    unit: h
    aliases: [L_h, L_h10]
    label: {de: nominelle Lebensdauer, en: basic rating life}
    points: 1.5
    mistakes:
      - formula: bearing_life(C_r, P_eq, 10/3, speed)
        says:
          de: Der Exponent 10/3 gilt für Rollenlager, für Kugellager gilt 3.
          en: The exponent 10/3 is for roller bearings; ball bearings take 3.
      - formula: bearing_life(C_0r, P_eq, p_life, speed)
        says:
          de: Die Lebensdauer folgt aus der dynamischen Tragzahl, nicht aus der statischen.
          en: The life follows from the dynamic load rating, not from the static one.
  life_ok:
    part: c
    formula: L_low <= L_10h <= L_high
    label: {de: Liegt die Lebensdauer im geforderten Bereich?, en: Does the life lie in the range wanted?}
    points: 0.5
