"""Paper says what was found, and leaves out what the operator was told to do about it."""

import re

from daq.language import Text, _

_BEFORE_LAST_SENTENCE = re.compile(r"(?<=[.?]) (?=[A-ZА-Я])(?!.*[.?] [A-ZА-Я])")
_BETWEEN_SENTENCES = re.compile(r"(?<=\?) |(?<=\.) (?=[A-ZА-Я])")
# A stored note is plain text with its figures filled in, so advice is known by how it begins.
# A test fails if a note is reworded so that one of these no longer begins any advice.
ADVICE_OPENINGS = (
    *("Add ", "Give ", "Name ", "Put ", "Take ", "Write ", "To judge ", "To measure "),
    *("For a deviation, ", "If micrometres ", "If so, ", "The setting ", "Where it matters, "),
    "Check the zero and ",
)


def afterword(english: str) -> str:
    """The last of several sentences. A lone sentence has none."""
    return "".join(_BEFORE_LAST_SENTENCE.split(english)[1:])


def without_advice(note: Text) -> str:
    """The note, less its last sentence if that is advice."""
    is_advice = afterword(note.en).startswith(ADVICE_OPENINGS)
    return _BEFORE_LAST_SENTENCE.split(str(note))[0] if is_advice else str(note)


def as_statement(reason: Text) -> str:
    """A reason for a reader who cannot answer the questions that the operator was asked."""
    sentences = _BETWEEN_SENTENCES.split(said := without_advice(reason))
    found = [one for one in sentences if not one.endswith("?")]
    if found in ([], sentences):
        return said
    return " ".join([*found, _("This puts the result in doubt.")])
