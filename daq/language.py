"""English and Russian.

`_` gives a sentence in the current language, for showing at once. `phrase` gives it in both, for
errors and for whatever a protocol keeps: pure code then needs no language, and a saved protocol
reads the same whatever becomes of the translations.

Numbers, dates and `Figures` among a sentence's fields are shown in the language's notation. Any
other field may be a user's text, and is left as it is. `local` serves figures that stand alone.

The current language belongs to a context, which `speaking` opens. Outside any, it is English.
"""

import gettext
import locale
import os
import re
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache, lru_cache, partial
from pathlib import Path
from typing import Literal

from daq.notation import Figures, has_notation, in_notation, russian_separator

LANGUAGES = ("en", "ru")
LOCALE_FOLDER = Path(__file__).with_name("locale")
_FIELD = re.compile(r"\{(\w+)\}")
_WINDOWS_RUSSIAN = 0x19
_Form = Literal["en", "ru", "ru_shown"]


class _Speech:
    """Shared by all the tasks and threads of one user, so that a switch reaches them all."""

    def __init__(self, language: str) -> None:
        self.language = language


_speech: ContextVar[_Speech] = ContextVar("speech")


# What a front end calls a choice, from its name and a suggested value. None if it has no such one.
Naming = Callable[[str, object], str | None]


class Text:
    """The same words in both languages. `str` shows them in the current one.

    `en` and `ru` are what is stored and compared, and both have decimal points and ISO dates.
    """

    __slots__ = ("_reword", "_ru", "_shown", "en")

    def __init__(
        self,
        en: str,
        ru: str | Callable[[], str] | None = None,
        *,
        shown: Callable[[], str] | None = None,
        reword: "Callable[[Naming], Text] | None" = None,
    ) -> None:
        self.en = str(en)
        self._ru = self.en if ru is None else ru
        self._shown = partial(in_notation, en, "ru") if isinstance(en, Figures) else shown
        self._reword = reword

    @property
    def ru(self) -> str:
        """Made on first use, so that a command run in English need not load the Russian."""
        if not isinstance(self._ru, str):
            self._ru = self._ru()
        return self._ru

    @property
    def ru_shown(self) -> str:
        """The Russian, with decimal commas and Russian dates."""
        return self._shown() if self._shown else self.ru

    def show_through(self, notation: Callable[[str], str]) -> None:
        """Says how to show the Russian of a text that was stored, and so has lost its fields."""
        self._shown = partial(notation, self.ru)

    def __str__(self) -> str:
        return self.ru_shown if current_language() == "ru" else self.en

    @property
    def as_stored(self) -> str:
        """In the current language, but with points and ISO dates: for a file that programs read."""
        return self.ru if current_language() == "ru" else self.en

    def __repr__(self) -> str:
        return f"Text({self.en!r}, {self.ru!r})"

    def __bool__(self) -> bool:
        return bool(self.en)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Text) and (self.en, self.ru) == (other.en, other.ru)

    def __hash__(self) -> int:
        return hash((self.en, self.ru))

    @property
    def field_names(self) -> set[str]:
        return {*_FIELD.findall(self.en), *_FIELD.findall(self.ru)}

    def fill(self, /, **fields: object) -> "Text":
        """Put values in place of `{name}`. A value is never itself read as a template."""
        return Text(
            _fill(self.en, fields, "en"),
            lambda: _fill(self.ru, fields, "ru"),
            shown=lambda: _fill(self.ru_shown, fields, "ru_shown"),
            reword=lambda naming: self.worded(naming).fill(
                **{name: _worded(value, naming) for name, value in fields.items()}
            ),
        )

    def replaced(self, old: str, new: str) -> "Text":
        """The same words, with `new` in place of `old` in each language."""
        return Text(
            self.en.replace(old, new),
            lambda: self.ru.replace(old, new),
            shown=lambda: self.ru_shown.replace(old, new),
            reword=lambda naming: self.worded(naming).replaced(old, new),
        )

    def worded(self, naming: Naming) -> "Text":
        """The same words, with each `Remedy` in them named as a front end names it."""
        return self._reword(naming) if self._reword else self


def phrase(template: str, /, **fields: object) -> Text:
    sentence = Text(template, lambda: _russian().gettext(template))
    return sentence.fill(**fields) if fields else sentence


def _(template: str, /, **fields: object) -> str:
    if current_language() == "ru":
        return _fill(_russian().gettext(template), fields, "ru_shown")
    return _fill(template, fields, "en")


def in_sense(entry: str) -> str:
    """Translates `sense|words`, for English words that Russian renders in several ways."""
    return _(entry) if current_language() == "ru" else entry.rpartition("|")[2]


def known_as(key: str, words: Text) -> Text:
    """An id in English, as files and scripts have it, and words in its place in Russian."""
    return Text(key, lambda: words.ru, shown=lambda: words.ru_shown)


def local(value: object) -> str:
    """A date, or figures that the program wrote, as the current language writes them."""
    return in_notation(value, current_language())


def N_(template: str) -> str:
    """Mark a sentence for the translators; it is translated later, where it is shown."""
    return template


def join(separator: str, parts: Iterable[object]) -> Text:
    listed = list(parts)

    def shown() -> str:
        written = [_say(part, "ru_shown") for part in listed]
        return russian_separator(separator, listed, written).join(written)

    return Text(
        separator.join(_say(part, "en") for part in listed),
        lambda: separator.join(_say(part, "ru") for part in listed),
        shown=shown,
        reword=lambda naming: join(separator, (_worded(one, naming) for one in listed)),
    )


def current_language() -> str:
    speech = _speech.get(None)
    return speech.language if speech else "en"


@contextmanager
def speaking(language: str) -> Iterator[None]:
    """Opens a context with a language of its own: one command, or one request to a server."""
    token = _speech.set(_Speech(language))
    try:
        yield
    finally:
        _speech.reset(token)


def set_language(language: str) -> None:
    """Switches the language of the open context, in all its tasks and threads."""
    _speech.get().language = language


def thread_initializer() -> Callable[[], object]:
    """Gives a function that puts a new thread in the caller's context. Threads inherit none."""
    return partial(_speech.set, _speech.get(_Speech("en")))


def system_language() -> str:
    for variable in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        if name := os.environ.get(variable):
            return "ru" if name.lower().startswith("ru") else "en"
    if sys.platform == "win32":
        import ctypes

        primary = ctypes.windll.kernel32.GetUserDefaultUILanguage() & 0x3FF
        return "ru" if primary == _WINDOWS_RUSSIAN else "en"
    return "ru" if (locale.getlocale()[0] or "").startswith("ru") else "en"


@cache
def _russian() -> gettext.NullTranslations:
    return gettext.translation("daq", LOCALE_FOLDER, ["ru"], fallback=True)


def _worded(value: object, naming: Naming) -> object:
    return value.worded(naming) if isinstance(value, Text) else value


def _say(value: object, form: _Form) -> str:
    if isinstance(value, Text):
        return str(getattr(value, form))
    if has_notation(value):
        return in_notation(value, "ru" if form == "ru_shown" else "en")
    return str(value)


def _fill(template: str, fields: Mapping[str, object], form: _Form) -> str:
    if not fields:
        return template
    pieces = list(_pieces(template))
    for at in range(1, len(pieces), 2):
        name = pieces[at]
        pieces[at] = _say(fields[name], form) if name in fields else f"{{{name}}}"
    return "".join(pieces)


@lru_cache(maxsize=512)
def _pieces(template: str) -> tuple[str, ...]:
    """Splits a template into its words and the names of its fields, in turn."""
    return tuple(_FIELD.split(template))
