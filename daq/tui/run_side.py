"""The side of the run screen: the stages, the instrument and the limits."""

from itertools import groupby
from textwrap import TextWrapper

from daq.language import _
from daq.questions.topics import Secret
from daq.reports.instruments.signals_and_ports import error_limits
from daq.reports.lines import Line, Span, Style, paragraph
from daq.reports.results import result_blocks
from daq.reports.words import verdict_word
from daq.runs.events import Skipped
from daq.tui import question_view
from daq.workflows.series_tally import SeriesTally
from daq.workflows.view import View

_SIDE_WIDTH = 23


def stages(view: View) -> tuple[list[Line], int]:
    """Draws the list of stages, and says which is the present one."""
    run = view.run
    rows: list[Line] = []
    current, troubles, sums = None, view.troubles_by_stage(), view.troubled_sums()
    stage_of = run.plan.stages()
    for stage, grouped in groupby(run.plan.steps, key=lambda step: stage_of[step.id]):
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
        for result in (result for result, last_term in sums if last_term in steps):
            word = verdict_word(result.verdict)
            rows.append([Span(f"{word.sign} {result.title}", word.style)])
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
            facts += ["+ " + _("bonus")] * characteristic.takes_bonus
        if tolerance.zone.lower is not None and not secrets:
            facts.append(_("min {size}", size=unit.show(tolerance.zone.lower, 3)))
    return [line for fact in facts for line in paragraph(fact, width, Style.FAINT)]


def series_counts(series: SeriesTally) -> tuple[list[Line], int]:
    return [[span] for span in result_blocks.tally(series.counts())], 0
