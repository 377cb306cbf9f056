"""Sections, stress states and hypotheses against their definitions, on seeded random cases."""

import math

import numpy as np
import pytest
from pytest import approx

from solutions import beams, elasticity, hypotheses, sections, stresses, vessels, welds
from solutions.errors import OutOfRangeError

STEEL = 210e9


def tensor(draw):
    entries = np.array([[draw(-2e8, 2e8) for _ in range(3)] for _ in range(3)])
    return entries + entries.T


def invariants(s):
    normal, shear = np.diag(s), (s[0, 1], s[1, 2], s[0, 2])
    return [
        stresses.first_stress_invariant(*normal),
        stresses.second_stress_invariant(*normal, *shear),
        stresses.third_stress_invariant(*normal, *shear),
    ]


def principal(s):
    return [stresses.principal_stress(k, *invariants(s)) for k in (1, 2, 3)]


def test_turning_a_stress_state_keeps_its_invariants_and_principal_stresses(draw):
    state, (turn, _) = tensor(draw), np.linalg.qr(tensor(draw))
    turned = turn @ state @ turn.T
    assert invariants(turned) == approx(invariants(state))
    assert principal(turned) == approx(np.linalg.eigvalsh(state)[::-1])


@pytest.mark.parametrize("shape", [(1, 1, 1), (1, 0, 0), (1, 1, 0), (0, 0, 0), (1, 1, -2)])
def test_principal_stresses_may_coincide(draw, shape):
    expected, (turn, _) = np.multiply(shape, draw(1e6, 1e9)), np.linalg.qr(tensor(draw))
    assert principal(turn @ np.diag(expected) @ turn.T) == approx(expected, abs=1e-6 * expected[0])


@pytest.mark.parametrize("impossible", [(0, 1, 0), (0, -3, 5), (3, 3, 2)])
def test_invariants_of_no_stress_state_are_refused(impossible):
    with pytest.raises(OutOfRangeError):
        stresses.principal_stress(1, *impossible)


def test_a_plane_state_turns_as_a_tensor_and_keeps_its_equivalent_stress(draw):
    state, phi = tensor(draw)[:2, :2], draw(-4, 4)
    plane = state[0, 0], state[1, 1], state[0, 1]
    turn = np.array([[math.cos(phi), math.sin(phi)], [-math.sin(phi), math.cos(phi)]])
    turned = [stresses.rotated_normal_stress(*plane, angle) for angle in (phi, phi + math.pi / 2)]
    turned.append(stresses.rotated_shear_stress(*plane, phi))
    assert turned == approx((turn @ state @ turn.T)[[0, 1, 0], [0, 1, 1]])
    minor, major = np.linalg.eigvalsh(state)
    assert stresses.major_principal_stress(*turned) == approx(major)
    assert stresses.minor_principal_stress(*turned) == approx(minor)
    assert stresses.rotated_normal_stress(*plane, stresses.principal_angle(*plane)) == approx(major)
    assert hypotheses.von_mises_plane(*turned) == approx(hypotheses.von_mises_biaxial(major, minor))


def test_the_short_forms_for_a_bar_agree_with_its_principal_stresses(draw):
    sigma, tau = draw(-3e8, 3e8), draw(-2e8, 2e8)
    roots = stresses.bar_major_stress(sigma, tau), 0, stresses.bar_minor_stress(sigma, tau)
    assert roots[::-2] == approx(np.linalg.eigvalsh([[sigma, tau], [tau, 0]]))
    assert hypotheses.tresca(sigma, tau) == approx(hypotheses.tresca_triaxial(*roots))
    assert hypotheses.von_mises(sigma, tau) == approx(hypotheses.von_mises_triaxial(*roots))


def test_all_four_hypotheses_agree_with_the_tensile_test(draw):
    test = draw(1e6, 1e9), 0, 0
    assert hypotheses.saint_venant(*test, draw(0, 0.5)) == test[0]
    for each in (hypotheses.rankine, hypotheses.tresca_triaxial, hypotheses.von_mises_triaxial):
        assert each(*test) == approx(test[0])


def test_a_pressure_from_all_sides_makes_nothing_yield(draw):
    roots, pressure = np.diag(tensor(draw)), draw(0, 1e9)
    mises, tresca = hypotheses.von_mises_triaxial(*roots), hypotheses.tresca_triaxial(*roots)
    assert hypotheses.von_mises_triaxial(*roots - pressure) == approx(mises)
    assert hypotheses.tresca_triaxial(*roots - pressure) == approx(tresca)
    assert mises <= tresca <= mises * 2 / math.sqrt(3)


def test_what_is_held_does_not_stretch(draw):
    (s_x, s_y, _), nu, alpha, rise = np.diag(tensor(draw)), draw(0, 0.5), 12e-6, draw(-100, 300)
    s_z = elasticity.restrained_stress(s_x, s_y, STEEL, nu, alpha, rise)
    strain = elasticity.hooke_strain(s_z, s_x, s_y, STEEL, nu)
    assert strain == approx(-elasticity.thermal_strain(alpha, rise))
    lateral = elasticity.confined_lateral_stress(s_x, nu)
    assert elasticity.hooke_strain(lateral, lateral, s_x, STEEL, nu) == approx(0, abs=1e-15)


def test_hookes_law_runs_both_ways_and_gives_the_shear_modulus(draw):
    (s_x, s_y, tau), nu = np.diag(tensor(draw)), draw(0, 0.5)
    strains = [elasticity.hooke_strain(*pair, 0, STEEL, nu) for pair in ((s_x, s_y), (s_y, s_x))]
    assert elasticity.hooke_plane_stress(*strains, STEEL, nu) == approx(s_x)
    diagonal = elasticity.hooke_strain(tau, -tau, 0, STEEL, nu)
    assert 2 * diagonal * elasticity.shear_modulus(STEEL, nu) == approx(tau)


def test_a_vessels_wall_carries_the_pressure(draw):
    p, r = draw(1e5, 1e7), draw(0.1, 2)
    h = r / draw(100, 500)
    assert vessels.vessel_hoop_stress(p, r / h) * 2 * h == approx(p * 2 * r)
    wall = sections.ring_area(2 * r + h, 2 * r - h)
    assert vessels.vessel_axial_stress(p, r / h) * wall == approx(p * sections.circle_area(2 * r))
    with pytest.raises(OutOfRangeError, match="wall"):
        vessels.vessel_hoop_stress(p, 3)


def strips(height):
    """The middles and the height of thin strips across a section."""
    edges = np.linspace(-height / 2, height / 2, 20001)
    return (edges[1:] + edges[:-1]) / 2, height / 20000


def test_a_ring_has_the_integral_of_its_strips(draw):
    D = draw(0.02, 0.3)
    d, (z, dz) = D * draw(0.1, 0.9), strips(D)
    width = np.sqrt(D**2 - 4 * z**2) - np.sqrt(np.maximum(d**2 - 4 * z**2, 0))
    I = sections.ring_second_moment(D, d)
    assert I / np.sum(width * z**2 * dz) == approx(1, rel=1e-4)
    assert 1 / sections.ring_bending_modulus(D, d) == approx(beams.fibre_stress(1, I, D / 2))
    assert sections.bore_for_modulus(D, sections.ring_bending_modulus(D, d)) == approx(d)
    assert sections.diameter_for_modulus(sections.ring_bending_modulus(D, 0)) == approx(D)


def test_the_stresses_in_an_i_section_add_up_to_its_loads(draw):
    b, h, t_f, t_w = draw(0.05, 0.2), draw(0.1, 0.4), draw(0.005, 0.02), draw(0.004, 0.02)
    (z, dz), I = strips(h), sections.i_section_second_moment(b, h, t_f, t_w)
    width = np.where(abs(z) > h / 2 - t_f, b, t_w)
    assert np.sum(beams.fibre_stress(1, I, z) * z * width * dz) == approx(1, rel=2e-3)
    cut_off = -np.cumsum(width * z * dz)
    flow = beams.transverse_shear_stress(1, cut_off, I, t_w) * t_w
    assert np.sum(flow * dz) == approx(1, rel=2e-3)


def test_a_frame_of_seams_has_the_integral_of_its_strips(draw):
    b, H, a = draw(0.03, 0.1), draw(0.03, 0.1), draw(0.003, 0.006)
    h, (z, dz) = welds.weld_effective_length(H, a), strips(H + 2 * a)
    width = 2 * a * (abs(z) < h / 2) + b * (abs(z) > H / 2)
    summed = np.sum(width * z**2 * dz)
    assert welds.weld_frame_second_moment(b, h, H, a) / summed == approx(1, rel=2e-3)


def test_a_round_shaft_is_sized_consistently(draw):
    M, T, d, l = draw(10, 1e4), draw(10, 1e4), draw(0.02, 0.2), draw(0.5, 5)
    W_b, W_t = sections.circle_bending_modulus(d), sections.circle_torsion_modulus(d)
    assert hypotheses.equivalent_moment(M, T) / W_b == approx(
        hypotheses.von_mises(M / W_b, T / W_t)
    )
    twist = beams.twist_angle(T, l, 80e9, sections.circle_polar_moment(d))
    assert 80e9 * twist * d / 2 / l == approx(T / W_t)
    assert beams.diameter_for_twist(T, l, 80e9, twist) == approx(d)
    h = d / 1000
    bredt = sections.thin_tube_torsion_modulus(sections.circle_area(d), h)
    assert bredt / sections.ring_torsion_modulus(d + h, d - h) == approx(1, rel=2e-3)


@pytest.mark.parametrize("ratio", [1, 1.5, 4])
def test_the_torsion_factor_agrees_with_prandtls_membrane(ratio):
    """∇²Φ = −2 by finite differences, on a section of height 1. T = 2·∫Φ dA, and τ is Φ's slope."""

    def modes(cells):
        inner = np.eye(cells - 1)
        return np.linalg.eigh(2 * inner - np.eye(cells - 1, k=1) - np.eye(cells - 1, k=-1))

    cells = 60
    (a, A), (b, B), step = modes(cells), modes(round(cells * ratio)), 1 / cells
    load = 2 * step**2 * np.outer(A.sum(axis=0), B.sum(axis=0))
    membrane = A @ (load / np.add.outer(a, b)) @ B.T
    middle = membrane[:, len(b) // 2]
    tau, T = (4 * middle[0] - middle[1]) / (2 * step), 2 * membrane.sum() * step**2
    assert sections.rectangle_torsion_factor(ratio) == approx(tau * ratio / T, rel=2e-3)
