"""The roughness in a profile's file, as a reading that can be judged again without the file."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from msgspec import structs

from daq.bench.readings import Origin, Rival
from daq.errors import InputError, Remedy
from daq.files.cells import MM_PER_UNIT
from daq.files.point_file import PointFile, may_hold_points
from daq.files.point_units import Layout, UnitReading, unit_readings
from daq.files.profile_file import read_profile
from daq.files.profile_preamble import StatedHeight
from daq.files.table_hints import NO_HINTS, Hints
from daq.geometry.profiles import Profile
from daq.geometry.roughness_choice import Assessment, assess
from daq.geometry.roughness_method import Conditions, Standard, shown_mm
from daq.geometry.stuck_probe import stuck_doubts
from daq.language import N_, Text, join, phrase
from daq.quantities.numbers import figure, from_float, trimmed
from daq.quantities.units import Unit
from daq.standards.cutoffs import USUAL_CUTOFF_MM, cutoff_for_height
from daq.standards.roughness_callouts import Parameter

# A tenth of a nanometre is fine enough for a plot, and keeps the protocol small.
_DRAWN_DECIMALS = 7


@dataclass(frozen=True, slots=True, kw_only=True)
class Tracing:
    """A profile's file, with all that the user has said of it."""

    path: Path
    parameter: Parameter
    conditions: Conditions
    # The standard that gives the figures if none is named.
    usual: Standard
    hints: Hints = NO_HINTS
    step: Decimal | None = None
    # Those of the heights and the places, where the file names none: mm, um or in.
    unit: str | None = None
    x_unit: str | None = None
    # As it was typed. One in inches puts unmarked heights in question.
    tolerance: str | None = None


@dataclass(frozen=True, slots=True)
class Traced:
    points: PointFile
    # One for each coordinate. The last is that of the figures.
    units: list[str]
    assessment: Assessment
    # None where the standard gives no such figure for this profile.
    height_mm: Decimal | None
    origin: Origin
    parameter: Parameter
    # The user's and the file's together.
    conditions: Conditions
    # Whether a failure that the cut-off hides bars a pass. Otherwise it is only noted.
    is_cutoff_in_doubt: bool

    def origin_under(self, limit_mm: Decimal) -> Origin:
        """Adds what a cut-off shorter than that of ISO 4288 may hide from this limit."""
        return structs.replace(self.origin, caveats=tuple(self._caveats(limit_mm)))

    def _caveats(self, limit_mm: Decimal) -> Iterator[Text]:
        said, hidden = self.conditions, self.assessment.hidden
        if hidden and _exact(hidden.height_mm) > limit_mm and not self.is_cutoff_in_doubt:
            yield join(" ", [hidden.question, phrase("The surface would fail with that figure.")])
        if said.filtered and said.cutoff_mm and not said.is_drawn:
            for_limit = min(USUAL_CUTOFF_MM, cutoff_for_height(self.parameter, float(limit_mm)))
            needed = max(for_limit, cutoff_for_height(self.parameter, float(self.height_mm or 0)))
            if float(said.cutoff_mm) < needed:
                yield phrase(
                    "The profile was filtered at {cutoff}, but ISO 4288 asks for {needed}. Longer "
                    "waves are not seen.",
                    cutoff=Unit.MM.show(said.cutoff_mm),
                    needed=shown_mm(needed),
                )


def trace(asked: Tracing) -> Traced:
    file = read_profile(asked.path, asked.hints, asked.step)
    points, conditions = file.points, _agreed(asked.conditions, file.conditions)

    def profile_in(read: UnitReading) -> Profile:
        return Profile.of(points.rows(read.units, "mm"), float(MM_PER_UNIT[read.units[-1]]))

    def assessed(profile: Profile) -> tuple[Assessment, float | None]:
        assessment = assess(profile, asked.parameter, conditions, asked.usual)
        height = getattr(assessment.found, asked.parameter)
        return assessment, None if height is None else height * profile.unit_mm

    likely, *others = unit_readings(
        points, Layout.PROFILE, asked.unit, asked.x_unit, asked.tolerance
    )
    notes = [*points.notes, *likely.notes]
    try:
        profile = profile_in(likely)
        assessment, height = assessed(profile)
    except InputError as error:
        raise InputError(join(" ", [error.text, *notes])) from None
    rivals = [Rival(_exact(one.height_mm), one.question) for one in assessment.alternatives]
    in_doubt = not _is_cutoff_chosen(asked.conditions, file.conditions)
    if assessment.hidden and in_doubt:
        question = join(" ", [assessment.hidden.question, _if_drawn(conditions, asked.parameter)])
        rivals.append(Rival(_exact(assessment.hidden.height_mm), question))
    rivals += (_rival(one) for one in file.stated if one.parameter is asked.parameter)
    for other in others:
        # What cannot be worked out is no second reading.
        with suppress(InputError):
            in_other, its_height = assessed(profile_in(other))
            greatest = max([its_height or 0, *(one.height_mm for one in in_other.alternatives)])
            rivals.append(Rival(_exact(greatest), join(" ", other.notes)))
    method, heights = assessment.found.method, points.coordinates["y"].values
    rougher = [
        may_hold_points(one) for one, span in points.spare if span > max(heights) - min(heights)
    ]
    origin = Origin(
        file=str(asked.path.absolute()),
        method=method.words,
        details=tuple(method.public.items()),
        notes=(*notes, *assessment.notes),
        doubts=(*points.doubts, *rougher, *stuck_doubts(profile.heights)),
        rivals=tuple(rivals),
        trace=assessment.found.trace.scaled(float(MM_PER_UNIT[likely.units[-1]]), _DRAWN_DECIMALS),
    )
    height_mm = None if height is None else _exact(height)
    return Traced(
        points, likely.units, assessment, height_mm, origin, asked.parameter, conditions, in_doubt
    )


def _is_cutoff_chosen(said: Conditions, in_file: Conditions) -> bool:
    """Whether the user, or a tester's settings, name the usual cut-off or a longer one."""
    named = said.cutoff_mm or (in_file.cutoff_mm if in_file.filtered is not None else None)
    return float(named or 0) >= USUAL_CUTOFF_MM


def _if_drawn(said: Conditions, parameter: Parameter) -> Text:
    return phrase(
        "If the drawing itself gives the shorter cut-off, write it before the limit: "
        "{cutoff}/{name} …",
        cutoff=figure(said.cutoff_mm or Decimal(0)),
        name=parameter.symbol,
    )


def _rival(stated: StatedHeight) -> Rival:
    question = phrase(
        "Line {line} says that {name} is {value}. If that does not apply, leave it out{leave}.",
        line=stated.line,
        name=stated.parameter.symbol,
        value=Unit.UM.show(stated.height_mm),
        leave=Remedy.LEAVE_OUT.mention(stated.line),
    )
    return Rival(stated.height_mm, question)


def _agreed(said: Conditions, in_file: Conditions) -> Conditions:
    """Joins the user's conditions to the tester's. A filter that was applied cannot be undone."""
    if in_file.filtered is not None and said.filtered not in (None, in_file.filtered):
        if said.filtered:
            raise InputError(
                "The file says that its profile is not filtered{option}.",
                option=Remedy.FILTERED.mention(),
            )
        raise InputError(
            "The file says that its profile is filtered{option}.",
            option=Remedy.UNFILTERED.mention(),
        )
    filtered = said.filtered if in_file.filtered is None else in_file.filtered
    is_other = in_file.cutoff_mm and said.cutoff_mm not in (None, in_file.cutoff_mm)
    if is_other and filtered is not False:
        raise InputError(
            N_(
                "The tester filtered this profile at {cutoff}. No other cut-off{option} can "
                "be used."
            )
            if filtered
            else N_(
                "The file gives a cut-off of {cutoff}. Another{option} can be used only if the "
                "profile is unfiltered{unfiltered}."
            ),
            cutoff=Unit.MM.show(in_file.cutoff_mm or Decimal(0)),
            option=Remedy.CUTOFF.mention(),
            unfiltered=Remedy.UNFILTERED.mention(),
        )
    cutoff = in_file.cutoff_mm if said.cutoff_mm is None else said.cutoff_mm
    return Conditions(said.standard or in_file.standard, filtered, cutoff, said.is_drawn)


def _exact(height_mm: float) -> Decimal:
    return trimmed(from_float(height_mm, 9))
