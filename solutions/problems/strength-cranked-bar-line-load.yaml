topic: combined loading
title: {de: Abgewinkelter Stab mit Streckenlast, en: Cranked bar with a line load}
text:
  de: >-
    Ein runder Vollstab ist in der waagerechten Ebene rechtwinklig abgewinkelt. Der eingespannte
    Schenkel ist doppelt so lang wie der freie, der eine senkrechte, gleichmäßige Streckenlast
    trägt. Bestimmen Sie an der Einspannung die größte Vergleichsspannung nach der
    Gestaltänderungsenergiehypothese, ohne Querkraftschub.
  en: >-
    A solid round bar is bent at a right angle in the horizontal plane. The clamped leg is twice as
    long as the free one, which carries an even vertical line load. Find the largest von Mises
    stress at the clamp, leaving out transverse shear.
figure: strength-cranked-bar-line-load.svg
given:
  q0:
    value: 1000 N/m
    label: {de: Streckenlast, en: line load}
    from: 600 N/m
    to: 1500 N/m
    step: 50 N/m
  a:
    value: 1 m
    label: {de: Länge des freien Schenkels, en: length of the free leg}
    one_of: [0.6 m, 0.7 m, 0.8 m, 0.9 m, 1 m, 1.2 m]
  d:
    value: 50 mm
    label: {de: Durchmesser, en: diameter}
    one_of: [45 mm, 48 mm, 50 mm, 55 mm, 60 mm]
require:
  - sigma_v < "300 MPa"
steps:
  M_B:
    formula: (q0*a)*(2*a)
    unit: Nm
    either_sign: true
    symbol: M_b
    aliases: [M_b_max]
    label: {de: Biegemoment an der Einspannung, en: bending moment at the clamp}
    points: 1
    mistakes:
      - formula: q0*a*a
        says:
          de: >-
            Die ganze Last wirkt am Ende des eingespannten Schenkels; ihr Hebelarm ist dessen volle
            Länge.
          en: The whole load acts at the end of the clamped leg; its lever is that leg's full length.
  M_T:
    formula: line_load_moment(q0, a)
    unit: Nm
    either_sign: true
    symbol: M_t
    aliases: [T]
    label: {de: Torsionsmoment an der Einspannung, en: torque at the clamp}
    points: 1
    mistakes:
      - formula: q0*a^2
        says:
          de: Die Resultierende der Streckenlast greift in der Mitte des Schenkels an.
          en: The resultant of the line load acts in the middle of the leg.
  sigma_b:
    formula: M_B/circle_bending_modulus(d)
    unit: MPa
    either_sign: true
    aliases: [sigma, sigma_b_max]
    label: {de: Biegespannung, en: bending stress}
    points: 1
  tau:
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
  sigma_v:
    formula: von_mises(sigma_b, tau)
    also: ['equivalent_moment(M_B, M_T)/circle_bending_modulus(d)']
    unit: MPa
    aliases: [sigma_v_GEH, sigma_GEH, sigma_Mises, sigma_vG]
    label: {de: Vergleichsspannung, en: equivalent stress}
    points: 1
    mistakes:
      - formula: sigma_b + tau
        says:
          de: Normal- und Schubspannung lassen sich nicht addieren; dafür gibt es die Festigkeitshypothese.
          en: Normal and shear stress cannot be added; that is what the strength hypothesis is for.
