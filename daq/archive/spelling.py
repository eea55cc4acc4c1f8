"""One spelling for searching, whatever the alphabet and the letter case."""

from daq.quantities.dates import date_readings
from daq.standards.sizes import LOOK_ALIKES

_CYRILLIC = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя"
_LATIN = "a b v g d e e zh z i i k l m n o p r s t u f h ts ch sh shch  i  e iu ia"
_FOLDING = str.maketrans(
    dict(zip(_CYRILLIC, _LATIN.split(" "), strict=True))
    # People write Юрий as Yuriy, Jurij or Iurii.
    | {"y": "i", "j": "i", ",": ".", "−": "-", "–": "-", "\0": " "}
)


def folded(text: str) -> str:
    return " ".join(text.casefold().translate(_FOLDING).split())


def spellings(typed: str) -> list[str]:
    """Lists the spellings to search for, so that Ivanova finds Иванова, and 30Н7 finds 30H7."""
    plain = folded(typed)
    guesses = (
        folded(typed.translate(LOOK_ALIKES)),
        plain.replace("kh", "h").replace("x", "ks"),
        plain.replace("io", "e").replace("ie", "e"),
    )
    days = (folded(day.isoformat()) for day in date_readings(typed))
    return list(dict.fromkeys((plain, *guesses, *days)))
