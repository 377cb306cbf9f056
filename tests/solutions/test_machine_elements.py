"""Each formula against the physics that it comes from, on seeded random parts."""

import math

import pytest
from pytest import approx

from solutions import (
    bearings,
    bolts,
    clutches,
    drives,
    fkm_fatigue,
    fkm_static,
    gears,
    keyed_joints,
    press_fits,
    rivets,
    soldered_joints,
    springs,
    taper_fits,
)
from solutions.beams import twist_angle
from solutions.errors import OutOfRangeError
from solutions.hypotheses import von_mises, von_mises_biaxial
from solutions.sections import circle_area, circle_polar_moment

STEEL = 210e9


def lame(inner, outer, p_inside, p_outside, radius):
    """The radial and the hoop stress in a thick ring."""
    even = (p_inside * inner**2 - p_outside * outer**2) / (outer**2 - inner**2)
    falling = (p_inside - p_outside) * inner**2 * outer**2 / (outer**2 - inner**2) / radius**2
    return even - falling, even + falling


def test_hub_and_shaft_together_take_up_the_interference(draw):
    p, D, Q_A, Q_I = draw(1e7, 2e8), draw(0.02, 0.3), draw(0.2, 0.9), draw(0.1, 0.8)
    E_A, nu_A, nu_I = draw(70e9, STEEL), draw(0.2, 0.35), draw(0.2, 0.35)
    radial, hoop = lame(D / 2, D / 2 / Q_A, p, 0, D / 2)
    widening = D * (hoop - nu_A * radial) / E_A
    assert press_fits.hub_hoop_stress(p, Q_A) == approx(hoop)
    radial, hoop = lame(Q_I * D / 2, D / 2, 0, p, D / 2)
    shrinking = -D * (hoop - nu_I * radial) / STEEL
    K = press_fits.press_fit_factor(Q_A, nu_A, E_A, Q_I, nu_I, STEEL)
    assert K * p * D / E_A == approx(widening + shrinking)
    at_bore = lame(Q_I * D / 2, D / 2, 0, p, Q_I * D / 2)[1]
    assert press_fits.hollow_shaft_hoop_stress(p, Q_I) == approx(at_bore)


def test_one_material_on_a_solid_shaft_is_a_special_case(draw):
    p, D, Q, nu = draw(1e7, 2e8), draw(0.02, 0.3), draw(0.2, 0.9), draw(0.2, 0.35)
    Z = press_fits.interference_for_pressure(p, D, STEEL, Q)
    assert approx(Z) == press_fits.press_fit_factor(Q, nu, STEEL, 0, nu, STEEL) * p * D / STEEL
    assert press_fits.pressure_from_interference(Z, D, STEEL, Q) == approx(p)


def test_the_allowable_pressure_just_reaches_the_allowable_stress(draw):
    sigma, Q = draw(1e8, 9e8), draw(0.2, 0.9)
    p = press_fits.hub_allowable_pressure(sigma, Q)
    hoop = press_fits.hub_hoop_stress(p, Q)
    assert hoop + p == approx(sigma)
    assert von_mises_biaxial(hoop, -p) < sigma
    assert press_fits.ring_elastic_limit_pressure(sigma, Q) == approx(p * 2 / math.sqrt(3))


def test_the_required_pressure_gives_the_required_safety(draw):
    D, mu, safety = draw(0.02, 0.3), draw(0.05, 0.3), draw(1, 3)
    force = press_fits.joint_resultant_force(draw(0, 1e4), draw(0, 1e3), D)
    area = press_fits.joint_area(D, draw(0.02, 0.2))
    p = press_fits.joint_required_pressure(force, safety, area, mu)
    assert press_fits.joint_slip_force(p, area, mu) == approx(safety * force)


def test_at_the_joining_temperature_the_gap_is_the_one_asked_for(draw):
    U, D, hub, shaft = draw(2e-5, 2e-4), draw(0.03, 0.2), draw(1e-5, 2e-5), draw(8e-6, 1e-5)
    room, cold = draw(285, 300), draw(80, 280)
    hot = press_fits.joining_temperature(U, D, hub, room, shaft, cold)
    assert D * hub * (hot - room) + D * shaft * (room - cold) == approx(U)


def test_a_taper_takes_more_work_to_press_on_than_it_stores(draw):
    force, alpha, mu = draw(1e3, 1e5), draw(0.02, 0.8), draw(0.05, 0.3)
    on = taper_fits.taper_press_force(force, alpha, mu)
    off = taper_fits.taper_release_force(force, alpha, mu)
    assert on == approx(force * math.hypot(1, mu) * math.sin(alpha / 2 + math.atan(mu)))
    assert on - off == approx(2 * taper_fits.taper_press_force(force, alpha, 0))
    assert taper_fits.taper_is_self_locking(alpha, mu) == (off >= 0)


def test_a_slender_taper_is_a_cylindrical_fit(draw):
    T, d, mu, p = draw(100, 2000), draw(0.03, 0.1), draw(0.05, 0.3), draw(1e7, 1e8)
    length = taper_fits.taper_seat_length(taper_fits.taper_normal_force(T, d, mu), d, p)
    assert press_fits.joint_slip_force(p, press_fits.joint_area(d, length), mu) * d / 2 == approx(T)


def test_a_bolted_joint_is_in_equilibrium_and_stays_together(draw):
    bolt, parts, clamp, load = draw(1e-9, 9e-9), draw(2e-10, 3e-9), draw(0, 1e4), draw(1e3, 5e4)
    Phi = bolts.bolt_load_factor(bolt, parts)
    preload = bolts.required_preload(clamp, Phi, load)
    force = bolts.bolt_force(preload, Phi, load)
    assert force == approx(clamp + load)
    assert (force - preload) * bolt == approx((preload - clamp) * parts)
    assert bolts.bolt_stress_amplitude(Phi, load, 0, 1e-4) == approx((force - preload) / 2e-4)


def test_embedding_is_taken_from_the_stretch_of_both(draw):
    bolt, parts, f_Z = draw(1e-9, 9e-9), draw(2e-10, 3e-9), draw(3e-6, 2e-5)
    loss = bolts.embedding_loss(f_Z, bolt, parts)
    assert loss * bolt + loss * parts == approx(f_Z)


def test_without_friction_the_work_of_one_turn_stretches_the_bolt(draw):
    force, pitch, d_2 = draw(1e3, 1e5), draw(5e-4, 3e-3), draw(0.005, 0.03)
    lead = bolts.thread_lead_angle(pitch, d_2)
    assert bolts.thread_torque(force, d_2, lead, 0) * 2 * math.pi == approx(force * pitch)


def test_the_permissible_preload_uses_the_share_of_the_yield_strength(draw):
    nu, R_p, d_0, rho = draw(0.6, 1), draw(6e8, 11e8), draw(0.005, 0.03), draw(0.05, 0.25)
    force = bolts.permissible_preload(nu, R_p, d_0, 1.05 * d_0, 0.05, rho)
    tau = bolts.thread_torque(force, 1.05 * d_0, 0.05, rho) / (math.pi * d_0**3 / 12)
    assert von_mises(force / circle_area(d_0), tau) == approx(nu * R_p)


def test_the_substitute_area_grows_without_a_jump_and_then_stays(draw):
    d_w, l_K = draw(0.01, 0.04), draw(0.01, 0.1)

    def area(D_A):
        return bolts.substitute_area(d_w, 0.7 * d_w, D_A, l_K)

    for border in (d_w, d_w + l_K):
        assert area(border * (1 - 1e-9)) == approx(area(border * (1 + 1e-9)))
    assert area(0.9 * d_w) < area(d_w) < area(d_w + l_K / 2) < area(d_w + l_K) == area(1)
    assert area(d_w + l_K / 2) < circle_area(d_w + l_K / 2) - circle_area(0.7 * d_w)


def test_thicker_parts_are_weaker_from_the_specimen_up_to_250_mm(draw):
    a_d = draw(0.1, 0.5)
    factors = [fkm_static.fkm_size_factor(d, 0.016, a_d) for d in (0.01, 0.016, 0.1, 0.25, 0.4)]
    assert factors[0] == factors[1] == 1 > factors[2] > factors[3] == factors[4] > 0


def test_support_has_no_jump_and_is_less_in_stronger_steel(draw):
    R_m = draw(4e8, 12e8)

    def support(G, strength=R_m):
        return fkm_fatigue.fkm_support_factor(G, strength, 0.5, 2700e6)

    for border in (100, 1000):
        assert support(border * 0.999999) == approx(support(border * 1.000001))
    G = draw(10, 5e4)
    assert 1 == support(0) < support(G, 1.2 * R_m) < support(G) < support(1.2 * G)


def test_the_haigh_diagram_has_the_slopes_that_define_it(draw):
    M = draw(0.05, 0.4)

    def slope(first, second):
        one, other = (fkm_fatigue.fkm_mean_stress_factor(M, m, 1) for m in (first, second))
        return (other - one) / (other * second - one * first)

    assert slope(-9, -1) == approx(0, abs=1e-12)
    assert slope(-1, draw(-0.9, 1)) == approx(-M)
    assert slope(1, draw(1.1, 3)) == approx(-M / 3)
    assert slope(3, 9) == approx(0, abs=1e-12)
    assert fkm_fatigue.fkm_mean_stress_factor(M, 0, 0) == 1


def test_the_required_rating_gives_the_required_life(draw):
    P, life, n = draw(1e3, 5e4), draw(1e6, 1e8), draw(1, 100)
    for p in (3, 10 / 3):
        C = bearings.bearing_required_rating(P, life, p, n)
        assert bearings.bearing_life(C, P, p, n) == approx(life)
        assert bearings.bearing_life(C, C, p, n) * n == approx(1e6)


def test_one_spline_that_carries_fully_is_a_key(draw):
    T, d, h, p = draw(50, 2000), draw(0.02, 0.1), draw(0.002, 0.006), draw(3e7, 2e8)
    length = keyed_joints.spline_length(T, d / 2, h, 1, 1, p)
    assert keyed_joints.key_pressure(T, d, h, length, 1) == approx(p)
    assert p / 2 < keyed_joints.key_pressure(T, d, h, length, 2) < p


@pytest.mark.parametrize(
    ("function", "arguments"),
    [
        (press_fits.hub_hoop_stress, [1e8, 1]),
        (press_fits.pressure_from_interference, [-1e-6, 0.05, STEEL, 0.5]),
        (taper_fits.taper_normal_force, [100, 0.05, 0]),
        (bolts.substitute_area, [0.009, 0.013, 0.03, 0.03]),
        (bolts.required_preload, [1000, 1.2, 5000]),
        (bolts.rolled_bolt_endurance_limit, [0.012, 1e3, 8e4]),
        (fkm_static.fkm_plastic_support, [1100e6, 1.7]),
        (fkm_fatigue.fkm_support_factor, [101e3, 6e8, 0.5, 2700e6]),
        (bearings.bearing_life, [3e4, -3e3, 10 / 3, 10]),
        (keyed_joints.keys_for_capacity, [2.1]),
    ],
)
def test_a_formula_refuses_to_leave_its_range(function, arguments):
    with pytest.raises(OutOfRangeError):
        function(*arguments)


def test_a_network_stores_the_energy_of_its_springs(draw):
    rates, F = [draw(1e3, 1e5) for _ in range(3)], draw(10, 1e4)

    def energy(force, rate):
        return springs.spring_energy(force, springs.spring_travel(force, rate))

    chain = springs.series_rate_of_three(*rates)
    assert energy(F, chain) == approx(sum(energy(F, rate) for rate in rates))
    assert springs.series_rate(springs.series_rate(*rates[:2]), rates[2]) == approx(chain)
    pair = springs.parallel_rate(*rates[:2])
    travel = springs.spring_travel(F, pair)
    assert energy(F, pair) == approx(sum(energy(rate * travel, rate) for rate in rates[:2]))


def test_a_helical_spring_is_a_twisted_wire(draw):
    F, d, n, G = draw(10, 1e3), draw(0.001, 0.01), draw(3, 15), 81e9
    D = d * draw(4, 20)
    wire = math.pi * D * n
    twist = twist_angle(F * D / 2, wire, G, circle_polar_moment(d))
    assert F / springs.helical_spring_rate(G, d, D, n) == approx(twist * D / 2)
    assert springs.helical_spring_stress(F, d, D) == approx(G * twist * d / 2 / wire)


def test_the_drives_work_goes_into_speed_load_and_heat(draw):
    J, omega, t, T_L = draw(1, 50), draw(10, 300), draw(0.2, 3), draw(0, 500)
    T_K = T_L + clutches.accelerating_torque(J, omega, t)
    heat = clutches.clutch_friction_work(J, omega, T_K, T_L)
    assert T_K * omega * t == approx(J * omega**2 / 2 + T_L * omega * t / 2 + heat)


@pytest.mark.parametrize(
    ("radius", "power"), [(clutches.new_friction_radius, 0), (clutches.worn_friction_radius, -1)]
)
def test_a_linings_torque_is_the_sum_over_its_rings(draw, radius, power):
    r_i, r_a, mu = draw(0.03, 0.1), draw(0.11, 0.2), draw(0.05, 0.4)
    rings = [r_i + (r_a - r_i) * (ring + 0.5) / 200 for ring in range(200)]
    forces = [r**power * r for r in rings]
    T, R_m = 6 * mu * sum(F * r for F, r in zip(forces, rings, strict=True)), radius(r_i, r_a)
    assert clutches.clutch_torque(sum(forces), mu, 6, R_m) == approx(T, rel=1e-4)
    assert clutches.clutch_normal_force(T, mu, 6, R_m) == approx(sum(forces), rel=1e-4)


def test_a_gear_pair_passes_on_its_power_by_one_force_normal_to_the_flank(draw):
    z_1, z_2, beta, alpha = round(draw(12, 30)), round(draw(31, 99)), draw(0, 0.6), draw(0.3, 0.45)
    P, n, i = draw(1e3, 1e5), draw(5, 50), gears.gear_ratio(z_1, z_2)
    T_1 = drives.torque_from_power(P, n)
    T_2 = gears.output_torque(T_1, i, 1)
    assert drives.torque_from_power(P, gears.output_speed(n, i)) == approx(T_2)
    d_1, d_2 = (gears.gear_pitch_diameter(0.003, z, beta) for z in (z_1, z_2))
    F_t = drives.tangential_force(T_1, d_1)
    assert drives.torque_from_force(F_t, d_2) == approx(T_2)
    F_a, F_r = gears.gear_axial_force(F_t, beta), gears.gear_radial_force(F_t, alpha, beta)
    assert F_a * math.cos(beta) == approx(F_t * math.sin(beta))  # nothing along the tooth
    assert F_r / math.hypot(F_t, F_a, F_r) == approx(math.sin(alpha))


def test_a_sized_rivet_or_soldered_joint_just_reaches_its_limit(draw):
    F, size, limit, safety = draw(100, 1e4), draw(0.003, 0.03), draw(1e7, 2e8), draw(1, 4)
    plate = rivets.rivet_plate_thickness(F, size, limit)
    assert rivets.rivet_bearing_pressure(F, size, plate) == approx(limit)
    overlap = soldered_joints.solder_overlap(F, size, limit, safety)
    assert soldered_joints.solder_shear_stress(F, size, overlap) == approx(limit / safety)
