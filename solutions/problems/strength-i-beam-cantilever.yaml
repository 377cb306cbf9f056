topic: combined loading
title: {de: Kragträger mit I-Profil, en: Cantilever with an I-section}
text:
  de: >-
    Ein Kragträger mit doppelt symmetrischem I-Profil trägt am Ende eine Kraft in der Stegebene.
    Gurte und Steg sind gleich dick. Schnitt 1 geht unmittelbar neben dem Steg durch einen Gurt,
    Schnitt 2 unmittelbar unter dem Gurt durch den Steg. Betrachtet wird der Querschnitt an der
    Einspannung; es genügen Beträge.
  en: >-
    A cantilever with a doubly symmetric I-section carries a force at its tip, in the plane of the
    web. Flanges and web are equally thick. Cut 1 runs through a flange right beside the web, and
    cut 2 through the web right under the flange. Consider the section at the clamp; magnitudes will
    do.
figure: strength-i-beam-cantilever.svg
given:
  F:
    value: 50000 N
    label: {de: Kraft, en: force}
    from: 30000 N
    to: 60000 N
    step: 2500 N
  L:
    value: 400 mm
    label: {de: Länge, en: length}
    from: 300 mm
    to: 400 mm
    step: 25 mm
  a:
    value: 80 mm
    label: {de: Gurtbreite, en: flange width}
    one_of: [80 mm, 90 mm, 100 mm]
  b:
    value: 100 mm
    label: {de: Profilhöhe, en: overall height}
    one_of: [100 mm, 110 mm, 120 mm]
  h:
    value: 10 mm
    label: {de: Dicke von Gurten und Steg, en: thickness of flanges and web}
    one_of: [8 mm, 10 mm, 12 mm]
require:
  - sigma_v1 < "355 MPa"
parts:
  a: {de: Bestimmen Sie die größte Biegespannung., en: Find the largest bending stress.}
  b: {de: Bestimmen Sie die größte Schubspannung., en: Find the largest shear stress.}
  c:
    de: >-
      Bestimmen Sie in beiden Schnitten die größte Vergleichsspannung nach der
      Gestaltänderungsenergiehypothese, auf vier Stellen genau.
    en: Find the largest von Mises stress in each of the two cuts, to four digits.
steps:
  M:
    part: a
    formula: F*L
    unit: Nmm
    either_sign: true
    symbol: M_b
    aliases: [M_b_max]
    label: {de: Biegemoment, en: bending moment}
  J:
    part: a
    formula: i_section_second_moment(a, b, h, h)
    unit: mm^4
    symbol: I_y
    aliases: [I, J_x, I_x, J_y]
    label: {de: Flächenträgheitsmoment, en: second moment of area}
    points: 2
    mistakes:
      - formula: 2*rectangle_second_moment(a, h) + rectangle_second_moment(h, b - 2*h)
        says:
          de: Die Steiner-Anteile der Gurte fehlen.
          en: The parallel-axis terms of the flanges are missing.
  sigma_b:
    part: a
    formula: fibre_stress(M, J, b/2)
    unit: MPa
    either_sign: true
    aliases: [sigma_b_max, sigma_max]
    label: {de: Biegespannung am Rand, en: bending stress at the outer fibre}
    points: 1
  F_Q:
    part: b
    formula: F
    unit: N
    either_sign: true
    aliases: [Q, F_q]
    label: {de: Querkraft, en: shear force}
  S_max:
    part: b
    formula: offset_rectangle_first_moment(a, h, (b - h)/2) + offset_rectangle_first_moment(h, b/2 - h, (b/2 - h)/2)
    unit: mm^3
    either_sign: true
    aliases: [S_y_max, H_max, S_0]
    label: {de: statisches Moment des halben Profils, en: first moment of half the section}
    points: 1
  tau_max:
    part: b
    formula: transverse_shear_stress(F_Q, S_max, J, h)
    unit: MPa
    either_sign: true
    aliases: [tau_q_max, tau_s_max]
    label: {de: Schubspannung in der neutralen Faser, en: shear stress at the neutral axis}
    points: 1
    mistakes:
      - formula: F_Q/(2*a*h + (b - 2*h)*h)
        says:
          de: Das ist der Mittelwert über das ganze Profil; der Schub sammelt sich im Steg.
          en: That is the mean over the whole section; the shear gathers in the web.
  S_1:
    part: c
    formula: offset_rectangle_first_moment((a - h)/2, h, (b - h)/2)
    unit: mm^3
    either_sign: true
    aliases: [H_1, S_y1]
    label: {de: statisches Moment für Schnitt 1, en: first moment for cut 1}
  tau_1:
    part: c
    formula: transverse_shear_stress(F_Q, S_1, J, h)
    unit: MPa
    either_sign: true
    aliases: [tau_q1]
    label: {de: Schubspannung in Schnitt 1, en: shear stress in cut 1}
    points: 1
  sigma_v1:
    part: c
    formula: von_mises(sigma_b, tau_1)
    unit: MPa
    tolerance: 0.4%
    digits: 3
    aliases: [sigma_v_GEH1]
    label: {de: Vergleichsspannung in Schnitt 1, en: equivalent stress in cut 1}
    points: 1
    mistakes:
      - formula: von_mises(sigma_b, tau_max)
        says:
          de: Die beiden Größtwerte treten an verschiedenen Stellen auf.
          en: The two maxima occur at different points.
  S_2:
    part: c
    formula: offset_rectangle_first_moment(a, h, (b - h)/2)
    unit: mm^3
    either_sign: true
    aliases: [H_2, S_y2]
    label: {de: statisches Moment für Schnitt 2, en: first moment for cut 2}
  sigma_b2:
    part: c
    formula: fibre_stress(M, J, b/2 - h)
    unit: MPa
    either_sign: true
    aliases: [sigma_2]
    label: {de: Biegespannung in Schnitt 2, en: bending stress in cut 2}
    points: 1
  tau_2:
    part: c
    formula: transverse_shear_stress(F_Q, S_2, J, h)
    unit: MPa
    either_sign: true
    aliases: [tau_q2]
    label: {de: Schubspannung in Schnitt 2, en: shear stress in cut 2}
    points: 1
    mistakes:
      - formula: transverse_shear_stress(F_Q, S_2, J, a)
        says:
          de: Der Schnitt geht durch den Steg; es zählt dessen Dicke, nicht die Gurtbreite.
          en: The cut runs through the web; its thickness counts, not the flange's width.
  sigma_v2:
    part: c
    formula: von_mises(sigma_b2, tau_2)
    unit: MPa
    aliases: [sigma_v_GEH2]
    label: {de: Vergleichsspannung in Schnitt 2, en: equivalent stress in cut 2}
    points: 1
  cut_1_governs:
    part: c
    formula: sigma_v2 < sigma_v1
    label: {de: Schnitt 1 ist maßgebend, en: cut 1 governs}
    points: 0.5
