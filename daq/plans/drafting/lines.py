"""One line of a draft. It is checked by the same code that prepares any plan."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Self

from daq.errors import InputError, ParameterError
from daq.files.schema import Mistake, convert
from daq.language import Text, current_language
from daq.plans.characteristic import Characteristic
from daq.plans.drafting.proposals import Keys
from daq.plans.entry import Context
from daq.plans.kinds import is_left_out
from daq.plans.plan import Plan
from daq.plans.plan_file import PlanContent, PlanFile
from daq.plans.preparation import Request, prepare


@dataclass(frozen=True, slots=True)
class Line:
    # What the user has said. None keeps a key from being proposed.
    given: Keys
    # The entry of the plan's file. It is empty until the line has been read.
    keys: Keys = field(default_factory=dict)
    characteristics: tuple[Characteristic, ...] = ()
    comments: tuple[str, ...] = ()

    @property
    def name(self) -> str:
        return str(self.given.get("name") or "")

    @property
    def balloon(self) -> str:
        return str(self.given.get("balloon") or "")

    @property
    def title(self) -> Text:
        return self.characteristics[0].title if self.characteristics else Text(self.name)

    @property
    def callout(self) -> Text:
        if spec := self.given.get("spec"):
            return Text(spec)
        return self.characteristics[0].requirement if self.characteristics else Text("")

    @property
    def label(self) -> str:
        """What a message calls it: `#4 (Ø30 k6)`."""
        lead = f"#{self.balloon}" if self.balloon else self.name
        return f"{lead} ({self.callout})" if self.callout else lead

    @property
    def terms(self) -> list[str]:
        """The names of the characteristics that it depends on."""
        return [*filter(None, [self.given.get("depends_on")]), *(self.given.get("sum") or ())]

    @property
    def unread(self) -> Self:
        return replace(self, keys={})

    def needs(self, other: "Line") -> bool:
        return any(one.name in self.terms for one in other.characteristics)

    def is_titled(self, words: str) -> bool:
        return words.casefold() in (self.title.en.casefold(), self.title.ru.casefold())


def with_name_changed(line: Line, old: str, new: str) -> Line:
    """Makes a line that depends on `old` depend on `new`."""
    given = dict(line.given)
    if given.get("depends_on") == old:
        given["depends_on"] = new
    if weights := given.get("sum"):
        given["sum"] = {new if name == old else name: one for name, one in weights.items()}
    return replace(line, given=given)


def in_this_language(was: object, text: str) -> object:
    """Replaces a text. If the text has two languages, only the current one is replaced."""
    return was | {current_language(): text} if isinstance(was, dict) and text else text


def read_line(line: Line, above: Sequence[Line], context: Context) -> Line:
    """Prepares the line with only those that it depends on, so that a long plan stays quick."""
    if is_left_out(line.keys):
        return replace(line, characteristics=())
    needed = [line]
    for other in reversed(above):
        if any(one.needs(other) for one in needed):
            needed.insert(0, other)
    entries = [{key: one for key, one in each.keys.items() if key != "jig"} for each in needed]
    others = sum(len(one.characteristics) for one in needed[:-1])
    return replace(line, characteristics=prepared(entries, context).characteristics[others:])


def prepared(entries: Sequence[Keys], context: Context) -> Plan:
    """Raises ParameterError, with the key that is wrong for its name."""
    keys = {"id": "draft", "title": "", "unit": context.unit.value, "characteristics": entries}
    return prepare(Request(PlanFile(_Unsaved(), convert(keys, PlanContent))), context).plan


class _Unsaved:
    def locate(self, mistake: Mistake) -> InputError:
        _characteristics, _index, *keys = mistake.place
        return ParameterError(str(keys[0]) if keys else "spec", mistake.text)
