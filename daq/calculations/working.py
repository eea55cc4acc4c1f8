"""Writing down a calculation's steps as it goes."""

import math
import re
from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal
from typing import TypeVar

from daq.calculations.solution import WorkedLine
from daq.errors import InputError
from daq.language import Text, phrase
from daq.quantities.lengths import parse_length
from daq.quantities.numbers import figure, parse_number, positive

N = TypeVar("N", Decimal, float, int)

MM, UM = phrase("mm"), phrase("µm")

_DIGITS = 4
_EXACT_DIGITS = 10


class Working:
    def __init__(self) -> None:
        self.steps: list[WorkedLine] = []

    def note(
        self, title: Text, formula: str, result: N, unit: Text | None = None, /, **numbers: object
    ) -> N:
        """Adds a line and returns `result`. `{D} − {d}` is shown as D − d, then with numbers.

        What stands before the first = is the result's symbol: `T = {ES} − {EI}`.
        """
        symbolic = re.sub(r"\{(\w+)\}", r"\1", formula)
        filled = re.sub(r"\{(\w+)\}", lambda found: _operand(numbers[found[1]]), formula)
        substituted = filled.split(" = ", 1)[-1] if numbers else ""
        self.steps.append(WorkedLine(title, symbolic, substituted, shown(result), unit))
        return result

    def clarify(self, formula: str) -> None:
        """Gives the last line a formula that is clearer to people. Scripts keep the first."""
        self.steps[-1] = replace(self.steps[-1], clearer=formula)


def shown(value: object) -> str:
    """Writes an exact value with all its digits, and any other with four significant digits."""
    if isinstance(value, Decimal) and len(value.normalize().as_tuple().digits) <= _EXACT_DIGITS:
        return figure(value)
    if not isinstance(value, Decimal | float):
        return str(value).replace("-", "−") if isinstance(value, int) else str(value)
    places = _DIGITS - 1 - math.floor(math.log10(abs(float(value)))) if value else 0
    return figure(round(Decimal(value), min(20, max(0, places))))


def ranged(
    parse: Callable[[str], Decimal], least: str | Decimal, most: str | Decimal
) -> Callable[[str], Decimal]:
    """The same parser, held to a range that includes both its ends."""

    def parse_in_range(text: str) -> Decimal:
        value = parse(text)
        if not Decimal(least) <= value <= Decimal(most):
            raise InputError(
                "Give a value from {least} to {most}.",
                least=figure(Decimal(least)),
                most=figure(Decimal(most)),
            )
        return value

    return parse_in_range


def positive_number(text: str) -> Decimal:
    return positive(parse_number(text))


def positive_length(text: str) -> Decimal:
    return positive(parse_length(text))


def _operand(value: object) -> str:
    text = shown(value)
    return f"({text})" if text.startswith("−") else text
