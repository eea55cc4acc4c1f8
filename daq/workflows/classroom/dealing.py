"""Gives each student different sizes, which the lab's instruments can measure."""

from collections import Counter
from collections.abc import Iterator, Mapping
from random import Random
from typing import NamedTuple

from daq.errors import InputError
from daq.plans.instrument_choice import Choice, Offer, first_offer
from daq.workflows.classroom.assignment import Assignment, Lab, Task
from daq.workflows.classroom.random_sizes import DRAWS
from daq.workflows.classroom.tasks import catalogue_of, lab_file, prepared

_MOST_DRAWS = 200

_Key = tuple[tuple[str, str], ...]


class _Faults(NamedTuple):
    """Counts what makes a task less good, the gravest first."""

    not_at_hand: int
    cannot_pass: int
    too_coarse: int


_NO_FAULTS = _Faults(0, 0, 0)


class Dealer:
    """Deals one lab. It repeats a task only when it finds no other that is as good."""

    def __init__(self, assignment: Assignment, lab: Lab) -> None:
        self._assignment, self._lab = assignment, lab
        self._catalogue = catalogue_of(assignment.equipment)
        self._tried: dict[_Key, tuple[_Faults, tuple[str, ...]] | InputError] = {}
        tasks = (one.tasks.get(lab.id) for one in assignment.students)
        self._dealt = Counter(_key(task.parameters) for task in tasks if task)

    def deal(self, given: Mapping[str, str], part: str = "") -> Task:
        """Makes a task with the sizes that are `given`, and draws the rest."""
        usable: dict[_Key, tuple[_Faults, tuple[str, ...]]] = {}
        for key in self._candidates(self._lab.common | dict(given)):
            if not isinstance(outcome := self._try(key), InputError):
                usable[key] = outcome
                if outcome[0] == _NO_FAULTS and not self._dealt[key]:
                    break
            else:
                refusal = outcome
        if not usable:
            raise refusal
        best = min(usable, key=lambda key: (usable[key][0], self._dealt[key]))
        self._dealt[best] += 1
        return Task(
            parameters=dict(best), instruments=usable[best][1], part=part, given=dict(given)
        )

    def _candidates(self, fixed: Mapping[str, str]) -> Iterator[_Key]:
        """Yields the sets of sizes to try.

        The same roster always gives the same order. The lab's own sizes are the last resort.
        """
        first, file = self._assignment.students[0], lab_file(self._lab.id)
        random = Random(f"{self._lab.id}/{first.full_name}")
        for _draw in range(_MOST_DRAWS):
            yield _key(file.values(DRAWS[self._lab.id](random) | dict(fixed)))
        yield _key(file.values(fixed))

    def _try(self, key: _Key) -> tuple[_Faults, tuple[str, ...]] | InputError:
        if key not in self._tried:
            try:
                choices = prepared(self._assignment, self._lab.id, dict(key)).choices
            except InputError as refusal:
                self._tried[key] = refusal
            else:
                self._tried[key] = self._equipped(choices)
        return self._tried[key]

    def _equipped(self, choices: list[Choice]) -> tuple[_Faults, tuple[str, ...]]:
        picks, not_at_hand, cannot_pass, too_coarse = [], 0, 0, 0
        for choice in choices:
            wanted = self._wanted(choice.chosen.instrument.type)
            at_hand = [one for one in choice.offers if one.instrument.id in wanted]
            offer = min(at_hand, key=_shortfall, default=self._usual(choice))
            picks.append(f"{choice.name}={offer.instrument.id}")
            never, coarse = _shortfall(offer)
            not_at_hand += bool(wanted and not at_hand)
            cannot_pass, too_coarse = cannot_pass + never, too_coarse + coarse
        return _Faults(not_at_hand, cannot_pass, too_coarse), tuple(picks)

    def _usual(self, choice: Choice) -> Offer:
        """The instrument that the lab itself would pick in the assignment's mode."""
        terms, entries = self._assignment.terms, lab_file(self._lab.id).content.characteristics
        prefer = next(
            (one.get("prefer") for one in entries if one.get("name") == choice.name), None
        )
        return first_offer(
            choice.offers,
            self._catalogue,
            prefer=prefer,
            simulated=terms.simulated,
            study=terms.study,
        )

    def _wanted(self, kind: str) -> list[str]:
        """The instruments of this type that are named for the lab, or else the teacher's own."""
        equipment, listed = self._assignment.equipment, self._catalogue.instruments
        named = [one for one in self._lab.instruments if one in listed and listed[one].type == kind]
        return named or [one.id for one in equipment.instruments if one.type == kind]


def _shortfall(offer: Offer) -> tuple[bool, bool]:
    """Whether the instrument can confirm no part at all, and whether it is too coarse."""
    if (hardest := offer.hardest) is None or not (error := hardest.expected_error):
        return False, False
    zone = hardest.limits.tolerance.working_zone
    return 2 * error >= zone.width, not hardest.limits.suits(error)


def _key(parameters: Mapping[str, str]) -> _Key:
    return tuple(parameters.items())
