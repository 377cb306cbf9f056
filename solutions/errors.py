"""The error that a user can mend, and the two that a calculation can raise."""


class InputError(Exception):
    """The user's input is at fault. The message names the place, the cause and the way out."""

    exit_code = 2


class OutOfRangeError(ValueError):
    """A formula has no finite real value here, or a function or table was left behind."""


class NotationError(ValueError):
    """A unit, quantity or formula cannot be understood. Whoever knows the place adds it."""
