"""The server's tables: open to all who share a login, or guarded by roles.

A guarded server still takes the statements of earlier releases, so both have one version.
"""

import secrets

from daq.archive.server.connection import Server
from daq.archive.server.faults import wrong_encoding
from daq.errors import InputError, StorageError, written_by_newer

VERSION = 1

_LOCK = int.from_bytes(b"GDAQ")
_FORMAT = f"""
    CREATE TABLE gauge_daq_format (version integer NOT NULL);
    INSERT INTO gauge_daq_format VALUES ({VERSION});"""
_OPEN = """
    CREATE TABLE gauge_daq_protocols (
        id text COLLATE "C" PRIMARY KEY, digest text NOT NULL, record text NOT NULL
    );
    CREATE TABLE gauge_daq_annotations (
        protocol text COLLATE "C" REFERENCES gauge_daq_protocols,
        id text,
        annotation text NOT NULL,
        PRIMARY KEY (protocol, id)
    )"""

# Each sender has its own copy of a protocol, so nobody can take an ID first or learn that it is
# taken. A remark or a mark belongs to the copy of its `owner`. No role may write a `sender`.
_GUARDED = """
    CREATE TABLE gauge_daq_groups (senders text NOT NULL, teachers text NOT NULL);
    INSERT INTO gauge_daq_groups VALUES ('{senders}', '{teachers}');
    CREATE TABLE gauge_daq_logins (
        role text PRIMARY KEY, kind text NOT NULL, holder text NOT NULL, holder_group text NOT NULL
    );
    CREATE TABLE gauge_daq_protocols (
        id text COLLATE "C",
        digest text NOT NULL,
        record text NOT NULL,
        sender text DEFAULT session_user,
        received timestamptz NOT NULL DEFAULT clock_timestamp(),
        PRIMARY KEY (id, sender)
    );"""
_SAID = """
    CREATE TABLE gauge_daq_{item}s (
        protocol text COLLATE "C",
        id text,
        {item} text NOT NULL,
        owner text DEFAULT session_user,
        relayed boolean NOT NULL DEFAULT false,
        sender text DEFAULT session_user,
        PRIMARY KEY (protocol, owner, id, sender),
        FOREIGN KEY (protocol, owner) REFERENCES gauge_daq_protocols
    );"""
_GUARDED_TABLES = ("format", "groups", "logins", "protocols", "annotations", "marks")
# The column that says whose a row is.
_WHOSE = {"logins": "role", "protocols": "sender", "annotations": "owner", "marks": "owner"}
_READING = """
    ALTER TABLE gauge_daq_{table} ENABLE ROW LEVEL SECURITY;
    GRANT SELECT ON gauge_daq_{table} TO {senders};
    CREATE POLICY read_own ON gauge_daq_{table} FOR SELECT TO {senders}
        USING ({whose} = session_user);
    CREATE POLICY read_all ON gauge_daq_{table} FOR SELECT TO {teachers} USING (true);"""
_ADDING = """
    GRANT SELECT ON gauge_daq_format TO {senders};
    GRANT INSERT (id, digest, record) ON gauge_daq_protocols TO {senders};
    GRANT INSERT (protocol, id, annotation, owner, relayed) ON gauge_daq_annotations TO {senders};
    GRANT INSERT (protocol, id, mark, owner, relayed) ON gauge_daq_marks TO {teachers};
    CREATE POLICY add_own ON gauge_daq_protocols FOR INSERT TO {senders}
        WITH CHECK (sender = session_user);
    CREATE POLICY add_own ON gauge_daq_annotations FOR INSERT TO {senders}
        WITH CHECK (sender = session_user AND owner = session_user);
    CREATE POLICY add_to_any ON gauge_daq_annotations FOR INSERT TO {teachers}
        WITH CHECK (sender = session_user);
    CREATE POLICY add_to_any ON gauge_daq_marks FOR INSERT TO {teachers}
        WITH CHECK (sender = session_user);"""

# The tables are made anew, so that no right, trigger or owner of the open ones is left.
_SET_ASIDE = """
    LOCK gauge_daq_protocols, gauge_daq_annotations;
    CREATE TEMPORARY TABLE old_protocols ON COMMIT DROP AS TABLE gauge_daq_protocols;
    CREATE TEMPORARY TABLE old_annotations ON COMMIT DROP AS TABLE gauge_daq_annotations;
    DROP TABLE gauge_daq_format, gauge_daq_annotations, gauge_daq_protocols"""
_BRING_BACK = """
    INSERT INTO gauge_daq_protocols SELECT id, digest, record, '' FROM old_protocols;
    INSERT INTO gauge_daq_annotations (protocol, id, annotation, owner, sender)
        SELECT protocol, id, annotation, '', '' FROM old_annotations"""
# From version 15, only a database's owner may create tables in its public schema.
_ROOM = """SELECT current_setting('server_encoding'),
    has_schema_privilege(current_schema(), 'CREATE'),
    quote_ident(current_schema()), quote_ident(session_user)"""
_GRANTEES = """SELECT DISTINCT coalesce(rolname, 'public')
    FROM pg_class CROSS JOIN aclexplode(coalesce(relacl, acldefault('r', relowner)))
    LEFT JOIN pg_roles ON pg_roles.oid = grantee
    WHERE pg_class.oid = %s::regclass AND rolname IS DISTINCT FROM session_user ORDER BY 1"""


def make_ready(server: Server) -> bool:
    """Makes open tables where there are none. Gives whether the server is guarded."""
    with server.transaction():
        server.execute("SELECT pg_advisory_xact_lock(%s)", [_LOCK])
        if not _exists(server, "format"):
            _require_room_for_tables(server)
            server.execute(_FORMAT + _OPEN)
        guarded = _exists(server, "logins")
        may_read = "SELECT 1 WHERE has_table_privilege('gauge_daq_format', 'SELECT')"
        if guarded and not server.execute(may_read).rowcount:
            raise InputError(
                "This login has no rights on the server. Ask the teacher for your own."
            )
        if server.execute("SELECT 1 FROM gauge_daq_format WHERE version > %s", [VERSION]).rowcount:
            raise StorageError(written_by_newer("PostgreSQL"))
        return guarded


def guard(server: Server) -> list[str]:
    """Turns open tables into guarded ones, within the caller's transaction.

    Their rows get an empty sender. Gives the roles that have lost their rights.
    """
    from psycopg.sql import SQL, Identifier

    _require_room_for_tables(server)
    shut_out = _grantees(server, "protocols")
    # Roles are shared by all of a server's databases.
    suffix = secrets.token_hex(4)
    groups = {name: f"gauge_daq_{name}_{suffix}" for name in ("senders", "teachers")}
    server.execute(
        "CREATE ROLE {senders}; CREATE ROLE {teachers} IN ROLE {senders}".format(**groups)
    )
    [(schema, database)] = server.execute(
        "SELECT nspname, current_database() FROM pg_namespace n JOIN pg_class c "
        "ON relnamespace = n.oid WHERE c.oid = 'gauge_daq_format'::regclass"
    )
    server.execute(SQL("SET LOCAL search_path = {}").format(Identifier(schema)))
    server.execute(_SET_ASIDE)
    server.execute(_FORMAT + _GUARDED.format(**groups))
    for item in ("annotation", "mark"):
        server.execute(_SAID.format(item=item))
    server.execute(_BRING_BACK)
    # An administrator's default privileges may have given some away already.
    for table in _GUARDED_TABLES:
        for role in _grantees(server, table):
            names = Identifier(f"gauge_daq_{table}"), Identifier(role)
            server.execute(SQL("REVOKE ALL ON {} FROM {}").format(*names))
    for table, whose in _WHOSE.items():
        server.execute(_READING.format(table=table, whose=whose, **groups))
    server.execute(_ADDING.format(**groups))
    reach = SQL("GRANT CONNECT ON DATABASE {0} TO {2}; GRANT USAGE ON SCHEMA {1} TO {2}")
    server.execute(reach.format(*map(Identifier, (database, schema, groups["senders"]))))
    return shut_out


def _require_room_for_tables(server: Server) -> None:
    [(encoding, may_create, schema, role)] = server.execute(_ROOM)
    # SQL_ASCII keeps whatever bytes it is given.
    if encoding not in ("UTF8", "SQL_ASCII"):
        raise StorageError(wrong_encoding())
    if may_create is False:
        grant = f"GRANT CREATE ON SCHEMA {schema} TO {role};"
        raise StorageError(
            "This login may not create tables in this database. Its owner must set the server "
            "up, or allow it: {statement}",
            statement=grant,
        )


def _exists(server: Server, table: str) -> bool:
    query = """SELECT 1 FROM pg_tables
        WHERE tablename = %s AND schemaname = ANY(current_schemas(false))"""
    return bool(server.execute(query, [f"gauge_daq_{table}"]).rowcount)


def _grantees(server: Server, table: str) -> list[str]:
    return [role for (role,) in server.execute(_GRANTEES, [f"gauge_daq_{table}"])]
