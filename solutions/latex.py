"""The everyday LaTeX that lecturers put between dollar signs, in the formula language."""

import re

_GROUP = r"\{([^{}]*)\}"
# Applied to the innermost braces first, until none is left.
_GROUPS = (
    (re.compile(rf"\\(?:mathrm|mathit|text|textrm)\s*{_GROUP}"), r"\1"),
    (re.compile(r"_\{([^{},]*),\s*"), r"_{\1_"),
    (re.compile(r"_\{([^{},]*)\}"), r"_\1"),
    (re.compile(rf"\^{_GROUP}"), r"^(\1)"),
    (re.compile(rf"\\sqrt\s*{_GROUP}"), r"sqrt(\1)"),
    (re.compile(rf"\\[dt]?frac\s*{_GROUP}\s*{_GROUP}"), r"((\1)/(\2))"),
)
_SIGNS = {"cdot": "*", "times": "*", "le": "<=", "leq": "<=", "ge": ">=", "geq": ">="}
_SIGNS |= {"ne": "!=", "neq": "!=", "left": "", "right": ""}
_DEEPEST = 10


def from_latex(text: str) -> str:
    r"""
    >>> from_latex(r"\frac{M_{b}}{W} \cdot 10^{-3}")
    '((M_b)/(W)) * 10^(-3)'
    """
    for _ in range(_DEEPEST if "{" in text else 0):
        for pattern, replacement in _GROUPS:
            text = pattern.sub(replacement, text)
    text = re.sub(r"\\([a-zA-Z]+)", lambda command: _SIGNS.get(command[1], command[1]), text)
    return text.replace("{", "(").replace("}", ")")
