"""From the texts of a form to an entry of the user's catalogue."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from msgspec import structs

from daq.bench.catalogue import INDIVIDUAL_KEYS, Catalogue, mistakes_in
from daq.bench.catalogue_editing import save_record
from daq.bench.instrument_types import TYPE_NAMES
from daq.bench.instruments import TYPICAL, BlockSet, Connection, Display, Instrument, Vernier
from daq.errors import InputError, ParameterError
from daq.language import Text, _, phrase
from daq.quantities.angles import looks_like_angle
from daq.quantities.units import Unit
from daq.runs.events import now
from daq.workflows.catalogue_forms.rows import BLOCK_SET_ROWS, INSTRUMENT_ROWS, VERNIER_ROWS, Row
from daq.workflows.catalogue_forms.values import with_marks

Equipment = Instrument | BlockSet


@dataclass
class Review:
    """The rows that apply, each with how it was understood; then the record, or its problems."""

    understood: dict[str, str] = field(default_factory=dict)
    problems: list[ParameterError] = field(default_factory=list)
    record: Equipment | None = None


class CatalogueForm:
    def __init__(
        self, catalogue: Catalogue, start: Equipment | type[Equipment], *, change: bool = False
    ) -> None:
        """Starts from a record, or from nothing. Only the user's own record can be changed."""
        self._catalogue = catalogue
        self._model = model = None if isinstance(start, type) else start
        self._is_own = model is not None and catalogue.is_own(model)
        self.changes = change and self._is_own
        self.is_instrument = start is Instrument or isinstance(start, Instrument)
        self.rows = list(INSTRUMENT_ROWS if self.is_instrument else BLOCK_SET_ROWS)
        if isinstance(model, Instrument) and model.type not in TYPE_NAMES:
            types = {model.type: Text(model.type), **TYPE_NAMES}
            self.rows = [replace(r, choices=types) if r.key == "type" else r for r in self.rows]
        self._given = self._values_of(model) if model else {}
        unit = model.unit if isinstance(model, Instrument) else Unit.MM
        # What the fields hold at first.
        self.texts = {
            row.key: str(row.value.write(value, unit))
            if (value := self._given.get(row.key))
            else next(iter(row.choices), "")
            for row in self.rows
        }

    def review(self, texts: Mapping[str, str]) -> Review:
        review, unit = Review(), _unit_of(texts)
        values: dict[str, Any] = {"source": Text(TYPICAL)}
        for row in self.rows:
            if not _applies(row, texts):
                continue
            review.understood[row.key] = ""
            if text := texts[row.key].strip():
                try:
                    values[row.key] = self._read(row, text, unit)
                    review.understood[row.key] = str(row.value.say(values[row.key], unit))
                except InputError as error:
                    review.problems.append(ParameterError(row.key, error.text))
            elif row.required:
                review.problems.append(ParameterError(row.key, phrase("Fill this in.")))
        if values["source"].en == TYPICAL and self._is_from_certificate(values):
            values["source"] = phrase("certificate {number}", number=values["certificate"])
            review.understood["source"] = str(values["source"])
        if values["source"].en == TYPICAL:
            review.understood["source"] = _("typical, not confirmed")
        if not review.problems:
            record = self._record(values)
            review.problems = self._problems_of(record)
            review.record = None if review.problems else record
            for key, remark in _remarks_on(record).items():
                review.understood[key] = f"{review.understood[key]}\n{remark}".strip()
        return review

    def save(self, path: Path, texts: Mapping[str, str]) -> Equipment:
        """Saves the entry to the catalogue, or raises the form's first problem."""
        review = self.review(texts)
        if review.record is None:
            raise review.problems[0]
        return save_record(path, review.record, as_new=not self.changes)

    def _values_of(self, model: Equipment) -> dict[str, Any]:
        values = structs.asdict(model)
        if vernier := values.get("vernier"):
            values |= {"vernier_count": vernier.count, "vernier_length": vernier.length}
        return values if self.changes else values | dict.fromkeys(INDIVIDUAL_KEYS)

    def _read(self, row: Row, text: str, unit: Unit) -> object:
        given = self._given.get(row.key)
        # A wording that has not been touched keeps its other language.
        if isinstance(given, Text) and text == self.texts[row.key].strip():
            return given
        return row.value.read(text, unit)

    def _record(self, values: dict[str, Any]) -> Equipment:
        values["id"] = self._given["id"] if self.changes else ""
        if not self.is_instrument:
            return BlockSet(**values)
        if count := values.pop("vernier_count", None):
            step, length = values["resolution"], values.pop("vernier_length")
            values["vernier"] = Vernier(
                division=type(step)(step * count), count=count, length=length
            )
        # The simulator needs the driver. The port is the model's own.
        if (link := self._given.get("connection")) and values["display"] is Display.DIGITAL:
            values["connection"] = _without_port(link)
        return Instrument(**values)

    def _problems_of(self, record: Equipment) -> list[ParameterError]:
        found = [(str(place[0]), error.text) for place, error in mistakes_in(record)]
        if record.calibration_date and record.calibration_date > now().date():
            found.append(("calibration_date", phrase("This day has not come yet.")))
        if any(band.error_limit < record.error_limit for band in record.error_bands):
            reason = phrase(
                "One of these limits is less than the main error limit. Raise it or remove it."
            )
            found.append(("error_bands", reason))
        if self._borrows_source(record):
            reason = phrase("It gives another limit. Name your own source, or leave this empty.")
            found.append(("source", reason))
        if any(record.is_same_as(one) for one in self._catalogue.records if one.id != record.id):
            found.append(("serial", phrase("The list already has one with this number.")))
        return [
            ParameterError("vernier_length" if key == "vernier" else key, reason)
            for key, reason in found
        ]

    def _is_from_certificate(self, values: Mapping[str, Any]) -> bool:
        """Whether a limit was entered along with a certificate. One left as it was is not."""
        is_new = self._model is None or values.get("error_limit") != self._model.error_limit
        return is_new and bool(values.get("certificate"))

    def _borrows_source(self, record: Equipment) -> bool:
        """Whether a shipped entry's source would vouch for a limit that it does not give."""
        model = self._model
        if model is None or self._is_own or record.unconfirmed or record.source != model.source:
            return False
        return (record.error_limit, record.error_bands) != (model.error_limit, model.error_bands)


def _unit_of(texts: Mapping[str, str]) -> Unit:
    """Finds the instrument's unit from its type or, for a user's own type, its resolution."""
    kind = texts.get("type")
    if kind is None or kind in TYPE_NAMES:
        return Unit.ARCSEC if kind == "protractor" else Unit.MM
    return Unit.ARCSEC if looks_like_angle(with_marks(texts["resolution"][:40])) else Unit.MM


def _applies(row: Row, texts: Mapping[str, str]) -> bool:
    if row in VERNIER_ROWS:
        return texts["display"] == Display.VERNIER
    if not row.types or texts[row.key].strip():
        return True
    return texts["type"] in row.types or texts["type"] not in TYPE_NAMES


def _without_port(link: Connection) -> Connection:
    return structs.replace(link, port=None, usb_serial=None, usb_location=None, usb_twin=False)


def _remarks_on(record: Equipment) -> dict[str, str]:
    """What follows from several rows together, by the row that it is said beside."""
    remarks = {}
    if record.calibration_doubts(now().date()):
        remarks["calibration_due"] = _("has run out")
    if isinstance(record, Instrument):
        show = record.unit.show
        if record.vernier:
            division = show(record.vernier.division)
            remarks["vernier_count"] = _("main scale in {division}", division=division)
        if (least := record.resolution / 2) > record.error_limit:
            remarks["error_limit"] = _(
                "counts as ±{limit}, half the resolution", limit=record.unit.show_small(least)
            )
    return remarks
