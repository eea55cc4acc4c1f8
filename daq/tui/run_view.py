"""What each part of the run screen shows, given the engine's view."""

from itertools import groupby
from textwrap import TextWrapper

from daq.bench.capture import Hold
from daq.conformity.verdicts import Verdict
from daq.language import _, join
from daq.plans.steps import Action, Step
from daq.practice.scale_reading import draw_scale
from daq.quantities.answers import BAD, GOOD, answer_word
from daq.quantities.units import Unit
from daq.questions.topics import Secret
from daq.reports.document import Heading, Paragraph
from daq.reports.instruments.signals_and_ports import error_limits
from daq.reports.lines import Line, Span, Style, paragraph, picture, stacked
from daq.reports.results import result_blocks
from daq.reports.terminal import block_lines
from daq.reports.words import judged_word, placement_word, subject_of, verdict_word, with_balloon
from daq.runs.cautions import UNCHECKED_NOTES
from daq.runs.events import Skipped
from daq.runs.hidden_results import result_so_far
from daq.runs.run import Run
from daq.tui import question_view
from daq.tui.saved_status import last_doubt, last_word, point_words
from daq.tui.screens.page import Key
from daq.workflows.series_tally import SeriesTally
from daq.workflows.view import Intent, Pending, Remark, Tone, View

_NO_WRAPPING = 0
_MOST_ROWS = 40
_KEYS: dict[str, str] = {
    Intent.TAKE: "Enter",
    Intent.UNDO: "F2",
    Intent.ZERO: "F3",
    Intent.SKIP: "F4",
    Intent.REPEAT: "F6",
    Intent.BACK: "↑",
    Intent.CANCEL: "Esc",
    Intent.GOOD: "→",
    Intent.BAD: "←",
    Intent.CALL: "F9",
}
_SIDE_WIDTH = 23
_TONES = {
    Tone.PLAIN: ("", Style.PLAIN),
    Tone.GOOD: ("✓ ", Style.GOOD),
    Tone.DOUBT: ("? ", Style.DOUBT),
    Tone.BAD: ("✗ ", Style.BAD),
}


def remark(said: Remark, run: Run) -> Span:
    """Words the engine's remark, with the key for each thing that it suggests."""
    sign, style = _TONES[said.tone]
    word = judged_word(said.judged) if said.judged else placement_word(said.placement)
    saved = last_word(run) if said.placement else None
    word = saved or word
    # A sweep or a position has no status of its own, and shares that of its characteristic.
    may_be_doubted = word.style is (Style.DOUBT if saved else Style.GOOD)
    why = last_doubt(run) if said.placement and may_be_doubted else ""
    if why and not saved:
        word = verdict_word(Verdict.INCONCLUSIVE)
    text = said.text.worded(lambda intent, _value: _KEYS.get(intent))
    return Span(
        f"{sign}{text}  {word.text}  {said.suspicion or why}".strip(),
        word.style if word.text else style,
    )


def remark_lines(view: View, width: int) -> list[Line]:
    """Draws the remark, under the reason for a question that is still to be answered."""
    said, reason = remark(view.remark, view.run), view.hidden_suspicion
    lines = paragraph(f"? {reason}", width, Style.DOUBT) if reason else []
    return [*lines, *paragraph(said.text, width, said.style)]


def stages(view: View) -> tuple[list[Line], int]:
    """Draws the list of stages, and says which is the present one."""
    run = view.run
    rows: list[Line] = []
    current, troubles = None, view.troubles_by_stage()
    for stage, grouped in groupby(run.plan.steps, key=lambda step: step.stage):
        steps = list(grouped)
        telling = [step for step in steps if step.action.reads_gauge]
        telling = telling or [step for step in steps if step.action.asks] or steps
        if view.step and any(view.step.id == step.id for step in steps):
            current = len(rows)
            rows.append([Span(f"▸ {stage}", Style.STRONG)])
        elif any(map(view.has_failed, steps)):
            rows.append([Span(f"✗ {stage}", Style.BAD)])
        elif not all(map(run.is_done, steps)):
            rows.append([Span(f"  {stage}", Style.FAINT)])
        else:
            # A question on a reading that was skipped has no event of its own.
            lasts = (run.progress.last_at(step.id) for step in telling)
            skipped = any(last is None or isinstance(last, Skipped) for last in lasts)
            if any(step.action.measures for step in steps) and (trouble := troubles.get(stage)):
                word = verdict_word(trouble)
                rows.append([Span(f"{word.sign} {stage}", word.style)])
            else:
                rows.append([Span(f"{'–' if skipped else '✓'} {stage}")])
    mark, style = ("  ", Style.FAINT) if view.step else ("▸ ", Style.STRONG)
    rows.append([Span(mark + _("Conclusion"), style)])
    return _wrapped(rows, len(rows) - 1 if current is None else current)


def _wrapped(stages: list[Line], current: int) -> tuple[list[Line], int]:
    """Cut short, the long names of a shaft's runouts would look alike."""
    wrap = TextWrapper(_SIDE_WIDTH, subsequent_indent="    ").wrap
    wrapped = [[[Span(row, stage.style)] for row in wrap(stage.text)] for [stage] in stages]
    return [line for lines in wrapped for line in lines], sum(map(len, wrapped[:current]))


def particulars(view: View, width: int) -> list[Line]:
    """Lists the instrument and the limits, as the report form has them."""
    if (characteristic := view.characteristic) is None:
        return question_view.found_so_far(view, width)
    unit, facts = characteristic.unit, []
    if instrument := characteristic.instrument:
        step = (unit if unit.is_fine else instrument.unit).show(instrument.resolution)
        facts += [instrument.name, _("step {step}", step=step)]
    if not characteristic.has_limits:
        asked = [one for one in (characteristic.requirement, characteristic.gauge) if one]
        facts += [*[""] * bool(facts and asked), *asked]
    if characteristic.has_limits:
        tolerance = (characteristic.criterion or characteristic.limits).tolerance
        secrets = view.secrets & {Secret.DESIGNATION, Secret.LIMITS}
        facts += error_limits(characteristic)
        facts += [] if Secret.DESIGNATION in secrets else ["", tolerance.designation]
        if tolerance.zone.upper is not None and not secrets:
            facts.append(_("max {size}", size=unit.show(tolerance.zone.upper, 3)))
        if tolerance.zone.lower is not None and not secrets:
            facts.append(_("min {size}", size=unit.show(tolerance.zone.lower, 3)))
    return [line for fact in facts for line in paragraph(fact, width, Style.FAINT)]


def instruction(view: View, width: int) -> list[Line]:
    if (step := view.step) is None:
        return []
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


def series_counts(series: SeriesTally) -> tuple[list[Line], int]:
    return [[span] for span in result_blocks.tally(series.counts())], 0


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
    if run.plan.is_exercise:
        return block_lines(result_blocks.score(evaluation.score), width, spaced=False)
    sections = [result_blocks.overall(evaluation.verdict, evaluation, subject_of(run.plan))]
    unchecked = (one for one in evaluation.notes if one in UNCHECKED_NOTES)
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


def prompt(view: View) -> tuple[str, str]:
    """Says what the empty field asks for, and the unit of a bare number."""
    step, characteristic = view.step, view.characteristic
    if step and step.action.asks:
        answer = view.asked.answer if view.asked else None
        return (str(answer.placeholder), str(answer.symbol)) if answer else ("", "")
    if step is None or characteristic is None or step.action is Action.PREPARE:
        return "", ""
    if view.asks_for_answer:
        return _("→ if it is OK, ← if it is not"), ""
    unit = str((view.typed_unit or characteristic.unit).symbol)
    if step.action is Action.SWEEP:
        return _("least and greatest, with a space between"), unit
    if view.connection:
        return _("or type the value"), unit
    if characteristic.unit is Unit.ARCSEC:
        return _("the angle, as 35:15"), unit
    if characteristic.reading_is == "coordinate":
        return _("the coordinate, with its sign"), unit
    if characteristic.reading_is == "deviation":
        return _("the deviation, with its sign"), unit
    return _("the reading"), unit


def keys(view: View) -> list[Key]:
    step, steps = view.step, view.run.plan.steps
    if view.question is Pending.SLIP:
        return [("Enter", _("keep")), ("F2", _("withdraw")), ("Esc", _("leave"))]
    if view.question is Pending.SAME_PART:
        return [("F6", _("measure again")), ("Enter", _("another part")), ("Esc", _("leave"))]
    if view.question is Pending.BATCH_FULL:
        last_checks = [("F2", _("undo")), ("F3", _("zero")), ("F9", _("serial number"))]
        return [("Enter", _("report")), *last_checks, ("Esc", _("leave")), ("↑↓", _("step"))]
    if view.question:
        return [("Enter", _("accept")), ("F2", _("undo")), ("F8", _("report")), ("Esc", _("leave"))]
    if view.awaits_confirmation:
        return [("F6", _("this is a new reading")), ("F2", _("undo")), ("Esc", _("leave"))]
    series = view.run.plan.is_series
    listed = [("Enter", _enter_does(view, step)), ("F2", _("undo")), ("F1", _("help"))]
    if view.asks_for_answer:
        listed[:1] = [("→", str(answer_word(GOOD))), ("←", str(answer_word(BAD)))]
    leaves = _("finish") if series else _("leave")
    listed.append(("Esc", _("back") if view.interrupted else leaves))
    if series or view.in_batch:
        listed.insert(len(listed) - 2 if view.in_batch else len(listed), ("F8", _("report")))
    if step is None:
        listed.append(("PgDn", _("scroll")))
    if step and step.hold is not Hold.STEADY and view.is_live:
        listed.append(("F6", _("rock again")))
    elif any(one.action is Action.SWEEP and view.run.progress.taken(one.id) for one in steps):
        listed.append(("F6", _("repeat")))
    if view.characteristic and (view.characteristic.instrument or view.connection):
        listed.append(("F3", _("set zero") if view.can_zero else _("zero")))
    if step and not series:
        listed.append(("F4", _("skip")))
    if view.connection:
        listed.append(("F5", _("hands-free")))
    if view.connection and series:
        listed.append(("F7", _("timer")))
    return listed + ([] if series else [("↑↓", _("step"))])


def _enter_does(view: View, step: Step | None) -> str:
    if step is None:
        return _("close the protocol")
    if step.action is Action.SWEEP and view.connection:
        return _("end the sweep") if view.watch.sweep else _("start the sweep")
    if step.action is Action.ZERO:
        return (
            _("set zero")
            if view.variant is not None
            else _("check")
            if view.connection
            else _("zero is right")
        )
    if step.action.asks:
        return _("answer") if view.awaits_answer else _("go on")
    return _("done") if step.action is Action.PREPARE else _("take")
