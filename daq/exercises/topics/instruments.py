"""Choosing an instrument by its error limit, and what that error does to the accepted parts."""

from decimal import Decimal
from functools import cache, partial

from daq.bench.catalogue import load_catalogue
from daq.bench.instruments import Instrument
from daq.calculations.fit_working import SYMBOLS
from daq.conformity.error_limits import permissible_error
from daq.exercises.class_questions import limit_questions
from daq.exercises.draws import SIZES, Draws
from daq.exercises.iso286_tables import iso_tables
from daq.exercises.quantities import Quantities, named
from daq.exercises.task import Task, Topic
from daq.language import join, phrase
from daq.quantities.numbers import figure
from daq.quantities.units import Unit
from daq.questions.answers import Option, Options
from daq.questions.question import Question
from daq.standards.zones import Feature, Tolerance

# The classes, the sizes, and the beginnings of the ids of the instruments that reach them.
_CASES = {
    Feature.SHAFT: (
        "g6 k6 p6 f7 s7 e8 h8 d9 h9 d11 h11 b12 h14",
        [size for size in SIZES if size < 100],
        ("caliper-250", "snap-gauge-", "micrometer-", "microcator"),
    ),
    Feature.HOLE: (
        "H6 K6 H7 N7 E8 F8 H8 D9 H9 D10 H11 B12 H14",
        [size for size in SIZES if size > 50 and size != 75],
        ("caliper-250", "bore-gauge-", "inside-micrometer-", "optimeter-"),
    ),
}
_STATEMENTS = {
    Feature.SHAFT: phrase("Choose an instrument for the shaft {part}."),
    Feature.HOLE: phrase("Choose an instrument for the hole {part}."),
}


def _choice(feature: Feature, draws: Draws) -> Task:
    classes, sizes, _ids = _CASES[feature]
    part = draws.part(classes, sizes, lambda part: permissible_error(part) not in _on_offer(part))
    size, permissible = SYMBOLS[feature][0], permissible_error(part)
    share = permissible / part.zone.width
    error = max(limit for limit in _on_offer(part) if limit < permissible)
    known = Quantities(part, Δ=error)
    terms = phrase(
        "The permissible error is {percent} % of the tolerance. The error limits Δ are typical "
        "ones, given for this task only.",
        percent=figure(100 * share),
    )
    least, greatest = part.zone.least - error, part.zone.greatest + error
    return Task(
        phrase("For a shaft") if feature is Feature.SHAFT else phrase("For a hole"),
        join(" ", [_STATEMENTS[feature].fill(part=named(part)), terms]),
        [
            *limit_questions(part),
            known.ask_as(phrase("Permissible error δ"), permissible, f"{figure(share)}·T{size}"),
            _instrument_question(part, error, draws),
            known.ask_as(
                phrase("Least true size of a part accepted with it"), least, f"{size}min − Δ"
            ),
            known.ask_as(
                phrase("Greatest true size of a part accepted with it"), greatest, f"{size}max + Δ"
            ),
        ],
    )


def _instrument_question(part: Tolerance, error: Decimal, draws: Draws) -> Question:
    offered = draws.shuffled(_on_offer(part).items())
    too_coarse = phrase("Its error limit is greater than the permissible error.")
    too_fine = phrase("It is accurate enough, but so is a plainer one.")
    return Question(
        prompt=phrase("Which is the least accurate instrument that is accurate enough?"),
        answer=Options(
            options=tuple(
                Option(
                    join(", Δ = ±", [instrument.name, Unit.UM.show(limit)]),
                    too_coarse if limit > error else too_fine,
                )
                for limit, instrument in offered
            ),
            right=[limit for limit, _instrument in offered].index(error),
        ),
        hint=too_coarse,
        working=phrase(
            "The greatest error limit within δ = {permissible} is {error}",
            permissible=Unit.UM.show(permissible_error(part)),
            error=Unit.UM.show(error),
        ),
    )


@cache
def _on_offer(part: Tolerance) -> dict[Decimal, Instrument]:
    """The instruments that reach this size, by their error limits."""
    found = (
        next(one for one in _shipped() if one.id.startswith(start) and one.reaches(part.nominal))
        for start in _CASES[part.zone.feature][2]
    )
    return {one.error_limit_at(part.nominal): one for one in found}


@cache
def _shipped() -> list[Instrument]:
    """Lists only the shipped instruments, since a variant must be the same on every machine."""
    return list(load_catalogue().instruments.values())


TOPIC = Topic(
    phrase("Choosing an instrument"),
    phrase("Permissible error, error limit, and the sizes that may be accepted."),
    {"shaft": partial(_choice, Feature.SHAFT), "hole": partial(_choice, Feature.HOLE)},
    ("error_limit", "limit", "grade"),
    iso_tables,
)
