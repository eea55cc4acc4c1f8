"""Paper says what was found, and leaves out what the operator was told to do about it."""

import re

from daq.language import Text

_BEFORE_LAST_SENTENCE = re.compile(r"(?<=[.?]) (?=[A-ZА-Я])(?!.*[.?] [A-ZА-Я])")
# Stored notes cannot be reworded, so advice is known by how its English begins.
_ADVICE = re.compile(
    r"(?:Add|Check the zero and|For a deviation,|Give|If micrometres|If so,|Name|Put|Take"
    r"|The setting|To judge|To measure|Write|Where it matters,) "
)


def without_advice(note: Text) -> str:
    """The note, less its last sentence if that is advice."""
    last = _BEFORE_LAST_SENTENCE.split(note.en)[1:]
    is_advice = bool(last and _ADVICE.match(last[0]))
    return _BEFORE_LAST_SENTENCE.split(str(note))[0] if is_advice else str(note)
