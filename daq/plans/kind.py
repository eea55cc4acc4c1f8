"""The record by which each kind of characteristic is registered."""

from dataclasses import dataclass

from daq.plans.characteristic import Characteristic
from daq.plans.entry import Entry


@dataclass(frozen=True, slots=True)
class Example:
    """A small use of a kind, on which the contract test runs."""

    # The entry's keys in YAML's flow style, without `kind` and `name`. They name an instrument.
    keys: str
    # The readings of a good part and of a bad one, worked out from the limits: one text for each
    # measuring step.
    good: tuple[str, ...]
    bad: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Kind:
    characteristic: type[Characteristic]
    # None for a kind that a plan's file cannot ask for.
    entry: type[Entry] | None
    examples: tuple[Example, ...]
    # False for a kind that is made of others, and so can have no example.
    stands_alone: bool = True
