"""ISO 286: from classes to deviations and fits, and back again."""

from functools import partial
from itertools import product

from msgspec.structs import replace

from daq.calculations.fit_working import deviations_text, play
from daq.exercises.class_questions import about, class_question, deviation_questions
from daq.exercises.draws import SIZES, Draws, is_clear_cut
from daq.exercises.fit_questions import (
    SIGN_OF_PLAY,
    clearance_questions,
    system_question,
    type_question,
)
from daq.exercises.iso286_tables import classes_near, iso_tables, positions_near
from daq.exercises.quantities import Quantities, drawn, named
from daq.exercises.task import Task, Topic, options
from daq.exercises.topics import grades
from daq.language import Text, join, phrase
from daq.quantities.lengths import MICROMETRE
from daq.quantities.units import Unit
from daq.questions.designations import HoleBasisFit
from daq.questions.question import Question
from daq.standards.fits import Fit, FitType
from daq.standards.matching_classes import class_name
from daq.standards.zones import Tolerance, grade_width

_SHAFTS = (
    "a11 b12 c11 d9 d11 e8 e9 f7 f9 g6",
    "j5 j6 j7",
    "k6 k7 m6 m7 n6 p6 r6 s6 s7 u7 u8 x8 z8",
)
# Those that mirror a shaft; those that take Δ; the others, which do not.
_HOLES = ("A11 B12 C11 D9 D10 E8 E9 F7 F8 G7", "K7 K8 M6 M7 M8 N7 N8 P6 P7 R7 S7", "J7 J8 P8 P9 U8")
# Fits in neither system, so that no deviation is zero and none can be guessed.
_COMBINED = [
    "/".join(pair)
    for pair in product(
        ("E8", "F7", "F8", "G7", "K7", "M7", "N7", "P7", "R7"),
        ("e8", "f7", "g6", "k6", "m6", "n6", "p6", "r6", "s6"),
    )
]
_IN_A_SYSTEM = [
    *(f"H7/{shaft}" for shaft in ("e8", "f7", "g6", "k6", "m6", "n6", "p6", "r6", "s6")),
    *(f"{hole}/h6" for hole in ("F8", "G7", "K7", "M7", "N7", "P7", "R7")),
]
_RUNNING = (
    "H7/g6",
    "H7/f7",
    "H7/e7",
    "H7/e8",
    "H8/f7",
    "H8/e8",
    "H8/d8",
    "H8/d9",
    "H9/f9",
    "H9/d9",
)
# For each type: its title, what the designer has set, and how each deviation follows.
_DESIGNS = {
    FitType.INTERFERENCE: (
        phrase("A tight joint"),
        ("T", "TD", "Nmin", "dmax"),
        {"Td": "T − TD", "es": "dmax − d", "ei": "es − Td", "ES": "ei − Nmin", "EI": "ES − TD"},
    ),
    FitType.CLEARANCE: (
        phrase("A running joint"),
        ("T", "TD", "Smax", "dmin"),
        {"Td": "T − TD", "ei": "dmin − d", "es": "ei + Td", "ES": "Smax + ei", "EI": "ES − TD"},
    ),
    FitType.TRANSITION: (
        phrase("A transition joint"),
        ("T", "Td", "Smax", "dmin"),
        {"TD": "T − Td", "ei": "dmin − d", "es": "ei + Td", "ES": "Smax + ei", "EI": "ES − TD"},
    ),
}
_FIND_DEVIATIONS = phrase("Find the limit deviations of each size.")


def _basic_and_symmetric(title: Text, basic: str, symmetric: str, draws: Draws) -> Task:
    def is_even(part: Tolerance) -> bool:
        """Whether the tolerance is an even number of micrometres.

        An odd tolerance is halved in one way by GOST 25346-89 and in another by ISO.
        """
        return not grade_width(part.grade or "", part.nominal) / MICROMETRE % 2

    parts = [
        draws.part(" ".join(f"{position}{grade}" for grade in range(6, 12)), where=is_even)
        for position in (basic, symmetric)
    ]
    return Task(title, _FIND_DEVIATIONS, _deviations(*parts))


def _deviations_of(title: Text, groups: tuple[str, ...], draws: Draws) -> Task:
    return Task(title, _FIND_DEVIATIONS, _deviations(*map(draws.part, groups)))


def _classes_of(title: Text, groups: tuple[str, ...], draws: Draws) -> Task:
    questions = [_class_from_drawing(draws.part(classes)) for classes in groups]
    return Task(title, phrase("Find the tolerance class of each size."), questions)


def _fit(draws: Draws) -> Task:
    fit = draws.fit(is_clear_cut, _COMBINED)
    return Task(
        phrase("A fit from its classes"),
        join(" ", [phrase("Analyse the fit {fit}.", fit=named(fit)), SIGN_OF_PLAY]),
        [*_deviations(fit.hole, fit.shaft), *clearance_questions(fit)],
    )


def _fit_name(draws: Draws) -> Task:
    fit = draws.fit(is_clear_cut, _COMBINED)
    return Task(
        phrase("A fit from its deviations"),
        phrase(
            "An assembly drawing gives a hole {hole} on a shaft {shaft}. Name the fit.",
            hole=drawn(fit.hole),
            shaft=drawn(fit.shaft),
        ),
        [class_question(fit.hole), class_question(fit.shaft)],
    )


def _choose_fit(draws: Draws) -> Task:
    fit = draws.fit(bool, _RUNNING)
    finest = min(int(part.grade or 0) for part in (fit.hole, fit.shaft))
    least = fit.min_clearance - draws.pick(range(1, 5)) * MICROMETRE
    most = fit.max_clearance + draws.pick(range(2, 9)) * MICROMETRE
    name = f"{class_name(fit.hole)}/{class_name(fit.shaft)}"
    question = Question(
        prompt=phrase("A fit that will do"),
        answer=HoleBasisFit(
            nominal=fit.hole.nominal,
            least_clearance=least,
            greatest_clearance=most,
            finest_grade=str(finest),
            example=name,
        ),
        hint=phrase("The shaft's letter sets the least clearance, and the grades the greatest."),
        working=phrase(
            "Choose the letter by Smin = −es, then the grades by Smax = Smin + TD + Td. {fit} "
            "gives {play}. Any other fit that meets the demands is right too.",
            fit=name,
            play=play(fit),
        ),
        aid=positions_near(fit.hole.nominal, range(6, 10), "d e f g"),
    )
    return Task(
        phrase("Choose a fit"),
        phrase(
            "A joint of Ø{size} needs a clearance of at least {least} and at most {most}. Choose a "
            "hole-basis fit, with no part finer than grade {grade}.",
            size=fit.hole.nominal,
            least=Unit.UM.show(least),
            most=Unit.UM.show(most),
            grade=finest,
        ),
        [question],
    )


def _design(wanted: FitType, draws: Draws, *, stepwise: bool = True) -> Task:
    fit = draws.fit(lambda fit: fit.type is wanted and is_clear_cut(fit), _COMBINED)
    known, (title, given, formulas) = Quantities.of_fit(fit), _DESIGNS[wanted]
    lines = [known.line(*pair) for pair in formulas.items()]
    if stepwise:
        # The other part's tolerance is not asked for, but is worked out where it is used.
        (tolerance, _formula), *deviations = formulas.items()
        questions = [
            known.ask(symbol, formula, after=lines[:1] if tolerance in formula else [])
            for symbol, formula in deviations
        ]
        questions += [class_question(fit.shaft), class_question(fit.hole)]
    else:
        questions = [class_question(fit.shaft, *lines[:3]), class_question(fit.hole, *lines[3:])]
    return Task(
        title,
        phrase(
            "A joint of Ø{size} has {data}; T is the fit's tolerance. Find the class of each part.",
            size=fit.hole.nominal,
            data=known.stated(*given),
        ),
        questions,
    )


def _test_of_classes(draws: Draws) -> Task:
    drawn_hole, named_hole = draws.part(_HOLES[1]), draws.part(_HOLES[1])
    plain = draws.fit(is_clear_cut, _IN_A_SYSTEM)
    mate = plain.hole if plain.hole.lower_deviation else plain.shaft
    of_plain = [
        replace(one, prompt=about(named(plain), one.prompt), aid=classes_near(mate, range(6, 9)))
        for one in (type_question(plain), system_question(plain))
    ]
    last = draws.fit(is_clear_cut, _COMBINED)
    return Task(
        phrase("Test on classes"),
        phrase("Each question has its own data."),
        [
            _class_from_drawing(drawn_hole),
            *_deviations(named_hole),
            _transition_question(draws),
            *of_plain,
            *_deviations(last.hole, last.shaft),
        ],
    )


def _test_of_design(draws: Draws) -> Task:
    task = _design(draws.pick(list(FitType)), draws, stepwise=False)
    return Task(phrase("Test on joints"), task.statement, task.questions)


def _transition_question(draws: Draws) -> Question:
    size = [draws.pick(SIZES)]

    def fit_of_type(wanted: FitType, names: list[str]) -> Fit:
        return draws.fit(lambda fit: fit.type is wanted and is_clear_cut(fit), names, size)

    def zones(fit: Fit) -> Text:
        hole, shaft = deviations_text(fit.hole), deviations_text(fit.shaft)
        return phrase("hole {hole}, shaft {shaft}", hole=hole, shaft=shaft)

    combined = {wanted: fit_of_type(wanted, _COMBINED) for wanted in FitType}
    offered = [*combined.values(), fit_of_type(FitType.TRANSITION, ["H7/k6", "H7/m6", "M7/h6"])]
    return Question(
        prompt=phrase("Which deviations, in µm, make a transition fit in neither system?"),
        answer=options(map(zones, draws.shuffled(offered)), zones(combined[FitType.TRANSITION])),
        hint=phrase("The zones must overlap, and neither EI nor es may be zero."),
        working=phrase("The fit has {play}.", play=play(combined[FitType.TRANSITION])),
    )


def _deviations(*parts: Tolerance) -> list[Question]:
    return [question for part in parts for question in deviation_questions(part)]


def _class_from_drawing(part: Tolerance) -> Question:
    question = class_question(part)
    return replace(question, prompt=about(drawn(part), question.prompt))


TOPIC = Topic(
    phrase("The ISO system of limits and fits"),
    phrase("Grades, classes and fits from the tables, and the reverse problems."),
    {
        "by-units": grades.by_units,
        "tolerance-unit": grades.tolerance_unit,
        "tolerances": grades.tolerances,
        "grades": grades.grades,
        "basic-shafts": partial(_basic_and_symmetric, phrase("Shafts h and js"), "h", "js"),
        "shafts": partial(_deviations_of, phrase("Shafts' deviations"), _SHAFTS),
        "shaft-classes": partial(_classes_of, phrase("Shafts' classes"), _SHAFTS[::2]),
        "basic-holes": partial(_basic_and_symmetric, phrase("Holes H and JS"), "H", "JS"),
        "holes": partial(_deviations_of, phrase("Holes' deviations"), _HOLES),
        "hole-classes": partial(_classes_of, phrase("Holes' classes"), _HOLES[:2]),
        "fit": _fit,
        "fit-name": _fit_name,
        "choose-fit": _choose_fit,
        "tight-joint": partial(_design, FitType.INTERFERENCE),
        "running-joint": partial(_design, FitType.CLEARANCE),
        "transition-joint": partial(_design, FitType.TRANSITION),
        "test-classes": _test_of_classes,
        "test-joints": _test_of_design,
    },
    ("grade", "deviation", "tolerance", "fit"),
    lambda: [grades.units_table(), *iso_tables()],
)
