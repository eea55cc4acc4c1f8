"""Converts a line's keys to the texts of the editor's form, and back."""

from collections.abc import Mapping

from daq.errors import InputError, ParameterError
from daq.files.values import decode_value
from daq.language import Text
from daq.plans.drafting.balloons import split_balloon
from daq.plans.drafting.draft import PlanDraft
from daq.plans.drafting.lines import Line, in_this_language
from daq.plans.drafting.proposals import Keys, is_callout, is_plain_note
from daq.plans.drafting.sums import parse_sum, split_sum, sum_text
from daq.plans.drafting.true_places import parse_true_places, true_places_text
from daq.plans.kinds import KINDS
from daq.standards.designations import tolerance_in
from daq.standards.form_callouts import frame_of
from daq.standards.zones import Feature

# Beside an id or a type, the answers for `instrument`. An empty one takes what is proposed.
NO_INSTRUMENT, GOOD_OR_BAD = "/none", "/attribute"

# In the order that a form asks for them.
_ASKED = (
    *("at", "depends_on", "side", "balloon", "spec", "title", "name", "instrument", "gauge"),
    *("feature", "sum", "points", "jig", "rule", "groups"),
)
_UNMEASURED = ("attribute", "derived")


def typed_line(text: str, draft: PlanDraft, *, as_check: bool = False) -> Keys:
    """Reads a callout with its balloon and its sum, if any. `as_check` makes it good or bad.

    Only words with no figure become such a check by themselves.
    """
    conventions = draft.context.conventions(general=draft.general)

    def reads(callout: str) -> bool:
        return as_check or is_callout(split_sum(callout)[0], conventions)

    balloon, callout = split_balloon(text.strip(), draft.next_balloon, reads)
    if not callout:
        raise InputError("Type the callout after its balloon, as in '5: Ø30 k6'.")
    if as_check or is_plain_note(callout):
        return {"balloon": balloon, "spec": callout, "kind": "attribute"}
    spec, terms = split_sum(callout)
    return with_answers({"balloon": balloon, "spec": spec}, {"sum": terms}, draft)


def missing_key(given: Keys, draft: PlanDraft) -> str | None:
    """What a callout leaves to be asked: a position's true place, or an angle's shorter side."""
    keys = draft.keys_for(given)
    if keys["kind"] == "position" and "at" not in keys:
        return "at"
    try:
        draft.added(given)
    except InputError as error:
        return "side" if isinstance(error, ParameterError) and error.name == "side" else None
    return None


def questions(given: Keys, above: PlanDraft) -> dict[str, str]:
    """The keys that a form shows for the line, each with its present answer."""
    kind = above.keys_for(given)["kind"]
    known = _keys_of(kind) | ({"sum"} if kind in ("size", "comparison") else set())
    known -= {"points", "groups", "jig", "gauge", "instrument"} if kind == "derived" else set()
    known -= set() if "depends_on" in given or _takes_bonus(given, above) else {"depends_on"}
    known = known - {"spec"} | given.keys() & {"spec"}
    return {key: _answer(key, given, above) for key in _ASKED if key in known}


def with_answers(given: Keys, answers: Mapping[str, str], above: PlanDraft) -> Keys:
    """Takes the answers that differ from the present ones. Other keys stay as they are."""
    changed = dict(given)
    for key, text in answers.items():
        if text != _answer(key, given, above):
            try:
                _put(changed, key, text, above)
            except InputError as error:
                raise ParameterError(key, error.text) from None
    kind = above.keys_for(changed)["kind"]
    if kind == above.keys_for(given)["kind"]:
        return changed
    # What was answered for the old kind may mean nothing to the new one.
    stale = set(_ASKED) - _keys_of(kind) - {"spec"} | (
        {"instrument"} if kind in _UNMEASURED else set()
    )
    return {key: one for key, one in changed.items() if key not in stale or one != given.get(key)}


def bonus_sizes(given: Keys, above: PlanDraft) -> dict[tuple[int, Feature], str]:
    """The lines that could give this one its bonus, each with its name.

    Holes and shafts come first, and among them those with as many places, and then the nearest.
    A size that is not yet known to be a hole or a shaft is offered as both.
    """
    tolerance = tolerance_in(given.get("spec", ""), above.context.conventions())
    places = tolerance.places if tolerance else 1
    sizes = {at: line.characteristics[0] for at, line in enumerate(above.lines) if _has_fit(line)}

    def rank(index: int) -> tuple[bool, bool, int]:
        size = sizes[index]
        is_diameter = any(sign in size.requirement.en for sign in "Øø⌀∅")
        is_length = size.limits.tolerance.zone.feature is Feature.OTHER and not is_diameter
        return is_length, size.feature_count != places, -index

    return {
        (index, feature): sizes[index].name
        for index in sorted(sizes, key=rank)
        for feature in (Feature.HOLE, Feature.SHAFT)
        if sizes[index].limits.tolerance.zone.feature in (feature, Feature.OTHER)
    }


def with_feature(draft: PlanDraft, index: int, feature: Feature) -> PlanDraft:
    line = draft.lines[index]
    if line.characteristics[0].limits.tolerance.zone.feature is feature:
        return draft
    return draft.changed(index, line.given | {"feature": feature.value})


def _has_fit(line: Line) -> bool:
    """Whether it is a size with two limits that another part may fit. A chamfer is not."""
    if line.keys["kind"] not in ("size", "comparison") or not line.characteristics:
        return False
    size, is_chamfer = line.characteristics[0], "°" in line.callout.en
    return size.has_limits and size.limits.tolerance.zone.is_closed and not is_chamfer


def _takes_bonus(given: Keys, draft: PlanDraft) -> bool:
    tolerance = tolerance_in(given.get("spec", ""), draft.context.conventions())
    frame = tolerance and frame_of(tolerance)
    return not frame or frame.at_maximum_material


def _keys_of(kind: str) -> set[str]:
    entry = KINDS[kind].entry
    return set(entry.__struct_encode_fields__ if entry else ())


def _answer(key: str, given: Keys, above: PlanDraft) -> str:
    if key == "instrument" and given.get("kind") == "attribute":
        return GOOD_OR_BAD
    if key == "instrument" and key in given and not given[key]:
        return NO_INSTRUMENT
    match value := given.get(key):
        case dict() if key == "sum":
            return sum_text(value, above.reference_to)
        case dict():
            return str(decode_value(Text, value))
        case list():
            return true_places_text(value)
    return str(value or "").strip()


def _put(given: Keys, key: str, text: str, above: PlanDraft) -> None:
    was = given.pop(key, None)
    if key in ("instrument", "sum") and given.get("kind") in (*_UNMEASURED, "size", "comparison"):
        # The kind follows from these.
        del given["kind"]
    if not text:
        if key == "spec":
            raise InputError("A value is needed.")
    elif key == "instrument" and text == GOOD_OR_BAD:
        given["kind"] = "attribute"
    elif key == "instrument" and text == NO_INSTRUMENT:
        given[key] = None
    elif key == "sum":
        given[key] = parse_sum(text, above.names, above.name_of)
    elif key == "at":
        places = parse_true_places(text)
        given[key] = places if places[1:] else places[0]
    elif key == "depends_on":
        given[key] = above.name_of(text)
    else:
        given[key] = in_this_language(was, text)
