"""The dialogs that export a report or some protocols."""

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from daq.archive.store import Archive
from daq.files.writing import file_name
from daq.language import _
from daq.reports.document import Block, Document, bullets
from daq.reports.exports import formats
from daq.reports.exports.printing import endings_for, save_document
from daq.reports.lines import Style
from daq.reports.paper.job import Job
from daq.tui.notices import success
from daq.tui.screens.input_dialog import InputDialog, typed_path
from daq.tui.widgets.fields import Field, Option, Picker, replace_field, text_field
from daq.tui.workplace import Workplace


def document_form(workplace: Workplace, document: Document) -> InputDialog:
    def save(path: Path, job: Job, replace: bool) -> None:
        save_document(document, path, job, replace=replace)

    return saving_form(workplace, file_name(str(document.title)), endings_for(document), save)


def protocols_form(
    workplace: Workplace, name: str, ids: Callable[[Archive], Iterable[str]], *, measured: bool
) -> InputDialog:
    """`measured` is False if all the protocols are exercises, which have no appendix."""

    def save(path: Path, job: Job, replace: bool, no_appendix: str = "") -> None:
        job.appendix = not no_appendix
        # The work runs in a thread, and so opens the archive for itself.
        with Archive(workplace.archive.path) as archive:
            list(formats.export(archive, ids(archive), path, job, replace=replace))

    choices = [Option("", _("with the budget and the raw record")), Option("no", _("leave it out"))]
    appendix = [Field(_("Appendix"), Picker(choices))] if measured else []
    return saving_form(workplace, name, formats.endings_of(measured=measured), save, *appendix)


def saving_form(
    workplace: Workplace,
    name: str,
    endings: Sequence[str],
    save: Callable[..., object],
    *more: Field,
) -> InputDialog:
    """Asks where to save. `save` gets the path, a job, leave to replace, and `more`'s texts."""
    job = Job()

    def work(ending: str, folder: str, stem: str, replace: str, *texts: str) -> list[Block]:
        nonlocal job
        job = Job(workplace.settings.letterhead)
        path = typed_path(folder) / (stem.removesuffix(ending) + ending)
        save(path, job, bool(replace), *texts)
        written = success(_("Written: {path}", path=path))
        return [written, *bullets(job.warnings, Style.DOUBT)]

    kinds = [Option(ending, ending[1:].upper()) for ending in endings]
    fields = [
        Field(_("Format"), Picker(kinds, endings[0])),
        text_field(_("Folder"), str(Path.cwd())),
        text_field(_("File name"), name),
        replace_field(_("If the file exists")),
        *more,
    ]
    return InputDialog(_("Export"), fields, work, slow=True, status=lambda: job.status())
