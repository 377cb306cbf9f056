topic: shafts
title: {de: Schiffswelle unter Torsion und Druck, en: Propeller shaft under torque and thrust}
text:
  de: >-
    Eine lange Vollwelle aus Stahl treibt einen Schiffspropeller und wird von dessen Schub auf Druck
    beansprucht. Biegung und Knicken bleiben außer Acht. Zugspannungen zählen positiv.
  en: >-
    A long solid steel shaft drives a ship's propeller, whose thrust compresses it. Leave out
    bending and buckling. Tension is positive.
given:
  P:
    value: 3600 kW
    label: {de: Leistung, en: power}
    from: 2400 kW
    to: 4800 kW
    step: 200 kW
  speed:
    value: 110 1/min
    symbol: n
    label: {de: Drehzahl, en: speed}
    from: 90 1/min
    to: 140 1/min
    step: 10 1/min
  l:
    value: 10 m
    label: {de: Länge, en: length}
    from: 8 m
    to: 12 m
    step: 1 m
  G:
    value: 80800 MPa
    label: {de: Schubmodul, en: shear modulus}
  phi_allow:
    value: 5°
    symbol: phi_zul
    label: {de: zulässige Gesamtverdrehung, en: permissible total twist}
    one_of: [4°, 4.5°, 5°]
  F:
    value: 1000 kN
    label: {de: Druckkraft, en: thrust}
    from: 900 kN
    to: 1500 kN
    step: 100 kN
  R_e:
    value: 350 MPa
    label: {de: Streckgrenze, en: yield strength}
  nu:
    value: 0.3
    label: {de: Querkontraktionszahl, en: Poisson's ratio}
require:
  - '"0.5 mm" < d - d_req < "9.5 mm"'
parts:
  a: {de: 'Welches Drehmoment überträgt die Welle?', en: 'What torque does the shaft carry?'}
  b:
    de: >-
      Welchen Durchmesser verlangt die zulässige Verdrehung? Wählen Sie den kleinsten ausreichenden
      in Stufen von 10 mm.
    en: >-
      What diameter does the permissible twist call for? Choose the smallest that will do, in steps
      of 10 mm.
  c:
    de: >-
      Bestimmen Sie mit dem gewählten Durchmesser die Hauptspannungen am Rand und nach jeder der
      vier Festigkeitshypothesen die Vergleichsspannung und die Sicherheit gegen Fließen. Bei der
      Normalspannungshypothese zählt der größte Betrag.
    en: >-
      With the chosen diameter, find the principal stresses at the surface, and the equivalent
      stress and the safety against yield by each of the four strength hypotheses. The normal stress
      hypothesis takes the largest magnitude.
steps:
  M_T:
    part: a
    formula: torque_from_power(P, speed)
    also: ['"9550 Nm"*(P/"1 kW")/(speed/"1 1/min")']
    unit: Nm
    symbol: M_t
    aliases: [T]
    label: {de: Drehmoment, en: torque}
    points: 1
    mistakes:
      - formula: P/speed
        says:
          de: Die Leistung wird durch die Winkelgeschwindigkeit 2·π·n geteilt.
          en: The power is divided by the angular velocity 2·π·n.
  d_req:
    part: b
    formula: diameter_for_twist(M_T, l, G, phi_allow)
    unit: mm
    symbol: d_erf
    aliases: [d_min]
    label: {de: erforderlicher Durchmesser, en: diameter needed}
    points: 2
    mistakes:
      - formula: diameter_for_twist(M_T, l, G, phi_allow/1°)
        says:
          de: Der Verdrehwinkel gehört im Bogenmaß in die Formel.
          en: The formula takes the twist in radians.
  d:
    part: b
    formula: round_up(d_req, "10 mm")
    unit: mm
    rule: d == round_up(d_req, "10 mm")
    accept: any
    aliases: [d_gew]
    label: {de: gewählter Durchmesser, en: chosen diameter}
    points: 0.5
  sigma_ax:
    part: c
    formula: F/circle_area(d)
    unit: MPa
    either_sign: true
    symbol: sigma_d
    aliases: [sigma_D, sigma]
    label: {de: Betrag der Druckspannung, en: magnitude of the compressive stress}
    points: 1
  sigma_z:
    part: c
    formula: -abs(sigma_ax)
    unit: MPa
    aliases: [sigma_x]
    label: {de: Längsspannung mit Vorzeichen, en: axial stress with its sign}
  tau:
    part: c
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
    part: c
    formula: bar_major_stress(sigma_z, tau)
    unit: MPa
    aliases: [sigma_I, sigma_H1]
    label: {de: größte Hauptspannung, en: largest principal stress}
    points: 1
    mistakes:
      - formula: bar_major_stress(-sigma_z, tau)
        says:
          de: Der Schub drückt; die Längsspannung geht negativ ein.
          en: The thrust compresses; the axial stress enters as negative.
  sigma_2:
    part: c
    formula: '"0 MPa"'
    unit: MPa
    aliases: [sigma_II, sigma_H2]
    label: {de: mittlere Hauptspannung, en: middle principal stress}
  sigma_3:
    part: c
    formula: bar_minor_stress(sigma_z, tau)
    unit: MPa
    aliases: [sigma_III, sigma_H3]
    label: {de: kleinste Hauptspannung, en: smallest principal stress}
    points: 1
  sigma_v_normal:
    part: c
    formula: rankine(sigma_1, sigma_2, sigma_3)
    unit: MPa
    symbol: sigma_v_NH
    aliases: [sigma_v1, sigma_NH, sigma_vN]
    label:
      de: Vergleichsspannung, Normalspannungshypothese
      en: equivalent stress, normal stress hypothesis
    points: 1
  S_normal:
    part: c
    formula: R_e/sigma_v_normal
    symbol: S_NH
    aliases: [S_1, S_F1]
    label: {de: 'Sicherheit, Normalspannungshypothese', en: 'safety factor, normal stress hypothesis'}
    points: 0.5
  sigma_v_strain:
    part: c
    formula: saint_venant(sigma_1, sigma_2, sigma_3, nu)
    also: ['-saint_venant(sigma_3, sigma_1, sigma_2, nu)']
    unit: MPa
    symbol: sigma_v_DH
    aliases: [sigma_v2, sigma_DH, sigma_vD]
    label: {de: 'Vergleichsspannung, Dehnungshypothese', en: 'equivalent stress, strain hypothesis'}
    points: 1
  S_strain:
    part: c
    formula: R_e/sigma_v_strain
    also: ['R_e/(-saint_venant(sigma_3, sigma_1, sigma_2, nu))']
    symbol: S_DH
    aliases: [S_2, S_F2]
    label: {de: 'Sicherheit, Dehnungshypothese', en: 'safety factor, strain hypothesis'}
    points: 0.5
  sigma_v_tresca:
    part: c
    formula: tresca_triaxial(sigma_1, sigma_2, sigma_3)
    also: ['tresca(sigma_z, tau)']
    unit: MPa
    symbol: sigma_v_SH
    aliases: [sigma_v3, sigma_SH, sigma_vS, sigma_Tresca]
    label:
      de: Vergleichsspannung, Schubspannungshypothese
      en: equivalent stress, shear stress hypothesis
    points: 1
  S_tresca:
    part: c
    formula: R_e/sigma_v_tresca
    symbol: S_SH
    aliases: [S_3, S_F3]
    label: {de: 'Sicherheit, Schubspannungshypothese', en: 'safety factor, shear stress hypothesis'}
    points: 0.5
  sigma_v_mises:
    part: c
    formula: von_mises_triaxial(sigma_1, sigma_2, sigma_3)
    also: ['von_mises(sigma_z, tau)']
    unit: MPa
    symbol: sigma_v_GEH
    aliases: [sigma_v4, sigma_GEH, sigma_vG, sigma_Mises]
    label:
      de: Vergleichsspannung, Gestaltänderungsenergiehypothese
      en: equivalent stress, distortion energy hypothesis
    points: 1
    mistakes:
      - formula: sqrt(sigma_z^2 + tau^2)
        says:
          de: Vor dem Quadrat der Schubspannung fehlt der Faktor 3.
          en: The factor 3 before the squared shear stress is missing.
  S_mises:
    part: c
    formula: R_e/sigma_v_mises
    symbol: S_GEH
    aliases: [S_4, S_F4]
    label:
      de: Sicherheit, Gestaltänderungsenergiehypothese
      en: safety factor, distortion energy hypothesis
    points: 0.5
