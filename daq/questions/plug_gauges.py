"""Questions on a plug gauge: the limits of each end, worked out from the hole's."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from daq.language import Text, join, phrase
from daq.notation import Figures
from daq.quantities.lengths import MICROMETRE
from daq.quantities.units import Unit
from daq.questions.answers import Number, Option, Options, Slip
from daq.questions.question import Question
from daq.questions.readings import ZONE_ALONE, listed, stated_limits, the_answer_is, where_it_lies
from daq.questions.table_excerpts import Excerpt, columns_of, intervals_of
from daq.questions.topics import Secret, Topic
from daq.standards.size_tables import size_table
from daq.standards.zones import Tolerance, Zone

_SYMBOLS = {"Z": "Z", "Y": "Y", "H": "H", "α": "alpha"}
_HALF = Decimal("0.5")
# Each limit: its formula, and the share of each of the table's figures in it.
_GO = {
    "greatest": ("Dmin + Z + H/2", {"Z": Decimal(1), "H": _HALF}),
    "least": ("Dmin − Y + α", {"Y": Decimal(-1), "α": Decimal(1)}),
}
_NOT_GO = {
    "greatest": ("Dmax − α + H/2", {"α": Decimal(-1), "H": _HALF}),
    "least": ("Dmax − α − H/2", {"α": Decimal(-1), "H": -_HALF}),
}


def gauge_end_topics(hole: Tolerance, zone: Zone, *, go: bool) -> Iterator[Topic]:
    """Asks for the two limits of one end. For GO, the lesser is the wear limit."""
    table = size_table("limit_gauges")
    rows = {symbol: f"{name}{hole.grade}" for symbol, name in _SYMBOLS.items()}
    excerpt = Excerpt(intervals_of(table), hole.nominal, columns_of(table, rows))
    base, other_base = hole.zone.limits if go else hole.zone.limits[::-1]
    titles = {
        "greatest": phrase("Greatest size of a new end"),
        "least": phrase("Wear limit") if go else phrase("Least size of a new end"),
    }

    def shift(shares: dict[str, Decimal], size: Decimal) -> Decimal:
        cells = ((table.get(rows[symbol], size) or 0) * one for symbol, one in shares.items())
        return sum(cells, Decimal(0)) * MICROMETRE

    for key, (formula, shares) in (_GO if go else _NOT_GO).items():
        limit, own = getattr(zone, key), shift(shares, hole.nominal)
        whole = {symbol: Decimal(1).copy_sign(one) for symbol, one in shares.items()}
        slips = [
            Slip(other_base + own, phrase("GO starts from Dmin, and NOT GO from Dmax.")),
            Slip(base + shift(whole, hole.nominal), phrase("Take only half of H.")),
            Slip(base + own / MICROMETRE, phrase("The table is in µm, and 1 µm is 0.001 mm.")),
            *(Slip(base + shift(shares, size), excerpt.wrong_row) for size in excerpt.others),
        ]
        answer = Number(value=limit, slips=tuple(slips))
        figures = join(", ", (_stated(one, table.get(rows[one], hole.nominal)) for one in shares))
        question = Question(
            prompt=phrase(
                "The hole {spec} has Dmin = {least} and Dmax = {greatest} mm. Work out {formula}.",
                spec=hole.designation,
                least=Unit.MM.figure(hole.zone.least),
                greatest=Unit.MM.figure(hole.zone.greatest),
                formula=formula,
            ),
            answer=answer,
            hint=phrase(
                "Take the figures from the row of the hole's nominal size, and mind the signs."
            ),
            working=join(
                " ",
                [
                    excerpt.right_row,
                    phrase(
                        "With {figures} µm, it is {limit}.", figures=figures, limit=answer.shown
                    ),
                ],
            ),
            aid=excerpt.lookup(phrase("GOST 24853, µm, for grade {grade}.", grade=hole.grade)),
            terms=("plug_gauge",),
        )
        yield Topic(f"end_{key}", titles[key], question, Secret.LIMITS)


def gauge_state_question(
    sizes: Sequence[Decimal], zone: Zone, acceptance_below: Decimal | None
) -> Question:
    """Asks what an end is fit for, by its worst size. Only a GO end has `acceptance_below`."""
    unit, worst = Unit.MM, min(sizes, key=zone.margin)
    given = [
        stated_limits(zone, unit),
        phrase("You have measured {sizes}.", sizes=listed(sizes, unit, zone.limits)),
    ]
    fit, reasons = [phrase("Fit for use")], [where_it_lies(worst, zone, unit)]
    if acceptance_below:
        border = unit.show(acceptance_below, 3)
        fit = [phrase("Fit, as a working gauge"), phrase("Worn, but fit as an acceptance gauge")]
        given.insert(1, phrase("Below {size} it is an acceptance gauge.", size=border))
    right = len(fit) if zone.margin(worst) < 0 else int(min(sizes) < (acceptance_below or 0))
    if acceptance_below and right < len(fit):
        reasons.append(phrase("The least size is {size}.", size=listed([min(sizes)], unit)))
    answer = Options(options=tuple(map(Option, [*fit, phrase("Unfit")])), right=right)
    return Question(
        prompt=join(" ", [*given, phrase("By its worst size, what is this end?")]),
        answer=answer,
        hint=phrase("Compare the least and the greatest size with each of the limits."),
        working=join(" ", [*reasons, the_answer_is(answer)]),
        comment=ZONE_ALONE,
        terms=("plug_gauge",),
    )


def _stated(symbol: str, value: Decimal | None) -> Text:
    return Text(Figures(f"{symbol} = {value or 0}"))
