"""The bonus that a tolerance at maximum material takes from a size above it in the plan."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from decimal import Decimal

from daq.conformity.form import dependent
from daq.conformity.verdicts import Criterion, Verdict
from daq.errors import InputError
from daq.language import Text, phrase
from daq.plans.characteristic import Characteristic, Measured
from daq.plans.entry import at_key
from daq.plans.results import Fact, Result


class LinkedToSize(Characteristic, frozen=True, kw_only=True):
    """A geometric tolerance that may name a size above it, and take a bonus from that size."""

    depends_on: str | None = None

    @property
    def uses_earlier(self) -> bool:
        return self.depends_on is not None

    def check_after(self, earlier: Mapping[str, Characteristic]) -> None:
        if self.depends_on is not None:
            _require_size(self, self.depends_on, earlier)

    def size_in(self, measured: Measured) -> Result | None:
        return measured.earlier.get(self.depends_on or "")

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

    def bonus_in(self, criterion: Criterion) -> Decimal:
        return criterion.tolerance.zone.greatest - self.limits.tolerance.zone.greatest

    def bonus_facts(self, size: Result | None, criterion: Criterion) -> list[Fact]:
        if size is None:
            return []
        bonus = self.unit.show_rounded(self.bonus_in(criterion))
        taken = phrase("{bonus}, from {size}", bonus=bonus, size=size.title)
        refused = phrase("none, since {size} has not passed", size=size.title)
        return [Fact(phrase("Bonus"), taken if size.verdict is Verdict.PASS else refused)]


def _frame(characteristic: Characteristic) -> str:
    """The tolerance with its datums, and without its number of places."""
    return re.sub(r"^[0-9]+× ", "", characteristic.limits.tolerance.spec)


def _require_size(
    dependant: Characteristic, name: str, earlier: Mapping[str, Characteristic]
) -> None:
    """Raises Mistake unless `name` is that of a shaft's or a hole's size."""
    size = earlier.get(name)
    with at_key("depends_on"):
        if not (size and size.criterion and dependant.has_limits):
            raise InputError("Name a size that is listed above this one, and give a tolerance.")
        dependent(dependant.limits.tolerance, size.criterion.tolerance.zone, [])
        if dependant.feature_count > size.feature_count:
            raise InputError(
                "This has {count} places, but {name} is the size of {sizes}. Each place takes its "
                "bonus from its own size.",
                count=dependant.feature_count,
                name=name,
                sizes=size.feature_count,
            )


def with_bonus(criterion: Criterion, size: Result | None) -> Criterion:
    """Widens the tolerance, but only by a size that has passed."""
    if not (size and size.judgement and size.verdict is Verdict.PASS):
        return criterion
    zone = size.judgement.criterion.tolerance.zone
    # Each point counts, even where the size was judged by their mean.
    sizes = [*size.values, *(row.value for row in size.rows if row.value is not None)]
    return replace(criterion, tolerance=dependent(criterion.tolerance, zone, sizes))
