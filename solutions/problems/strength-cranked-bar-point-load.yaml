topic: combined loading
title: {de: Abgewinkelter Stab mit Einzelkraft, en: Cranked bar with a force at its tip}
text:
  de: >-
    Ein runder Vollstab ist in der waagerechten Ebene rechtwinklig abgewinkelt und am Ende des
    Schenkels $b$ eingespannt. Am Ende des Schenkels $a$ wirkt eine senkrechte Kraft. Der
    Querkraftschub bleibt außer Acht.
  en: >-
    A solid round bar is bent at a right angle in the horizontal plane, and clamped at the end of
    leg $b$. A vertical force acts at the end of leg $a$. Leave out transverse shear.
figure: strength-cranked-bar-point-load.svg
given:
  F:
    value: 2000 N
    label: {de: Kraft, en: force}
    from: 1500 N
    to: 2500 N
    step: 100 N
  a:
    value: 500 mm
    label: {de: Länge des freien Schenkels, en: length of the free leg}
    from: 500 mm
    to: 700 mm
    step: 50 mm
  b:
    value: 1000 mm
    label: {de: Länge des eingespannten Schenkels, en: length of the clamped leg}
    from: 800 mm
    to: 1000 mm
    step: 50 mm
  d:
    value: 50 mm
    label: {de: Durchmesser, en: diameter}
    one_of: [45 mm, 48 mm, 50 mm, 55 mm]
  nu:
    value: 0.3
    label: {de: Querkontraktionszahl, en: Poisson's ratio}
parts:
  a:
    de: >-
      Bestimmen Sie für die Zugfaser an der Einspannung die Hauptspannungen und die
      Vergleichsspannungen nach den vier Festigkeitshypothesen.
    en: >-
      For the fibre in tension at the clamp, find the principal stresses and the equivalent stresses
      by the four strength hypotheses.
steps:
  M_B:
    part: a
    formula: F*b
    unit: Nmm
    either_sign: true
    symbol: M_b
    aliases: [M_b_max]
    label: {de: Biegemoment an der Einspannung, en: bending moment at the clamp}
    points: 1
    mistakes:
      - formula: F*a
        says:
          de: Der eingespannte Schenkel ist der Hebelarm der Biegung, der freie der der Torsion.
          en: The clamped leg is the lever for bending, and the free one for torsion.
  M_T:
    part: a
    formula: F*a
    unit: Nmm
    either_sign: true
    symbol: M_t
    aliases: [T]
    label: {de: Torsionsmoment an der Einspannung, en: torque at the clamp}
    points: 1
  sigma_b:
    part: a
    formula: abs(M_B)/circle_bending_modulus(d)
    unit: MPa
    aliases: [sigma, sigma_b_max]
    label: {de: Biegespannung, en: bending stress}
    points: 1
  tau:
    part: a
    formula: M_T/circle_torsion_modulus(d)
    unit: MPa
    either_sign: true
    symbol: tau_t
    aliases: [tau_max, tau_t_max]
    label: {de: Torsionsspannung, en: torsional stress}
    points: 1
    mistakes:
      - formula: M_T/circle_bending_modulus(d)
        says:
          de: Für die Torsion gilt das polare Widerstandsmoment, das doppelte des axialen.
          en: Torsion takes the polar section modulus, which is twice that for bending.
  sigma_1:
    part: a
    formula: bar_major_stress(sigma_b, tau)
    unit: MPa
    aliases: [sigma_I, sigma_H1]
    label: {de: größte Hauptspannung, en: largest principal stress}
    points: 1
  sigma_2:
    part: a
    formula: '"0 MPa"'
    unit: MPa
    aliases: [sigma_II, sigma_H2]
    label: {de: mittlere Hauptspannung, en: middle principal stress}
  sigma_3:
    part: a
    formula: bar_minor_stress(sigma_b, tau)
    unit: MPa
    aliases: [sigma_III, sigma_H3]
    label: {de: kleinste Hauptspannung, en: smallest principal stress}
    points: 1
  sigma_v_normal:
    part: a
    formula: rankine(sigma_1, sigma_2, sigma_3)
    also: ['bar_major_stress(sigma_b, tau)']
    unit: MPa
    symbol: sigma_v_NH
    aliases: [sigma_v1, sigma_NH, sigma_vN]
    label:
      de: Vergleichsspannung, Normalspannungshypothese
      en: equivalent stress, normal stress hypothesis
    points: 1
  sigma_v_strain:
    part: a
    formula: saint_venant(sigma_1, sigma_2, sigma_3, nu)
    also: ['(1 - nu)/2*sigma_b + (1 + nu)/2*tresca(sigma_b, tau)']
    unit: MPa
    symbol: sigma_v_DH
    aliases: [sigma_v2, sigma_DH, sigma_vD]
    label: {de: 'Vergleichsspannung, Dehnungshypothese', en: 'equivalent stress, strain hypothesis'}
    points: 1
  sigma_v_tresca:
    part: a
    formula: tresca(sigma_b, tau)
    also: ['tresca_triaxial(sigma_1, sigma_2, sigma_3)']
    unit: MPa
    symbol: sigma_v_SH
    aliases: [sigma_v3, sigma_SH, sigma_vS, sigma_Tresca]
    label:
      de: Vergleichsspannung, Schubspannungshypothese
      en: equivalent stress, shear stress hypothesis
    points: 1
  sigma_v_mises:
    part: a
    formula: von_mises(sigma_b, tau)
    also:
      - von_mises_triaxial(sigma_1, sigma_2, sigma_3)
      - equivalent_moment(M_B, M_T)/circle_bending_modulus(d)
    unit: MPa
    symbol: sigma_v_GEH
    aliases: [sigma_v4, sigma_GEH, sigma_vG, sigma_Mises]
    label:
      de: Vergleichsspannung, Gestaltänderungsenergiehypothese
      en: equivalent stress, distortion energy hypothesis
    points: 1
    mistakes:
      - formula: sigma_b + tau
        says:
          de: Normal- und Schubspannung lassen sich nicht addieren; dafür gibt es die Festigkeitshypothese.
          en: Normal and shear stress cannot be added; that is what the strength hypothesis is for.
      - formula: tresca(sigma_b, tau)
        says:
          de: Der Faktor 4 gehört zur Schubspannungshypothese; hier steht 3.
          en: The factor 4 belongs to the shear stress hypothesis; this one has 3.
