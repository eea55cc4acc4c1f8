"""A batch whose size was declared. 10 h9 is 9.964 … 10."""

from daq.archive.listing import Selection
from daq.bench.catalogue import load_catalogue
from daq.workflows.inspecting import resume


def reports(daq, *options):
    return daq("batch", "report", "--batch=B", *options).prose


def test_two_good_parts_do_not_pass_a_batch_of_ten(shop, daq):
    shop.inspect("pin", "9.98 9.99", count=10)
    said = reports(daq)
    assert "Parts inspected: 2 of 10." in said
    assert "Batch size 10" in said
    assert "The batch conforms" not in said
    assert "The batch conforms" in reports(daq, "--quantity=2")
    assert "Parts inspected: 2 of 50." in reports(daq, "--quantity=50")
    assert (shop.batch().verdict_on_whole, shop.batch().parts_to_come) == ("incomplete", 8)


def test_the_size_holds_in_a_later_sitting_until_another_is_given(shop, daq):
    shop.inspect("pin", "9.98", count=4)
    shop.inspect("pin", "9.98")
    assert shop.batch().parts_to_come == 2
    shop.inspect("pin", "9.98", count=3)
    assert shop.batch().verdict_on_whole == "pass"
    assert not shop.inspect("pin", "9.98").finished
    assert "The batch conforms" in reports(daq)


def test_a_bad_part_fails_the_batch_before_it_is_whole(shop):
    shop.inspect("pin", "9.95", count=10)
    assert shop.batch().verdict_on_whole == "fail"


def test_a_resumed_batch_ends_at_its_size(shop):
    shop.inspect("long-pin", "9.98", count=2)
    [begun] = shop.archive().summaries(Selection(status="open"))
    engine = resume(shop.archive(), begun.id, load_catalogue())
    assert [shop.type(engine, typed).finished for typed in ("9.98", "9.98 9.98")] == [False, True]


def test_the_size_travels_with_an_export(shop, daq, tmp_path):
    shop.inspect("pin", "9.98", count=10)
    daq("protocols", "export", "-o", path := tmp_path / "out.json")
    daq("protocols", "import", path, "--db", other := tmp_path / "other.db")
    assert "1 of 10" in reports(daq, "--db", other)
