"""The catalogue. From here an entry is added, changed or removed, and a gauge is connected."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial

from textual.widgets import Input, OptionList

from daq.bench.catalogue import Catalogue
from daq.bench.catalogue_editing import remove_record
from daq.bench.instruments import BlockSet, Instrument
from daq.errors import DaqError
from daq.language import _
from daq.reports.instruments.catalogue_list import catalogue_table, record_summary
from daq.runs.events import now
from daq.tui.screens.bluetooth import Bluetooth
from daq.tui.screens.catalogue_form import CatalogueFormScreen
from daq.tui.screens.dialogs import Question
from daq.tui.screens.menu import Item, TableMenu
from daq.tui.screens.monitor import Monitor
from daq.tui.screens.page import Key
from daq.tui.screens.ports import Ports
from daq.workflows.catalogue_forms.form import CatalogueForm, Equipment


class Instruments(TableMenu):
    BINDINGS = [
        ("f2", "monitor"),
        ("f3", "add"),
        ("f4", "change"),
        ("f5", "bluetooth"),
        ("f8", "remove"),
    ]

    key_rows = 2
    _catalogue = Catalogue()
    _listed: Sequence[Equipment] = ()
    _just_saved: Equipment | None = None

    @property
    def _chosen(self) -> Equipment | None:
        index = self.query_one(OptionList).highlighted
        return self._listed[index] if index is not None and index < len(self._listed) else None

    def heading(self) -> tuple[object, object]:
        return _("Instruments"), _("● yours  * typical, not confirmed")

    def invitation(self) -> str:
        return _("To add or connect an instrument, find a similar one")

    def keys(self) -> Sequence[Key]:
        chosen = self._chosen
        is_instrument = isinstance(chosen, Instrument)
        is_own = bool(chosen and self._catalogue.is_own(chosen))
        offered = {
            ("Enter", _("connect") if is_instrument else _("open")): chosen is not None,
            ("F2", _("watch the line")): isinstance(chosen, Instrument) and bool(chosen.port),
            ("F3", _("add")): True,
            ("F4", _("change")): is_own,
            ("F5", "Bluetooth"): is_instrument,
            ("F8", _("remove")): is_own,
            ("Esc", _("back")): True,
        }
        return [key for key, is_offered in offered.items() if is_offered]

    def items(self) -> Sequence[Item]:
        self._catalogue = catalogue = self.workplace.context.catalogue
        words, today = self.typed.casefold().split(), now().date()
        self._listed = [
            one for one in catalogue.records if all(word in _searched(one) for word in words)
        ]
        rows = self.under_header(catalogue_table(catalogue, self._listed, today, self.table_width))
        return [
            Item(row, partial(self._open, one), record_summary(catalogue, one, today))
            for one, row in zip(self._listed, rows, strict=True)
        ]

    def list_items(self, *, keep_place: bool = False) -> None:
        super().list_items(keep_place=keep_place)
        if self._just_saved in self._listed:
            self.query_one(OptionList).highlighted = self._listed.index(self._just_saved)
        self._just_saved = None
        if self._catalogue.records and not self._listed:
            self.say(_("No instrument matches. Try fewer words, or add yours with F3."))
            self.show_keys()

    def on_option_list_option_highlighted(self, event: OptionList.OptionHighlighted) -> None:
        self.show_keys()

    def action_monitor(self) -> None:
        chosen = self._chosen
        if isinstance(chosen, Instrument) and chosen.connection and chosen.port:
            self.app.push_screen(Monitor(self.workplace, chosen.connection))
        else:
            self.say(_("This instrument has no port yet. Enter connects it."))

    def action_bluetooth(self) -> None:
        if self.is_active and isinstance(chosen := self._chosen, Instrument):
            self.app.push_screen(Bluetooth(self.workplace, chosen))

    def action_add(self) -> None:
        starts: dict[str, Equipment | type[Equipment]] = {}
        if chosen := self._chosen:
            starts[_("One like “{name}”", name=chosen.name)] = chosen
        starts[_("An instrument, from an empty form")] = Instrument
        for box in list(self._catalogue.block_sets.values())[:1]:
            starts.setdefault(_("One like “{name}”", name=box.name), box)
        starts[_("A set of gauge blocks, from an empty form")] = BlockSet
        acts = {label: partial(self._edit, start) for label, start in starts.items()}
        self._ask(_("What is to be added?"), acts)

    def action_change(self) -> None:
        if self.is_active and (chosen := self._chosen):
            self._edit(chosen, change=True)

    def action_remove(self) -> None:
        if not (chosen := self._chosen) or not self._catalogue.is_own(chosen):
            self.say(_("Only your own entries can be removed."))
            return
        remove = partial(remove_record, self.workplace.settings.path("instruments"), chosen)
        question = _("Remove “{name}”? Saved protocols keep it.", name=chosen.title)
        self._ask(question, {_("Keep"): lambda: None, _("Remove"): remove})

    def _ask(self, question: str, acts: Mapping[str, Callable[[], object]]) -> None:
        def answered(index: int | None) -> None:
            try:
                if index is not None:
                    list(acts.values())[index]()
                    self.list_items(keep_place=True)
            except DaqError as error:
                self.notify(str(error.text), severity="error", markup=False)

        if self.is_active:
            self.app.push_screen(Question(question, list(acts)), answered)

    def _open(self, record: Equipment) -> None:
        if isinstance(record, Instrument):
            self.app.push_screen(Ports(self.workplace, record))
        else:
            self._edit(record, change=True)

    def _edit(self, start: Equipment | type[Equipment], *, change: bool = False) -> None:
        form = CatalogueForm(self._catalogue, start, change=change)
        self.app.push_screen(CatalogueFormScreen(self.workplace, form, self._show_saved))

    def _show_saved(self, record: Equipment) -> None:
        self._just_saved = record
        search = self.query_one(Input)
        with search.prevent(Input.Changed):
            search.clear()


def _searched(record: Equipment) -> str:
    reach = record.range_text if isinstance(record, Instrument) else ""
    return f"{record.id} {record.title.en} {record.title.ru} {reach}".casefold()
