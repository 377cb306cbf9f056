topic: combined loading
title: {de: Rechteckstab unter Biegung und Torsion, en: Rectangular bar under bending and torsion}
text:
  de: >-
    Ein Stab mit vollem Rechteckquerschnitt wird um die Achse gebogen, die parallel zu den langen
    Seiten liegt, und zugleich tordiert. Die größte Torsionsspannung ist $alpha*M_t/(b*h^2)$ mit dem
    Beiwert aus der Tabelle.
  en: >-
    A bar of solid rectangular section is bent about the axis parallel to its long sides, and
    twisted at the same time. The largest torsional stress is $alpha*M_t/(b*h^2)$, with the factor
    from the table.
figure:
  file: {de: strength-rectangular-bar.de.svg, en: strength-rectangular-bar.en.svg}
  width: 140 mm
given:
  M_B:
    value: 2160 Nm
    symbol: M_b
    label: {de: Biegemoment, en: bending moment}
    from: 1200 Nm
    to: 2400 Nm
    step: 60 Nm
  M_T:
    value: 1340 Nm
    symbol: M_t
    label: {de: Torsionsmoment, en: torque}
    from: 900 Nm
    to: 1500 Nm
    step: 20 Nm
  b:
    value: 60 mm
    label: {de: lange Seite, en: long side}
    one_of: [45 mm, 48 mm, 60 mm, 72 mm, 75 mm, 80 mm, 90 mm]
  h:
    value: 30 mm
    label: {de: kurze Seite, en: short side}
    one_of: [24 mm, 30 mm, 32 mm, 36 mm, 40 mm]
require:
  - ratio == round_to(ratio, 0.5) and 1.5 <= ratio <= 3
  - sigma_v < "450 MPa"
parts:
  a: {de: Bestimmen Sie die größte Biegespannung., en: Find the largest bending stress.}
  b: {de: Bestimmen Sie die größte Torsionsspannung., en: Find the largest torsional stress.}
  c:
    de: Bestimmen Sie die größte Vergleichsspannung nach der Gestaltänderungsenergiehypothese.
    en: Find the largest von Mises stress.
steps:
  sigma_b:
    part: a
    formula: M_B/rectangle_bending_modulus(b, h)
    unit: MPa
    either_sign: true
    aliases: [sigma_b_max, sigma_max, sigma]
    label: {de: Biegespannung, en: bending stress}
    points: 1
    mistakes:
      - formula: M_B/rectangle_bending_modulus(h, b)
        says:
          de: Quadriert wird die Seite, die senkrecht zur Biegeachse steht, hier die kurze.
          en: The side across the bending axis is the one that is squared, here the short one.
  ratio:
    part: b
    formula: b/h
    symbol: n
    label: {de: Seitenverhältnis, en: side ratio}
  alpha:
    part: b
    formula: tabulated_torsion_factor(ratio)
    label: {de: Beiwert, en: factor}
    points: 0.5
  tau:
    part: b
    formula: M_T/rectangle_torsion_modulus(b, h, alpha)
    also: ['M_T/(round_to(1/rectangle_torsion_factor(ratio), 0.001)*b*h^2)']
    unit: MPa
    either_sign: true
    symbol: tau_t
    aliases: [tau_max, tau_t_max]
    label: {de: Torsionsspannung, en: torsional stress}
    points: 1.5
    mistakes:
      - formula: M_T/(rectangle_second_moment(b, h) + rectangle_second_moment(h, b))*h/2
        says:
          de: Mit dem polaren Flächenmoment darf man nur bei Kreis und Kreisring rechnen.
          en: The polar moment of area serves only for a circle or a ring.
      - formula: M_T/rectangle_torsion_modulus(b, h, 3)
        says:
          de: Der Beiwert 3 gilt nur für einen sehr schmalen Streifen.
          en: The factor 3 holds only for a very thin strip.
      - formula: M_T/(alpha*b*h^2)
        says:
          de: Dieser Beiwert steht im Zähler; manche Tabellen nennen seinen Kehrwert.
          en: This factor stands above the line; some tables give its reciprocal.
  sigma_v:
    part: c
    formula: von_mises(sigma_b, tau)
    unit: MPa
    aliases: [sigma_v_GEH, sigma_GEH, sigma_Mises, sigma_vG]
    label:
      de: Vergleichsspannung in der Mitte der langen Seiten
      en: equivalent stress in the middle of the long sides
    points: 1
