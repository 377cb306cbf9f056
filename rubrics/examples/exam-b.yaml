# A whole exam on a shaft with its joints, bearings and seals. Every sheet has the same values.
title: Maschinenelemente, Klausur B
language: de
cover:
  duration: 90 min
  aids: [Taschenrechner, Formelsammlung]
grades: {scale: german, pass: 45%}

tasks:
  - id: shaft
    use: shaft-reactions

  - id: sizing
    title: Schnittlasten der Welle
    text: Es geht weiter um die Welle aus Aufgabe 1.
    steps:
      free_body:
        text: Schneiden Sie die Welle frei.
        room: 45 mm
        points: 3
        checklist:
          - alle äußeren Kräfte und beide Drehmomente
          - Loslager mit einer Querkraft
          - Festlager mit Quer- und Axialkraft
      diagrams:
        text: Skizzieren Sie Normalkraft, Querkraft, Biegemoment und Torsionsmoment über der Welle.
        room: 90 mm
        points: 4
        checklist:
          - Normalkraft nur zwischen Rad und Festlager
          - Querkraft abschnittsweise konstant mit Sprüngen an den Kräften
          - Biegemoment abschnittsweise linear und an beiden Enden null
          - Torsionsmoment konstant vom Rad bis zum überkragenden Ende
      enough:
        text: Genügen diese Verläufe allein, um den kritischen Querschnitt zu finden?
        answer: no
        points: 1
      procedure:
        text: Nennen Sie drei weitere Schritte bis zum Festigkeitsnachweis.
        count: 3
        points: 3
        items:
          - [Mindestdurchmesser bestimmen, Mindestwellendurchmesser, Mindestdurchmesser]
          - [Welle gestalten, Welle grob gestalten, Grobgestaltung]
          - [Kerbstellen suchen, kritische Stellen, Kerben, Freistiche]
          - [örtliche Spannungen berechnen, lokale Spannungen, Vergleichsspannung]
          - [mit der Festigkeit vergleichen, Spannungen vergleichen]

  - id: spline
    use: spline-shaft
    steps:
      centring:
        points: 2
        reason:
          - [genauer Rundlauf, höhere Zentriergenauigkeit, genaue Zentrierung]
          - [radial spielfrei, spielfrei]
          - [weniger Verluste, geringere Verluste]
      profile: 1
      M_t: 1
      p_allow: 1
      k: 1
      L_min: 1
      L: 1
      designation: 1

  - id: fit
    use: press-fit-axial

  - id: joining
    title: Fügen eines Pressverbands
    steps:
      ways:
        text: Nennen Sie drei Verfahren, mit denen sich ein Pressverband fügen lässt.
        count: 3
        points: 3
        items:
          - [Nabe erwärmen, Schrumpfpressverband, Schrumpfen, Aufschrumpfen]
          - [Welle abkühlen, Dehnpressverband, Welle unterkühlen]
          - [Schrumpfdehnpressverband, Schrumpf-Dehn-Pressverband]
          - [Ölpressverband, Druckölverband, Drucköl]
          - [Längspressverband, axial einpressen, Einpressen]

  - id: bearing
    use: ball-bearing-life
    given: {F_a: 3500 N, F_r: 4200 N}  # the problem's own would give away results of task 1

  - id: choices
    title: Lagerung und Dichtungen
    steps:
      arrangement:
        text: >-
          Die Fest-Los-Lagerung soll durch eine angestellte Lagerung ersetzt werden. Wählen Sie eine,
          und nennen Sie als Begründung eine ihrer Eigenschaften.
        options: [O-Anordnung, X-Anordnung, schwimmende Lagerung]
        answer: [O-Anordnung, X-Anordnung]
        multiple: false
        points: 1
        reason:
          - [höhere Kippstabilität, kippsteif, große Stützbasis]
          - [kleine Stützbasis, innere Kräfte größer, einfachere Montage]
      substitute:
        text: Nennen Sie ein Lager, das das Rillenkugellager ersetzen könnte, und eine Folge des Tauschs.
        points: 1
        items:
          - {text: Rollenlager, synonyms: [Tonnenlager, Zylinderrollenlager, Pendelrollenlager]}
          - {text: höhere Tragzahl, synonyms: [andere Einbaumaße, Einbaumaße ändern sich, Absätze ändern]}
      seals:
        text: >-
          Wählen Sie zu Umfangsgeschwindigkeit und Schmierstoff die einfachste Dichtung, die genügt.
        options: [Wellendichtring, Filzring, O-Ring, keine davon]
        match:
          Welle mit 12 m/s, Öl: Wellendichtring
          Welle mit 3 m/s, Fett: Filzring
          Welle mit 15 m/s, Fett: Wellendichtring
          Welle mit 45 m/s, Öl: keine davon
          ruhender Gehäusedeckel: O-Ring
        points: 5
