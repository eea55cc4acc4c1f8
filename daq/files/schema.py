"""Checks a file's data against a schema, and says in plain words where it is wrong."""

import re
from copy import deepcopy
from typing import Any, TypeVar

import msgspec

from daq.errors import InputError
from daq.files.values import decode_value
from daq.language import Text, phrase

Place = tuple[str | int, ...]
T = TypeVar("T")


class Mistake(InputError):
    """An error at a place in a file, before anyone has said which file and line that is."""

    def __init__(self, place: Place, text: Text) -> None:
        super().__init__(text)
        self.place = place


def convert(data: object, schema: type[T], place: Place = ()) -> T:
    """`data`, found at `place`, as an instance of `schema`. Raises Mistake."""
    original = data
    while True:
        try:
            return msgspec.convert(data, schema, strict=False, dec_hook=decode_value)
        except msgspec.ValidationError as error:
            problem, _, path = str(error).rpartition(" - at `$")
            problem, path = (problem, path) if problem else (path, "")
            found = re.findall(r"\.(\w+)|\[([0-9]+)\]", path)
            steps = tuple(key or int(index) for key, index in found)
            data = deepcopy(data) if data is original else data
            try:
                if "[...]" not in path and _settled(data, steps, problem):
                    continue
            except InputError as refusal:
                raise Mistake((*place, *steps), refusal.text) from None
            if isinstance(error.__cause__, InputError):
                raise Mistake((*place, *steps), error.__cause__.text) from None
            raise _in_plain_words(problem, (*place, *steps)) from None


def _settled(data: Any, steps: Place, problem: str) -> bool:
    """Mends what only the schema can tell: a known key that is null, and a date in any layout."""
    for step in steps[:-1]:
        data = data[step]
    if not steps or not isinstance(data, dict) or steps[-1] not in data:
        return False
    key = steps[-1]
    if data[key] is None:
        del data[key]
        return True
    if problem.startswith("Invalid RFC3339") and isinstance(data[key], str):
        from daq.quantities.dates import parse_date

        data[key] = parse_date(data[key])
        return True
    return False


def _in_plain_words(problem: str, place: Place) -> Mistake:
    if found := re.match(r"Object contains unknown field `(.*)`", problem, re.DOTALL):
        return Mistake((*place, found[1]), phrase("There is no such key. Check its spelling."))
    if found := re.match(r"Object missing required field `(.*)`", problem):
        return Mistake((*place, found[1]), phrase("This key is required."))
    if found := re.match(r"Invalid (?:enum )?value (.*)", problem):
        return Mistake(place, phrase("{value} is not one of the allowed values.", value=found[1]))
    expectations = {
        "Expected `object": phrase("Keys with values are expected here."),
        "Expected `array` of length 2": phrase("Two values are expected here: [least, greatest]."),
        "Expected `array": phrase("A list is expected here."),
        "Expected `bool": phrase("Write true or false."),
        "Expected `int": phrase("A whole number in the allowed range is expected here."),
        "Expected `float": phrase("A number in the allowed range is expected here."),
        "Expected `str` matching": phrase(
            "A name may contain only letters, digits and the characters - _ and ."
        ),
        "Expected `str": phrase("A single value is expected here."),
        "Expected `date": phrase("A single value is expected here."),
    }
    known = (text for start, text in expectations.items() if problem.startswith(start))
    return Mistake(place, next(known, Text(problem)))
