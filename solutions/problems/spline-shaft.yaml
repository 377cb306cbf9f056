topic: shaft-hub joints
title: {de: Länge einer Keilwellenverbindung, en: Length of a splined joint}
text:
  de: >-
    Eine Keilwelle nach ISO 14 treibt eine Nabe an, die genau und ohne Radialspiel rundlaufen soll.
    Bei Innenzentrierung tragen 75 % der Keile, bei Flankenzentrierung 90 %. Fasen bleiben
    unberücksichtigt. Die leichte Reihe ($z$ × $d$ × $D$ in mm) enthält 6×28×32, 8×32×36, 8×36×40, 8×42×46,
    8×46×50, 8×52×58 und 8×56×62.
  en: >-
    A splined shaft after ISO 14 drives a hub that is to run true and without radial play. With inner
    centring 75 % of the splines carry load, with flank centring 90 %. Chamfers are left out of
    account. The light series ($z$ × $d$ × $D$ in mm) includes 6×28×32, 8×32×36, 8×36×40, 8×42×46, 8×46×50,
    8×52×58 and 8×56×62.
given:
  P:
    value: 16000 W
    label: {de: Leistung, en: power}
    from: 15000 W
    to: 30000 W
    step: 1000 W
  speed:
    value: 1000 1/min
    symbol: n
    label: {de: Drehzahl, en: speed}
    one_of: [500 1/min, 630 1/min, 750 1/min, 1000 1/min]
  d_min:
    value: 45 mm
    label: {de: erforderlicher Kerndurchmesser der Welle, en: core diameter that the shaft needs}
    one_of: [35 mm, 40 mm, 45 mm, 50 mm]
  p_base:
    value: 110 N/mm^2
    symbol: p_G
    label: {de: Grundwert der Pressung für den Nabenwerkstoff, en: base pressure of the hub's material}
  f_load:
    value: 0.45
    symbol: f
    label: {de: davon zulässiger Anteil, en: share of it that is permitted}
    one_of: [0.35, 0.45, 0.6]
  shaft_class: {value: f7, symbol: T_d, label: {de: Toleranzklasse des Innendurchmessers, en: tolerance class of the minor diameter}}
parts:
  a:
    de: Wählen Sie die Zentrierung und das kleinste passende Profil der leichten Reihe.
    en: Choose the centring and the smallest profile of the light series that will do.
  b:
    de: Wie lang muss die Verbindung sein? Runden Sie auf ganze Millimeter auf.
    en: How long must the joint be? Round up to whole millimetres.
  c: {de: Geben Sie die Normbezeichnung der Welle an., en: Give the standard designation of the shaft.}
steps:
  centring:
    part: a
    label: {de: Zentrierung, en: centring}
    options:
      - {de: Innenzentrierung, en: inner centring}
      - {de: Flankenzentrierung, en: flank centring}
    answer: Innenzentrierung
    points: 1
  profile:
    part: a
    candidates: [
      6 x 23 x 26, 6 x 26 x 30, 6 x 28 x 32, 8 x 32 x 36, 8 x 36 x 40, 8 x 42 x 46, 8 x 46 x 50,
      8 x 52 x 58, 8 x 56 x 62, 8 x 62 x 68, 10 x 72 x 78, 10 x 82 x 88, 10 x 92 x 98,
      10 x 102 x 108, 10 x 112 x 120]
    rule: spline_minor_diameter(profile) >= d_min
    accept: first
    aliases: [Profil]
    label: {de: Profil, en: profile}
    points: 1
  z:
    part: a
    formula: spline_teeth(profile)
    exact: true
    aliases: [i, N]
    label: {de: Zahl der Keile, en: number of splines}
  d:
    part: a
    formula: spline_minor_diameter(profile)
    unit: mm
    exact: true
    aliases: [d_1]
    label: {de: Innendurchmesser, en: minor diameter}
  D:
    part: a
    formula: spline_major_diameter(profile)
    unit: mm
    exact: true
    aliases: [d_2]
    label: {de: Außendurchmesser, en: major diameter}
  speed_s:
    part: b
    formula: speed
    unit: 1/s
    symbol: n_s
    label: {de: Drehzahl je Sekunde, en: revolutions per second}
  M_t:
    part: b
    formula: torque_from_power(P, speed_s)
    unit: Nm
    aliases: [T]
    label: {de: Drehmoment, en: torque}
    points: 1
    mistakes:
      - formula: P/speed_s
        says:
          de: In P = M·ω steht die Winkelgeschwindigkeit ω = 2·π·n.
          en: P = M·ω takes the angular velocity ω = 2·π·n.
  p_0:
    part: b
    formula: p_base
    unit: N/mm^2
    label: {de: Grundwert der Pressung, en: base pressure}
  p_allow:
    part: b
    formula: f_load*p_0
    unit: N/mm^2
    symbol: p_zul
    label: {de: zulässige Flankenpressung, en: permissible flank pressure}
    points: 1
  k:
    part: b
    formula: spline_load_share('inner')
    aliases: [varphi, phi]
    label: {de: Traganteil, en: share of the splines that carry}
    points: 1
    mistakes:
      - formula: spline_load_share('flank')
        says:
          de: Das gilt für Flankenzentrierung; genauer Rundlauf verlangt Innenzentrierung.
          en: That is for flank centring; true running calls for inner centring.
  h:
    part: b
    formula: (D - d)/2
    unit: mm
    aliases: [h_tr, "h'"]
    label: {de: tragende Flankenhöhe, en: load-bearing height of a flank}
    mistakes:
      - formula: D - d
        says:
          de: Die Flanke ist nur halb so hoch wie die Differenz der Durchmesser.
          en: A flank is only half as high as the difference of the diameters.
  r_m:
    part: b
    formula: (D + d)/4
    unit: mm
    label: {de: mittlerer Radius, en: mean radius}
    mistakes:
      - formula: (D + d)/2
        says:
          de: Der Hebelarm ist der mittlere Radius, nicht der mittlere Durchmesser.
          en: The lever is the mean radius, not the mean diameter.
  L_min:
    part: b
    formula: spline_length(M_t, r_m, h, z, k, p_allow)
    unit: mm
    aliases: [L_erf, l_tr]
    label: {de: erforderliche tragende Länge, en: load-bearing length needed}
    points: 1
    mistakes:
      - formula: spline_length(M_t, r_m, h, z, 1, p_allow)
        says:
          de: Wegen der Teilungsfehler tragen nicht alle Keile.
          en: Errors of pitch keep some of the splines from carrying load.
      - formula: spline_length(M_t, r_m, D - d, z, k, p_allow)
        says:
          de: Das ist die Hälfte. Die Flankenhöhe ist (D − d)/2 und der mittlere Radius (D + d)/4.
          en: That is half of it. The flank's height is (D − d)/2 and the mean radius (D + d)/4.
  L:
    part: b
    formula: round_up(L_min, "1 mm")
    unit: mm
    exact: true
    aliases: [L_gew]
    label: {de: gewählte Länge, en: length chosen}
    points: 1
  designation:
    part: c
    formula: spline_shaft_designation(profile, shaft_class)
    aliases: [Bezeichnung]
    label: {de: Normbezeichnung, en: standard designation}
    points: 1
