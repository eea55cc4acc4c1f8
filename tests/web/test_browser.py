"""The pages in a real Chromium."""

from tests.support import GOOD, lab4

HOSTILE = "<img src=x onerror=alert(1)>\"'</script>{{7*7}}"


def press(page, key):
    with page.expect_navigation():
        page.keyboard.press(key)


def marks(daq):
    found = daq("protocols", "list", "--json").records
    return [one["mark"] and (one["mark"]["value"], one["mark"]["comment"]) for one in found]


def test_a_class_is_marked_from_the_keyboard(daq, page):
    for name in "CBA":
        lab4(daq, GOOD, "--operator", f"Student {name}")
    page.goto("")
    page.keyboard.press("/")
    page.keyboard.type("student")
    press(page, "Enter")
    page.keyboard.press("ArrowDown")
    press(page, "Enter")
    assert page.locator("article img").evaluate_all("all => all.every(one => one.naturalWidth)")
    assert page.locator("article img").count() > 2
    page.keyboard.press("F2")
    page.keyboard.type("Redo steps 2-4")
    press(page, "Enter")
    press(page, "3")
    assert "Student A: 3" in page.inner_text("[role=status]")
    # The key that has just given a mark is still held down.
    page.dispatch_event("body", "keydown", {"key": "3", "repeat": True})
    for key in ("+", "2", "ArrowLeft", "F4"):
        press(page, key)
    assert marks(daq) == [("3", "Redo steps 2-4"), ("passed", None), None]
    page.fill("[name=other]", "4+")
    press(page, "Enter")
    assert "That was the last protocol" in page.inner_text("h1")
    press(page, "Escape")
    assert (marks(daq)[2], page.input_value("[name=words]")) == (("4+", None), "student")


def test_a_comment_is_not_left_unsaved_without_asking(daq, page):
    lab4(daq)
    page.goto("")
    page.click("[data-row]")
    page.fill("[name=comment]", "Neat")
    with page.expect_event("dialog") as asked:
        page.once("dialog", lambda dialog: dialog.dismiss())
        page.click("[data-key=Escape]", no_wait_after=True)
    assert (asked.value.type, page.input_value("[name=comment]")) == ("beforeunload", "Neat")
    page.once("dialog", lambda dialog: dialog.accept())
    page.click("[data-key=Escape]")
    page.click("[data-row]")
    page.wait_for_selector("#unsaved")
    press(page, "4")
    page.fill("[name=comment]", "Very neat")
    assert marks(daq) == [("4", "Neat")]
    press(page, "Enter")
    assert (marks(daq), page.is_hidden("#unsaved")) == ([("4", "Very neat")], True)


def test_a_file_dropped_on_the_list_is_imported_and_its_text_stays_text(daq, page, tmp_path):
    db, path = ["--db", tmp_path / "student.db"], tmp_path / "work.json"
    lab4(daq, GOOD, "--operator", HOSTILE, "--group", HOSTILE, "--part", HOSTILE, *db)
    daq("protocols", "export", "-o", path, *db)
    page.goto("")
    dropped = page.evaluate_handle(
        "([text, name]) => { const all = new DataTransfer(); "
        "all.items.add(new File([text], name)); return all }",
        [path.read_text("utf-8"), "<i>work.json"],
    )
    with page.expect_navigation():
        page.dispatch_event("h1", "drop", {"dataTransfer": dropped})
    assert "new 1," in page.inner_text("main")
    found = daq("protocols", "list", "--json").record["id"]
    for address in ("", "overview", f"protocols/{found}"):
        page.goto(address)
        assert HOSTILE in page.inner_text("main")
        assert page.locator("img[src=x], i").count() == 0
    assert "<i>work.json" in page.inner_text("aside")
    with page.expect_download() as download:
        page.click("button[value=csv]")
    assert found in download.value.path().read_text("utf-8-sig")


def test_a_batch_is_followed_until_the_server_stops(daq, page, server, file, tmp_path):
    plan = file("characteristics: [{name: d, spec: 10 h9}]")

    def measure(part, size):
        daq("inspect", plan, "--readings", "-", "--batch", "B", "--part", part, stdin=size)

    measure(1, "9.98")
    page.goto("batches")
    page.click("[data-row]")
    measure(2, "10.01")
    page.wait_for_selector(".counts >> text=FAIL 1")
    assert "d: 10.010 mm, rework" in page.inner_text(".parts").replace("\xa0", " ")
    page.wait_for_selector("#statistics >> text=1/2")
    # A stray key must not mark a part.
    page.click(".parts a")
    page.keyboard.press("5")
    page.click("text=Charts and counts")
    assert (marks(daq), page.is_hidden("#stale")) == ([None, None], True)
    server.stop()
    page.wait_for_selector("#stale")


def test_the_language_and_the_theme_are_kept_and_no_page_is_wider_than_a_phone(daq, page):
    def ground():
        colour = page.evaluate("getComputedStyle(document.body).backgroundColor")
        return "dark" if int(colour[4:].split(",")[0]) < 128 else "light"

    lab = daq("lab", 6, "--simulate", "--json", "--operator", "Ж" * 60).record["id"]
    part = daq("inspect", "flange", "--simulate", "--json", "--batch", "Ж" * 60).record["id"]
    page.set_viewport_size({"width": 360, "height": 700})
    page.emulate_media(color_scheme="dark")
    page.goto("")
    assert ground() == "dark"
    page.click("text=Light")
    page.click("text=Русский")
    for path in (
        "",
        "book",
        "import",
        "batches",
        "overview",
        f"protocols/{lab}",
        f"batches/{part}",
    ):
        page.goto(path)
        assert (ground(), page.get_attribute("html", "lang")) == ("light", "ru")
        assert page.evaluate("document.documentElement.scrollWidth") == 360, path
