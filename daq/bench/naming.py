"""What instruments and drivers are called. Russian leaves out their English ids."""

from functools import cache

from daq.bench.catalogue import Catalogue, load_catalogue
from daq.bench.instruments import Calibrated, Instrument
from daq.errors import InputError
from daq.language import Text, current_language, join, known_as
from drivers.registry import DRIVERS


def shown_id(record: Calibrated) -> str:
    """In Russian, only what tells the user's own record from others: its number, or else its id."""
    if current_language() != "ru":
        return record.id
    if record.serial:
        return f"№ {record.serial}"
    return "" if record.id in _shipped_ids() else record.id


def with_id(record: Calibrated) -> str:
    return f"{record.name} ({own})" if (own := shown_id(record)) else str(record.name)


def with_range(instrument: Instrument) -> Text:
    """Its id, or in Russian its name and range."""
    return known_as(instrument.id, join(" ", (instrument.title, instrument.range_text)))


def in_brief(instrument: Instrument) -> Text:
    """Its id where that is shown, and otherwise its name and range."""
    return Text(instrument.id) if shown_id(instrument) == instrument.id else with_range(instrument)


def id_meant(words: str, catalogue: Catalogue) -> str:
    """The id of the one instrument that the words name. Any others are taken to be an id."""
    if not words or words in catalogue.instruments:
        return words
    wanted = _folded(words)
    labels = {
        one.id: _folded(f"{one.title} {one.range_text}") for one in catalogue.instruments.values()
    }
    # «Микрометр цифровой» begins one name, though all its words are in another too.
    ids = [one for one, label in labels.items() if f"{label} ".startswith(f"{wanted} ")] or [
        one for one, label in labels.items() if all(word in label for word in wanted.split())
    ]
    found = list(map(catalogue.instrument, ids))
    if len(found) > 1:
        raise InputError(
            "Several instruments have this name. Choose one: {names}.",
            names=join("; ", map(with_range, found)),
        )
    return found[0].id if found else words


def driver_name(name: str) -> Text:
    family = DRIVERS.get(name)
    return Text(name, family.title if family else name)


def _folded(words: str) -> str:
    return " ".join(words.casefold().replace("–", "-").split())


@cache
def _shipped_ids() -> frozenset[str]:
    shipped = load_catalogue()
    return frozenset([*shipped.instruments, *shipped.block_sets])
