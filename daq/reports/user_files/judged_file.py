"""The whole report on a judged file: on one column of it, or on each characteristic."""

from daq.files.simulated import simulated_lines, simulation_caution
from daq.language import Text
from daq.reports.document import Block
from daq.reports.results.check_report import check_blocks, check_json
from daq.reports.user_files.judged_column import remarks_json, series_blocks, series_json
from daq.reports.user_files.omissions import omitted_json
from daq.reports.user_files.own_limits import listing_blocks, listing_json
from daq.reports.words import Worded
from daq.workflows.tables.judged_column import JudgedColumn
from daq.workflows.tables.own_limits.judged import JudgedListing


def judged_blocks(judged: JudgedColumn | JudgedListing, worded: Worded) -> list[Block]:
    if isinstance(judged, JudgedListing):
        return listing_blocks(judged, worded)
    size, evaluation = judged.characteristic, judged.series.evaluation
    return check_blocks(size, evaluation, series_blocks(judged), _cautions(judged))


def judged_json(judged: JudgedColumn | JudgedListing) -> list[dict[str, object]]:
    if isinstance(judged, JudgedListing):
        return listing_json(judged)
    size, series = judged.characteristic, judged.series
    public = check_json(size, series.evaluation, _cautions(judged))
    public |= series_json(size, series, judged.table)
    return [public | remarks_json(judged) | omitted_json(judged.table)]


def _cautions(judged: JudgedColumn) -> list[Text]:
    return simulation_caution(simulated_lines(judged.table))
