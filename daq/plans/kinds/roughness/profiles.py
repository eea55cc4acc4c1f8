"""A profile's file, given at a step of a plan in place of a tester's figure."""

import re
from collections.abc import Sequence
from decimal import Decimal
from pathlib import Path, PureWindowsPath

from msgspec.structs import replace

from daq.bench.instruments import Record
from daq.bench.readings import Origin, Rival
from daq.errors import InputError, Remedy
from daq.geometry.roughness_method import Conditions, Standard
from daq.language import Text, join, phrase
from daq.plans.characteristic import Point
from daq.plans.results import Fact, Result
from daq.standards.roughness_callouts import Parameter

# It has a folder or an ending. A stroke between digits is that of a fraction.
_PATH = re.compile(r".*(?:[^0-9][/\\]|[/\\][^0-9]|\.[^\W\d_]\w*$)")
_KEYS = {
    Remedy.STANDARD: "standard",
    Remedy.CUTOFF: "cutoff",
    Remedy.STEP: "step",
    Remedy.UNIT: "height_unit",
    Remedy.FILTERED: "filtered: true",
    Remedy.UNFILTERED: "filtered: false",
}


class ProfileKeys(Record, frozen=True, kw_only=True):
    """What a plan says of its profiles."""

    conditions: Conditions = Conditions()
    step: Decimal | None = None
    height_unit: str | None = None

    def height_in(
        self, path: Path, parameter: Parameter, limit_mm: Decimal
    ) -> tuple[Decimal, Origin]:
        """Reads a profile, and gives the parameter in millimetres."""
        # This loads numpy, which a tester's figure should not wait for.
        from daq.plans.traced_roughness import Tracing, trace

        asked = Tracing(
            path=path,
            parameter=parameter,
            conditions=self.conditions,
            usual=Standard.ISO,
            step=self.step,
            unit=self.height_unit,
        )
        try:
            traced = trace(asked)
        except InputError as error:
            raise InputError(_with_keys(error.text)) from None
        origin = traced.origin_under(limit_mm)
        if traced.height_mm is None:
            raise InputError(join(" ", traced.assessment.notes))
        return traced.height_mm, replace(
            origin,
            notes=tuple(map(_with_keys, origin.notes)),
            doubts=tuple(map(_with_keys, origin.doubts)),
            rivals=tuple(Rival(one.value, _with_keys(one.question)) for one in origin.rivals),
        )


def named_file(text: str, folder: Path) -> Path | None:
    """The file that a text names, or None for a figure. A relative path starts at the folder."""
    # A terminal puts quotes round a file that is dropped on it.
    name = text[1:-1] if text[:1] in "'\"" and text.endswith(text[:1]) else text
    if not _PATH.match(name) or "\0" in name:
        return None
    return Path(name).expanduser() if name.startswith(("~/", "~\\")) else folder / name


def with_origins(result: Result, points: Sequence[Point]) -> Result:
    """Adds the file and the method of each point that was worked out from a profile.

    The roughest of these profiles is the one that is drawn.
    """
    facts, notes, public = [], [], []
    caveats: list[Text] = []
    for number, point in enumerate(points, start=1):
        if origin := next((reading.origin for reading in point.readings), None):
            # The file's name is the label, since figures in a value take the reader's notation.
            name = Text(PureWindowsPath(origin.file).name)
            facts.append(Fact(name, _of_point(number, origin.method)))
            notes += [_of_point(number, join(" ", origin.notes))] if origin.notes else []
            caveats += (_of_point(number, one) for one in origin.caveats)
            public.append({"point": number, "file": origin.file, **dict(origin.details)})
    traces = {
        reading.value: reading.origin.trace
        for point in points
        for reading in point.readings
        if reading.origin
    }
    return replace(
        result,
        trace=traces[max(traces)] if traces else None,
        findings=(*result.findings, *facts),
        notes=(*result.notes, *notes),
        extras=result.extras | {"profiles": public},
    ).with_caveats(caveats)


def _of_point(number: int, words: Text) -> Text:
    return phrase("Point {n}: {words}", n=number, words=words)


def _with_keys(text: Text) -> Text:
    """Names each remedy by the plan's key for it."""

    def as_key(remedy: str, value: object) -> str | None:
        key = _KEYS.get(Remedy(remedy))
        return f"{key}: {value}" if key and value else key

    return text.worded(as_key)
