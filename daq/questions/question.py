"""One question: what is asked, what may be looked up, and the help for a wrong answer."""

from collections.abc import Iterator
from typing import NamedTuple

from msgspec import Struct

from daq.language import Text, join, phrase
from daq.questions.answers import Number, Options, Stack
from daq.questions.designations import Grade, HoleBasisFit, ToleranceClass

# A plan stores its questions, so every kind of answer is named here.
AnyAnswer = Number | Options | Stack | Grade | ToleranceClass | HoleBasisFit


class Lookup(Struct, frozen=True):
    """A piece of a standard's table, shown with the question."""

    caption: Text
    header: tuple[Text, ...]
    rows: tuple[tuple[Text, ...], ...]


class Feedback(NamedTuple):
    is_right: bool
    # The hint that fits a wrong answer, or what there is to add to a right one. It may be empty.
    text: Text


class Question(Struct, frozen=True, kw_only=True, omit_defaults=True):
    prompt: Text
    answer: AnyAnswer
    # For a wrong answer that is none of the usual mistakes.
    hint: Text
    # The worked step, which is shown after a second wrong answer.
    working: Text
    # What is said after a right answer.
    comment: Text | None = None
    aid: Lookup | None = None
    # The keys of the terms that the help explains first.
    terms: tuple[str, ...] = ()
    # A plan's author wrote it, so its figures are shown as they were written.
    authored: bool = False

    @property
    def solution(self) -> Text:
        """The worked step. That of a choice begins with the right option."""
        if not isinstance(self.answer, Options):
            return self.working
        right = phrase("The right answer is “{option}”.", option=self.answer.shown)
        return join(" ", [right, self.working])

    def check(self, text: str) -> Feedback:
        """Judges a typed answer. Raises InputError where the text is no answer at all."""
        fault = self.answer.fault_in(text)
        if fault is None:
            return Feedback(True, self.comment or self.answer.comment_on(text) or Text(""))
        return Feedback(False, fault or self.hint)

    def texts(self) -> Iterator[Text]:
        """All the sentences and figures in it."""
        yield from filter(None, (self.prompt, self.hint, self.working, self.comment))
        yield from self.answer.texts()
        if self.aid:
            yield from (self.aid.caption, *self.aid.header)
            yield from (cell for row in self.aid.rows for cell in row)
