"""Opens the user's archive for a command."""

from daq.archive.store import Archive
from daq.cli.command import settings


def open_archive(*, create: bool = False) -> Archive:
    """Opens the archive that the settings name. Without `create`, a missing one reads as empty."""
    return Archive(settings().path("db"), create=create)
