"""Simulated students, handwriting and scanners, for the demo, the tests and the benchmarks."""

from grader.simulation.classroom import SimulatedStudent, simulate_class, written_pages
from grader.simulation.damage import black_and_white, office_scan, phone_photo
from grader.simulation.filling import fill_in
from grader.simulation.hand import Hand
from grader.simulation.scan_files import write_scan
from grader.simulation.students import simulate_answers

__all__ = [
    "Hand",
    "SimulatedStudent",
    "black_and_white",
    "fill_in",
    "office_scan",
    "phone_photo",
    "simulate_answers",
    "simulate_class",
    "write_scan",
    "written_pages",
]
