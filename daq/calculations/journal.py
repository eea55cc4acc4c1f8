"""The clearance fit of a plain bearing that is to run on a full film of oil."""

import math
from dataclasses import dataclass, replace
from decimal import Decimal

from daq.calculations.calculation import Calculation, Given, Parameter
from daq.calculations.fit_choice import Demand, choose, solution_of, tabled_size
from daq.calculations.fit_inputs import BASIS, DIAMETER, LENGTH, between, micrometres, newtons
from daq.calculations.oil_film import LONGEST, SHORTEST, STABLE_ECCENTRICITY, film_curve
from daq.calculations.solution import Solution
from daq.calculations.working import UM, Working, shown
from daq.errors import ParameterError
from daq.language import Text, join, phrase
from daq.quantities.lengths import in_micrometres, parse_length
from daq.standards.fits import Fit

_PARAMETERS = (
    DIAMETER,
    LENGTH,
    Parameter("speed", phrase("Speed, rpm"), phrase("How fast the shaft turns.")),
    Parameter("load", phrase("Radial load, N"), phrase("The steady load on the journal.")),
    Parameter("viscosity", phrase("Oil at 50 °C, Pa·s"), phrase("The oil's dynamic viscosity.")),
    Parameter("temperature", phrase("Temperature, °C"), phrase("The working temperature."), "50"),
    Parameter("hole-ra", phrase("Ra of the hole, µm"), phrase("The hole's roughness."), "0.4"),
    Parameter("shaft-ra", phrase("Ra of the shaft, µm"), phrase("The shaft's roughness."), "0.25"),
    Parameter(
        "film",
        phrase("Least oil film, µm"),
        phrase("The thinnest film allowed. Otherwise it is found from the roughness."),
    ),
    Parameter(
        "safety",
        phrase("Safety of the film"),
        phrase("The factor, usually 2 to 3, on a film found from the roughness."),
        "2",
    ),
    Parameter(
        "min-eccentricity",
        phrase("Least eccentricity"),
        phrase("χmin from a chart, in place of the model's. Give 0.3 where it is less."),
    ),
    Parameter(
        "max-eccentricity",
        phrase("Greatest eccentricity"),
        phrase("χmax from a chart, in place of the model's."),
    ),
    Parameter(
        "chart-a",
        phrase("A at χ = 0.3"),
        phrase("From the same chart, where the least eccentricity is 0.3 or less."),
    ),
    BASIS,
)
# Added to the roughness so that the film does not tear.
_UNBROKEN_FILM_UM = 2

# An eccentricity χ, and the film number A there.
_Point = tuple[float, float]


@dataclass(frozen=True, slots=True)
class _Film:
    least_um: float
    # A_h, the film number at which the film is just so thick.
    number: float

    def clearance_um(self, point: _Point) -> float:
        eccentricity, number = point
        return 2 * self.least_um / (1 - eccentricity) * number / self.number

    def note_clearance(self, working: Working, title: Text, symbol: str, point: _Point) -> float:
        scaling = "" if point[1] == self.number else "·{Aχ} / {Ah}"
        formula = symbol + " = 2·{h} / (1 − {χ})" + scaling
        numbers = {"h": self.least_um, "χ": point[0], "Aχ": point[1], "Ah": self.number}
        return working.note(title, formula, self.clearance_um(point), UM, **numbers)


def viscosity_at(temperature_c: float, at_50_c: float) -> float:
    return at_50_c * math.pow(50 / temperature_c, 2.8)


def _note_least_film(given: Given, working: Working, roughness: dict[str, float]) -> float:
    title = phrase("Thinnest film allowed")
    if film_um := given.optional("film", between(0.1, 1000, micrometres)):
        return working.note(title, "h", film_um, UM)
    k = given.value("safety", between(1, 10))
    film_um = k * (4 * sum(roughness.values()) + _UNBROKEN_FILM_UM)
    return working.note(title, "h = {k}·(4·{RaD} + 4·{Rad} + 2)", film_um, UM, k=k, **roughness)


def _note_running(
    given: Given, working: Working, diameter: float, length: float, film_um: float
) -> dict[str, float]:
    load = given.value("load", between(1, 5e6, newtons))
    speed = given.value("speed", between(1, 200_000))
    oil = given.value("viscosity", between(0.0001, 2))
    temperature = given.value("temperature", between(10, 150))
    pressure, omega = load / (length * diameter), math.pi * speed / 30
    viscosity = viscosity_at(temperature, oil)
    number = 2 * film_um / (diameter * math.sqrt(viscosity * omega / pressure))
    numbers = {"R": load, "l": length, "d": diameter, "n": speed, "μ50": oil, "t": temperature}
    numbers |= {"h": film_um, "μ": viscosity, "ω": omega, "p": pressure}
    for title, formula, result, unit in (
        (phrase("Mean pressure"), "p = {R} / ({l}·{d})", pressure, phrase("MPa")),
        (phrase("Angular speed"), "ω = π·{n} / 30", omega, phrase("rad/s")),
        (phrase("Viscosity at work"), "μ = {μ50}·(50 / {t})^2.8", viscosity, phrase("Pa·s")),
        # Micrometres over millimetres cancel the root of a megapascal.
        (phrase("Film number needed"), "Ah = 2·{h} / ({d}·√({μ}·{ω} / {p}))", number, None),
        (phrase("Relative length"), "λ = {l} / {d}", length / diameter, None),
    ):
        working.note(title, formula, result, unit, **numbers)
    return {"pressure_mpa": pressure, "viscosity_pa_s": viscosity, "film_number": number}


def _from_chart(given: Given, film: _Film) -> tuple[_Point, _Point]:
    least = max(given.value("min-eccentricity", between(0, 0.99)), STABLE_ECCENTRICITY)
    most = given.value("max-eccentricity", between(least, 0.99))
    if least > STABLE_ECCENTRICITY:
        return (least, film.number), (most, film.number)
    return (least, given.value("chart-a", between(0.01, 2))), (most, film.number)


def _mean_clearance_um(fit: Fit) -> float:
    return float(in_micrometres(fit.min_clearance + fit.max_clearance)) / 2


def _work(given: Given) -> Solution:
    nominal, working = given.value("diameter", tabled_size), Working()
    length = given.value("length", between(0.1, 5000, parse_length))
    roughness = {
        symbol: given.value(name, between(0, 25, micrometres))
        for symbol, name in (("RaD", "hole-ra"), ("Rad", "shaft-ra"))
    }
    film_um = _note_least_film(given, working, roughness)
    values = _note_running(given, working, float(nominal), length, film_um)
    film, ratio = _Film(film_um, values["film_number"]), length / float(nominal)

    curve = film_curve(ratio) if SHORTEST <= ratio <= LONGEST else None
    floats, notes = True, []
    if any(given.texts[name] for name in ("min-eccentricity", "max-eccentricity", "chart-a")):
        tightest, loosest = _from_chart(given, film)
    elif curve:
        span = curve.span(film.number)
        floats, (tightest, loosest) = bool(span), span or (curve.peak, curve.peak)
    else:
        reason = phrase(
            "The model covers l/d from 0.2 to 2, not {ratio}. Give eccentricities from a chart.",
            ratio=shown(ratio),
        )
        raise ParameterError("length", reason)

    working.note(phrase("Least eccentricity"), "χmin", tightest[0])
    working.note(phrase("Greatest eccentricity"), "χmax", loosest[0])
    least = film.note_clearance(working, phrase("Least clearance allowed"), "[Smin]", tightest)
    most = film.note_clearance(working, phrase("Greatest clearance allowed"), "[Smax]", loosest)
    aim = (least + most) / 2
    if curve:
        aim = film.note_clearance(
            working, phrase("Clearance of the thickest film"), "Sopt", curve.peak
        )
        values["best_clearance_um"] = aim
        notes.append(
            phrase(
                "What is not given of χ and A comes from Reynolds' equation for a full bearing. "
                "χ is kept from 0.3, below which the shaft may whirl, to 0.99."
            )
        )
    when_new = working.note(
        phrase("Greatest clearance before running in"),
        "Snew = {Smax} − 8·({RaD} + {Rad})",
        most - 8 * sum(roughness.values()),
        UM,
        Smax=most,
        **roughness,
    )
    working.clarify("Snew = [Smax] − 8·(RaD + Rad)")
    demand = Demand(Decimal(least), Decimal(when_new))
    choice = choose(given, nominal, demand, cost=lambda fit: abs(_mean_clearance_um(fit) - aim))
    fit_most = in_micrometres(choice.best.max_clearance)
    values |= {
        "film_um": film_um,
        "min_eccentricity": tightest[0],
        "max_eccentricity": loosest[0],
        "allowed_min_clearance_um": least,
        "allowed_max_clearance_um": most,
        "wear_allowance_um": when_new - float(fit_most),
    }
    title = phrase("Plain bearing {size} × {length} mm", size=shown(nominal), length=shown(length))
    solution = solution_of(
        choice, given, _PARAMETERS, working, title=title, notes=notes, values=values
    )
    wear = values["wear_allowance_um"]
    formula = "Tw = {Snew} − {Smax}"
    working.note(phrase("Allowance for wear"), formula, wear, UM, Snew=when_new, Smax=fit_most)
    if floats:
        return replace(solution, steps=working.steps)
    reason = phrase(
        "No clearance gives a film of {needed} µm: the thickest is {thickest} µm. A thicker oil, "
        "a longer bearing or smoother surfaces are needed.",
        needed=shown(film_um),
        thickest=shown(film_um * tightest[1] / film.number),
    )
    return replace(solution, steps=working.steps, conclusion=join(" ", [reason, choice.sentence]))


CALCULATION = Calculation(
    name="journal",
    title=phrase("Fit of a plain bearing"),
    about=phrase("The clearances that keep a full film of oil, and the fits within them."),
    parameters=_PARAMETERS,
    work=_work,
    example={
        "diameter": "95",
        "length": "70",
        "speed": "1550",
        "load": "6000",
        "viscosity": "0.010",
        "temperature": "58",
        "film": "12",
    },
)
