topic: shaft-hub joints
title: {de: Schrumpfverband auf einer Vollwelle, en: Shrink fit on a solid shaft}
text:
  de: >-
    Eine Nabe wird auf eine Vollwelle aus demselben Stahl geschrumpft. Der Verband soll Drehmoment
    und Axialkraft zugleich übertragen und rein elastisch bleiben (DIN 7190). Die Fasen der Nabe
    tragen nicht. Rechnen Sie die Glättung nur beim kleinsten Übermaß an.
  en: >-
    A hub is shrunk onto a solid shaft of the same steel. The fit is to carry a torque and an axial
    force together and to stay elastic (DIN 7190). The chamfers of the hub carry nothing. Allow for
    smoothing only at the smallest interference.
figure:
  file: press-fit-hub.svg
  width: 160 mm
  caption:
    de: Grundtoleranzen und untere Wellenabmaße ei nach ISO 286 in µm, Nennmaße in mm
    en: Standard tolerances and lower shaft deviations ei of ISO 286 in µm, sizes in mm
given:
  T:
    value: 300 Nm
    label: {de: Drehmoment, en: torque}
    from: 220 Nm
    to: 400 Nm
    step: 10 Nm
  F_ax:
    value: 4000 N
    label: {de: Axialkraft, en: axial force}
    from: 3000 N
    to: 7000 N
    step: 500 N
  S_R: {value: 2, label: {de: Sollsicherheit gegen Rutschen, en: required safety against slipping}}
  D_F:
    value: 50 mm
    label: {de: Fugendurchmesser, en: joint diameter}
    one_of: [45 mm, 48 mm, 50 mm, 55 mm, 60 mm]
  L_hub:
    value: 42 mm
    symbol: L
    label: {de: Nabenlänge, en: hub length}
    from: 38 mm
    to: 52 mm
    step: 2 mm
  L_lost: {value: 2 mm, symbol: Delta_L, label: {de: beide Fasen zusammen, en: both chamfers together}}
  mu: {value: 0.2, label: {de: Haftbeiwert, en: static friction coefficient}}
  Rz_hub: {value: 3 µm, symbol: Rz_A, label: {de: Rautiefe der Bohrung, en: roughness depth of the bore}}
  Rz_shaft: {value: 3 µm, symbol: Rz_I, label: {de: Rautiefe der Welle, en: roughness depth of the shaft}}
  k_smooth:
    value: 0.8
    symbol: k_G
    label: {de: geglätteter Anteil der Rautiefen, en: share of the roughness that is flattened}
  D_out:
    value: 100 mm
    symbol: D_aA
    label: {de: Außendurchmesser der Nabe, en: outer diameter of the hub}
    from: 90 mm
    to: 120 mm
    step: 5 mm
  R_p: {value: 450 MPa, label: {de: Streckgrenze der Nabe, en: yield strength of the hub}}
  S_F: {value: 1.3, label: {de: Sollsicherheit gegen Fließen, en: required safety against yielding}}
  E: {value: 210000 MPa, label: {de: Elastizitätsmodul, en: modulus of elasticity}}
  alpha_hub:
    value: 0.000012 1/K
    symbol: alpha_A
    label: {de: Wärmeausdehnungskoeffizient der Nabe, en: thermal expansion coefficient of the hub}
  theta_0: {value: 20 °C, symbol: vartheta_R, label: {de: Raumtemperatur, en: room temperature}}
  k_clear:
    value: 0.001
    symbol: k_S
    label: {de: Fügespiel je Fugendurchmesser, en: joining clearance over joint diameter}
parts:
  a: {de: Welcher Fugendruck ist gegen Rutschen nötig?, en: What joint pressure is needed against slipping?}
  b: {de: Wie viel Übermaß geht durch Glättung verloren?, en: How much interference is lost by smoothing?}
  c:
    de: Welchen Fugendruck lässt die Nabe nach der Schubspannungshypothese zu?
    en: What joint pressure does the hub permit by the maximum shear stress hypothesis?
  d:
    de: Zwischen welchen Grenzen muss das gefertigte Übermaß liegen?
    en: Between which limits must the manufactured interference lie?
  e:
    de: Wählen Sie eine Passung im System Einheitsbohrung und geben Sie ihre Übermaße an.
    en: Choose a hole-basis fit and state its interferences.
  f: {de: Weisen Sie für Ihre Passung die Sicherheit gegen Rutschen nach., en: Check your fit against slipping.}
  g: {de: Wie groß wird der Fugendruck höchstens?, en: What is the highest joint pressure?}
  h:
    de: >-
      Prüfen Sie die höchstbeanspruchte Stelle nach der Gestaltänderungsenergiehypothese, ohne den
      Schub aus dem Drehmoment.
    en: Check the most stressed place by the von Mises hypothesis, without the shear from the torque.
  i: {de: Auf welche Temperatur ist die Nabe zum Fügen zu erwärmen?, en: To what temperature must the hub be heated for joining?}
steps:
  L_F:
    part: a
    formula: L_hub - L_lost
    unit: mm
    aliases: [l_F]
    label: {de: tragende Fugenlänge, en: load-bearing joint length}
  F_res:
    part: a
    formula: joint_resultant_force(F_ax, T, D_F)
    unit: N
    aliases: [F, F_ges]
    label: {de: resultierende Kraft in der Fuge, en: resultant force in the joint}
    points: 0.5
    mistakes:
      - formula: F_ax + tangential_force(T, D_F)
        says: &perpendicular
          de: Axial- und Umfangskraft stehen senkrecht aufeinander und werden vektoriell addiert.
          en: The axial and the tangential force are perpendicular and add as vectors.
  p_req:
    part: a
    formula: joint_required_pressure(F_res, S_R, joint_area(D_F, L_F), mu)
    unit: MPa
    symbol: p_erf
    aliases: [p_F_erf, p_Fk]
    label: {de: erforderlicher Fugendruck, en: required joint pressure}
    points: 1
    mistakes:
      - formula: joint_required_pressure(F_ax + tangential_force(T, D_F), S_R, joint_area(D_F, L_F), mu)
        says: *perpendicular
      - formula: joint_required_pressure(F_res, S_R, joint_area(D_F, L_hub), mu)
        says:
          de: Die Fasen tragen nicht; die Fuge ist kürzer als die Nabe.
          en: The chamfers carry nothing, so the joint is shorter than the hub.
  G:
    part: b
    formula: smoothing_loss(k_smooth, Rz_hub, Rz_shaft)
    unit: µm
    aliases: [Delta_G, Delta_U]
    label: {de: Glättung, en: smoothing loss}
    points: 0.5
  Q_A:
    part: c
    formula: D_F/D_out
    label: {de: Durchmesserverhältnis der Nabe, en: diameter ratio of the hub}
    points: 0.5
  sigma_allow:
    part: c
    formula: R_p/S_F
    unit: MPa
    symbol: sigma_zul
    label: {de: zulässige Spannung, en: permissible stress}
  p_allow:
    part: c
    formula: hub_allowable_pressure(sigma_allow, Q_A)
    unit: MPa
    symbol: p_zul
    aliases: [p_F_zul, p_Fg]
    label: {de: zulässiger Fugendruck, en: permissible joint pressure}
    points: 1
  Z_req:
    part: d
    formula: interference_for_pressure(p_req, D_F, E, Q_A)
    unit: mm
    symbol: Z_erf
    aliases: [Z_k, U_w_erf]
    label: {de: erforderliches Haftmaß, en: required effective interference}
  U_req:
    part: d
    formula: Z_req + G
    unit: µm
    symbol: U_erf
    aliases: [Ü_erf, Ü_u, P_erf]
    label: {de: kleinstes erforderliches Übermaß, en: smallest required interference}
    points: 1.5
  U_allow:
    part: d
    formula: interference_for_pressure(p_allow, D_F, E, Q_A)
    also: [U_allow + G]
    unit: µm
    symbol: U_zul
    aliases: [Ü_zul, Ü_o, P_zul]
    label: {de: größtes zulässiges Übermaß, en: largest permissible interference}
    points: 1
  fit:
    part: e
    candidates: [H7/r6, H7/s6, H7/t6, H7/u6, H7/x6, H7/z6, H6/p5, H6/r5, H6/s5, H6/t5, H6/u5, H6/v5, H6/x5]
    answer: H6/s6
    accept: any
    rule: >-
      least_interference(fit, D_F) >= U_req and greatest_interference(fit, D_F) <= U_allow
      and hole_lower_deviation(fit, D_F) == 0
    aliases: [Passung]
    label: {de: Passung, en: fit}
    points: 1
  ES:
    part: e
    formula: hole_upper_deviation(fit, D_F)
    unit: µm
    exact: true
    label: {de: oberes Abmaß der Bohrung, en: upper deviation of the bore}
  EI:
    part: e
    formula: hole_lower_deviation(fit, D_F)
    unit: µm
    exact: true
    label: {de: unteres Abmaß der Bohrung, en: lower deviation of the bore}
  es:
    part: e
    formula: shaft_upper_deviation(fit, D_F)
    unit: µm
    exact: true
    label: {de: oberes Abmaß der Welle, en: upper deviation of the shaft}
  ei:
    part: e
    formula: shaft_lower_deviation(fit, D_F)
    unit: µm
    exact: true
    label: {de: unteres Abmaß der Welle, en: lower deviation of the shaft}
  U_max:
    part: e
    formula: es - EI
    unit: µm
    exact: true
    aliases: [Ü_max, U_g, S_max]
    label: {de: Höchstübermaß der Passung, en: largest interference of the fit}
    points: 0.5
  U_min:
    part: e
    formula: ei - ES
    unit: µm
    exact: true
    aliases: [Ü_min, U_k, S_min]
    label: {de: Mindestübermaß der Passung, en: smallest interference of the fit}
    points: 0.5
  fit_ok:
    part: e
    formula: U_req <= U_min <= U_max <= U_allow
    label: {de: Hält die Passung beide Grenzen ein?, en: Does the fit keep within both limits?}
  Z_min:
    part: e
    formula: U_min - G
    unit: µm
    aliases: [U_w_min, P_W_min]
    label: {de: kleinstes Haftmaß, en: smallest effective interference}
    mistakes:
      - formula: U_min
        says: &smoothing
          de: Beim Fügen glätten sich die Oberflächen; dieser Teil des Übermaßes wirkt nicht.
          en: Joining flattens the surfaces, and that part of the interference has no effect.
  Z_max:
    part: e
    formula: U_max
    also: [U_max - G]
    unit: µm
    aliases: [U_w_max, P_W_max]
    label: {de: größtes Haftmaß, en: largest effective interference}
  p_min:
    part: f
    formula: pressure_from_interference(Z_min, D_F, E, Q_A)
    unit: MPa
    aliases: [p_F_min]
    label: {de: kleinster Fugendruck, en: lowest joint pressure}
    points: 1
    mistakes:
      - {formula: "pressure_from_interference(U_min, D_F, E, Q_A)", says: *smoothing}
  F_slip:
    part: f
    formula: joint_slip_force(p_min, joint_area(D_F, L_F), mu)
    unit: N
    symbol: F_R
    aliases: [F_Rutsch, F_H]
    label: {de: Rutschkraft, en: force at which the joint slips}
    points: 0.5
  S_slip:
    part: f
    formula: F_slip/F_res
    symbol: S_R_vorh
    aliases: [S_H, j_R, j_B_R]
    label: {de: vorhandene Sicherheit gegen Rutschen, en: actual safety against slipping}
    points: 0.5
  slip_ok:
    part: f
    formula: S_slip >= S_R
    label: {de: Reicht die Sicherheit gegen Rutschen?, en: Is the safety against slipping enough?}
    points: 0.5
  p_max:
    part: g
    formula: pressure_from_interference(Z_max, D_F, E, Q_A)
    also: ["pressure_from_interference(U_max - G, D_F, E, Q_A)"]
    unit: MPa
    aliases: [p_F_max]
    label: {de: größter Fugendruck, en: highest joint pressure}
    points: 1
  critical_place:
    part: h
    text: {de: Wo ist die Vergleichsspannung am größten?, en: Where is the equivalent stress highest?}
    label: {de: höchstbeanspruchte Stelle, en: most stressed place}
    options:
      - {de: Mitte der Welle, en: centre of the shaft}
      - {de: Außenrand der Welle, en: outer edge of the shaft}
      - {de: Innenrand der Nabe, en: inner edge of the hub}
      - {de: Außenrand der Nabe, en: outer edge of the hub}
    answer: Innenrand der Nabe
    points: 0.5
  sigma_r:
    part: h
    formula: -p_max
    unit: MPa
    aliases: [sigma_r_A, sigma_riA, S_r_A]
    label: {de: Radialspannung dort, en: radial stress there}
  sigma_t:
    part: h
    formula: hub_hoop_stress(p_max, Q_A)
    unit: MPa
    aliases: [sigma_t_A, sigma_tiA, sigma_phi, S_t_A]
    label: {de: Tangentialspannung dort, en: hoop stress there}
    points: 0.5
  sigma_v:
    part: h
    formula: von_mises_biaxial(sigma_t, sigma_r)
    unit: MPa
    aliases: [sigma_v_A, sigma_viA, S_v_A]
    label: {de: Vergleichsspannung, en: equivalent stress}
    points: 1
    mistakes:
      - formula: von_mises_biaxial(sigma_t, p_max)
        says:
          de: Die Radialspannung ist eine Druckspannung und geht negativ ein.
          en: The radial stress is compressive and enters with a minus sign.
  S_yield:
    part: h
    formula: R_p/sigma_v
    symbol: S_F_vorh
    aliases: [S_P, j_A]
    label: {de: vorhandene Sicherheit gegen Fließen, en: actual safety against yielding}
    points: 0.5
  a_hub:
    part: h
    formula: sigma_v*S_F/R_p
    symbol: a_A
    label: {de: Auslastung der Nabe, en: utilisation of the hub}
  hub_ok:
    part: h
    formula: a_hub <= 1
    label: {de: Reicht die Sicherheit gegen Fließen?, en: Is the safety against yielding enough?}
  U_join:
    part: i
    formula: U_max + k_clear*D_F
    unit: mm
    symbol: U_F
    aliases: [Ü_F, P_üF]
    label: {de: nötige Aufweitung, en: widening needed}
    points: 0.5
  d_theta:
    part: i
    formula: joining_warming(U_join, alpha_hub, D_F)
    unit: ΔK
    symbol: Delta_vartheta
    aliases: [Delta_T, Delta_theta]
    label: {de: Erwärmung der Nabe, en: temperature rise of the hub}
  theta_join:
    part: i
    formula: theta_0 + d_theta
    unit: °C
    symbol: vartheta_A
    aliases: [vartheta_erf, theta_A, T_A]
    label: {de: Fügetemperatur der Nabe, en: joining temperature of the hub}
    points: 1
    mistakes:
      - formula: theta_0 + joining_warming(U_max, alpha_hub, D_F)
        says:
          de: Ohne Fügespiel klemmt die Nabe, bevor sie an ihrem Platz ist.
          en: Without a joining clearance the hub seizes before it is in place.
