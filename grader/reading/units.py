"""The engineering units that the reader knows, in three classes of how often they are written.

This is a general vocabulary: it is the same for every exam and every box.
"""

COMMON = (
    "N kN Nm Nmm kNm MPa GPa N/mm^2 mm m cm µm mm^2 mm^3 mm^4 cm^2 cm^3 cm^4 m^2 m^3 N/mm mm/N "
    "kg s h W kW m/s 1/min min^-1 ° °C K % bar J"
)
USUAL = (
    "MN kNmm Ncm kNcm Pa kPa hPa mbar N/m N/m^2 N/cm^2 kN/m kN/mm kN/m^2 kN/cm^2 kN/mm^2 N/µm "
    "µm/N m/N km dm nm dm^3 m^4 l ml L g mg t min ms d a MW mW kJ MJ kWh Ws Hz kHz MHz 1/s s^-1 "
    "U/min rpm rad rad/s m/s^2 mm/s m/min km/h kg/m^3 kg/dm^3 g/cm^3 kg/s kg/m kgm^2 m^3/s m^3/h "
    "l/min l/s mm^2/s Pas mPas Nm/rad °/m 1/K K^-1 V mV kV A mA Ω kΩ ‰ µm/m kJ/kg W/m^2 mm^-1"
)
RARE = (
    "GN mN MNm daN GW Wh MWh mJ GJ µs ns GHz mrad MΩ mΩ µA kA µV F µF nF pF H mH µH T mT C Ah mAh "
    "VA kVA S dB mol kmol lx lm cd PS hp psi ksi lb lbf in ft cSt HB HV HRC Grad deg Mio Std "
    "Umdr LW Stück ppm dm^2 km^2 mm^6 cm^6 m^-1 1/mm 1/m 1/h 1/s^2 s^-2 rad/s^2 rad/m mm/min "
    "mm/m cm/s mm/U mm/kN mm^2/N N/mm^3 N/m^3 kN/m^3 kN/cm MN/m MN/m^2 Nmm^2 Nm^2 kNm^2 Nmm/rad "
    "Nm/° Ns Ns/m Ns/m^2 Nms Nm/s kgm kgm/s kgmm^2 kg/h kg/m^2 g/mol t/h m^2/s m^3/kg J/kg J/K "
    "kJ/K J/kgK kJ/kgK W/K W/mK W/m^2K W/m K/W K/s V/m A/m A/mm^2 Ωm m/h U/s J/mol"
)
CLASSES = (COMMON.split(), USUAL.split(), RARE.split())
WEIGHTS = (1.0, 0.25, 0.04)

# What people write, or seem to, for the right letters. Most differ only in size.
SLIPS = (
    ("k", "K"),
    ("Pa", "pa"),
    ("Pa", "PA"),
    ("MP", "mP"),
    ("µ", "u"),
    ("ü", "u"),
    ("c", "C"),
    ("W", "w"),
    ("U", "u"),
    ("^", ""),
    ("1/", "/"),
)


def _spellings() -> dict[str, tuple[str, float]]:
    usual = {unit: w for units, w in zip(CLASSES, WEIGHTS, strict=True) for unit in units}
    for unit, weight in list(usual.items()):
        if unit.endswith(("^2", "^3", "^4")):  # a wrong power is read as it was written
            for power in "234":
                usual.setdefault(unit[:-1] + power, weight * 0.1)
    slips = {
        unit.replace(right, slip): (unit, weight * 0.4)
        for unit, weight in usual.items()
        for right, slip in SLIPS
        if right in unit
    }
    return slips | {unit: (unit, weight) for unit, weight in usual.items()}


SPELLINGS = _spellings()  # as written: the unit that is meant, and how usual that is
