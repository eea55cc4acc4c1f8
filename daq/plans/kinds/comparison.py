"""A size found by comparison with a stack of gauge blocks."""

from decimal import Decimal
from typing import Any

from daq.bench.instruments import Instrument
from daq.geometry.shapes import longitudinal_shape, shape_in_words
from daq.language import phrase
from daq.plans.entry import Context, Draft, numbered
from daq.plans.kind import Example, Kind
from daq.plans.kinds.shared import block_setting
from daq.plans.kinds.shared.block_setting import Compared, set_on_blocks
from daq.plans.kinds.size import SizedEntry
from daq.plans.results import Fact
from daq.plans.set_ups import SizeSetUp
from daq.plans.simulation import Blank, Truth, along_cylinder
from daq.plans.steps import StepEntry
from daq.standards.designations import for_feature


class Comparison(Compared, frozen=True, kw_only=True, tag="comparison"):
    @property
    def set_up(self) -> SizeSetUp:
        return SizeSetUp(self.limits.tolerance)

    def simulate(self, blank: Blank) -> Truth:
        return along_cylinder(self, blank)

    def findings(self, values: list[Decimal], complete: bool) -> tuple[list[Fact], dict[str, Any]]:
        facts, extras = super().findings(values, complete)
        shape = amount = None
        if complete and len(values) == 3:
            shape, amount = longitudinal_shape(*values)
            words = shape_in_words(shape, self.unit.rounded(amount), self.unit)
            facts.append(Fact(phrase("Shape along the axis"), words))
        return facts, extras | self.block_extras | {"shape": shape, "shape_deviation": amount}


class ComparisonEntry(SizedEntry, frozen=True, kw_only=True, tag="comparison"):
    block: str | None = None
    block_set: str | None = None

    def default_steps(self) -> tuple[StepEntry, ...]:
        return block_setting.STEPS

    def drafts(self, context: Context, instrument: Instrument | None) -> list[Draft]:
        tolerance = for_feature(self.tolerances(context, instrument), None)
        setting = set_on_blocks(
            context, instrument, tolerance, block=self.block, block_set=self.block_set
        )
        comparison = Comparison(
            name=self.name,
            title=self.heading,
            criterion=self.criterion(context, tolerance),
            instrument=instrument,
            by_mean=self.judge == "mean",
            groups=self.groups,
            facts=(setting.fact,),
            **setting.members,
        )
        return [Draft(comparison, numbered(self.points * tolerance.places), setting.fields)]


KIND = Kind(
    Comparison,
    ComparisonEntry,
    (
        # 40 d9 is 39.858 … 39.920.
        Example(
            "spec: 40 d9, block: 40, instrument: snap-gauge, points: 2",
            good=("-0.11", "-0.1"),
            bad=("-0.11", "-0.06"),
        ),
    ),
)
