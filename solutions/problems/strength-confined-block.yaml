topic: stress states
title: {de: 'Gedrückter Block, frei und im Gesenk', en: 'Compressed block, free and in a die'}
text:
  de: >-
    Ein elastischer Block mit quadratischem Querschnitt wird in $x$-Richtung gedrückt. Im Fall 1
    sind seine Seiten frei. Im Fall 2 sitzt er ohne Spiel und Reibung in einem starren Gesenk, das
    ihn an allen vier Seiten stützt. Zugspannungen zählen positiv.
  en: >-
    An elastic block of square section is compressed along $x$. In case 1 its sides are free. In
    case 2 it sits without play or friction in a rigid die, which supports all four sides. Tension
    is positive.
figure: strength-confined-block.svg
given:
  F:
    value: 1500 N
    label: {de: Druckkraft, en: compressive force}
    from: 1000 N
    to: 6000 N
    step: 250 N
  b:
    value: 20 mm
    label: {de: Kantenlänge des Querschnitts, en: side of the section}
    one_of: [10 mm, 12 mm, 15 mm, 16 mm, 20 mm, 25 mm]
  nu:
    value: 0.3
    label: {de: Querkontraktionszahl, en: Poisson's ratio}
    one_of: [0.25, 0.28, 0.3, 0.35, 0.4]
parts:
  a:
    de: >-
      Bestimmen Sie für beide Fälle die Spannungen und die Vergleichsspannung nach der
      Schubspannungshypothese.
    en: >-
      For both cases, find the stresses and the equivalent stress by the shear stress hypothesis
      (Tresca).
  b:
    de: Bestimmen Sie für beide Fälle die Vergleichsspannung nach der Gestaltänderungsenergiehypothese.
    en: For both cases, find the equivalent stress by the distortion energy hypothesis (von Mises).
steps:
  sigma_x:
    part: a
    formula: -F/b^2
    unit: MPa
    aliases: [sigma_3, sigma_xx]
    label: {de: Längsspannung, en: axial stress}
    points: 1
  sigma_lat_free:
    part: a
    formula: '"0 MPa"'
    unit: MPa
    symbol: sigma_y_1
    aliases: [sigma_y, sigma_z]
    label: {de: 'Querspannung, Fall 1', en: 'lateral stress, case 1'}
  sigma_lat_conf:
    part: a
    formula: confined_lateral_stress(sigma_x, nu)
    unit: MPa
    symbol: sigma_y_2
    aliases: [sigma_y, sigma_z, sigma_q]
    label: {de: 'Querspannung, Fall 2', en: 'lateral stress, case 2'}
    points: 2
    mistakes:
      - formula: nu*sigma_x
        says:
          de: Das Gesenk hält beide Querrichtungen, und jede Querspannung wirkt auch auf die andere.
          en: The die holds both lateral directions, and each lateral stress acts on the other too.
      - formula: -confined_lateral_stress(sigma_x, nu)
        says:
          de: Das Gesenk drückt auf den Block; die Querspannung ist negativ.
          en: The die presses on the block; the lateral stress is negative.
  tresca_free:
    part: a
    formula: tresca_triaxial(sigma_lat_free, sigma_lat_free, sigma_x)
    unit: MPa
    symbol: sigma_v_SH_1
    aliases: [sigma_v_SH, sigma_SH]
    label: {de: 'Vergleichsspannung, Fall 1', en: 'equivalent stress, case 1'}
    points: 1
    mistakes:
      - formula: (sigma_lat_free - sigma_x)/2
        says:
          de: Das ist die größte Schubspannung; die Vergleichsspannung ist doppelt so groß.
          en: That is the largest shear stress; the equivalent stress is twice as large.
  tresca_conf:
    part: a
    formula: tresca_triaxial(sigma_lat_conf, sigma_lat_conf, sigma_x)
    also: [F/b^2*(1 - 2*nu)/(1 - nu)]
    unit: MPa
    symbol: sigma_v_SH_2
    aliases: [sigma_v_SH, sigma_SH]
    label: {de: 'Vergleichsspannung, Fall 2', en: 'equivalent stress, case 2'}
    points: 1
    mistakes:
      - formula: abs(sigma_x)
        says:
          de: Im Gesenk sind alle drei Hauptspannungen negativ; die größte ist nicht null.
          en: In the die all three principal stresses are negative; the largest is not zero.
  mises_free:
    part: b
    formula: von_mises_triaxial(sigma_lat_free, sigma_lat_free, sigma_x)
    unit: MPa
    symbol: sigma_v_GEH_1
    aliases: [sigma_v_GEH, sigma_GEH, sigma_Mises, sigma_vG]
    label: {de: 'Vergleichsspannung, Fall 1', en: 'equivalent stress, case 1'}
    points: 1
  mises_conf:
    part: b
    formula: von_mises_triaxial(sigma_lat_conf, sigma_lat_conf, sigma_x)
    also: [F/b^2*(1 - 2*nu)/(1 - nu)]
    unit: MPa
    symbol: sigma_v_GEH_2
    aliases: [sigma_v_GEH, sigma_GEH, sigma_Mises, sigma_vG]
    label: {de: 'Vergleichsspannung, Fall 2', en: 'equivalent stress, case 2'}
    points: 1
