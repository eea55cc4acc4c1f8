"""The choice of a set of gauge blocks."""

from collections.abc import Sequence
from decimal import Decimal

from daq.calculations.calculation import Given, Parameter
from daq.errors import ParameterError, choose_from
from daq.language import Text, phrase

BLOCK_SET = Parameter(
    "set",
    phrase("Set of blocks"),
    phrase("The set from the catalogue to use, if not the default one."),
)


def chosen_set(given: Given) -> tuple[str, Sequence[Decimal]]:
    """The chosen set's id and its block sizes. Both are empty if the catalogue has no set."""
    sets = given.block_sets
    set_id = given.texts["set"] or next(iter(sets), "")
    if set_id and set_id not in sets:
        raise ParameterError("set", choose_from(sets))
    return set_id, sets.get(set_id, ())


def set_name(given: Given, set_id: str) -> Text:
    """The set's name in Russian, but its id in English, since scripts look for the id."""
    return Text(set_id, given.set_names.get(set_id, Text(set_id)).ru)
