"""A file's ending chooses its format. Each format's code is loaded only when it is asked for."""

import dataclasses
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from daq.archive.marks import Mark
from daq.archive.protocol import Protocol
from daq.archive.record import Stored
from daq.archive.store import Archive
from daq.errors import InputError, Remedy
from daq.files.writing import FileExists, file_name, whole_file
from daq.reports.exports.printing import PRINTED, ending_of, write_printed
from daq.reports.paper.job import Job
from daq.reports.protocols.as_json import Json, protocol_json
from daq.workflows.batch_zero_checks import ArchivedChecks
from daq.workflows.batches import that_count
from daq.workflows.rechecking import reviewed_in_full

ENDINGS = (*PRINTED, ".xlsx", ".csv", ".dfq", ".json")
# These files are put together in memory.
MOST_PROTOCOLS = {".pdf": 1000, ".docx": 300}


def export(
    archive: Archive,
    ids: Iterable[str],
    path: Path,
    job: Job,
    *,
    replace: bool = False,
    split: bool = False,
) -> Iterator[tuple[Path, int]]:
    """Writes one file, or a file for each protocol. Yields each with its number of protocols.

    Whatever can refuse the export does so before anything is written.
    """
    ending, chosen = ending_of(path, ENDINGS), list(ids)
    if not chosen:
        raise InputError("No protocols found.")
    if ending == ".csv":
        chosen = _with_readings(archive, chosen)
    files = _a_file_each(archive, chosen, path) if split else {path: chosen}
    for target, its_ids in files.items():
        if len(its_ids) > MOST_PROTOCOLS.get(ending, len(its_ids)):
            raise InputError(
                "One {format} file holds at most {most} protocols, and {count} are chosen. Choose "
                "fewer, or write a file for each{split}.",
                format=ending[1:].upper(),
                most=MOST_PROTOCOLS[ending],
                count=len(its_ids),
                split=Remedy.SPLIT.mention(),
            )
        if split and target.exists() and not replace:
            raise FileExists(target)
    job.total, checks = len(chosen), ArchivedChecks(archive)
    for target, its_ids in files.items():
        protocols = (reviewed_in_full(archive.load(one), checks) for one in its_ids)
        with whole_file(target, replace=replace) as draft:
            if ending in PRINTED:
                _print(protocols, draft, ending, job)
            else:
                _tabulate(archive, job.counted(protocols), draft, ending)
        yield target, len(its_ids)


def endings_of(*, measured: bool) -> Sequence[str]:
    """The formats worth offering. The tables list readings, and an exercise has none."""
    return ENDINGS if measured else (*PRINTED, ".json")


def name_for(protocol: Protocol) -> str:
    summary, cover = protocol.summary, protocol.summary.cover
    return f"{file_name(summary.plan_id, cover.operator, cover.part)}-{summary.short_id}"


def _with_readings(archive: Archive, ids: Sequence[str]) -> list[str]:
    exercises = {one.id for one in archive.summaries() if one.is_exercise}
    if measured := [one for one in ids if one not in exercises]:
        return measured
    raise InputError("A CSV file lists readings, and exercises have none. Choose PDF or JSON.")


def _a_file_each(archive: Archive, ids: Sequence[str], path: Path) -> dict[Path, list[str]]:
    """Names a file for each protocol, after its plan, its operator and its part."""
    return {path.with_stem(f"{path.stem}-{name_for(archive.load(one))}"): [one] for one in ids}


def _print(protocols: Iterator[Protocol], path: Path, ending: str, job: Job) -> None:
    from daq.reports.forms.protocol_form import protocol_form

    forms = (protocol_form(one, appendix=job.appendix) for one in protocols)
    write_printed(path, ending, forms, job)


def _for_exchange(archive: Archive, protocol: Protocol) -> tuple[Json, Stored, list[Mark]]:
    """Returns a protocol's JSON view, its record and its marks.

    The view is made from the very record that is written, since an open run may have grown.
    """
    record = archive.stored(protocol.summary.id)
    viewed = dataclasses.replace(
        record.opened(protocol.part_id),
        last_mark=protocol.last_mark,
        origins=protocol.origins,
        objections=protocol.objections,
        results_today=protocol.results_today,
        cautions=protocol.cautions,
    )
    return protocol_json(viewed), record, archive.marks(record.id)


def _tabulate(archive: Archive, protocols: Iterator[Protocol], path: Path, ending: str) -> None:
    if ending == ".json":
        from daq.archive.exchange import write_exchange

        write_exchange(path, (_for_exchange(archive, one) for one in protocols))
    elif ending == ".dfq":
        from daq.reports.exports.dfq import write_dfq

        write_dfq(path, that_count(archive, protocols))
    else:
        from daq.reports.exports.spreadsheets import write_csv, write_xlsx

        (write_csv if ending == ".csv" else write_xlsx)(path, protocols)
