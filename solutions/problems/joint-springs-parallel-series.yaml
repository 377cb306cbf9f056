topic: springs
title: {de: 'Drei Federn, parallel und in Reihe', en: 'Three springs, in parallel and in series'}
text:
  de: >-
    Drei lineare Druckfedern sind ungespannt gleich lang und so verschieden weit, dass sie
    ineinanderpassen. Der Federsatz wird aus dem ungespannten Zustand mit der Kraft $F$ belastet;
    keine Feder geht dabei auf Block.
  en: >-
    Three linear compression springs have the same free length and differ in diameter, so that they
    fit into each other. The set is loaded from zero to the force $F$, and no spring goes solid.
given:
  c1:
    value: 10 N/mm
    label: {de: Rate der Feder 1, en: rate of spring 1}
    from: 8 N/mm
    to: 12 N/mm
    step: 1 N/mm
  c2:
    value: 20 N/mm
    label: {de: Rate der Feder 2, en: rate of spring 2}
    from: 18 N/mm
    to: 22 N/mm
    step: 1 N/mm
  c3:
    value: 25 N/mm
    label: {de: Rate der Feder 3, en: rate of spring 3}
    from: 25 N/mm
    to: 35 N/mm
    step: 2 N/mm
  F:
    value: 1375 N
    label: {de: Kraft, en: force}
    from: 1000 N
    to: 1500 N
    step: 25 N
parts:
  a:
    de: Die Federn stehen ineinander. Wie viel Energie speichert der Satz, wie viel jede Feder?
    en: The springs stand inside each other. How much energy does the set store, and how much each spring?
  b:
    de: Die Federn stehen hintereinander. Bestimmen Sie dieselben Energien.
    en: The springs stand end to end. Find the same energies.
steps:
  c_par:
    part: a
    formula: c1 + c2 + c3
    unit: N/mm
    symbol: c_p
    aliases: [c_ges, R_ges]
    label: {de: Gesamtrate, en: total rate}
    points: 1
    mistakes:
      - formula: series_rate_of_three(c1, c2, c3)
        says:
          de: Ineinanderstehende Federn machen denselben Weg; ihre Raten addieren sich.
          en: Springs inside each other travel alike; their rates add up.
  s_par:
    part: a
    formula: spring_travel(F, c_par)
    unit: mm
    symbol: s_p
    aliases: [s, f]
    label: {de: gemeinsamer Federweg, en: common travel}
  W_par:
    part: a
    formula: spring_energy(F, s_par)
    also: [F^2/(2*c_par)]
    unit: J
    symbol: W_p
    aliases: [W_ges, E_ges]
    label: {de: Energie des Satzes, en: energy of the set}
    points: 1
    mistakes:
      - formula: F*s_par
        says:
          de: Die Kraft wächst erst mit dem Weg; die Arbeit ist das Dreieck F·s/2.
          en: The force grows with the travel; the work is the triangle F·s/2.
  F1_par:
    part: a
    formula: c1*s_par
    unit: N
    symbol: F_1
    label: {de: Kraft der Feder 1, en: force of spring 1}
  W1_par:
    part: a
    formula: spring_energy(F1_par, s_par)
    also: [c1*s_par^2/2, W_par*c1/c_par]
    unit: J
    symbol: W_1_p
    aliases: [W_1, E_1]
    label: {de: Energie der Feder 1, en: energy of spring 1}
    points: 0.5
    mistakes:
      - formula: W_par/3
        says:
          de: Bei gleichem Weg teilt sich die Energie im Verhältnis der Raten auf, nicht gleichmäßig.
          en: At equal travel the energy is shared as the rates are, not equally.
  F2_par:
    part: a
    formula: c2*s_par
    unit: N
    symbol: F_2
    label: {de: Kraft der Feder 2, en: force of spring 2}
  W2_par:
    part: a
    formula: spring_energy(F2_par, s_par)
    also: [c2*s_par^2/2, W_par*c2/c_par]
    unit: J
    symbol: W_2_p
    aliases: [W_2, E_2]
    label: {de: Energie der Feder 2, en: energy of spring 2}
    points: 0.5
  F3_par:
    part: a
    formula: c3*s_par
    unit: N
    symbol: F_3
    label: {de: Kraft der Feder 3, en: force of spring 3}
  W3_par:
    part: a
    formula: spring_energy(F3_par, s_par)
    also: [c3*s_par^2/2, W_par*c3/c_par]
    unit: J
    symbol: W_3_p
    aliases: [W_3, E_3]
    label: {de: Energie der Feder 3, en: energy of spring 3}
    points: 0.5
    mistakes:
      - formula: W_par/3
        says:
          de: Bei gleichem Weg teilt sich die Energie im Verhältnis der Raten auf, nicht gleichmäßig.
          en: At equal travel the energy is shared as the rates are, not equally.
  compliance:
    part: b
    formula: 1/c1 + 1/c2 + 1/c3
    unit: mm/N
    symbol: delta
    aliases: [delta_ges]
    label: {de: Gesamtnachgiebigkeit, en: total compliance}
  c_ser:
    part: b
    formula: 1/compliance
    unit: N/mm
    symbol: c_r
    aliases: [c_ges, R_ges]
    label: {de: Gesamtrate, en: total rate}
    points: 1
  s_ser:
    part: b
    formula: spring_travel(F, c_ser)
    unit: mm
    symbol: s_r
    aliases: [s_ges, f_ges]
    label: {de: gesamter Federweg, en: total travel}
  s1_ser:
    part: b
    formula: spring_travel(F, c1)
    unit: mm
    symbol: s_1
    aliases: [f_1]
    label: {de: Weg der Feder 1, en: travel of spring 1}
  W1_ser:
    part: b
    formula: spring_energy(F, s1_ser)
    also: [F^2/(2*c1)]
    unit: J
    symbol: W_1_r
    aliases: [W_1, E_1]
    label: {de: Energie der Feder 1, en: energy of spring 1}
    points: 0.5
  s2_ser:
    part: b
    formula: spring_travel(F, c2)
    unit: mm
    symbol: s_2
    aliases: [f_2]
    label: {de: Weg der Feder 2, en: travel of spring 2}
  W2_ser:
    part: b
    formula: spring_energy(F, s2_ser)
    also: [F^2/(2*c2)]
    unit: J
    symbol: W_2_r
    aliases: [W_2, E_2]
    label: {de: Energie der Feder 2, en: energy of spring 2}
    points: 0.5
  s3_ser:
    part: b
    formula: spring_travel(F, c3)
    unit: mm
    symbol: s_3
    aliases: [f_3]
    label: {de: Weg der Feder 3, en: travel of spring 3}
  W3_ser:
    part: b
    formula: spring_energy(F, s3_ser)
    also: [F^2/(2*c3)]
    unit: J
    symbol: W_3_r
    aliases: [W_3, E_3]
    label: {de: Energie der Feder 3, en: energy of spring 3}
    points: 0.5
  W_ser:
    part: b
    formula: spring_energy(F, s_ser)
    also: [W1_ser + W2_ser + W3_ser]
    unit: J
    symbol: W_r
    aliases: [W_ges, E_ges]
    label: {de: Energie des Satzes, en: energy of the set}
    points: 1
    mistakes:
      - formula: 1000*spring_energy(F, s_ser)
        says:
          de: Newton mal Millimeter ergibt Millijoule.
          en: Newtons times millimetres give millijoules.
      - formula: F*s_ser
        says:
          de: Die Kraft wächst erst mit dem Weg; die Arbeit ist das Dreieck F·s/2.
          en: The force grows with the travel; the work is the triangle F·s/2.
