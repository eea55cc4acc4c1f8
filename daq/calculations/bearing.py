"""The fits of a radial ball bearing: by its duty, or by the interference that its load needs."""

from dataclasses import dataclass, replace
from decimal import Decimal

from daq.calculations.calculation import Calculation, Given, Parameter
from daq.calculations.fit_choice import Demand
from daq.calculations.fit_inputs import newtons, stated
from daq.calculations.fit_working import (
    fit_values,
    fit_zones,
    note_fit,
    note_limits,
    notes_of,
    part_values,
    play,
    zones_of,
)
from daq.calculations.solution import Listing, Solution, SolvedSize
from daq.calculations.solution_sheet import quietly
from daq.calculations.subjects import LooseBearing, MountedBearing
from daq.calculations.working import MM, UM, Working, positive_number
from daq.errors import ParameterError
from daq.language import Text, join, phrase
from daq.notation import Figures
from daq.quantities.numbers import figure
from daq.standards.bearing_seats import Duty, Loading, duty_for, gripping_classes, seat_class
from daq.standards.bearings import CLASSES, Bearing, Ring, mean_diameter_zone, parse_bearing
from daq.standards.fits import Fit
from daq.standards.sizes import parse_size
from daq.standards.zones import Tolerance

_BEARING_PARAMETERS = (
    Parameter(
        "bearing", phrase("Bearing"), phrase("Its number, such as 209 or 6-209."), positional=True
    ),
    Parameter(
        "class",
        phrase("Accuracy class"),
        phrase("The bearing's class, where its number has none. Otherwise it is 0."),
        choices={name: Text(name) for name in CLASSES},
    ),
)
_PARAMETERS = (
    *_BEARING_PARAMETERS,
    Parameter(
        "load",
        phrase("Radial load, N"),
        phrase("The load sets the least interference, by which the fit is chosen."),
    ),
    Parameter(
        "life",
        phrase("Design life, h"),
        phrase("The life determines the duty, by which the fits are taken from the table."),
    ),
    Parameter(
        "turning",
        phrase("Turning part"),
        phrase("The shaft turns the inner ring, and the housing the outer."),
        default="shaft",
        choices={"shaft": phrase("shaft"), "housing": phrase("housing")},
    ),
    Parameter(
        "turning-load",
        phrase("Turning load Fc"),
        phrase("A load that turns with the part, compared with the steady load Fr."),
        default="none",
        choices={
            "none": phrase("none at all"),
            "smaller": Text("Fc < Fr"),
            "larger": Text("Fc > Fr"),
        },
    ),
)
# The turning ring's loading, then the still ring's.
_LOADINGS = {
    "none": (Loading.CIRCULATING, Loading.LOCAL),
    "smaller": (Loading.CIRCULATING, Loading.OSCILLATING),
    "larger": (Loading.LOCAL, Loading.CIRCULATING),
}
_WORDS: dict[str, Text] = {
    Ring.INNER: phrase("Inner ring"),
    Ring.OUTER: phrase("Outer ring"),
    Loading.LOCAL: phrase("local"),
    Loading.CIRCULATING: phrase("circulating"),
    Loading.OSCILLATING: phrase("oscillating"),
    Duty.LIGHT: phrase("The duty is light."),
    Duty.NORMAL: phrase("The duty is normal."),
    Duty.HEAVY: phrase("The duty is heavy."),
}
_RINGS = (Ring.INNER, Ring.OUTER)
# By the number's first digit: the light, the medium and the heavy series.
_SERIES_FACTORS = {"2": Decimal("2.8"), "3": Decimal("2.3"), "4": Decimal(2)}
_RING_STRESS_MPA = 400


@dataclass(frozen=True, slots=True)
class _Mounting:
    bearing: Bearing
    accuracy_class: str
    exact_js: bool

    def ring(self, ring: Ring) -> Tolerance:
        """Its mean diameter, named as GOST 3325 does: L0 for a bore, l0 for an outside."""
        diameter, letter = self.bearing.diameter(ring), "L" if ring is Ring.INNER else "l"
        zone = mean_diameter_zone(ring, diameter, self.accuracy_class)
        return Tolerance(f"{figure(diameter)} {letter}{self.accuracy_class}", diameter, zone)

    def fit(self, ring: Ring, seat_name: str) -> Fit:
        seat = parse_size(f"{self.bearing.diameter(ring)} {seat_name}", exact_js=self.exact_js)
        return Fit(self.ring(ring), seat) if ring is Ring.INNER else Fit(seat, self.ring(ring))


def needed_interference_um(bearing: Bearing, load_n: Decimal) -> Decimal:
    """The least interference that keeps a ring from creeping round its seat."""
    seated_width = bearing.width_mm - 2 * bearing.chamfer_mm
    return 13 * load_n * _SERIES_FACTORS[bearing.number[0]] / (1000 * seated_width)


def allowed_interference_um(bearing: Bearing) -> Decimal:
    """The greatest interference that the inner ring bears without bursting."""
    k = _SERIES_FACTORS[bearing.number[0]]
    return Decimal("5.7") * k * bearing.bore_mm * _RING_STRESS_MPA / (1000 * (k - 1))


def ring_loadings(turning: Ring, turning_load: str) -> dict[Ring, Loading]:
    of_turning, of_still = _LOADINGS[turning_load]
    return {ring: of_turning if ring is turning else of_still for ring in _RINGS}


def _read_mounting(given: Given) -> _Mounting:
    bearing, chosen = given.value("bearing", parse_bearing), given.texts["class"]
    if chosen and bearing.accuracy_class not in (None, chosen):
        reason = phrase("The bearing's number says class {name}.", name=bearing.accuracy_class)
        raise ParameterError("class", reason)
    return _Mounting(bearing, chosen or bearing.accuracy_class or "0", given.exact_js)


def _note_sizes(working: Working, bearing: Bearing) -> None:
    working.note(phrase("Bore of the bearing"), "d", bearing.bore_mm, MM)
    working.note(phrase("Outside diameter of the bearing"), "D", bearing.outside_mm, MM)
    working.note(phrase("Width of the bearing"), "B", bearing.width_mm, MM)
    working.note(phrase("Chamfer of the rings"), "r", bearing.chamfer_mm, MM)


def _rings_alone(given: Given, mounting: _Mounting) -> Solution:
    bearing, working = mounting.bearing, Working()
    marking = f"{mounting.accuracy_class}-{bearing.number}"
    rings = {ring: mounting.ring(ring) for ring in _RINGS}
    _note_sizes(working, bearing)
    for tolerance in rings.values():
        note_limits(working, tolerance)
    return Solution(
        title=phrase("Bearing {number}", number=marking),
        inputs=stated(given, _BEARING_PARAMETERS),
        steps=working.steps,
        conclusion=phrase(
            "{inner} × {outer} × {width} mm. Give the load or the life to have the fits chosen.",
            inner=rings[Ring.INNER].designation,
            outer=rings[Ring.OUTER].designation,
            width=bearing.width_mm,
        ),
        figures=[zones_of(_WORDS[ring], tolerance) for ring, tolerance in rings.items()],
        subject=LooseBearing(bearing, rings[Ring.INNER], rings[Ring.OUTER]),
        sizes={
            f"{ring}_ring": SolvedSize(_WORDS[ring], tolerance) for ring, tolerance in rings.items()
        },
        values={
            "number": bearing.number,
            "class": mounting.accuracy_class,
            "bore_mm": bearing.bore_mm,
            "outside_mm": bearing.outside_mm,
            "width_mm": bearing.width_mm,
            "chamfer_mm": bearing.chamfer_mm,
            **part_values(rings[Ring.INNER], "inner_ring_"),
            **part_values(rings[Ring.OUTER], "outer_ring_"),
        },
    )


def _note_grip(working: Working, bearing: Bearing, ring: Ring, load_n: Decimal) -> Demand:
    k = working.note(phrase("Factor of the series"), "k", _SERIES_FACTORS[bearing.number[0]])
    numbers = {"Fr": load_n, "k": k, "B": bearing.width_mm, "r": bearing.chamfer_mm}
    needed = working.note(
        phrase("Least interference needed"),
        "[Nmin] = 13·{Fr}·{k} / (1000·({B} − 2·{r}))",
        needed_interference_um(bearing, load_n),
        UM,
        **numbers,
    )
    if ring is Ring.OUTER:
        # A ring that is squeezed does not burst.
        return Demand(Decimal("-inf"), -needed)
    allowed = working.note(
        phrase("Greatest interference allowed"),
        "[Nmax] = 5.7·{k}·{d}·{σ} / (1000·({k} − 1))",
        allowed_interference_um(bearing),
        UM,
        k=k,
        d=bearing.bore_mm,
        σ=_RING_STRESS_MPA,
    )
    return Demand(-allowed, -needed)


def _grip_values(grip: Demand) -> dict[str, object]:
    values: dict[str, object] = {"needed_interference_um": float(-grip.most_um)}
    if grip.least_um.is_finite():
        values["allowed_interference_um"] = float(-grip.least_um)
    return values


def _fits_listing(fits: dict[Ring, Fit], loadings: dict[Ring, Loading]) -> Listing:
    header = [phrase("Ring"), phrase("Loading"), phrase("Fit"), phrase("Limits")]
    rows: list[list[Text | str]] = [
        [_WORDS[ring], _WORDS[loadings[ring]], fit.spec, play(fit)] for ring, fit in fits.items()
    ]
    return Listing(phrase("Fits of the rings"), header, rows)


def _with_seats(given: Given, mounting: _Mounting, rings: Solution) -> Solution:
    bearing, accuracy, working = mounting.bearing, mounting.accuracy_class, Working()
    turning = Ring.INNER if given.texts["turning"] == "shaft" else Ring.OUTER
    loadings = ring_loadings(turning, given.texts["turning-load"])
    duty = given.optional("life", lambda text: duty_for(positive_number(text)))
    fits = {
        ring: mounting.fit(ring, seat_class(ring, loading, duty or Duty.NORMAL, accuracy))
        for ring, loading in loadings.items()
    }
    values, met = dict(rings.values), True
    sentences = [_WORDS[duty]] if duty else []

    _note_sizes(working, bearing)
    if load_n := given.optional("load", lambda text: positive_number(str(newtons(text)))):
        [gripped] = (ring for ring in _RINGS if loadings[ring] is Loading.CIRCULATING)
        grip = _note_grip(working, bearing, gripped, load_n)
        candidates = [mounting.fit(gripped, name) for name in gripping_classes(gripped, accuracy)]
        # With a life as well, the table's fit stands if it grips.
        fits[gripped] = min([fits[gripped]] * bool(duty) + candidates, key=grip.excess_um)
        met = not grip.excess_um(fits[gripped])
        values |= _grip_values(grip)
    if not met:
        sentences.append(phrase("No recommended seat gives the interference needed. The nearest:"))

    for ring, fit in fits.items():
        sentences.append(Text("{fit}: {play}.").fill(fit=Figures(fit.spec), play=play(fit)))
        values[ring.value] = {"loading": loadings[ring].value, **fit_values(fit)}
        own = Working()
        note_fit(own, fit)
        working.steps += [
            replace(step, title=join(". ", [fit.spec, step.title])) for step in own.steps
        ]
    shaft, housing = fits[Ring.INNER].shaft, fits[Ring.OUTER].hole
    notes = notes_of(shaft, housing)
    if not duty:
        notes.append(phrase("With no life given, the other ring's fit is that of normal duty."))
    return replace(
        rings,
        inputs=stated(given, _PARAMETERS),
        steps=working.steps,
        conclusion=join(" ", sentences),
        met=met,
        listings=[_fits_listing(fits, loadings)],
        figures=list(map(fit_zones, fits.values())),
        subject=MountedBearing(bearing, fits[Ring.INNER], fits[Ring.OUTER]),
        sizes={
            "shaft_seat": SolvedSize(phrase("Seat on the shaft"), shaft),
            "housing_seat": SolvedSize(phrase("Seat in the housing"), housing),
            **rings.sizes,
        },
        notes=notes,
        values=values | ({"duty": duty.value} if duty else {}),
    )


def _work(given: Given) -> Solution:
    mounting = _read_mounting(given)
    rings = _rings_alone(given, mounting)
    loaded = given.texts["load"] or given.texts["life"]
    return _with_seats(given, mounting, rings) if loaded else rings


CALCULATION = Calculation(
    name="bearing",
    title=phrase("Fits of a ball bearing"),
    about=phrase("A bearing's sizes, how its rings are loaded, and the seats that they need."),
    parameters=_PARAMETERS,
    work=_work,
    example={"bearing": "304", "load": "2500"},
    recognises=quietly(lambda text: bool(parse_bearing(text))),
)
