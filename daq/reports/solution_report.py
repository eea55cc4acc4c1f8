"""A calculation's solution, for people and for scripts."""

from daq.calculations.solution import Listing, Scatter, Solution, WorkedLine, Zones
from daq.calculations.solution_sheet import limits
from daq.language import Text, _, local
from daq.plans.results import Band
from daq.reports.document import (
    Block,
    Caption,
    CurveFigure,
    Document,
    Gallery,
    Paragraph,
    Signatures,
    Table,
    Working,
    ZoneFigure,
    beside,
    bullets,
    listed,
    titled,
)
from daq.reports.drawings.joints import pictures_of
from daq.reports.formulas.localising import local_formula
from daq.reports.lines import Span, Style

_MOST_BANDS_BESIDE = 3


def solution_document(solution: Solution) -> Document:
    inputs = [(label, _shown(value)) for label, value in solution.inputs]
    answer, *rest = solution_blocks(solution)
    pictures = pictures_of(solution.subject) if solution.subject else []
    drawings = [Gallery(pictures)] if pictures else []
    signatures = Signatures([(_("Worked by"), ""), (_("Checked by"), "")])
    return Document(solution.title, [*listed(inputs), answer, *drawings, *rest, signatures])


def solution_blocks(solution: Solution) -> list[Block]:
    """The answer first, then how it was reached."""
    working = [(step.title, equation(step), step.unit or "") for step in solution.steps]
    sign = Span("→", Style.STRONG) if solution.met else Span("✗", Style.BAD)
    return [
        Paragraph(solution.conclusion, Style.STRONG, lead=sign),
        *_figures(solution),
        *(block for listing in solution.listings for block in _listing(listing)),
        *titled(_("Working"), [Working(working)] if working else []),
        *titled(_("Notes"), bullets(solution.notes)),
    ]


def solution_json(name: str, solution: Solution) -> dict[str, object]:
    steps = [
        {
            "title": step.title.en,
            "formula": step.formula,
            "numbers": step.numbers,
            "result": step.result,
            "unit": step.unit.en if step.unit else None,
        }
        for step in solution.steps
    ]
    return {
        "calculation": name,
        **solution.values,
        "sizes": {key: limits(size.tolerance) for key, size in solution.sizes.items()},
        "met": solution.met,
        "conclusion": solution.conclusion.en,
        "working": steps,
        "notes": [note.en for note in solution.notes],
    }


def equation(step: WorkedLine) -> str:
    """Formula = numbers = result, as the current language writes them."""
    sides = (step.clearer or step.formula, step.numbers, step.result)
    return local_formula(" = ".join(dict.fromkeys(filter(None, sides))))


def _shown(value: Text | str) -> str:
    return str(value) if isinstance(value, Text) else local(value)


def _listing(listing: Listing) -> list[Block]:
    rows = [[Span(_shown(cell)) for cell in row] for row in listing.rows]
    return [
        Caption(listing.title),
        Table(list(map(_shown, listing.header)), rows, "<" * len(listing.header)),
    ]


def _figures(solution: Solution) -> list[Block]:
    """Narrow ones go two to a row."""
    wide = [
        one
        for one in solution.figures
        if isinstance(one, Zones) and len(one.bands) > _MOST_BANDS_BESIDE
    ]
    narrow = [_figure(one) for one in solution.figures if one not in wide]
    rows = [*map(_figure, wide), *map(beside, narrow[::2], [*narrow[1::2], []])]
    return [block for row in rows for block in row]


def _figure(figure: Zones | Scatter) -> list[Block]:
    if isinstance(figure, Scatter):
        return [Caption(figure.title), CurveFigure(figure.mean_um, figure.sigma_um)]
    bands = [
        Band(name if isinstance(name, Text) else Text(local(name)), zone)
        for name, zone in figure.bands
    ]
    return [Caption(figure.title), ZoneFigure(bands, figure.nominal)]
