"""Linear springs and their networks. All values are SI.

Any network of series and parallel groups follows by nesting `series_rate` and `parallel_rate`.
"""

from solutions.quantities import Energy, Force, Length, Stiffness, Stress
from solutions.registry import formula, require
from solutions.sections import circle_torsion_modulus

_HAS_RATE = "a spring rate must be positive"
_IS_COIL = "a coil must be wider than its wire"


@formula
def spring_travel(F: Force, c: Stiffness) -> Length:
    """s = F/c, in m, for F in N and a rate c > 0 in N/m. Source: the definition of c.

    >>> spring_travel(500, 20e3)
    0.025
    """
    require(c > 0, _HAS_RATE)
    return F / c


@formula
def spring_energy(F: Force, s: Length) -> Energy:
    """W = F·s/2, in J, of a linear spring loaded from 0 to F over s. Source: W = ∫ F ds.

    >>> spring_energy(500, 0.025)
    6.25
    """
    return F * s / 2


@formula
def parallel_rate(c_1: Stiffness, c_2: Stiffness) -> Stiffness:
    """c = c_1 + c_2, in N/m, for rates > 0. Source: equal travels, and the forces add up.

    >>> parallel_rate(3e3, 6e3)
    9000.0
    """
    require(c_1 > 0 and c_2 > 0, _HAS_RATE)
    return c_1 + c_2


@formula
def series_rate(c_1: Stiffness, c_2: Stiffness) -> Stiffness:
    """c = 1/(1/c_1 + 1/c_2), in N/m, for rates > 0. Source: equal forces, and the travels add up.

    >>> round(series_rate(3e3, 6e3))
    2000
    """
    require(c_1 > 0 and c_2 > 0, _HAS_RATE)
    return 1 / (1 / c_1 + 1 / c_2)


@formula
def series_rate_of_three(c_1: Stiffness, c_2: Stiffness, c_3: Stiffness) -> Stiffness:
    """c = 1/(1/c_1 + 1/c_2 + 1/c_3), in N/m, for rates > 0. Source: `series_rate`, written flat.

    >>> round(series_rate_of_three(2e3, 3e3, 6e3))
    1000
    """
    require(min(c_1, c_2, c_3) > 0, _HAS_RATE)
    return 1 / (1 / c_1 + 1 / c_2 + 1 / c_3)


@formula
def helical_spring_rate(G: Stress, d: Length, D: Length, n: float) -> Stiffness:
    """c = G·d⁴/(8·D³·n), in N/m, of n > 0 active coils of mean diameter D and wire d < D.

    For a small pitch and D/d of about 4 to 20. Source: the wire is a bar twisted by F·D/2.

    >>> round(helical_spring_rate(81.5e9, 0.004, 0.032, 8) / 1e3, 2)
    9.95
    """
    require(D > d > 0, _IS_COIL)
    require(G > 0 and n > 0, "the shear modulus and the number of coils must be positive")
    return G * d**4 / (8 * D**3 * n)


@formula
def helical_spring_stress(F: Force, d: Length, D: Length) -> Stress:
    """τ = F·(D/2)/W_t, in Pa, for D > d, without the rise on the inside of the curved wire.

    Source: the wire is a bar twisted by F·D/2.

    >>> round(helical_spring_stress(400, 0.004, 0.032) / 1e6)
    509
    """
    require(D > d > 0, _IS_COIL)
    return F * (D / 2) / circle_torsion_modulus(d)
