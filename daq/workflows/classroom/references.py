"""The teacher's reference sizes of the numbered parts. They never leave the teacher's machine."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

import msgspec

from daq.archive.codec import decode, encode
from daq.archive.names import group_key
from daq.archive.protocol import Protocol
from daq.bench.instruments import Record
from daq.bench.readings import Source, written_reading
from daq.errors import InputError, ParameterError
from daq.files.text import read_text
from daq.files.writing import write_own_file
from daq.language import Text, phrase
from daq.plans.plan import Plan
from daq.plans.results import Result
from daq.quantities.numbers import mean
from daq.quantities.units import Unit
from daq.runs.evaluation import evaluate
from daq.settings import REFERENCES_FILE, Settings

# A smaller figure for a shaft or a hole is its deviation.
_LEAST_SIZE_MM = 1


class Reference(Record, frozen=True, kw_only=True):
    lab: str
    part: str
    # The name of the result that it is held against.
    name: str
    title: Text
    value: Decimal
    unit: Unit


@dataclass(frozen=True, slots=True)
class Comparison:
    """A student's result, which is the mean of its values, against its reference."""

    reference: Reference
    result: Decimal
    error_limit: Decimal | None

    @property
    def difference(self) -> Decimal:
        return self.result - self.reference.value

    @property
    def within(self) -> bool | None:
        return None if self.error_limit is None else abs(self.difference) <= self.error_limit


class References:
    """The reference sizes. They are kept with the settings, since classes share the parts."""

    def __init__(self, settings: Settings) -> None:
        self.path: Path = settings.own_folder / REFERENCES_FILE
        try:
            self.all = decode(read_text(self.path), list[Reference]) if self.path.exists() else []
        except msgspec.DecodeError:
            raise InputError(
                "{path} is damaged. Restore it, or remove it and enter the reference sizes again.",
                path=self.path,
            ) from None

    def of_part(self, lab: str, part: str) -> list[Reference]:
        return [one for one in self.all if (one.lab, part_key(one.part)) == (lab, part_key(part))]

    def enter(self, plan: Plan, part: str, texts: Mapping[str, str]) -> None:
        """Saves sizes by the names of the plan's results. An empty text removes its size."""
        if not part_key(part):
            raise InputError("Give the part's number.")
        results = {one.name: one for one in referable_results(plan)}
        replaced = [one for one in self.of_part(plan.id, part) if one.name in texts]
        kept = [one for one in self.all if one not in replaced]
        for name, text in texts.items():
            if text and name not in results:
                raise InputError(
                    "This lab has no size '{name}'. It has: {names}.",
                    name=name,
                    names=", ".join(results),
                )
            kept += [_reference(plan.id, part, results[name], text)] if text else []
        write_own_file(self.path, msgspec.json.format(encode(kept), indent=1))
        self.all = kept

    def compare(self, protocol: Protocol, part: str) -> list[Comparison]:
        """Compares a protocol's results with the part's reference sizes, unless it is simulated."""
        results = {one.name: one for one in protocol.evaluation.results if one.values}
        return [
            Comparison(
                one, mean(list(results[one.name].values)), _error_of(protocol, results[one.name])
            )
            for one in self.of_part(protocol.plan.id, part)
            if one.name in results and not protocol.simulated
        ]


def referable_results(plan: Plan) -> tuple[Result, ...]:
    """The plan's results, as yet with no values."""
    return evaluate(plan, []).results


def part_key(part: str) -> str:
    """Normalises a part's number, so that № 3 and 3 are equal."""
    return group_key(part.replace("№", ""))


def _reference(lab: str, part: str, result: Result, text: str) -> Reference:
    try:
        value = written_reading(text, result.unit, Source.TYPED).value
    except InputError as error:
        raise ParameterError(result.name, error.text) from None
    nominal = result.judgement.criterion.tolerance.nominal if result.judgement else 0
    if value < 0 or (result.unit is Unit.MM and value < _LEAST_SIZE_MM <= nominal):
        raise ParameterError(result.name, phrase("Give the size itself, not its deviation."))
    return Reference(
        lab=lab, part=part, name=result.name, title=result.title, value=value, unit=result.unit
    )


def _error_of(protocol: Protocol, result: Result) -> Decimal | None:
    if result.judgement:
        return result.judgement.error_limit
    return protocol.plan.characteristic(result.characteristic).error_limit(max(result.values))
