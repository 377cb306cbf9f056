"""The library's functions, by the names under which formulas call them.

A topic module marks a plain Python function with `@formula` or `@lookup`. Its annotations give
the units (see `solutions.quantities`), and the body of a `@formula` is what a report typesets.
"""

import importlib
import inspect
import pkgutil
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any, Literal, TypeVar, get_args, get_type_hints

import solutions
from solutions.elementary import ELEMENTARY
from solutions.errors import OutOfRangeError
from solutions.units import PURE, Dimension, parse_unit

Kind = Dimension | Literal["truth", "text"]  # what sort of value something is

_Callable = TypeVar("_Callable", bound=Callable[..., Any])


@dataclass(frozen=True)
class Function:
    call: Callable[..., Any]
    symbol: str | None = None  # a look-up is shown as `symbol(arguments)`; a formula is unfolded

    @cached_property
    def parameters(self) -> Mapping[str, Kind]:
        hints = get_type_hints(self.call, include_extras=True)
        return {name: _kind(hints[name]) for name in inspect.signature(self.call).parameters}

    @cached_property
    def result(self) -> Kind:
        return _kind(get_type_hints(self.call, include_extras=True)["return"])


_FUNCTIONS: dict[str, Function] = {}


def formula(function: _Callable) -> _Callable:
    """Register an engineering formula: `require` lines, assignments and one `return`."""
    _register(Function(function))
    return function


def lookup(symbol: str) -> Callable[[_Callable], _Callable]:
    """Register any other function, such as a table. Reports show it as `symbol(arguments)`."""

    def register(function: _Callable) -> _Callable:
        _register(Function(function, symbol))
        return function

    return register


def require(holds: bool, condition: str) -> None:
    """State a function's range of validity; `condition` says in words what must hold."""
    if not holds:
        raise OutOfRangeError(condition)


@cache
def library() -> Mapping[str, Function]:
    """Every registered function. Topic modules are found by importing the whole package."""
    for module in pkgutil.walk_packages(solutions.__path__, "solutions."):
        importlib.import_module(module.name)
    return _FUNCTIONS


def _register(function: Function) -> None:
    name = function.call.__name__
    earlier = _FUNCTIONS.get(name, function)
    if name in ELEMENTARY or earlier.call.__module__ != function.call.__module__:
        raise ValueError(f"Two functions are called {name}.")
    _FUNCTIONS[name] = function


def _kind(annotation: Any) -> Kind:
    if annotation is str:
        return "text"
    if annotation is bool:
        return "truth"
    if annotation in (float, int):
        return PURE
    return parse_unit(get_args(annotation)[1]).dimension
