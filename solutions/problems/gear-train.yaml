topic: gears
title: {de: Zweistufiges Getriebe, en: Two-stage gear train}
text:
  de: >-
    Rad 1 auf der Antriebswelle treibt Rad 2 auf der Zwischenwelle. Auf ihr sitzt auch Rad 3, das
    Rad 4 auf der Abtriebswelle treibt. Bestimmen Sie die Abtriebsdrehzahl. Der Drehsinn ist nicht
    gefragt.
  en: >-
    Wheel 1 on the input shaft drives wheel 2 on the intermediate shaft. That shaft also carries
    wheel 3, which drives wheel 4 on the output shaft. Find the output speed. The sense of rotation
    is not asked for.
figure: gear-train.svg
given:
  z_1:
    value: 10
    label: {de: Zähnezahl von Rad 1, en: teeth of wheel 1}
    from: 10
    to: 18
    step: 1
  z_2:
    value: 30
    label: {de: Zähnezahl von Rad 2, en: teeth of wheel 2}
    from: 30
    to: 48
    step: 3
  z_3:
    value: 15
    label: {de: Zähnezahl von Rad 3, en: teeth of wheel 3}
    from: 13
    to: 17
    step: 1
  z_4:
    value: 20
    label: {de: Zähnezahl von Rad 4, en: teeth of wheel 4}
    from: 20
    to: 28
    step: 2
  n_1:
    value: 100 1/min
    label: {de: Antriebsdrehzahl, en: input speed}
    from: 100 1/min
    to: 1500 1/min
    step: 100 1/min
require:
  - abs(n_3*(z_2/z_1 + z_4/z_3)/n_1 - 1) > 5%
steps:
  i_1:
    formula: gear_ratio(z_1, z_2)
    either_sign: true
    aliases: [i_12]
    label: {de: Übersetzung der ersten Stufe, en: ratio of the first stage}
    points: 0.5
    mistakes:
      - formula: z_1/z_2
        says:
          de: Die Übersetzung ist die Zähnezahl des getriebenen Rades durch die des treibenden.
          en: The ratio is the driven wheel's teeth over the driving wheel's.
  n_2:
    formula: output_speed(n_1, i_1)
    unit: 1/min
    either_sign: true
    aliases: [n_zw]
    label: {de: Drehzahl der Zwischenwelle, en: speed of the intermediate shaft}
  n_3:
    formula: output_speed(n_2, gear_ratio(z_3, z_4))
    also: ['output_speed(n_1, gear_ratio(z_1, z_2)*gear_ratio(z_3, z_4))']
    unit: 1/min
    either_sign: true
    aliases: [n_ab, n_4, n_aus]
    label: {de: Abtriebsdrehzahl, en: output speed}
    points: 1
    mistakes:
      - formula: n_1*(z_2/z_1)*(z_4/z_3)
        says:
          de: 'Beide Übersetzungen sind verkehrt herum: Das größere Rad dreht langsamer.'
          en: 'Both ratios are upside down: the larger wheel turns more slowly.'
      - formula: n_1*z_1/z_4
        says:
          de: Die Räder 2 und 3 sind keine Zwischenräder; ihre Zähnezahlen kürzen sich nicht.
          en: Wheels 2 and 3 are not idlers; their teeth do not cancel.
      - formula: n_1/(z_2/z_1 + z_4/z_3)
        says:
          de: Die Übersetzungen der Stufen werden multipliziert, nicht addiert.
          en: The ratios of the stages multiply; they do not add up.
