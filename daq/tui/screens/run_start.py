"""The screen on which a new run starts, or an open protocol is carried on."""

from daq.archive.protocol import Cover
from daq.plans.plan import Plan
from daq.tui.screens.inspection import InspectionScreen
from daq.tui.screens.run import RunScreen
from daq.tui.workplace import Workplace
from daq.workflows.inspecting import Inspecting, resume
from daq.workflows.measuring import Measuring
from daq.workflows.recording import Recording


def started(workplace: Workplace, plan: Plan, cover: Cover) -> RunScreen:
    recording = Recording(workplace.archive, plan, cover)
    catalogue, pace_s = workplace.context.catalogue, workplace.simulator_pace_s
    return RunScreen(workplace, Measuring(recording, catalogue, pace_s=pace_s))


def resumed(workplace: Workplace, protocol_id: str) -> RunScreen:
    catalogue, pace_s = workplace.context.catalogue, workplace.simulator_pace_s
    measuring = resume(workplace.archive, protocol_id, catalogue, pace_s)
    screen = InspectionScreen if isinstance(measuring, Inspecting) else RunScreen
    return screen(workplace, measuring)
