topic: shafts
title: {de: Gekerbte Welle unter Umlaufbiegung, en: Notched shaft in rotating bending}
text:
  de: >-
    Eine umlaufende Stahlwelle trägt in der Mitte zwischen ihren Lagern eine raumfeste Querkraft und
    kein Drehmoment. Dort hat sie eine Querbohrung, sodass $W_b$ = $pi*d^3/32 - r*d^2/3$ ist. Rechnen
    Sie mit Nennspannungen nach der FKM-Richtlinie.
  en: >-
    A rotating steel shaft carries a stationary transverse force midway between its bearings, and no
    torque. It has a cross hole there, so that $W_b$ = $pi*d^3/32 - r*d^2/3$. Use nominal stresses
    after the FKM guideline.
figure:
  file: shaft-groove-fkm.svg
  width: 158 mm
  caption: {de: Werkstoff-Normwerte in MPa, en: Standard strengths in MPa}
given:
  steel: {text: E295, symbol: W, label: {de: Werkstoff, en: material}}
  F:
    value: 10 kN
    label: {de: Querkraft, en: transverse force}
    from: 7 kN
    to: 12 kN
    step: 0.5 kN
  l:
    value: 390 mm
    label: {de: Lagerabstand, en: distance between the bearings}
    from: 320 mm
    to: 440 mm
    step: 10 mm
  d: {value: 50 mm, label: {de: Wellendurchmesser, en: diameter of the shaft}}
  r:
    value: 5 mm
    label: {de: Radius der Querbohrung, en: radius of the cross hole}
    one_of: [4.5 mm, 5 mm, 5.5 mm]
  K_dm: {value: 0.99, symbol: K_d_m, label: {de: Größenfaktor der Zugfestigkeit, en: size factor for tensile strength}}
  K_dp: {value: 0.97, symbol: K_d_p, label: {de: Größenfaktor der Fließgrenze, en: size factor for yield strength}}
  K_A: {value: 1, label: {de: Anisotropiefaktor, en: anisotropy factor}}
  K_pb: {value: 1.7, symbol: K_p_b, label: {de: plastische Formzahl für Biegung, en: plastic shape factor in bending}}
  j_m: {value: 1.75, label: {de: Sicherheitsfaktor gegen Bruch, en: safety factor against fracture}}
  j_p: {value: 1.3, label: {de: Sicherheitsfaktor gegen Fließen, en: safety factor against yielding}}
  j_D: {value: 1.2, label: {de: Sicherheitsfaktor gegen Dauerbruch, en: safety factor against fatigue}}
  K_V: {value: 1, label: {de: Randschichtfaktor, en: surface treatment factor}}
  Rz:
    value: 6.3 µm
    label: {de: Rautiefe der Welle, en: roughness depth of the shaft}
    one_of: [4 µm, 6.3 µm, 16 µm, 25 µm]
  Rz_ref: {value: 10 µm, symbol: Rz_P, label: {de: Rautiefe der Proben, en: roughness depth of the specimens}}
parts:
  a: {de: Bestimmen Sie die Nennspannung an der Querbohrung., en: Find the nominal stress at the cross hole.}
  b: {de: Führen Sie den statischen Festigkeitsnachweis., en: Carry out the static proof.}
  c:
    de: >-
      Führen Sie den Dauerfestigkeitsnachweis. An Proben wurde $K_f$ = 1,54 + 0,0004 · $R_m$/MPa
      ermittelt. Beziehen Sie den Rauheitsfaktor der Welle auf den der Proben; runden Sie beide
      zuvor auf zwei Nachkommastellen.
    en: >-
      Carry out the fatigue limit proof. Specimens gave $K_f$ = 1.54 + 0.0004 · $R_m$/MPa. Relate the
      roughness factor of the shaft to that of the specimens; round both to two decimals first.
steps:
  F_A:
    part: a
    formula: F/2
    unit: kN
    aliases: [F_B]
    label: {de: Lagerkraft, en: bearing reaction}
  M_b:
    part: a
    formula: F_A*l/2
    unit: Nmm
    aliases: [M_b_max]
    label: {de: größtes Biegemoment, en: largest bending moment}
    points: 1
    mistakes:
      - formula: F*l/2
        says:
          de: Am Hebelarm l/2 greift die Lagerkraft an, also nur die halbe Querkraft.
          en: It is the reaction, half the force, that acts on the lever l/2.
  W_b:
    part: a
    formula: cross_hole_bending_modulus(d, r)
    unit: mm^3
    label: {de: Widerstandsmoment des Restquerschnitts, en: section modulus of the net section}
    points: 1
    mistakes:
      - formula: circle_bending_modulus(d)
        says:
          de: Die Nennspannung gilt für den Querschnitt, der neben der Bohrung bleibt.
          en: The nominal stress is that of the section left beside the hole.
  S_max:
    part: a
    formula: M_b/W_b
    unit: MPa
    aliases: [S_max_b, S_a, S_a_b, sigma_b]
    label: {de: größte Biegespannung, en: largest bending stress}
    points: 1
  S_min:
    part: a
    formula: -S_max
    unit: MPa
    aliases: [S_min_b]
    label: {de: kleinste Biegespannung, en: smallest bending stress}
  R_mN:
    part: b
    formula: steel_tensile_strength(steel)
    unit: MPa
    symbol: R_m_N
    label: {de: Normwert der Zugfestigkeit, en: standard tensile strength}
  R_pN:
    part: b
    formula: steel_yield_strength(steel)
    unit: MPa
    symbol: R_p_N
    aliases: [R_e_N]
    label: {de: Normwert der Fließgrenze, en: standard yield strength}
  R_m:
    part: b
    formula: fkm_material_strength(K_dm, K_A, R_mN)
    unit: MPa
    label: {de: Zugfestigkeit im Bauteil, en: tensile strength in the part}
  R_p:
    part: b
    formula: fkm_material_strength(K_dp, K_A, R_pN)
    unit: MPa
    aliases: [R_e]
    label: {de: Fließgrenze im Bauteil, en: yield strength in the part}
    points: 0.5
  n_pl:
    part: b
    formula: fkm_plastic_support(R_p, K_pb)
    aliases: [n_pl_b]
    label: {de: plastische Stützzahl, en: plastic support factor}
    points: 1
    mistakes:
      - formula: sqrt("1050 MPa"/R_p)
        says:
          de: Die Stützzahl kann nicht größer sein als die plastische Formzahl.
          en: The support factor cannot exceed the plastic shape factor.
  K_SK:
    part: b
    formula: 1/n_pl
    aliases: [K_SK_b]
    label: {de: statischer Konstruktionsfaktor, en: static design factor}
  S_SK:
    part: b
    formula: R_m/K_SK
    unit: MPa
    aliases: [S_SK_b]
    label: {de: statische Bauteilfestigkeit, en: static strength of the component}
    points: 1
  j_ges:
    part: b
    formula: fkm_static_safety(j_m, j_p, R_m/R_p)
    aliases: [j_erf]
    label: {de: Gesamtsicherheitsfaktor, en: overall safety factor}
    points: 1
  a_SK:
    part: b
    formula: fkm_static_utilisation(S_max, j_ges, S_SK)
    aliases: [a_SK_b, a_SK_Sv]
    label: {de: statische Auslastung, en: static utilisation}
    points: 1
  static_ok:
    part: b
    formula: a_SK <= 1
    label: {de: Ist der statische Nachweis erbracht?, en: Does the static proof hold?}
    points: 0.5
  sigma_WN:
    part: c
    formula: steel_fatigue_strength(steel)
    unit: MPa
    symbol: sigma_W_N
    aliases: [sigma_W_zd_N]
    label: {de: Normwert der Zug-Druck-Wechselfestigkeit, en: standard fully reversed strength}
  tau_WN:
    part: c
    formula: steel_shear_fatigue_strength(steel)
    unit: MPa
    symbol: tau_W_N
    aliases: [tau_W_s_N]
    label: {de: Normwert der Schubwechselfestigkeit, en: standard fully reversed shear strength}
  sigma_W:
    part: c
    formula: fkm_material_strength(K_dm, K_A, sigma_WN)
    unit: MPa
    aliases: [sigma_W_zd]
    label: {de: Zug-Druck-Wechselfestigkeit im Bauteil, en: fully reversed strength in the part}
    points: 0.5
  tau_W:
    part: c
    formula: fkm_material_strength(K_dm, K_A, tau_WN)
    unit: MPa
    aliases: [tau_W_s]
    label: {de: Schubwechselfestigkeit im Bauteil, en: fully reversed shear strength in the part}
  K_f:
    part: c
    formula: 1.54 + 0.0004*R_m/"1 MPa"
    aliases: [K_f_b, beta_k]
    label: {de: Kerbwirkungszahl, en: fatigue notch factor}
    points: 0.5
  notch_ratio:
    part: c
    formula: 2*r/d
    symbol: k_d
    label: {de: Verhältnis von Bohrung zu Wellendurchmesser, en: hole over shaft diameter}
  K_R_part:
    part: c
    formula: round_to(fkm_roughness_factor(Rz, R_m, 1), 0.01)
    also: ["fkm_roughness_factor(Rz, R_m, 1)"]
    symbol: K_R_W
    label: {de: Rauheitsfaktor der Welle, en: roughness factor of the shaft}
  K_R_ref:
    part: c
    formula: round_to(fkm_roughness_factor(Rz_ref, R_m, 1), 0.01)
    also: ["fkm_roughness_factor(Rz_ref, R_m, 1)"]
    symbol: K_R_P
    label: {de: Rauheitsfaktor der Proben, en: roughness factor of the specimens}
  K_R:
    part: c
    formula: K_R_part/K_R_ref
    also: ["fkm_roughness_factor(Rz, R_m, 1)/fkm_roughness_factor(Rz_ref, R_m, 1)"]
    aliases: [K_R_sigma]
    label: {de: bezogener Rauheitsfaktor, en: relative roughness factor}
    points: 1
    mistakes:
      - formula: K_R_part
        says:
          de: Die Kerbwirkungszahl enthält schon die Rauheit der Proben; nur der Unterschied zählt.
          en: The notch factor already holds the specimens' roughness; only the difference counts.
  K_WK:
    part: c
    formula: fkm_design_factor(K_f, K_R, K_V)
    aliases: [K_WK_b]
    label: {de: Konstruktionsfaktor, en: fatigue design factor}
  S_WK:
    part: c
    formula: sigma_W/K_WK
    unit: MPa
    aliases: [S_WK_b, sigma_bWK]
    label: {de: Bauteil-Wechselfestigkeit, en: fully reversed strength of the component}
    points: 1.5
  S_AK:
    part: c
    formula: S_WK
    unit: MPa
    aliases: [S_AK_b, sigma_bADK]
    label: {de: Bauteil-Ausschlagfestigkeit, en: endurable amplitude}
  a_AK:
    part: c
    formula: fkm_fatigue_utilisation(S_max, j_D, S_AK, R_p, K_pb)
    aliases: [a_AK_b, a_AK_Sv, a_BK]
    label: {de: zyklische Auslastung, en: fatigue utilisation}
    points: 1
  fatigue_ok:
    part: c
    formula: a_AK <= 1
    label: {de: Ist der Dauerfestigkeitsnachweis erbracht?, en: Does the fatigue proof hold?}
    points: 0.5
