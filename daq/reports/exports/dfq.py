"""The Q-DAS transfer format, for SPC software. One plan with one set of limits is one part type."""

import hashlib
from base64 import b32encode
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import repeat
from pathlib import Path
from shutil import copyfileobj
from tempfile import TemporaryDirectory

from daq.archive.protocol import Protocol
from daq.conformity.verdicts import Verdict
from daq.errors import InputError
from daq.files.text import printable
from daq.language import _
from daq.plans.characteristic import Characteristic
from daq.plans.results import Result
from daq.quantities.answers import GOOD
from daq.quantities.numbers import decimals
from daq.quantities.units import Unit
from daq.reports.words import with_balloon
from daq.runs.events import Progress, Taken
from daq.standards.zones import Tolerance, Zone

# The format's limits on the length of a text, and of a name by which readers tell things apart.
_LONGEST_TEXT = {"K0009": 255, "K1002": 80, "K2002": 80, "K2142": 20, "K2402": 80}
_LONGEST_NAME = {"K0014": 40, "K1001": 30, "K1041": 30, "K1042": 20, "K2001": 20, "K2401": 40}
# K0006 has 14 characters, of which the first is a # that readers drop.
_LONGEST_BATCH = 13
_CODE_LENGTH = 8
_NET = "_net"
# The attributes in K0002. An empty field keeps its place among the values, with a zero in K0001.
_VALID, _EMPTY = "0", "255"

Keys = tuple[tuple[str, str], ...]


@dataclass(frozen=True, slots=True)
class _PartType:
    keys: Keys
    characteristics: tuple[Keys, ...]


@dataclass(frozen=True, slots=True)
class _Feature:
    """A characteristic of the file, with one protocol's values."""

    name: str
    title: str
    owner: Characteristic
    unit: Unit
    tolerance: Tolerance | None
    # None is not measured.
    values: Sequence[Decimal | None]
    verdict: Verdict | None


def write_dfq(path: Path, protocols: Iterable[Protocol]) -> None:
    """Writes the protocols as a DFQ file.

    A part type's values must follow it, so each type's wait in a file of their own.
    """
    first_index: dict[_PartType, int] = {}
    total = 0
    with TemporaryDirectory() as folder:
        for protocol in protocols:
            protocol.require_unchanged()
            if not protocol.counts:
                continue
            kind = _part_type(protocol)
            if kind not in first_index:
                first_index[kind], total = total + 1, total + len(kind.characteristics)
            with Path(folder, str(first_index[kind])).open("ab") as waiting:
                waiting.writelines(_values(protocol, first_index[kind]))
        if not total:
            raise InputError(
                "DFQ takes only closed protocols of measured parts, and none is among these."
            )
        with path.open("wb") as file:
            file.write(f"\ufeffK0100 {total}\r\n".encode())
            for number, (kind, first) in enumerate(first_index.items(), start=1):
                file.writelines(_lines(kind.keys, number))
                for index, keys in enumerate(kind.characteristics, start=first):
                    file.writelines(_lines(keys, index))
                with Path(folder, str(first)).open("rb") as waiting_values:
                    copyfileobj(waiting_values, file)


def _part_type(protocol: Protocol) -> _PartType:
    plan, drawing = protocol.plan, protocol.plan.drawing
    title = f"{_('Simulated')}: {plan.title}" if protocol.simulated else str(plan.title)
    drawn = (("K1041", drawing.number), ("K1042", drawing.revision)) if drawing else ()
    return _PartType(
        (("K1001", plan.id), ("K1002", title), *drawn),
        tuple(tuple(_definition(one)) for one in _features(protocol)),
    )


def _features(protocol: Protocol) -> Iterator[_Feature]:
    for result in protocol.evaluation.results:
        owner = protocol.plan.characteristic(result.characteristic)
        tolerance = result.judgement.criterion.tolerance if result.judgement else None
        title = with_balloon(owner, result.title)
        values = _with_gaps(result, owner)
        feature = _Feature(
            result.name, title, owner, result.unit, tolerance, values, result.verdict
        )
        if result.unit is Unit.ANSWER:
            yield _as_defects(feature)
        elif tolerance and owner.takes_bonus:
            yield from (replace(feature, tolerance=None), _less_bonus(feature, tolerance))
        else:
            yield feature


def _with_gaps(result: Result, owner: Characteristic) -> Sequence[Decimal | None]:
    """The values, with None for each that is missing. Left out, it would let the rest pass."""
    of_points = [row.value for row in result.rows]
    measured = [one for one in of_points if one is not None]
    is_by_point = measured == list(result.values) and (measured or owner.judges_each_reading)
    if is_by_point and None in of_points:
        return of_points
    is_short = not result.values or result.verdict is Verdict.INCOMPLETE
    return [*result.values, *[None] * is_short]


def _as_defects(check: _Feature) -> _Feature:
    """Turns a check into a measured value: 0 for OK, and 1 for not.

    Not every reader takes the format's own attribute values beside measured ones.
    """
    return replace(
        check,
        title=_("{title} (0 is OK, 1 is not)", title=check.title),
        tolerance=Tolerance("", Decimal(0), Zone(None, Decimal("0.5"))),
        values=[None if one is None else Decimal(one != GOOD) for one in check.values],
    )


def _less_bonus(feature: _Feature, own: Tolerance) -> _Feature:
    """Subtracts the bonus from the values, since the format has one limit for all parts."""
    stated = feature.owner.limits.tolerance
    bonus = own.zone.greatest - stated.zone.greatest
    return replace(
        feature,
        name=_fitted(feature.name, _LONGEST_NAME["K2001"] - len(_NET)) + _NET,
        title=_("{title}, less its bonus", title=feature.title),
        tolerance=stated,
        values=[None if one is None else one - bonus for one in feature.values],
    )


def _definition(feature: _Feature) -> Iterator[tuple[str, str]]:
    public, is_check = feature.unit.public, feature.unit is Unit.ANSWER
    yield from (("K2001", feature.name), ("K2002", feature.title), ("K2004", "0"))
    yield "K2142", "" if is_check else feature.unit.public_name
    if tolerance := feature.tolerance:
        limits = {"K2101": tolerance.nominal, "K2110": tolerance.zone.lower}
        limits["K2111"] = tolerance.zone.upper
        yield from ((key, _number(public(value))) for key, value in limits.items())
        yield "K2022", str(max(4, decimals(public(tolerance.zone.limits[-1]) or Decimal(0))))
    if used := feature.owner.instrument:
        yield from (("K2401", used.id), ("K2402", str(used.name)))
    elif feature.owner.gauge:
        yield "K2402", str(feature.owner.gauge)


def _values(protocol: Protocol, first: int) -> Iterator[bytes]:
    summary, cover = protocol.summary, protocol.summary.cover
    times = (
        one.at for one in Progress(protocol.events).standing.values() if isinstance(one, Taken)
    )
    batch = _fitted(cover.batch, _LONGEST_BATCH)
    full_name = f" ({cover.batch})" * (batch != cover.batch)
    for index, feature in enumerate(_features(protocol), start=first):
        doubts = _doubt_marks(protocol, feature)
        for value in feature.values:
            at = next(times) if protocol.plan.is_series and value is not None else summary.started
            undecided = "" if value is None else next(doubts)
            keys = (
                ("K0001", "0" if value is None else _number(feature.unit.public(value))),
                ("K0002", _EMPTY if value is None else _VALID),
                ("K0004", f"{at:%d.%m.%Y/%H:%M:%S}"),
                ("K0006", batch and f"#{batch}"),
                ("K0009", f"{summary.id}{undecided} {cover.operator}".strip() + full_name),
                ("K0014", cover.part),
            )
            yield from _lines(keys, index)


def _doubt_marks(protocol: Protocol, feature: _Feature) -> Iterator[str]:
    """Yields a mark for each value, since a reader would pass an undecided one by its limits."""
    verdict = protocol.verdict_today
    if verdict in (Verdict.INCONCLUSIVE, Verdict.INCOMPLETE):
        yield from repeat(f" [{verdict}]")
    # One bad part fails a series, but each of the others still has a verdict of its own.
    if protocol.plan.is_series and (judgement := protocol.evaluation.results[0].judgement):
        for part in judgement.parts:
            yield f" [{part.verdict}]" * (part.verdict is Verdict.INCONCLUSIVE)
    elif feature.verdict is Verdict.INCONCLUSIVE:
        yield from repeat(f" [{feature.verdict}]")
    yield from repeat("")


def _lines(keys: Keys, index: int) -> Iterator[bytes]:
    """Encodes keys as lines of the file.

    Line ends and the format's own separators are control characters, so none is let through.
    """
    for key, value in keys:
        whole = _fitted(value, _LONGEST_NAME[key]) if key in _LONGEST_NAME else value
        if text := printable(whole).strip()[: _LONGEST_TEXT.get(key)]:
            yield f"{key}/{index} {text}\r\n".encode()


def _fitted(name: str, longest: int) -> str:
    """A name that does not fit ends in a code made from all of it, so that two never become one."""
    shown = printable(name).strip()
    if shown == name and len(name) <= longest:
        return name
    code = b32encode(hashlib.sha256(name.encode(errors="surrogatepass")).digest()).decode()
    return f"{shown[: longest - _CODE_LENGTH - 1]}~{code[:_CODE_LENGTH]}"


def _number(value: Decimal | None) -> str:
    return "" if value is None else f"{value:f}"
