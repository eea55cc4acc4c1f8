from datetime import date
from decimal import Decimal

import pytest
from msgspec.structs import replace

from daq.bench.blocks import block_sizes
from daq.bench.catalogue import load_catalogue, shipped_catalogue_path
from daq.bench.catalogue_editing import connect_instrument, remove_record
from daq.bench.instruments import BlockSet, Connection, Instrument
from daq.errors import InputError, ParameterError
from daq.language import speaking
from daq.workflows.catalogue_forms.form import CatalogueForm
from tests.support import decimals, shipped_context

BENCH = """\
# Room 214.
instruments:
  # By the window.
  - id: first
    like: digital-micrometer-25  # bought used
    error_limit: 0.0030  # from the passport
    source: passport
    connection: {driver: opto-rs, port: COM3}
    calibration_due: 2027-03-31

  # By the door.
  - {id: 007, like: first, range: [25, 50], connection: {driver: opto-rs, port: COM4}}  # spare
# Blocks are next door.
"""
COMMENTS = [line[line.index("#") :] for line in BENCH.splitlines() if "#" in line]


def shipped_form(start):
    catalogue = shipped_context().catalogue
    known = catalogue.instruments | catalogue.block_sets
    return CatalogueForm(catalogue, known.get(start, start))


def reviewed(start, **typed):
    form = shipped_form(start)
    return form.review(form.texts | typed)


def changed(path, name, **typed):
    catalogue = load_catalogue(path)
    form = CatalogueForm(catalogue, catalogue.instruments[name], change=True)
    return form.save(path, form.texts | typed)


@pytest.mark.parametrize("language", ["en", "ru"])
def test_an_untouched_form_gives_back_every_shipped_entry(language):
    with speaking(language):
        for record in shipped_context().catalogue.records:
            assert reviewed(record.id).record == replace(record, id="")


@pytest.mark.parametrize("typed", ["4 um", "4мкм", "±4 µm", "+-0,004 мм", "0.004mm"])
def test_an_error_limit_is_said_back_in_both_units(typed):
    review = reviewed("digital-micrometer-25", error_limit=typed)
    assert review.record.error_limit == Decimal("0.004")
    assert review.understood["error_limit"] == "±4 µm = 0.004 mm"


@pytest.mark.parametrize(
    ("start", "key", "typed", "held"),
    [
        ("protractor-5", "range", "0-180", (0, 180 * 3600)),
        ("digital-protractor", "error_limit", "3 мин", 180),
        ("digital-protractor", "error_limit", '45"', 45),
        ("roughness-tester-200", "range", "50…160 мкм", tuple(decimals("0.05 0.16"))),
        ("micrometer-25", "range", "1 in - 2 in", tuple(decimals("25.4 50.8"))),
        ("inside-micrometer-175", "extensions", "12,5; 25", tuple(decimals("12.5 25"))),
        ("caliper-250", "calibration_due", "1.4.2031", date(2031, 4, 1)),
    ],
)
def test_values_are_read_as_people_type_them(start, key, typed, held):
    assert getattr(reviewed(start, **{key: typed}).record, key) == held


@pytest.mark.parametrize(
    ("start", "typed", "refusal"),
    [
        ("micrometer-25", {"error_limit": "4"}, "error_limit: Add the unit: 4 um or 4 mm"),
        ("micrometer-25", {"error_limit": "±0,004"}, "error_limit: Add the unit"),
        ("micrometer-25", {"error_limit": "-4 um"}, "error_limit: The value must be greater"),
        ("micrometer-25", {"error_limit": "0 um"}, "error_limit: The value must be greater"),
        ("micrometer-25", {"error_limit": "4 мин"}, "error_limit: '4 мин': 'мин' is not a unit"),
        ("micrometer-25", {"error_limit": " "}, "error_limit: Fill this in"),
        ("micrometer-25", {"error_bands": "10: 8"}, "error_bands: Add the unit"),
        ("micrometer-25", {"error_bands": "10: 1 um"}, "error_bands: One of these limits is less"),
        ("micrometer-25", {"resolution": "1"}, "resolution: Add the unit"),
        ("micrometer-25", {"range": "50-25"}, "range: The range goes from the least"),
        ("micrometer-25", {"range": "25"}, "range: Write both ends"),
        ("micrometer-25", {"display": "vernier"}, "vernier_count: Fill this in"),
        ("micrometer-25", {"calibration_due": "01/02/2031"}, "calibration_due: '01/02/2031' may"),
        ("micrometer-25", {"calibration_date": "1.1.2999"}, "calibration_date: This day has not"),
        (
            "micrometer-25",
            {"calibration_date": "1.2.2020", "calibration_due": "1.1.2020"},
            "calibration_due: A calibration cannot expire before",
        ),
        ("microcator", {"scale": "30"}, "scale: Add the unit"),
        ("microcator", {"error_limit": "0.3 um"}, "source: It gives another limit"),
        ("digital-protractor", {"error_limit": "2"}, "error_limit: Add the unit: 2 min or 2 deg"),
        ("blocks-83", {"blocks": "10 20 30"}, "blocks: '10 20 30' is neither"),
        ("blocks-83", {"blocks": "1-10 (4)"}, "blocks: '1-10 (4)': the steps do not lead"),
        ("blocks-83", {"blocks": "0"}, "blocks: The value must be greater"),
    ],
)
def test_a_refusal_names_its_field_and_writes_nothing(tmp_path, start, typed, refusal):
    form = shipped_form(start)
    with pytest.raises(ParameterError) as caught:
        form.save(tmp_path / "own.yaml", form.texts | typed)
    assert caught.value.text.en.startswith(refusal)
    assert not (tmp_path / "own.yaml").exists()


def test_the_form_says_when_a_limit_or_a_date_will_not_count():
    said = reviewed("micrometer-25", error_limit="4 um", calibration_due="1.1.2020").understood
    assert "counts as ±5 µm" in said["error_limit"]
    assert "has run out" in said["calibration_due"]
    assert "not confirmed" in said["source"]


def test_a_certificate_vouches_only_for_a_limit_that_is_entered_with_it():
    assert not reviewed("bore-gauge-50", error_limit="12 um", certificate="17").record.unconfirmed
    assert reviewed("bore-gauge-50", certificate="17").record.unconfirmed


def test_a_row_of_another_type_stays_in_sight_while_it_is_in_force():
    assert "reversed" in reviewed("bore-gauge-50", type="caliper").understood
    assert "reversed" not in reviewed("bore-gauge-50", type="caliper", reversed="").understood


def test_an_instrument_added_from_nothing_judges_the_next_part(daq, tmp_path):
    form, path = shipped_form(Instrument), tmp_path / "config" / "instruments.yaml"
    typed = {"name": "ШЦ-II #3: null", "serial": "007", "range": "0-250", "jaws": "10"}
    typed |= {"resolution": "0,05 мм", "vernier_count": "20", "vernier_length": "39"}
    typed |= {"error_limit": "70 мкм", "source": "паспорт", "certificate": "С-1/2"}
    added = form.save(path, form.texts | typed)
    assert load_catalogue(path).instruments["шц-ii-3-null-007"] == added
    assert (added.vernier.division, added.vernier.module, added.jaws) == (1, 2, 10)
    # 60 µm from the limit is within this one's error, though not within the shipped one's.
    check = ("check", "40±0.46", "40.4", "--rule", "guarded", "--instrument")
    assert (daq(*check, "caliper-250").code, daq(*check, added.id).code) == (0, 3)


def test_a_set_of_blocks_is_added_and_comes_first(file):
    form, path = shipped_form(BlockSet), file(BENCH)
    typed = {"name": "Set 2", "blocks": "1,005; 1,1–1,3 (0,1), 10", "error_limit": "0,5 мкм"}
    typed |= {"error_bands": "5: 0,8 мкм"}
    assert form.review(form.texts | typed).understood["blocks"] == "5 in all, 1.005–10 mm"
    form.save(path, form.texts | typed)
    box = next(iter(load_catalogue(path).block_sets.values()))
    assert block_sizes(box) == decimals("1.005 1.1 1.2 1.3 10")
    assert list(map(box.stated_error_at, decimals("5 10"))) == decimals("0.0005 0.0008")
    assert path.read_text("utf-8").startswith(BENCH)
    remove_record(path, box)
    assert list(load_catalogue(path).block_sets) == ["blocks-83"]


def test_an_id_hides_neither_a_type_nor_another_entry(tmp_path):
    form = shipped_form("micrometer-25")
    names = [form.save(tmp_path / "own.yaml", form.texts).id for _again in range(2)]
    assert names == ["micrometer-2", "micrometer-3"]


def test_a_change_keeps_the_connection_the_comments_and_the_entry_that_is_like_it(file):
    path = file(BENCH)
    before = load_catalogue(path).instruments
    changed(path, "first", serial="17", error_limit="1 um", overtravel="", calibration_due="")
    after = load_catalogue(path).instruments
    wanted = {"serial": "17", "overtravel": None, "calibration_due": None}
    assert after["first"] == replace(before["first"], error_limit=Decimal("0.001"), **wanted)
    assert after["007"] == before["007"]
    text = path.read_text("utf-8")
    assert [comment for comment in COMMENTS if text.count(comment) != 1] == []
    assert "# By the door.\n  - {id: 007" in text


def test_a_copy_takes_neither_the_number_nor_the_certificate_nor_the_port(file):
    path = file(BENCH)
    first = changed(path, "first", serial="17", certificate="A-1", calibration_date="1.4.2020")
    form = CatalogueForm(load_catalogue(path), first)
    copy = form.review(form.texts).record
    individual = (copy.serial, copy.certificate, copy.calibration_date, copy.calibration_due)
    assert (set(individual), copy.port, copy.error_limit) == ({None}, None, Decimal("0.003"))
    assert form.review(form.texts | {"serial": "17"}).problems[0].name == "serial"


def test_removal_keeps_the_rest_down_to_the_last_comment(file):
    path = file(BENCH)
    before = load_catalogue(path).instruments
    remove_record(path, before["first"])
    assert load_catalogue(path).own == {"007"}
    assert load_catalogue(path).instruments["007"] == before["007"]
    remove_record(path, before["007"])
    assert load_catalogue(path).own == set()
    assert [comment for comment in COMMENTS if comment not in path.read_text("utf-8")] == []
    with pytest.raises(InputError, match="Only your own"):
        remove_record(path, before["caliper-125"])


@pytest.mark.parametrize("name", ["a", "b"])
def test_entries_that_share_keys_by_an_anchor_are_left_alone(file, name):
    text = "instruments:\n  - &a {id: a, like: micrometer-25}\n  - {<<: *a, id: b}\n"
    with pytest.raises(InputError, match="share their keys"):
        changed(path := file(text), name, error_limit="1 um")
    assert [one.read_text("utf-8") for one in path.parent.iterdir()] == [text]


def test_the_shipped_catalogue_is_never_written(tmp_path, monkeypatch):
    copy, form = tmp_path / "shipped.yaml", shipped_form("micrometer-25")
    copy.write_bytes(shipped_catalogue_path().read_bytes())
    monkeypatch.setattr("daq.bench.catalogue_editing.shipped_catalogue_path", lambda: copy)
    with pytest.raises(InputError, match="shipped catalogue"):
        form.save(copy, form.texts)


def test_connecting_a_number_again_adds_no_second_entry(tmp_path):
    path, model = tmp_path / "own.yaml", shipped_context().catalogue.instrument("digital-optimeter")
    for serial, port in (("5", "COM1"), ("6", "COM2"), ("5", "COM3")):
        connect_instrument(path, model, serial, Connection(driver="opto-rs", port=port))
    own = [(one.serial, one.port) for one in load_catalogue(path).records[:3]]
    assert own == [("5", "COM3"), ("6", "COM2"), (None, None)]
