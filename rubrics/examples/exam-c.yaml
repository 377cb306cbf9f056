# A whole exam: short questions of every kind first, then five calculations from the library.
title: Maschinenelemente, Klausur C
language: de
cover:
  duration: 120 min
  aids: [Taschenrechner, Formelsammlung]
grades: german

tasks:
  - id: joints
    title: Fragen zu Verbindungen
    steps:
      joint_diagrams:
        text: >-
          Zeichnen Sie die Verspannungsschaubilder einer Starrschraube und einer Dehnschraube bei
          gleicher Vorspannkraft und gleichem Flansch. Beschriften Sie Achsen und Kennlinien.
        room: 60 mm
        points: 2
        checklist:
          - Achsen zeigen Kraft und Längenänderung
          - Kennlinien sind benannt
          - Kennlinie der Dehnschraube ist flacher
          - Vorspannkraft und Flanschkennlinie sind gleich
      shaft_tolerance:
        text: Die Nabe hat die Toleranz H7. Mit welcher Toleranz der Welle entsteht ein Pressverband?
        options:
          - f6
          - {text: S7, says: Großbuchstaben stehen für Bohrungen.}
          - r6
          - g4
          - {text: T8, says: Großbuchstaben stehen für Bohrungen.}
        answer: r6
        points: 1
        reason:
          - [Kleinbuchstabe für die Welle, Kleinbuchstabe]
          - [Buchstabe nach h, Toleranzfeld über der Nulllinie, Übermaß]
      fit_stresses:
        text: >-
          Skizzieren Sie Radial- und Tangentialspannung in einem Pressverband mit Vollwelle, und
          markieren Sie die höchstbeanspruchte Stelle.
        room: 60 mm
        points: 2
        checklist:
          - in der Welle sind beide Spannungen gleich −p
          - in der Nabe geht die Radialspannung von −p auf null
          - in der Nabe ist die Tangentialspannung ein Zug und innen am größten
          - höchstbeansprucht ist der Innenrand der Nabe
      positive_joints:
        text: Nennen Sie zwei formschlüssige Verbindungen.
        count: 2
        points: 0.5
        items:
          - [Niet, Nieten, Nietverbindung]
          - [Bolzen, Bolzenverbindung]
          - [Passfeder, Passfederverbindung]
          - [Stift, Stifte, Stiftverbindung]
          - [Keilwelle, Keilwellenverbindung, Zahnwelle]
          - [Polygonwelle, Polygonverbindung]
          - Sicherungsring
        wrong: [Pressverband, Schweißen, Löten, Kleben]
      bonded_joints:
        text: Nennen Sie zwei stoffschlüssige Verbindungen.
        count: 2
        points: 0.5
        items: [[Löten, Lötverbindung], [Kleben, Klebverbindung], [Schweißen, Schweißverbindung]]
        wrong: [Nieten, Schrauben, Pressverband]
      weld_area:
        text: Geben Sie die tragende Fläche beider Nähte mit den Zeichen der Abbildung an.
        figure: exam-c-weld.svg
        label: $A$ =
        expression: [2*a*h, 2*a*(h-2*a)]
        mistakes:
          - {formula: a*h, says: Es tragen zwei Nähte.}
        points: 0.5
      weld_stress:
        text: Geben Sie die Schubspannung in den Nähten als Formel an.
        label: $tau_s$ =
        expression: [F/(2*a*h), F/(2*a*(h-2*a)), F/A]
        points: 0.5

  - id: strength
    title: Fragen zu Festigkeit und Antrieb
    steps:
      loadings:
        text: Nennen Sie die vier Grundbeanspruchungen, jede mit der Formel ihrer Nennspannung.
        room: 40 mm
        points: 2
        checklist:
          - Zug oder Druck mit $sigma$ = $F/A$
          - Biegung mit $sigma_b$ = $M_b/W_b$
          - Schub oder Scherung mit $tau_s$ = $F/A$
          - Torsion mit $tau_t$ = $M_t/W_t$
      R_e:
        text: Lesen Sie aus dem Smith-Diagramm vier Kennwerte ab.
        figure: exam-c-smith.svg
        label: Streckgrenze
        answer: 400 MPa
        tolerance: 20 MPa
        points: 0.5
      R_m: {label: Zugfestigkeit, answer: 600 MPa, tolerance: 20 MPa, points: 0.5}
      sigma_W: {label: Wechselfestigkeit, answer: 200 MPa, tolerance: 20 MPa, points: 0.5}
      sigma_Sch: {label: Schwellfestigkeit (Oberspannung), answer: 300 MPa, tolerance: 20 MPa, points: 0.5}
      locating_bearing:
        text: Skizzieren Sie ein Rillenkugellager, das als Festlager eingebaut ist.
        room: 50 mm
        points: 1
        checklist: [Innenring beidseitig axial gehalten, Außenring beidseitig axial gehalten]
      tooth_proofs:
        text: Nennen Sie zwei Tragfähigkeitsnachweise für Zahnräder.
        count: 2
        points: 1
        items:
          - [Zahnfußfestigkeit, Zahnfußtragfähigkeit, Zahnfuß]
          - [Zahnflankenfestigkeit, Flankentragfähigkeit, Grübchentragfähigkeit, Zahnflanke]
          - [Fressen, Fresstragfähigkeit]

  - {id: springs, use: spring-network, vary: true}
  - {id: gears, use: gear-train, vary: true}
  - {id: bolt, use: bolt-vessel-flange, vary: true}
  - {id: clutch, use: multi-plate-clutch, vary: true}
  - {id: shaft, use: shaft-groove-fkm, vary: true}
