"""The Python API, which `daq` exports. It follows the user's settings and catalogue."""

from decimal import Decimal
from typing import Literal, Self, get_args

from msgspec.structs import asdict, replace

from daq.bench.connections import connection_for, resolutions_of
from daq.bench.instruments import GaugeUnit
from daq.bench.link import Link
from daq.bench.readings import Reading, Source, written_reading
from daq.bench.stream import Pace, one_by_one
from daq.conformity import judgement
from daq.conformity.verdicts import Verdict
from daq.errors import DaqError, GaugeError, InputError, choose_from
from daq.language import Text
from daq.plans.entry import Context
from daq.plans.series import instrument_or_error, series_plan
from daq.runs.cautions import caution_notes
from daq.settings import load_settings
from daq.standards.designations import for_feature, parse_tolerances
from daq.standards.zones import Feature, Placement, Tolerance
from daq.workflows.loose_values import judge_readings

__all__ = [
    "DaqError",
    "Gauge",
    "GaugeError",
    "InputError",
    "Judgement",
    "Placement",
    "Reading",
    "Tolerance",
    "Verdict",
    "check",
    "limits",
]

Side = Literal["shaft", "hole"]


class Judgement(judgement.Judgement, frozen=True):
    """What `check` found. In a condition it is true only if the verdict is `Verdict.PASS`.

    Attributes:
        criterion: The `tolerance`, the decision `rule` and the `permissible_error` that were used.
        judged: Each `value`, with its own `placement` and `verdict`, before any doubts are applied.
        verdict: The decision on all the values together.
        placement: Where the worst value lies, or None if there are no values.
        error_limit: The largest error limit of the values, or None if it is not known.
        instrument_suitable: Whether that limit is within the permissible error, or None.
        borderline: Whether a value is within its error limit of a limit of the zone, or None.
        reasons: Sentences that explain the verdict.
        doubted: Whether something other than the values, such as a lapsed calibration, prevents
            a pass.
        notes: The notes that `daq check` prints, such as a question about a likely slip.
    """

    notes: tuple[Text, ...] = ()

    def __bool__(self) -> bool:
        return self.verdict is Verdict.PASS


def limits(spec: str, *, feature: Side | None = None) -> Tolerance:
    """Works out the limits of a designation.

    Args:
        spec: The designation as a drawing has it, such as "25h7", "10 ±0.1" or "M12-6g".
        feature: "shaft" or "hole". It chooses the member of a fit, and says which of the two a
            size with written deviations is.

    Returns:
        The tolerance, with its limits in `zone`.

    Raises:
        InputError: The designation cannot be read, is a fit and no `feature` is given, or
            contradicts `feature`.
    """
    _require_choice(feature, get_args(Side))
    tolerances = parse_tolerances(str(spec), exact_js=load_settings({}).exact_js)
    return for_feature(tolerances, Feature(feature) if feature else None)


def check(
    spec: str,
    *values: Reading | Decimal | float | str,
    instrument: str | None = None,
    error: Decimal | float | str | None = None,
    rule: Literal["auto", "simple", "guarded"] | None = None,
    feature: Side | None = None,
) -> Judgement:
    """Judges the values measured on one part, as `daq check` does. Nothing is saved.

    Args:
        spec: The designation, as for `limits`.
        *values: Readings from a `Gauge`, numbers, or texts as they would be typed, such as
            "24,99". A number with no unit is in the designation's unit: millimetres, inches or
            degrees. A float is taken as the digits that it prints as.
        instrument: The id of an instrument in the catalogue. Its error limit, its range and its
            calibration take part in the verdict.
        error: The error limit, such as "4um" or 0.004, in place of an instrument.
        rule: The decision rule. "simple" judges by the limits alone, "guarded" leaves a value
            within the error limit of a limit inconclusive, and "auto" guards only if the
            instrument is too coarse. The default is the user's setting.
        feature: "shaft" or "hole", as for `limits`.

    Returns:
        The judgement, which is true only for a pass. With no values, its verdict is
        `Verdict.INCOMPLETE`. Its `reasons` end with a sentence for each of the readings'
        `cautions`, which do not change the verdict.

    Raises:
        InputError: An argument cannot be read, a value is beyond the instrument's range, both
            `instrument` and `error` are given, the rule is "guarded" and there is no error limit,
            or the size is a reference size.
    """
    context, tolerance = Context.of(load_settings({"rule": rule})), limits(spec, feature=feature)
    written = None if error is None else str(error)
    named, stated = instrument_or_error(context, instrument, written, tolerance.unit)
    plan = series_plan(
        context, context.criterion(tolerance), instrument=named, stated_error=stated, of_parts=False
    )
    [size] = plan.characteristics
    readings = [
        one if isinstance(one, Reading) else written_reading(str(one), tolerance.unit, Source.TYPED)
        for one in values
    ]
    evaluation = judge_readings(size, readings)
    [result] = evaluation.results
    assert result.judgement
    found = Judgement(**asdict(result.judgement), notes=evaluation.notes)
    return replace(found, reasons=(*found.reasons, *caution_notes(readings)))


class Gauge:
    """A gauge on a port. Use it in a `with` block, which opens the port and closes it again.

    Give either `instrument`, or `driver` and `port`. Any other argument that is given with
    `instrument` replaces that key of the instrument's connection.

    Args:
        instrument: The id of an instrument in the catalogue.
        driver: The name of the driver, such as "mitutoyo-mux".
        port: The port, such as "COM3" or "/dev/ttyUSB0".
        unit: "mm", "um", "in", "mil" or "deg", for a gauge that does not send its unit.
        channel: The gauge's channel on a multiplexer.

    Raises:
        InputError: The instrument, the driver, the unit or the channel is unknown, or there is
            no port to use.
        GaugeError: On entering the `with` block, the port cannot be opened.
    """

    def __init__(
        self,
        instrument: str | None = None,
        *,
        driver: str | None = None,
        port: str | None = None,
        unit: GaugeUnit | None = None,
        channel: int | None = None,
    ) -> None:
        _require_choice(unit, get_args(GaugeUnit))
        catalogue = Context.of(load_settings({})).catalogue
        named = catalogue.instrument(instrument) if instrument else None
        connection = connection_for(named, driver=driver, port=port, unit=unit, channel=channel)
        self._link = Link(connection, resolutions=resolutions_of([(connection, named)]))
        self._was_opened = False

    def __enter__(self) -> Self:
        self._link.open()
        self._was_opened = True
        return self

    def __exit__(self, *exception: object) -> None:
        self._link.close()

    def read(self, timeout_s: float | None = None) -> Reading:
        """Asks the gauge what it shows now, or waits for its button if it cannot be asked.

        Args:
            timeout_s: How many seconds to wait. By default this is 5, but a press of the button
                is waited for without limit.

        Returns:
            The reading. Errors from the gauge and held peaks are skipped.

        Raises:
            GaugeError: No reading came in time, or the cable was pulled and did not come back.
            InputError: The gauge's unit is in doubt, and `unit` was not given.
        """
        if not self._was_opened:
            # Until its port has been open, a link cannot know that its gauge may be asked.
            self.__enter__()
        heard = one_by_one(self._link, Pace(every_s=0, timeout_s=timeout_s))
        return next(one for one in heard if isinstance(one, Reading))


def _require_choice(given: str | None, choices: tuple[str, ...]) -> None:
    if given not in (None, *choices):
        raise InputError(choose_from(choices))
