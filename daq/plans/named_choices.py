"""Several choices written in one value, such as a lab's schemes."""

from collections.abc import Iterable

from daq.quantities.numbers import listed_names


def named_among(text: str, choices: Iterable[str]) -> list[str]:
    """The names as they are written, unchecked. `all` stands for every choice."""
    names = listed_names(text)
    return list(choices) if names == ["all"] else names
