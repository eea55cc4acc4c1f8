"""What one request leaves for a later one."""

import secrets
import threading
from typing import Generic, TypeVar

T = TypeVar("T")


class Shelf(Generic[T]):
    """Keeps the latest few things from one request for another. Each is known by a token."""

    def __init__(self, most: int) -> None:
        self._most, self._lock = most, threading.Lock()
        self._things: dict[str, T] = {}

    def put(self, thing: T) -> str:
        with self._lock:
            self._things[token := secrets.token_hex(4)] = thing
            if len(self._things) > self._most:
                del self._things[next(iter(self._things))]
        return token

    def get(self, token: str) -> T | None:
        return self._things.get(token)
