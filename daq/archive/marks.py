"""A teacher's marks. They lie beside a protocol, so that no record or digest carries one."""

from collections.abc import Iterable, Sequence
from datetime import datetime
from typing import Annotated

from msgspec import Meta

from daq.archive.ids import Id
from daq.bench.instruments import Record
from daq.errors import InputError
from daq.language import _

PASSED, NOT_PASSED = "passed", "not-passed"
# Takes any earlier mark back. It may still carry a comment.
NO_MARK = "none"

_LONGEST = 20
_SPELLINGS = {
    PASSED: ("passed", "pass", "зачет", "зачтено"),
    NOT_PASSED: ("notpassed", "fail", "failed", "незачет", "незачтено"),
    NO_MARK: ("none", "нет", ""),
}


class Mark(Record, frozen=True, kw_only=True):
    id: Id
    at: Annotated[datetime, Meta(tz=True)]
    value: Annotated[str, Meta(min_length=1, max_length=_LONGEST)]
    comment: str = ""
    author: str = ""

    @property
    def word(self) -> str:
        """The value in the user's language."""
        return mark_word(self.value)


def mark_word(value: str) -> str:
    words = {PASSED: _("passed"), NOT_PASSED: _("not passed"), NO_MARK: _("no mark")}
    return words.get(value, value)


def parse_mark(typed: str) -> str:
    """Reads a mark, which may be any short text. Words for pass and fail get one spelling."""
    text = " ".join(typed.split())
    if not (0 < len(text) <= _LONGEST and text.isprintable()):
        raise InputError(
            "A mark is a number or a word of at most {most} characters, such as 5. Put the rest "
            "in the comment.",
            most=_LONGEST,
        )
    plain = text.casefold().replace("ё", "е").replace(" ", "").replace("-", "")
    return next((value for value, words in _SPELLINGS.items() if plain in words), text)


def given_at(mark: Mark, history: Sequence[Mark]) -> datetime:
    """When a mark was given. A change of its comment alone does not give it again."""
    for earlier in reversed(history[: history.index(mark)]):
        if earlier.value != mark.value or earlier.comment == mark.comment:
            break
        mark = earlier
    return mark.at


def mark_that_counts(own: Iterable[Mark], imported: Iterable[Mark]) -> Mark | None:
    """Picks the last mark made in this archive, or else the latest imported one.

    Imported marks never win, because a file can claim any date.
    """
    marks = [*sorted(imported, key=lambda one: one.at), *own]
    return marks[-1] if marks else None
