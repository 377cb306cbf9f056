# A whole exam: three calculations from the library, short questions, a tick table and sketches.
title: Maschinenelemente, Klausur A
language: de
cover:
  duration: 150 min
  aids: [nicht programmierbarer Taschenrechner, ein Taschenbuch des Maschinenbaus, Vorlesungsskript]
  notes:
    - Lassen Sie die Blätter geheftet.
    - Bleistift ist nur für Skizzen erlaubt, Rot gar nicht.
grades: german
reports:
  second_look: Bringen Sie diese Auswertung zur Klausureinsicht mit.

tasks:
  - id: fit
    use: press-fit-hub
    vary: true
    steps:
      F_res: 0.5
      p_req: 1
      G: 0.5
      p_allow: 1.5
      U_req: 1.5
      U_allow: 1
      fit: 1
      U_max: 0.5
      U_min: 0.5
      p_min: 1
      S_slip: 1
      slip_ok: 0.5
      p_max: 1
      critical_place: 0.5
      sigma_v: 1
      S_yield: 0.5
      theta_join: 1.5

  - id: bolt
    use: bolt-cylinder-cover
    vary: true
    steps:
      F_A: 1
      delta_S: 2.5
      A_ers: 1
      delta_P: 0.5
      Phi: 1
      F_Z: 1
      F_Mmin: 1
      F_Mmax: 0.5
      f_S: 0.5
      f_P: 0.5
      M_A: 1.5
      F_Smax: 1
      tau_max: 1
      sigma_v: 1
      bolt_ok: 0.5
      diagram:
        part: i
        text: >-
          Zeichnen Sie mit Ihren Werten aus Teil e das Verspannungsschaubild, mit der Betriebskraft.
          Maßstab: 1 cm für 2 kN und 1 cm für 0,005 mm.
        room: 90 mm
        points: 1.5
        checklist:
          - Vorspannkraft passt zu den eigenen Werten
          - Verlängerung der Schraube und Stauchung der Platten passen zu den eigenen Werten
          - Betriebskraft liegt zwischen den Kennlinien

  - id: shaft
    use: shaft-shoulder-fkm
    vary: true
    steps:
      S_b: 1.5
      T_t: 1
      R_m: 1
      R_p: 1
      S_SKb: 1
      T_SKt: 1
      j_ges: 0.5
      a_SK: 2
      static_ok: 0.5
      n_sr: 1
      K_Rs: 1
      K_fb: 1.5
      S_WKb: 1.5
      M_sigma: 0.5
      S_mv: 1
      S_AKb: 1
      a_AK: 1.5
      fatigue_ok: 0.5

  - id: gearbox
    use: gearbox-shaft-diameter
    vary: true

  - id: design
    title: Fragen zur Gestaltung
    steps:
      casting_pros:
        text: Nennen Sie drei Vorteile von Gussteilen.
        count: 3
        points: 1.5
        items:
          - [freie Formgebung, freizügige Formgebung, Gestaltungsfreiheit, komplexe Formen]
          - [preisgünstiger Werkstoff, günstiger Werkstoff, billiger Werkstoff]
          - [gute Dämpfung, Dämpfung]
          - [gute Zerspanbarkeit, gut zerspanbar]
          - [gute Gleiteigenschaften, Notlaufeigenschaften]
      casting_cons:
        text: Nennen Sie drei Nachteile von Gussteilen.
        count: 3
        points: 1.5
        items:
          - [Modellherstellung, Modellkosten, Modell nötig]
          - [grobe Toleranzen, begrenzte Toleranzen, geringe Genauigkeit]
          - [geringere Festigkeit, geringe Festigkeit, spröde]
          - [Grenzen der Gestaltung, Gestaltungsgrenzen, Formschrägen nötig]
      form_factor:
        text: Welches Verhältnis ist die Formzahl $K_t$, und wovon hängt sie ab?
        points: 1.5
        items:
          - [Spannungsspitze zu Nennspannung, Kerbspannung zu Nennspannung, maximale Spannung zu Nennspannung]
          - [Geometrie, Kerbform, Kerbradius, Kerbtiefe]
          - [Beanspruchungsart, Belastungsart]
        wrong:
          - {text: Werkstoff, says: Die Formzahl ist für alle Werkstoffe gleich.}
      notch_factor:
        text: Welches Verhältnis ist die Kerbwirkungszahl $K_f$, und wovon hängt sie außerdem ab?
        points: 1
        items:
          - text: Dauerfestigkeit der glatten zur gekerbten Probe
            synonyms: [Dauerfestigkeit glatt zu gekerbt, Formzahl durch Stützzahl]
          - [Werkstoff, Material, werkstoffabhängig]
      positive_joints:
        text: Nennen Sie zwei formschlüssige Verbindungen.
        count: 2
        points: 1
        items: [Passfeder, Bolzen, Sicherungsring, [Niet, Nieten], Keilwelle, Stift]
        wrong: [Schrumpfverband, Pressverband, Klemmverbindung, Schweißen]
      friction_joints:
        text: Nennen Sie zwei kraftschlüssige Verbindungen.
        count: 2
        points: 1
        items:
          - [Pressverband, Schrumpfverband, Presspassung]
          - [Schraubenverbindung, Schraubenverband, Schraube]
          - [Klemmverbindung, Klemmnabe]
        wrong: [Passfeder, Bolzen, Sicherungsring, Schweißen]
      softer_bolt:
        text: >-
          Ergänzen Sie das Verspannungsschaubild um eine Schraube, die sich bei gleicher
          Vorspannkraft und gleichem Flansch um 50 % mehr längt, und tragen Sie die unveränderte
          Betriebskraft ein.
        figure: exam-a-joint.svg
        room: 15 mm
        points: 2
        checklist:
          - flachere Schraubenkennlinie mit 1,5-facher Verlängerung
          - Vorspannkraft und Flanschkennlinie unverändert
          - Betriebskraft gleich lang eingetragen
          - Schraubenzusatzkraft kleiner als zuvor
      internal_forces:
        text: >-
          Skizzieren Sie Normalkraft, Querkraft und Biegemoment im waagerechten Teil des Trägers,
          von der Einspannung bis zur Ecke.
        figure: exam-a-beam.svg
        room: 60 mm
        points: 3
        checklist:
          - Normalkraft ist ein konstanter Zug
          - Querkraft ist bis zur Kraft F1 konstant und springt dort auf null
          - Biegemoment ist bis F1 linear, hat dort einen Knick und bleibt dann konstant
      hub:
        text: Bei welcher Nabe ist die Kerbwirkung in der Welle geringer, wenn links das Drehmoment eingeleitet wird?
        figure: exam-a-hubs.svg
        options: [Nabe 1, Nabe 2]
        answer: Nabe 1
        points: 1
        reason:
          - [Kraftfluss weniger stark umgelenkt, sanftere Umlenkung des Kraftflusses, kleinerer Steifigkeitssprung]

  - id: drives
    title: Fragen zur Antriebstechnik
    steps:
      bearings:
        text: Nennen Sie drei Wälzlager, die zugleich große Axial- und Radialkräfte aufnehmen.
        points: 1.5
        items: [Schrägkugellager, Kegelrollenlager, Pendelrollenlager]
        wrong:
          - {text: Nadellager, says: Ein Nadellager nimmt keine Axialkraft auf.}
      arrangement:
        text: Skizzieren Sie eines dieser Lager in einer vollständigen Wellenlagerung.
        room: 60 mm
        points: 1.5
        checklist:
          - Bauart des Lagers ist erkennbar
          - Fest-Los-Lagerung oder angestellte Lagerung
          - Ringe sind dazu passend axial festgelegt
      contact_path:
        text: Skizzieren Sie ein Ritzel im Eingriff mit einer Zahnstange und tragen Sie die Eingriffslinie ein.
        room: 50 mm
        points: 1.5
        checklist: [Eingriffslinie ist die gemeinsame Normale der Flanken, sie geht durch den Wälzpunkt]
      purposes:
        text: Nennen Sie drei Aufgaben von Getrieben.
        count: 3
        points: 1.5
        items:
          - [Drehzahlwandlung, Drehzahl ändern, Drehzahl wandeln]
          - [Drehmomentwandlung, Drehmoment ändern, Drehmoment wandeln]
          - [Leistungsverzweigung, Leistung verzweigen]
          - [Leistungssammlung, Leistung sammeln]
          - [Änderung der Drehrichtung, Drehrichtung ändern, Drehrichtungsumkehr]
      couplings:
        text: Kreuzen Sie an, was jede Kupplung leistet.
        columns: [Axialversatz, Winkelversatz, fremdbetätigt schalten, selbsttätig schalten, Überlastschutz]
        rows:
          Ratsche: [selbsttätig schalten, Überlastschutz]
          Bogenzahnkupplung: [Axialversatz, Winkelversatz]
          Brechbolzenkupplung: [Überlastschutz]
          Lamellenkupplung: [fremdbetätigt schalten, Überlastschutz]
        points: 2
      fit_failures:
        text: Auf welche drei Arten kann ein Pressverband versagen?
        points: 1.5
        items:
          - [Rutschen, Durchrutschen, Fugendruck zu gering]
          - [plastische Verformung, Fließen, Elastizitätsgrenze überschritten, Streckgrenze überschritten]
          - [Passungsrost, Reibkorrosion, Mikroschlupf]
