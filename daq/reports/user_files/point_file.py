"""The whole report on a judged file of points."""

from daq.files.point_units import unit_symbol
from daq.files.text import shortened
from daq.geometry.findings import Survey
from daq.language import _
from daq.reports.document import Block, Document, Fields, bullets
from daq.reports.results.result_json import result_json
from daq.reports.user_files import survey_blocks
from daq.reports.user_files.roughness import roughness_blocks, roughness_json
from daq.reports.words import Worded
from daq.workflows.point_files.query import JudgedPoints, PointColumn


def points_document(judged: JudgedPoints, title: str, worded: Worded = str) -> Document:
    notes = bullets(list(map(worded, judged.notes)))
    return Document(title, [*notes, *points_blocks(judged, worded)])


def points_blocks(judged: JudgedPoints, worded: Worded = str) -> list[Block]:
    understood: list[tuple[object, object]] = [
        (_("Columns"), "; ".join(map(_described, judged.columns))),
        (_("Points"), judged.count),
    ]
    if isinstance(judged.found, Survey):
        figures = survey_blocks.survey_blocks(judged.found, judged.unit, judged.method)
        understood.append((_("Method"), judged.method.words(judged.found.form)))
    else:
        figures = roughness_blocks(judged.found, judged.unit, worded)
    return [
        Fields(understood),
        *figures,
        *survey_blocks.verdict_blocks(judged.characteristic, judged.result),
    ]


def _described(column: PointColumn) -> str:
    title = (
        _("“{text}”", text=shortened(column.title, 40))
        if column.title
        else _("column {number}", number=column.number)
    )
    role = {"angle": _("angle"), "reading": _("reading")}.get(column.role, column.role)
    name = role if column.title == column.role else f"{role} = {title}"
    return f"{name}, {unit_symbol(column.unit)}"


def points_json(judged: JudgedPoints) -> dict[str, object]:
    result = judged.result
    if isinstance(judged.found, Survey):
        figures = survey_blocks.survey_json(judged.found, judged.method)
        extras = {key: result.extras.get(key) for key in ("degree", "finding")}
    else:
        figures, extras = roughness_json(judged.found, judged.unit), {}
    return {
        **figures,
        "unit": judged.unit,
        **extras,
        # Points that say nothing of form give no verdict, though one was asked for.
        "verdict": result.verdict if result.values else None,
        "characteristic": result_json(judged.characteristic, result),
    }
