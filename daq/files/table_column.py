"""One column of a table, and what its title and its cells say that it holds."""

import re
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

from daq.files import cells
from daq.files.cells import NOT_MEASURED, CellKind
from daq.files.serial_titles import numbers_something_else, numbers_the_part
from daq.files.text import shortened

_NAMES_A_PART = re.compile(
    r"(?i)#|№.*|n|nr|no\.?|id|index|s/?n|serial.*|part|номер.*|деталь"
    r"|batch|lot|sample|subgroup|trial|партия|выборка|подгруппа|попытка"
)
_NAMES_A_SERIAL = re.compile(r"(?i).*(serial|s/?n\b|№|#|номер|\bno\b|\bid\b).*|part|деталь|n|nr\.?")
_NAMES_ONLY_A_SERIAL = re.compile(
    r"(?:part )?(?:serial|s/?n)(?: ?(?:no\.?|number|#))?|(?:серийный|заводской|зав\.) ?(?:номер|№)"
)
_SAMPLE = 100


@dataclass(frozen=True, eq=False)
class Column:
    # Counted from 1. In a table that was turned, it is the line that the column came from.
    number: int
    # The header's cell as it was written; empty where there is no header.
    title: str
    # One for each row of the table, trimmed.
    cells: list[str]
    # Under a header of two rows, the upper name and the lower.
    group: str = ""
    subtitle: str = ""

    @property
    def names_parts(self) -> bool:
        return self.holds_labels or _NAMES_A_SERIAL.fullmatch(self.title) is not None

    @property
    def holds_labels(self) -> bool:
        """Whether its name alone says that it labels the rows, as `No` or `batch` does."""
        return _NAMES_A_PART.fullmatch(self.name) is not None

    @property
    def may_hold_serials(self) -> bool:
        is_number = _NAMES_A_SERIAL.fullmatch(self.title) is not None
        return is_number and not numbers_something_else(folded(self.title))

    @property
    def numbers_parts(self) -> bool:
        """Whether its title says so, and does not leave it open as `Shaft no` does."""
        return self.may_hold_serials and numbers_the_part(folded(self.title))

    @property
    def surely_holds_serials(self) -> bool:
        """`No` may only count the rows, and `Order no` names no part."""
        return _NAMES_ONLY_A_SERIAL.fullmatch(folded(self.title)) is not None

    @property
    def name(self) -> str:
        return cells.name_and_unit(self.title)[0]

    @property
    def label(self) -> str:
        return f"'{shortened(self.title, 40)}'" if self.title else str(self.number)

    @cached_property
    def header_unit(self) -> str | None:
        """mm, um, in, deg, or a unit that is not supported, as it was written."""
        return cells.name_and_unit(self.title)[1]

    @cached_property
    def cell_unit(self) -> str | None:
        """The one written beside the first value."""
        first = next(filter(cells.is_value, self.sample), None)
        return first and cells.unit_of(first)

    @cached_property
    def sample(self) -> list[str]:
        return list(islice((cell for cell in self.cells if cell not in NOT_MEASURED), _SAMPLE))

    @property
    def holds_numbers(self) -> bool:
        count = sum(
            cells.kind_of(cell) in (CellKind.VALUE, CellKind.MISTYPED) for cell in self.sample
        )
        return count > 0 and 2 * count >= len(self.sample)


def folded(name: str) -> str:
    """A name as it is compared. A balloon's number may be written #7, (7) or 7."""
    plain = " ".join(name.casefold().replace("ё", "е").replace("_", " ").split())
    balloon = re.fullmatch(r"[#№(]? ?([0-9]+)[).]?", plain)
    return balloon[1] if balloon else plain
