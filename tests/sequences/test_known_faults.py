"""The quick run must notice each of these faults, which an earlier release had."""

import pytest
from hypothesis import Phase
from msgspec.structs import replace

from daq.archive.protocol import Status
from daq.runs import zero_checks
from daq.workflows import batches
from daq.workflows.batch_log import BatchLog
from daq.workflows.recording import Recording
from daq.workflows.tables import saving_parts
from tests.sequences import machine
from tests.sequences.lab import PLANS_OF_SIZES


def a_part_is_known_by_its_serial_number(patch):
    patch.setattr(batches, "part_key", lambda one: (one.summary.cover.part, one.plan.id))


def each_window_counts_serial_numbers_by_itself(patch):
    unused = BatchLog.unused_serial
    patch.setattr(BatchLog, "unused_serial", lambda log, wanted="": wanted or unused(log))


def an_open_parts_serial_number_is_given_out_again(patch):
    bearing = BatchLog._bearing

    def but_for_open(log, serial):
        return [one for one in bearing(log, serial) if one.summary.status is not Status.OPEN]

    patch.setattr(BatchLog, "_bearing", but_for_open)


def a_numbered_row_replaces_the_part_with_its_number(patch):
    def cover_of(part, number, cover, log, repeated):
        serial = part.serial or number
        return replace(cover, part=serial, repeats=log.protocol_to_repeat(serial))

    patch.setattr(saving_parts, "_cover_of", cover_of)


def only_parts_of_this_sitting_are_voided(patch):
    void, close = BatchLog.void_doubted_passes, Recording.close
    closed_through = {}

    def noting(recording, truth=()):
        protocol = close(recording, truth)
        closed_through[protocol.summary.id] = recording._log
        return protocol

    def void_own(log):
        log.checks()
        every = log._protocols
        log._protocols = {key: every[key] for key in every if closed_through.get(key) is log}
        try:
            return void(log)
        finally:
            log._protocols = every

    patch.setattr(Recording, "close", noting)
    patch.setattr(BatchLog, "void_doubted_passes", void_own)


def a_zero_check_belongs_to_the_characteristic(patch):
    patch.setattr(zero_checks, "instrument_key", lambda characteristic: characteristic.name)


@pytest.mark.parametrize(
    "put_back",
    [
        a_part_is_known_by_its_serial_number,
        each_window_counts_serial_numbers_by_itself,
        an_open_parts_serial_number_is_given_out_again,
        a_numbered_row_replaces_the_part_with_its_number,
        only_parts_of_this_sitting_are_voided,
        a_zero_check_belongs_to_the_characteristic,
    ],
)
def test_the_quick_run_notices(lab, monkeypatch, put_back):
    put_back(monkeypatch)
    with pytest.raises((AssertionError, pytest.fail.Exception)):
        machine.run(lab, plans=PLANS_OF_SIZES, phases=[Phase.generate], report_multiple_bugs=False)
