"""An interference fit by Lamé: tight enough to carry the load, not so tight that a part yields."""

import math
from dataclasses import dataclass, replace
from decimal import Decimal

from daq.calculations.calculation import Calculation, Given, Parameter
from daq.calculations.fit_choice import Demand, choose, solution_of, tabled_size
from daq.calculations.fit_inputs import BASIS, DIAMETER, LENGTH, between, micrometres, newtons
from daq.calculations.solution import Solution
from daq.calculations.working import UM, Working, shown
from daq.errors import ParameterError
from daq.language import Text, join, phrase
from daq.quantities.lengths import parse_length
from daq.standards.materials import Material, materials

_MATERIALS = {
    "steel-30": phrase("steel 30"),
    "steel-45": phrase("steel 45"),
    "steel-45x": phrase("steel 45Kh"),
    "cast-iron": phrase("cast iron SCh 30"),
    "brass": phrase("brass LS 60-1"),
    "bronze": phrase("bronze OTsS 4-4-4"),
}
_TABLED = phrase("A material from the built-in table.")
_OTHER = phrase("Another material: E in GPa; Poisson's ratio; expansion in µm/(m·K); yield in MPa.")
_PARAMETERS = (
    DIAMETER,
    Parameter("bore", phrase("Bore of the shaft, mm"), phrase("0 for a solid shaft."), "0"),
    Parameter("hub", phrase("Hub's diameter, mm"), phrase("The hub's outside diameter.")),
    LENGTH,
    Parameter("axial-force", phrase("Axial force, N"), phrase("The force to be carried."), "0"),
    Parameter("torque", phrase("Torque, N·m"), phrase("The torque to be carried."), "0"),
    Parameter(
        "friction",
        phrase("Friction"),
        phrase("Steel on steel 0.06–0.13, on cast iron 0.07–0.12, on brass or bronze 0.05–0.10."),
    ),
    Parameter("shaft-material", phrase("Shaft's material"), _TABLED, "steel-45", _MATERIALS),
    Parameter("hub-material", phrase("Hub's material"), _TABLED, "steel-45", _MATERIALS),
    Parameter("shaft-properties", phrase("Shaft's properties"), _OTHER, several=True),
    Parameter("hub-properties", phrase("Hub's properties"), _OTHER, several=True),
    Parameter("hole-ra", phrase("Ra of the hole, µm"), phrase("The hole's roughness."), "1.6"),
    Parameter("shaft-ra", phrase("Ra of the shaft, µm"), phrase("The shaft's roughness."), "0.8"),
    Parameter("temperature", phrase("Temperature, °C"), phrase("The working temperature."), "20"),
    Parameter(
        "extra",
        phrase("Extra interference, µm"),
        phrase("The interference that will be lost to repeated pressing or fast rotation."),
        "0",
    ),
    Parameter(
        "end-factor",
        phrase("End-pressure factor"),
        phrase("From a chart, up to 1: allows for the higher pressure at the hub's ends."),
        "1",
    ),
    BASIS,
)
_PROPERTY_RANGES = ((0.1, 1500), (0, 0.5), (-10, 300), (1, 5000))
_ASSEMBLY_C = 20
_MPA = phrase("MPa")


@dataclass(frozen=True, slots=True)
class Joint:
    """A shaft pressed into a hub. Sizes are in millimetres."""

    diameter: float
    bore: float
    hub_diameter: float
    length: float
    shaft: Material
    hub: Material

    @property
    def shaft_factor(self) -> float:
        return _thickness_term(self.bore / self.diameter) - self.shaft.poisson

    @property
    def hub_factor(self) -> float:
        return _thickness_term(self.diameter / self.hub_diameter) + self.hub.poisson

    def holding_pressure_mpa(self, force_n: float, torque_nm: float, friction: float) -> float:
        slipping_force = math.hypot(force_n, 2000 * torque_nm / self.diameter)
        return slipping_force / (math.pi * self.diameter * self.length * friction)

    def interference_um(self, pressure_mpa: float) -> float:
        give = self.shaft_factor / self.shaft.modulus_gpa + self.hub_factor / self.hub.modulus_gpa
        return pressure_mpa * self.diameter * give

    def loosening_um(self, temperature_c: float) -> float:
        """What heat takes from the interference; negative where it adds."""
        expansion = self.hub.expansion_um_per_m_k - self.shaft.expansion_um_per_m_k
        return self.diameter * expansion * (temperature_c - _ASSEMBLY_C) / 1000


def yield_pressure_mpa(material: Material, inside: float, outside: float) -> float:
    return 0.58 * material.yield_mpa * (1 - (inside / outside) ** 2)


def _thickness_term(ratio: float) -> float:
    return (1 + ratio**2) / (1 - ratio**2)


def _read_material(given: Given, part: str) -> Material:
    name = f"{part}-properties"
    texts = given.each(name, str)
    if not texts:
        return materials()[given.texts[f"{part}-material"]]
    if len(texts) != len(_PROPERTY_RANGES):
        raise ParameterError(name, phrase("Give four values, such as 200; 0.3; 12; 363."))
    readers = iter([between(*limits) for limits in _PROPERTY_RANGES])
    return Material(*given.each(name, lambda text: next(readers)(text)))


def _read_joint(given: Given, diameter: float) -> Joint:
    # Walls thinner than this are shells, which Lamé's formulas do not describe.
    widest_bore, least_hub = diameter * 0.99, diameter * 1.01
    return Joint(
        diameter,
        given.value("bore", between(0, widest_bore, parse_length)),
        given.value("hub", between(least_hub, 10_000, parse_length)),
        given.value("length", between(0.1, 5000, parse_length)),
        _read_material(given, "shaft"),
        _read_material(given, "hub"),
    )


class _Sheet:
    """A working that remembers each quantity under its symbol, for the formulas after it."""

    def __init__(self, joint: Joint) -> None:
        self.working = Working()
        self.known = {"d": joint.diameter, "d1": joint.bore, "d2": joint.hub_diameter}
        self.known["l"] = joint.length
        for index, material in (("d", joint.shaft), ("D", joint.hub)):
            self.known |= {
                f"E{index}": material.modulus_gpa,
                f"μ{index}": material.poisson,
                f"α{index}": material.expansion_um_per_m_k,
                f"σ{index}": material.yield_mpa,
            }

    def note(self, title: Text, formula: str, result: float, unit: Text | None = None) -> float:
        self.known[formula.split(" = ")[0]] = result
        return self.working.note(title, formula, result, unit, **self.known)


def _note_elastic(given: Given, joint: Joint, sheet: _Sheet) -> dict[str, float]:
    """The interferences of smooth parts at the temperature of assembly."""
    force = given.value("axial-force", between(0, 5e6, newtons))
    torque = given.value("torque", between(0, 5e6))
    if not (force or torque):
        raise ParameterError("torque", phrase("Give a torque, an axial force or both."))
    friction = given.value("friction", between(0.01, 1))
    sheet.known |= {"F": force, "M": torque, "f": friction}
    holding = sheet.note(
        phrase("Pressure that carries the load"),
        "pmin = √({F}² + (2000·{M} / {d})²) / (π·{d}·{l}·{f})",
        joint.holding_pressure_mpa(force, torque, friction),
        _MPA,
    )
    formula = "Cd = (1 + ({d1}/{d})²) / (1 − ({d1}/{d})²) − {μd}"
    sheet.note(phrase("Lamé's factor of the shaft"), formula, joint.shaft_factor)
    formula = "CD = (1 + ({d}/{d2})²) / (1 − ({d}/{d2})²) + {μD}"
    sheet.note(phrase("Lamé's factor of the hub"), formula, joint.hub_factor)
    least = sheet.note(
        phrase("Least interference before corrections"),
        "N1 = {pmin}·{d}·({Cd}/{Ed} + {CD}/{ED})",
        joint.interference_um(holding),
        UM,
    )
    of_shaft = sheet.note(
        phrase("Pressure at which the shaft yields"),
        "pd = 0.58·{σd}·(1 − ({d1}/{d})²)",
        yield_pressure_mpa(joint.shaft, joint.bore, joint.diameter),
        _MPA,
    )
    of_hub = sheet.note(
        phrase("Pressure at which the hub yields"),
        "pD = 0.58·{σD}·(1 − ({d}/{d2})²)",
        yield_pressure_mpa(joint.hub, joint.diameter, joint.hub_diameter),
        _MPA,
    )
    title = phrase("Pressure that the weaker part allows")
    bearable = sheet.note(title, "pmax = min({pd}, {pD})", min(of_shaft, of_hub), _MPA)
    most = sheet.note(
        phrase("Greatest interference before corrections"),
        "N2 = {pmax}·{d}·({Cd}/{Ed} + {CD}/{ED})",
        joint.interference_um(bearable),
        UM,
    )
    return {
        "min_pressure_mpa": holding,
        "max_pressure_mpa": bearable,
        "shaft_factor": joint.shaft_factor,
        "hub_factor": joint.hub_factor,
        "elastic_min_interference_um": least,
        "elastic_max_interference_um": most,
    }


def _note_corrected(given: Given, joint: Joint, sheet: _Sheet) -> tuple[float, float]:
    """Corrects the least and the greatest interference, and writes the working.

    The joint must hold, and must not yield, both when assembled and at work.
    """
    known = sheet.known
    known["RaD"] = given.value("hole-ra", between(0, 25, micrometres))
    known["Rad"] = given.value("shaft-ra", between(0, 25, micrometres))
    known["t"] = given.value("temperature", between(-200, 600))
    known["γx"] = given.value("extra", between(0, 1000, micrometres))
    known["γe"] = given.value("end-factor", between(0.1, 1))
    crushed = 5 * (known["RaD"] + known["Rad"])
    sheet.note(phrase("Correction for crushed roughness"), "γR = 5·({RaD} + {Rad})", crushed, UM)
    loosening = sheet.note(
        phrase("Interference lost at the working temperature"),
        "γt = {d}·({αD} − {αd})·({t} − 20) / 1000",
        joint.loosening_um(known["t"]),
        UM,
    )
    least = sheet.note(
        phrase("Least interference needed"),
        "[Nmin] = {N1} + {γR} + max({γt}, 0) + {γx}",
        known["N1"] + crushed + max(loosening, 0) + known["γx"],
        UM,
    )
    most = sheet.note(
        phrase("Greatest interference allowed"),
        "[Nmax] = {N2}·{γe} + {γR} + min({γt}, 0)",
        known["N2"] * known["γe"] + crushed + min(loosening, 0),
        UM,
    )
    return least, most


def _work(given: Given) -> Solution:
    nominal = given.value("diameter", tabled_size)
    joint = _read_joint(given, float(nominal))
    sheet = _Sheet(joint)
    values = _note_elastic(given, joint, sheet)
    least, most = _note_corrected(given, joint, sheet)
    values |= {"needed_interference_um": least, "allowed_interference_um": most}
    demand = Demand(Decimal(-most), Decimal(-least))
    choice = choose(given, nominal, demand)

    notes = []
    if sheet.known["γe"] == 1:
        notes.append(phrase("The higher pressure at the hub's ends is not allowed for."))
    if materials()["cast-iron"] in (joint.shaft, joint.hub):
        notes.append(phrase("Cast iron's modulus, 74 to 105 GPa, is taken as 90."))
    # A tabled material that the user's own has replaced is no input.
    replaced = [
        f"{part}-material" for part in ("shaft", "hub") if given.texts[f"{part}-properties"]
    ]
    used = [one for one in _PARAMETERS if one.name not in replaced]
    title = phrase("Interference fit of {size} mm", size=shown(nominal))
    solution = solution_of(
        choice, given, used, sheet.working, title=title, notes=notes, values=values
    )
    if least < most:
        return solution
    reason = phrase("A part would yield before the joint could carry the load.")
    return replace(solution, conclusion=join(" ", [reason, solution.conclusion]))


CALCULATION = Calculation(
    name="press",
    title=phrase("Interference fit"),
    about=phrase("The interferences that carry a load without yielding, and the fits within them."),
    parameters=_PARAMETERS,
    work=_work,
    example={
        "diameter": "71",
        "bore": "15",
        "hub": "160",
        "length": "20",
        "axial-force": "110",
        "torque": "45",
        "friction": "0.07",
        "hub-material": "brass",
        "temperature": "50",
        "extra": "5",
        "end-factor": "0.6",
    },
)
