"""What the app declines to do, in a form that the browser words in its own language."""


class RefusalError(Exception):
    """`code` names a phrase `refused.CODE` of the wording, and `fillings` fill its gaps."""

    def __init__(self, code: str, status: int = 409, /, **fillings: object) -> None:
        super().__init__(code)
        self.code, self.status, self.fillings = code, status, fillings
