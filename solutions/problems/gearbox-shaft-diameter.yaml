topic: shafts
title: {de: Abtriebswelle eines Getriebes, en: Output shaft of a gearbox}
text:
  de: >-
    Ein verlustfreies Getriebe übersetzt ins Langsame. Antriebs- und Abtriebswelle sind Vollwellen
    aus demselben Werkstoff und sollen dieselbe Sicherheit haben. Es zählt nur die Torsion.
  en: >-
    A gearbox without losses reduces the speed. Its input and output shafts are solid, of one
    material, and are to have the same safety factor. Only torsion counts.
given:
  ratio:
    value: 8
    symbol: i
    label: {de: Gesamtübersetzung, en: overall ratio}
    one_of: [4, 5, 6.3, 8, 10, 12.5, 16]
  d_in:
    value: 20 mm
    symbol: d_1
    label: {de: Durchmesser der Antriebswelle, en: diameter of the input shaft}
    from: 16 mm
    to: 32 mm
    step: 2 mm
steps:
  W_ratio:
    formula: ratio
    symbol: k_W
    label:
      de: Verhältnis der Torsionswiderstandsmomente, Abtrieb zu Antrieb
      en: ratio of the torsional section moduli, output to input
    points: 0.5
  d_ratio:
    formula: cbrt(W_ratio)
    symbol: k_d
    label: {de: 'Verhältnis der Durchmesser, Abtrieb zu Antrieb', en: 'ratio of the diameters, output to input'}
    points: 0.5
  d_out:
    formula: d_ratio*d_in
    unit: mm
    symbol: d_2
    aliases: [d_ab]
    label: {de: Durchmesser der Abtriebswelle, en: diameter of the output shaft}
    points: 1
    mistakes:
      - formula: ratio*d_in
        says:
          de: Mit dem Drehmoment wächst das Widerstandsmoment, also d³ und nicht d.
          en: It is the section modulus that grows with the torque, so d³ and not d.
      - formula: sqrt(ratio)*d_in
        says:
          de: Für die Torsion zählt das Widerstandsmoment (d³), nicht die Fläche (d²).
          en: Torsion depends on the section modulus (d³), not on the area (d²).
      - formula: d_in/cbrt(ratio)
        says:
          de: Die langsame Welle trägt das größere Drehmoment und muss die dickere sein.
          en: The slow shaft carries the larger torque and has to be the thicker one.
