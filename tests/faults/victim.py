"""Work to be killed. It tells what is kept, and in the end how long it took."""

import time
from pathlib import Path

from daq.archive import merging
from daq.archive.importing import import_files
from daq.archive.protocol import Cover
from daq.archive.store import Archive
from daq.workflows.inspecting import Inspecting
from daq.workflows.tables import saving_parts
from daq.workflows.tables.parts_file import TabledPart
from tests.support import lab_plan, typed

PLAN = lab_plan(4)


def carry_out(pipe, work, path, *files):
    merging._AT_A_TIME, merging._BREATH_S, saving_parts._POINTS_AT_A_TIME = 2, 0, 9
    pipe.send("ready")
    began = time.monotonic()
    with Archive(Path(path)) as archive:
        if work == "import":
            import_files(archive, map(Path, files))
        if work == "table":
            points = [(step, [typed("-0.1")]) for step in PLAN.measuring_steps]
            parts = [TabledPart(str(number), points) for number in range(45)]
            for part in saving_parts.save_parts(archive, PLAN, Cover(), parts):
                pipe.send(part.summary.id)
        if work == "run":
            inspecting = Inspecting(archive, PLAN, Cover(), attended=False)
            for number in range(45):
                inspecting.supply(PLAN.measuring_steps[number % 3], [typed(f"-0.1{number:02}")])
                pipe.send(f"-0.1{number:02}")
                if number % 3 == 2:
                    inspecting.close()
    pipe.send(time.monotonic() - began)
