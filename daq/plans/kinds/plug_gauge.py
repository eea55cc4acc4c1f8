"""One end of a plain plug gauge, measured by comparison."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any, Literal

from msgspec.structs import replace

from daq.bench.instruments import Instrument
from daq.errors import InputError
from daq.language import N_, phrase
from daq.plans.characteristic import Characteristic, Measured
from daq.plans.entry import Context, Draft, Entry, Points, at_key, numbered
from daq.plans.follow_ups import sizes_of
from daq.plans.kind import Example, Kind
from daq.plans.kinds.shared import block_setting
from daq.plans.kinds.shared.block_setting import Compared, set_on_blocks
from daq.plans.results import Band, Fact, Fate, Fitness, Result
from daq.plans.set_ups import PlugSetUp
from daq.plans.simulation import Blank, Truth, along_cylinder
from daq.plans.steps import StepEntry
from daq.quantities.numbers import figure, parse_number
from daq.quantities.units import Unit
from daq.questions.iso286_lookup import class_in_table
from daq.questions.limits import zone_topics
from daq.questions.plug_gauges import gauge_end_topics, gauge_state_question
from daq.questions.question import Question
from daq.questions.topics import FollowUp, Taken, Topic
from daq.standards.designations import for_feature
from daq.standards.plug_gauges import plug_gauge
from daq.standards.sizes import parse_size
from daq.standards.zones import Feature, Placement, Tolerance, Zone

# From the best to the worst: an oversize gauge can be lapped, and a worn-out one cannot.
_STATES = {
    "new": N_("new, a working gauge"),
    "worn": N_("worn, still a working gauge"),
    "acceptance": N_("an acceptance gauge"),
    "oversize": N_("oversize"),
    "worn_out": N_("worn out"),
}


class PlugGaugeEnd(Compared, frozen=True, kw_only=True, tag="plug_gauge"):
    hole: Tolerance
    # For a GO end, the least size of each state from new to acceptance.
    state_floors: dict[str, Decimal]

    @property
    def set_up(self) -> PlugSetUp:
        return PlugSetUp(self.limits.tolerance, self.hole, go=bool(self.state_floors))

    def evaluate(self, measured: Measured) -> list[Result]:
        [result] = super().evaluate(measured)
        bands = [Band(self.hole.designation, self.hole.zone)]
        names = {"new": N_("new"), "worn": N_("worn"), "acceptance": N_("acceptance")}
        top = self.limits.tolerance.zone.greatest
        for state, floor in self.state_floors.items():
            bands.append(Band(phrase(names[state]), Zone(floor, top)))
            top = floor
        if not self.state_floors:
            bands.append(Band(self.title, self.limits.tolerance.zone))
        return [replace(result, bands=tuple(bands))]

    def follow_ups(self, count: int) -> Iterator[FollowUp]:
        *sizes, finding = super().follow_ups(count)
        yield from (*sizes, finding._replace(make=self._ask_state))

    def _ask_state(self, taken: Taken) -> Question:
        zone, border = self.limits.tolerance.zone, self.state_floors.get("worn")
        return gauge_state_question(sizes_of(self, taken), zone, border)

    def simulate(self, blank: Blank) -> Truth:
        return along_cylinder(self, blank)

    def findings(self, values: list[Decimal], complete: bool) -> tuple[list[Fact], dict[str, Any]]:
        facts, extras = super().findings(values, complete)
        state = None
        if complete and self.state_floors:
            # A gauge wears most at its leading end, which a mean would hide.
            state = max(map(self._state, values), key=list(_STATES).index)
            facts.append(Fact(phrase("State of this end"), phrase(_STATES[state])))
        return facts, extras | self.block_extras | {"state": state}

    def fate(self, value: Decimal | None, placement: Placement | None) -> Fate | None:
        if value is None or placement is None:
            return None
        if placement is not Placement.GOOD:
            return Fitness.UNFIT
        return Fitness.WORN if self.state_floors and self._state(value) != "new" else Fitness.FIT

    def _state(self, size: Decimal) -> str:
        if size > self.limits.tolerance.zone.greatest:
            return "oversize"
        reached = (state for state, floor in self.state_floors.items() if size >= floor)
        return next(reached, "worn_out")


class PlugGaugeEntry(Entry, frozen=True, kw_only=True, tag="plug_gauge"):
    # The hole that the gauge is marked for.
    spec: str
    end: Literal["go", "nogo"]
    block: str | None = None
    block_set: str | None = None
    # How far worn, from the least new size to the wear limit, a GO end passes to acceptance.
    acceptance_wear: str = "70"
    points: Points = 3

    @property
    def drawn(self) -> None:
        """None, since `spec` is the hole's callout and not the plug's."""

    def default_steps(self) -> tuple[StepEntry, ...]:
        return block_setting.STEPS

    def zone_topics(self, one: Characteristic, context: Context) -> Iterator[Topic]:
        assert isinstance(one, PlugGaugeEnd)
        if self.end == "go":
            yield from zone_topics(one.hole, class_in_table(one.hole))
        yield from gauge_end_topics(one.hole, one.limits.tolerance.zone, go=self.end == "go")

    def drafts(self, context: Context, instrument: Instrument | None) -> list[Draft]:
        with at_key("spec"):
            hole = for_feature([parse_size(self.spec, exact_js=context.exact_js)], Feature.HOLE)
            gauge = plug_gauge(hole)
        floors, wear_facts = {}, []
        if self.end == "go":
            zone = Zone(gauge.wear_limit, gauge.new_go.greatest, Feature.SHAFT)
            nominal = hole.nominal + hole.lower_deviation
            least_new, percent = gauge.new_go.greatest - gauge.new_go.width, self._wear_percent()
            accepted = least_new - (least_new - gauge.wear_limit) * percent / 100
            floors = {"new": least_new, "worn": accepted, "acceptance": gauge.wear_limit}
            wear = phrase(
                "{size}, at {percent} % of the wear allowed",
                size=Unit.MM.show(accepted),
                percent=figure(percent),
            )
            wear_facts = [Fact(phrase("An acceptance gauge below"), wear)]
        else:
            zone, nominal = gauge.no_go, hole.zone.greatest
        tolerance = Tolerance(hole.spec, hole.nominal, zone)
        setting = set_on_blocks(
            context, instrument, tolerance, block=self.block, block_set=self.block_set
        )
        end = PlugGaugeEnd(
            name=self.name,
            title=self.heading,
            criterion=self.criterion(context, tolerance),
            instrument=instrument,
            by_mean=True,
            facts=(
                Fact(phrase("Nominal size of this end"), Unit.MM.show(nominal, 3)),
                *wear_facts,
                setting.fact,
            ),
            hole=hole,
            state_floors=floors,
            **setting.members,
        )
        return [Draft(end, numbered(self.points), setting.fields)]

    def _wear_percent(self) -> Decimal:
        with at_key("acceptance_wear"):
            percent = parse_number(self.acceptance_wear.removesuffix("%"))
            if not 0 < percent < 100:
                raise InputError("Give a percentage between 0 and 100.")
        return percent


KIND = Kind(
    PlugGaugeEnd,
    PlugGaugeEntry,
    (
        # 35 P7 is 34.958 … 34.983. A new GO end is 34.9595 … 34.9635, and worn out at 34.955.
        Example(
            "spec: 35 P7, end: go, block: 34.96, instrument: optimeter",
            good=("0.001", "0", "0.001"),
            bad=("-0.008", "-0.009", "-0.008"),
        ),
    ),
)
