"""What is settled about a characteristic before it is measured."""

from collections.abc import Hashable, Sequence
from decimal import Decimal
from typing import TYPE_CHECKING, ClassVar, Literal, Self

from msgspec.structs import replace

from daq.bench.instruments import Calibrated, Connection, Instrument, Record
from daq.conformity.temperature import Temperatures
from daq.conformity.verdicts import Criterion
from daq.errors import InputError
from daq.language import Text, phrase
from daq.notation import Figures
from daq.plans.results import Fact, Fate
from daq.plans.shaft import Surface
from daq.quantities.units import Unit
from daq.standards.zones import Placement

if TYPE_CHECKING:
    from daq.bench.catalogue import Catalogue
    from daq.plans.set_ups import SetUp

ReadingIs = Literal["size", "deviation", "span", "height", "coordinate"]


class Description(Record, frozen=True, kw_only=True, tag_field="kind"):
    """Its name, its limits and its instrument, as a protocol keeps them."""

    name: str
    title: Text
    unit: Unit = Unit.MM
    criterion: Criterion | None
    instrument: Instrument | None = None
    connection: Connection | None = None
    # An error limit given by hand, in place of an instrument's.
    stated_error: Decimal | None = None
    # A value is its reading plus this: a stack of blocks, a pair of jaws.
    offset: Decimal = Decimal(0)
    offset_error: Decimal = Decimal(0)
    temperatures: Temperatures | None = None
    by_mean: bool = False
    # How many groups good parts are sorted into, for selective assembly.
    groups: int | None = None
    # The instruments that would do better, as the catalogue then stood.
    advice: Text | None = None
    facts: tuple[Fact, ...] = ()
    notes: tuple[Text, ...] = ()
    # Its number on the drawing, and its callout there.
    balloon: str | None = None
    drawn: str | None = None
    # What it is measured with, in words, where that is not in the catalogue.
    gauge: Text | None = None
    # Those that share a jig are read by one press.
    jig: str | None = None

    # Its readings are differences, and lie near zero whatever their unit.
    reads_differences: ClassVar[bool] = False
    # What the offset's error is called in the budget.
    offset_source: ClassVar[str] = "blocks"
    # Its readings test the gauge, and say nothing of the parts.
    tests_gauge: ClassVar[bool] = False
    # A table's cell for it may hold words, which only `written` can read.
    reads_words: ClassVar[bool] = False
    # The only types of instrument that can measure it, where it takes a special one.
    instrument_types: ClassVar[tuple[str, ...]] = ()
    # Without one from the catalogue, it cannot be simulated.
    needs_instrument: ClassVar[bool] = True

    @property
    def reading_is(self) -> ReadingIs:
        """What the numbers in the table's column of readings mean."""
        return "size"

    @property
    def requirement(self) -> Text:
        """The callout as it was drawn, or else as it was worked out."""
        if self.drawn:
            return Text(self.drawn)
        return self.limits.tolerance.designation if self.has_limits else Text("")

    @property
    def method_caution(self) -> Text | None:
        """Warns of an error of the method that the error limit leaves out."""
        return None

    @property
    def takes_temperature(self) -> bool:
        return self.unit.is_length

    @property
    def zero_reading(self) -> Decimal:
        """What the instrument should read at a zero check."""
        if self.reads_differences or self.instrument is None:
            return Decimal(0)
        return Decimal(self.instrument.range[0])

    @property
    def setting(self) -> Hashable:
        """What the instrument is zeroed on, such as a block's size. None for its own zero."""
        return None

    @property
    def equipment(self) -> list[Calibrated]:
        """The instrument and any gauge blocks that it is measured with."""
        return [self.instrument] if self.instrument else []

    @property
    def has_limits(self) -> bool:
        return self.criterion is not None

    @property
    def judges_each_reading(self) -> bool:
        """Whether each reading is compared with the limits. A form is judged by all together."""
        return self.criterion is not None and self.reading_is in ("size", "deviation")

    @property
    def feature_count(self) -> int:
        """How many features of the part its callout stands for, as with `4X`."""
        return self.limits.tolerance.places if self.has_limits else 1

    @property
    def takes_bonus(self) -> bool:
        """Whether each part may have a wider tolerance than `limits`."""
        return False

    @property
    def limits(self) -> Criterion:
        """The criterion that an instrument must suit, where `has_limits`."""
        assert self.criterion is not None
        return self.criterion

    @property
    def limit_values(self) -> list[Decimal]:
        """The limits of each of its points. A value that is shown is not rounded across one."""
        return self.criterion.tolerance.zone.limits if self.criterion else []

    @property
    def journal(self) -> Surface | None:
        """The journal that it measures, for the sketch of a shaft."""
        return None

    @property
    def face(self) -> Surface | None:
        """The face that it measures, for the sketch of a shaft."""
        return None

    @property
    def set_up(self) -> "SetUp | None":
        """How it is measured, for the drawings of a protocol."""
        return None

    @property
    def blocks(self) -> tuple[Decimal, ...]:
        """The gauge blocks that its instrument is set on."""
        return ()

    @property
    def place_names(self) -> list[Figures]:
        """What `{place}` stands for at each point, where points are known by their places."""
        return []

    @property
    def column_names(self) -> list[Text]:
        """The table's headings for the reading and the value, or for the value alone."""
        if self.unit is Unit.ARCSEC:
            return [phrase("Angle")]
        differ = self.offset or self.temperatures
        size = phrase("Size, {unit}", unit=self.unit.symbol)
        return [phrase("Reading, {unit}", unit=self.unit.symbol), size] if differ else [size]

    def fate(self, value: Decimal | None, placement: Placement | None) -> Fate | None:
        """What this value's place in the zone means for the thing measured."""
        return placement

    def nominal_at(self, point: int) -> Decimal | None:
        """What a table's deviations for this point are from, where the limits do not say."""
        return None

    def point_names(self, point: int, count: int) -> list[str]:
        """What may follow its name in the title of this point's column."""
        return [str(point + 1)] if count > 1 else []

    def half_read_point(self, are_read: Sequence[bool]) -> int | None:
        """Finds a missing point without which another, that was read, means nothing."""
        return None

    def with_catalogue(self, catalogue: "Catalogue") -> Self:
        """A copy whose equipment is as the catalogue now describes it."""
        if (was := self.instrument) is None:
            return self
        now = catalogue.instrument(was.id)
        if (now.jaws, now.range, now.scale) != (was.jaws, was.range, was.scale):
            raise changed_in_catalogue(was.mention)
        connection = now.connection if now.port else self.connection
        return replace(self, instrument=now, connection=connection)


def changed_in_catalogue(name: Text) -> InputError:
    return InputError(
        "{name} has changed in the catalogue, so the old set-up no longer holds. Start a new run.",
        name=name,
    )
