"""A sitting at the plan editor: its draft, its undo, and a copy on disk until it is saved."""

import secrets
from contextlib import suppress
from pathlib import Path

from daq.errors import DaqError, InputError, Remedy
from daq.files.text import read_text
from daq.files.writing import file_name
from daq.plans.drafting.draft import PlanDraft
from daq.plans.drafting.draft_file import open_draft, save_draft
from daq.plans.entry import Context

_UNSAVED = ".unsaved"


class PlanEditing:
    def __init__(self, bench: Context, folder: Path, source: Path | None = None) -> None:
        """`folder` holds the user's plans. Only a `source` within it is saved over."""
        self.folder = folder
        self._history = [open_draft(source, bench) if source else PlanDraft(bench)]
        self._copy = folder / f"{secrets.token_hex(4)}{_UNSAVED}"
        self._origin: Path | None = None
        if source and source.suffix == _UNSAVED:
            self._copy = source
        elif source and source.parent == folder:
            self._origin, self._origin_text = source, read_text(source)
        elif source:
            # A copy of an example is another plan, and takes its id from its own file's name.
            self._history = [self.draft.with_heading({"id": None}, None)]

    @property
    def draft(self) -> PlanDraft:
        return self._history[-1]

    @property
    def is_unsaved(self) -> bool:
        return bool(self.draft.lines) and (len(self._history) > 1 or self._copy.exists())

    @property
    def proposed_name(self) -> str:
        return self._origin.stem if self._origin else ""

    def take(self, draft: PlanDraft) -> None:
        if draft != self.draft:
            self._history.append(draft)
            self._keep_copy()

    def undo(self) -> None:
        if len(self._history) == 1:
            raise InputError("There is nothing to undo.")
        self._history.pop()
        self._keep_copy()

    def save(self, name: str, *, replace: bool = False) -> Path:
        """Saves the plan and returns its path. With no name, the file is named after the part."""
        if not (name or self.draft.title):
            raise InputError("Give the part's name.")
        path = self.folder / f"{file_name(name.removesuffix('.yaml') or self.draft.title)}.yaml"
        if self._origin and name == self._origin.stem:
            path = self._origin
            if not replace and path.exists() and read_text(path) != self._origin_text:
                raise InputError(
                    "{path} has changed since it was opened. Give another name, or choose to "
                    "replace it{force}.",
                    path=path,
                    force=Remedy.FORCE.mention(),
                )
        is_copy = self._origin not in (None, path)
        draft = self.draft.with_heading({"id": None}, self.draft.general) if is_copy else self.draft
        save_draft(draft, path, replace=replace or path == self._origin)
        self.discard()
        return path

    def discard(self) -> None:
        with suppress(OSError):
            self._copy.unlink()

    def _keep_copy(self) -> None:
        if not self.draft.lines:
            self.discard()
            return
        # A folder that cannot be written is reported when the plan is saved.
        with suppress(DaqError):
            save_draft(self.draft, self._copy, replace=True)


def unsaved_plans(folder: Path) -> list[Path]:
    """Lists the drafts that were still being edited when the program ended."""
    return sorted(folder.glob(f"*{_UNSAVED}"))
