"""Slips that YAML takes for its own syntax, so that part of what was written would be lost."""

import re
from itertools import pairwise
from typing import Any

import yaml

from daq.files.text import shortened
from daq.language import Text, phrase

# Free text, in which #3 is more likely a number than a comment.
_TEXT_KEYS = (
    *("name", "title", "part", "label", "hint", "aim", "source", "en", "ru"),
    *("question", "right", "answer", "explanation"),
)
_COMMAND_KEYS = ("request", "zero", "pattern")
_NUMBER_SIGN = re.compile(r" +#(?:[^\W\d]{0,2}-?[0-9]| [0-9]+ *$)")
_THREAD_SIZE = re.compile(r" +# ?[0-9]{1,2} ?- ?[0-9]{2}(?: ?UN|[ -][123][AB]| *[,}\]]| *$)")
_KEY_WITH_NO_SPACE = re.compile(r"[\s-]*([a-z_]+):(?!//)([^\s].*)")
# A key that bears on verdicts, with one word for its value.
_LOST_KEY = re.compile(
    r" +(?:calibration_due|error_limit|permissible_error|tolerance|instrument|points|positions"
    r"|degree|rule|unit|reversed):? +\S+ *"
)
_LINE_BREAK = re.compile("[\n\x85\u2028\u2029]")


class WrittenLines:
    """A file's lines, to hold the parser's events against."""

    def __init__(self, text: str) -> None:
        self._lines = [*_LINE_BREAK.split(text), ""]

    def slip_in_value(self, key: object, event: Any) -> Text | None:
        if event.tag and not event.tag.startswith("tag:yaml.org"):
            return _needs_quotes("!")
        continued = self._lines[event.start_mark.line + 1 : event.end_mark.line + (not event.style)]
        if event.style not in ("'", '"') and (
            lost := next(filter(_LOST_KEY.fullmatch, continued), None)
        ):
            return phrase(
                "'{line}' has become part of this value. Put it in line with the other keys, with "
                "a colon after its name.",
                line=lost.strip(),
            )
        if event.style:
            # In `spec: >5` the sign opens a block of text, and the figure is its indent.
            is_lost = event.style in "|>" and not event.value
            return _needs_quotes(event.style) if is_lost else None
        first, last = event.start_mark.line, event.end_mark.line
        rest = self._lines[last][event.end_mark.column :]
        is_text = key in _TEXT_KEYS or key in _COMMAND_KEYS or not event.value
        if "#" in rest and (_THREAD_SIZE.match(rest) or (is_text and _NUMBER_SIGN.match(rest))):
            return _eaten_as_comment()
        swallowed = filter(None, map(missing_space, self._lines[first + 1 : last + 1]))
        return next(swallowed, None)

    def missing_space_at(self, line: int) -> Text | None:
        """In the value that begins on this line or the next."""
        return next(filter(None, map(missing_space, self._lines[line - 1 : line + 1])), None)

    def syntax_mistake(self, error: yaml.YAMLError) -> tuple[int, object]:
        """The line and the cause. The parser's own words name no cure."""
        mark, opened = (getattr(error, name, None) for name in ("problem_mark", "context_mark"))
        line = mark.line + 1 if mark else 1
        problem = getattr(error, "problem", None) or getattr(error, "reason", "")
        near = {max(1, line - 1), line, opened.line + 1 if opened else line}
        for number in sorted(near):
            if cause := _cause("".join(self._lines[number - 1 : number]), problem):
                return number, cause
        return line, problem


def missing_space(written: str) -> Text | None:
    found = _KEY_WITH_NO_SPACE.fullmatch(written)
    return found and phrase(
        "Put a space after the colon: {key}: {value}", key=found[1], value=shortened(found[2])
    )


def key_without_value(key: Any, previous: Any, *, in_braces: bool) -> Text:
    """`previous` is the value that stands before the key."""
    if cure := missing_space(key.value):
        return cure
    if in_braces and isinstance(previous, yaml.ScalarEvent) and _parts_a_number(previous, key):
        return _decimal_comma(previous, key)
    if in_braces:
        return phrase(
            "This key has no value. Give one or remove the key. If it is part of the value "
            "before it, put that value in quotes: a comma ends it."
        )
    return phrase("This key has no value. Give one or remove the key.")


def comma_in_list(items: list[Any]) -> Text | None:
    """[0,25] is two numbers. In [0,5, 25] the spaces suggest a decimal comma."""
    pairs = [pair for pair in pairwise(items) if all(type(one) is yaml.ScalarEvent for one in pair)]
    if all(_touch(*pair) for pair in pairs):
        return None
    for left, right in pairs:
        if _parts_a_number(left, right) and "." not in left.value + right.value:
            return _decimal_comma(left, right)
    return None


def _touch(left: Any, right: Any) -> bool:
    end, start = left.end_mark, right.start_mark
    return bool((end.line, end.column + 1) == (start.line, start.column))


def _parts_a_number(left: Any, right: Any) -> bool:
    is_plain = not left.style and not right.style
    return (
        is_plain and _touch(left, right) and left.value[-1:].isdigit() and right.value[:1].isdigit()
    )


def _decimal_comma(left: Any, right: Any) -> Text:
    return phrase(
        "Inside brackets a comma separates values, so {left},{right} is read as {left} and "
        "{right}. For one value, write {left}.{right} or put it in quotes; for two, put a space "
        "after the comma.",
        left=left.value[-40:],
        right=shortened(right.value),
    )


def _needs_quotes(sign: str) -> Text:
    return phrase("Put a value that begins with {sign} in quotes.", sign=sign)


def _eaten_as_comment() -> Text:
    return phrase(
        "YAML treats everything after # as a comment. If it is part of the value, put the value "
        "in quotes; if not, begin the comment with a space and a word."
    )


def _cause(written: str, problem: str) -> Text | None:
    if re.match(r" *\t", written):
        return phrase("indent with spaces, not tabs")
    if re.search(r"^ *\u00a0|:\u00a0", written):
        return phrase("a no-break space is used instead of an ordinary one")
    if _KEY_WITH_NO_SPACE.fullmatch(written):
        return phrase("put a space after the colon")
    if re.search(r"[{\[][^#\"']* #[0-9]", written[:1000]):
        return phrase("put a value with # in quotes")
    if "\\" in written and re.search("escape|hexdecimal", problem):
        return phrase("put a value with \\ in single quotes")
    if re.search(r": +(?:[>|][ =]*[0-9.]|[@%`])", written):
        return phrase("put a value that begins with a symbol in quotes")
    if "mapping values" in problem and written.count(": ") > 1:
        return phrase("put a value with a colon in quotes")
    return None
