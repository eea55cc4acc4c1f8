"""The drawings of the labs' protocols. Each is None where the plan does not tell enough."""

from daq.reports.drawings.labs.parts import part_drawing
from daq.reports.drawings.labs.scale import scale_drawing
from daq.reports.drawings.labs.set_ups import set_up_drawing
from daq.reports.drawings.labs.stack import stack_drawing

__all__ = ["part_drawing", "scale_drawing", "set_up_drawing", "stack_drawing"]
