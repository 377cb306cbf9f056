topic: bolted joints
title: {de: Flansch eines Druckbehälters, en: Flange of a pressure vessel}
text:
  de: >-
    Der Deckel eines Druckbehälters ist mit Durchsteckschrauben und Muttern befestigt. Rechnen Sie
    nach VDI 2230 mit zentrischer Last. Als Ersatzlängen zählen $0.5*d$ für den Kopf, $0.5*d$ für das
    eingeschraubte Gewinde (Kernquerschnitt) und $0.4*d$ für die Mutter (Nennquerschnitt). Die
    Ersatzhülse reicht bis zum Außenrand des Flansches. Die Fase des Lochs verkleinert nur die
    Auflage von Kopf und Mutter.
  en: >-
    The cover of a pressure vessel is held by through-bolts and nuts. Follow VDI 2230, with a
    concentric load. The substitute lengths are $0.5*d$ for the head, $0.5*d$ for the engaged thread
    (minor section) and $0.4*d$ for the nut (nominal section). The substitute sleeve reaches to the
    outer edge of the flange. The chamfer of the hole only reduces the faces under head and nut.
figure:
  file: {de: bolt-vessel-flange.de.svg, en: bolt-vessel-flange.en.svg}
  width: 160 mm
given:
  p:
    value: 16 bar
    label: {de: Innendruck, en: internal pressure}
    from: 12 bar
    to: 22 bar
    step: 1 bar
  D_i: {value: 611 mm, label: {de: druckbeaufschlagter Durchmesser, en: diameter under pressure}}
  D_flange: {value: 730 mm, symbol: D_Fl, label: {de: Flanschdurchmesser, en: flange diameter}}
  D_circle: {value: 680 mm, symbol: D_L, label: {de: Lochkreisdurchmesser, en: bolt circle diameter}}
  n_bolts:
    value: 24
    symbol: z
    label: {de: Zahl der Schrauben, en: number of bolts}
    one_of: [20, 24, 28]
  F_Ktotal:
    value: 755000 N
    symbol: F_K_ges
    label: {de: Klemmkraft für die ganze Dichtung, en: clamp force for the whole seal}
    from: 650000 N
    to: 900000 N
    step: 5000 N
  d: {value: 24 mm, label: {de: Nenndurchmesser, en: nominal diameter}}
  d_2: {value: 22.051 mm, label: {de: Flankendurchmesser, en: pitch diameter}}
  d_3: {value: 20.319 mm, label: {de: Kerndurchmesser, en: minor diameter}}
  P: {value: 3 mm, label: {de: Steigung, en: pitch}}
  beta: {value: 60°, label: {de: Flankenwinkel, en: flank angle}}
  l:
    value: 100 mm
    label: {de: Schraubenlänge, en: length of the bolt}
    one_of: [90 mm, 100 mm, 110 mm, 120 mm]
  l_out: {value: 25 mm, symbol: l_a, label: {de: Länge außerhalb der Flansche, en: length outside the flanges}}
  l_thread: {value: 29 mm, symbol: l_2, label: {de: freie belastete Gewindelänge, en: free loaded thread length}}
  d_w: {value: 33.25 mm, label: {de: Durchmesser der Kopfauflage, en: diameter of the face under the head}}
  d_h: {value: 27 mm, label: {de: Durchgangsloch, en: clearance hole}}
  chamfer: {value: 1 mm, symbol: c, label: {de: radiale Breite der Fase, en: radial width of the chamfer}}
  E_S: {value: 210000 MPa, label: {de: E-Modul der Schraube, en: modulus of the bolt}}
  E_M: {value: 210000 MPa, label: {de: E-Modul der Mutter, en: modulus of the nut}}
  E_P: {value: 205000 MPa, label: {de: E-Modul der Flansche, en: modulus of the flanges}}
  Rz:
    value: 8 µm
    label: {de: Rautiefe, en: roughness depth}
    one_of: [8 µm, 16 µm]
  n_load: {value: 1, symbol: n, label: {de: Krafteinleitungsfaktor, en: load introduction factor}}
  alpha_A: {value: 1.6, label: {de: Anziehfaktor, en: tightening factor}}
  mu_G:
    value: 0.2
    label: {de: Reibungszahl im Gewinde, en: friction in the thread}
    one_of: [0.14, 0.16, 0.2]
  mu_K: {value: 0.16, label: {de: Reibungszahl unter dem Kopf, en: friction under the head}}
  p_G: {value: 660 MPa, label: {de: Grenzflächenpressung, en: limiting bearing pressure}}
  j_P: {value: 1.3, label: {de: Sollsicherheit gegen Pressung, en: required safety for the bearing pressure}}
parts:
  a: {de: Bestimmen Sie die Nachgiebigkeit der verspannten Teile., en: Find the compliance of the clamped parts.}
  b: {de: Bestimmen Sie die Nachgiebigkeit der Schraube., en: Find the compliance of the bolt.}
  c: {de: Wie viel Vorspannkraft geht durch Setzen verloren?, en: How much preload is lost by embedding?}
  d: {de: Welche Betriebskraft wirkt auf eine Schraube?, en: What working load acts on one bolt?}
  e: {de: Wie groß wird die Montagevorspannkraft höchstens?, en: What is the largest assembly preload?}
  f: {de: Prüfen Sie die Pressung unter dem Kopf im Betrieb., en: Check the pressure under the head in service.}
  g:
    de: Welches Anziehdrehmoment gehört zur größten Montagevorspannkraft?
    en: What tightening torque goes with the largest assembly preload?
  h:
    de: >-
      Der Druck schwillt zwischen null und seinem Höchstwert. Welche Sicherheit gegen Dauerbruch
      haben die schlussvergüteten Schrauben?
    en: >-
      The pressure pulsates between zero and its full value. What safety against fatigue do the
      bolts have, if they were rolled before heat treatment?
steps:
  l_K:
    part: a
    formula: l - l_out
    unit: mm
    label: {de: Klemmlänge, en: clamp length}
  D_A:
    part: a
    formula: D_flange - D_circle
    unit: mm
    label: {de: Außendurchmesser der Ersatzhülse, en: outer diameter of the substitute sleeve}
  D_limit:
    part: a
    formula: d_w + l_K
    unit: mm
    symbol: D_A_Gr
    label: {de: Grenzdurchmesser des Druckkegels, en: limiting diameter of the pressure cone}
  case_2:
    part: a
    formula: d_w <= D_A < D_limit
    label: {de: Ist der Druckkegel nur teilweise ausgebildet?, en: Is the pressure cone only partly developed?}
  A_ers:
    part: a
    formula: substitute_area(d_w, d_h, D_A, l_K)
    unit: mm^2
    label: {de: Ersatzquerschnitt, en: substitute section}
    points: 1.5
    room: 35 mm
  delta_P:
    part: a
    formula: axial_compliance(l_K, E_P, A_ers)
    unit: mm/N
    aliases: [delta_T]
    label: {de: Nachgiebigkeit der verspannten Teile, en: compliance of the clamped parts}
    points: 1
  A_N:
    part: b
    formula: circle_area(d)
    unit: mm^2
    label: {de: Nennquerschnitt, en: nominal section}
  delta_head:
    part: b
    formula: axial_compliance(0.5*d, E_S, A_N)
    unit: mm/N
    symbol: delta_SK
    aliases: [delta_K, delta_Ko]
    label: {de: Nachgiebigkeit des Kopfes, en: compliance of the head}
  l_shank:
    part: b
    formula: l - l_thread - l_out
    unit: mm
    symbol: l_1
    aliases: [l_Sch]
    label: {de: Schaftlänge, en: length of the shank}
  delta_shank:
    part: b
    formula: axial_compliance(l_shank, E_S, A_N)
    unit: mm/N
    symbol: delta_1
    aliases: [delta_Sch, delta_Schaft]
    label: {de: Nachgiebigkeit des Schafts, en: compliance of the shank}
  A_3:
    part: b
    formula: circle_area(d_3)
    unit: mm^2
    aliases: [A_d3]
    label: {de: Kernquerschnitt, en: minor section}
  delta_thread:
    part: b
    formula: axial_compliance(l_thread, E_S, A_3)
    unit: mm/N
    symbol: delta_Gew
    aliases: [delta_2, delta_fG]
    label: {de: Nachgiebigkeit des freien Gewindes, en: compliance of the free thread}
  delta_G:
    part: b
    formula: axial_compliance(0.5*d, E_S, A_3)
    unit: mm/N
    label: {de: Nachgiebigkeit des eingeschraubten Gewindes, en: compliance of the engaged thread}
  delta_M:
    part: b
    formula: axial_compliance(0.4*d, E_M, A_N)
    unit: mm/N
    label: {de: Nachgiebigkeit der Mutter, en: compliance of the nut}
  delta_GM:
    part: b
    formula: delta_G + delta_M
    unit: mm/N
    label: {de: Nachgiebigkeit des Einschraubbereichs, en: compliance of the whole engagement}
    points: 1
  delta_S:
    part: b
    formula: delta_head + delta_shank + delta_thread + delta_GM
    unit: mm/N
    aliases: [delta_ges]
    label: {de: Nachgiebigkeit der Schraube, en: compliance of the bolt}
    points: 2
    room: 35 mm
  f_head:
    part: c
    formula: embedding('head', 'axial', Rz)
    unit: µm
    symbol: f_Z_K
    label: {de: Setzbetrag unter dem Kopf, en: embedding under the head}
  f_nut:
    part: c
    formula: embedding('head', 'axial', Rz)
    unit: µm
    symbol: f_Z_M
    label: {de: Setzbetrag unter der Mutter, en: embedding under the nut}
  f_joint:
    part: c
    formula: embedding('joint', 'axial', Rz)
    unit: µm
    symbol: f_Z_T
    label: {de: Setzbetrag in der Trennfuge, en: embedding between the flanges}
  f_thread:
    part: c
    formula: embedding('thread', 'axial', Rz)
    unit: µm
    symbol: f_Z_G
    label: {de: Setzbetrag im Gewinde, en: embedding in the thread}
  f_Z:
    part: c
    formula: f_head + f_nut + f_joint + f_thread
    unit: µm
    label: {de: Setzbetrag, en: total embedding}
    points: 1
    mistakes:
      - formula: f_head + f_joint + f_thread
        says:
          de: Eine Durchsteckschraube hat zwei Auflagen, unter dem Kopf und unter der Mutter.
          en: A through-bolt has two faces, one under the head and one under the nut.
  F_Z:
    part: c
    formula: embedding_loss(f_Z, delta_S, delta_P)
    unit: N
    label: {de: Vorspannkraftverlust, en: loss of preload}
    points: 1
  A_cover:
    part: d
    formula: circle_area(D_i)
    unit: mm^2
    symbol: A_D
    label: {de: druckbeaufschlagte Fläche, en: area under pressure}
  F_total:
    part: d
    formula: p*A_cover
    unit: N
    symbol: F_ges
    aliases: [F_D, F_A_ges]
    label: {de: Kraft auf den Deckel, en: force on the cover}
  F_A:
    part: d
    formula: F_total/n_bolts
    unit: N
    aliases: [F_B]
    label: {de: Betriebskraft je Schraube, en: working load per bolt}
    points: 1
  Phi:
    part: e
    formula: bolt_load_factor(delta_S, delta_P)
    aliases: [Phi_K, phi]
    label: {de: Kraftverhältnis, en: load factor}
    points: 1
  F_K:
    part: e
    formula: F_Ktotal/n_bolts
    unit: N
    aliases: [F_Kerf, F_Kl]
    label: {de: Klemmkraft je Schraube, en: clamp force per bolt}
  F_Mmax:
    part: e
    formula: alpha_A*(required_preload(F_K, n_load*Phi, F_A) + F_Z)
    unit: N
    aliases: [F_VM_max, F_VM]
    label: {de: größte Montagevorspannkraft, en: largest assembly preload}
    points: 1.5
    mistakes:
      - formula: required_preload(F_K, n_load*Phi, F_A) + F_Z
        says:
          de: Das ist die kleinste Montagevorspannkraft; es fehlt der Anziehfaktor.
          en: That is the smallest assembly preload; the tightening factor is missing.
  F_S:
    part: f
    formula: bolt_force(F_Mmax, n_load*Phi, F_A)
    unit: N
    aliases: [F_Smax, F_S_ges]
    label: {de: größte Schraubenkraft, en: largest bolt force}
    points: 1
  A_head:
    part: f
    formula: ring_area(d_w, d_h + 2*chamfer)
    unit: mm^2
    symbol: A_p
    aliases: [A_p_min]
    label: {de: Auflagefläche des Kopfes, en: area under the head}
    points: 0.5
    mistakes:
      - formula: ring_area(d_w, d_h)
        says:
          de: Auf der Fase liegt der Kopf nicht auf.
          en: The head does not bear on the chamfer.
  p_head:
    part: f
    formula: F_S/A_head
    unit: MPa
    symbol: p_B
    aliases: [p_max, p_K, p_vorh]
    label: {de: Pressung unter dem Kopf, en: pressure under the head}
    points: 0.5
  p_allow:
    part: f
    formula: p_G/j_P
    unit: MPa
    symbol: p_zul
    label: {de: zulässige Pressung, en: permissible bearing pressure}
  pressure_ok:
    part: f
    formula: p_head < p_allow
    label: {de: Ist die Pressung zulässig?, en: Is the pressure permissible?}
    points: 0.5
  lead:
    part: g
    formula: thread_lead_angle(P, d_2)
    unit: °
    symbol: varphi
    label: {de: Steigungswinkel, en: lead angle}
  rho:
    part: g
    formula: thread_friction_angle(mu_G, beta)
    unit: °
    symbol: rho_G
    aliases: ["rho'"]
    label: {de: Gewindereibungswinkel, en: friction angle of the thread}
    points: 0.5
    mistakes:
      - formula: thread_friction_angle(mu_G, 2*beta)
        says:
          de: Eine Flanke ist nur um den halben Flankenwinkel geneigt.
          en: A flank leans by only half the flank angle.
  r_K:
    part: g
    formula: head_friction_radius(d_w, d_h + 2*chamfer)
    unit: mm
    aliases: [r_m, r_A]
    label: {de: Reibradius unter dem Kopf, en: friction radius under the head}
  M_G:
    part: g
    formula: thread_torque(F_Mmax, d_2, lead, rho)
    unit: Nm
    aliases: [M_Gew, T_G]
    label: {de: Gewindemoment, en: thread torque}
    points: 1
  M_K:
    part: g
    formula: head_friction_torque(F_Mmax, mu_K, r_K)
    unit: Nm
    aliases: [M_RA, T_K]
    label: {de: Kopfreibmoment, en: friction torque under the head}
  M_A:
    part: g
    formula: M_G + M_K
    unit: Nm
    aliases: [M_A_max, M_ges, T_A]
    label: {de: Anziehdrehmoment, en: tightening torque}
    points: 1
  sigma_a:
    part: h
    formula: bolt_stress_amplitude(n_load*Phi, F_A, "0 N", circle_area((d_2 + d_3)/2))
    unit: MPa
    label: {de: Spannungsamplitude, en: stress amplitude}
    mistakes:
      - formula: 2*sigma_a
        says:
          de: Die Amplitude ist die halbe Schwingbreite.
          en: The amplitude is half the range.
  sigma_ASV:
    part: h
    formula: bolt_endurance_limit(d)
    unit: MPa
    aliases: [sigma_A]
    label: {de: Dauerhaltbarkeit, en: endurance limit}
  S_D:
    part: h
    formula: sigma_ASV/sigma_a
    label: {de: Sicherheit gegen Dauerbruch, en: safety against fatigue}
