"""Words that several reports share. A verdict is a word and a sign, and never a colour alone."""

from collections.abc import Callable
from enum import Enum, auto
from typing import TYPE_CHECKING

from daq.bench.instruments import Calibrated
from daq.bench.readings import Reading, Source
from daq.conformity.verdicts import Judged, Rule, Verdict
from daq.language import N_, Text, _, in_sense
from daq.plans.characteristic import Characteristic
from daq.plans.results import Fate, Fitness
from daq.quantities.answers import remark_in
from daq.quantities.units import Unit
from daq.reports.lines import Span, Style
from daq.standards.zones import Placement

# Rewords a message so that it names its remedies by the front end's own flags or fields.
Worded = Callable[[Text], object]

if TYPE_CHECKING:
    from daq.plans.plan import Plan

_VERDICTS = {
    Verdict.PASS: ("✓", N_("PASS"), Style.GOOD),
    Verdict.FAIL: ("✗", N_("FAIL"), Style.BAD),
    Verdict.INCONCLUSIVE: ("?", N_("INCONCLUSIVE"), Style.DOUBT),
    Verdict.INCOMPLETE: ("…", N_("INCOMPLETE"), Style.DOUBT),
    None: ("–", N_("NOT JUDGED"), Style.STRONG),
}


class Of(Enum):
    """What a verdict is given on. English has one word for all; Russian must agree with each."""

    CHARACTERISTIC = auto()
    PART = auto()
    # A part whose number stands beside the verdict.
    NAMED_PART = auto()
    LIMIT_GAUGE = auto()
    BATCH = auto()
    # A number of parts, which follows the verdict.
    COUNT = auto()


_IN_FULL = {
    Verdict.INCONCLUSIVE: N_("in full|INCONCLUSIVE"),
    Verdict.INCOMPLETE: N_("in full|INCOMPLETE"),
    None: N_("in full|NOT JUDGED"),
}
_AGREEING: dict[Of, dict[Verdict | None, str]] = {
    Of.PART: {Verdict.PASS: N_("a part|PASS"), Verdict.FAIL: N_("a part|FAIL")},
    Of.NAMED_PART: {Verdict.PASS: N_("a named part|PASS"), Verdict.FAIL: N_("a named part|FAIL")},
    Of.LIMIT_GAUGE: {Verdict.PASS: N_("a gauge|PASS"), Verdict.FAIL: N_("a gauge|FAIL")},
    Of.BATCH: {Verdict.PASS: N_("a batch|PASS"), Verdict.FAIL: N_("a batch|FAIL")},
    Of.COUNT: {
        Verdict.PASS: N_("a count|PASS"),
        Verdict.FAIL: N_("a count|FAIL"),
        Verdict.INCONCLUSIVE: N_("a count|INCONCLUSIVE"),
        Verdict.INCOMPLETE: N_("a count|INCOMPLETE"),
    },
}
_PLACEMENTS: dict[Fate, tuple[str, str, Style]] = {
    Placement.GOOD: ("✓", N_("good"), Style.GOOD),
    Placement.REWORK: ("✗", N_("rework"), Style.BAD),
    Placement.OUT: ("✗", N_("out of tolerance"), Style.BAD),
    Placement.SCRAP: ("✗", N_("scrap"), Style.BAD),
    Fitness.FIT: ("✓", N_("a gauge|fit"), Style.GOOD),
    Fitness.WORN: ("✓", N_("a gauge|worn"), Style.GOOD),
    Fitness.UNFIT: ("✗", N_("a gauge|unfit"), Style.BAD),
}
RULE_NAMES = {
    Rule.AUTO: N_("allow for the error if it is too large"),
    Rule.SIMPLE: N_("by the tolerance zone alone, as in the course"),
    Rule.GUARDED: N_("always allow for the instrument's error"),
}
_SOURCES = {
    Source.GAUGE: N_("gauge"),
    Source.TYPED: N_("typed"),
    Source.FILE: N_("file"),
    Source.SIMULATED: N_("simulated"),
}


class Word(Span):
    """A sign, a space and a label, such as "✓ PASS"."""

    __slots__ = ()

    @property
    def sign(self) -> str:
        return self.text.partition(" ")[0]

    @property
    def label(self) -> str:
        return self.text.partition(" ")[2]


def source_word(source: Source) -> str:
    return _(_SOURCES[source])


def verdict_word(verdict: Verdict | None, of: Of | None = None) -> Word:
    """A verdict's sign and word. Without `of`, the word is short and neutral, for a table."""
    sign, word, style = _VERDICTS[verdict]
    entry = of and (_AGREEING.get(of, {}).get(verdict) or _IN_FULL.get(verdict))
    return Word(f"{sign} {in_sense(entry) if entry else _(word)}", style)


def subject_of(plan: "Plan") -> Of:
    """What the verdict of a whole protocol is given on."""
    if plan.is_series or plan.is_gauge_study:
        return Of.CHARACTERISTIC
    kinds = {one.__struct_config__.tag for one in plan.characteristics}
    return Of.LIMIT_GAUGE if kinds == {"plug_gauge"} else Of.PART


def placement_word(placement: Fate | None) -> Word:
    if placement is None:
        return Word("")
    sign, word, style = _PLACEMENTS[placement]
    return Word(f"{sign} {in_sense(word)}", style)


def judged_word(judged: Judged) -> Word:
    """The verdict on a part of one reading. A failure says whether the part can be saved."""
    word = verdict_word(judged.verdict, Of.NAMED_PART)
    if judged.verdict is Verdict.FAIL and judged.placement is not Placement.OUT:
        return Word(f"{word.text}, {placement_word(judged.placement).label}", word.style)
    return word


def with_balloon(characteristic: Characteristic, title: object) -> str:
    return f"{characteristic.balloon}. {title}" if characteristic.balloon else str(title)


def with_note(title: object, note: object) -> str:
    """Leads a sentence with the title that it is about. An abbreviation's full stop serves both."""
    return f"{str(title).removesuffix('.')}. {note}"


def printed_callout(callout: object) -> str:
    """Prints ± where a keyboard's stand-in for it was typed."""
    return str(callout).replace("+/-", "±").replace("+-", "±")


def with_callout(title: object, callout: object) -> str:
    """Sets a name apart from its callout, since the name too may end in a number."""
    return " · ".join(filter(None, (str(title), printed_callout(callout))))


def with_remark(shown: str, reading: Reading) -> str:
    """Adds the words that were written after a check's answer."""
    remark = remark_in(reading.raw) if reading.unit is Unit.ANSWER else ""
    return f"{shown}, {remark}" if remark else shown


def drawing_name(plan: "Plan") -> str:
    if (drawing := plan.drawing) is None or not drawing.revision:
        return drawing.number if drawing else ""
    return _("{number}, revision {revision}", number=drawing.number, revision=drawing.revision)


def certificate(equipment: Calibrated) -> str:
    """What vouches for the error limit, and until when."""
    source = (
        _("not given; the error limit is typical, not confirmed")
        if equipment.unconfirmed
        else equipment.source
    )
    if equipment.calibration_due is None:
        return str(source)
    return _("{source}; valid until {day}", source=source, day=equipment.calibration_due)
