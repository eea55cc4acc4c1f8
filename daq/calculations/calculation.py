"""What a calculation asks for. The command, the form and a plan's keys are all made from this."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import TypeVar

from daq.calculations.solution import Solution
from daq.errors import InputError, ParameterError, choose_from
from daq.language import Text, phrase

T = TypeVar("T")


@dataclass(frozen=True, slots=True)
class Parameter:
    # As the option is spelt, without its dashes.
    name: str
    # At most 24 characters in either language, with the unit: "Radial load, N".
    label: Text
    # One sentence: the option's help, and the form's hint.
    hint: Text
    default: str = ""
    choices: Mapping[str, Text] = field(default_factory=dict)
    # On the command line each choice is a flag of its own, as with --shaft and --hole.
    as_flags: bool = False
    # The option may be repeated. In one field, semicolons part the values.
    several: bool = False
    # Given on the command line with no option's name. Only the first parameter may be.
    positional: bool = False


@dataclass(frozen=True, slots=True)
class Given:
    """Every parameter's text, empty where there is none, and what the bench and settings add."""

    texts: Mapping[str, str]
    exact_js: bool = False
    # The sizes in each set of gauge blocks, by its id. The first set is the usual one.
    block_sets: Mapping[str, Sequence[Decimal]] = field(default_factory=dict)
    set_names: Mapping[str, Text] = field(default_factory=dict)

    def value(self, name: str, parse: Callable[[str], T]) -> T:
        if not self.texts[name]:
            raise ParameterError(name, phrase("A value is needed."))
        return self._parsed(name, self.texts[name], parse)

    def optional(self, name: str, parse: Callable[[str], T]) -> T | None:
        return self.value(name, parse) if self.texts[name] else None

    def each(self, name: str, parse: Callable[[str], T]) -> list[T]:
        texts = filter(None, map(str.strip, self.texts[name].split(";")))
        return [self._parsed(name, text, parse) for text in texts]

    def _parsed(self, name: str, text: str, parse: Callable[[str], T]) -> T:
        try:
            return parse(text)
        except InputError as error:
            raise ParameterError(name, error.text) from None


@dataclass(frozen=True, slots=True, kw_only=True)
class Calculation:
    name: str
    title: Text
    about: Text
    parameters: Sequence[Parameter]
    work: Callable[[Given], Solution]
    # Values that give a whole solution. The form opens with them, and the help shows them.
    example: Mapping[str, str]
    # Whether a designation typed by itself is meant for this calculation's first parameter.
    recognises: Callable[[str], bool] = lambda text: False

    def solve(
        self,
        texts: Mapping[str, str],
        *,
        exact_js: bool = False,
        block_sets: Mapping[str, Sequence[Decimal]] | None = None,
        set_names: Mapping[str, Text] | None = None,
    ) -> Solution:
        known = {parameter.name: parameter for parameter in self.parameters}
        for name in sorted(texts.keys() - known):
            raise InputError(
                "This calculation has no parameter '{name}'. It has: {names}.",
                name=name,
                names=", ".join(known),
            )
        filled = {name: texts.get(name, "").strip() or one.default for name, one in known.items()}
        for name, parameter in known.items():
            if parameter.choices and filled[name] and filled[name] not in parameter.choices:
                reason = choose_from(parameter.choices)
                raise ParameterError(name, reason)
        return self.work(Given(filled, exact_js, block_sets or {}, set_names or {}))
