"""The run screen's answer to what was last done."""

from daq.conformity.verdicts import Verdict
from daq.language import Text
from daq.reports.lines import Line, Span, Style, paragraph
from daq.reports.paper.advice import without_advice
from daq.reports.words import judged_word, placement_word, verdict_word, with_note
from daq.runs.run import Run
from daq.tui.saved_status import earlier_to_retake, last_doubt, last_word
from daq.workflows import remarks
from daq.workflows.view import Intent, Remark, Tone, View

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
    style = word.style if word.text else style
    if saved and (points := earlier_to_retake(run)):
        why = _with_keys(remarks.retake(points))
        style = Style.DOUBT if style is Style.GOOD else style
    text = f"{sign}{_with_keys(said.text)}  {word.text}  {said.suspicion or why}"
    return Span(text.strip(), style)


def _with_keys(text: Text) -> str:
    return str(text.worded(lambda intent, _value: _KEYS.get(intent)))


def remark_lines(view: View, width: int) -> list[Line]:
    """Draws the remark, under the reason for a question that is still to be answered."""
    said, reason = remark(view.remark, view.run), view.hidden_suspicion
    lines = paragraph(f"? {reason}", width, Style.DOUBT) if reason else []
    return [*lines, *paragraph(said.text, width, said.style), *_sum_lines(view, width)]


def _sum_lines(view: View, width: int) -> list[Line]:
    """Tells of each derived size that the last reading has failed or put in doubt."""
    last, lines = view.run.progress.last, []
    for result, step in view.troubled_sums():
        if view.step and last and last.step == step.id and (judgement := result.judgement):
            word, failed = verdict_word(result.verdict), result.verdict is Verdict.FAIL
            why = without_advice(judgement.reasons[0 if failed else -1])
            lines += paragraph(with_note(f"{word.sign} {result.title}", why), width, word.style)
    return lines
