"""PostgreSQL's usual errors in the user's language, each with its cure."""

import re
import sys
from typing import TYPE_CHECKING

from daq.language import N_, Text, phrase

if TYPE_CHECKING:
    from psycopg import Error

_LONGEST_CAUSE = 300
_BUSY = N_("The server is busy or is restarting. Wait a minute, and run it again.")
_LOST = N_("The connection was lost. Check the network, and run it again.")
_NO_RIGHTS = N_("This login has no rights on the server. Ask the teacher for your own.")
# By SQLSTATE, or by its first two characters.
_BY_STATE = {
    "08": _LOST,
    "25006": N_("This database is read-only. Ask its administrator for one that can be written."),
    "3F000": N_(
        "This login has no schema that it may use. The server's administrator must give it one, "
        "with the rights USAGE and CREATE."
    ),
    "40": _BUSY,
    "42501": _NO_RIGHTS,
    "53": _BUSY,
    "53100": N_("The server's disk is full. Tell its administrator."),
    "55P03": _BUSY,
    "57": _BUSY,
}
# A refusal to connect comes with no SQLSTATE, and a server may word it in Russian.
_BY_WORDS = {
    "password authentication failed|проверку подлинности \\(по паролю": N_(
        "The user's name or the password is wrong. Check both; the teacher can give a new password."
    ),
    '(database|база данных) ".*" (does not exist|не существует)': N_(
        "The server has no database of this name. Check the name."
    ),
    '(role|роль) ".*" (does not exist|не существует)': _NO_RIGHTS,
    "not permitted to log in|вход запрещён|denied for database|доступ к базе": _NO_RIGHTS,
    "pg_hba\\.conf": N_(
        "The server does not admit this computer or this user. Its administrator must allow them "
        "in pg_hba.conf."
    ),
    "too many|connection slots|database system is|слишком много|слоты|система баз данных": _BUSY,
    "resolve host|translate host": N_(
        "No server of this name is known. Check the name and the network."
    ),
    "timeout expired|refused|unreachable|No route|/100(51|60|61|65)\\)": N_(
        "The server does not answer. Check its name, its port and the network, and that it is on."
    ),
    "closed the connection|connection is (lost|closed)|consuming input failed": _LOST,
}


def explained(error: "Error", passwords: list[str]) -> Text:
    """Explains a PostgreSQL error in plain words, with the `passwords` removed."""
    state, words = error.sqlstate or "", _words(error)
    if state == "22P05":
        return wrong_encoding()
    if error.pgconn and error.pgconn.needs_password:
        return _no_password()
    by_words = (known for pattern, known in _BY_WORDS.items() if re.search(pattern, words))
    if known := _BY_STATE.get(state, _BY_STATE.get(state[:2])) if state else next(by_words, None):
        return phrase(known)
    for password in passwords:
        words = words.replace(password, "…")
    return phrase("Show the server's administrator this: {cause}", cause=words[:_LONGEST_CAUSE])


def wrong_encoding() -> Text:
    return phrase(
        "This database is not in UTF-8, so it cannot store characters such as ≤. The server's "
        "administrator must make another: {statement}",
        statement="CREATE DATABASE gauge_daq ENCODING 'UTF8' LOCALE 'C' TEMPLATE template0;",
    )


def _no_password() -> Text:
    on_windows = sys.platform == "win32"
    return phrase(
        "The server asks for a password. Type it in the form, or set PGPASSWORD, or put the "
        "line host:port:database:user:password into {file}.",
        file="%APPDATA%\\postgresql\\pgpass.conf" if on_windows else "~/.pgpass (chmod 600)",
    )


def _words(error: "Error") -> str:
    """Returns the error's message on one line.

    Until a login is accepted, a server on a Russian Windows writes in its own code page.
    """
    words = str(error)
    if "\ufffd" in words and error.pgconn:
        words = error.pgconn.error_message.decode("cp1251", errors="replace")
    return " ".join(words.split())
