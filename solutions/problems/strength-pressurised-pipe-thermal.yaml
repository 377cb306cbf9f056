topic: stress states
title: {de: Rohr unter Innendruck und Erwärmung, en: Pipe under pressure and heat}
text:
  de: >-
    Ein dünnwandiges Rohr steht unter innerem Überdruck. Im Fall 1 nimmt es keine Längskraft auf, im
    Fall 2 ist es an den Enden verschlossen; beide Male hat es die Temperatur $T_0$. Im Fall 3 wird
    es bei $T_0$ spannungsfrei zwischen starren Wänden befestigt und dann unter Druck auf $T_1$
    erwärmt. Rechnen Sie elastisch, ohne Knicken; Zug zählt positiv.
  en: >-
    A thin-walled pipe is under internal gauge pressure. In case 1 it takes no longitudinal force,
    and in case 2 its ends are closed; both times it is at $T_0$. In case 3 it is fixed between
    rigid walls, free of stress at $T_0$, and then heated to $T_1$ under pressure. Assume elastic
    behaviour and no buckling; tension is positive.
given:
  h_over_r:
    value: 0.02
    symbol: kappa
    label: {de: Wanddicke durch Radius, en: wall thickness over radius}
    one_of: [0.016, 0.02, 0.025, 0.03]
  p:
    value: 1.5 MPa
    label: {de: Überdruck, en: gauge pressure}
    from: 1.2 MPa
    to: 2.4 MPa
    step: 0.1 MPa
  R_e_cold:
    value: 255 MPa
    symbol: R_e0
    label: {de: Streckgrenze bei Montagetemperatur, en: yield strength when cold}
  R_e_hot:
    value: 206 MPa
    symbol: R_e1
    label: {de: Streckgrenze bei Betriebstemperatur, en: yield strength when hot}
  T0:
    value: 20 °C
    label: {de: Montagetemperatur, en: temperature at assembly}
    one_of: [15 °C, 20 °C, 25 °C]
  T1:
    value: 200 °C
    label: {de: Betriebstemperatur, en: operating temperature}
    from: 180 °C
    to: 220 °C
    step: 10 ΔK
  alpha:
    value: 12.1e-6 1/K
    label: {de: Wärmeausdehnungskoeffizient, en: coefficient of thermal expansion}
  E:
    value: 191000 MPa
    label: {de: Elastizitätsmodul im Betrieb, en: Young's modulus when hot}
  nu:
    value: 0.3
    label: {de: Querkontraktionszahl, en: Poisson's ratio}
parts:
  a:
    de: Bestimmen Sie für jeden Fall die Radial-, Umfangs- und Längsspannung an der Innenwand.
    en: For each case, find the radial, hoop and longitudinal stress at the inner wall.
  b:
    de: Bestimmen Sie die Vergleichsspannungen nach der Gestaltänderungsenergiehypothese.
    en: Find the von Mises stresses.
  c:
    de: Wie groß ist jeweils die Sicherheit gegen Fließen?
    en: What is the safety against yield in each case?
steps:
  sigma_r:
    part: a
    formula: -p
    unit: MPa
    aliases: [sigma_rad, sigma_ri]
    label: {de: Radialspannung, en: radial stress}
    points: 0.5
  sigma_phi:
    part: a
    formula: vessel_hoop_stress(p, 1/h_over_r)
    unit: MPa
    aliases: [sigma_t, sigma_u]
    label: {de: Umfangsspannung, en: hoop stress}
    points: 1
  sigma_z1:
    part: a
    formula: '"0 MPa"'
    unit: MPa
    aliases: [sigma_l1, sigma_a1, sigma_x1]
    label: {de: 'Längsspannung, Fall 1', en: 'longitudinal stress, case 1'}
    points: 0.5
  sigma_z2:
    part: a
    formula: vessel_axial_stress(p, 1/h_over_r)
    unit: MPa
    aliases: [sigma_l2, sigma_a2, sigma_x2]
    label: {de: 'Längsspannung, Fall 2', en: 'longitudinal stress, case 2'}
    points: 1
  sigma_z3:
    part: a
    formula: restrained_stress(sigma_phi, sigma_r, E, nu, alpha, T1 - T0)
    also: ['restrained_stress(sigma_phi, 0, E, nu, alpha, T1 - T0)']
    unit: MPa
    aliases: [sigma_l3, sigma_a3, sigma_x3]
    label: {de: 'Längsspannung, Fall 3', en: 'longitudinal stress, case 3'}
    points: 2
    mistakes:
      - formula: -E*thermal_strain(alpha, T1 - T0)
        says:
          de: Auch die Querkontraktion aus dem Innendruck ist behindert.
          en: The lateral contraction from the pressure is restrained too.
      - formula: restrained_stress(sigma_phi, sigma_r, E, nu, alpha, T0 - T1)
        says:
          de: Behinderte Wärmedehnung erzeugt Druck, nicht Zug.
          en: Restrained thermal expansion gives compression, not tension.
      - formula: restrained_stress(sigma_phi, sigma_r, E, nu, alpha, T1 - "0 °C")
        says:
          de: Es zählt die Erwärmung seit der Montage, nicht die Endtemperatur.
          en: It is the rise since assembly that counts, not the final temperature.
  sigma_v1:
    part: b
    formula: von_mises_triaxial(sigma_phi, sigma_z1, sigma_r)
    also: ['von_mises_biaxial(sigma_phi, sigma_z1)']
    unit: MPa
    aliases: [sigma_v_GEH1]
    label: {de: 'Vergleichsspannung, Fall 1', en: 'equivalent stress, case 1'}
    points: 1
  sigma_v2:
    part: b
    formula: von_mises_triaxial(sigma_phi, sigma_z2, sigma_r)
    also: ['von_mises_biaxial(sigma_phi, sigma_z2)']
    unit: MPa
    aliases: [sigma_v_GEH2]
    label: {de: 'Vergleichsspannung, Fall 2', en: 'equivalent stress, case 2'}
    points: 1
  sigma_v3:
    part: b
    formula: von_mises_triaxial(sigma_phi, sigma_z3, sigma_r)
    also: ['von_mises_biaxial(sigma_phi, sigma_z3)']
    unit: MPa
    aliases: [sigma_v_GEH3]
    label: {de: 'Vergleichsspannung, Fall 3', en: 'equivalent stress, case 3'}
    points: 1
  S1:
    part: c
    formula: R_e_cold/sigma_v1
    also: ['R_e_cold/von_mises_biaxial(sigma_phi, sigma_z1)']
    aliases: [S_F1, nu_1]
    label: {de: 'Sicherheit, Fall 1', en: 'safety factor, case 1'}
    points: 0.5
  S2:
    part: c
    formula: R_e_cold/sigma_v2
    also: ['R_e_cold/von_mises_biaxial(sigma_phi, sigma_z2)']
    aliases: [S_F2, nu_2]
    label: {de: 'Sicherheit, Fall 2', en: 'safety factor, case 2'}
    points: 0.5
  S3:
    part: c
    formula: R_e_hot/sigma_v3
    also: ['R_e_hot/von_mises_biaxial(sigma_phi, sigma_z3)']
    aliases: [S_F3, nu_3]
    label: {de: 'Sicherheit, Fall 3', en: 'safety factor, case 3'}
    points: 0.5
    mistakes:
      - formula: R_e_cold/sigma_v3
        says:
          de: Im Betrieb gilt die kleinere Streckgrenze des warmen Werkstoffs.
          en: In operation the lower yield strength of the hot material applies.
