"""Rubrics and answers for the tests of marking."""

from functools import cache

from grader.evidence import Alternative, Answer, Reading
from grader.marking.marker import Marker
from rubrics.loader import parse_rubric

CALCULATIONS = """
tasks:
  - id: beam
    given: {F: 2000 N, l: 0.25 m, d: 30 mm, sigma_allow: 200 MPa}
    steps:
      M: {formula: F*l, unit: Nm, points: 1}
      W:
        formula: pi*d^3/32
        unit: mm^3
        points: 1
        mistakes: [{formula: pi*d^3/16, says: Polar., points: 0.5}]
      sigma:
        formula: M/W
        unit: MPa
        points: 2
        mistakes: [{formula: M/(2*W), says: Halved., points: 0.5}]
      S: {formula: sigma_allow/sigma, points: 1}
      holds: {formula: S >= 1, points: 0.5}
  - id: shaft
    given: {F: 5000 N, a: 131 mm, b: 259 mm}
    steps:
      B: {formula: F*a/(a+b), unit: N, points: 1, plausible: [100 N, 5000 N]}
      A: {formula: F-B, unit: N, points: 1, either_sign: true}
      A_x: {formula: 0*F, unit: N, points: 0.5, tolerance: 1 N}
  - id: bearing
    given: {C: 30500 N, N: 1500 1/min}
    steps:
      P: {formula: 1.2*shaft.A, unit: N, points: 1, fallback: 4500 N}
      L_rev: {formula: 10^6*(C/P)^3}
      L_h: {formula: L_rev/N, unit: h, points: 2, follow_on: 50%}
  - id: key
    given: {T: 153 Nm, p: 49.5 MPa, r: 24 mm, h: 2 mm, i: 8}
    steps:
      L_min: {formula: T/(r*p*h*0.75*i), unit: mm, points: 1, also: [T/(r*p*h*0.9*i)]}
      L: {formula: 'round_up(L_min, "1 mm")', unit: mm, points: 1, exact: true}
      size: {candidates: [10, 12, 16, 25], unit: mm, rule: size >= L_min, accept: first, points: 1}
      hub: {formula: size + "5 mm", unit: mm, points: 1}
  - id: hub
    given: {U: 0.109 mm, alpha: 12e-6 1/K, D: 50 mm, theta_0: 20 °C, E: 300 MPa, I: 180 MPa}
    steps:
      rise: {formula: U/(alpha*D), unit: ΔK, points: 1}
      theta: {formula: theta_0+rise, unit: °C, points: 1}
      gamma: {formula: I, unit: MPa, points: 1}
      rest: {formula: sqrt(E^2-gamma^2), unit: MPa, points: 1}
"""


@cache
def marker_for(rubric=CALCULATIONS):
    return Marker(parse_rubric(rubric))


def one_step(step, head=""):
    """A rubric whose only step is `t.x`."""
    return f"{head}\ntasks: [{{id: t, steps: {{x: {{points: 1, {step}}}}}}}]"


def ink(*alternatives, doubt=None):
    """A handwritten answer, from texts and probabilities in turn."""
    pairs = zip(alternatives[::2], alternatives[1::2], strict=True)
    return Answer(Reading(tuple(Alternative(*pair) for pair in pairs), doubt), handwritten=True)


def answers_of(texts, task=None):
    return {
        f"{task}.{name}" if task and "." not in name else name: (
            Answer(Reading.certain(text)) if isinstance(text, str) else text
        )
        for name, text in texts.items()
    }


def marked(task, rubric=CALCULATIONS, **texts):
    """The marks of one task's steps, by name."""
    marks = marker_for(rubric).mark({}, answers_of(texts, task)).marks
    return {
        key.partition(".")[2]: mark for key, mark in marks.items() if key.startswith(f"{task}.")
    }


def mark_of(step, text, head=""):
    return marked("t", one_step(step, head), x=text)["x"]
