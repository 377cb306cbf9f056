topic: bolted joints
title: {de: Vorspannung der Schrauben eines Deckels, en: Preload of the bolts on a cover}
text:
  de: >-
    Ein runder Deckel verschließt eine Rohrleitung. Der ruhende Druck wirkt auf seine ganze Fläche,
    und auch dann muss der Deckel noch auf die Dichtung pressen. Die Schrauben tragen zu gleichen
    Teilen; Setzen bleibt unberücksichtigt. Welche Vorspannkraft braucht jede Schraube?
  en: >-
    A round cover closes a pipe. The constant pressure acts on its whole area, and even then the
    cover must press on the seal. The bolts share the load equally, and embedding is left out of
    account. What preload does each bolt need?
given:
  D:
    value: 250 mm
    label: {de: Durchmesser des Deckels, en: diameter of the cover}
    from: 200 mm
    to: 300 mm
    step: 10 mm
  z: {value: 5, label: {de: Zahl der Schrauben, en: number of bolts}, one_of: [5, 6, 8]}
  p:
    value: 1.5 MPa
    label: {de: Innendruck, en: internal pressure}
    from: 1.0 MPa
    to: 2.0 MPa
    step: 0.1 MPa
  F_clamp_tot:
    value: 11000 N
    symbol: F_K_ges
    label: {de: Restklemmkraft aller Schrauben, en: residual clamp force of all bolts}
    from: 9000 N
    to: 15000 N
    step: 1000 N
  delta_S: {value: 5.65e-6 mm/N, label: {de: Nachgiebigkeit einer Schraube, en: compliance of one bolt}}
  delta_P:
    value: 1.95e-6 mm/N
    label: {de: Nachgiebigkeit der Platten, en: compliance of the plates}
    one_of: [1.45e-6 mm/N, 1.7e-6 mm/N, 1.95e-6 mm/N, 2.2e-6 mm/N]
  n_load: {value: 1, symbol: n, label: {de: Krafteinleitungsfaktor, en: load introduction factor}}
steps:
  F:
    formula: p*circle_area(D)
    unit: N
    aliases: [F_ges, F_D]
    label: {de: Kraft auf den Deckel, en: force on the cover}
    points: 0.5
  F_A:
    formula: F/z
    unit: N
    aliases: [F_B]
    label: {de: Betriebskraft je Schraube, en: working load per bolt}
    points: 0.5
  F_clamp:
    formula: F_clamp_tot/z
    unit: N
    symbol: F_K
    aliases: [F_Kl, F_KR, F_Kerf]
    label: {de: Restklemmkraft je Schraube, en: residual clamp force per bolt}
    points: 0.5
  Phi:
    formula: n_load*bolt_load_factor(delta_S, delta_P)
    aliases: [Phi_n, phi]
    label: {de: Kraftverhältnis, en: load factor}
    points: 1
    mistakes:
      - formula: n_load*bolt_load_factor(delta_P, delta_S)
        says:
          de: Im Zähler des Kraftverhältnisses steht die Nachgiebigkeit der Platten.
          en: The numerator of the load factor is the compliance of the plates.
  F_S_max:
    formula: F_A + F_clamp
    unit: N
    aliases: [F_S]
    label: {de: größte Schraubenkraft, en: largest bolt force}
  F_SA:
    formula: Phi*F_A
    unit: N
    aliases: [F_BS]
    label: {de: Schraubenzusatzkraft, en: additional bolt force}
  F_V:
    formula: required_preload(F_clamp, Phi, F_A)
    also: [F_S_max - F_SA]
    unit: N
    aliases: [F_V_erf, F_V_min, F_M]
    label: {de: Vorspannkraft je Schraube, en: preload per bolt}
    points: 1.5
    mistakes:
      - formula: Phi*F_A + F_clamp
        says:
          de: Die Platten werden um (1 − Φ)·F_A entlastet; Φ·F_A ist die Zusatzkraft der Schraube.
          en: The plates are relieved by (1 − Φ)·F_A; Φ·F_A is the additional force in the bolt.
      - formula: required_preload(F_clamp_tot, Phi, F_A)
        says:
          de: Auch die Restklemmkraft verteilt sich auf alle Schrauben.
          en: All the bolts share the residual clamp force too.
      - formula: F_A + F_clamp
        says:
          de: Das ist die Schraubenkraft im Betrieb; die Vorspannkraft ist um Φ·F_A kleiner.
          en: That is the bolt force in service; the preload is smaller by Φ·F_A.
