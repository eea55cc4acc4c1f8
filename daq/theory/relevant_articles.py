"""Which articles bear on a step, and in what order."""

from collections.abc import Iterable, Sequence
from decimal import Decimal

from daq.plans.characteristic import Characteristic
from daq.plans.plan import Plan
from daq.plans.set_ups import AngleSetUp, PlugSetUp, Probe, RingSetUp, ThreadSetUp, TurnSetUp
from daq.plans.steps import Action, Step
from daq.quantities.units import Unit
from daq.questions.question import Question
from daq.theory.articles import Article, articles
from daq.theory.scales import scale_article, with_example

_OF_SIZES = ("deviation", "limit", "tolerance", "placement")
_OF_ERRORS = ("error_limit", "doubt")
_BY_PROBE = {Probe.SQUARE_TO_VEE: ("ovality",), Probe.ALONG_BISECTOR: ("lobing",)}


def articles_for(
    plan: Plan, step: Step | None, question: Question | None, shown: Sequence[Decimal]
) -> list[Article]:
    """Lists the articles for a step, the closest first. With no step, those for the conclusion.

    `shown` is what a simulated scale now shows, which no example may give away.
    """
    if step is None:
        of_plan = [term for one in plan.characteristics for term in _terms_of_result(one)]
        return _terms(dict.fromkeys([*of_plan, *_OF_ERRORS]))
    if not plan.has_part:
        return _terms(question.terms if question else ())
    one = plan.characteristic_of(step)
    asked = question.terms if question else ("vernier",) * (step.action is Action.VERNIER)
    set_up, result = _terms(_terms_of_set_up(one)), _terms(_terms_of_result(one))
    parts, scale = _parts(one), []
    if instrument := one.instrument:
        # An example would state the resolution that is being asked for.
        scale = [
            scale_article(instrument) if "vernier" in asked else with_example(instrument, shown)
        ]
    first = {
        Action.PREPARE: set_up + parts,
        Action.VERNIER: scale + parts,
        Action.ZERO: _terms(["zero_check"]) + parts + scale,
        Action.MEASURE: scale + parts if shown else parts + scale,
        Action.SWEEP: result[:1] + scale + parts,
    }.get(step.action, [])
    last = _terms(["zero_check", *_OF_ERRORS])
    return list(dict.fromkeys(_terms(asked) + first + result + parts + scale + set_up + last))


def other_articles(plan: Plan, chosen: Sequence[Article]) -> list[Article]:
    """The plan's other instruments, and the rest of the glossary."""
    instruments = (article for one in plan.characteristics for article in _parts(one))
    every = dict.fromkeys([*instruments, *articles("terms").values()])
    return [article for article in every if article not in chosen]


def _parts(one: Characteristic) -> list[Article]:
    """The article on the instrument's parts. A user's own type of instrument has none."""
    article = one.instrument and articles("instruments").get(one.instrument.type)
    return [article] if article else []


def _terms(keys: Iterable[str]) -> list[Article]:
    """The articles on these terms. A stored question may name one that this version lacks."""
    return list(filter(None, map(articles("terms").get, keys)))


def _terms_of_set_up(one: Characteristic) -> tuple[str, ...]:
    match one.set_up:
        case AngleSetUp():
            return ("protractor",)
        case ThreadSetUp(wire=wire):
            return ("wires" if wire else "inserts", "pitch")
        case TurnSetUp(probe=probe):
            return _BY_PROBE.get(probe, ("runout", "datum"))
    return ("blocks", "comparison") if one.blocks else ()


def _terms_of_result(one: Characteristic) -> tuple[str, ...]:
    mean = ("mean",) * one.by_mean
    match one.set_up:
        case AngleSetUp():
            return ("angle_tolerance",)
        case TurnSetUp():
            return (*_terms_of_set_up(one), "degree")
        case PlugSetUp():
            return ("plug_gauge", "wear_limit", *mean)
        case RingSetUp():
            return ("bearing", *_OF_SIZES)
        case ThreadSetUp():
            return ("pitch_diameter", *_OF_SIZES)
    if one.unit is Unit.ANSWER:
        return ("check",)
    if not (one.judges_each_reading and one.unit.is_length):
        return ()
    general = ("general_tolerance",) * ("ISO 2768" in one.limits.tolerance.spec)
    return (*general, *_OF_SIZES, *mean, *("shape",) * bool(one.blocks))
