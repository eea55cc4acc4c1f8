"""What the calculator shows, exports and offers for measuring."""

from collections.abc import Sequence
from dataclasses import dataclass

from daq.calculations.registry import calculation_for
from daq.calculations.solution import Solution, SolvedSize
from daq.conformity.judgement import suitability
from daq.language import _, phrase
from daq.plans.entry import Context
from daq.plans.instrument_choice import accurate_enough
from daq.reports.document import Block, Document, Paragraph
from daq.reports.lines import Style
from daq.reports.results import result_blocks
from daq.reports.results.limits_blocks import limits_blocks
from daq.reports.solution_report import solution_blocks, solution_document
from daq.standards.designations import parse_tolerance
from daq.workflows.loose_values import by_zone_alone, judge_values


@dataclass(frozen=True, slots=True)
class Answer:
    blocks: Sequence[Block]
    document: Document
    sizes: Sequence[SolvedSize]


def answer_of(solution: Solution) -> Answer:
    return Answer(
        solution_blocks(solution), solution_document(solution), [*solution.sizes.values()]
    )


def answer_to_designation(context: Context, designation: str, values: str) -> Answer:
    """Solves a designation's own calculation, or shows its limits, or judges the values."""
    if not values and (calculation := calculation_for(designation)):
        return answer_of(context.solve(calculation, {calculation.parameters[0].name: designation}))
    tolerance = parse_tolerance(designation, exact_js=context.exact_js)
    criterion = context.criterion(tolerance)
    if values:
        size = by_zone_alone(context, criterion)
        [result] = judge_values(size, values.replace(";", " ").split()).results
        blocks = [
            *result_blocks.readings_table(size, result),
            *result_blocks.drawing(result),
            *result_blocks.conclusion(result),
            *(Paragraph(note, Style.DOUBT) for note in tolerance.notes),
            Paragraph(suitability(criterion, None), Style.FAINT),
        ]
    else:
        names = (str(one.name) for one in accurate_enough(context.catalogue, criterion))
        able = "; ".join(names) or "—"
        advice = Paragraph(_("Accurate enough: {names}.", names=able), Style.FAINT)
        blocks = [*limits_blocks([tolerance]), advice]
    return Answer(
        blocks, Document(tolerance.designation, blocks), [SolvedSize(phrase("Size"), tolerance)]
    )
