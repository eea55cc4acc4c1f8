"""The bonus that a tolerance at maximum material takes from a size above it in the plan."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import Any

import msgspec

from daq.conformity.error_limits import combined
from daq.conformity.form import dependent
from daq.conformity.verdicts import Criterion, Verdict
from daq.errors import InputError
from daq.language import Text, phrase
from daq.plans.characteristic import Characteristic, Measured
from daq.plans.entry import at_key
from daq.plans.gauging import ValueAndError
from daq.plans.results import Fact, Result
from daq.standards.plausibility import form_unit_notes
from daq.standards.zones import Feature


class LinkedToSize(Characteristic, frozen=True, kw_only=True):
    """A geometric tolerance that may name a size above it, and take a bonus from that size."""

    depends_on: str | None = None

    @property
    def rests_on(self) -> list[str]:
        return [] if self.depends_on is None else [self.depends_on]

    def check_after(self, earlier: Mapping[str, Characteristic]) -> None:
        if self.depends_on is not None:
            _require_size(self, self.depends_on, earlier)

    def size_in(self, measured: Measured) -> Result | None:
        return measured.earlier.get(self.depends_on or "")

    def widened(self, stated: Criterion, measured: Measured) -> Criterion:
        """Adds the bonus to the tolerance, but only that of a size that has passed."""
        size = self.size_in(measured)
        if not (size and size.judgement and size.verdict is Verdict.PASS):
            return stated
        source, its_readings = measured.sources[size.characteristic]
        # A thread's virtual diameter is a second result, and leaves less room than its first.
        results = (one for one in measured.earlier.values() if one.characteristic == source.name)
        sizes = [value for one in results for value in one.values]
        sizes += source.local_sizes(its_readings)
        zone = size.judgement.criterion.tolerance.zone
        return replace(stated, tolerance=dependent(stated.tolerance, zone, sizes))

    def result_with_bonus(
        self,
        measured: Measured,
        stated: Criterion | None,
        values: Sequence[ValueAndError],
        *,
        doubts: Sequence[Text] = (),
        **other: Any,
    ) -> Result:
        """Judges the values against the stated tolerance and its bonus.

        The bonus is a measured figure too. A value that needs it takes on the size's error limit.
        """
        size = self.size_in(measured)
        criterion = stated and self.widened(stated, measured)
        of_size = size.judgement.error_limit if size and size.judgement else None
        joined = list(values)
        if stated and criterion and of_size and _bonus(stated, criterion):
            joined = [
                (value, own)
                if stated.judge(value, own).verdict is Verdict.PASS
                else (value, combined(own or Decimal(0), of_size))
                for value, own in values
            ]
        result = self.result(measured, joined, criterion=criterion, doubts=doubts, **other)
        if stated and values:
            result = result.with_caveats(form_unit_notes(stated.tolerance, max(result.values)))
        if not (size and of_size) or joined == list(values):
            return result
        note = phrase(
            "The error limit includes the ±{error} of {size}, since the result needs its bonus.",
            error=self.unit.show_small(of_size),
            size=size.title,
        )
        # The advice and the budget know only this characteristic's own instrument.
        notes = (*(one for one in result.notes if one != self.advice), note)
        return msgspec.structs.replace(result, notes=notes, budget=None)

    def doubts_among(self, others: Sequence[Characteristic]) -> list[Text]:
        """Each place of the size needs judging, here or by another entry of the same frame."""
        if self.depends_on is None:
            return []
        size = next(one for one in others if one.name == self.depends_on)
        linked = (one for one in others if isinstance(one, type(self)))
        alike = (
            one for one in linked if one.depends_on == size.name and _frame(one) == _frame(self)
        )
        if (count := sum(one.feature_count for one in alike)) >= size.feature_count:
            return []
        doubt = phrase(
            "It is judged at only {count} of the {sizes} places of {size}. Add the others to the "
            "plan.",
            count=count,
            sizes=size.feature_count,
            size=size.title,
        )
        return [doubt]


class Dependant(LinkedToSize, frozen=True, kw_only=True):
    """A geometric tolerance with a single limit, which also reports the bonus that it took."""

    @property
    def takes_bonus(self) -> bool:
        return self.uses_earlier

    def notes_after(self, earlier: Mapping[str, Characteristic]) -> list[Text]:
        if self.depends_on is None:
            return []
        size = earlier[self.depends_on].title
        return [phrase("{title} takes its bonus from {size}.", title=self.title, size=size)]

    def bonus_in(self, measured: Measured) -> Decimal:
        return _bonus(self.limits, self.widened(self.limits, measured))

    def bonus_facts(self, measured: Measured) -> list[Fact]:
        if (size := self.size_in(measured)) is None:
            return []
        bonus = self.unit.show_rounded(self.bonus_in(measured))
        taken = phrase("{bonus}, from {size}", bonus=bonus, size=size.title)
        refused = phrase("none, since {size} has not passed", size=size.title)
        return [Fact(phrase("Bonus"), taken if size.verdict is Verdict.PASS else refused)]


def _bonus(stated: Criterion, widened: Criterion) -> Decimal:
    return widened.tolerance.zone.greatest - stated.tolerance.zone.greatest


def _frame(characteristic: Characteristic) -> str:
    """The tolerance with its datums, and without its number of places."""
    return re.sub(r"^[0-9]+× ", "", characteristic.limits.tolerance.spec)


def _require_size(
    dependant: Characteristic, name: str, earlier: Mapping[str, Characteristic]
) -> None:
    """Raises Mistake unless `name` is that of a shaft's or a hole's size."""
    size = earlier.get(name)
    with at_key("depends_on"):
        if not (size and size.criterion and size.unit.is_length and dependant.has_limits):
            raise InputError("Name a size that is listed above this one, and give a tolerance.")
        zone = size.criterion.tolerance.zone
        label = f"#{size.balloon} ({size.requirement})" if size.balloon else name
        if zone.is_closed and zone.feature is Feature.OTHER:
            raise InputError(
                "A dependent tolerance needs the size of a shaft or of a hole. Mark {name} as one "
                "of them: write 'hole' or 'shaft' in a sheet's column Feature, or in a plan's key "
                "'feature'.",
                name=label,
            )
        dependent(dependant.limits.tolerance, zone, [])
        if dependant.feature_count > size.feature_count:
            raise InputError(
                "This has {count} places, but {name} is the size of {sizes}. Each place takes its "
                "bonus from its own size.",
                count=dependant.feature_count,
                name=label,
                sizes=size.feature_count,
            )
