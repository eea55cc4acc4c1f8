"""Works out which cells break a sheet's own conditional formats and limits of validation."""

import ast
import operator
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from typing import Any

from daq.files.cell_marks import Mark
from daq.files.formulas import column_letters, column_number
from daq.files.inscriptions import Inscription, Where
from daq.files.sheet_cells import COLUMNS_IN_A_SHEET, ROWS_IN_A_SHEET, CellRange, SheetCells

# In a rule's formula, the cell that is tested.
OWN = "_own"
Cell = tuple[int, int]

_TOKEN = re.compile(
    r'"[^"\\]*"|(?<![\w.])(?:_own|(\$?)([A-Z]{1,3})(\$?)([0-9]{1,7}))(?![\w(])|[<>]=|<>|[=;]'
)
_IN_PYTHON = {"<>": "!=", "=": "==", ";": ","}
_NUMBER = re.compile(r"([-+]?[0-9]*[.,]?[0-9]+)(?: \S+)?")
_CORNER = re.compile(r"\$?([A-Z]{0,3})\$?([0-9]{0,7})")
_OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    # A text must not be repeated a million times.
    ast.Mult: lambda left, right: +left * +right,
    ast.Div: operator.truediv,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
}
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "AND": lambda *tests: None if None in tests else all(tests),
    "OR": lambda *tests: any(tests),
    "NOT": lambda test: None if test is None else not test,
    "ABS": abs,
    "MIN": min,
    "MAX": max,
    "ISBLANK": lambda value: value == "",
    "ISNUMBER": lambda value: isinstance(value, Decimal),
}
_LONGEST_FORMULA, _MOST_TESTS = 500, 5_000_000


@dataclass(frozen=True, slots=True)
class Rule:
    ranges: Sequence[CellRange]
    # Written as in XLSX, for the cell `origin`. A colour scale or the like has none.
    formula: str
    origin: Cell
    # Whether a cell for which the formula is true is red, struck through or invalid.
    marks: bool = True
    # Whether the later rules then do not apply to that cell.
    stops: bool = False


def between(first: str, second: str) -> str:
    return f"AND({OWN}>=MIN({first},{second}),{OWN}<=MAX({first},{second}))"


def outside(first: str, second: str) -> str:
    return f"OR({OWN}<MIN({first},{second}),{OWN}>MAX({first},{second}))"


def invalid(allowed: str) -> str:
    return f"AND(ISNUMBER({OWN}),NOT({allowed}))"


def cell_ranges(written: str) -> list[CellRange]:
    """Reads `B2:B9 D:D F4`."""
    ranges = []
    for one in written.split():
        first, last = (_CORNER.fullmatch(one.split(":")[end]) for end in (0, -1))
        if first and last:
            bottom = int(last[2] or ROWS_IN_A_SHEET)
            right = column_number(last[1]) or COLUMNS_IN_A_SHEET
            ranges.append((int(first[2] or 1) or 1, column_number(first[1]) or 1, bottom, right))
    return ranges


def apply_rules(cells: SheetCells, rules: Iterable[Rule]) -> None:
    """Marks the cells that break the rules, and lists the rules that cannot be worked out."""
    stopped: set[Cell] = set()
    tests_left, width = _MOST_TESTS, 0
    for rule in rules:
        # Red for all that is below zero only shows the sign.
        if not (rule.marks or rule.stops) or rule.formula == f"{OWN}<0":
            continue
        width = width or max(map(len, cells.rows), default=0)
        spans = [
            (range(top, min(bottom, len(cells.rows)) + 1), range(left, min(right, width) + 1))
            for top, left, bottom, right in rule.ranges
        ]
        if not (count := sum(len(rows) * len(columns) for rows, columns in spans)):
            continue
        if count <= tests_left and (holds := _compiled(rule, cells.rows)):
            tests_left -= count
            found = set(filter(holds, _filled(spans, cells.rows))) - stopped
            cells.marks |= dict.fromkeys(found if rule.marks else (), Mark.RULE)
            stopped |= found if rule.stops else set()
        elif rule.marks:
            top, left, bottom, right = rule.ranges[0]
            name = f"{column_letters(left)}{top}:{column_letters(right)}{bottom}"
            cells.inscriptions.append(Inscription(Where.RULE, name))


def _filled(spans: Iterable[tuple[range, range]], texts: list[list[str]]) -> Iterator[Cell]:
    for rows, columns in spans:
        yield from ((row, at) for row in rows for at in columns if _text(texts, row, at))


def _text(texts: list[list[str]], row: int, column: int) -> str:
    is_there = 0 < row <= len(texts) and 0 < column <= len(texts[row - 1])
    return texts[row - 1][column - 1] if is_there else ""


def _compiled(rule: Rule, texts: list[list[str]]) -> Callable[[Cell], bool] | None:
    """The rule's test of a cell, or None if its formula is more than simple arithmetic."""
    # For a row and a column: whether it moves with the cell, and its offset or its number.
    references: list[tuple[bool, int, bool, int]] = []

    def in_python(token: re.Match[str]) -> str:
        if token[0] == OWN:
            references.append((True, 0, True, 0))
        elif token[2]:
            down, across = not token[3], not token[1]
            row, column = int(token[4]), column_number(token[2])
            top, left = rule.origin
            references.append((down, row - down * top, across, column - across * left))
        else:
            return _IN_PYTHON.get(token[0], token[0])
        return f"_{len(references) - 1}"

    @lru_cache(maxsize=10_000)
    def is_true(*referred: str) -> bool:
        return bool(_value(tree, {f"_{at}": _typed(one) for at, one in enumerate(referred)}))

    def holds(cell: Cell) -> bool:
        row, at = cell
        return is_true(*[_text(texts, a * row + b, c * at + d) for a, b, c, d in references])

    if len(rule.formula) > _LONGEST_FORMULA:
        return None
    try:
        tree = ast.parse(_TOKEN.sub(in_python, rule.formula).strip(), mode="eval").body
        holds(rule.origin)
    except (SyntaxError, ValueError, KeyError, RecursionError):
        return None
    return holds


def _typed(text: str) -> Decimal | str:
    number = _NUMBER.fullmatch(text)
    return Decimal(number[1].replace(",", ".")) if number else text.casefold()


def _value(node: ast.expr, referred: dict[str, Decimal | str]) -> Any:
    """None stands for an error such as `#VALUE!`. An unknown name or sign raises KeyError."""
    match node:
        case ast.Constant(str(text)):
            return _typed(text)
        case ast.Constant(int(number) | float(number)):
            return Decimal(number if isinstance(number, int) else str(number))
        case ast.Name(name):
            return referred[name]
        case ast.BinOp(left, sign, right) | ast.Compare(left, [sign], [right]):
            work, operands = _OPERATORS[type(sign)], [left, right]
        case ast.UnaryOp(unary, operand):
            work, operands = _OPERATORS[type(unary)], [operand]
        case ast.Call(ast.Name(name), operands, []):
            work = _FUNCTIONS[name.upper()]
        case _:
            raise KeyError(node)
    values = [_value(one, referred) for one in operands]
    try:
        return work(*values)
    except (TypeError, ArithmeticError):
        return None
