"""The statistics that a sheet may give under its parts."""

from collections.abc import Sequence
from decimal import Decimal
from statistics import median

from daq.files.cells import written_number
from daq.files.table_column import Column
from daq.quantities.numbers import decimals, last_digit
from daq.workflows.tables.column_roles import FAR_SHARE, FAR_WIDTHS

# A spreadsheet's arithmetic is binary.
_NOISE = Decimal("1e-9")


def statistics_of(numbers: Sequence[Decimal]) -> dict[str, Decimal]:
    if not numbers:
        return {}
    count, total, least, most = len(numbers), sum(numbers, Decimal(0)), min(numbers), max(numbers)
    mean = total / count
    squares = sum(((one - mean) ** 2 for one in numbers), Decimal(0))
    variance = squares / max(1, count - 1)
    sigma = variance.sqrt()
    return {
        "mean": mean,
        "median": median(numbers),
        "least": least,
        "most": most,
        "range": most - least,
        "sum": total,
        "count": Decimal(count),
        "variance": variance,
        "sigma": sigma,
        "population sigma": (squares / count).sqrt(),
        "three sigma": 3 * sigma,
        "six sigma": 6 * sigma,
        "upper control limit": mean + 3 * sigma,
        "lower control limit": mean - 3 * sigma,
    }


def statistics_equal_to(figure: Decimal, statistics: dict[str, Decimal]) -> set[str]:
    """Those that round to the figure, at the digits that it was written with."""
    slack = last_digit(figure) / 2 + _NOISE if figure else 0
    return {name for name, value in statistics.items() if abs(value - figure) <= slack}


def sums_up(column: Column, rows: Sequence[int], index: int) -> bool:
    """Whether the cell at `index` equals a statistic of two or more of the column's `rows`."""
    numbers = [one for row in rows if (one := written_number(column.cells[row])) is not None]
    figure = written_number(column.cells[index])
    return (
        figure is not None
        and len(numbers) > 1
        and bool(statistics_equal_to(figure, statistics_of(numbers)))
    )


def is_finer(figure: Decimal, numbers: Sequence[Decimal]) -> bool:
    return len(numbers) > 2 and decimals(figure) > max(map(decimals, numbers))


def is_apart(figure: Decimal, numbers: Sequence[Decimal]) -> bool:
    """Whether it is of another order than the parts, as their sum or their range is."""
    if len(numbers) < 2:
        return False
    least, most = min(numbers), max(numbers)
    reach = max(FAR_WIDTHS * (most - least), abs(most) * FAR_SHARE)
    return not least - reach <= figure <= most + reach
