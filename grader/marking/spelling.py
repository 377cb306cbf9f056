"""Words without what does not matter: letter case, umlauts, punctuation and slips of the pen."""

import re
import unicodedata
from functools import lru_cache

from rapidfuzz.distance import OSA

_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_SOUNDS = {"ae": "a", "oe": "o", "ue": "u", "ie": "i", "ph": "f", "ck": "k", "tz": "z", "dt": "t"}
_SOUND = re.compile("|".join(_SOUNDS))
_ENDING = re.compile(r"(?<=\w{4})(?:e[mnrs]?|s)$|(?<=\w{2}e[lr])n$")
_SHORTEST_WITH_VARIANTS = 4
_SHORTEST_WITH_TYPO = 9


def fold_letters(text: str) -> str:
    text = unicodedata.normalize("NFKC", text).casefold().translate(_UMLAUTS)
    signs = unicodedata.normalize("NFD", text)
    return "".join(sign for sign in signs if not unicodedata.combining(sign))


def fold(text: str) -> str:
    """
    >>> fold("Schweißen, LÖTEN (weich)")
    'schweissen loeten weich'
    """
    return " ".join(re.findall(r"[^\W_]+", fold_letters(text)))


def same_word(written: str, key: str) -> bool:
    """Whether a folded word is clearly the key's, misspelt or inflected.

    Technical terms lie close together (Kugel and Kegel, elastisch and plastisch, Scherung and
    Sicherung), so only a long word may have a typo, and not at its start or in a vowel.
    """
    if written == key:
        return True
    shorter = min(len(written), len(key))
    if shorter < _SHORTEST_WITH_VARIANTS or not (written + key).isalpha():
        return False
    if _skeleton(written) == _skeleton(key) or _skeleton(written, stem=True) == _skeleton(
        key, stem=True
    ):
        return True
    if written[0] != key[0] or OSA.distance(written, key, score_cutoff=1) > 1:
        return False
    if sorted(written) == sorted(key):  # two neighbouring letters swapped
        return True
    differing = "".join(
        one + other for one, other in zip(written, key, strict=False) if one != other
    )
    other_vowel = len(written) == len(key) and set(differing) <= set("aeiouy")
    return shorter >= _SHORTEST_WITH_TYPO and not other_vowel


@lru_cache(maxsize=8192)
def _skeleton(word: str, stem: bool = False) -> str:
    word = _ENDING.sub("", word) if stem else word
    return re.sub(r"(.)\1+", r"\1", _SOUND.sub(lambda sound: _SOUNDS[sound[0]], word))
