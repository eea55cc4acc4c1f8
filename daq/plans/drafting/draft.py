"""A plan while it is being written. Every draft can be run: a change that breaks it is refused."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Self

from daq.errors import InputError, ParameterError
from daq.files.values import decode_value
from daq.language import Text, phrase
from daq.plans.drafting.balloons import next_balloon
from daq.plans.drafting.lines import Line, in_this_language, prepared, read_line, with_name_changed
from daq.plans.drafting.proposals import Keys, completed, unused_name
from daq.plans.drafting.units import require_known_unit
from daq.plans.entry import Context
from daq.quantities.units import Unit


@dataclass(frozen=True)
class PlanDraft:
    bench: Context
    # The plan's keys other than its characteristics.
    heading: Keys = field(default_factory=dict)
    # The class of ISO 2768-1 that a size with no tolerance takes.
    general: str | None = None
    lines: tuple[Line, ...] = ()
    comments: tuple[str, ...] = ()

    @property
    def context(self) -> Context:
        return replace(self.bench, unit=Unit(self.heading.get("unit", Unit.MM)))

    @property
    def next_balloon(self) -> str:
        return next_balloon([line.balloon for line in self.lines if line.balloon])

    @property
    def title(self) -> str:
        return str(decode_value(Text, self.heading.get("title", "")))

    @property
    def drawing(self) -> dict[str, str]:
        return {"number": "", "revision": "", **(self.heading.get("drawing") or {})}

    def with_title_block(self, title: str, number: str, revision: str) -> Self:
        if revision and not number:
            raise InputError("A revision needs the drawing's number.")
        drawing = {key: one for key, one in (("number", number), ("revision", revision)) if one}
        title_keys = {"title": in_this_language(self.heading.get("title"), title)}
        return self.with_heading(title_keys | {"drawing": drawing}, self.general)

    def with_heading(self, keys: Keys, general: str | None) -> Self:
        """Returns the draft with these keys of its heading changed.

        An empty value takes its key away. Another unit or class reads every line again.
        """
        heading = {key: value for key, value in (self.heading | keys).items() if value}
        draft = replace(self, heading=heading, general=general)
        if (draft.context.unit, general) == (self.context.unit, self.general):
            return draft
        return draft.with_lines([line.unread for line in self.lines])

    def keys_for(self, given: Keys) -> Keys:
        """What was given, and what is proposed for the rest."""
        return completed(given, self.context, self.general)

    def added(self, given: Keys) -> Self:
        if "unit" not in self.heading:
            require_known_unit(given, [line.given for line in self.lines], self.context)
        name = given.get("name") or unused_name(self.keys_for(given)["kind"], self.names)
        line = self._read(Line({"name": name} | given), self.lines)
        draft = replace(self, lines=(*self.lines, line))
        return draft.checked() if given.get("jig") else draft

    def changed(self, index: int, given: Keys) -> Self:
        """The lines that depend on it follow a new name."""
        old = self.lines[index]
        if "unit" not in self.heading and given.get("spec") != old.given.get("spec"):
            require_known_unit(
                given, [one.given for one in self.lines if one is not old], self.context
            )
        new = self._read(replace(old, given=given), self.lines[:index])
        below = [with_name_changed(line, old.name, new.name) for line in self.lines[index + 1 :]]
        return self.with_lines([*self.lines[:index], new, *below])

    def without(self, index: int) -> Self:
        gone = self.lines[index]
        if needing := [line.label for line in self.lines if line.needs(gone)]:
            raise InputError(
                "{line} is needed by {others}. Change or remove that first.",
                line=gone.label,
                others=", ".join(needing),
            )
        return self.with_lines(self.lines[:index] + self.lines[index + 1 :])

    def swapped(self, index: int) -> Self:
        """Swaps a line and the one below it. Each keeps its balloon."""
        upper, lower = self.lines[index : index + 2]
        if lower.needs(upper):
            raise InputError(
                "{line} needs {other}, and must stay below it.", line=lower.label, other=upper.label
            )
        return self.with_lines([*self.lines[:index], lower, upper, *self.lines[index + 2 :]])

    def with_lines(self, lines: Sequence[Line]) -> Self:
        """Reads the lines that are new, and those that depend on others."""
        read: list[Line] = []
        for line in lines:
            try:
                read.append(line if line.keys and not line.terms else self._read(line, read))
            except InputError as error:
                raise InputError("{line}: {reason}", line=line.label, reason=error.reason) from None
        return replace(self, lines=tuple(read)).checked()

    def checked(self) -> Self:
        """Raises InputError unless the lines make one plan."""
        if any(line.characteristics for line in self.lines):
            prepared([line.keys for line in self.lines], self.context)
        return self

    @property
    def names(self) -> list[str]:
        return [one.name for line in self.lines for one in line.characteristics]

    def name_of(self, reference: str) -> str:
        """The name of the line that `#3`, `3`, a name or a title stands for."""
        balloon = reference.lstrip("#№ ")
        found = {line.name for line in self.lines if line.balloon == balloon}
        if balloon == reference:
            found |= {reference} & set(self.names) or {
                line.name for line in self.lines if line.is_titled(reference)
            }
        if len(found) > 1:
            names = ", ".join(sorted(found))
            raise InputError(
                "'{text}' may be any of {names}. Give one.", text=reference, names=names
            )
        if not found:
            raise InputError("No line above is '{text}'.", text=reference)
        return found.pop()

    def reference_to(self, name: str) -> str:
        """`#3`, or the name itself where no balloon tells its line from the others."""
        balloon = next((line.balloon for line in self.lines if line.name == name), "")
        is_its_own = balloon.isalnum() and [one.balloon for one in self.lines].count(balloon) == 1
        return f"#{balloon}" if is_its_own else name

    def above(self, index: int) -> Self:
        return replace(self, lines=self.lines[:index])

    def _read(self, line: Line, above: Sequence[Line]) -> Line:
        keys = self.keys_for(line.given)
        try:
            read = read_line(replace(line, keys=keys), above, self.context)
        except ParameterError:
            if "instrument" in line.given or "instrument" not in keys:
                raise
            # The instrument was only proposed, and may be what does not reach.
            keys = self.keys_for(line.given | {"instrument": None})
            read = read_line(replace(line, keys=keys), above, self.context)
        taken = {one.name for other in above for one in other.characteristics}
        for name in taken & {one.name for one in read.characteristics}:
            raise ParameterError("name", phrase("'{name}' is used twice.", name=name))
        return read
