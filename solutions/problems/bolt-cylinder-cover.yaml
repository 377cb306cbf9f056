topic: bolted joints
title: {de: Deckel eines Druckzylinders, en: Cover of a pressure cylinder}
text:
  de: >-
    Der Deckel eines Zylinders ist mit Schrauben befestigt, die in den Flansch eingeschraubt sind.
    Rechnen Sie nach VDI 2230 mit zentrischer Last, die unter dem Kopf angreift. Als Ersatzlängen
    zählen $0.4*d$ für den Kopf, $0.5*d$ für das eingeschraubte Gewinde (Kernquerschnitt) und $0.4*d$
    für das Muttergewinde (Nennquerschnitt). Die Ersatzhülse reicht bis zum Außenrand des Flansches.
  en: >-
    The cover of a cylinder is held by bolts that are screwed into its flange. Follow VDI 2230, with
    a concentric load that acts under the head. The substitute lengths are $0.4*d$ for the head,
    $0.5*d$ for the engaged thread (minor section) and $0.4*d$ for the tapped thread (nominal
    section). The substitute sleeve reaches to the outer edge of the flange.
figure: bolt-cylinder-cover.svg
given:
  D_i:
    value: 150 mm
    label: {de: druckbeaufschlagter Durchmesser, en: diameter under pressure}
    from: 130 mm
    to: 150 mm
    step: 5 mm
  p:
    value: 2 MPa
    label: {de: Innendruck, en: internal pressure}
    from: 1.4 MPa
    to: 2.4 MPa
    step: 0.1 MPa
  n_bolts: {value: 4, symbol: z, label: {de: Zahl der Schrauben, en: number of bolts}, one_of: [4, 6]}
  d: {value: 8 mm, label: {de: Nenndurchmesser, en: nominal diameter}}
  d_2: {value: 7.19 mm, label: {de: Flankendurchmesser, en: pitch diameter}}
  d_3: {value: 6.47 mm, label: {de: Kerndurchmesser, en: minor diameter}}
  P: {value: 1.25 mm, label: {de: Steigung, en: pitch}}
  beta: {value: 60°, label: {de: Flankenwinkel, en: flank angle}}
  A_S: {value: 36.6 mm^2, label: {de: Spannungsquerschnitt, en: stress area}}
  E_S: {value: 210000 MPa, label: {de: E-Modul der Schraube, en: modulus of the bolt}}
  E_P: {value: 110000 MPa, label: {de: E-Modul von Deckel und Flansch, en: modulus of cover and flange}}
  l_shank:
    value: 22 mm
    symbol: l_1
    label: {de: Schaftlänge, en: length of the shank}
    from: 18 mm
    to: 28 mm
    step: 2 mm
  l_thread: {value: 10 mm, symbol: l_2, label: {de: freie belastete Gewindelänge, en: free loaded thread length}}
  d_w: {value: 13 mm, label: {de: Durchmesser der Kopfauflage, en: diameter of the face under the head}}
  d_h: {value: 9 mm, label: {de: Durchgangsloch, en: clearance hole}}
  D_flange: {value: 200 mm, symbol: D_Fl, label: {de: Flanschdurchmesser, en: flange diameter}}
  D_circle: {value: 172 mm, symbol: D_L, label: {de: Lochkreisdurchmesser, en: bolt circle diameter}}
  n_faces: {value: 3, symbol: n_Z, label: {de: Zahl der Setzstellen, en: number of places that embed}}
  f_each: {value: 4 µm, symbol: f_Z_i, label: {de: Setzbetrag je Stelle, en: embedding at each place}}
  F_K:
    value: 1000 N
    symbol: F_Kerf
    label: {de: Restklemmkraft je Schraube, en: residual clamp force per bolt}
    from: 800 N
    to: 2000 N
    step: 100 N
  alpha_A: {value: 1.6, label: {de: Anziehfaktor, en: tightening factor}}
  mu_G:
    value: 0.16
    label: {de: Reibungszahl im Gewinde, en: friction in the thread}
    one_of: [0.12, 0.14, 0.16]
  mu_K:
    value: 0.16
    label: {de: Reibungszahl unter dem Kopf, en: friction under the head}
    one_of: [0.12, 0.14, 0.16]
  class_1: {value: 8, symbol: k_1, label: {de: erste Zahl der Festigkeitsklasse, en: first figure of the property class}}
  class_2: {value: 8, symbol: k_2, label: {de: zweite Zahl der Festigkeitsklasse, en: second figure of the property class}}
  S_F: {value: 1.4, label: {de: Sollsicherheit gegen Fließen, en: required safety against yielding}}
parts:
  a: {de: Welche Betriebskraft wirkt auf eine Schraube?, en: What working load acts on one bolt?}
  b: {de: Bestimmen Sie die Nachgiebigkeiten und das Kraftverhältnis., en: Find the compliances and the load factor.}
  c: {de: Wie viel Vorspannkraft geht durch Setzen verloren?, en: How much preload is lost by embedding?}
  d: {de: Zwischen welchen Werten liegt die Montagevorspannkraft?, en: Between which values does the assembly preload lie?}
  e:
    de: Welche Längenänderungen zeigt das Verspannungsschaubild bei der kleinsten Montagevorspannkraft?
    en: What changes in length does the joint diagram show at the smallest assembly preload?
  f:
    de: Welches Anziehdrehmoment erzeugt die kleinste Montagevorspannkraft?
    en: What tightening torque produces the smallest assembly preload?
  g:
    de: >-
      Hält die Schraube im ungünstigsten Fall? Rechnen Sie mit der Nennstreckgrenze, dem vollen
      Gewindemoment und dem elastischen Widerstandsmoment des Spannungsquerschnitts.
    en: >-
      Does the bolt hold in the worst case? Use the nominal yield strength, the full thread torque
      and the elastic section modulus of the stress area.
  h:
    de: >-
      Welches ist das kleinste Gewinde, das die größte Schraubenkraft als reinen Zug erträgt?
      Spannungsquerschnitte in mm²: M5 14,2; M6 20,1; M8 36,6; M10 58,0; M12 84,3; M16 157.
    en: >-
      Which is the smallest thread that bears the largest bolt force in pure tension?
      Stress areas in mm²: M5 14.2; M6 20.1; M8 36.6; M10 58.0; M12 84.3; M16 157.
steps:
  A_cover:
    part: a
    formula: circle_area(D_i)
    unit: mm^2
    symbol: A_D
    aliases: [A]
    label: {de: druckbeaufschlagte Fläche, en: area under pressure}
  F_total:
    part: a
    formula: p*A_cover
    unit: N
    symbol: F_ges
    aliases: [F_D]
    label: {de: Kraft auf den Deckel, en: force on the cover}
  F_A:
    part: a
    formula: F_total/n_bolts
    unit: N
    aliases: [F_B]
    label: {de: Betriebskraft je Schraube, en: working load per bolt}
    points: 1
    mistakes:
      - formula: F_total
        says:
          de: Die Kraft auf den Deckel verteilt sich auf alle Schrauben.
          en: All the bolts share the force on the cover.
  A_N:
    part: b
    formula: circle_area(d)
    unit: mm^2
    label: {de: Nennquerschnitt, en: nominal section}
  A_3:
    part: b
    formula: circle_area(d_3)
    unit: mm^2
    aliases: [A_d3]
    label: {de: Kernquerschnitt, en: minor section}
  delta_head:
    part: b
    formula: axial_compliance(0.4*d, E_S, A_N)
    unit: mm/N
    symbol: delta_SK
    aliases: [delta_K, delta_Ko]
    label: {de: Nachgiebigkeit des Kopfes, en: compliance of the head}
  delta_G:
    part: b
    formula: axial_compliance(0.5*d, E_S, A_3)
    unit: mm/N
    label: {de: Nachgiebigkeit des eingeschraubten Gewindes, en: compliance of the engaged thread}
  delta_M:
    part: b
    formula: axial_compliance(0.4*d, E_P, A_N)
    unit: mm/N
    label: {de: Nachgiebigkeit des Muttergewindes, en: compliance of the tapped thread}
    points: 0.5
    mistakes:
      - formula: axial_compliance(0.4*d, E_S, A_N)
        says:
          de: Das Muttergewinde liegt im Flansch; es zählt dessen E-Modul.
          en: The tapped thread is in the flange, so the flange's modulus counts.
  delta_GM:
    part: b
    formula: delta_G + delta_M
    unit: mm/N
    label: {de: Nachgiebigkeit des Einschraubbereichs, en: compliance of the whole engagement}
  delta_thread:
    part: b
    formula: axial_compliance(l_thread, E_S, A_3)
    unit: mm/N
    symbol: delta_Gew
    aliases: [delta_2, delta_fG]
    label: {de: Nachgiebigkeit des freien Gewindes, en: compliance of the free thread}
  delta_shank:
    part: b
    formula: axial_compliance(l_shank, E_S, A_N)
    unit: mm/N
    symbol: delta_1
    aliases: [delta_Sch, delta_Schaft]
    label: {de: Nachgiebigkeit des Schafts, en: compliance of the shank}
  delta_S:
    part: b
    formula: delta_head + delta_GM + delta_thread + delta_shank
    unit: mm/N
    aliases: [delta_ges]
    label: {de: Nachgiebigkeit der Schraube, en: compliance of the bolt}
    points: 2
    room: 35 mm
  l_K:
    part: b
    formula: l_shank + l_thread
    unit: mm
    label: {de: Klemmlänge, en: clamp length}
  D_A:
    part: b
    formula: D_flange - D_circle
    unit: mm
    label: {de: Außendurchmesser der Ersatzhülse, en: outer diameter of the substitute sleeve}
  D_limit:
    part: b
    formula: d_w + l_K
    unit: mm
    symbol: D_A_Gr
    label: {de: Grenzdurchmesser des Druckkegels, en: limiting diameter of the pressure cone}
  case_2:
    part: b
    formula: d_w <= D_A <= D_limit
    label: {de: Ist der Druckkegel nur teilweise ausgebildet?, en: Is the pressure cone only partly developed?}
  A_ers:
    part: b
    formula: substitute_area(d_w, d_h, D_A, l_K)
    unit: mm^2
    label: {de: Ersatzquerschnitt, en: substitute section}
    points: 1
    room: 35 mm
  delta_P:
    part: b
    formula: axial_compliance(l_K, E_P, A_ers)
    unit: mm/N
    aliases: [delta_T]
    label: {de: Nachgiebigkeit der verspannten Teile, en: compliance of the clamped parts}
    points: 0.5
  Phi:
    part: b
    formula: bolt_load_factor(delta_S, delta_P)
    aliases: [Phi_K, phi]
    label: {de: Kraftverhältnis, en: load factor}
    points: 1
    mistakes:
      - formula: bolt_load_factor(delta_P, delta_S)
        says:
          de: Im Zähler des Kraftverhältnisses steht die Nachgiebigkeit der verspannten Teile.
          en: The numerator of the load factor is the compliance of the clamped parts.
  f_Z:
    part: c
    formula: n_faces*f_each
    unit: µm
    label: {de: Setzbetrag, en: total embedding}
  F_Z:
    part: c
    formula: embedding_loss(f_Z, delta_S, delta_P)
    unit: N
    label: {de: Vorspannkraftverlust, en: loss of preload}
    points: 1
  F_Mmin:
    part: d
    formula: required_preload(F_K, Phi, F_A) + F_Z
    unit: N
    aliases: [F_VM_min, F_V_min]
    label: {de: kleinste Montagevorspannkraft, en: smallest assembly preload}
    points: 1
  F_Mmax:
    part: d
    formula: alpha_A*F_Mmin
    unit: N
    aliases: [F_VM_max, F_V_max]
    label: {de: größte Montagevorspannkraft, en: largest assembly preload}
    points: 0.5
  f_S:
    part: e
    formula: delta_S*F_Mmin
    unit: mm
    aliases: [f_SM]
    label: {de: Längung der Schraube, en: extension of the bolt}
    points: 0.5
  f_P:
    part: e
    formula: delta_P*F_Mmin
    unit: mm
    either_sign: true
    aliases: [f_PM, f_T]
    label: {de: Stauchung der verspannten Teile, en: compression of the clamped parts}
    points: 0.5
  rho:
    part: f
    formula: thread_friction_angle(mu_G, beta)
    unit: °
    symbol: rho_G
    aliases: ["rho'"]
    label: {de: Gewindereibungswinkel, en: friction angle of the thread}
  lead:
    part: f
    formula: thread_lead_angle(P, d_2)
    unit: °
    symbol: varphi
    label: {de: Steigungswinkel, en: lead angle}
  r_K:
    part: f
    formula: head_friction_radius(d_w, d_h)
    unit: mm
    aliases: [r_m, r_ma, r_A]
    label: {de: Reibradius unter dem Kopf, en: friction radius under the head}
  M_G:
    part: f
    formula: thread_torque(F_Mmin, d_2, lead, rho)
    unit: Nmm
    aliases: [M_Gew, T_G]
    label: {de: Gewindemoment, en: thread torque}
    points: 1
    room: 35 mm
  M_K:
    part: f
    formula: head_friction_torque(F_Mmin, mu_K, r_K)
    unit: Nmm
    aliases: [M_RA, T_K]
    label: {de: Kopfreibmoment, en: friction torque under the head}
  M_A:
    part: f
    formula: M_G + M_K
    unit: Nmm
    aliases: [M_ges, T_A]
    label: {de: Anziehdrehmoment, en: tightening torque}
    points: 1
  F_Smax:
    part: g
    formula: bolt_force(F_Mmax, Phi, F_A)
    unit: N
    aliases: [F_S, F_S_ges]
    label: {de: größte Schraubenkraft, en: largest bolt force}
    points: 1
    mistakes:
      - formula: F_Mmax + F_A
        says:
          de: Die Schraube spürt nur den Anteil Φ der Betriebskraft; der Rest entlastet die Teile.
          en: The bolt feels only the share Φ of the working load; the rest relieves the parts.
      - formula: bolt_force(F_Mmin, Phi, F_A)
        says: &largest_preload
          de: Die Festigkeit ist mit der größten Montagevorspannkraft nachzuweisen.
          en: Strength has to be proved with the largest assembly preload.
  sigma_z:
    part: g
    formula: F_Smax/A_S
    unit: N/mm^2
    aliases: [sigma_z_max, S_z, S_z_max]
    label: {de: Zugspannung, en: tensile stress}
    points: 0.5
    mistakes:
      - {formula: "bolt_force(F_Mmin, Phi, F_A)/A_S", says: *largest_preload}
  R_eH:
    part: g
    formula: bolt_nominal_yield_strength(bolt_nominal_tensile_strength(class_1), class_2)
    unit: N/mm^2
    aliases: [R_e, R_p, R_p02]
    label: {de: Nennstreckgrenze, en: nominal yield strength}
  sigma_allow:
    part: g
    formula: R_eH/S_F
    unit: N/mm^2
    symbol: sigma_zul
    label: {de: zulässige Spannung, en: permissible stress}
    points: 0.5
  d_S:
    part: g
    formula: circle_diameter(A_S)
    unit: mm
    aliases: [d_0]
    label: {de: Durchmesser des Spannungsquerschnitts, en: diameter of the stress area}
  W_t:
    part: g
    formula: circle_torsion_modulus(d_S)
    unit: mm^3
    aliases: [W_p]
    label: {de: Torsionswiderstandsmoment, en: torsional section modulus}
  M_Gmax:
    part: g
    formula: alpha_A*M_G
    also: ["thread_torque(F_Mmax, d_2, lead, rho)"]
    unit: Nmm
    aliases: [M_Gew_max]
    label: {de: größtes Gewindemoment, en: largest thread torque}
  tau_max:
    part: g
    formula: M_Gmax/W_t
    unit: MPa
    aliases: [tau_t_max, tau_t]
    label: {de: Torsionsspannung, en: torsional stress}
    points: 1
    mistakes:
      - {formula: M_G/W_t, says: *largest_preload}
  sigma_v:
    part: g
    formula: von_mises(sigma_z, tau_max)
    unit: MPa
    aliases: [sigma_v_max, sigma_red]
    label: {de: Vergleichsspannung, en: equivalent stress}
    points: 0.5
    mistakes:
      - {formula: "von_mises(bolt_force(F_Mmin, Phi, F_A)/A_S, M_G/W_t)", says: *largest_preload}
  bolt_ok:
    part: g
    formula: sigma_v <= sigma_allow
    label: {de: Hält die Schraube?, en: Does the bolt hold?}
    points: 0.5
  thread:
    part: h
    candidates: [M5, M6, M8, M10, M12, M16, M20, M24, M30, M36]
    rule: thread_stress_area(thread) >= F_Smax/sigma_allow
    accept: first
    label: {de: kleinstes Gewinde, en: smallest thread}
    points: 0.5
