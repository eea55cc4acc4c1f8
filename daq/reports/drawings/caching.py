"""A class's protocols repeat the same parts and set-ups, so each is drawn only once."""

from collections.abc import Callable
from functools import lru_cache, wraps
from typing import Any, ParamSpec, TypeVar

from daq.language import current_language

P = ParamSpec("P")
T = TypeVar("T")


def drawn_once(draw: Callable[P, T]) -> Callable[P, T]:
    """Caches a drawing by its arguments and by the language of its labels."""

    @lru_cache(maxsize=64)
    def cached(_language: str, *given: Any, **named: Any) -> T:
        return draw(*given, **named)

    @wraps(draw)
    def in_this_language(*given: P.args, **named: P.kwargs) -> T:
        return cached(current_language(), *given, **named)  # type: ignore[arg-type]

    return in_this_language
