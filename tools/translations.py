"""Brings the Russian catalogue up to date with the source, and compiles it.

Run `python tools/translations.py` after changing any sentence that a user sees, fill in the
translations that it lists as missing, and run it again.
"""

import sys
from functools import cache
from io import BytesIO
from pathlib import Path

from babel.messages import Catalog
from babel.messages.extract import extract_from_dir
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po, write_po

ROOT = Path(__file__).parents[1]
PO_FILE = ROOT / "daq/locale/ru/LC_MESSAGES/daq.po"
MO_FILE = PO_FILE.with_suffix(".mo")

_SOURCES = [("**.py", "python"), ("web/templates/*.html", "jinja2")]
_ERRORS = ("DaqError", "InputError", "GaugeError", "StorageError", "SideError", "DegreeError")
_KEYWORDS = {**dict.fromkeys(("_", "N_", "phrase", "in_sense", *_ERRORS)), "ngettext": (1, 2)}

Sentence = str | tuple[str, ...]


@cache
def sentences_by_file() -> tuple[tuple[str, Sentence], ...]:
    return tuple(
        (Path(package, file).as_posix(), sentence)
        for package in ("daq", "drivers", "tools/portable")
        for file, _line, sentence, _comments, _context in extract_from_dir(
            ROOT / package, _SOURCES, keywords=_KEYWORDS
        )
    )


def sentences_in_source() -> list[Sentence]:
    return [sentence for _file, sentence in sentences_by_file()]


def saved_catalogue() -> Catalog:
    with PO_FILE.open("rb") as file:
        return read_po(file)


def compiled(catalogue: Catalog) -> bytes:
    file = BytesIO()
    write_mo(file, catalogue)
    return file.getvalue()


def main() -> int:
    catalogue = saved_catalogue()
    wanted = list(dict.fromkeys(sentences_in_source()))
    for message in list(catalogue):
        if message.id and message.id not in wanted:
            catalogue.delete(message.id)
    for sentence in wanted:
        if sentence not in catalogue:
            catalogue.add(sentence)
    for message in catalogue:
        message.flags.clear()
    with PO_FILE.open("wb") as file:
        write_po(file, catalogue, width=100, no_location=True, sort_output=True)
    MO_FILE.write_bytes(compiled(saved_catalogue()))
    missing = [message.id for message in catalogue if not message.string]
    for sentence in missing:
        print("Not translated:", sentence)
    return bool(missing)


if __name__ == "__main__":
    sys.exit(main())
