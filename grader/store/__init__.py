"""The work folder: evidence and decisions in SQLite, page images beside it."""

from grader.store.images import ImageFolder
from grader.store.log import ANY, StaleDecisionError
from grader.store.store import Store

__all__ = ["ANY", "ImageFolder", "StaleDecisionError", "Store"]
