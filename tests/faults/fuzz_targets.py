"""What is fuzzed, each with inputs to start from. Any bytes give an answer or an InputError."""

import io
import re
from contextlib import suppress
from datetime import date
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZipFile

from daq.bench.catalogue import load_catalogue
from daq.bench.conversion import Converter
from daq.bench.instruments import Connection
from daq.bench.readings import Source, written_sweep
from daq.calculations.registry import calculation_for
from daq.config_file import ConfigFile
from daq.errors import InputError
from daq.files.table_file import parse_table
from daq.files.table_values import decimals, floats
from daq.plans.plan_file import read_plan_file
from daq.plans.preparation import Request, prepare
from daq.quantities.units import Unit
from daq.reports.results.limits_blocks import limits_blocks
from daq.reports.terminal import block_lines
from daq.settings import load_settings
from daq.standards.callouts import read_callout
from daq.standards.conventions import Conventions
from daq.standards.designations import parse_tolerances
from daq.workflows.judging_basis import Judging
from daq.workflows.tables.judged_column import judge_column
from daq.workflows.tables.parts_file import preview_of, read_parts
from tests.drivers.wire import READINGS, heard
from tests.files import spreadsheets
from tests.support import shipped_context

FAMILIES = sorted(READINGS)
KEYS = ("db", "lang")
SHEET = [
    ["serial", "size", None],
    [None, "left", "right"],
    [(7, "000"), (9.97, "0.000"), (11, '0" µm"')],
    [(date(2027, 3, 31), "dd.mm"), 9.98, True],
    ["mean", "=AVERAGE(B3:B4)", "#DIV/0!"],
]
FUZZED_PARTS = ("xl/worksheets/sheet1.xml", "xl/styles.xml", "xl/workbook.xml")
MERGED = [(1, 2, 1, 3)]


def designation(data):
    text = data.decode(errors="replace")
    with suppress(InputError):
        for tolerance in parse_tolerances(text):
            assert tolerance.working_zone.lower < tolerance.working_zone.upper
            assert all(tolerance.zone.place(limit) == "good" for limit in tolerance.zone.limits)
            assert block_lines(limits_blocks([tolerance]), 80)
    with suppress(InputError):
        read_callout(text, Conventions(general="m", unit=Unit.INCH))
    with suppress(InputError):
        if calculation := calculation_for(text):
            calculation.solve({calculation.parameters[0].name: text})


def value(data):
    text = data.decode(errors="replace")
    for unit in Unit:
        with suppress(InputError):
            parsed = unit.parse(text)
            assert parsed.is_finite()
            assert unit.figure(parsed)
            assert unit is Unit.ARCSEC or unit.public(parsed) == parsed
    with suppress(InputError):
        written_sweep(text, Source.TYPED)


def driver(data):
    """The first byte chooses the family, and the second how the stream is cut."""
    if len(data) < 3:
        return
    name, size, stream = FAMILIES[data[0] % len(FAMILIES)], data[1] + 1, data[2:]
    messages = heard(name, [stream[at : at + size] for at in range(0, len(stream), size)])
    for one in Converter([Connection(driver=name)], judged=True).convert(messages):
        assert not hasattr(one, "value") or one.value.is_finite()


def table(data):
    with suppress(InputError):
        parsed = parse_table(data, "fuzz")
        for column in parsed.columns[:4]:
            for unit in Unit:
                with suppress(InputError):
                    assert len(decimals(parsed, column, unit)) == len(parsed.rows)
        parsed.column()
    for plan in _plans():
        with suppress(InputError):
            preview_of(read_parts(parse_table(data, "fuzz"), plan))
    with suppress(InputError):
        judging = Judging(
            load_settings({}), shipped_context(), _plans()[0].characteristics[0].limits
        )
        judge_column(judging, parse_table(data, "fuzz"), None)
    with suppress(InputError):
        parsed = parse_table(data, "fuzz", points=True)
        floats(parsed, parsed.columns[0])


@cache
def _plans():
    with TemporaryDirectory() as folder:
        path, plans = Path(folder, "plan.yaml"), []
        for sizes in (
            "{name: size, spec: 10 h9}",
            "{name: '1', spec: 5 min}, {name: '2', spec: 25*}",
        ):
            path.write_text(f"characteristics: [{sizes}]")
            plans.append(prepare(Request(read_plan_file(path)), shipped_context()).plan)
        return plans


def xlsx_cells(data):
    """Lines and tabs part the cells, and a bar parts a cell from its number format."""
    rows = [
        list(map(_cell, line.split("\t"))) for line in data.decode(errors="replace").split("\n")
    ]
    table(spreadsheets.xlsx([row[:20] for row in rows[:20]]))


def _cell(written):
    value, _bar, number_format = re.sub("[\0-\x1f\ufffe\uffff]", "", written).partition("|")
    with suppress(ValueError):
        value = float(value)
    return value, number_format or "General"


def xlsx(data):
    """The data are the XML of a sheet, of the styles and of the workbook, a line each."""
    table(
        spreadsheets.zipped(XLSX_PARTS | dict(zip(FUZZED_PARTS, data.split(b"\n"), strict=False)))
    )


def ods(data):
    """The data are the rows of a sheet, as XML."""
    table(spreadsheets.ods_of(data.decode(errors="replace")))


def xls(data):
    table(b"\xd0\xcf\x11\xe0" + data[4:])


def yaml(data):
    with TemporaryDirectory() as folder:
        path = Path(folder, "fuzz.yaml")
        path.write_bytes(data)
        for read in (load_catalogue, read_plan_file, lambda at: ConfigFile(at).values(KEYS, KEYS)):
            with suppress(InputError):
                read(path)


def _parts(data):
    with ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist() if "theme" not in name}


def encoded(*texts):
    return [text.encode() for text in texts]


XLSX_PARTS = _parts(spreadsheets.xlsx(SHEET, MERGED, hidden=True))
ODS_XML = _parts(spreadsheets.ods(SHEET, MERGED, hidden=True))["content.xml"]
TARGETS = {
    xlsx_cells: encoded(
        'n\tsize\n7|000\t9.97|0.000\n46000|d.m\t11|0" µm"\nmean\t=AVERAGE(B2:B3)',
        "Lot 7\n\nx\ty, мкм\n0.5|0%\t1e300\n=A4+1\t0.4|h:mm",
    ),
    xlsx: [b"\n".join(XLSX_PARTS[name] for name in FUZZED_PARTS)],
    ods: [
        ODS_XML.partition(b'table:name="a">')[2].partition(b"</table:table>")[0],
        *encoded(
            spreadsheets.ods_row(
                spreadsheets.ods_cell(
                    1.5, ' table:number-columns-repeated="2" table:formula="of:=SUM([.A3:.A4])"'
                ),
                ' table:number-rows-repeated="2"',
            )
        ),
    ],
    xls: [spreadsheets.xls(SHEET, MERGED, hidden=True)],
    yaml: encoded(
        "instruments:\n  - &a {id: a, like: caliper, calibration_due: 31.03.2027, range: [0, 25]}\n"
        "  - <<: *a\n    id: b # two\n    name: {en: B}\n    jaws: null\n",
        "title: >\n  Pin\ncharacteristics:\n  - {name: d, spec: '40,5'}\n",
        "db = 'C:\\a.db' # one\nlang = \"ru\"\n",
    ),
    designation: encoded(
        *("Ø30 H7", "30H7(+0,021)", "10 +0.5/-0.4", "10+-0,2", "120 ГОСТ 30893.1-m", "85H8/k7"),
        *("M20x1.5LH-6H/6d", "М33-7g6g", "30°±10′", "30° ±AT9/2", "6-209", "8-7-6-B", "7-Ca/V-128"),
        *("D-8×32×38H8/e8×6D9/h9", "45×H7/h6×2", "50×2×9H/9g", "25 +21um"),
        *('.500" +.002/-.000', "1 1/2 ±1/64", "24,98…25,02", ".502-.498", "R5 max", "не менее 5"),
        *("4X Ø6.6 ±0.1 THRU", "Ø12H7 +0.018/0 Ⓔ", "(25)", "-12.5 ±0.1", "2x45° ISO 2768-m"),
        *("120 ±IT14/2", "R5 ±t2/2", "⌖ Ø0.2 Ⓜ A B C", "#10-32 UNF-2B", "29°-31°", "Ø6 H7 (4X)"),
    ),
    value: encoded(
        "25,013", "−0,02", "+12 мкм", "0.9843in", "7.7e-05", "30° 15′ 20″", "30:15", "1; 2"
    ),
    driver: [
        bytes([number, 7]) + line * 2
        for number, name in enumerate(FAMILIES)
        for line, *_meaning in READINGS[name]
    ],
    table: [
        *encoded(
            "serial,d (mm)\n1,25.01\n2,\n",
            "n,size\nNominal,10\nLSL,9.964\n1,9.97\n2,9.99\n\nmean,9.98\n",
            "No;Name;Nominal;Upper;A;B\n1;size;10;0;9,97;9,99\n",
            "serial,1,2\nSpec,5 min,(25)\nA,5.1,25.2\nB,-,25\n",
            'sep=;\nЗаголовок\n№;"Диаметр, мкм"\n---;---\n1;25,01\nИтого;3\n',
            "x\ty\n1 mm\t2in\n3\t4\n",
            "| a | b |\n|--|--|\n| 30°15' | 1.5 |\n",
            "title\n\n  X   Y\n 1.0  2e3\n 3.0  4\n",
        ),
        "d;e\r\n1,5;2\r\n".encode("utf-16"),
        "диаметр\r1,5\r".encode("cp1251"),
    ],
}
