topic: shaft-hub joints
title: {de: Passfeder für ein größeres Drehmoment, en: Parallel key for a larger torque}
text:
  de: >-
    Eine Welle treibt ihre Nabe über eine rundstirnige Passfeder an (DIN 6885, Form A). Das
    Drehmoment soll steigen, die Flankenpressung aber gleich bleiben.
  en: >-
    A shaft drives its hub through a parallel key with round ends (DIN 6885, form A). The torque is
    to rise while the pressure on the flanks stays the same.
figure: joint-parallel-key.svg
given:
  d:
    value: 45 mm
    label: {de: Wellendurchmesser, en: diameter of the shaft}
    one_of: [45 mm, 46 mm, 48 mm, 50 mm]
  b: {value: 14 mm, label: {de: Breite der Passfeder, en: width of the key}}
  h: {value: 9 mm, label: {de: Höhe der Passfeder, en: height of the key}}
  l_key:
    value: 50 mm
    symbol: l
    label: {de: bisherige Länge der Passfeder, en: present length of the key}
    one_of: [40 mm, 45 mm, 50 mm, 56 mm, 63 mm]
  k:
    value: 2
    label: {de: Faktor des Drehmoments, en: new torque over the present one}
    one_of: [1.3, 1.4, 1.6, 1.75, 1.8, 2]
  hub_margin: {value: 5 mm, symbol: Delta_l, label: {de: Überstand der Nabe, en: length of the hub beyond the key}}
parts:
  a:
    de: >-
      Wie lang werden Passfeder und Nabe? Genormt sind 45, 50, 56, 63, 70, 80, 90, 100, 110 und
      125 mm. Eine Nabe über $2*d$ belastet die Passfeder ungleichmäßig.
    en: >-
      How long do key and hub become? The standard lengths are 45, 50, 56, 63, 70, 80, 90, 100, 110
      and 125 mm. A hub longer than $2*d$ loads the key unevenly.
  b:
    de: >-
      Stattdessen sollen mehrere Passfedern der bisherigen Länge tragen. Von zweien trägt jede drei
      Viertel, von dreien jede zwei Drittel dessen, was eine einzelne trägt.
    en: >-
      Several keys of the present length are to carry the torque instead. Of two keys each carries
      three quarters, and of three each two thirds, of what a single one carries.
steps:
  l_bear:
    part: a
    formula: key_bearing_length(l_key, b)
    unit: mm
    symbol: l_tr
    aliases: [l_t, "l'"]
    label: {de: bisherige tragende Länge, en: present load-bearing length}
    points: 1
    mistakes:
      - formula: l_key - 2*b
        says:
          de: Jede Rundung ist nur eine halbe Breite lang.
          en: Each round end is only half a width long.
  l_bear_new:
    part: a
    formula: k*l_bear
    unit: mm
    symbol: l_tr_neu
    aliases: [l_tr_erf]
    label: {de: erforderliche tragende Länge, en: load-bearing length needed}
  l_key_new:
    part: a
    formula: l_bear_new + b
    also: ["k*key_bearing_length(l_key, b) + b"]
    unit: mm
    symbol: l_erf
    aliases: [l_neu]
    label: {de: erforderliche Gesamtlänge, en: overall length needed}
    points: 1
    mistakes:
      - formula: k*l_key
        says:
          de: Die Rundungen tragen nicht; nur der gerade Teil wächst mit dem Drehmoment.
          en: The round ends carry nothing; only the straight part grows with the torque.
      - formula: l_bear_new
        says:
          de: Zur tragenden Länge kommen noch die beiden Rundungen.
          en: The two round ends come on top of the load-bearing length.
  l_key_std:
    part: a
    formula: standard_key_length(l_key_new)
    rule: l_key_std >= l_key_new
    accept: first
    unit: mm
    symbol: l_gew
    label: {de: kürzeste passende Normlänge, en: shortest standard length that will do}
    points: 1
  l_hub:
    part: a
    formula: l_key_std + hub_margin
    unit: mm
    symbol: l_N
    aliases: [l_Nabe]
    label: {de: Nabenlänge, en: length of the hub}
    points: 0.5
  hub_too_long:
    part: a
    formula: l_hub > 2*d
    label: {de: Ist die Nabe zu lang?, en: Is the hub too long?}
    points: 0.5
  capacity_2:
    part: b
    formula: key_capacity(2)
    symbol: k_2
    label: {de: Drehmomentfaktor mit zwei Passfedern, en: torque of two keys over that of one}
    points: 0.5
    mistakes:
      - formula: 2
        says:
          de: Wegen der Fertigungstoleranzen tragen zwei Passfedern nicht gleichmäßig.
          en: Manufacturing tolerances keep two keys from sharing the load evenly.
  two_keys_enough:
    part: b
    formula: capacity_2 >= k
    label: {de: Genügen zwei Passfedern?, en: Are two keys enough?}
    points: 0.5
  capacity_3:
    part: b
    formula: key_capacity(3)
    symbol: k_3
    label: {de: Drehmomentfaktor mit drei Passfedern, en: torque of three keys over that of one}
  keys_needed:
    part: b
    formula: keys_for_capacity(k)
    exact: true
    symbol: i
    aliases: [n, z]
    label: {de: nötige Zahl der Passfedern, en: number of keys needed}
    points: 1
