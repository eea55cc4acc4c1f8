"""How many features a name such as `4X hole` or `Four holes` stands for."""

import re

from daq.standards.callouts import PLACES

_PIECES = r"(?i:pcs?\.?|off|шт\.?|slots|radii|chamfers|bores|grooves|радиус(?:а|ов)|канав(?:ки|ок))"
_BOTH = r"(?i)\b(?:both (?:ends|sides)|(?:обеих|двух) сторон|обоих (?:концов|торцов))\b"
_NUMBERED = r"(?i)(?<=[sяы] )1 ?[-–…] ?([2-9]|[1-9][0-9])$"
_NUMBERS = {
    word: number
    for number, words in enumerate(
        (
            "two два две двух",
            "three три трех трёх",
            "four четыре четырех четырёх",
            "five пять пяти",
            "six шесть шести",
            "seven семь семи",
            "eight восемь восьми",
        ),
        start=2,
    )
    for word in words.split()
}
_OF_OTHERS = r"(?i)\b(?:between|across|over|from|to|через|между|от|до)\b(?![^(]*\()"


def places_named(name: str) -> int:
    """The places that a name such as `4X hole` or `4 отв.` counts, or else 1. `2x45°` has none."""
    times = r"[xX×хХ](?![^\W\dØø]| ?[0-9])"
    count = rf"([1-9][0-9]?)[ -]?(?:{times}|(?:{PLACES}|{_PIECES})(?!\w))"
    last = r"(?:(?i:\b(?:qty|кол-во)\W*)|[ (][xх×] ?)([1-9][0-9]?)\)?$"
    # In "distance between 2 holes", the number counts something else.
    own = re.sub(_BOTH, "2 places", re.split(_OF_OTHERS, name)[0])
    own = re.sub(_NUMBERED, r"\1 places", own)
    own = re.sub(r"[^\W\d]+", lambda word: str(_NUMBERS.get(word[0].lower(), word[0])), own)
    found = re.search(rf"(?:^|[(, ]){count}|(?<![0-9]){last}", own)
    return int(found[1] or found[2]) if found else 1
