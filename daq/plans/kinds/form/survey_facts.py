"""What a survey found, in words and for the JSON."""

from collections.abc import Callable
from decimal import Decimal
from typing import Any

from daq.geometry.findings import Fitting, Harmonic, Measure, Survey
from daq.geometry.shapes import longitudinal_shape, shape_in_words
from daq.language import Text, join, phrase
from daq.notation import Figures
from daq.plans.results import Fact
from daq.quantities.units import Unit

_MOST_NAMED = 3
# A harmonic under this share of the largest is not worth a word.
_SLIGHT = 0.03
_SHOWN_PLACES = 4

InMm = Callable[[float], Decimal]
Findings = tuple[list[Fact], dict[str, Any]]


def runout_facts(survey: Survey, in_mm: InMm, unit: Unit) -> Findings:
    """Names the causes of runout, as in: mostly eccentricity of 18 µm; 3 lobes of 3 µm."""
    if not survey.harmonics:
        return [], {}
    listed = [{"order": one.order, "amplitude": in_mm(one.amplitude)} for one in survey.harmonics]
    ranked = sorted(survey.harmonics, key=lambda one: -one.amplitude)
    least = _SLIGHT * ranked[0].amplitude
    words = [
        _harmonic_in_words(one, in_mm, unit)
        for one in ranked[:_MOST_NAMED]
        if one.amplitude >= least and round(in_mm(one.amplitude), _SHOWN_PLACES)
    ]
    if not words:
        return [], {"harmonics": listed}
    runout = survey.spans.get(Measure.RUNOUT)
    whole = survey.value(survey.form, Fitting.LS) if runout is None else runout
    if 2 * ranked[0].amplitude > whole / 2:
        words[0] = phrase("mostly {cause}", cause=words[0])
    finding = join("; ", words)
    if runout is not None:
        finding = phrase(
            "runout {span}, {causes}", span=_small(in_mm(runout), unit), causes=finding
        )
    return [Fact(phrase("Finding"), finding)], {"harmonics": listed, "finding": finding.en}


def section_facts(survey: Survey, in_mm: InMm, unit: Unit) -> Findings:
    sections = survey.sections
    if len(sections) < 3 or survey.journals:
        return [], {}
    middle_z = (sections[0].z + sections[-1].z) / 2
    middle = min(sections[1:-1], key=lambda one: abs(one.z - middle_z))
    diameters = (round(in_mm(2 * one.radius), 6) for one in (sections[0], middle, sections[-1]))
    shape, amount = longitudinal_shape(*diameters)
    fact = Fact(
        phrase("Shape along the axis"), shape_in_words(shape, round(amount, _SHOWN_PLACES), unit)
    )
    return [fact], {"shape": shape, "shape_deviation": amount}


def journal_facts(
    survey: Survey, value_of: Callable[[Survey], Decimal], in_mm: InMm, unit: Unit
) -> Findings:
    """Each journal of a stepped shaft, with its own figure."""
    facts, listed = [], []
    for number, journal in enumerate(survey.journals, start=1):
        start, end = (in_mm(journal.sections[at].z) for at in (0, -1))
        diameter, value = journal.size and in_mm(journal.size), value_of(journal)
        listed.append({"from": start, "to": end, "diameter": diameter, "value": value})
        span = "…".join(dict.fromkeys(unit.figure(round(one, 1), 0) for one in (start, end)))
        words = [Figures(f"Ø{unit.figure(round(diameter, 3))}")] if diameter else []
        place = join("; ", [*words, Figures(f"z {span}")])
        described = Text("{value} ({place})").fill(value=_small(value, unit), place=place)
        facts.append(Fact(phrase("Journal {number}", number=number), described))
    return facts, {"journals": listed} if listed else {}


def _harmonic_in_words(harmonic: Harmonic, in_mm: InMm, unit: Unit) -> Text:
    """Describes a harmonic. Ovality and lobes are from peak to valley, on the radius."""
    if harmonic.order == 1:
        return phrase("eccentricity of {amount}", amount=_small(in_mm(harmonic.amplitude), unit))
    amount = _small(in_mm(2 * harmonic.amplitude), unit)
    if harmonic.order == 2:
        return phrase("ovality of {amount}", amount=amount)
    return phrase("{count} lobes of {amount}", count=harmonic.order, amount=amount)


def _small(length_mm: Decimal, unit: Unit) -> Text:
    return unit.show_small(round(length_mm, _SHOWN_PLACES))
