"""When two spellings are one person or one group, whatever the keyboard they were typed on."""

import re
import unicodedata
from functools import lru_cache

from daq.archive.spelling import folded
from daq.standards.sizes import LOOK_ALIKES

# A group's separators count only between digits, since 1-11 is not 11-1.
_IDLE_SPACE = re.compile(r"(?<![0-9]) | (?![0-9])")


@lru_cache(maxsize=4096)
def name_key(name: str) -> str:
    """Normalises a name: letter case, spacing, punctuation, ё and look-alike letters."""
    visible = (one for one in name if unicodedata.category(one) != "Cf")
    plain = unicodedata.normalize("NFKC", "".join(visible)).casefold()
    letters = plain.replace("ё", "е").replace("ë", "e").translate(LOOK_ALIKES)
    return " ".join(re.findall(r"[^\W_]+", letters))


def group_key(group: str) -> str:
    """Normalises a group's name, so that МС-21, MC 21 and мс21 are equal."""
    return _IDLE_SPACE.sub("", name_key(group))


def groups_agree(one: str, other: str) -> bool:
    """Whether two names mean the same group. An empty name matches any group."""
    return not (one and other) or group_key(one) == group_key(other)


def may_be_same_person(one: str, other: str) -> bool:
    """Whether either name may be short for the other, in either alphabet."""
    return any(
        may_be_short_for(first, second) or may_be_short_for(second, first)
        for first, second in ((one, other), (folded(one), folded(other)))
    )


def may_be_short_for(typed: str, name: str) -> bool:
    """Whether each typed word is a word of the name, in any order, or the initial of one."""
    words, initials = name_key(name).split(), []
    for word in name_key(typed).split():
        if word in words:
            words.remove(word)
        elif len(word) == 1 and word.isalpha():
            initials.append(word)
        else:
            return False
    rest = iter(word[0] for word in words)
    return len(initials) < len(name_key(typed).split()) and all(one in rest for one in initials)
