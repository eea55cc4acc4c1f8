"""The plan editor's dialogs: a line, the drawing's title block, a sheet, and saving."""

from collections.abc import Callable
from pathlib import Path

from textual.widgets import Input

from daq.conformity.verdicts import Rule
from daq.errors import Remedy
from daq.files.table_hints import Hints, parse_places
from daq.language import N_, _
from daq.plans.drafting.answers import (
    GOOD_OR_BAD,
    NO_INSTRUMENT,
    bonus_sizes,
    questions,
    with_answers,
    with_feature,
)
from daq.plans.drafting.draft import PlanDraft
from daq.plans.drafting.instruments import instrument_names
from daq.plans.drafting.proposals import Keys
from daq.plans.drafting.sheet.reading import with_sheet
from daq.reports.document import Block, bullets
from daq.reports.lines import Style, shortened
from daq.reports.words import RULE_NAMES
from daq.standards.zones import Feature
from daq.tui.notices import success
from daq.tui.screens.input_dialog import InputDialog, typed_path
from daq.tui.widgets.fields import Field, Option, Picker, replace_field, text_field
from daq.workflows.plan_editing import PlanEditing

# Each key's label, and the example that its empty field shows.
_LABELS = {
    "at": (N_("True place, x y"), N_("30 0; 0 30, or a bolt circle: 4X Ø60 45°")),
    "depends_on": (N_("Bonus from"), ""),
    "side": (N_("Shorter side"), ""),
    "balloon": (N_("Balloon"), ""),
    "spec": (N_("Callout"), ""),
    "title": (N_("Name"), ""),
    "name": (N_("Column in tables"), ""),
    "instrument": (N_("Instrument"), ""),
    "gauge": (N_("Gauge, certificate"), N_("one that is not in the catalogue")),
    "feature": (N_("It is"), ""),
    "sum": (N_("Worked out as"), N_("a sum of lines above, such as #2 - #1")),
    "points": (N_("Points"), ""),
    "jig": (N_("Jig"), N_("one press reads adjacent lines of one jig")),
    "rule": (N_("Decision rule"), ""),
    "groups": (N_("Sorting groups"), ""),
}


def line_form(editing: PlanEditing, given: Keys, index: int | None = None) -> InputDialog:
    """Changes the line at `index`, or asks for what a new line still needs."""
    draft = editing.draft
    above = draft if index is None else draft.above(index)
    asked, proposed = questions(given, above), above.keys_for(given)
    if index is None:
        asked = {key: text for key, text in asked.items() if key in ("at", "depends_on", "side")}
    sizes = {
        f"{name} {feature}": (at, feature)
        for (at, feature), name in bonus_sizes(given, above).items()
    }
    if bonus := asked.get("depends_on"):
        asked["depends_on"] = next((one for one in sizes if one.split()[0] == bonus), bonus)
    choices = _choices(above, sizes)

    def field(key: str, answer: str) -> Field:
        label, example = _LABELS[key]
        if key in choices:
            # A file may hold a value that is not on offer, such as one instrument's id.
            own = [Option(answer, answer)] * all(one.value != answer for one in choices[key])
            return Field(_(label), Picker(choices[key] + own, answer), key=key)
        shown = _(example) if example else "" if answer else str(proposed.get(key, ""))
        return Field(_(label), Input(answer, placeholder=shown, compact=True), key=key)

    def apply(*texts: str) -> None:
        answers, changed = dict(zip(asked, texts, strict=True)), draft
        if (size := answers.get("depends_on")) in sizes:
            answers["depends_on"], changed = size.split()[0], with_feature(draft, *sizes[size])
        keys = with_answers(given, answers, above)
        editing.take(changed.added(keys) if index is None else changed.changed(index, keys))

    title = given.get("spec") or str(draft.lines[index or 0].callout)
    return InputDialog(title, [field(*pair) for pair in asked.items()], apply)


def title_block_form(editing: PlanEditing) -> InputDialog:
    draft = editing.draft

    def apply(title: str, number: str, revision: str, unit: str, general: str) -> None:
        named = draft.with_title_block(title, number, revision)
        editing.take(named.with_heading({"unit": unit}, general or None))

    classes = [Option("", _("none")), *(Option(one, f"ISO 2768-{one}") for one in "fmcv")]
    fields = [
        *_title_block(draft),
        Field(_("Unit"), Picker(_units(), draft.context.unit.value)),
        Field(_("General tolerance"), Picker(classes, draft.general or "")),
    ]
    about = _(
        "The unit applies to numbers written without one. If it is changed, every line is read "
        "again."
    )
    return InputDialog(_("The drawing"), fields, apply, about=about)


def sheet_form(editing: PlanEditing) -> InputDialog:
    draft = editing.draft

    def read(path: str, sheet: str, unit: str, leave_out: str) -> list[Block]:
        hints = Hints(sheet=sheet or None, leave_out=parse_places(leave_out))
        before = draft.with_heading({"unit": unit} if unit else {}, draft.general)
        found = with_sheet(before, typed_path(path), hints)
        editing.take(found.draft)
        added = _("Lines added: {count}.", count=len(found.draft.lines) - len(draft.lines))
        return [success(added), *bullets(found.notes, Style.DOUBT)]

    unit = str(draft.heading.get("unit", ""))
    units = [one for one in _units() if one.value == unit]
    fields = [
        text_field(_("File"), ""),
        text_field(_("Sheet"), "", key=Remedy.SHEET),
        Field(
            _("Unit"),
            Picker(units or [Option("", _("as the sheet says")), *_units()], unit),
            key=Remedy.UNIT,
        ),
        text_field(_("Leave out"), "", key=Remedy.LEAVE_OUT),
    ]
    about = _("CSV, XLSX, ODS or XLS, with columns such as Balloon and Callout.")
    return InputDialog(_("Add a sheet of callouts"), fields, read, about=about)


def save_form(editing: PlanEditing, saved: Callable[[Path], object]) -> InputDialog:
    def save(title: str, number: str, revision: str, name: str, replace: str) -> None:
        editing.take(editing.draft.with_title_block(title, number, revision))
        saved(editing.save(name, replace=bool(replace)))

    name = Input(editing.proposed_name, placeholder=_("as the part's"), compact=True)
    fields = [
        *_title_block(editing.draft),
        Field(_("File name"), name),
        replace_field(_("If the name is taken")),
    ]
    about = _("It is kept in {folder}.", folder=editing.folder)
    return InputDialog(_("Save the plan"), fields, save, about=about)


def _title_block(draft: PlanDraft) -> list[Field]:
    return [
        text_field(_("Part"), draft.title),
        text_field(_("Drawing's number"), draft.drawing["number"]),
        text_field(_("Revision"), draft.drawing["revision"]),
    ]


def _units() -> list[Option]:
    return [Option("mm", _("millimetres")), Option("in", _("inches"))]


def _choices(above: PlanDraft, sizes: dict[str, tuple[int, Feature]]) -> dict[str, list[Option]]:
    words = {Feature.HOLE: _("a hole"), Feature.SHAFT: _("a shaft")}
    return {
        "depends_on": [
            Option("", _("no size: no bonus is taken")),
            *(
                Option(value, f"{shortened(above.lines[index].label, 32)}, {words[feature]}")
                for value, (index, feature) in sizes.items()
            ),
        ],
        "instrument": [
            Option("", _("as proposed for the callout")),
            Option(GOOD_OR_BAD, _("good or bad: by eye, or GO and NOT GO")),
            *(Option(*pair) for pair in instrument_names(above.context.catalogue).items()),
            Option(NO_INSTRUMENT, _("none: the zone alone decides (typed)")),
        ],
        "rule": [
            Option("", _("as in the settings")),
            *(Option(one, _(RULE_NAMES[one])) for one in Rule),
        ],
        "feature": [
            Option("", _("as the designation says")),
            Option("shaft", _("a shaft, or another outer size")),
            Option("hole", _("a hole, or another inner size")),
        ],
    }
