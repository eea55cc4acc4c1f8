"""A bench with a few small plans. 10 h9 is 9.964 … 10, 20 h7 is 19.979 … 20, 12 h7 11.982 … 12."""

import pytest

from daq.archive.listing import Selection
from daq.archive.protocol import Cover
from daq.archive.store import Archive
from daq.bench.catalogue import load_catalogue
from daq.plans.entry import Context
from daq.plans.series import series_plan
from daq.standards.sizes import parse_size
from daq.workflows.batches import selected_batch
from daq.workflows.inspecting import Inspecting
from daq.workflows.measuring import Measuring
from daq.workflows.recording import Recording
from tests.support import lab_plan, plan_text, shipped_context
from tests.workflows.hand import GAUGES, Hand

_MICROMETER = "instrument: digital-micrometer-25"
_CHECKED = "steps: [do: zero, do: measure]"
_PLANS = {
    "pin": [f"name: d, spec: 10 h9, {_MICROMETER}"],
    "long-pin": [f"name: d, spec: 10 h9, {_MICROMETER}, points: 2"],
    "two-sizes": [
        f"name: a, spec: 20 h7, {_MICROMETER}, {_CHECKED}",
        f"name: b, spec: 12 h7, {_MICROMETER}, {_CHECKED}",
    ],
    "located": [
        "name: hole, spec: 8 H11",
        "name: at, kind: position, spec: ⌖ Ø0.2 Ⓜ A B, at: [15, -10], depends_on: hole, "
        "instrument: height-gauge",
        "name: length, spec: 40±0.2",
    ],
    "two-gauges": [
        f"name: d, spec: 10 h9, {_MICROMETER}, {_CHECKED}",
        "name: length, spec: 40±0.2, instrument: digital-caliper-150",
    ],
}


class Shop:
    """Each sitting has a connection of its own to one archive, as a window has."""

    def __init__(self, path, file):
        self._path, self._file, self._archives = path, file, []

    def archive(self):
        self._archives.append(Archive(self._path))
        return self._archives[-1]

    def plan_file(self, name):
        return self._file(plan_text(*_PLANS[name]), f"{name}.yaml")

    def plan(self, name):
        return lab_plan(self.plan_file(name))

    def inspect(self, plan, *typed, part="", batch="B", count=None, **options):
        cover = Cover(batch=batch, part=part, batch_size=count)
        return self.type(Inspecting(self.archive(), self.plan(plan), cover, **options), *typed)

    def series(self, typed, **options):
        context = shipped_context()
        plan = series_plan(context, context.criterion(parse_size("10 h9")), **options)
        return self.type(Measuring(Recording(self.archive(), plan, Cover())), typed)

    def resume(self, *typed):
        archive = self.archive()
        [unfinished] = archive.summaries(Selection(status="open"))
        return self.type(Measuring(Recording.resumed(archive, unfinished.id)), *typed)

    def type(self, measuring, *typed):
        """A word that names an intent is that intent. Any other is typed."""
        for word in " ".join(typed).split():
            getattr(measuring, word)() if hasattr(measuring, word) else measuring.type(word)
        return measuring

    def batch(self, name="B"):
        return selected_batch(self.archive(), Selection(batch=name))

    def parts(self, which="parts", name="B"):
        listed = getattr(self.batch(name), which)
        return [(one.summary.cover.part, one.verdict) for one in listed]

    def close(self):
        for archive in self._archives:
            archive.close()


@pytest.fixture
def shop(tmp_path, file):
    opened = Shop(tmp_path / "protocols.db", file)
    yield opened
    opened.close()


@pytest.fixture
def hand(shop, file):
    def begin(*characteristics):
        entries = ", ".join(
            f"{{id: my-{name}, like: {like}, connection: {{driver: mitutoyo-mux, port: {name}}}}}"
            for name, like in GAUGES.items()
        )
        catalogue = load_catalogue(file(f"instruments: [{entries}]", "own.yaml"))
        plan = lab_plan(file(plan_text(*characteristics)), context=Context(catalogue))
        return Hand(Inspecting(shop.archive(), plan, Cover(batch="B"), catalogue))

    return begin
