"""Shows a stored protocol's Russian with decimal commas and Russian dates. No record changes.

A stored text no longer says which of its words are the program's, so its place in the protocol must
tell. Titles and names are users' own, and are kept as they are wherever they are quoted.
"""

import re
from collections.abc import Iterable, Iterator
from functools import cached_property, partial

from daq.language import Text
from daq.notation import DECIMAL, in_notation
from daq.plans.characteristic import Characteristic
from daq.plans.plan import Plan
from daq.runs.results import Evaluation


class StoredNotation:
    """Tells each text how to show itself. The work is done only if it is shown in Russian."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self._in_steps = {one.name: partial(self._in_step, one) for one in plan.characteristics}

    def apply_to_plan(self) -> None:
        for one in self._plan.characteristics:
            of_limits = one.limits.tolerance.notes if one.has_limits else ()
            self._apply([*(fact.value for fact in one.facts), *one.notes, *of_limits])
        for step in self._plan.steps:
            in_step = self._in_steps.get(step.characteristic)
            notation = self._in_sentence if step.action.asks else in_step
            if step.question and not step.question.authored:
                self._apply(step.question.texts())
            # With no characteristic, the title and label hold a question's number, such as 1.5.
            named = (step.title, step.label) if in_step else ()
            for text in (step.stage, *named, step.text, step.sketch):
                if text and notation:
                    text.show_through(notation)

    def apply_to(self, evaluation: Evaluation) -> None:
        self._apply([*evaluation.notes, *(fact.value for fact in evaluation.truth)])
        for result in evaluation.results:
            self._apply([*result.notes, *(band.label for band in result.bands)])
            self._apply(fact.value for fact in result.findings)
            self._apply(result.judgement.reasons if result.judgement else ())
            if in_step := self._in_steps.get(result.characteristic):
                for row in result.rows:
                    row.label.show_through(in_step)

    def _apply(self, sentences: Iterable[Text]) -> None:
        for sentence in sentences:
            sentence.show_through(self._in_sentence)

    def _in_sentence(self, sentence: str) -> str:
        """Converts the numbers and dates in a sentence of the program's, but not users' names."""
        return "".join(
            piece if is_name else in_notation(piece, "ru") for piece, is_name in self._cut(sentence)
        )

    def _in_step(self, characteristic: Characteristic, words: str) -> str:
        """Converts only the figures that the program filled into a text of the plan's author."""
        if not DECIMAL.search(words):
            return words
        filled = set(DECIMAL.findall(" ".join(_filled_in(characteristic))))

        def written(found: re.Match[str]) -> str:
            return in_notation(found[0], "ru") if found[0] in filled else found[0]

        return "".join(
            piece if is_name else DECIMAL.sub(written, piece) for piece, is_name in self._cut(words)
        )

    def _cut(self, words: str) -> Iterator[tuple[str, bool]]:
        pieces = self._names.split(words) if self._names else [words]
        return ((piece, index % 2 == 1) for index, piece in enumerate(pieces))

    @cached_property
    def _names(self) -> re.Pattern[str] | None:
        """Finds those of the users' names that would be taken for numbers or dates."""
        names = sorted(
            {name for name in _users_names(self._plan) if in_notation(name, "ru") != name},
            key=len,
            reverse=True,
        )
        either = "|".join(map(re.escape, names))
        # A point named 1.2 is not in 31.25, nor in 1.2 мм.
        return re.compile(rf"(?<![0-9])({either})(?![0-9]| мк?м\b)") if names else None


def _filled_in(characteristic: Characteristic) -> Iterator[str]:
    """The figures that a step's `{spec}`, `{zero}`, `{place}` and the like may have stood for."""
    yield characteristic.limits.tolerance.designation.ru if characteristic.has_limits else ""
    yield characteristic.unit.figure(characteristic.zero_reading, 0)
    yield from (fact.value.ru for fact in characteristic.facts)
    yield from characteristic.place_names


def _users_names(plan: Plan) -> Iterator[str]:
    for one in plan.characteristics:
        yield from (one.name, one.title.ru, one.advice.ru if one.advice else "")
        yield from (name for tool in one.equipment for name in (tool.id, tool.name.ru))
    labelled_by_user = {one.name for one in plan.characteristics if not one.place_names}
    for step in plan.steps:
        if step.label and step.characteristic in labelled_by_user:
            yield step.label.ru
