"""Importing protocols from exports and from other archives."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryFile

from msgspec.structs import replace

from daq.archive.codec import decode, encode
from daq.archive.merging import Delivery, Merged, merge
from daq.archive.origins import Origin, Route
from daq.archive.sources import Tick, arrivals, files_among
from daq.archive.store import Archive
from daq.errors import InputError, Remedy
from daq.files.uploads import Upload, saved_uploads, with_names
from daq.language import Text


@dataclass(slots=True)
class Imported(Merged):
    # The files of which nothing was taken, each with the cause.
    skipped: dict[Path, Text] = field(default_factory=dict)


def import_files(
    archive: Archive,
    paths: Iterable[Path],
    tick: Tick = lambda: None,
    *,
    marks: bool = False,
    skip_bad: bool = False,
    origin_of: Callable[[Path], Origin] = Origin.of_file,
) -> Imported:
    """Merges the files' protocols into the archive, once every file has been read to its end.

    A bad file stops it all, unless `skip_bad`. Marks are taken only if `marks`.
    """
    imported = Imported()

    def skip(path: Path, error: InputError) -> None:
        if not skip_bad:
            raise InputError(
                "{cause} Nothing was imported. You can choose to skip bad files{skip}.",
                cause=error.text,
                skip=Remedy.SKIP_BAD.mention(),
            ) from None
        imported.skipped[path] = error.text

    files: list[Path] = []
    for path in paths:
        try:
            files += files_among([path])
        except InputError as error:
            skip(path, error)
    with archive.file.faults(), TemporaryFile() as accepted:
        for path in files:
            start = accepted.tell()
            try:
                for delivery in _deliveries(path, origin_of(path)):
                    # Another archive's JSON is passed on as it is spaced.
                    accepted.write(encode(delivery).encode().replace(b"\n", b" ") + b"\n")
                    tick()
            except InputError as error:
                skip(path, error)
                accepted.truncate(accepted.seek(start))
        accepted.seek(0)
        merge(archive, (decode(line, Delivery) for line in accepted), imported, marks=marks)
    return imported


def import_uploads(
    archive: Archive, uploads: Sequence[Upload], *, marks: bool, skip_bad: bool
) -> Imported:
    """As `import_files`, for what a browser has sent."""
    with saved_uploads(uploads) as names:
        imported = import_files(
            archive,
            names,
            marks=marks,
            skip_bad=skip_bad,
            origin_of=lambda path: Origin(route=Route.FILE, name=names[path]),
        )
    imported.skipped = {path: with_names(why, names) for path, why in imported.skipped.items()}
    return imported


def _deliveries(path: Path, origin: Origin) -> Iterator[Delivery]:
    for arrival in arrivals(path):
        if (record := arrival.record) is None:
            raise InputError(
                "{path}: protocol {id} is damaged, or was changed after it was written.",
                path=path,
                id=arrival.id,
            )
        remarks = [(one, origin) for one in record.annotations]
        marks = [(one, origin) for one in arrival.marks]
        yield Delivery(replace(record, annotations=()), origin, remarks, marks)
