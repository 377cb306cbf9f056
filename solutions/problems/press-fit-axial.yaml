topic: shaft-hub joints
title: {de: Axialkraft eines Pressverbands, en: Axial force of a press fit}
text:
  de: >-
    In einem zylindrischen Pressverband herrscht ein bekannter Fugendruck. Er überträgt nur eine
    Axialkraft.
  en: A cylindrical press fit has a known joint pressure. It carries only an axial force.
given:
  p:
    value: 90 N/mm^2
    label: {de: Fugendruck, en: joint pressure}
    from: 60 N/mm^2
    to: 105 N/mm^2
    step: 5 N/mm^2
  p_shaft:
    value: 120 N/mm^2
    symbol: p_zul_I
    label: {de: zulässiger Druck der Welle, en: permissible pressure of the shaft}
  p_hub:
    value: 150 N/mm^2
    symbol: p_zul_A
    label: {de: zulässiger Druck der Nabe, en: permissible pressure of the hub}
  d:
    value: 15.5 mm
    label: {de: Fugendurchmesser, en: joint diameter}
    one_of: [15.5 mm, 18 mm, 20 mm, 22 mm, 25 mm, 30 mm]
  l:
    value: 10 mm
    label: {de: Fugenlänge, en: joint length}
    from: 10 mm
    to: 24 mm
    step: 2 mm
  mu:
    value: 0.075
    label: {de: Haftbeiwert, en: static friction coefficient}
    one_of: [0.075, 0.08, 0.1, 0.12]
  S_R: {value: 2, label: {de: Sollsicherheit gegen Rutschen, en: required safety against slipping}}
parts:
  a: {de: Welche Sicherheit haben die Teile gegen zu hohen Druck?, en: What safety has each part against too high a pressure?}
  b: {de: Welche Axialkraft darf der Verband übertragen?, en: What axial force may the fit carry?}
  c: {de: Wie lassen sich die Teile fügen?, en: How can the parts be joined?}
steps:
  S_shaft:
    part: a
    formula: p_shaft/p
    symbol: S_I
    aliases: [S_W, S_Welle]
    label: {de: Sicherheit der Welle, en: safety of the shaft}
    points: 1
    mistakes:
      - formula: p/p_shaft
        says: &inverted
          de: Eine Sicherheit ist das Zulässige geteilt durch das Vorhandene.
          en: A safety factor is what is permitted divided by what is there.
  S_hub:
    part: a
    formula: p_hub/p
    symbol: S_A
    aliases: [S_N, S_Nabe]
    label: {de: Sicherheit der Nabe, en: safety of the hub}
    points: 1
    mistakes:
      - {formula: p/p_hub, says: *inverted}
  A_joint:
    part: b
    formula: joint_area(d, l)
    unit: mm^2
    symbol: A_F
    aliases: [A]
    label: {de: Fugenfläche, en: area of the joint}
    points: 1
    mistakes:
      - formula: circle_area(d)
        says:
          de: Der Druck wirkt auf die Mantelfläche, nicht auf den Querschnitt.
          en: The pressure acts on the cylinder's surface, not on its cross-section.
      - formula: d*l
        says:
          de: Die Reibung wirkt am ganzen Umfang; die projizierte Fläche ist zu klein.
          en: Friction acts all round; the projected area is too small.
  F_ax:
    part: b
    formula: joint_slip_force(p, A_joint, mu)/S_R
    unit: N
    aliases: [F_a, F_ax_zul, F_ax_max]
    label: {de: zulässige Axialkraft, en: permissible axial force}
    points: 1
    mistakes:
      - formula: joint_slip_force(p, A_joint, mu)
        says:
          de: Bei dieser Kraft rutscht der Verband schon; es fehlt die Sicherheit.
          en: At this force the fit already slips; the safety factor is missing.
  joining:
    part: c
    text: {de: Nennen Sie zwei Verfahren., en: Name two methods.}
    label: {de: Fügeverfahren, en: methods of joining}
    count: 2
    items:
      - text: [{de: Nabe erwärmen, en: heating the hub}, {de: Schrumpfpressverband, en: shrink fit}, {de: Schrumpfen, en: shrinking}]
      - text: [{de: Welle abkühlen, en: cooling the shaft}, {de: Dehnpressverband, en: expansion fit}]
      - text: [{de: Schrumpfdehnpressverband, en: heating and cooling together}]
      - text: [{de: Ölpressverband, en: oil injection}, {de: Druckölverband, en: hydraulic fit}]
      - text: [{de: Einpressen, en: pressing in}, {de: Längspressverband, en: force fit}]
    points: 0
