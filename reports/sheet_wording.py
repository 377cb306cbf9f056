"""What the exam paper says by itself, in each language."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True, slots=True, kw_only=True)
class Wording:
    name: str
    student_number: str
    one_digit_each: str
    date: str
    examiner: str
    duration: str
    aids: str
    task: str
    continued: str
    total: str
    possible: str
    earned: str
    point: str
    points: str
    points_short: str
    bonus: str
    best_of: str
    instructions: str
    on_results: str
    on_working: str
    on_corrections: str
    on_follow_on: str
    on_ticks: str
    on_pens: str
    example: str
    example_struck: str
    ticked: str
    taken_back: str
    given: str
    calculate: str
    choose: str
    holds: str
    yes: str
    no: str
    fallback: str
    tick_one: str
    tick_all: str
    tick_one_per_row: str
    reason: str
    spare_room: str
    page: str
    of: str
    turn_over: str


WORDING: Mapping[str, Wording] = {
    "de": Wording(
        name="Name, Vorname",
        student_number="Matrikelnummer",
        one_digit_each="eine Ziffer je Kästchen",
        date="Datum",
        examiner="Geprüft von",
        duration="Dauer",
        aids="Hilfsmittel",
        task="Aufgabe",
        continued="Fortsetzung",
        total="Summe",
        possible="Mögliche Punkte",
        earned="Erreichte Punkte",
        point="Punkt",
        points="Punkte",
        points_short="P.",
        bonus="Bonus",
        best_of="Von den Aufgaben {tasks} werden die besten {count} gewertet.",
        instructions="Hinweise",
        on_results="Schreiben Sie in jedes Ergebnisfeld genau einen Wert: die Zahl mit "
        "mindestens drei gültigen Ziffern und ihre Einheit.",
        on_working="Rechnen Sie auf dem Punktraster.",
        on_corrections="Zum Korrigieren streichen Sie den ganzen Wert durch und schreiben den "
        "neuen daneben in dasselbe Feld. Überschreiben Sie keine Ziffern.",
        on_follow_on="Rechnen Sie mit Ihren eigenen Zwischenergebnissen weiter, auch wenn Sie an "
        "ihnen zweifeln.",
        on_ticks="Kreuzen Sie Kästchen deutlich an. Um ein Kreuz zurückzunehmen, malen Sie das "
        "Kästchen ganz aus.",
        on_pens="Schreiben Sie mit blauem oder schwarzem Stift. Lassen Sie die Marken am Rand frei "
        "und geben Sie alle Seiten ab, auch leere.",
        example="12,5 kN",
        example_struck="17,3 kN",
        ticked="gilt",
        taken_back="gilt nicht",
        given="Gegeben",
        calculate="Berechnen Sie {}.",
        choose="Wählen Sie {}.",
        holds="Gilt {}?",
        yes="ja",
        no="nein",
        fallback="Falls Sie kein Ergebnis haben, rechnen Sie mit {} weiter.",
        tick_one="Kreuzen Sie eine Antwort an.",
        tick_all="Kreuzen Sie alles an, was zutrifft.",
        tick_one_per_row="Setzen Sie ein Kreuz je Zeile.",
        reason="Begründung",
        spare_room="Platz für Nebenrechnungen. Ergebnisse gehören in die Felder der Aufgaben.",
        page="Seite",
        of="von",
        turn_over="Bitte wenden",
    ),
    "en": Wording(
        name="Last name, first name",
        student_number="Student number",
        one_digit_each="one digit in each box",
        date="Date",
        examiner="Examiner",
        duration="Duration",
        aids="Aids",
        task="Task",
        continued="continued",
        total="Total",
        possible="Possible points",
        earned="Points earned",
        point="point",
        points="points",
        points_short="pt",
        bonus="bonus",
        best_of="Of tasks {tasks}, your best {count} will count.",
        instructions="Instructions",
        on_results="Write exactly one value in each result box: the number, to at least three "
        "significant digits, and its unit.",
        on_working="Do your working on the dotted grid.",
        on_corrections="To correct a value, cross all of it out and write the new one beside it "
        "in the same box. Do not write over digits.",
        on_follow_on="Carry on with your own earlier results, even if you doubt them.",
        on_ticks="Mark a box with a clear cross. To take a cross back, fill the box in completely.",
        on_pens="Use a blue or black pen. Keep the marks in the margins clear, and hand in every "
        "page, even an empty one.",
        example="12.5 kN",
        example_struck="17.3 kN",
        ticked="counts",
        taken_back="taken back",
        given="Given",
        calculate="Calculate {}.",
        choose="Choose {}.",
        holds="Does {} hold?",
        yes="yes",
        no="no",
        fallback="If you have no result, carry on with {}.",
        tick_one="Mark one answer.",
        tick_all="Mark all that apply.",
        tick_one_per_row="Mark one box in each row.",
        reason="Reason",
        spare_room="Room for more working. Results belong in the boxes of the tasks.",
        page="Page",
        of="of",
        turn_over="Please turn over",
    ),
}
