"""The middle of the run screen: the instruction, the table of readings and the conclusion."""

from msgspec.structs import replace

from daq.language import _, join
from daq.practice.scale_reading import draw_scale
from daq.reports.document import Heading, Paragraph
from daq.reports.lines import Line, Span, Style, paragraph, picture, stacked
from daq.reports.results import result_blocks
from daq.reports.results.zero_notes import naming, unchecked_instruments
from daq.reports.terminal import block_lines
from daq.reports.words import subject_of, with_balloon
from daq.runs.cautions import CAUTION_NOTES, NO_ZERO_CHECK
from daq.runs.hidden_results import result_so_far
from daq.runs.run import Run
from daq.tui import question_view
from daq.tui.saved_status import point_words
from daq.workflows.series_tally import SeriesTally
from daq.workflows.view import View

_NO_WRAPPING = 0
_MOST_ROWS = 40


def instruction(view: View, width: int) -> list[Line]:
    if (step := view.step) is None:
        return _missing_points(view, width)
    # The plan's own words tell how to set the zero, which would hide any drift.
    if view.interrupted and view.run.is_done(step) and not view.run.is_set_otherwise(step):
        step = view.run.plain_zero_step(step)
    title: object = step.title
    if step.series:
        title = _("Part {number}", number=view.run.part_number(step) + 1)
    working = question_view.working_lines(view.working, width)
    if question := view.asked:
        given = paragraph(step.text, width) if step.text and step.text != question.prompt else []
        asked = question_view.question_lines(question, width, working)
        return [*paragraph(title, width, Style.STRONG), *given, *asked]
    characteristic = view.run.plan.characteristic_of(step)
    if view.jig:
        return paragraph(
            _("Jig {name}: one press takes every gauge", name=characteristic.jig),
            width,
            Style.STRONG,
        )
    if step.action.measures:
        title = with_balloon(characteristic, title)
    lines = paragraph(title, width, Style.STRONG)
    lines += paragraph(step.text, width) if step.text and not working else []
    instrument, unit = characteristic.instrument, characteristic.unit
    if view.scale and not instrument:
        shown = join(" … ", dict.fromkeys(unit.show(end(view.scale)) for end in (min, max)))
        lines += paragraph(_("The simulated part gives: {value}", value=shown), width, Style.DOUBT)
    if instrument and (scale := view.scale):
        *rows, caption = draw_scale(
            instrument, scale, view.typed_unit if step.reads_scale else None
        )
        lines += [*picture("\n".join(rows), indent=0), *paragraph(caption, width, Style.FAINT)]
        return [*lines, *(working or [[]])]
    return [*lines, [], *(picture(step.sketch) if step.sketch else [])]


def _missing_points(view: View, width: int) -> list[Line]:
    if not (missing := view.missing_points):
        return []
    plan, first = view.run.plan, missing[0]
    is_shared = sum(one.title == first.title for one in plan.measuring_steps) > 1
    said = _(
        "Points not measured: {count}. F9 goes back to “{point}”. Enter closes the protocol as it "
        "is.",
        count=len(missing),
        point=join(". ", [*[plan.stages()[first.id]] * is_shared, first.title]),
    )
    return [*paragraph(f"? {said}", width, Style.DOUBT), []]


def table(view: View) -> tuple[list[Line], list[Line], int]:
    """Draws the header and the rows of the readings, and gives the present row's place."""
    step, characteristic = view.step, view.characteristic
    # An appraiser who sees the earlier readings tends to repeat them.
    if (
        step is None
        or characteristic is None
        or not step.action.measures
        or view.run.plan.is_gauge_study
    ):
        return [], [], 0
    if view.jig:
        return [], [], 0
    words = list(point_words(view.run, step).values())
    readings = result_blocks.readings_table(
        characteristic, result_so_far(view.run, step), words=words
    )
    header, *rows = block_lines(readings, _NO_WRAPPING)
    own = [
        one for one in view.run.plan.measuring_steps if one.characteristic == step.characteristic
    ]
    # A surface may be swept again, and each sweep has a row.
    current = sum(len(view.run.progress.taken(one.id)) or 1 for one in own[: step.point + 1]) - 1
    marks = ["▸ " if index == current else "  " for index in range(len(rows))]
    return (
        [[Span("  "), *header]],
        [[Span(m), *row] for m, row in zip(marks, rows, strict=True)],
        current,
    )


def series_table(view: View, series: SeriesTally) -> tuple[list[Line], list[Line], int]:
    """Draws the header and the last rows of a series, and gives the last row's place."""
    if (result := series.last_parts(_MOST_ROWS)) is None:
        return [], [], 0
    readings = result_blocks.readings_table(view.run.plan.characteristics[0], result, as_parts=True)
    header, *rows = block_lines(readings, _NO_WRAPPING)
    return [header], rows, len(rows) - 1


def conclusion(run: Run, width: int) -> list[Line]:
    if run.plan.is_gauge_study:
        return paragraph(_("The study is complete. Enter shows its report."), width)
    evaluation = run.evaluate()
    evaluation = replace(evaluation, results=tuple(run.plan.distinctly_titled(evaluation.results)))
    if run.plan.is_exercise:
        return block_lines(result_blocks.score(evaluation.score), width, spaced=False)
    sections = [result_blocks.overall(evaluation.verdict, evaluation, subject_of(run.plan))]
    unchecked = [str(one) for one in evaluation.notes if one in CAUTION_NOTES.values()]
    if NO_ZERO_CHECK in evaluation.notes:
        unchecked[:0] = [naming(str(NO_ZERO_CHECK), unchecked_instruments(run.plan, run.progress))]
    sections[0] += [Paragraph(f"? {note}") for note in unchecked]
    sections.append(result_blocks.score(evaluation.score))
    for result in evaluation.results:
        sections.append(
            [
                Heading(result.title),
                *result_blocks.findings(result),
                *result_blocks.plot(result),
                *result_blocks.drawing(result),
                *(result_blocks.conclusion(result) if result.verdict else []),
                *result_blocks.uncertainty(result),
            ]
        )
    return stacked(block_lines(section, width, spaced=False) for section in sections)
