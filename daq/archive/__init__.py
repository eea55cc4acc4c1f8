"""Protocols in SQLite, and their exchange with other machines."""

import sys


def _load_sqlite_utils() -> None:
    """Imports sqlite-utils with numpy and pandas hidden, which saves up to half a second."""
    hidden = [name for name in ("numpy", "pandas") if name not in sys.modules]
    sys.modules.update(dict.fromkeys(hidden))  # type: ignore[arg-type]
    try:
        import sqlite_utils  # noqa: F401
    finally:
        for name in hidden:
            del sys.modules[name]


_load_sqlite_utils()
