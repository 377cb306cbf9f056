topic: springs
title: {de: Federschaltung, en: Network of springs}
text:
  de: >-
    Acht gleiche Federn tragen eine starre, parallel geführte Platte. Im einen Zweig (5) liegen
    hintereinander eine einzelne Feder (1), drei Federn nebeneinander (2) und zwei Federn
    nebeneinander (3). Der andere Zweig (4) besteht aus zwei Federn nebeneinander. Bestimmen Sie die
    Federraten der Gruppen und der ganzen Schaltung (6).
  en: >-
    Eight equal springs carry a rigid plate that is guided so that it cannot tilt. In one branch
    (5), a single spring (1), three springs side by side (2) and two springs side by side (3) follow
    each other. The other branch (4) is two springs side by side. Find the rates of the groups and
    of the whole network (6).
figure: spring-network.svg
given:
  R:
    value: 1 N/mm
    label: {de: Rate einer Feder, en: rate of one spring}
    from: 1 N/mm
    to: 200 N/mm
    step: 1 N/mm
steps:
  R_1:
    formula: R
    unit: N/mm
    aliases: [c_1]
    label: {de: Rate der Feder 1, en: rate of spring 1}
  R_2:
    formula: 3*R
    unit: N/mm
    aliases: [c_2]
    label: {de: Rate der Gruppe 2, en: rate of group 2}
    points: 0.5
    mistakes:
      - formula: R/3
        says:
          de: Federn nebeneinander machen denselben Weg; ihre Raten addieren sich.
          en: Springs side by side travel alike; their rates add up.
  R_3:
    formula: 2*R
    unit: N/mm
    aliases: [c_3]
    label: {de: Rate der Gruppe 3, en: rate of group 3}
    points: 0.5
    mistakes:
      - formula: R/2
        says:
          de: Federn nebeneinander machen denselben Weg; ihre Raten addieren sich.
          en: Springs side by side travel alike; their rates add up.
  R_4:
    formula: 2*R
    unit: N/mm
    aliases: [c_4]
    label: {de: Rate des Zweigs 4, en: rate of branch 4}
    points: 0.5
    mistakes:
      - formula: R/2
        says:
          de: Federn nebeneinander machen denselben Weg; ihre Raten addieren sich.
          en: Springs side by side travel alike; their rates add up.
  R_5:
    formula: series_rate_of_three(R_1, R_2, R_3)
    unit: N/mm
    aliases: [c_5]
    label: {de: Rate des Zweigs 5, en: rate of branch 5}
    points: 1
    mistakes:
      - formula: R_1 + R_2 + R_3
        says:
          de: Bei Federn hintereinander addieren sich die Kehrwerte der Raten.
          en: For springs in series, the reciprocals of the rates add up.
      - formula: (1/R_1 + 1/R_2 + 1/R_3)*"1 N/mm"^2
        says:
          de: Die Summe der Kehrwerte ist die Nachgiebigkeit; die Rate ist deren Kehrwert.
          en: The sum of the reciprocals is the compliance; the rate is its reciprocal.
  R_6:
    formula: parallel_rate(R_4, R_5)
    unit: N/mm
    aliases: [R_ges, c_ges, c_6]
    label: {de: Rate der ganzen Schaltung, en: rate of the whole network}
    points: 1
    mistakes:
      - formula: series_rate(R_4, R_5)
        says:
          de: Beide Zweige machen denselben Weg, sind also parallel geschaltet.
          en: Both branches travel alike, so they are in parallel.
  factor:
    formula: R_6/R
    symbol: k
    aliases: [Faktor]
    label: {de: Gesamtrate im Verhältnis zur Rate einer Feder, en: total rate over the rate of one spring}
    points: 0.5
