"""The callouts that rows are not judged by: those beside other limits, or beside an answer."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from daq.errors import InputError
from daq.files.cells import is_value
from daq.files.table_column import Column
from daq.language import phrase
from daq.quantities.angles import DEGREE
from daq.quantities.units import Unit
from daq.standards.callouts import is_thread
from daq.standards.conventions import Conventions
from daq.standards.named_callouts import rival_in_name
from daq.standards.zones import Tolerance, Zone
from daq.workflows.tables.own_limits.columns import SINGLE, Holds, Titled
from daq.workflows.tables.own_limits.listed import Listed
from daq.workflows.tables.own_limits.row_cells import RowCells
from daq.workflows.tables.own_limits.row_limits import LimitsReader

_NO_VALUE = phrase("The file gives an answer and no measured value, so only the answer is judged.")


def weigh_requirements(
    found: Mapping[Listed, Sequence[int]],
    titled: Titled,
    names: dict[int, str],
    values: list[Column],
    conventions: Conventions,
) -> Iterator[tuple[Listed, list[int]]]:
    """Doubts the values that a callout would fail. Yields the limits of each answered check."""
    for column in titled.among(*SINGLE):
        kept = {Holds.NOMINAL, Holds.NAME, Holds.UNIT}
        alone = {
            holds: [one for one in each if holds in kept or one is column]
            for holds, each in titled.found.items()
        }
        cells = RowCells(only := Titled(titled.table, alone), values, conventions.unit)
        cells.names = names
        reader = LimitsReader(only, cells, [], conventions.exact_js)
        for one, indices in found.items():
            if column in titled.of_limits and one.unit.kind is not Unit.ANSWER:
                continue
            rows = defaultdict(list)
            for index in indices:
                rows[cells.text(column, index)].append(index)
            for text, alike in rows.items():
                stated = None
                # A lone figure may be the nominal size or the width, and `±0.1` needs a nominal.
                is_lone = is_value(text) and column in titled.found[Holds.TOLERANCE]
                with suppress(InputError):
                    needs_nominal = column in titled.found[Holds.PLUS_MINUS] or re.match(
                        "[±+]", text
                    )
                    if not is_lone and (not needs_nominal or reader.nominal(alike[0])):
                        stated = (limits := reader.read(alike[0])) and limits.tolerance
                if one.tolerance:
                    _compare(one, text, stated or rival_in_name(text, one.tolerance))
                elif stated and stated.zone.limits:
                    one.notes += [_NO_VALUE] * (
                        not is_thread(stated) and _NO_VALUE not in one.notes
                    )
                    yield Listed(one.name, cells.unit(alike[0]), stated), alike


def _compare(one: Listed, text: str, stated: Tolerance | None) -> None:
    """A thread's callout does not say which of its diameters the row is about."""
    if not (stated and stated.zone.limits) or is_thread(stated):
        return
    if stated.unit is Unit.ARCSEC and one.unit.kind is not Unit.ARCSEC:
        lower, upper = (end and end / DEGREE for end in (stated.zone.lower, stated.zone.upper))
        stated = replace(stated, zone=Zone(lower, upper))
    one.doubt_by(stated, phrase("'{name}' gives other limits than its row.", name=text))
