"""Guarding a server and making its logins, whole or not at all."""

from collections.abc import Iterable
from dataclasses import dataclass

from daq.archive.server import logins, tables
from daq.archive.server.connection import connected
from daq.archive.server.logins import Kind, Login
from daq.errors import InputError
from daq.language import Text, phrase

_MAY_MAKE_ROLES = """SELECT 1 FROM pg_roles
    WHERE rolname = session_user AND (rolsuper OR rolcreaterole)"""
_OWNERS = """SELECT rolname FROM pg_roles
    WHERE rolcanlogin AND NOT rolsuper AND rolname != session_user AND oid IN (
        SELECT datdba FROM pg_database WHERE datname = current_database()
        UNION SELECT nspowner FROM pg_namespace WHERE nspname = current_schema())"""


@dataclass(frozen=True, slots=True)
class SetUp:
    # All of the server's. Those just made or renewed have their passwords.
    logins: list[Login]
    # Whether it was open until now.
    was_open: bool
    # The roles that used the open server, and have no rights now.
    shut_out: list[str]
    # The other roles that own the database or the schema, and so could drop the tables.
    owners: list[str]
    # What each person needs beside their login: the host with its port, and the database.
    host: str
    database: str


def set_up(url: str, wanted: Iterable[Login] = (), renew: Iterable[str] = ()) -> SetUp:
    """Makes the logins that are missing, and new passwords for the roles in `renew`.

    Whoever runs it is a teacher, and the first to do so owns the tables.
    """
    with connected(url, _stopped) as server, server.transaction():
        if not server.execute(_MAY_MAKE_ROLES).rowcount:
            raise InputError(
                "This login may not create roles. Use the login of the server's administrator."
            )
        was_open = not tables.make_ready(server)
        shut_out = tables.guard(server) if was_open else []
        [(own,)] = server.execute("SELECT session_user")
        known = {
            one.key: one for one in logins.logins_on(server) if logins.is_role(server, one.role)
        }
        for name in renew:
            renewed = logins.with_new_password(server, _renewable(name, known.values(), own))
            known[renewed.key] = renewed
        for one in (Login(Kind.TEACHER, own), *wanted):
            if not any(one.is_met_by(other) for other in known.values()):
                known[one.key] = logins.add(server, one)
        roles = {one.role for one in known.values()}
        owners = [role for (role,) in server.execute(_OWNERS)]
        where = f"{server.info.host}:{server.info.port}", server.info.dbname
    shut_out = [one for one in shut_out if one not in roles]
    return SetUp([*known.values()], was_open, shut_out, owners, *where)


def _renewable(name: str, known: Iterable[Login], own: str) -> Login:
    """Finds the login whose password is to be renewed. It cannot be the caller's own."""
    found = [one for one in known if one.role == name != own]
    if not found:
        raise InputError("The server has no login '{name}' to renew.", name=name)
    return found[0]


def _stopped(reason: Text) -> Text:
    return phrase("The server was not changed. {reason}", reason=reason)
