"""Equilibrium on seeded random beams, and the problems' formulas against the general solver."""

import random
from functools import cache
from types import SimpleNamespace

import numpy as np
import pytest
from pytest import approx

from rubrics.library import problem_rubric
from rubrics.variants import draw_givens, solve
from solutions import beams
from solutions.errors import OutOfRangeError
from solutions.statics import LineLoad, Load, bearing_reactions, clamp_reaction, internal_forces

JUST = 1e-12
seeded = pytest.mark.parametrize("seed", range(1, 11))


def random_loads(rng):
    def vector():
        return tuple(rng.uniform(-1e3, 1e3) for _ in range(3))

    def offset():
        return rng.uniform(-0.2, 0.2)

    points = [Load(rng.uniform(0, 2), vector(), vector(), offset(), offset()) for _ in range(4)]
    return [*points, LineLoad(rng.uniform(0, 0.8), rng.uniform(1.2, 2), vector())]


def resultant(loads, pole):
    """Force and moment about any point, with a line load cut into pieces."""
    force, moment = np.zeros(3), np.zeros(3)
    for load in loads:
        pieces = [load]
        if isinstance(load, LineLoad):
            each = np.multiply(load.intensity, (load.end - load.start) / 5)
            pieces = [Load(x, each) for x in np.linspace(load.start, load.end, 5)]
        for piece in pieces:
            force += piece.force
            moment += np.cross(np.subtract((piece.x, piece.y, piece.z), pole), piece.force)
            moment += piece.moment
    return [*force, *moment]


@seeded
def test_a_clamp_holds_the_loads_in_equilibrium_about_any_point(seed):
    rng = random.Random(seed)
    loads, pole = random_loads(rng), [rng.uniform(-3, 3) for _ in range(3)]
    held = [*loads, clamp_reaction(loads, rng.uniform(0, 2))]
    assert resultant(held, pole) == approx([0] * 6, abs=1e-8)
    assert internal_forces(held, 2.1) == approx([0] * 6, abs=1e-8)


@seeded
def test_two_bearings_hold_all_but_the_torque(seed):
    rng = random.Random(seed)
    loads, pole = random_loads(rng), (rng.uniform(-3, 3), 0, 0)
    locating, floating = bearing_reactions(loads, rng.uniform(0, 2), rng.uniform(0, 2))
    torque = resultant(loads, pole)[3]
    assert resultant([*loads, locating, floating], pole) == approx(
        [0, 0, 0, torque, 0, 0], abs=1e-6
    )
    assert floating.force[0] == 0


@seeded
def test_the_shear_force_is_the_slope_of_the_moment(seed):
    loads, dx = random_loads(random.Random(seed)), 1e-6
    before, here, after = (internal_forces(loads, 1 + step) for step in (-dx, 0, dx))
    assert (after.M_y - before.M_y) / (2 * dx) == approx(here.Q_z, abs=1e-3)
    assert (after.M_z - before.M_z) / (2 * dx) == approx(-here.Q_y, abs=1e-3)
    assert (after.Q_z - before.Q_z) / (2 * dx) == approx(-loads[-1].intensity[2], abs=1e-3)


def test_what_cannot_stand_is_refused():
    with pytest.raises(OutOfRangeError, match="apart"):
        bearing_reactions([], 1, 1)
    with pytest.raises(OutOfRangeError, match="start"):
        LineLoad(1, 0, (0, 0, 1))


@cache
def varying(problem):
    return problem_rubric(problem, vary=True)


def variant(problem, sheet):
    rubric = varying(problem)
    values = solve(rubric, draw_givens(rubric, sheet))
    return SimpleNamespace(**{key.removeprefix("task."): value for key, value in values.items()})


@seeded
def test_the_overhung_shaft_is_the_one_in_its_figure(seed):
    v = variant("shaft-reactions", seed)
    loads = [
        Load(v.a, (0, 0, v.F_r), y=v.d / 2),
        Load(v.a, (v.F_a, 0, 0)),
        Load(v.a + v.b + v.c, (0, 0, v.F_1)),
    ]
    b, a = bearing_reactions(loads, v.a + v.b, 0)
    cut = internal_forces([*loads, a, b], v.a + v.b / 2)
    assert [v.A_y, v.B_y, v.B_x] == approx([-a.force[2], -b.force[2], -b.force[0]])
    assert [v.N_x, v.M_t] == approx([cut.N, abs(cut.M_t)])


@seeded
def test_the_gear_shaft_is_the_one_in_its_figure(seed):
    """The problem's x is the solver's z."""
    v = variant("strength-helical-gear-shaft", seed)
    first = Load(v.l1, (v.F_a1, v.F_u1, v.F_r1), z=-v.r1)
    second = Load(v.l1 + v.l2, (-v.F_a2, v.F_r2, v.F_u2), y=-v.r2)
    a, b = bearing_reactions([first, second], 0, v.l)
    assert [v.A_y, v.B_y, v.A_x, v.B_x] == approx(
        [a.force[1], b.force[1], -a.force[2], -b.force[2]]
    )
    left, right, at_second, beyond = (
        internal_forces([first, second, a, b], x)
        for x in (first.x, first.x + JUST, second.x, second.x + JUST)
    )
    assert [v.M_res1, v.M_res2, v.M_T] == approx([right.M_b, at_second.M_b, abs(right.M_t)])
    assert [v.F_z1, v.F_z2, v.M_x2_right] == approx([-left.N, -right.N, abs(beyond.M_z)])
    assert beams.resultant_moment(v.M_x1, v.M_y1_left) == approx(left.M_b)
    assert beyond.M_t == approx(0, abs=1e-9)


@seeded
def test_the_stepped_shaft_is_the_one_in_its_figure(seed):
    v = variant("strength-stepped-shaft-overhang", seed)
    loads = [Load(0, (0, 0, v.F1)), Load(2 * v.a, (0, v.F_h, v.F2))]
    b, a = bearing_reactions(loads, 3 * v.a, v.a)
    moments = [internal_forces([*loads, a, b], x).M_b for x in (2 * v.a, v.a)]
    assert [v.A_y, v.B_y, v.M_resI, v.M_xII] == approx([-a.force[2], -b.force[2], *moments])


CANTILEVERS = {
    "strength-cranked-bar-line-load": lambda v: [Load(2 * v.a, (0, 0, v.q0 * v.a), y=v.a / 2)],
    "strength-cranked-bar-point-load": lambda v: [Load(v.b, (0, 0, v.F), y=v.a)],
    "strength-tube-bore-biaxial-bending": lambda v: [
        Load(3 * v.a, (0, v.F, 0)),
        Load(2 * v.a, (0, 0, v.F), y=3 * v.a),
    ],
    "strength-tube-bore-two-levers": lambda v: [
        Load(2 * v.a, (0, 0, v.F1), y=v.b),
        Load(v.a, (0, 0, -v.F2), y=v.b),
    ],
}


@pytest.mark.parametrize("problem", CANTILEVERS)
def test_a_cantilever_is_the_one_in_its_figure(problem):
    v = variant(problem, 1)
    loads = CANTILEVERS[problem](v)
    cut = internal_forces([*loads, clamp_reaction(loads, 0)], JUST)
    assert [vars(v).get("M_res") or v.M_B, v.M_T] == approx([cut.M_b, abs(cut.M_t)])
