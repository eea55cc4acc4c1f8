"""The forms that filter, export, import and look after protocols.

Slow work runs in a thread, and so opens the archive for itself.
"""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from textual.widgets import Input

from daq.archive import verifying
from daq.archive.backup import back_up
from daq.archive.filters import FILTERS, lab_number, typed_selection
from daq.archive.importing import import_files
from daq.archive.listing import Selection
from daq.archive.sources import ENDINGS, contents
from daq.archive.store import Archive
from daq.bench.catalogue import Catalogue
from daq.bench.naming import with_range
from daq.errors import InputError, Remedy
from daq.language import _, known_as, local, phrase
from daq.reports import exchange_reports
from daq.reports.document import Block, Paragraph
from daq.reports.listings import standing_choices, standing_word
from daq.reports.words import verdict_word
from daq.tui.screens.file_choice import FileChoice
from daq.tui.screens.input_dialog import InputDialog, typed_path
from daq.tui.widgets.fields import Field, Option, Picker, text_field, with_labels
from daq.tui.workplace import Workplace


def filter_words(chosen: Selection, catalogue: Catalogue) -> list[str]:
    """What the filter asks for, with no id and no English word on a Russian screen."""
    instrument = catalogue.instruments.get(chosen.instrument)
    number = lab_number(chosen.plan)
    names = (
        known_as(chosen.plan, phrase("Lab {number}", number=number)) if number else chosen.plan,
        *(chosen.batch, chosen.operator, chosen.group, chosen.part),
        with_range(instrument) if instrument else chosen.instrument,
        chosen.verdict and verdict_word(chosen.verdict).label.lower(),
        chosen.status and standing_word(chosen.status, None).label.lower(),
        *(day and local(day) for day in (chosen.since, chosen.until)),
    )
    return [str(name) for name in names if name]


def filter_form(
    now: Selection, catalogue: Catalogue, apply: Callable[[Selection], None]
) -> InputDialog:
    def work(*texts: str) -> None:
        apply(typed_selection(lambda: catalogue, **dict(zip(FILTERS, texts, strict=True))))

    known = catalogue.instruments.get(now.instrument)
    standings = [Option(*one) for one in standing_choices()]
    typed = {
        "plan": lab_number(now.plan) or now.plan,
        "instrument": str(with_range(known)) if known else now.instrument,
        "since": local(now.since or ""),
        "until": local(now.until or ""),
    }
    fields = [
        Field(_(label), Picker(standings, now.verdict or now.status or ""))
        if key == "standing"
        else text_field(_(label), typed.get(key, getattr(now, key) or ""))
        for key, label in FILTERS.items()
    ]
    return InputDialog(
        _("Filter"), fields, work, about=_("A field that is left empty selects everything.")
    )


def import_form(workplace: Workplace) -> InputDialog:
    def work(path: str, skip_bad: str, marks: str) -> list[Block]:
        if not path:
            raise InputError("A value is needed.")
        with Archive(workplace.archive.path) as archive:
            imported = import_files(
                archive, [typed_path(path)], marks=bool(marks), skip_bad=bool(skip_bad)
            )
        return exchange_reports.imported_blocks(imported, lambda text: with_labels(text, fields))

    ways = [Option("", _("import nothing")), Option("skip", _("skip it, and take the rest"))]
    with_marks = [
        Option("", _("leave them out")),
        Option("take", _("take them: I trust the source")),
    ]
    source = Input(compact=True)
    fields = [
        Field(_("File or folder"), source),
        Field(_("If a file is bad"), Picker(ways), key=Remedy.SKIP_BAD),
        Field(_("Marks"), Picker(with_marks), key=Remedy.MARKS),
    ]
    about = _("Import protocols from .json exports, other archives, or folders of them.")

    def choose(path: Path) -> None:
        source.value = str(path)
        source.action_end()
        source.app.pop_screen()

    browser = partial(FileChoice, workplace, _("Import"), ENDINGS, choose, or_folder=True)
    return InputDialog(_("Import"), fields, work, slow=True, about=about, browser=browser)


def verify_form(workplace: Workplace) -> InputDialog:
    def work(path: str) -> list[Block]:
        if path:
            return exchange_reports.verified_blocks(verifying.verify_files([typed_path(path)]))
        with Archive(workplace.archive.path) as archive:
            return exchange_reports.verified_blocks(verifying.verify(contents(archive)))

    about = _("If this is empty, the archive itself is checked.")
    return InputDialog(_("Verify"), [text_field(_("File"), "")], work, slow=True, about=about)


def backup_form(workplace: Workplace) -> InputDialog:
    def work(path: str) -> list[Block]:
        with Archive(workplace.archive.path) as archive:
            written = back_up(archive, typed_path(path) if path else None)
        return [Paragraph(_("Written: {path}", path=written))]

    about = _("If this is empty, the copy is saved next to the archive.")
    return InputDialog(_("Back up"), [text_field(_("File"), "")], work, slow=True, about=about)
