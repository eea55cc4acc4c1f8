"""Tells apart the characteristics that have the same title, such as a part's two threads."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Protocol

from daq.language import Text, phrase


class Drawn(Protocol):
    """Something that a drawing asks for."""

    @property
    def balloon(self) -> str | None: ...

    @property
    def requirement(self) -> Text | None: ...


def told_apart(titled: Sequence[tuple[Text | str, Drawn]]) -> list[Text]:
    """Gives each title. One that is shared gains its balloon, its callout or else its number."""
    titles = [title if isinstance(title, Text) else Text(title) for title, _drawn in titled]
    places = defaultdict(list)
    for place, title in enumerate(titles):
        places[str(title)].append(place)
    for shared in (some for some in places.values() if len(some) > 1):
        for place, mark in zip(shared, _marks([titled[at][1] for at in shared]), strict=True):
            titles[place] = Text("{title} ({mark})").fill(title=titles[place], mark=mark)
    return titles


def _marks(sharing: Sequence[Drawn]) -> Sequence[object]:
    callouts = [one.requirement for one in sharing]
    balloons = [
        phrase("No. {part}", part=one.balloon) if one.balloon else one.requirement
        for one in sharing
    ]
    for marks in (balloons, callouts):
        if all(marks) and len(set(marks)) == len(marks):
            return marks
    return range(1, len(sharing) + 1)
