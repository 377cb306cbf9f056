topic: stress states
title: {de: Behälter unter Innendruck und Torsion, en: Vessel under pressure and torsion}
text:
  de: >-
    Ein geschlossener, dünnwandiger Zylinder steht unter innerem Überdruck und wird um seine Achse
    tordiert. Betrachtet wird der Mantel fern von den Böden. Die Radialspannung darf entfallen.
  en: >-
    A closed thin-walled cylinder is under internal gauge pressure and is twisted about its axis.
    Consider its shell far from the ends. The radial stress may be left out.
given:
  M_T:
    value: 100 kNm
    symbol: M_t
    label: {de: Torsionsmoment, en: torque}
    from: 100 kNm
    to: 300 kNm
    step: 20 kNm
  r:
    value: 50 cm
    label: {de: mittlerer Radius, en: mean radius}
    from: 40 cm
    to: 60 cm
    step: 5 cm
  h:
    value: 5 mm
    label: {de: Wanddicke, en: wall thickness}
    one_of: [4 mm, 5 mm, 6 mm, 8 mm]
  p:
    value: 1 MPa
    label: {de: Überdruck, en: gauge pressure}
    one_of: [0.8 MPa, 1 MPa, 1.2 MPa, 1.5 MPa]
require:
  - sigma_v > 1.025*von_mises_biaxial(sigma_phi, sigma_z)
parts:
  a: {de: Bestimmen Sie die Schubspannung., en: Find the shear stress.}
  b: {de: Bestimmen Sie die Längsspannung., en: Find the longitudinal stress.}
  c: {de: Bestimmen Sie die Umfangsspannung., en: Find the hoop stress.}
  d:
    de: Bestimmen Sie die Vergleichsspannung nach der Gestaltänderungsenergiehypothese.
    en: Find the von Mises stress.
steps:
  tau:
    part: a
    formula: M_T/thin_tube_torsion_modulus(pi*r^2, h)
    unit: MPa
    either_sign: true
    symbol: tau_t
    label: {de: Schubspannung, en: shear stress}
    points: 1
    mistakes:
      - formula: M_T/(pi*r^2*h)
        says:
          de: In der Bredtschen Formel steht die doppelte umschlossene Fläche.
          en: Bredt's formula has twice the enclosed area.
  sigma_z:
    part: b
    formula: vessel_axial_stress(p, r/h)
    unit: MPa
    aliases: [sigma_l, sigma_a, sigma_ax, sigma_x]
    label: {de: Längsspannung, en: longitudinal stress}
    points: 1
    mistakes:
      - formula: vessel_hoop_stress(p, r/h)
        says:
          de: Die Umfangsspannung ist doppelt so groß wie die Längsspannung, nicht umgekehrt.
          en: The hoop stress is twice the longitudinal stress, not the other way round.
  sigma_phi:
    part: c
    formula: vessel_hoop_stress(p, r/h)
    unit: MPa
    aliases: [sigma_t, sigma_u]
    label: {de: Umfangsspannung, en: hoop stress}
    points: 1
    mistakes:
      - formula: vessel_axial_stress(p, r/h)
        says:
          de: Die Umfangsspannung ist doppelt so groß wie die Längsspannung, nicht umgekehrt.
          en: The hoop stress is twice the longitudinal stress, not the other way round.
      - formula: vessel_hoop_stress(p, r/h)/10
        says:
          de: Radius und Wanddicke müssen in derselben Einheit eingesetzt werden.
          en: Radius and wall thickness have to be in the same unit.
  sigma_v:
    part: d
    formula: von_mises_plane(sigma_phi, sigma_z, tau)
    also: ['von_mises_plane(sigma_phi + p, sigma_z + p, tau)']
    unit: MPa
    aliases: [sigma_v_GEH, sigma_GEH, sigma_Mises, sigma_vG]
    label: {de: Vergleichsspannung, en: equivalent stress}
    points: 2
    mistakes:
      - formula: sqrt(sigma_phi^2 + sigma_z^2 + 3*tau^2)
        says:
          de: Unter der Wurzel fehlt das gemischte Glied der beiden Normalspannungen.
          en: The mixed term of the two normal stresses is missing under the root.
