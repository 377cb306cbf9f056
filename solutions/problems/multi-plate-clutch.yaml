topic: clutches
title: {de: Lamellenkupplung, en: Multi-plate clutch}
text:
  de: >-
    Eine Lamellenkupplung wird von gleichen, parallel wirkenden Federn geschlossen. Sie soll eine
    Maschine in der Rutschzeit aus dem Stillstand auf die Drehzahl des Antriebs bringen.
    Antriebsdrehzahl, Lastmoment und Kupplungsmoment bleiben dabei konstant. Als Reibradius gilt das
    Mittel aus Innen- und Außenradius.
  en: >-
    Equal springs that act in parallel close a multi-plate clutch. Within the slipping time it has
    to bring a machine from rest to the speed of the drive. That speed, the load torque and the
    clutch torque stay constant meanwhile. Take the mean of the inner and the outer radius as the
    friction radius.
given:
  J:
    value: 40 kg*m^2
    label: {de: Massenträgheitsmoment der Maschine, en: machine's moment of inertia}
    from: 30 kg*m^2
    to: 50 kg*m^2
    step: 5 kg*m^2
  speed:
    value: 240 1/min
    symbol: n
    label: {de: Antriebsdrehzahl, en: speed of the drive}
    from: 200 1/min
    to: 300 1/min
    step: 20 1/min
  t_slip:
    value: 2 s
    symbol: t_R
    label: {de: Rutschzeit, en: slipping time}
    one_of: [1.5 s, 2 s, 2.5 s]
  T_L:
    value: 400 Nm
    label: {de: Lastmoment, en: load torque}
    from: 300 Nm
    to: 500 Nm
    step: 50 Nm
  r_i:
    value: 100 mm
    label: {de: Innenradius der Beläge, en: inner radius of the linings}
    one_of: [90 mm, 100 mm, 110 mm]
  r_a:
    value: 150 mm
    label: {de: Außenradius der Beläge, en: outer radius of the linings}
    one_of: [140 mm, 150 mm, 160 mm]
  mu_slide:
    value: 0.1
    symbol: mu
    label: {de: Gleitreibungszahl, en: sliding friction coefficient}
  mu_static:
    value: 0.2
    symbol: mu_0
    label: {de: Haftreibungszahl, en: static friction coefficient}
  n_faces:
    value: 8
    symbol: z
    label: {de: Zahl der Reibflächen, en: number of friction faces}
    one_of: [6, 8, 10]
  n_springs:
    value: 6
    symbol: z_F
    label: {de: Zahl der Federn, en: number of springs}
    one_of: [6, 8]
  R:
    value: 160 N/mm
    label: {de: Rate einer Feder, en: rate of one spring}
    from: 140 N/mm
    to: 200 N/mm
    step: 20 N/mm
  m:
    value: 5 kg
    label: {de: erwärmte Masse, en: mass that takes up the heat}
    one_of: [4 kg, 5 kg, 6 kg]
  c:
    value: 467 J/(kg*K)
    label: {de: spezifische Wärmekapazität, en: specific heat capacity}
  alpha:
    value: 27 W/(m^2*K)
    label: {de: Wärmeübergangszahl, en: heat transfer coefficient}
  A_K:
    value: 0.15 m^2
    label: {de: Kühlfläche, en: cooling surface}
    one_of: [0.12 m^2, 0.15 m^2, 0.18 m^2]
  theta_max:
    value: 150 °C
    symbol: ϑ_zul
    label: {de: zulässige Temperatur, en: permissible temperature}
  theta_0:
    value: 20 °C
    symbol: ϑ_U
    label: {de: Umgebungstemperatur, en: ambient temperature}
parts:
  a:
    de: Welche Kraft müssen die Federn zusammen aufbringen, und wie weit ist jede dafür zusammengedrückt?
    en: What force do the springs have to give together, and how far is each compressed for it?
  b:
    de: Bei welchem Lastmoment rutscht die geschlossene Kupplung durch?
    en: At what load torque does the closed clutch begin to slip?
  c:
    de: Wie viel Energie wird bei einer Schaltung zu Wärme?
    en: How much energy turns into heat in one engagement?
  d:
    de: Um wie viel erwärmt eine Schaltung die Kupplung, wenn dabei keine Wärme abfließt?
    en: By how much does one engagement warm the clutch if no heat escapes meanwhile?
  e:
    de: Wie viel Zeit muss im Dauerbetrieb mindestens zwischen zwei Schaltungen liegen?
    en: In continuous operation, what is the least time between two engagements?
steps:
  omega:
    part: a
    formula: angular_velocity(speed)
    unit: 1/s
    label: {de: Winkelgeschwindigkeit, en: angular velocity}
  T_B:
    part: a
    formula: accelerating_torque(J, omega, t_slip)
    unit: Nm
    aliases: [M_B, T_a, M_a]
    label: {de: Beschleunigungsmoment, en: accelerating torque}
    points: 1
    mistakes:
      - formula: J*speed/t_slip
        says:
          de: Einzusetzen ist die Winkelgeschwindigkeit 2·π·n, nicht die Drehzahl.
          en: This takes the angular velocity 2·π·n, not the speed.
  T_K:
    part: a
    formula: T_B + T_L
    unit: Nm
    aliases: [M_K, T_R, M_R, T_S, T_ges]
    label: {de: Kupplungsmoment beim Rutschen, en: torque of the slipping clutch}
    points: 1
  R_m:
    part: a
    formula: worn_friction_radius(r_i, r_a)
    unit: mm
    aliases: [r_m, r_R]
    label: {de: Reibradius, en: friction radius}
  F_N:
    part: a
    formula: clutch_normal_force(T_K, mu_slide, n_faces, R_m)
    unit: N
    aliases: [F_ges, F_ax, F_a, F_n]
    label: {de: gesamte Federkraft, en: total spring force}
    points: 2
    mistakes:
      - formula: clutch_normal_force(T_K, mu_static, n_faces, R_m)
        says:
          de: Solange die Kupplung rutscht, gilt die Gleitreibung.
          en: Sliding friction applies as long as the clutch slips.
  F_spring:
    part: a
    formula: F_N/n_springs
    unit: N
    symbol: F_F
    aliases: [F_Feder]
    label: {de: Kraft einer Feder, en: force of one spring}
  x_spring:
    part: a
    formula: spring_travel(F_spring, R)
    unit: mm
    symbol: s
    aliases: [x, s_F, f, x_Feder]
    label: {de: Federweg, en: spring travel}
    points: 1
    mistakes:
      - formula: spring_travel(F_N, R)
        says:
          de: Die Federn teilen sich die Kraft; jede trägt nur ihren Anteil.
          en: The springs share the force; each carries only its part.
  T_limit:
    part: b
    formula: clutch_torque(F_N, mu_static, n_faces, R_m)
    unit: Nm
    symbol: T_max
    aliases: [T_Grenz, M_max, T_H, T_ü]
    label: {de: größtes übertragbares Moment, en: largest torque that it holds}
    points: 1
  W_loss:
    part: c
    formula: clutch_friction_work(J, omega, T_K, T_L)
    also: [T_K*omega*t_slip/2]
    unit: J
    symbol: W_R
    aliases: [W_V, Q, Q_R, E_V, W_Verlust]
    label: {de: Reibarbeit einer Schaltung, en: friction work of one engagement}
    points: 2
    mistakes:
      - formula: J*omega^2/2
        says:
          de: Das gilt nur ohne Last. Das Lastmoment verlängert das Rutschen und erhöht die Reibarbeit.
          en: That holds only without a load. The load torque prolongs the slipping and adds to the work.
  d_theta:
    part: d
    formula: clutch_warming(W_loss, m, c)
    unit: ΔK
    symbol: Δϑ
    aliases: [Delta_T, Delta_theta]
    label: {de: Temperaturanstieg, en: temperature rise}
    points: 1
  t_interval:
    part: e
    formula: clutch_interval(W_loss, alpha, A_K, theta_max - theta_0)
    unit: s
    symbol: t_min
    aliases: [t_S, t_Schalt, Delta_t]
    label: {de: kürzester Schaltabstand, en: shortest interval}
    points: 1
