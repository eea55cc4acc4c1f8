"""Protocols that are gone through one after another, from a list or from the mark book."""

from collections.abc import Sequence
from dataclasses import dataclass

from daq.web.shelf import Shelf
from daq.workflows.classroom.book import Book


@dataclass(frozen=True, slots=True)
class Round:
    """Its order is fixed when it begins, so that a mark or an import moves nobody's place."""

    ids: Sequence[str]
    # The page that it began from.
    back: str
    book: Book | None = None


ROUNDS = Shelf[Round](500)
