"""Reaching the server without giving its password away."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any, TypeAlias
from urllib.parse import quote, unquote

from daq.archive.server.faults import explained
from daq.errors import InputError, StorageError
from daq.installation import PSYCOPG, how_to_install
from daq.language import Text

if TYPE_CHECKING:
    from psycopg import Connection

Server: TypeAlias = "Connection[Any]"

_WAIT_S = 10
# With a bare @ or / in a password, a piece of it would be taken for the host and quoted in errors.
_URL = re.compile(r"postgres(?:ql)?://(?:[^@/:]*(?::([^@/]*))?@)?[^@]*")


def address(host: str, database: str, user: str, password: str) -> str:
    who = quote(user, safe="") + (":" + quote(password, safe="") if password else "")
    return f"postgresql://{who}@{host}/{quote(database, safe='')}"


@contextmanager
def connected(url: str, stopped: Callable[[Text], Text]) -> Iterator[Server]:
    """Connects to the server. No error message quotes the address or the password.

    `stopped` turns the cause of a fault into the message to show.
    """
    try:
        import psycopg
        from psycopg.conninfo import conninfo_to_dict
    except ImportError:
        raise InputError("Sync needs psycopg. {cure}", cure=how_to_install(PSYCOPG)) from None
    try:
        found = _URL.fullmatch(url)
        given: dict[str, Any] = conninfo_to_dict(url) if found else {}
    except (psycopg.Error, UnicodeError):
        found = None
    if found is None:
        raise InputError(
            "Write the address as postgresql://user@host/database. Give the password in "
            "PGPASSWORD; inside an address, its special characters must be percent-encoded."
        )
    given = {"connect_timeout": _WAIT_S, "keepalives_idle": _WAIT_S} | given
    given["client_encoding"] = "UTF8"
    try:
        with psycopg.connect(autocommit=True, **given) as server:
            yield server
    except psycopg.Error as error:
        passwords = filter(None, (found[1], unquote(found[1] or ""), given.get("password")))
        raise StorageError(stopped(explained(error, list(passwords)))) from None
