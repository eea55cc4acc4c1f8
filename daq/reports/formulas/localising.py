"""A formula's text as the current language writes it."""

import re

from daq.language import current_language, local

_RUSSIAN = {
    "tan": "tg",
    "atan": "arctg",
    "asin": "arcsin",
    "opt": "опт",
    "new": "нов",
    "gr": "гр",
    # The comma is the decimal sign.
    ", ": "; ",
}
_ENGLISH = {"atan": "arctan", "asin": "arcsin"}
_WORD = re.compile(r"\b(?:a?tan|asin)\b|(?:opt|new|gr)\b|, ")


def local_formula(text: str) -> str:
    words = _RUSSIAN if current_language() == "ru" else _ENGLISH
    return local(_WORD.sub(lambda found: words.get(found[0], found[0]), text))
