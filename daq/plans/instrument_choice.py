"""Which instruments can serve a characteristic, and which of them is offered first."""

from dataclasses import dataclass
from decimal import Decimal

from msgspec.structs import replace

from daq.bench.catalogue import Catalogue
from daq.bench.instruments import Display, Instrument
from daq.conformity.verdicts import Criterion
from daq.files.schema import Mistake
from daq.language import Text, join, known_as, phrase
from daq.notation import Figures
from daq.plans.characteristic import Characteristic
from daq.plans.entry import Context, Draft, Entry, OutOfRange, OutOfReach
from daq.standards.callouts import is_thread
from daq.standards.zones import Feature, Tolerance

_MOST_NAMED = 3
_INDICATORS = ("indicator", "comparator")
_FOR_COORDINATES = ("height-gauge", "indicator")
_OUTER = (Feature.SHAFT, Feature.OTHER)
_INNER = (Feature.HOLE, Feature.OTHER)
_MEASURES: dict[str, tuple[str, ...]] = {
    "caliper": tuple(Feature),
    "depth-gauge": (Feature.OTHER,),
    "height-gauge": (Feature.OTHER,),
    "micrometer": _OUTER,
    "inside-micrometer": _INNER,
    "snap-gauge": _OUTER,
    "bore-gauge": _INNER,
    "indicator": (),
    "roughness-tester": (),
    "profilometer": (),
    "comparator": _OUTER,
    "optimeter": tuple(Feature),
    "thread-micrometer": ("thread",),
}


@dataclass(frozen=True, slots=True)
class Offer:
    """An instrument that reaches the part, and the characteristics as it would measure them."""

    instrument: Instrument
    drafts: list[Draft]

    @property
    def hardest(self) -> Characteristic | None:
        """The characteristic that asks most of the instrument."""
        return max((one for one in self.served if one.has_limits), key=_coarseness, default=None)

    @property
    def served(self) -> list[Characteristic]:
        """The characteristics that this instrument measures. A chamfer's angle has another one."""
        made = (one.characteristic for one in self.drafts)
        return [one for one in made if one.instrument == self.instrument]


@dataclass(frozen=True, slots=True)
class Choice:
    name: str
    title: Text
    offers: list[Offer]
    chosen: Offer


def instruments_named(catalogue: Catalogue, name: str) -> list[Instrument]:
    """The one instrument with this id, or all of this type."""
    of_type = [one for one in catalogue.instruments.values() if one.type == name]
    return (
        of_type if of_type and name not in catalogue.instruments else [catalogue.instrument(name)]
    )


def offers_among(instruments: list[Instrument], entry: Entry, context: Context) -> list[Offer]:
    offers, refusals = [], []
    for instrument in instruments:
        try:
            offers.append(Offer(instrument, entry.finished_drafts(context, instrument)))
        except OutOfReach as refusal:
            refusals.append(refusal)
    if offers:
        return offers
    # An instrument of the right range may have been stopped by something else, such as a block.
    telling = [refusal for refusal in refusals if not isinstance(refusal, OutOfRange)]
    if telling or len(refusals) == 1:
        raise (telling or refusals)[0]
    ranges = (
        Figures("–".join(one.unit.figure(end, 0) for end in one.range)) for one in instruments
    )
    reason = phrase(
        "No instrument of type {type} covers this size. The catalogue's ranges are {ranges}.",
        type=known_as(instruments[0].type, instruments[0].name),
        ranges=join(", ", dict.fromkeys(ranges)),
    )
    raise Mistake(refusals[0].place, reason)


def first_offer(
    offers: list[Offer],
    catalogue: Catalogue,
    *,
    prefer: str | None,
    simulated: bool,
    study: bool = False,
) -> Offer:
    """Picks the plainest instrument that is accurate enough, or else the most accurate.

    The user's own instruments come before the shipped ones, which they may not have. On the
    simulator, digital ones do. In study mode, those with a scale to read do.
    """

    def rank(offer: Offer) -> tuple[bool, bool, Decimal, bool]:
        instrument = offer.instrument
        at_hand = _at_hand(instrument, catalogue, simulated and not study)
        teaches_less = study and instrument.display is Display.DIGITAL
        coarseness = _coarseness(offer.hardest) if offer.hardest else Decimal(0)
        by_bench = (teaches_less, not at_hand) if simulated else (not at_hand, teaches_less)
        return *by_bench, max(coarseness, Decimal(1)), instrument.id != prefer

    return min(offers, key=rank)


def instruments_for(
    catalogue: Catalogue, criterion: Criterion, *, simulated: bool = False
) -> list[Instrument]:
    """The instruments that read this size with no gauge blocks, in `first_offer`'s order."""

    def rank(instrument: Instrument) -> tuple[bool, Decimal]:
        error = instrument.error_limit_at(criterion.tolerance.working_zone.greatest)
        at_hand = _at_hand(instrument, catalogue, simulated)
        return not at_hand, max(error, criterion.permissible_error)

    able = _able(catalogue, criterion.tolerance)
    return sorted((one for one in able if one.scale is None or one.id in catalogue.own), key=rank)


def accurate_enough(catalogue: Catalogue, criterion: Criterion) -> list[Instrument]:
    """The instruments that reach and suit the size: direct ones first, then the coarsest."""
    size = criterion.tolerance.working_zone.greatest
    suiting = (
        one
        for one in _able(catalogue, criterion.tolerance)
        if criterion.suits(one.error_limit_at(size))
    )
    return sorted(suiting, key=lambda one: (one.scale is not None, -one.error_limit_at(size)))


def advice(catalogue: Catalogue, characteristic: Characteristic) -> Text | None:
    """Names finer instruments, which could decide a value too near a limit for this one."""
    if not characteristic.has_limits:
        return None
    criterion, present = characteristic.limits, characteristic.expected_error
    candidates = accurate_enough(catalogue, criterion)
    if characteristic.reading_is == "coordinate":
        candidates = _for_coordinates(catalogue, characteristic)
    elif criterion.tolerance.is_form:
        types = characteristic.instrument_types or _INDICATORS
        candidates = [one for one in catalogue.instruments.values() if one.type in types]
    errors = {
        one.id: replace(characteristic, instrument=one, stated_error=None).expected_error
        for one in candidates
    }
    names = [
        name
        for name, error in errors.items()
        if error and criterion.suits(error) and (not present or error < present)
    ]
    if not names:
        return phrase("No finer instrument of the catalogue is accurate enough.")
    ids = names[:_MOST_NAMED]
    titles = dict.fromkeys(catalogue.instruments[one].title for one in ids)
    return phrase("Accurate enough: {names}.", names=known_as(", ".join(ids), join(", ", titles)))


def reading_coordinates(catalogue: Catalogue) -> list[Instrument]:
    """The instruments of a type that can read a coordinate. An unknown type may be one."""
    listed = catalogue.instruments.values()
    of_lengths = (one for one in listed if one.unit.is_length)
    return [one for one in of_lengths if one.type in _FOR_COORDINATES or one.type not in _MEASURES]


def _for_coordinates(catalogue: Catalogue, position: Characteristic) -> list[Instrument]:
    """The instruments that reach every coordinate of a position."""
    points = range(2 * position.feature_count)
    sizes = [abs(position.nominal_at(point) or Decimal(0)) for point in points]
    return [one for one in reading_coordinates(catalogue) if all(map(one.reaches, sizes))]


def _coarseness(characteristic: Characteristic) -> Decimal:
    """The error limit divided by the permissible error. Up to 1 is accurate enough."""
    return (characteristic.expected_error or 0) / characteristic.limits.permissible_error


def _at_hand(instrument: Instrument, catalogue: Catalogue, simulated: bool) -> bool:
    return instrument.display is Display.DIGITAL if simulated else instrument.id in catalogue.own


def _able(catalogue: Catalogue, tolerance: Tolerance) -> list[Instrument]:
    """The instruments whose type and range fit the size. An unknown type fits any feature."""
    zone = tolerance.working_zone
    what = "thread" if is_thread(tolerance) else zone.feature
    return [
        one
        for one in catalogue.instruments.values()
        if one.unit is tolerance.unit.held
        and all(map(one.reaches, zone.limits))
        and what in _MEASURES.get(one.type, (what,))
    ]
