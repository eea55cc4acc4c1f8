"""Chooses the method for a profile, and tries the others that its user may have meant."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

from daq.errors import InputError, Remedy
from daq.geometry.dropped_ends import excess_at_ends, height_of
from daq.geometry.gost_roughness import GostRoughness, gost_roughness
from daq.geometry.iso_roughness import IsoRoughness, iso_roughness
from daq.geometry.profiles import Profile
from daq.geometry.roughness_method import (
    Conditions,
    Depth,
    Filter,
    Method,
    Standard,
    shown_mm,
    shown_um,
)
from daq.language import N_, Text, phrase
from daq.standards import cutoffs
from daq.standards.cutoffs import CUTOFFS_MM, USUAL_CUTOFF_MM, USUAL_LENGTHS
from daq.standards.roughness_callouts import Parameter

Figures = IsoRoughness | GostRoughness

# A cut-off longer than the usual one is chosen only if the trace has so many sampling lengths.
_ENOUGH_LENGTHS = 3

_IF_STANDARD = N_(
    "By {standard}, {name} is {value}. Name the drawing's standard: ISO{iso} or GOST{gost}."
)
_IF_TOO_SHORT_FOR_ISO = N_(
    "By ISO 4287, {name} may reach {value}. Name the drawing's standard: ISO{iso} or GOST{gost}."
)
_IF_FILTERED = N_(
    "If the instrument has filtered this profile, {name} is {value}. Say that it has{filtered}, "
    "or that it has not{unfiltered}."
)
_IF_NEXT_CUTOFF = N_(
    "A cut-off of {length} suits this surface too, and with it {name} is {value}. Give the "
    "drawing's cut-off{cutoff}."
)
_IF_LONGER_CUTOFF = N_(
    "With a longer cut-off, {name} may reach {value}. Take a longer trace, or give the drawing's "
    "cut-off{cutoff}."
)
_IF_ENDS = N_(
    "An end of the trace lies outside the sampling lengths, and is rougher: there {name} may reach "
    "{value}. Trace that place again."
)
_AT_PROPOSED = N_("With a cut-off of {length}, {name} is {value}.")


class Alternative(NamedTuple):
    """A height that may have been meant, and what to ask if it would not pass."""

    height_mm: float
    question: Text


@dataclass(frozen=True, slots=True)
class Assessment:
    found: Figures
    # By the methods that were neither named nor ruled out.
    others: list[Figures]
    alternatives: list[Alternative]
    # That of ISO 4288 for this surface.
    proposed_cutoff_mm: float | None
    notes: list[Text]
    # The height at that cut-off, if a shorter one was given.
    hidden: Alternative | None = None
    # Where the material ratio was asked for.
    depths: tuple[Depth, ...] = ()


def assess(profile: Profile, parameter: Parameter, said: Conditions, usual: Standard) -> Assessment:
    """Finds the figures by the standard that was named, or else by the usual one."""
    said.check(parameter)
    standards = [said.standard] if said.standard else sorted(Standard, key=lambda one: one != usual)
    standards = [one for one in standards if one.defines(parameter)]
    likely_cutoff = float(said.cutoff_mm or max(USUAL_CUTOFF_MM, profile.length / USUAL_LENGTHS))
    may_be_filtered = profile.may_be_filtered(likely_cutoff)
    filterings = [False, True] if said.filtered is None and may_be_filtered else [said.filtered]
    first, *rest = [(standard, bool(one)) for one in filterings for standard in standards]
    trial = _Trial(profile, parameter, said)
    found, others = trial.figures(*first), []
    for method in rest:
        # What cannot be worked out is no second reading.
        with suppress(InputError):
            others.append(trial.figures(*method))
    by_iso = next((one for one in (found, *others) if isinstance(one, IsoRoughness)), None)
    if said.cutoff_mm and not said.filtered:
        # A cut-off that is too short takes out the very marks that would call for a longer one.
        with suppress(InputError):
            by_iso = trial.at_proposed_cutoff(filtered=False)
    proposed = trial.proposal(by_iso) if by_iso else None
    if by_iso and not said.cutoff_mm:
        others += trial.at_next_cutoff(by_iso)
    notes, alternatives = list(found.warnings), list(trial.alternatives(found, others))
    if proposed and proposed != found.method.cutoff_mm:
        proposal = N_("For such a surface, ISO 4288 gives a cut-off{option} of {cutoff}.")
        notes.append(phrase(proposal, option=Remedy.CUTOFF.mention(), cutoff=shown_mm(proposed)))
        if by_iso and said.cutoff_mm and (there := trial.at_cutoff(by_iso, proposed)):
            notes.append(there.question)
    if said.filtered and not may_be_filtered:
        notes.append(phrase("The profile has a slope or long waves. Was it really filtered?"))
    may_hide = said.cutoff_mm and not (said.is_drawn or said.filtered)
    hidden = trial.hidden_by_cutoff(by_iso) if by_iso and may_hide else None
    return Assessment(found, others, alternatives, proposed, notes, hidden)


@dataclass(frozen=True, slots=True)
class _Trial:
    profile: Profile
    parameter: Parameter
    said: Conditions

    def figures(self, standard: Standard, filtered: bool) -> Figures:
        cutoff = float(self.said.cutoff_mm or USUAL_CUTOFF_MM)
        if standard is Standard.GOST:
            return gost_roughness(self.profile, cutoff, filtered=filtered)
        if self.said.cutoff_mm:
            return iso_roughness(self.profile, cutoff, filtered=filtered)
        return self.at_proposed_cutoff(filtered)

    def proposal(self, found: IsoRoughness) -> float:
        """The cut-off that ISO 4288 gives for these figures. Of two, the longer is the stricter."""
        height = found.ra if self.parameter.is_average else found.rz
        by_height = cutoffs.cutoff_for_height(self.parameter, height * self.profile.unit_mm)
        spacing = found.rsm if found.is_periodic else None
        return max(by_height, cutoffs.cutoff_for_spacing(spacing or 0))

    def at_next_cutoff(self, found: IsoRoughness) -> list[IsoRoughness]:
        """The figures at the next longer cut-off, if they ask for that one in their turn.

        A cut-off that is too short takes out the very marks that would call for a longer one.
        """
        longer = [one for one in CUTOFFS_MM if one > found.method.cutoff_mm]
        if longer and found.method.filter is Filter.GAUSSIAN:
            with suppress(InputError):
                figures = iso_roughness(self.profile, longer[0])
                if self.proposal(figures) >= longer[0] > self.proposal(found):
                    return [figures]
        return []

    def at_cutoff(self, found: IsoRoughness, cutoff: float) -> Alternative | None:
        """None if the trace does not allow it, or if the instrument has filtered it."""
        if found.method.filter is Filter.GAUSSIAN:
            with suppress(InputError):
                there = iso_roughness(self.profile, cutoff)
                return self._alternative(getattr(there, self.parameter), _AT_PROPOSED, there.method)
        return None

    def hidden_by_cutoff(self, by_iso: IsoRoughness) -> Alternative | None:
        """The height that the named cut-off hides, if ISO 4288 gives a longer one."""
        proposed = self.proposal(by_iso)
        if proposed <= float(self.said.cutoff_mm or 0):
            return None
        there = self.at_cutoff(by_iso, proposed)
        height_mm = there.height_mm if there else self._with_all_waves(False) * self.profile.unit_mm
        hidden = phrase(
            "With the cut-off of ISO 4288, {cutoff}, {name} may reach {value}.",
            cutoff=shown_mm(proposed),
            name=self.parameter.symbol,
            value=shown_um(height_mm),
        )
        return Alternative(height_mm, hidden)

    def alternatives(self, found: Figures, others: list[Figures]) -> Iterator[Alternative]:
        is_filtered = found.method.filter is Filter.INSTRUMENT
        for other in others:
            if (height := getattr(other, self.parameter)) is not None:
                yield self._alternative(height, _question(other.method, found.method), other.method)
        by_iso = [one for one in (found, *others) if isinstance(one, IsoRoughness)]
        lacks_iso = all((one.method.filter is Filter.INSTRUMENT) != is_filtered for one in by_iso)
        if lacks_iso and not self.said.standard and self.parameter is Parameter.RZ:
            yield self._alternative(found.rmax, _IF_TOO_SHORT_FOR_ISO, found.method)
        is_cut_short = by_iso and self.proposal(by_iso[0]) > by_iso[0].method.cutoff_mm
        if is_cut_short and not self.said.cutoff_mm:
            height = self._with_all_waves(is_filtered)
            yield self._alternative(height, _IF_LONGER_CUTOFF, found.method)
        if (judged := getattr(found, self.parameter)) is not None and found.trace.used:
            excess = excess_at_ends(self.profile, self.parameter, found.method, found.trace.used[0])
            if excess:
                yield self._alternative(judged + excess, _IF_ENDS, found.method)

    def at_proposed_cutoff(self, filtered: bool) -> IsoRoughness:
        """Starts at the usual cut-off, and follows the figures as far as the trace allows."""
        spare = 0 if filtered else 1
        able = [
            one
            for one in CUTOFFS_MM
            if self.profile.lengths(one, spare) >= (_ENOUGH_LENGTHS if one > USUAL_CUTOFF_MM else 1)
        ]
        longest = max(able, default=CUTOFFS_MM[0])
        found = iso_roughness(self.profile, min(USUAL_CUTOFF_MM, longest), filtered=filtered)
        tried = {found.method.cutoff_mm}
        with suppress(InputError):
            while (cutoff := min(self.proposal(found), longest)) not in tried:
                tried.add(cutoff)
                found = iso_roughness(self.profile, cutoff, filtered=filtered)
        return found

    def _with_all_waves(self, filtered: bool) -> float:
        """The parameter with the whole trace as one length, which a long cut-off comes near."""
        even = self.profile.evened
        heights = even.about_zero if filtered else even.without_form[0]
        return height_of(heights, self.parameter)

    def _alternative(self, height: float, template: str, method: Method) -> Alternative:
        height_mm = height * self.profile.unit_mm
        question = phrase(
            template,
            standard=method.standard.document,
            length=shown_mm(method.cutoff_mm),
            name=self.parameter.symbol,
            value=shown_um(height_mm),
            iso=Remedy.STANDARD.mention(Standard.ISO),
            gost=Remedy.STANDARD.mention(Standard.GOST),
            filtered=Remedy.FILTERED.mention(),
            unfiltered=Remedy.UNFILTERED.mention(),
            cutoff=Remedy.CUTOFF.mention(),
        )
        return Alternative(height_mm, question)


def _question(other: Method, judged: Method) -> str:
    """What to ask, so as to tell two methods apart."""
    if (other.filter is Filter.INSTRUMENT) != (judged.filter is Filter.INSTRUMENT):
        return _IF_FILTERED
    return _IF_NEXT_CUTOFF if other.standard is judged.standard else _IF_STANDARD
