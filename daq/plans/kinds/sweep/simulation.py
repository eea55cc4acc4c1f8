"""The simulated shaft that a plan's sweeps all measure."""

from collections.abc import Sequence
from decimal import Decimal
from random import Random
from typing import TYPE_CHECKING

from daq.language import Text, phrase
from daq.plans.kinds.shared.indicated import USUAL_DEGREE
from daq.plans.kinds.sweep.schemes import Scheme
from daq.plans.results import Fact
from daq.plans.shaft import Surface
from daq.plans.simulation import POSITIONS_IN_TURN, Blank, Truth, in_micrometres
from daq.standards.gost24643 import FormTable, tolerances_by_degree
from simulator.parts import Face, RoundSection, machine_face, machine_journal

if TYPE_CHECKING:
    from daq.plans.kinds.sweep.characteristic import Swept

_POSITIONS_FOR_TRUE_SPAN = 720


class SimulatedShaft:
    """Machines journals and faces, so that each has one shape whichever sweep meets it."""

    def __init__(self, blank: Blank, sweeps: Sequence["Swept"]) -> None:
        self._blank, self._sweeps = blank, sweeps

    def truth(self, swept: "Swept") -> Truth:
        heights = self._turn(swept, _POSITIONS_FOR_TRUE_SPAN)
        value = (max(heights) - min(heights)) / float(min(swept.factors))
        facts = []
        if journal := swept.journal:
            name = phrase("Journal {number}", number=journal.number)
            facts.append(Fact(name, journal_in_words(self._journal(journal))))
        turn = self._turn(swept, POSITIONS_IN_TURN)
        return Truth([turn], [value], in_micrometres(value), heights=True, shared_facts=facts)

    def journal_of(self, diameter: Decimal | None) -> RoundSection | None:
        """The first swept journal of this diameter."""
        journals = filter(None, (one.journal for one in self._sweeps))
        return next((self._journal(one) for one in journals if one.diameter == diameter), None)

    def _turn(self, swept: "Swept", positions: int) -> list[float]:
        """What the probe meets over one turn of the shaft."""
        turns = [360 * index / positions for index in range(positions)]
        if swept.face:
            face = self._face(swept.face)
            return [face.axial(turn, against_stop=swept.halved) for turn in turns]
        journal, scheme = self._journal(swept.surface), swept.scheme
        if scheme.table is FormTable.ROUNDNESS:
            angle = swept.vee.degrees
            probe = 90 - angle / 2 if scheme is Scheme.OVALITY else 0
            return [journal.in_vee(turn, probe, angle) for turn in turns]
        # With no datum named, the shaft rests on a journal that is not among those measured.
        datums = swept.datums or (Surface(0, swept.surface.diameter),)
        centres = [self._journal(datum).centre for datum in datums]
        axis = {
            Scheme.RADIAL_COMMON_AXIS: sum(centres) / len(centres),
            Scheme.RADIAL_VEE: centres[0],
        }.get(scheme, 0)
        return [journal.radial(turn, axis) for turn in turns]

    def _journal(self, surface: Surface) -> RoundSection:
        sweeps = [one for one in self._sweeps if one.journal == surface]
        return machine_journal(
            Random(f"{self._blank.seed}/journal/{surface.number}"),
            runout=self._allowed(FormTable.RADIAL_RUNOUT, surface),
            roundness=self._allowed(FormTable.ROUNDNESS, surface),
            lobes=next((one.vee.lobes for one in sweeps if one.vee.lobes), ()),
            spoiled=any(one.name == self._blank.spoiled for one in sweeps),
        )

    def _face(self, surface: Surface) -> Face:
        names = [one.name for one in self._sweeps if one.face == surface]
        return machine_face(
            Random(f"{self._blank.seed}/face/{surface.number}"),
            runout=self._allowed(FormTable.AXIAL_RUNOUT, surface),
            spoiled=self._blank.spoiled in names,
        )

    def _allowed(self, table: FormTable, surface: Surface) -> float:
        """The tightest tolerance that the plan gives this diameter, or else the usual one."""
        stated = (
            one.limits.tolerance.zone.greatest
            for one in self._sweeps
            if one.has_limits
            and one.scheme.table is table
            and one.surface.diameter == surface.diameter
        )
        usual = tolerances_by_degree(table, surface.diameter)[USUAL_DEGREE - 1]
        return float(min(stated, default=usual))


def journal_in_words(journal: RoundSection) -> Text:
    return phrase(
        "eccentricity {offset}, ovality {ovality}, lobing {lobing} (n = {lobes})",
        offset=in_micrometres(abs(journal.centre)),
        ovality=in_micrometres(2 * journal.oval),
        lobing=in_micrometres(2 * journal.lobed),
        lobes=journal.lobes,
    )
