"""What the simulated writers write. Digits are uniform, so that the network expects no value."""

from random import Random
from string import ascii_lowercase

from grader.reading.alphabet import DIGITS, GREEK, LATIN
from grader.reading.units import CLASSES

WORDS = (
    "ja nein siehe oben unten Seite Blatt Rückseite keine Zeit nicht hält sicher zu groß klein "
    "falsch Lösung weiß ok ca. yes no see above page none safe fails too large Fehler gilt"
)


def figures(count: int, rng: Random) -> str:
    text = rng.choices(DIGITS, [10, 15, 10, 10, 11, 10, 10, 12, 10, 11], k=count)
    if count > 1 and rng.random() < 0.12:  # round numbers, whose zeros people join
        zeros = rng.randint(1, min(4, count - 1))
        text[-zeros:] = "0" * zeros
    return "".join(text)


def whole(count: int, rng: Random) -> str:
    text = figures(count, rng)
    return str(rng.randint(1, 9)) + text[1:] if text[0] == "0" and rng.random() < 0.85 else text


def number(rng: Random) -> str:
    mark, kind = rng.choice(",,,.."), rng.random()
    if kind < 0.27:
        text = whole(rng.randint(1, 6), rng)
    elif kind < 0.69:
        text = whole(rng.choice([1, 1, 2, 2, 2, 3, 3, 4]), rng) + mark
        text += figures(rng.choice([1, 1, 1, 2, 2, 3, 4]), rng)
    elif kind < 0.77:
        text = "0" + mark + "0" * rng.choice([0, 0, 1, 2]) + figures(rng.randint(1, 4), rng)
    elif kind < 0.87:
        group = rng.choice("....  ,")
        text = whole(rng.randint(1, 3), rng)
        text += "".join(group + figures(3, rng) for _ in range(rng.choice([1, 1, 1, 1, 2])))
        if rng.random() < 0.12:
            text += ("." if group == "," else ",") + figures(rng.randint(1, 2), rng)
    elif kind < 0.98:
        text = figures(1, rng) + (mark + figures(rng.randint(1, 3), rng)) * (rng.random() < 0.9)
        power = rng.choice(["-", "-", ""]) + figures(rng.choice([1, 1, 1, 2]), rng)
        text += rng.choice([" · 10^", " x 10^"] + ["·10^"] * 7 + ["x10^"] * 4 + ["e", "E"]) + power
        if rng.random() < 0.1:
            text = rng.choice(["10", "10", whole(rng.randint(1, 2), rng)]) + "^" + power
    else:
        text = whole(rng.randint(1, 3), rng) + "/" + figures(rng.randint(1, 3), rng)
    return rng.choices(["", "-", "+"], [89, 10, 1])[0] + text


def unit(rng: Random) -> str:
    text = rng.choice(rng.choices(CLASSES, [76, 16, 8])[0]).replace("ü", "u")
    if rng.random() < 0.15:  # the units of strength, which come in many look-alike forms
        text = rng.choice(["N/mm^2", "N/mm", "MPa", "Nmm", "kN", "µm", "mm/N", "Nm", "1/min"])
    if rng.random() < 0.03:  # signs that no common unit would teach
        text = rng.choice(["Ω", "Ω", "kΩ", "‰"])
    if "^" in text and rng.random() < 0.12:  # a wrong power must be read as it is written
        text = text[:-1] + rng.choice("1234")
    if text.startswith(("Nm", "kNm")) and rng.random() < 0.05:
        text = text.replace("N", "N·")
    return text


def result(rng: Random) -> str:
    chosen = unit(rng)
    gap = " " if chosen[0] == "1" else rng.choices(["", " ", " " * 6], [25, 72, 3])[0]
    return number(rng) + gap + chosen


def name(rng: Random) -> str:
    """The start of an equation; `_` lowers the letters that follow it."""
    letter = rng.choice(GREEK + "σστFFMMSWdlnpAIf" + LATIN[::3])
    index = "_" + rng.choice(["v", "b", "t", "max", "zul", "1", "2", "x", "A", "D", "erf", "F"])
    return rng.choice(["", letter, letter, letter + index]) + rng.choice("=====≈")


def designation(rng: Random) -> str:
    hole = rng.choice("HHHHHHFGEDKMNPJC") + str(rng.randint(5, 11))
    shaft = rng.choice("hhsrpnmkjgfeduxct") + str(rng.randint(4, 11))
    return rng.choice(
        [
            f"{hole}/{shaft}",
            f"{hole}/{shaft}",
            rng.choice([hole, shaft]),
            f"{rng.choice(['⌀', ''])}{figures(2, rng)} {rng.choice([hole, shaft])}",
            f"M{rng.randint(3, 36)}" + rng.choice(["", "", "x1,5", f"x{figures(2, rng)}"]),
            f"⌀{figures(2, rng)}",
            "".join(rng.choices(LATIN[26:], k=rng.randint(1, 3))) + figures(rng.randint(1, 3), rng),
            f"S{figures(3, rng)}{rng.choice(['JR', 'J2', ''])}",
        ]
    )


def words(rng: Random) -> str:
    if rng.random() < 0.4:
        return rng.choice(LATIN) + "".join(rng.choices(ascii_lowercase, k=rng.randint(2, 6)))
    text = " ".join(rng.choices(WORDS.split(), k=rng.randint(1, 2)))
    return text.translate(str.maketrans("äöüß", "aouB"))


def any_text(rng: Random) -> str:
    kind = rng.random()
    if kind < 0.40:
        return result(rng)
    if kind < 0.76:
        return number(rng)
    if kind < 0.79:
        return whole(rng.randint(3, 6), rng) + rng.choice([".-", "-", ".", ",-", "=", ".="])
    if kind < 0.88:
        return figures(1, rng)
    if kind < 0.92:
        return name(rng) + " " + rng.choice([number, result])(rng)
    if kind < 0.922:
        return f"{result(rng)} = {result(rng)}"
    if kind < 0.925:
        return f"({number(rng)})"
    return designation(rng) if kind < 0.975 else words(rng)
