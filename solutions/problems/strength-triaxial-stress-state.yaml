topic: stress states
title: {de: Räumlicher Spannungszustand, en: Triaxial stress state}
text:
  de: >-
    In einem Punkt eines Bauteils sind die drei Normalspannungen und die Schubspannung $tau_xz$
    bekannt. Die beiden anderen Schubspannungen sind null. Zug zählt positiv.
  en: >-
    At a point of a component, the three normal stresses and the shear stress $tau_xz$ are known.
    The other two shear stresses are zero. Tension is positive.
given:
  sigma_x:
    value: -80 MPa
    label: {de: Normalspannung in x-Richtung, en: normal stress along x}
    from: -100 MPa
    to: -40 MPa
    step: 10 MPa
  sigma_y:
    value: 100 MPa
    label: {de: Normalspannung in y-Richtung, en: normal stress along y}
    from: 100 MPa
    to: 160 MPa
    step: 10 MPa
  sigma_z:
    value: 80 MPa
    label: {de: Normalspannung in z-Richtung, en: normal stress along z}
    from: 40 MPa
    to: 90 MPa
    step: 10 MPa
  tau_xz:
    value: 50 MPa
    label: {de: Schubspannung, en: shear stress}
    from: 30 MPa
    to: 70 MPa
    step: 10 MPa
  nu:
    value: 0.3
    label: {de: Querkontraktionszahl, en: Poisson's ratio}
require:
  - sigma_v_tresca > 1.025*max(2*R, tresca_triaxial(sigma_x, sigma_y, sigma_z))
parts:
  a:
    de: Bestimmen Sie die Hauptspannungen, mit Vorzeichen der Größe nach geordnet.
    en: Find the principal stresses, in order from the most positive to the most negative.
  b:
    de: Bestimmen Sie die Vergleichsspannung nach der Normalspannungshypothese.
    en: Find the equivalent stress by the normal stress hypothesis.
  c:
    de: Bestimmen Sie die Vergleichsspannung nach der Dehnungshypothese.
    en: Find the equivalent stress by the strain hypothesis.
  d:
    de: Bestimmen Sie die Vergleichsspannung nach der Schubspannungshypothese.
    en: Find the equivalent stress by the shear stress hypothesis.
  e:
    de: Bestimmen Sie die Vergleichsspannung nach der Gestaltänderungsenergiehypothese.
    en: Find the equivalent stress by the distortion energy hypothesis.
steps:
  I1:
    part: a
    formula: first_stress_invariant(sigma_x, sigma_y, sigma_z)
    unit: MPa
    aliases: [J_1]
    label: {de: erste Invariante, en: first invariant}
  I2:
    part: a
    formula: second_stress_invariant(sigma_x, sigma_y, sigma_z, 0, 0, tau_xz)
    unit: MPa^2
    aliases: [J_2]
    label: {de: zweite Invariante, en: second invariant}
  I3:
    part: a
    formula: third_stress_invariant(sigma_x, sigma_y, sigma_z, 0, 0, tau_xz)
    unit: MPa^3
    aliases: [J_3]
    label: {de: dritte Invariante, en: third invariant}
  R:
    part: a
    formula: mohr_radius(sigma_x, sigma_z, tau_xz)
    unit: MPa
    aliases: [r]
    label: {de: Radius des Mohrschen Kreises der x-z-Ebene, en: radius of Mohr's circle for the x-z plane}
  sigma_1:
    part: a
    formula: max(sigma_y, (sigma_x + sigma_z)/2 + R)
    also: ['principal_stress(1, I1, I2, I3)']
    unit: MPa
    aliases: [sigma_I, sigma_H1]
    label: {de: größte Hauptspannung, en: largest principal stress}
    points: 1
  sigma_2:
    part: a
    formula: max((sigma_x + sigma_z)/2 - R, min(sigma_y, (sigma_x + sigma_z)/2 + R))
    also: ['principal_stress(2, I1, I2, I3)']
    unit: MPa
    aliases: [sigma_II, sigma_H2]
    label: {de: mittlere Hauptspannung, en: middle principal stress}
    points: 1
  sigma_3:
    part: a
    formula: min(sigma_y, (sigma_x + sigma_z)/2 - R)
    also: ['principal_stress(3, I1, I2, I3)']
    unit: MPa
    aliases: [sigma_III, sigma_H3]
    label: {de: kleinste Hauptspannung, en: smallest principal stress}
    points: 1
  sigma_v_normal:
    part: b
    formula: rankine(sigma_1, sigma_2, sigma_3)
    unit: MPa
    symbol: sigma_v_NH
    aliases: [sigma_v1, sigma_NH, sigma_vN]
    label:
      de: Vergleichsspannung, Normalspannungshypothese
      en: equivalent stress, normal stress hypothesis
    points: 1
  sigma_v_strain:
    part: c
    formula: saint_venant(sigma_1, sigma_2, sigma_3, nu)
    also:
      - max(saint_venant(sigma_1, sigma_2, sigma_3, nu), -saint_venant(sigma_3, sigma_1, sigma_2, nu))
    unit: MPa
    symbol: sigma_v_DH
    aliases: [sigma_v2, sigma_DH, sigma_vD]
    label: {de: 'Vergleichsspannung, Dehnungshypothese', en: 'equivalent stress, strain hypothesis'}
    points: 1
    mistakes:
      - formula: saint_venant(sigma_1, sigma_2, abs(sigma_3), nu)
        says:
          de: Die kleinste Hauptspannung geht mit ihrem Vorzeichen ein.
          en: The smallest principal stress enters with its sign.
  sigma_v_tresca:
    part: d
    formula: tresca_triaxial(sigma_1, sigma_2, sigma_3)
    unit: MPa
    symbol: sigma_v_SH
    aliases: [sigma_v3, sigma_SH, sigma_vS, sigma_Tresca]
    label:
      de: Vergleichsspannung, Schubspannungshypothese
      en: equivalent stress, shear stress hypothesis
    points: 1
    mistakes:
      - formula: tresca_triaxial(sigma_x, sigma_y, sigma_z)
        says:
          de: Die gegebenen Normalspannungen sind nicht alle Hauptspannungen.
          en: The given normal stresses are not all principal stresses.
      - formula: 2*R
        says:
          de: Das erfasst nur die x-z-Ebene. Auch die Spannung in y-Richtung ist eine Hauptspannung.
          en: That covers only the x-z plane. The stress along y is a principal stress too.
  sigma_v_mises:
    part: e
    formula: von_mises_triaxial(sigma_1, sigma_2, sigma_3)
    also: ['von_mises(von_mises_triaxial(sigma_x, sigma_y, sigma_z), tau_xz)']
    unit: MPa
    symbol: sigma_v_GEH
    aliases: [sigma_v4, sigma_GEH, sigma_vG, sigma_Mises]
    label:
      de: Vergleichsspannung, Gestaltänderungsenergiehypothese
      en: equivalent stress, distortion energy hypothesis
    points: 1
    mistakes:
      - formula: sqrt(2)*von_mises_triaxial(sigma_1, sigma_2, sigma_3)
        says:
          de: Unter der Wurzel fehlt der Faktor 1/2.
          en: The factor 1/2 is missing under the root.
