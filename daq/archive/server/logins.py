"""The logins of students, benches and teachers on a guarded server."""

import re
import secrets
from dataclasses import dataclass, replace
from enum import StrEnum
from itertools import count

from daq.archive.names import group_key, name_key
from daq.archive.server.connection import Server
from daq.archive.spelling import folded
from daq.errors import InputError

# No two of these can be taken for each other on paper. Twelve of them give 59 bits.
_PASSWORD_SIGNS = "abcdefghjkmnpqrstuvwxyz23456789"
_PASSWORD_LENGTH = 12
_LONGEST_PIECE = 16
_LONGEST_NAME = 200
# Whether it, or a role that it may become, reads past row-level security.
_IS_MIGHTY = """SELECT 1 FROM pg_roles WHERE pg_has_role(%s, oid, 'MEMBER') AND (
    rolsuper OR rolbypassrls OR rolcreaterole OR rolreplication
    OR rolname ~ '^pg_(read|write|execute)_(all_data|server)'
    OR rolname = (SELECT teachers FROM gauge_daq_groups)
    OR oid = (SELECT relowner FROM pg_class WHERE oid = 'gauge_daq_protocols'::regclass))"""


class Kind(StrEnum):
    STUDENT = "student"
    BENCH = "bench"
    TEACHER = "teacher"


@dataclass(frozen=True, slots=True)
class Login:
    kind: Kind
    holder: str
    group: str = ""
    # Empty until the server has it.
    role: str = ""
    # Known only to the call that set it.
    password: str | None = None

    @property
    def key(self) -> tuple[Kind, str, str]:
        return self.kind, name_key(self.holder), group_key(self.group)

    def is_met_by(self, made: "Login") -> bool:
        """Whether `made` is the login that this one asks for, by its holder or by its role."""
        return self.key == made.key or (self.kind, self.holder) == (made.kind, made.role)


def logins_on(server: Server) -> list[Login]:
    """Lists every login ever issued. Only a teacher sees the logins of others."""
    found = server.execute(
        "SELECT kind, holder, holder_group, role FROM gauge_daq_logins ORDER BY 1, 3, 2"
    )
    return [Login(Kind(kind), *rest) for kind, *rest in found]


def add(server: Server, wanted: Login) -> Login:
    """Makes the role. A bench or a teacher named after an existing role takes that one as it is."""
    from psycopg.sql import SQL, Identifier

    words = wanted.holder + wanted.group
    if not (name_key(wanted.holder) and words.isprintable() and len(words) <= _LONGEST_NAME):
        raise InputError("'{name}' cannot be used as a login name.", name=wanted.holder)
    if wanted.kind is not Kind.STUDENT and is_role(server, wanted.holder):
        login = replace(wanted, role=wanted.holder)
        _check_adoption(server, login)
    else:
        login = replace(wanted, role=_free_role(server, wanted))
        server.execute(SQL("CREATE ROLE {} LOGIN").format(Identifier(login.role)))
        login = with_new_password(server, login)
    [(senders, teachers, database, schema)] = server.execute(
        "SELECT senders, teachers, current_database(), current_schema() FROM gauge_daq_groups"
    )
    role, group = Identifier(login.role), teachers if login.kind is Kind.TEACHER else senders
    server.execute(SQL("GRANT {} TO {}").format(Identifier(group), role))
    if login.password:
        search = SQL("ALTER ROLE {} IN DATABASE {} SET search_path = {}")
        server.execute(search.format(role, Identifier(database), Identifier(schema)))
    server.execute(
        "INSERT INTO gauge_daq_logins VALUES (%s, %s, %s, %s)",
        [login.role, login.kind.value, login.holder, login.group],
    )
    return login


def with_new_password(server: Server, login: Login) -> Login:
    """Gives the login a new random password.

    Only its hash is sent, since a server may write statements to its log.
    """
    from psycopg.sql import SQL, Identifier, Literal

    password = "".join(secrets.choice(_PASSWORD_SIGNS) for _sign in range(_PASSWORD_LENGTH))
    hashed = server.pgconn.encrypt_password(
        password.encode(), login.role.encode(), b"scram-sha-256"
    )
    statement = SQL("ALTER ROLE {} PASSWORD {}")
    server.execute(statement.format(Identifier(login.role), Literal(hashed.decode())))
    return replace(login, password=password)


def _check_adoption(server: Server, login: Login) -> None:
    if _was_given(server, login.role):
        raise InputError("The login {role} has been given to someone else.", role=login.role)
    if login.kind is Kind.BENCH and server.execute(_IS_MIGHTY, [login.role]).rowcount:
        raise InputError(
            "The role {role} could read everyone's work, so it cannot be used for a shared "
            "workstation. Choose another name.",
            role=login.role,
        )


def _free_role(server: Server, login: Login) -> str:
    """The first word and the initials in Latin letters, with a number if that is taken."""
    first, *rest = re.findall("[a-z0-9]+", folded(login.holder)) or [""]
    initials = "".join(word if word.isdigit() else word[0] for word in rest)
    stem = f"{first[:_LONGEST_PIECE]}_{initials[:_LONGEST_PIECE]}".strip("_")
    if not re.fullmatch("(?!pg_|public$|none$)[a-z].*", stem):
        stem = f"{login.kind}_{stem}".rstrip("_")
    roles = (f"{stem}_{number}" if number > 1 else stem for number in count(1))
    return next(one for one in roles if not (is_role(server, one) or _was_given(server, one)))


def is_role(server: Server, role: str) -> bool:
    return bool(server.execute("SELECT 1 FROM pg_roles WHERE rolname = %s", [role]).rowcount)


def _was_given(server: Server, role: str) -> bool:
    """Whether the role was ever issued. A dropped role counts, since its rows keep its name."""
    return bool(server.execute("SELECT 1 FROM gauge_daq_logins WHERE role = %s", [role]).rowcount)
