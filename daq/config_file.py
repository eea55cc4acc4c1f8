"""Reads `config.toml`, and names the line and the cure of each mistake in it."""

import codecs
import re
import tomllib
from collections.abc import Collection
from pathlib import Path

from daq.errors import InputError, cause_of
from daq.language import Text, phrase

_LARGEST = 1_000_000
_UNDECODED = "\ufffd"
_LINE = re.compile(r"\s*([\w-]+)\s*([=:]?)\s*(.*)")


class ConfigFile:
    def __init__(self, path: Path) -> None:
        self._path = path
        try:
            with path.open("rb") as file:
                data = file.read(_LARGEST + 1)
        except OSError as error:
            cause = cause_of(error)
            raise InputError("Cannot read {path}: {cause}.", path=path, cause=cause) from None
        if len(data) > _LARGEST:
            raise InputError("{path} is larger than {size} MB.", path=path, size=_LARGEST // 10**6)
        self._lines = re.split(r"\r*\n|\r", data.decode(_encoding(data), errors="replace"))

    def values(
        self, known: Collection[str], paths: Collection[str], may_be_empty: Collection[str] = ()
    ) -> dict[str, str]:
        """Reads the settings. Those named in `paths` are relative to the file's own folder."""
        values = {}
        for name, value in self._table().items():
            if name not in known:
                reason = phrase(
                    "There is no setting '{name}'. The settings are: {known}.",
                    name=name,
                    known=", ".join(known),
                )
                raise self.mistake(name, reason)
            if isinstance(value, list | dict):
                raise self.mistake(name, phrase("A single value is expected here."))
            values[name] = str(value).lower() if isinstance(value, bool) else str(value)
            if not values[name] and name not in may_be_empty:
                raise self.mistake(
                    name, phrase("This key has no value. Give one or remove the key.")
                )
            # A wrong guess at the code page would name another archive.
            if _UNDECODED in values[name]:
                raise self.mistake(name, _not_utf8())
            if name in paths:
                values[name] = self._full_path(name, values[name])
        return values

    def mistake(self, name: str, reason: Text) -> InputError:
        key = re.compile(rf"[\s\[\"']*{re.escape(name)}(?![\w-])")
        lines = (number for number, line in enumerate(self._lines, start=1) if key.match(line))
        return self._at(next(lines, 1), reason)

    def _table(self) -> dict[str, object]:
        try:
            return tomllib.loads("\n".join([*self._lines, ""]), parse_float=str)
        except (ValueError, RecursionError) as error:
            found = re.search(r"at line ([0-9]+)", str(error))
            number = min(int(found[1]) if found else len(self._lines), len(self._lines))
            raise self._at(number, _cure(self._lines[number - 1], str(error))) from None

    def _full_path(self, name: str, written: str) -> str:
        # In double quotes, the \t and \n of C:\temp\new.db are a tab and a line break.
        if re.search("[\x00-\x1f]", written):
            raise self.mistake(name, _backslashes(name))
        try:
            return str(self._path.parent / Path(written).expanduser())
        except RuntimeError:
            raise self.mistake(name, phrase("Write ~/ for your home folder.")) from None

    def _at(self, line: int, reason: Text) -> InputError:
        return InputError(
            "{path}, line {line}: {reason}", path=self._path, line=line, reason=reason
        )


def _encoding(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if b"\0" in data[:2]:
        return "utf-16-le" if data[0] else "utf-16-be"
    return "utf-8-sig"


def _cure(line: str, problem: str) -> Text:
    if _UNDECODED in line.partition("#")[0]:
        return _not_utf8()
    if "\u00a0" in line.partition("#")[0]:
        return phrase("a no-break space is used instead of an ordinary one")
    if "overwrite" in problem:
        return phrase("This key is given twice.")
    found = _LINE.match(line)
    name, _sign, value = found.groups() if found else ("lang", "", "ru")
    if not value or value.startswith("#"):
        return phrase("This key has no value. Give one or remove the key.")
    if "\\" in value:
        return _backslashes(name)
    value = value.partition(" #")[0].strip().strip("\"'“”«»‘’")[:200]
    value = value.lower() if value in ("True", "False") else value
    example = f'{name} = "{value}"'
    return phrase(
        "Write a setting as its name, an equals sign and its value in plain quotes: {example}",
        example=example,
    )


def _backslashes(name: str) -> Text:
    example = f"{name} = 'C:\\folder\\name'"
    return phrase("Put a path with backslashes in single quotes: {example}", example=example)


def _not_utf8() -> Text:
    return phrase("The file's encoding is not known for certain. Save it as UTF-8.")
