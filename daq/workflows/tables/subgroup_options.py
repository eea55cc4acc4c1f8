"""How the user says to group values for statistics. It loads nothing heavy."""

import re
from typing import TYPE_CHECKING

from daq.files.dfq_file import DfqFile
from daq.quantities.numbers import NUMBER, parse_whole

if TYPE_CHECKING:
    from daq.files.results_file import ResultsFile


def column_keys(file: "ResultsFile", text: str) -> list[str]:
    """Splits a list of columns at semicolons, or else at commas that are not part of one title."""
    is_one = not isinstance(file, DfqFile) and file.find(text)
    keys = [text] if is_one else text.split(";" if ";" in text else ",")
    return [key.strip() for key in keys if key.strip()]


def parse_subgroup(text: str) -> int | str:
    """A number is the size of every subgroup. Anything else is the column that names them."""
    typed = text.strip() or "1"
    return parse_whole(typed) if re.fullmatch(NUMBER, typed) else typed


def parse_baseline(text: str) -> int:
    """One single value would give no range."""
    return parse_whole(text, least=2)
