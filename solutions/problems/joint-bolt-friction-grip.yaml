topic: bolted joints
title: {de: Wandhaken mit Reibschluss, en: Wall hook held by friction}
text:
  de: >-
    Eine Schraube presst einen Haken gegen eine Wand. Die Reibung zwischen Haken und Wand muss die
    Last allein halten. Rechnen Sie mit den Nennwerten der Festigkeitsklasse $k_1$.$k_2$ und ohne die
    Torsion aus dem Anziehen.
  en: >-
    One bolt presses a hook against a wall. The friction between hook and wall alone has to hold the
    load. Use the nominal values of the property class $k_1$.$k_2$, and leave out the torsion from
    tightening.
figure: joint-bolt-friction-grip.svg
given:
  class_first:
    value: 8
    symbol: k_1
    label: {de: erste Zahl der Festigkeitsklasse, en: first figure of the property class}
    one_of: [4, 5, 6, 8]
  class_second: {value: 8, symbol: k_2, label: {de: zweite Zahl der Festigkeitsklasse, en: second figure of the property class}}
  A_S:
    value: 20.1 mm^2
    label: {de: Spannungsquerschnitt, en: stress area}
    one_of: [14.2 mm^2, 20.1 mm^2, 36.6 mm^2, 58.0 mm^2]
  utilisation:
    value: 0.5
    symbol: nu
    label: {de: genutzter Anteil der Streckgrenze, en: share of the yield strength that is used}
    one_of: [0.4, 0.5, 0.6, 0.7]
  mu:
    value: 0.3
    label: {de: Haftreibungszahl, en: static friction coefficient}
    one_of: [0.15, 0.2, 0.25, 0.3]
parts:
  a: {de: Welche Festigkeit hat die Schraube?, en: How strong is the bolt?}
  b: {de: Mit welcher Kraft klemmt sie den Haken?, en: With what force does it clamp the hook?}
  c: {de: Bei welcher Last beginnt der Haken zu rutschen?, en: At what load does the hook begin to slip?}
steps:
  R_m:
    part: a
    formula: bolt_nominal_tensile_strength(class_first)
    unit: MPa
    label: {de: Zugfestigkeit, en: tensile strength}
    points: 0.5
  R_e:
    part: a
    formula: bolt_nominal_yield_strength(R_m, class_second)
    also: ['class_first*class_second*"10 MPa"']
    unit: MPa
    aliases: [R_eL, R_eH, R_p, R_p02]
    label: {de: Streckgrenze, en: yield strength}
    points: 0.5
    mistakes:
      - formula: R_m
        says:
          de: Die zweite Zahl der Klasse gibt die Streckgrenze in Zehnteln der Zugfestigkeit an.
          en: The second figure of the class gives the yield strength in tenths of the tensile strength.
  F_clamp:
    part: b
    formula: utilisation*R_e*A_S
    unit: N
    symbol: F_K
    aliases: [F_Kl, F_V, F_N]
    label: {de: Klemmkraft, en: clamp force}
    points: 1
    mistakes:
      - formula: R_e*A_S
        says:
          de: Die Streckgrenze soll nur zum Teil genutzt werden.
          en: Only a share of the yield strength is to be used.
      - formula: utilisation*R_e*circle_area(thread_diameter(smallest_thread(A_S)))
        says:
          de: Im Gewinde trägt der Spannungsquerschnitt, nicht der Nennquerschnitt.
          en: In the thread it is the stress area that carries, not the nominal section.
  F_Q:
    part: c
    formula: friction_grip_force(F_clamp, mu, 1)
    unit: N
    aliases: [F_R, F_Q_max]
    label: {de: größte Querkraft, en: largest transverse force}
    points: 1
    mistakes:
      - formula: friction_grip_force(F_clamp, mu, 2)
        says:
          de: Nur eine Fuge trägt, die zwischen Haken und Wand.
          en: Only one face carries the load, that between hook and wall.
