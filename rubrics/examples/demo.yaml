title: Maschinenelemente I, Probeklausur
language: de
cover:
  duration: 60 min
  aids: Taschenrechner, Formelsammlung
grades: german
reports:
  second_look: Wenden Sie sich bei der Klausureinsicht an die Aufsicht.

tasks:
  - id: beam
    title: Kragträger
    text: >-
      Ein einseitig eingespannter Rundstab trägt am freien Ende die Querkraft $F$.
      Führen Sie den Festigkeitsnachweis an der Einspannung.
    figure: demo-beam.svg
    given:
      F: {from: 1500 N, to: 2600 N, step: 100 N, label: Querkraft}
      l: {value: 0.25 m, label: Länge}
      d: {value: 30 mm, label: Durchmesser}
      R_e: {value: 355 MPa, label: Streckgrenze}
      S_erf: {value: 1.5, label: erforderliche Sicherheit}
    steps:
      M_b: {label: Biegemoment, formula: F*l, unit: Nm, points: 1, fallback: 720 Nm}
      W_b:
        label: Widerstandsmoment
        formula: circle_bending_modulus(d)
        unit: mm^3
        points: 1
        mistakes:
          - formula: circle_torsion_modulus(d)
            says: Das ist das polare Widerstandsmoment. Für Biegung gilt das axiale.
            points: 0.5
      sigma_b: {label: Biegespannung, formula: M_b/W_b, unit: MPa, points: 2}
      S: {label: Sicherheit gegen Fließen, formula: R_e/sigma_b, points: 1}
      holds: {label: 'Ist der Nachweis erbracht?', formula: S >= S_erf, points: 1}

  - id: shaft
    title: Antriebswelle mit Passfeder
    text: >-
      Eine Vollwelle überträgt die Leistung $P$ bei der Drehzahl $n$ über eine Passfeder
      auf eine Riemenscheibe.
    given:
      P: {one_of: [7.5 kW, 11 kW, 15 kW], label: Leistung}
      n: {value: 960 1/min, label: Drehzahl}
      d: {value: 35 mm, label: Wellendurchmesser}
      h_tr: {value: 3 mm, label: tragende Höhe}
      l_tr: {value: 40 mm, label: tragende Länge}
    steps:
      T:
        label: Drehmoment
        formula: P/(2*pi*n)
        unit: Nm
        points: 1
        mistakes:
          - formula: P/n
            says: Die Winkelgeschwindigkeit ist 2π·n, nicht n.
      W_t: {formula: circle_torsion_modulus(d), unit: mm^3}
      tau_t: {label: Torsionsspannung, formula: T/W_t, unit: MPa, points: 2}
      F_u: {label: Umfangskraft an der Passfeder, formula: 2*T/d, unit: N, points: 1}
      p: {label: Flächenpressung in der Nabe, formula: F_u/(h_tr*l_tr), unit: MPa, points: 2}

  - id: bearing
    title: Lebensdauer eines Rillenkugellagers
    text: Das Loslager der Welle aus Aufgabe 2 trägt nur die Radialkraft $F_r$.
    given:
      C: {value: 25.5 kN, label: dynamische Tragzahl}
      F_r: {from: 2 kN, to: 3.2 kN, step: 0.2 kN, label: Radialkraft}
      L_erf: {value: 15000 h, label: geforderte Lebensdauer}
    steps:
      L_10: {formula: 10^6*(C/F_r)^3}
      L_10h:
        label: Nominelle Lebensdauer in Stunden
        formula: L_10/shaft.n
        unit: h
        points: 3
        mistakes:
          - formula: 10^6*(C/F_r)^(10/3)/shaft.n
            says: Der Exponent 10/3 gilt für Rollenlager. Kugellager haben den Exponenten 3.
            points: 1
      lasts: {label: 'Reicht die Lebensdauer?', formula: L_10h >= L_erf, points: 1}

  - id: short
    title: Kurzfragen
    steps:
      d_pin:
        text: >-
          Ein Bolzen muss mindestens 13,2 mm dick sein.
          Wählen Sie den kleinsten passenden Durchmesser aus 10, 12, 16 und 20 mm.
        symbol: d
        unit: mm
        candidates: [10, 12, 16, 20]
        rule: d_pin >= "13.2 mm"
        accept: first
        points: 1
      fit:
        text: Welche Welle ergibt in einer Bohrung H7 eine Übermaßpassung?
        options: [f6, g6, h6, s6]
        answer: s6
        points: 2
        reason:
          - [Toleranzfeld über der Nulllinie, Buchstabe nach h, Welle größer als Bohrung]
      axial:
        text: Welche Lager können große Axialkräfte aufnehmen?
        options: [Kegelrollenlager, Nadellager, Schrägkugellager]
        answer: [Kegelrollenlager, Schrägkugellager]
        points: 1
      couplings:
        text: Was leisten diese Kupplungen?
        columns: [gleicht Versatz aus, ist schaltbar, begrenzt das Moment]
        rows:
          Bogenzahnkupplung: gleicht Versatz aus
          Lamellenkupplung: [ist schaltbar, begrenzt das Moment]
          Brechbolzenkupplung: begrenzt das Moment
        points: 1.5
      seals:
        text: Ordnen Sie jeder Dichtstelle die passende Dichtung zu.
        match:
          ruhender Deckel: O-Ring
          drehende Welle, Öl: Radialwellendichtring
          langsame Welle, Fett: Filzring
        points: 1.5
      thread:
        text: Wie lautet die Bezeichnung eines metrischen Regelgewindes mit 12 mm Nenndurchmesser?
        designation: M12
        points: 1
      spring:
        text: Zwei Federn mit den Federraten $a$ und $b$ liegen in Reihe. Wie groß ist die Gesamtrate?
        label: $c$ =
        expression: a*b/(a+b)
        points: 1
      joints:
        text: Nennen Sie zwei formschlüssige Welle-Nabe-Verbindungen.
        items: [Passfeder, [Keilwelle, Keilwellenprofil], Zahnwelle, [Polygonprofil, Polygonwelle]]
        count: 2
        wrong: [Pressverband]
        points: 1
      moment:
        text: >-
          Skizzieren Sie den Biegemomentenverlauf eines Trägers auf zwei Stützen,
          den dazwischen eine Einzelkraft belastet.
        room: 40 mm
        checklist: [null an beiden Lagern, linear, Spitze unter der Kraft]
        points: 1.5
