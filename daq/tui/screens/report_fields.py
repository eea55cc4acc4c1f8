"""Sets of fields, each with the report that its texts give. scipy is loaded only by a report."""

from collections.abc import Callable, Sequence
from functools import partial

from daq.bench.naming import id_meant
from daq.errors import Remedy
from daq.files.results_file import read_results
from daq.files.table_file import read_table
from daq.geometry.findings import Measure
from daq.geometry.measure_names import MEASURE_NAMES
from daq.geometry.roughness_method import Depth, Standard
from daq.language import _
from daq.quantities.lengths import parse_length
from daq.quantities.numbers import listed_words, parse_number, parse_whole
from daq.reports.document import Document, bullets
from daq.reports.results.risk_report import risk_blocks
from daq.reports.user_files.judged_file import judged_blocks
from daq.standards.designations import parse_tolerance
from daq.standards.sizes import parse_size
from daq.standards.zones import Tolerance
from daq.tui.screens.input_dialog import typed_path
from daq.tui.widgets.fields import Field, Option, Picker, text_field, with_labels
from daq.tui.widgets.table_fields import hints_from, table_fields
from daq.tui.workplace import Workplace
from daq.workflows.judging_basis import judging_by
from daq.workflows.point_files.judging import judge_points
from daq.workflows.point_files.query import ROUGHNESS_MEASURES, PointsQuery
from daq.workflows.risks import risk_shares
from daq.workflows.tables.own_limits.judged import judge_file
from daq.workflows.tables.subgroup_options import column_keys, parse_baseline, parse_subgroup

ReportForm = tuple[Sequence[Field], Callable[..., Document]]

# These leave room in a dialog for the message that asks for them.
_OF_A_TABLE = (Remedy.SHEET, Remedy.HEADER_ROW, Remedy.DECIMAL, Remedy.LEAVE_OUT, Remedy.KEEP)
_MEASURES = sorted(Measure, key=lambda measure: measure is not Measure.ROUNDNESS)


def check_form(workplace: Workplace) -> ReportForm:
    options = table_fields(*_OF_A_TABLE, Remedy.DEVIATIONS)

    def report(path: str, key: str, spec: str, instrument: str, *texts: str) -> Document:
        judging_of = partial(
            judging_by,
            workplace.settings,
            instrument=id_meant(instrument, workplace.context.catalogue) or None,
            temperatures=workplace.context.temperatures,
        )
        results = read_results(typed_path(path), hints_from(options, texts))
        judged = judge_file(judging_of, spec, results, key or None, workplace.settings.exact_js)
        worded = partial(with_labels, fields=options)
        return Document(
            path, [*bullets(list(map(worded, judged.notes))), *judged_blocks(judged, worded)]
        )

    return [*_file_and_column(), _size_or_none(), *_empty(_("Instrument")), *options], report


def points_form(workplace: Workplace) -> ReportForm:
    options = table_fields(Remedy.SHEET, Remedy.LEAVE_OUT)

    def report(
        path: str, measure: str, polar: str, tolerance: str, instrument: str, *rest: str
    ) -> Document:
        from daq.reports.user_files.point_file import points_document

        cutoff, unit, x_unit, standard, filtered, step, depths, *more = rest
        upr, datums, shoulders, *texts = more
        asked = PointsQuery(
            hints=hints_from(options, texts),
            unit=unit or None,
            x_unit=x_unit or None,
            path=typed_path(path),
            measure=measure,
            polar=bool(polar),
            tolerance=tolerance or None,
            instrument=id_meant(instrument, workplace.context.catalogue) or None,
            cutoff=parse_length(cutoff) if cutoff else None,
            upr=parse_whole(upr) if upr else None,
            datums=list(map(parse_number, listed_words(datums))),
            shoulders=list(map(parse_number, listed_words(shoulders))),
            standard=standard or None,
            filtered=filtered == Remedy.FILTERED if filtered else None,
            step=parse_length(step) if step else None,
            depths=[Depth.parse(one) for one in depths.split(";") if one.strip()],
        )
        judged = judge_points(workplace.context, asked)
        return points_document(judged, path, partial(with_labels, fields=fields))

    measures = [Option(one, _(MEASURE_NAMES[one])) for one in _MEASURES]
    measures += [Option(one, one.capitalize()) for one in ROUGHNESS_MEASURES]
    units = [Option("", _("as the file says"))]
    units += [Option("mm", _("mm")), Option("um", _("µm")), Option("in", _("in"))]
    standards = [units[0], *(Option(one, str(one.document)) for one in Standard)]
    filters = [units[0], Option(Remedy.FILTERED, _("filtered by the instrument"))]
    filters += [Option(Remedy.UNFILTERED, _("not filtered"))]
    layouts = [Option("", _("coordinates")), Option("polar", _("angles and readings"))]
    fields = [
        *_empty(_("File")),
        Field(_("Characteristic"), Picker(measures, Measure.ROUNDNESS), key=Remedy.JUDGE),
        Field(_("The file holds"), Picker(layouts), key=Remedy.POLAR),
        *_empty(_("Tolerance"), _("Instrument")),
        text_field(_("Cut-off, mm"), "", key=Remedy.CUTOFF),
        Field(_("Unit of values"), Picker(units), key=Remedy.UNIT),
        Field(_("Unit of places"), Picker(units), key=Remedy.X_UNIT),
        Field(_("Roughness by"), Picker(standards), key=Remedy.STANDARD),
        Field(_("The profile is"), Picker(filters), key=Remedy.FILTERED),
        text_field(_("Step, mm"), "", _("For a file of heights alone."), key=Remedy.STEP),
        text_field(_("Depths"), "", _("For the material ratio, such as 2um; 50%.")),
        text_field(_("Filter, UPR"), "", key=Remedy.UPR),
        text_field(_("Datum sections at z"), ""),
        text_field(_("Shoulders at z"), "", key=Remedy.SHOULDER),
        *options,
    ]
    return fields, report


def sample_form(workplace: Workplace) -> ReportForm:
    options = table_fields(*_OF_A_TABLE, Remedy.DEVIATIONS)

    def report(
        path: str, keys: str, spec: str, subgroup: str, baseline: str, *texts: str
    ) -> Document:
        from daq.reports.file_statistics import file_document
        from daq.workflows.tables.own_limits.samples import file_samples

        results = read_results(typed_path(path), hints_from(options, texts))
        samples, source = file_samples(
            results,
            column_keys(results, keys),
            _tolerance(workplace, spec),
            parse_subgroup(subgroup),
            parse_baseline(baseline) if baseline else None,
            exact_js=workplace.settings.exact_js,
        )
        return file_document(samples, source)

    several = _("Several, such as x1, x2, x3, make each row a subgroup.")
    return [
        text_field(_("File"), ""),
        text_field(_("Column"), "", several, key=Remedy.COLUMN),
        _size_or_none(),
        text_field(
            _("Subgroup"),
            "1",
            _("The number of values in a subgroup, or the column that names the subgroups."),
        ),
        text_field(_("Baseline"), "", _("How many of the first subgroups set the control limits.")),
        *options,
    ], report


def study_form(workplace: Workplace) -> ReportForm:
    options = table_fields(*_OF_A_TABLE)

    def report(path: str, spec: str, appraiser: str, part: str, keys: str, *rest: str) -> Document:
        from daq.reports.gauge_studies.grr import study_document
        from daq.workflows.gauge_studies import study_in
        from daq.workflows.tables.grr_columns import StudyChoices

        nested, *texts = rest
        values = list(filter(None, map(str.strip, keys.split(";"))))
        choices = StudyChoices(appraiser, part, values=values, nested=bool(nested))
        table = read_table(typed_path(path), hints_from(options, texts))
        return study_document(study_in(table, _tolerance(workplace, spec), choices))

    designs = [Option("", _("as found")), Option("nested", _("nested"))]
    return [
        *_empty(_("File"), _("Size")),
        text_field(_("Appraisers' column"), "", key=Remedy.APPRAISER),
        text_field(_("Parts' column"), "", key=Remedy.PART),
        text_field(_("Readings' columns"), "", _("Parted by semicolons."), key=Remedy.COLUMN),
        Field(_("Design"), Picker(designs), key=Remedy.NESTED),
        *options,
    ], report


def type1_form(workplace: Workplace) -> ReportForm:
    options = table_fields(*_OF_A_TABLE, Remedy.DEVIATIONS)

    def report(path: str, key: str, spec: str, reference: str, *texts: str) -> Document:
        from daq.reports.gauge_studies.type1 import type1_document
        from daq.workflows.gauge_studies import type1_in

        table = read_table(typed_path(path), hints_from(options, texts))
        return type1_document(type1_in(table, key or None, _tolerance(workplace, spec), reference))

    return [
        *_file_and_column(),
        text_field(_("Size"), "", key=Remedy.SPEC),
        text_field(_("Reference value"), "", key=Remedy.REFERENCE),
        *options,
    ], report


def risk_form(workplace: Workplace) -> ReportForm:
    def report(spec: str, u: str, *others: str) -> Document:
        size = parse_size(spec, exact_js=workplace.settings.exact_js)
        value, sigma, mean, guard = (parse_length(one) if one else None for one in others)
        shares = risk_shares(size.zone, parse_length(u), value, sigma, mean, guard)
        return Document(f"{_('Risk')}: {size.designation}", risk_blocks(shares))

    return [
        *_empty(_("Size")),
        text_field(_("Uncertainty u"), "", key=Remedy.U),
        text_field(_("Measured size"), "", key=Remedy.VALUE),
        text_field(_("σ of the process"), "", key=Remedy.SIGMA),
        *_empty(_("Its mean"), _("Guard band")),
    ], report


def _file_and_column() -> list[Field]:
    return [text_field(_("File"), ""), text_field(_("Column"), "", key=Remedy.COLUMN)]


def _size_or_none() -> Field:
    return text_field(_("Size"), "", _("Not needed for a file that has limits."))


def _empty(*labels: str) -> list[Field]:
    return [text_field(label, "") for label in labels]


def _tolerance(workplace: Workplace, spec: str) -> Tolerance | None:
    return parse_tolerance(spec, exact_js=workplace.settings.exact_js) if spec else None
