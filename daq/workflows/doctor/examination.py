"""Runs every check. A check that raises an error is reported as a fault."""

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from typing import TYPE_CHECKING

from daq.errors import DaqError, StorageError, unreadable
from daq.installation import how_to_restore
from daq.language import phrase
from daq.settings import Settings
from daq.workflows.doctor import storage
from daq.workflows.doctor.console import Console, check_console
from daq.workflows.doctor.findings import Area, Finding, Findings, State, told_apart
from daq.workflows.doctor.libraries import check_libraries

if TYPE_CHECKING:
    from daq.bench.catalogue import Catalogue
    from daq.bench.instruments import Instrument


def examine(load_settings: Callable[[], Settings], console: Console) -> Findings:
    computer = _Computer(load_settings)
    checks: dict[Area, Callable[[], Iterable[Finding]]] = {
        Area.CONSOLE: lambda: check_console(console),
        Area.SETTINGS: computer.check_settings,
        Area.CATALOGUE: lambda: computer.with_settings(computer.check_catalogue),
        Area.ARCHIVE: lambda: computer.with_settings(storage.check_archive),
        Area.RIGHTS: lambda: computer.with_settings(storage.check_rights),
        Area.PORTS: computer.check_ports,
        Area.LIBRARIES: lambda: check_libraries(computer.connected),
    }
    return {area: list(_guarded(check)) for area, check in checks.items()}


def _guarded(check: Callable[[], Iterable[Finding]]) -> Iterator[Finding]:
    try:
        yield from check()
    except PermissionError as error:
        yield Finding(State.FAULT, unreadable(error), storage.ask_for_rights())
    except Exception as error:
        text = phrase("This could not be checked: {error}", error=repr(error))
        yield Finding(State.FAULT, text, how_to_restore())


class _Computer:
    """Keeps the settings and the catalogue, once they are read, for the checks that follow."""

    def __init__(self, load_settings: Callable[[], Settings]) -> None:
        self._load_settings = load_settings
        self._settings: Settings | None = None
        self._catalogue: Catalogue | None = None

    @cached_property
    def connected(self) -> list["Instrument"]:
        instruments = self._catalogue.instruments.values() if self._catalogue else ()
        return told_apart([one for one in instruments if one.connection])

    def with_settings(self, check: Callable[[Settings], Iterable[Finding]]) -> Iterable[Finding]:
        if self._settings:
            return check(self._settings)
        return [Finding(State.NOTE, phrase("Not checked until the settings are corrected."))]

    def check_settings(self) -> Iterator[Finding]:
        from daq.plans.rules import Rules
        from daq.standards.designations import parse_tolerances

        try:
            self._settings = settings = self._load_settings()
            # The permissible error is read only when something is judged.
            Rules.set_by(settings).criterion(parse_tolerances("25h7")[0])
        except StorageError as error:
            yield Finding(State.FAULT, error.text, how_to_restore())
        except DaqError as error:
            cure = phrase(
                "Correct it in config.toml with a text editor, or rename that file to go back to "
                "the usual settings. A variable whose name begins with DAQ_ overrides the file."
            )
            yield Finding(State.FAULT, error.text, cure)
        else:
            text = phrase("The settings are in order. Their file is {path}")
            if not settings.config_file.exists():
                text = phrase("The default settings are used. There is no file {path}")
            yield Finding(State.OK, text.fill(path=settings.config_file))

    def check_catalogue(self, settings: Settings) -> Iterator[Finding]:
        from daq.bench.catalogue import load_catalogue
        from daq.runs.events import now

        # A fault in the shipped one is a fault of the installation.
        load_catalogue()
        try:
            self._catalogue = catalogue = load_catalogue(settings.own_catalogue)
        except DaqError as error:
            cure = phrase(
                "Correct {path} with a text editor, or put back a copy of it. To work without "
                "your own instruments, rename it, and leave the setting instruments unset.",
                path=settings.path("instruments"),
            )
            yield Finding(State.FAULT, error.text, cure)
            return
        counts = {"count": len(catalogue.instruments), "own": len(catalogue.own)}
        yield Finding(State.OK, phrase("Instruments: {count}; your own: {own}.", **counts))
        cure = phrase("Have it calibrated, and enter the new date on the Instruments screen.")
        for record in told_apart([one for one in catalogue.records if one.calibration_due]):
            for doubt in record.calibration_doubts(now().date()):
                yield Finding(State.WARNING, doubt, cure)

    def check_ports(self) -> Iterable[Finding]:
        from daq.workflows.doctor.ports import check_ports

        return check_ports(self.connected)
