"""The assignments that a teacher has put into the portable folder."""

from pathlib import Path

from daq.settings import Settings

ENDING = ".assignment"


def offered_assignments(settings: Settings) -> list[Path]:
    """Lists the assignment files in the portable folder, newest first, without reading them."""
    if not settings.portable:
        return []
    try:
        found = sorted(filter(_is_assignment, settings.portable.root.iterdir()))
        return sorted(found, key=lambda path: -path.stat().st_mtime)
    except OSError:
        return []


def _is_assignment(path: Path) -> bool:
    # macOS leaves a hidden file of the same ending beside each that it copies to a stick.
    return path.suffix.lower() == ENDING and not path.name.startswith(".") and path.is_file()
