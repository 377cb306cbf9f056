topic: riveted, welded and soldered joints
title: {de: Angeschweißte Konsole, en: Welded bracket}
text:
  de: >-
    Eine Konsole mit Rechteckquerschnitt ist mit vier Flachkehlnähten an eine Wand geschweißt und
    wird schwellend belastet. Ziehen Sie von jeder Naht zweimal die Nahtdicke für die Endkrater ab.
    Die Biegung tragen alle Nähte, den Schub nur die beiden senkrechten. Es gilt die
    Normalspannungshypothese. Zulässig ist die Dauerfestigkeit des Grundwerkstoffs, mit den drei
    Beiwerten abgemindert und durch die Sicherheit geteilt. Hält die Naht?
  en: >-
    A bracket of rectangular section is joined to a wall by four flat fillet welds and carries a
    pulsating force. Take twice the throat off each seam for its end craters. All seams carry the
    bending, and only the two upright ones the shear. Use the normal stress hypothesis. The
    permissible stress is the base metal's fatigue limit, reduced by the three factors and divided
    by the safety factor. Does the weld hold?
figure: joint-welded-bracket.svg
given:
  F:
    value: 3500 N
    label: {de: Kraft, en: force}
    from: 3000 N
    to: 9000 N
    step: 250 N
  b_tot:
    value: 40 mm
    symbol: B
    label: {de: Breite der Konsole, en: width of the bracket}
    one_of: [30 mm, 35 mm, 40 mm, 45 mm]
  h_tot:
    value: 50 mm
    symbol: H
    label: {de: Höhe der Konsole, en: height of the bracket}
    one_of: [45 mm, 50 mm, 55 mm, 60 mm]
  x:
    value: 40 mm
    label: {de: Hebelarm, en: lever}
    from: 40 mm
    to: 100 mm
    step: 10 mm
  a:
    value: 4 mm
    label: {de: Nahtdicke, en: throat}
    one_of: [3 mm, 4 mm]
  S:
    value: 1.5
    label: {de: Sicherheit, en: safety factor}
  alpha_0:
    value: 0.5
    label: {de: Beiwert der Nahtgüte D, en: factor for quality level D}
  beta:
    value: 0.9
    label: {de: Beiwert für Eigenspannungen, en: factor for residual stress}
  alpha_N:
    value: 0.5
    label: {de: Beiwert für die Nahtform, en: factor for the seam's shape}
  sigma_limit:
    value: 370 MPa
    symbol: sigma_bSch
    label: {de: Biegeschwellfestigkeit von S355, en: pulsating bending strength of S355}
require:
  - sigma_v > 1.03*sigma_b
steps:
  h:
    formula: weld_effective_length(h_tot, a)
    unit: mm
    aliases: [l_1, h_w]
    label: {de: tragende Länge einer senkrechten Naht, en: effective length of an upright seam}
    points: 0.5
    mistakes:
      - formula: h_tot
        says:
          de: Die beiden Endkrater tragen nicht und werden abgezogen.
          en: The two end craters do not carry, and are taken off.
  b:
    formula: weld_effective_length(b_tot, a)
    unit: mm
    aliases: [l_2, b_w]
    label: {de: tragende Länge einer waagerechten Naht, en: effective length of a level seam}
    mistakes:
      - formula: b_tot
        says:
          de: Die beiden Endkrater tragen nicht und werden abgezogen.
          en: The two end craters do not carry, and are taken off.
  I_w:
    formula: weld_frame_second_moment(b, h, h_tot, a)
    unit: mm^4
    aliases: [I, I_ges]
    label: {de: Flächenträgheitsmoment der Nähte, en: second moment of area of the seams}
  W_b:
    formula: I_w/((h_tot + a)/2)
    also: [I_w/(h_tot/2 + a)]
    unit: mm^3
    aliases: [W, W_w, W_bw, W_ax]
    label: {de: Widerstandsmoment der Nähte, en: section modulus of the seams}
    points: 2
    mistakes:
      - formula: rectangle_bending_modulus(b_tot, h_tot)
        says:
          de: Nachzuweisen ist der Querschnitt der Nähte, nicht der der Konsole.
          en: It is the section of the seams that has to be proved, not the bracket's.
  A:
    formula: 2*a*h
    unit: mm^2
    aliases: [A_w, A_s, A_wS]
    label: {de: Schubfläche, en: shear area}
    points: 0.5
    mistakes:
      - formula: 2*a*(h + b)
        says:
          de: Den Schub tragen nur die Nähte, die in Kraftrichtung liegen.
          en: Only the seams along the force carry the shear.
  sigma_b:
    formula: F*x/W_b
    also: ['fibre_stress(F*x, I_w, h_tot/2 + a)']
    unit: MPa
    aliases: [sigma_wb, sigma_w, sigma]
    label: {de: Biegespannung, en: bending stress}
    points: 1
  tau_s:
    formula: F/A
    unit: MPa
    aliases: [tau, tau_w, tau_ws, tau_a]
    label: {de: Schubspannung, en: shear stress}
    points: 1
  sigma_v:
    formula: bar_major_stress(sigma_b, tau_s)
    also: ['bar_major_stress(fibre_stress(F*x, I_w, h_tot/2 + a), tau_s)']
    unit: MPa
    aliases: [sigma_wv, sigma_vw, sigma_NH]
    label: {de: Vergleichsspannung, en: equivalent stress}
    points: 1
  shear_effect:
    formula: sigma_v/sigma_b - 1
    unit: '%'
    symbol: delta
    label: {de: Zuwachs der Spannung durch den Schub, en: rise in stress through the shear}
  sigma_allow:
    formula: weld_allowable_stress(sigma_limit, alpha_0, alpha_N, beta, S)
    unit: MPa
    symbol: sigma_zul
    aliases: [sigma_wzul, sigma_w_zul]
    label: {de: zulässige Spannung, en: permissible stress}
    points: 1
    mistakes:
      - formula: weld_allowable_stress(sigma_limit, alpha_0, alpha_N, 1, S)
        says:
          de: Der Beiwert für die Eigenspannungen fehlt.
          en: The factor for residual stress is missing.
  holds:
    formula: sigma_v <= sigma_allow
    label: {de: die Naht hält, en: the weld holds}
    points: 1
