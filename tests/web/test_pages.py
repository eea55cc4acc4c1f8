"""What the pages say and save, asked for over HTTP."""

import io
import re
import sqlite3
import zipfile
from contextlib import closing

import pytest

from daq.archive import exchange
from daq.archive.protocol import Cover
from daq.archive.store import Archive
from daq.web.pages import protocol_list
from daq.workflows.inspecting import Inspecting
from tests.support import BAD, GOOD, ROOT, lab4, lab_plan, new_run, pointed_figures, tamper, typed
from tests.web.client import words_of

PIN = """
id: pin
characteristics:
  - {name: d, spec: 10 h9, instrument: micrometer-25, steps: [do: zero, do: measure]}
"""


def listed(daq):
    return daq("protocols", "list", "--json").records


def rows(client, **query):
    """The words of each row of the list."""
    page = client.get("", params=query).text
    return [re.sub("<[^>]*>", "", one) for one in re.findall(r"(?s)<tr>\s*<td.*?</tr>", page)]


def exported(daq, tmp_path, name, *options):
    db = ["--db", tmp_path / f"{name}.db"]
    lab4(daq, GOOD, "--operator", name, *db, *options)
    daq("protocols", "export", "-o", tmp_path / f"{name}.json", *db)
    return (tmp_path / f"{name}.json").read_bytes()


def drop(client, *files, **choices):
    return client.post("import", files=[("files", one) for one in files], data=choices)


def test_the_list_is_searched_filtered_and_paged(daq, client, monkeypatch):
    monkeypatch.setattr(protocol_list, "_ON_A_PAGE", 2)
    for name, group, readings in (("Ann", "A-2", GOOD), ("Bob", "A-21", BAD), ("Аня", "B", GOOD)):
        lab4(daq, readings, "--operator", f"Student {name}", "--group", group)

    def names(**query):
        return [re.search(r"Student (\w+)", row)[1] for row in rows(client, **query)]

    assert (names(), names(page=2), names(page=3)) == (["Аня", "Bob"], ["Ann"], [])
    assert names(words="bob 40d9") == names(standing="fail") == ["Bob"]
    assert (names(group="A-2", plan="4"), names(plan="5")) == (["Ann"], [])
    assert names(instrument="micrometer-25") == names(until="2001-01-01") == []
    assert "Student Ann" in client.words("overview", group="A-2")
    for query in ({"since": "soon"}, {"page": "x"}, {"page": "9" * 30}, {"standing": "good"}):
        answer = client.get("", params=query)
        assert (answer.status_code, "Student" in answer.text) == (400, False), query


def test_a_changed_or_doubted_pass_is_no_pass_on_any_page(daq, client, file, tmp_path):
    # The other bench finds the same micrometer off its zero, and its share is then imported.
    inspect = ["inspect", file(PIN), "--readings", "-", "--batch", "B", "--json"]
    doubted, plan = daq(*inspect, stdin="9.98").record, lab_plan(file(PIN))
    with Archive(tmp_path / "other.db") as other:
        _id, run = new_run(other, plan, Cover(batch="B"))
        run.check_zero(plan.steps[0], typed("0.02"))
    changed = lab4(daq)
    assert [doubted["verdict"], changed["verdict"]] == ["pass", "pass"]
    assert "Batch: ✓ PASS" in client.words(f"batches/{doubted['id']}")
    daq("protocols", "import", tmp_path / "other.db")
    tamper(tmp_path / "protocols.db", "UPDATE protocols SET operator = 'X' WHERE plan_id = 'lab4'")
    assert ["PASS" in row for row in rows(client)] == [False] * 3
    assert "Batch: ✓ PASS" not in client.words(f"batches/{doubted['id']}")
    assert "IN DOUBT" in client.words(f"protocols/{doubted['id']}")
    assert "PASS" not in daq("protocols", "list", "--batch", "B").out
    assert "PASS" not in client.get("export?format=csv").text
    assert [one["in_doubt"] for one in listed(daq)] == [False, False, True]
    assert "CHANGED" in client.words(f"protocols/{changed['id']}")


def test_a_refused_mark_keeps_its_comment_and_its_place(daq, client):
    found = lab4(daq)["id"]
    answer = client.post(f"protocols/{found}", data={"other": "x" * 21, "comment": "Neat work"})
    assert (answer.status_code, 'value="Neat work"' in answer.text) == (400, True)
    daq("protocols", "void", found, "--reason", "Wrong part")
    assert "is void" in words_of(client.post(f"protocols/{found}", data={"mark": "5"}))
    assert listed(daq)[0]["mark"] is None


def test_a_comment_is_shown_with_no_mark_and_a_removal_is_explained(daq, client):
    page = f"protocols/{lab4(daq)['id']}"
    for mark, comment in (("", "Come and see me"), ("нет", "Redo it")):
        form = {"other": mark, "comment": comment}
        seen = re.search(r'name="seen" value="(\w*)"', client.get(page).text)[1]
        shown = words_of(client.post(page, data=form | {"seen": seen}, follow_redirects=True))
        assert f"no mark — {comment}" in shown
        assert ("The mark is removed" in shown) == bool(mark)
        assert ("The comment is saved." in shown) != bool(mark)


@pytest.mark.parametrize(("typed", "is_told"), [("5-", True), ("4", False), (" ", False)])
def test_a_typed_mark_that_a_button_overrides_is_not_dropped_in_silence(
    daq, client, typed, is_told
):
    form = {"other": typed, "mark": "4"}
    shown = words_of(client.post(f"protocols/{lab4(daq)['id']}", data=form, follow_redirects=True))
    assert (f"“{typed}” was typed in “Another mark”, but was not saved" in shown) == is_told
    assert listed(daq)[0]["mark"]["value"] == "4"


def test_a_page_that_is_out_of_date_replaces_no_mark(daq, client):
    found = lab4(daq)["id"]
    daq("protocols", "mark", found, 4, "--comment", "No conclusion")
    refused = client.post(f"protocols/{found}", data={"mark": "5", "seen": ""})
    assert re.search("4 — No conclusion .*another window", words_of(refused))
    seen = re.search(r'name="seen" value="(\w+)"', refused.text)[1]
    assert listed(daq)[0]["mark"]["value"] == "4"
    client.post(f"protocols/{found}", data={"mark": "5", "seen": seen})
    assert listed(daq)[0]["mark"]["value"] == "5"


def test_the_programs_own_reason_for_a_void_is_in_the_pages_language(daq, client):
    found = lab4(daq)["id"]
    daq("protocols", "void", found, "--reason", "No part was measured.")
    assert "No part" not in client.words(f"protocols/{found}", lang="ru")
    assert "No part" in client.words(f"protocols/{found}", lang="en")


def test_a_locked_archive_refuses_a_mark_visibly(daq, client, tmp_path, monkeypatch):
    found = lab4(daq)["id"]
    monkeypatch.setattr("daq.archive.database._LOCK_WAIT_S", 0.01)
    with closing(sqlite3.connect(tmp_path / "protocols.db")) as other:
        other.execute("BEGIN IMMEDIATE")
        answer = client.post(f"protocols/{found}", data={"mark": "5", "comment": "Neat"})
    assert (answer.status_code, "locked" in answer.text, "Saved" in answer.text) == (
        503,
        True,
        False,
    )


def test_the_book_flags_the_work_and_goes_from_student_to_student(daq, client, file, tmp_path):
    roster = file("Name,Group,4 size\nStudent A,G,40 d9\nStudent B,G,30 h9\n", "roster.csv")
    daq("class", "new", roster, "--labs", 4, "--bench", "real", "-o", tmp_path / "a.assignment")
    older, newer, of_b = (lab4(daq, GOOD, "--operator", f"Student {one}")["id"] for one in "AAB")
    assert "Open an assignment" in client.words("book")
    refused = client.post("book", files={"file": ("notes.txt", b"x")})
    assert "notes.txt is not an assignment" in words_of(refused)
    client.post("book", files={"file": ("a", (tmp_path / "a.assignment").read_bytes())})
    first = client.link("book", f"protocols/{newer}")
    assert "Attempts: 2. A later attempt" in client.words(client.link(first, older))
    second = client.post(first, data={"mark": "4"})
    assert (second.url.path.endswith(of_b), "Student A: 4" in words_of(second)) == (True, True)
    assert "30 h9" in words_of(second)
    assert "another attempt, marked 4" in client.words(client.link(first, older))
    assert re.search(r"Student A G 4 .*Student B G •", client.words("book"))
    book = zipfile.ZipFile(io.BytesIO(client.get("book/export?format=xlsx").content))
    assert any(b"Student B" in book.read(one) for one in book.namelist())


def test_files_of_one_name_are_all_imported_and_a_bad_one_is_named(daq, client, tmp_path):
    files = [("../work.json", exported(daq, tmp_path, name)) for name in "AB"]
    bad = ("C:\\tmp\\cut.json", files[0][1][:-40])
    refused = words_of(drop(client, *files, bad))
    assert re.search("✗ cut.json is cut short.*Nothing was imported.*If a file is bad", refused)
    assert listed(daq) == []
    assert re.search("new 2,.* cut.json is cut", words_of(drop(client, *files, bad, skip_bad="on")))
    assert [one["origin"]["name"] for one in listed(daq)] == ["work.json"] * 2


def test_an_upload_has_the_imports_limits_and_brings_no_mark_unasked(
    daq, client, tmp_path, monkeypatch
):
    exported(daq, tmp_path, "A")
    db = ["--db", tmp_path / "A.db"]
    daq("protocols", "mark", daq("protocols", "list", "--json", *db).record["id"], 5, *db)
    daq("protocols", "export", "-o", tmp_path / "marked.json", *db)
    marked = ("marked.json", (tmp_path / "marked.json").read_bytes())
    assert "Marks left out: 1" in words_of(drop(client, marked))
    assert listed(daq)[0]["mark"] is None
    drop(client, marked, marks="on")
    assert listed(daq)[0]["mark"]["value"] == "5"
    monkeypatch.setattr(exchange, "LARGEST_PROTOCOL", 10**6)
    large = b'{"protocols": [{"a": "' + b"x" * 2 * 10**6 + b'"}]}'
    assert (
        "large.json: one protocol may take at most 1 MB" in drop(client, ("large.json", large)).text
    )
    assert "at most 1000 files" in drop(client, *[("a.json", b"")] * 1001).text


def test_an_archive_in_use_is_imported_with_its_log(daq, client, tmp_path):
    with Archive(path := tmp_path / "bench.db"):
        daq("lab", 4, "--simulate", "--db", path)
        files = [(one.name, one.read_bytes()) for one in tmp_path.glob("bench.db*")]
    assert len(files) == 3
    assert "new 1," in words_of(drop(client, *files))


def test_every_format_is_downloaded_and_holds_only_what_was_found(daq, client):
    found = lab4(daq, GOOD, "--operator", "Студент А")["id"]
    other = lab4(daq, BAD)["id"]
    starts = {"pdf": b"%PDF", "docx": b"PK", "xlsx": b"PK", "html": b"<!doctype", "json": b"{"}
    for ending, start in starts.items():
        answer = client.get(f"protocols/{found}/export", params={"format": ending})
        assert answer.content.startswith(start)
        assert re.fullmatch(rf"attachment; .*\.{ending}", answer.headers["Content-Disposition"])
    for ending in ("csv", "dfq", "json"):
        text = client.get("export", params={"format": ending, "words": "студент"}).text
        assert (found[:8] in text, other[:8] in text) == (True, False)
    assert client.get("export", params={"format": "../a.exe"}).status_code == 400


def test_a_warning_is_shown_before_the_file_is_sent(daq, client):
    found = lab4(daq, GOOD, "--operator", "\U0010fffd")["id"]
    address = client.link(f"protocols/{found}/export?format=pdf", "downloads/")
    assert client.get(address).content.startswith(b"%PDF")


def test_a_batch_is_counted_and_sent_again_only_when_it_changes(daq, client, file):
    def inspect(*sizes, plan=PIN):
        table = file("part,d\n" + "".join(f"{one},{one}\n" for one in sizes), "parts.csv")
        daq("inspect", file(plan), "--parts", table, "--batch", "B")

    inspect("9.98", "9.97", "9.99")
    batch = f"batches/{listed(daq)[0]['id']}"
    first = client.get(f"{batch}/changes")
    assert "Parts: 3 ✓ PASS 3" in words_of(first)
    charts = client.get(f"{batch}/changes?region=statistics").text
    assert (charts.count("<img"), "Cpk" in charts) == (3, False)
    seen = {"seen": first.headers["Stamp"]}
    lab4(daq)
    assert client.get(f"{batch}/changes", params=seen).status_code == 204
    inspect("9.95")
    assert "✗ FAIL Parts: 4 ✓ PASS 3 ✗ FAIL 1 scrap 1" in client.words(f"{batch}/changes", **seen)
    inspect("9.985", plan=PIN.replace("id: pin", "id: other"))
    assert re.search("Parts: 4 .* parts by another plan", client.words(batch))
    customer = client.post(f"{batch}/customer", data={"format": "html", "customer": "Works 7"})
    assert "Works 7" in words_of(customer)
    assert "Batch report" in client.words(f"{batch}/export", format="html")
    files = {"balloons": ("drawing.txt", b"x")}
    refused = client.post(f"{batch}/customer", data={"format": "html"}, files=files)
    assert "✗ drawing.txt is not a PNG" in words_of(refused)


def test_one_good_part_does_not_pass_a_batch_of_ten(daq, client, file, tmp_path):
    plan = lab_plan(file("characteristics: [{name: d, spec: 10 h9}]"))
    with Archive(tmp_path / "protocols.db") as archive:
        Inspecting(archive, plan, Cover(batch="B", batch_size=10)).type("9.98")
    assert "… INCOMPLETE Parts: 1 of 10" in client.words(f"batches/{listed(daq)[0]['id']}")


def test_an_unfinished_part_that_fails_the_batch_is_named(daq, client, file, tmp_path):
    plan = lab_plan(file("characteristics: [{name: d, title: Pin, spec: 10 h9, points: 2}]"))
    with Archive(tmp_path / "protocols.db") as archive:
        Inspecting(archive, plan, Cover(batch="B", part="4")).type("9.95")
    said = "Part 4 is unfinished and not counted yet, but has already failed. Pin: 9.950 mm, scrap."
    assert said in client.words(f"batches/{listed(daq)[0]['id']}")
    assert said in daq("batch", "stats", "--batch=B").prose


@pytest.mark.parametrize("name", ["v1", "v2-batches", "v4"])
def test_every_page_of_an_old_archive_opens_in_russian(daq, client, name):
    daq("protocols", "import", ROOT / f"tests/archive/formats/{name}.db")
    paths = [f"protocols/{one['id']}" for one in listed(daq)]
    paths += re.findall(r"batches/\w+", client.get("batches").text)
    for path in ("", "book", "import", "overview", *paths):
        answer = client.get(path, params={"lang": "ru"})
        assert (answer.status_code, "Протоколы" in answer.text) == (200, True), path
        assert pointed_figures(words_of(answer).replace("0.1.0", "")) == []
