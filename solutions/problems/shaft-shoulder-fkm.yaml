topic: shafts
title: {de: Festigkeitsnachweis eines Wellenabsatzes, en: Strength proof of a shaft shoulder}
text:
  de: >-
    Eine umlaufende Welle aus vergütetem Stahl wird an einem Absatz in zwei Ebenen gebogen und
    zugleich tordiert. An derselben Stelle wirkt eine zweite Kerbe, deren Kerbwirkungszahlen bekannt
    sind. Rechnen Sie mit Nennspannungen nach der FKM-Richtlinie. Für den Größenfaktor zählt der
    größere Durchmesser.
  en: >-
    A rotating shaft of quenched and tempered steel is bent in two planes and twisted at a shoulder.
    A second notch, whose fatigue notch factors are known, acts at the same place. Use nominal
    stresses after the FKM guideline. The larger diameter counts for the size factor.
figure:
  file: shaft-shoulder-fkm.svg
  width: 158 mm
  caption: {de: Werkstoff-Normwerte in MPa, en: Standard strengths in MPa}
given:
  steel: {text: C45E, symbol: W, label: {de: Werkstoff, en: material}}
  d: {value: 60 mm, label: {de: kleiner Durchmesser, en: smaller diameter}}
  D: {value: 70 mm, label: {de: großer Durchmesser, en: larger diameter}}
  r: {value: 2 mm, label: {de: Übergangsradius, en: fillet radius}}
  M_bx:
    value: 1241 Nm
    label: {de: Biegemomentamplitude um x, en: bending moment amplitude about x}
    from: 900 Nm
    to: 1500 Nm
    step: 20 Nm
  M_by:
    value: 450 Nm
    label: {de: Biegemomentamplitude um y, en: bending moment amplitude about y}
    from: 300 Nm
    to: 700 Nm
    step: 50 Nm
  M_bm: {value: 0 Nm, label: {de: mittleres Biegemoment, en: mean bending moment}}
  M_t:
    value: 5000 Nm
    label: {de: mittleres Torsionsmoment, en: mean torque}
    from: 4000 Nm
    to: 6500 Nm
    step: 100 Nm
  M_ta: {value: 0 Nm, label: {de: Torsionsmomentamplitude, en: torque amplitude}}
  d_N: {value: 16 mm, symbol: d_eff_N, label: {de: Durchmesser der Werkstoffprobe, en: diameter of the specimen}}
  a_dm: {value: 0.3, symbol: a_d_m, label: {de: Größenkonstante der Zugfestigkeit, en: size constant for tensile strength}}
  a_dp: {value: 0.4, symbol: a_d_p, label: {de: Größenkonstante der Fließgrenze, en: size constant for yield strength}}
  K_A: {value: 1, label: {de: Anisotropiefaktor, en: anisotropy factor}}
  K_pb: {value: 1.7, symbol: K_p_b, label: {de: plastische Formzahl für Biegung, en: plastic shape factor in bending}}
  K_pt: {value: 1.33, symbol: K_p_t, label: {de: plastische Formzahl für Torsion, en: plastic shape factor in torsion}}
  f_tau: {value: 0.577, label: {de: Schubfestigkeitsfaktor, en: shear strength factor}}
  j_m: {value: 1.75, label: {de: Sicherheitsfaktor gegen Bruch, en: safety factor against fracture}}
  j_p: {value: 1.3, label: {de: Sicherheitsfaktor gegen Fließen, en: safety factor against yielding}}
  j_D: {value: 1.2, label: {de: Sicherheitsfaktor gegen Dauerbruch, en: safety factor against fatigue}}
  K_tb: {value: 2.2, symbol: K_t_b, label: {de: Formzahl des Absatzes für Biegung, en: stress concentration of the shoulder in bending}}
  K_tt: {value: 1.6, symbol: K_t_t, label: {de: Formzahl des Absatzes für Torsion, en: stress concentration of the shoulder in torsion}}
  K_fb2: {value: 1.95, symbol: K_f_b2, label: {de: Kerbwirkungszahl der zweiten Kerbe für Biegung, en: notch factor of the second notch in bending}}
  K_ft2: {value: 1.55, symbol: K_f_t2, label: {de: Kerbwirkungszahl der zweiten Kerbe für Torsion, en: notch factor of the second notch in torsion}}
  a_G: {value: 0.5, label: {de: Konstante der Stützzahl, en: constant of the support factor}}
  b_G: {value: 2700 MPa, label: {de: Konstante der Stützzahl, en: constant of the support factor}}
  Rz:
    value: 30 µm
    label: {de: Rautiefe, en: roughness depth}
    one_of: [10 µm, 16 µm, 25 µm, 30 µm, 40 µm]
  K_V: {value: 1, label: {de: Randschichtfaktor, en: surface treatment factor}}
  S_step:
    value: 5 MPa
    symbol: Delta_S
    label: {de: Raster des Haigh-Diagramms, en: grid of the Haigh diagram}
parts:
  a: {de: Führen Sie den statischen Festigkeitsnachweis., en: Carry out the static proof.}
  b: {de: Bestimmen Sie die Bauteil-Wechselfestigkeit., en: Find the fully reversed strength of the component.}
  c:
    de: >-
      Führen Sie den Dauerfestigkeitsnachweis für ein gleichbleibendes Spannungsverhältnis. Runden
      Sie die Ausschlagfestigkeit für Biegung auf das Raster des Haigh-Diagramms ab.
    en: >-
      Carry out the fatigue limit proof for a constant stress ratio. Round the endurable bending
      amplitude down to the grid of the Haigh diagram.
steps:
  S_bx:
    part: a
    formula: M_bx/circle_bending_modulus(d)
    unit: MPa
    aliases: [S_max_bx, sigma_bx]
    label: {de: Biegespannung um x, en: bending stress about x}
  S_by:
    part: a
    formula: M_by/circle_bending_modulus(d)
    unit: MPa
    aliases: [S_max_by, sigma_by]
    label: {de: Biegespannung um y, en: bending stress about y}
  S_b:
    part: a
    formula: sqrt(S_bx^2 + S_by^2)
    unit: MPa
    aliases: [S_max_b, sigma_b, sigma_b_max]
    label: {de: resultierende Biegespannung, en: resultant bending stress}
    points: 1.5
    mistakes:
      - formula: S_bx + S_by
        says:
          de: Am Kreis liegen die beiden Höchstwerte an verschiedenen Stellen; addieren Sie vektoriell.
          en: On a circle the two peaks lie at different places; add them as vectors.
  T_t:
    part: a
    formula: M_t/circle_torsion_modulus(d)
    unit: MPa
    aliases: [T_max_t, T_m_t, tau_t, tau_tm]
    label: {de: Torsionsspannung, en: torsional stress}
    points: 1
    mistakes:
      - formula: M_t/circle_bending_modulus(d)
        says:
          de: Für Torsion gilt das polare Widerstandsmoment π·d³/16.
          en: Torsion takes the polar section modulus π·d³/16.
  R_mN:
    part: a
    formula: steel_tensile_strength(steel)
    unit: MPa
    symbol: R_m_N
    label: {de: Normwert der Zugfestigkeit, en: standard tensile strength}
  R_pN:
    part: a
    formula: steel_yield_strength(steel)
    unit: MPa
    symbol: R_p_N
    aliases: [R_e_N]
    label: {de: Normwert der Fließgrenze, en: standard yield strength}
  K_dm:
    part: a
    formula: fkm_size_factor(D, d_N, a_dm)
    symbol: K_d_m
    label: {de: Größenfaktor der Zugfestigkeit, en: size factor for tensile strength}
  K_dp:
    part: a
    formula: fkm_size_factor(D, d_N, a_dp)
    symbol: K_d_p
    label: {de: Größenfaktor der Fließgrenze, en: size factor for yield strength}
  R_m:
    part: a
    formula: fkm_material_strength(K_dm, K_A, R_mN)
    unit: MPa
    label: {de: Zugfestigkeit im Bauteil, en: tensile strength in the part}
    points: 1
    room: 35 mm
  R_p:
    part: a
    formula: fkm_material_strength(K_dp, K_A, R_pN)
    unit: MPa
    aliases: [R_e]
    label: {de: Fließgrenze im Bauteil, en: yield strength in the part}
    points: 1
  n_plb:
    part: a
    formula: fkm_plastic_support(R_p, K_pb)
    symbol: n_pl_b
    label: {de: plastische Stützzahl für Biegung, en: plastic support factor in bending}
  n_plt:
    part: a
    formula: fkm_plastic_support(R_p, K_pt)
    symbol: n_pl_t
    label: {de: plastische Stützzahl für Torsion, en: plastic support factor in torsion}
  K_SKb:
    part: a
    formula: 1/n_plb
    symbol: K_SK_b
    label: {de: statischer Konstruktionsfaktor für Biegung, en: static design factor in bending}
  K_SKt:
    part: a
    formula: 1/n_plt
    symbol: K_SK_t
    label: {de: statischer Konstruktionsfaktor für Torsion, en: static design factor in torsion}
  S_SKb:
    part: a
    formula: R_m/K_SKb
    unit: MPa
    symbol: S_SK_b
    label: {de: statische Bauteilfestigkeit für Biegung, en: static strength in bending}
    points: 1
  T_SKt:
    part: a
    formula: f_tau*R_m/K_SKt
    unit: MPa
    symbol: T_SK_t
    label: {de: statische Bauteilfestigkeit für Torsion, en: static strength in torsion}
    points: 1
  strength_ratio:
    part: a
    formula: R_m/R_p
    symbol: k_R
    label: {de: Verhältnis von Zugfestigkeit zu Fließgrenze, en: tensile over yield strength}
  j_ges:
    part: a
    formula: fkm_static_safety(j_m, j_p, strength_ratio)
    aliases: [j_erf]
    label: {de: Gesamtsicherheitsfaktor, en: overall safety factor}
    points: 1
  a_SKb:
    part: a
    formula: fkm_static_utilisation(S_b + abs(S_mb), j_ges, S_SKb)
    symbol: a_SK_b
    label: {de: statische Auslastung durch Biegung, en: static utilisation in bending}
  a_SKt:
    part: a
    formula: fkm_static_utilisation(T_t + T_at, j_ges, T_SKt)
    symbol: a_SK_t
    label: {de: statische Auslastung durch Torsion, en: static utilisation in torsion}
  a_SK:
    part: a
    formula: fkm_combined_utilisation(a_SKb, a_SKt)
    symbol: a_SK_v
    aliases: [a_SK_Sv]
    label: {de: statische Gesamtauslastung, en: combined static utilisation}
    points: 2
    room: 35 mm
  static_ok:
    part: a
    formula: a_SK <= 1
    label: {de: Ist der statische Nachweis erbracht?, en: Does the static proof hold?}
    points: 0.5
  sigma_WN:
    part: b
    formula: steel_fatigue_strength(steel)
    unit: MPa
    symbol: sigma_W_N
    aliases: [sigma_W_zd_N]
    label: {de: Normwert der Zug-Druck-Wechselfestigkeit, en: standard fully reversed strength}
  tau_WN:
    part: b
    formula: steel_shear_fatigue_strength(steel)
    unit: MPa
    symbol: tau_W_N
    aliases: [tau_W_s_N]
    label: {de: Normwert der Schubwechselfestigkeit, en: standard fully reversed shear strength}
  sigma_W:
    part: b
    formula: fkm_material_strength(K_dm, K_A, sigma_WN)
    unit: MPa
    aliases: [sigma_W_zd]
    label: {de: Zug-Druck-Wechselfestigkeit im Bauteil, en: fully reversed strength in the part}
    points: 0.5
  tau_W:
    part: b
    formula: fkm_material_strength(K_dm, K_A, tau_WN)
    unit: MPa
    aliases: [tau_W_s]
    label: {de: Schubwechselfestigkeit im Bauteil, en: fully reversed shear strength in the part}
  t:
    part: b
    formula: (D - d)/2
    unit: mm
    label: {de: Absatzhöhe, en: height of the shoulder}
  phi:
    part: b
    formula: fkm_gradient_correction(t, r, d)
    aliases: [varphi]
    label: {de: Hilfsgröße des Spannungsgefälles, en: correction of the stress gradient}
  G_sr:
    part: b
    formula: fkm_shoulder_gradient(r, phi)
    unit: 1/mm
    symbol: G_sigma_r
    aliases: [G_sigma(r), G_sigma]
    label: {de: Normalspannungsgefälle der Kerbe, en: normal stress gradient of the notch}
  G_tr:
    part: b
    formula: fkm_shoulder_shear_gradient(r)
    unit: 1/mm
    symbol: G_tau_r
    aliases: [G_tau(r), G_tau]
    label: {de: Schubspannungsgefälle der Kerbe, en: shear stress gradient of the notch}
  G_d:
    part: b
    formula: fkm_section_gradient(d)
    unit: 1/mm
    aliases: [G_sigma(d), G_tau(d)]
    label: {de: Spannungsgefälle des Querschnitts, en: stress gradient of the section}
  n_sr:
    part: b
    formula: fkm_support_factor(G_sr, R_m, a_G, b_G)
    symbol: n_sigma_r
    aliases: [n_sigma(r)]
    label: {de: Stützzahl der Kerbe für Biegung, en: support factor of the notch in bending}
    points: 1
    room: 35 mm
  n_tr:
    part: b
    formula: fkm_support_factor(G_tr, f_tau*R_m, a_G, b_G)
    symbol: n_tau_r
    aliases: [n_tau(r)]
    label: {de: Stützzahl der Kerbe für Torsion, en: support factor of the notch in torsion}
  n_sd:
    part: b
    formula: fkm_support_factor(G_d, R_m, a_G, b_G)
    symbol: n_sigma_d
    aliases: [n_sigma(d)]
    label: {de: Stützzahl des Querschnitts für Biegung, en: support factor of the section in bending}
  n_td:
    part: b
    formula: fkm_support_factor(G_d, f_tau*R_m, a_G, b_G)
    symbol: n_tau_d
    aliases: [n_tau(d)]
    label: {de: Stützzahl des Querschnitts für Torsion, en: support factor of the section in torsion}
  K_fb1:
    part: b
    formula: fkm_notch_factor(K_tb, n_sr, n_sd)
    symbol: K_f_b1
    label: {de: Kerbwirkungszahl des Absatzes für Biegung, en: notch factor of the shoulder in bending}
  K_ft1:
    part: b
    formula: fkm_notch_factor(K_tt, n_tr, n_td)
    symbol: K_f_t1
    label: {de: Kerbwirkungszahl des Absatzes für Torsion, en: notch factor of the shoulder in torsion}
  K_Rs:
    part: b
    formula: fkm_roughness_factor(Rz, R_m, 1)
    symbol: K_R_sigma
    aliases: [K_F_sigma]
    label: {de: Rauheitsfaktor für Biegung, en: roughness factor in bending}
    points: 1
  K_Rt:
    part: b
    formula: fkm_roughness_factor(Rz, R_m, f_tau)
    symbol: K_R_tau
    aliases: [K_F_tau]
    label: {de: Rauheitsfaktor für Torsion, en: roughness factor in torsion}
  K_fb:
    part: b
    formula: fkm_superposed_notches(K_fb1, K_fb2)
    symbol: K_f_b
    aliases: [beta_kb]
    label: {de: Kerbwirkungszahl beider Kerben für Biegung, en: notch factor of both notches in bending}
    points: 1.5
    room: 35 mm
    mistakes:
      - formula: K_fb1*K_fb2
        says: &superposed
          de: Bei überlagerten Kerben addieren sich die Anteile über 1; die Zahlen werden nicht multipliziert.
          en: Notches in one place add their parts above 1; the factors are not multiplied.
  K_ft:
    part: b
    formula: fkm_superposed_notches(K_ft1, K_ft2)
    symbol: K_f_t
    aliases: [beta_kt]
    label: {de: Kerbwirkungszahl beider Kerben für Torsion, en: notch factor of both notches in torsion}
    mistakes:
      - {formula: K_ft1*K_ft2, says: *superposed}
  K_WKb:
    part: b
    formula: fkm_design_factor(K_fb, K_Rs, K_V)
    symbol: K_WK_b
    label: {de: Konstruktionsfaktor für Biegung, en: fatigue design factor in bending}
  K_WKt:
    part: b
    formula: fkm_design_factor(K_ft, K_Rt, K_V)
    symbol: K_WK_t
    label: {de: Konstruktionsfaktor für Torsion, en: fatigue design factor in torsion}
  S_WKb:
    part: b
    formula: sigma_W/K_WKb
    unit: MPa
    symbol: S_WK_b
    aliases: [sigma_bWK]
    label: {de: Bauteil-Wechselfestigkeit für Biegung, en: fully reversed strength in bending}
    points: 1.5
  T_WKt:
    part: b
    formula: tau_W/K_WKt
    unit: MPa
    symbol: T_WK_t
    aliases: [tau_tWK]
    label: {de: Bauteil-Wechselfestigkeit für Torsion, en: fully reversed strength in torsion}
  S_mb:
    part: c
    formula: M_bm/circle_bending_modulus(d)
    unit: MPa
    symbol: S_m_b
    aliases: [sigma_bm]
    label: {de: Biegemittelspannung, en: mean bending stress}
  M_ba:
    part: c
    formula: sqrt(M_bx^2 + M_by^2)
    unit: Nmm
    symbol: M_b_a
    label: {de: resultierende Biegemomentamplitude, en: resultant bending moment amplitude}
  S_ab:
    part: c
    formula: M_ba/circle_bending_modulus(d)
    also: [S_b]
    unit: MPa
    symbol: S_a_b
    aliases: [sigma_ba]
    label: {de: Biegespannungsamplitude, en: bending stress amplitude}
  T_at:
    part: c
    formula: M_ta/circle_torsion_modulus(d)
    unit: MPa
    symbol: T_a_t
    aliases: [tau_ta]
    label: {de: Torsionsspannungsamplitude, en: torsional stress amplitude}
  M_sigma:
    part: c
    formula: fkm_mean_stress_sensitivity(R_m)
    label: {de: Mittelspannungsempfindlichkeit, en: mean stress sensitivity}
    points: 0.5
  M_tau:
    part: c
    formula: f_tau*M_sigma
    label: {de: Mittelspannungsempfindlichkeit für Schub, en: mean stress sensitivity in shear}
  S_mv:
    part: c
    formula: von_mises(S_mb, T_t)
    unit: MPa
    symbol: S_m_v
    aliases: [sigma_mv]
    label: {de: Vergleichsmittelspannung, en: equivalent mean stress}
    points: 1
    mistakes:
      - formula: S_mb
        says:
          de: Auch das ruhende Torsionsmoment geht in die Vergleichsmittelspannung ein.
          en: The constant torque enters the equivalent mean stress too.
  T_mv:
    part: c
    formula: f_tau*S_mv
    unit: MPa
    symbol: T_m_v
    aliases: [tau_mv]
    label: {de: Vergleichsmittelspannung für Schub, en: equivalent mean shear stress}
  K_AKb:
    part: c
    formula: fkm_mean_stress_factor(M_sigma, S_mv, S_ab)
    symbol: K_AK_b
    label: {de: Mittelspannungsfaktor für Biegung, en: mean stress factor in bending}
  S_AKb:
    part: c
    formula: round_down(K_AKb*S_WKb, S_step)
    also: [K_AKb*S_WKb]
    unit: MPa
    symbol: S_AK_b
    aliases: [sigma_bADK]
    label: {de: Bauteil-Ausschlagfestigkeit für Biegung, en: endurable bending amplitude}
    points: 1
    room: 35 mm
  T_AKt:
    part: c
    formula: fkm_mean_stress_factor(M_tau, T_mv, T_at)*T_WKt
    unit: MPa
    symbol: T_AK_t
    aliases: [tau_tADK]
    label: {de: Bauteil-Ausschlagfestigkeit für Torsion, en: endurable torsional amplitude}
  a_AKb:
    part: c
    formula: fkm_fatigue_utilisation(S_ab, j_D, S_AKb, R_p, K_pb)
    also: ["fkm_fatigue_utilisation(S_ab, j_D, K_AKb*S_WKb, R_p, K_pb)"]
    symbol: a_AK_b
    label: {de: zyklische Auslastung durch Biegung, en: fatigue utilisation in bending}
  a_AKt:
    part: c
    formula: fkm_fatigue_utilisation(T_at, j_D, T_AKt, f_tau*R_p, K_pt)
    symbol: a_AK_t
    label: {de: zyklische Auslastung durch Torsion, en: fatigue utilisation in torsion}
  a_AK:
    part: c
    formula: fkm_combined_utilisation(a_AKb, a_AKt)
    also: ["fkm_combined_utilisation(fkm_fatigue_utilisation(S_ab, j_D, K_AKb*S_WKb, R_p, K_pb), a_AKt)"]
    symbol: a_AK_v
    aliases: [a_AK_Sv, a_BK]
    label: {de: zyklische Gesamtauslastung, en: combined fatigue utilisation}
    points: 1.5
  fatigue_ok:
    part: c
    formula: a_AK <= 1
    label: {de: Ist der Dauerfestigkeitsnachweis erbracht?, en: Does the fatigue proof hold?}
    points: 0.5
