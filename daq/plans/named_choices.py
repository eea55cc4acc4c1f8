"""Several choices written in one value, such as a lab's schemes."""

import re
from collections.abc import Iterable


def named_among(text: str, choices: Iterable[str]) -> list[str]:
    """The names as they are written, unchecked. `all` stands for every choice."""
    names = re.findall(r"[^\s,;]+", text)
    return list(choices) if names == ["all"] else names
