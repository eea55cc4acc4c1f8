"""PDF, DOCX and HTML keep every word, and keep users' text as text."""

import io
import re
import sys
import threading
from zipfile import ZipFile

import pytest
from pypdf import PdfReader

from daq.cli import output
from daq.reports.exports import formats
from daq.reports.paper import pdf, portions
from daq.reports.paper.typesetter import USUAL_LETTERS, Typesetter
from tests.reports.paper import Page, pages, text_of
from tests.support import BAD, GOOD, lab4

MARKUP = '#panic("x") $a^2$ *b* _c_ @d <w:p/> <script>&amp; // e\\ {number} 1.5 -- ~'
SIGNS = "⏤⏥○⌭⌒⌓⟂∥∠⌖◎⌯↗⌰⌀ⓂⓁⒺ"
PRINTED = ["pdf", "docx", "html"]


def test_every_page_of_a_simulated_protocol_says_so(daq, export):
    daq("lab", 6, "--simulate", "--set", "schemes=radial_centres,ovality,lobing")
    lab4(daq, BAD)
    path = export("a.pdf")
    printed = [("SIMULATED" in page, re.search(r"Page \d of \d", page)[0]) for page in pages(path)]
    assert printed == [(said, f"Page {n} of 2") for said in (True, False) for n in (1, 2)]
    box = PdfReader(path).pages[0].mediabox
    assert [round(side * 25.4 / 72) for side in (box.width, box.height)] == [210, 297]


@pytest.mark.parametrize("ending", PRINTED)
def test_users_text_stays_text(daq, export, monkeypatch, ending):
    monkeypatch.setenv("DAQ_INSTITUTION", f"Firm {MARKUP}")
    saved = lab4(daq, GOOD, "--group", MARKUP, "--operator", "a\x14\uffffb")
    daq("protocols", "annotate", saved["id"], f"{MARKUP} {SIGNS}")
    text = text_of(export(f"a.{ending}", "--lang=ru"))
    assert (text.count(MARKUP), "a\ufffd\ufffdb" in text) == (3, True)
    assert SIGNS in text.replace(" ", "")


def test_html_needs_no_other_file(daq, export):
    lab4(daq, GOOD, "--operator", MARKUP)
    page = Page(export("a.html"))
    assert ({link[:19] for link in page.links}, "script" in page.tags) == (
        {"data:image/svg+xml;"},
        False,
    )


def test_docx_holds_the_same_drawings_as_html(daq, export):
    lab4(daq)
    with ZipFile(export("a.docx")) as file:
        drawings = [file.read(name).decode() for name in file.namelist() if name.endswith(".svg")]
        pictures = [name for name in file.namelist() if name.endswith(".png")]
    assert (sorted(drawings), len(pictures)) == (sorted(Page(export("a.html")).drawings), 4)


def test_a_letter_that_no_font_has_is_named(daq, tmp_path):
    # No character has been given this code point, so no font has one for it.
    lab4(daq, GOOD, "--operator", "Әлиев \u0378")
    outcome = daq("protocols", "export", "-o", tmp_path / "a.pdf")
    assert (outcome.code, re.findall(r"U\+\w+", outcome.err)) == (0, ["U+0378"])


def test_a_word_wider_than_its_room_wraps(daq, export):
    lab4(daq, GOOD, "--part", "Щ" * 150, "--operator", "Ж" * 150)
    lines = PdfReader(export("a.pdf")).pages[0].extract_text().replace("\u200b", "").splitlines()
    # These letters are 3 mm wide or more, and the page's text is 175 mm.
    assert max(len(word) for line in lines if "·" not in line for word in line.split()) < 58
    assert "".join(lines).count("Щ") >= 150


@pytest.mark.parametrize("portion", [150, portions.PORTION])
def test_a_long_table_and_a_long_remark_lose_nothing_between_pages(
    daq, export, monkeypatch, portion
):
    for module in (pdf, portions):
        monkeypatch.setattr(module, "PORTION", portion)
    told = daq("measure", "20h8", "--simulate", "--count", 90, "--json").records
    daq("protocols", "annotate", told[0]["protocol_id"], " ".join(f"w{n}" for n in range(2000)))
    lab4(daq)
    *series, _form, _appendix = pages(export("a.pdf"))
    text = " ".join(series)
    assert all(f" {one['number']} {one['value_mm']} " in text for one in told[1:])
    assert re.findall(r"\bw(\d+)", text) == list(map(str, range(2000)))
    assert [int(one) for one in re.findall(r"Page (\d+)", text)] == list(range(1, len(series) + 1))


def test_a_limit_is_checked_before_any_protocol_is_read(daq, tmp_path, monkeypatch):
    lab4(daq), lab4(daq)
    monkeypatch.setitem(formats.MOST_PROTOCOLS, ".pdf", 1)
    monkeypatch.delattr("daq.archive.store.Archive.load")
    outcome = daq("protocols", "export", "-o", tmp_path / "a.pdf")
    assert (outcome.code, "at most 1 protocols, and 2 are chosen" in outcome.err) == (2, True)


def test_a_split_export_writes_nothing_if_one_of_its_files_exists(daq, export, tmp_path):
    lab4(daq)
    export("a.html", "--split", lab4(daq)["id"])
    assert daq("protocols", "export", "--split", "-o", tmp_path / "a.html").code == 2
    assert len(list(tmp_path.glob("*.html"))) == 1


def test_a_long_export_shows_its_progress_on_a_terminal(daq, tmp_path, monkeypatch):
    lab4(daq), lab4(daq)
    half_done = threading.Event()

    class Terminal(io.StringIO):
        def isatty(self):
            return True

        def write(self, text):
            if "50 %" in str(text):
                half_done.set()
            return super().write(text)

    def slowly(path, protocols):
        next(protocols), next(protocols)
        assert half_done.wait(20)

    monkeypatch.setattr(output, "_STATUS_AFTER_S", 0)
    monkeypatch.setattr("daq.reports.exports.spreadsheets.write_csv", slowly)
    monkeypatch.setattr(sys, "stderr", terminal := Terminal())
    assert daq("protocols", "export", "-o", tmp_path / "a.csv").code == 0
    assert re.search(r"\rWriting… 50 %\r +\r$", terminal.getvalue())


def test_the_letters_that_are_never_looked_for_are_in_the_pdfs_own_fonts():
    typesetter = Typesetter()
    assert (typesetter.has("".join(USUAL_LETTERS)), typesetter.has("中")) == (True, False)
