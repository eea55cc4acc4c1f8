"""Adds one row of a sheet to a draft."""

import re
from collections.abc import Iterator
from itertools import product

from daq.errors import InputError, ParameterError
from daq.files.cells import has_digit
from daq.files.writing import file_name
from daq.language import phrase
from daq.plans.drafting.answers import with_answers
from daq.plans.drafting.balloons import BALLOON
from daq.plans.drafting.draft import PlanDraft
from daq.plans.drafting.instruments import instruments_called
from daq.plans.drafting.proposals import Keys, is_plain_note
from daq.plans.drafting.sheet.callouts import callout_of, with_places
from daq.plans.drafting.sheet.cells import CellError, SheetRow
from daq.plans.drafting.sheet.columns import FEATURES
from daq.plans.drafting.sheet.headings import Role
from daq.standards.named_callouts import rival_in_name

_GOOD_OR_BAD = re.compile(
    r"(?i)attribut|visual|by eye|\bgo\b.{0,6}\bgo\b|\b(?:plug|ring|thread) (?:ring |plug )?gau?ge"
    r"|альтернатив|визуальн|осмотр|калибр(?!ов)|пробка|\bПР\b.{0,3}\bНЕ\b"
)
_ROLES = {
    "balloon": Role.BALLOON,
    "instrument": Role.INSTRUMENT,
    "feature": Role.FEATURE,
    "points": Role.POINTS,
    "jig": Role.JIG,
    "at": Role.TRUE_PLACES,
    "depends_on": Role.DEPENDS_ON,
    "sum": Role.SUM,
}


def with_row(draft: PlanDraft, row: SheetRow) -> PlanDraft:
    """Raises CellError where one cell is to blame, and otherwise InputError."""
    row.check_cells()
    try:
        given = _given(row, draft)
        *others, last = _with_instruments(row, given, draft)
        for one in others:
            try:
                return _true_to_name(draft.added(one), row)
            except ParameterError:
                continue
        return _true_to_name(draft.added(last), row)
    except ParameterError as error:
        if error.name == "at" and not _true_places(row):
            raise InputError(
                "A position needs its true place, in a column True position, or in X and Y."
            ) from None
        raise CellError(_ROLES.get(error.name, Role.CALLOUT), error.reason) from None


def _true_to_name(draft: PlanDraft, row: SheetRow) -> PlanDraft:
    """Refuses a last line whose name holds a callout with other limits."""
    sizes = [one for one in draft.lines[-1].characteristics[:1] if one.has_limits]
    for own, role in product((one.limits.tolerance for one in sizes), (Role.TITLE, Role.CALLOUT)):
        is_name = role is Role.TITLE or row[role] == draft.lines[-1].given.get("title")
        if is_name and rival_in_name(row[role], own):
            raise CellError(
                role, phrase("'{name}' gives other limits than its row.", name=row[role])
            )
    return draft


def _given(row: SheetRow, draft: PlanDraft) -> Keys:
    balloon, title = row[Role.BALLOON].lstrip("#№ ").rstrip(".)"), row[Role.TITLE]
    is_check = any(
        _GOOD_OR_BAD.search(row[one]) for one in (Role.KIND, Role.INSTRUMENT, Role.GAUGE)
    )
    callout = callout_of(row, draft.context.conventions()) or title * is_check
    terms = ""
    if " = #" in callout and not (row[Role.SUM] or is_check):
        callout, terms = callout.split(" = ", 1)
    if not callout:
        raise InputError("The row has no callout.")
    if balloon and not re.fullmatch(BALLOON, balloon.replace(",", ".")):
        raise CellError(Role.BALLOON, phrase("'{text}' is not a balloon's number.", text=balloon))
    if not title and not has_digit(row[Role.CALLOUT]) and callout != row[Role.CALLOUT]:
        title = row[Role.CALLOUT]
    name = file_name(title).lower()
    given = {
        "name": name if re.match(r"[^\W\d_]", name) and name not in draft.names else "",
        "balloon": balloon,
        "title": title,
        "spec": callout,
        "kind": "attribute" if is_check or is_plain_note(callout) else "",
        "feature": FEATURES.get((row[Role.FEATURE] or title).casefold(), ""),
        "points": row[Role.POINTS],
        "jig": row[Role.JIG],
    }
    given = {key: str(value) for key, value in given.items() if value}
    answers = {
        "at": _true_places(row),
        "depends_on": row[Role.DEPENDS_ON],
        "sum": row[Role.SUM] or terms,
    }
    given = with_answers(given, answers, draft)
    kind = draft.keys_for(given)["kind"]
    if kind not in ("size", "comparison", "derived"):
        # It may say that a thread, or a position, is a hole's. Only sizes need to know.
        given.pop("feature", None)
    return given | {"spec": with_places(row, callout)}


def _true_places(row: SheetRow) -> str:
    if row[Role.TRUE_PLACES] or not (row[Role.X] or row[Role.Y]):
        return row[Role.TRUE_PLACES]
    xs, ys = (row[role].replace(";", " ").split() for role in (Role.X, Role.Y))
    if len(xs) != len(ys):
        raise CellError(Role.Y, phrase("Each true place needs both x and y."))
    return "; ".join(f"{x} {y}" for x, y in zip(xs, ys, strict=True))


def _with_instruments(row: SheetRow, given: Keys, draft: PlanDraft) -> Iterator[Keys]:
    """The line with each type that the row may mean. Any other words name a gauge of its own."""
    named, *others = [row[role] for role in (Role.INSTRUMENT, Role.GAUGE) if row[role]] or [""]
    is_measured = draft.keys_for(given)["kind"] not in ("attribute", "derived")
    types = instruments_called(named, draft.context.catalogue) if is_measured and named else []
    gauge = ", ".join(others if types else [named, *others])
    given = given | {"gauge": gauge} if gauge else given
    yield from [given | {"instrument": one} for one in types] or [given]
