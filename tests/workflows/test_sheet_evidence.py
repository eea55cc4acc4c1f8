"""What a sheet says against its parts outside their values. ` / ` parts the lines."""

import pytest

from daq.files.table_file import parse_table
from daq.files.table_hints import Hints, parse_places
from daq.workflows.tables.parts_file import read_parts
from tests.support import lab_plan


@pytest.fixture(scope="module")
def plan(tmp_path_factory):
    path = tmp_path_factory.mktemp("plans") / "plan.yaml"
    path.write_text("characteristics: [{name: d, spec: 25 h9}]", "utf-8")
    return lab_plan(path)


def table(source, **hints):
    data = source if isinstance(source, bytes) else source.replace(" / ", "\n").encode()
    return parse_table(data, "f", Hints(**{key: parse_places(one) for key, one in hints.items()}))


@pytest.mark.parametrize(
    ("text", "serials", "is_doubted"),
    [
        ("№;d;Акт о браке № / 1;24,98; / 2;24,97;117", ["1", "2"], True),
        ("№;d;№ карты разрешения / 1;24,98; / 2;24,97;7/2", ["1", "2"], True),
        ("d,NCR No / 24.98,5 / 24.97,6", [None, None], True),
        ("No,d,Cavity No / 1,24.98,2 / 2,24.97,1", ["1", "2"], False),
        ("No,Gauge serial,d / 1,77,24.98 / 2,78,24.97", ["1", "2"], False),
        ("No,d,Rack No / 1,24.98,2 / 2,24.97,1", ["1", "2"], False),
        ("№;Стеллаж №;d / 1;;24,98 / 2;117;24,97", ["1", "2"], False),
        ("№ п/п;№ вала;d / 1;507;24,98 / 2;512;24,97", ["507", "512"], False),
        ("No,d,Serial / 1,24.98,A7 / 2,24.97,A9", ["A7", "A9"], False),
        ("No,Rack No,d / 1,2,24.98 / 2,1,24.97", ["2", "1"], True),
    ],
)
def test_the_serial_number_is_the_parts_own(plan, text, serials, is_doubted):
    read = read_parts(table(text), plan)
    assert [part.serial for part in read.parts] == serials
    assert bool(read.table.doubts) == is_doubted
