"""How figures of roughness are found from a profile: as it is asked for, and as it was done."""

import re
from decimal import Decimal
from enum import StrEnum

from msgspec import Struct

from daq.errors import InputError, Remedy
from daq.language import N_, Text, join, phrase
from daq.quantities.lengths import parse_length
from daq.quantities.numbers import NUMBER, figure, from_float, parse_number, positive, tidy, trimmed
from daq.quantities.units import Unit
from daq.standards.roughness_callouts import Parameter


class Standard(StrEnum):
    ISO = "iso"
    GOST = "gost"

    @property
    def document(self) -> Text:
        return Text("ISO 4287") if self is Standard.ISO else phrase("GOST 2789")

    def defines(self, parameter: Parameter) -> bool:
        return self is Standard.ISO or parameter not in (Parameter.RQ, Parameter.RT)


class Filter(StrEnum):
    NONE = "none"
    GAUSSIAN = "gaussian"
    INSTRUMENT = "instrument"


_FILTERS = {
    Filter.NONE: N_("unfiltered, about a least-squares line in each length"),
    Filter.GAUSSIAN: N_("Gaussian (ISO 16610-21)"),
    Filter.INSTRUMENT: N_("filtered by the instrument"),
}


class Conditions(Struct, frozen=True):
    """What the user or the tester has said of a profile. None is not said."""

    standard: Standard | None = None
    filtered: bool | None = None
    cutoff_mm: Decimal | None = None
    # The callout itself gives the cut-off, which then holds even against ISO 4288.
    is_drawn: bool = False

    def check(self, parameter: Parameter) -> None:
        if self.cutoff_mm is not None:
            positive(self.cutoff_mm)
        if self.standard and not self.standard.defines(parameter):
            raise InputError(
                "GOST 2789 has no {name}. Use ISO 4287{iso}.",
                name=parameter.symbol,
                iso=Remedy.STANDARD.mention(Standard.ISO),
            )


class Depth(Struct, frozen=True):
    """Where a material ratio is taken: in millimetres, or in per cent of the profile's height."""

    value: Decimal
    is_percent: bool

    @classmethod
    def parse(cls, text: str) -> "Depth":
        """A bare figure is refused, since it may be either."""
        number, percent, rest = tidy(text).partition("%")
        if not (rest or re.fullmatch(NUMBER, tidy(text))):
            depth = cls(parse_number(number) if percent else parse_length(text), bool(percent))
            if 0 <= depth.value <= (100 if percent else Parameter.RT.roughest_mm):
                return depth
        raise InputError("'{text}' is not a depth in a profile. Write 2um or 50%.", text=text)

    @property
    def words(self) -> Text:
        if self.is_percent:
            return join(" ", [figure(self.value), "%"])
        return Unit.UM.show(self.value)


class Method(Struct, frozen=True):
    """What a set of figures rests on."""

    standard: Standard
    filter: Filter
    cutoff_mm: float
    # How many sampling lengths were used, their whole length, and that of the trace.
    lengths: int
    used_mm: float
    trace_mm: float
    short_cutoff_mm: float | None = None

    @property
    def filter_words(self) -> Text:
        words = [phrase(_FILTERS[self.filter])]
        if self.filter is not Filter.NONE:
            words.append(Text("λc {length}").fill(length=shown_mm(self.cutoff_mm)))
        if self.short_cutoff_mm:
            words.append(Text("λs {length}").fill(length=shown_um(self.short_cutoff_mm)))
        return join(", ", words)

    @property
    def length_words(self) -> Text:
        return phrase(
            "{count} × {cutoff}, which is {used} of {trace} traced",
            count=self.lengths,
            cutoff=shown_mm(self.cutoff_mm),
            used=shown_mm(self.used_mm),
            trace=shown_mm(self.trace_mm),
        )

    @property
    def words(self) -> Text:
        return join("; ", [self.standard.document, self.filter_words, self.length_words])

    @property
    def public(self) -> dict[str, str | int | Decimal | None]:
        """For scripts, in millimetres."""
        return {
            "standard": self.standard.value,
            "filter": self.filter.value,
            "cutoff": _exact(self.cutoff_mm),
            "short_cutoff": _exact(self.short_cutoff_mm) if self.short_cutoff_mm else None,
            "lengths": self.lengths,
            "evaluation_length": _exact(self.used_mm),
            "trace_length": _exact(self.trace_mm),
        }


def shown_mm(length_mm: float) -> Text:
    return Unit.MM.show(from_float(length_mm, 3))


def shown_um(length_mm: float) -> Text:
    return Unit.UM.show(from_float(length_mm, 6))


def _exact(length_mm: float) -> Decimal:
    return trimmed(from_float(length_mm, 6))
