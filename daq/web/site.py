"""What the pages share for as long as the server runs."""

from pathlib import Path

from daq.settings import Settings
from daq.web.live import LiveBatches
from daq.workflows.classroom.assignment import Assignment
from daq.workflows.classroom.assignment_file import read_assignment
from daq.workflows.classroom.last_opened import remembered


class Site:
    def __init__(self, settings: Settings, key: str, assignment: Path | None) -> None:
        self.settings, self.key = settings, key
        self.batches = LiveBatches(settings.path("db"))
        # One that was chosen on the page. A browser does not tell where its file lies.
        self.uploaded: Assignment | None = None
        self._assignment_file = assignment

    def assignment(self) -> Assignment | None:
        """The one chosen on the page, or named in the command, or last opened in the text UI."""
        if self.uploaded:
            return self.uploaded
        path = self._assignment_file or remembered(self.settings, or_copy=False)
        return read_assignment(path) if path else None

    def close(self) -> None:
        self.batches.close()
