"""The one error that a user can mend."""


class InputError(Exception):
    """The user's input is at fault. The message names the place, the cause and the way out."""

    exit_code = 2
