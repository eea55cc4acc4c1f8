"""The ballooned drawing, from a user's file, as pictures that every format can hold."""

import io
import re
import struct
from base64 import b64encode
from pathlib import Path
from tempfile import TemporaryDirectory

import typst

from daq.errors import InputError
from daq.files.text import read_bytes
from daq.reports.document import Picture
from daq.reports.paper.elements import LANDSCAPE_WIDTH_MM

_LARGEST_FILE = 50_000_000
_MOST_PAGES = 20
# What a page leaves under its heading.
_HEIGHT_MM = 165
# A photograph gains nothing from more, and would make the report too large to send.
_PPI, _PPI_OF_A_PHOTOGRAPH = 400, 250
_SIGNATURES = {
    "png": rb"\x89PNG",
    "jpg": rb"\xff\xd8\xff",
    "pdf": rb"(?s:.{0,1000})%PDF-",
    "svg": rb"(?s:.{0,20000})<svg[\s>]",
}
_FITTED = b"""
#set page(width: auto, height: auto, margin: 0mm, fill: white)
#let (file, count, width, height) = sys.inputs
#for number in range(1, int(count) + 1) {
  let drawn = image.with(file, page: number)
  pagebreak(weak: true)
  context {
    let size = measure(drawn())
    drawn(width: calc.min(float(width), float(height) * (size.width / size.height)) * 1mm)
  }
}
"""


def drawing_pictures(path: Path) -> list[Picture]:
    """Gives a picture for each page of a PDF, or the one of a PNG, a JPEG or an SVG."""
    data = read_bytes(path, _LARGEST_FILE)
    kind = next((one for one, start in _SIGNATURES.items() if re.match(start, data)), None)
    if kind is None:
        raise InputError("{path} is not a PNG, JPEG, SVG or PDF file.", path=path)
    count = _page_count(data, path) if kind == "pdf" else 1
    ppi = _PPI_OF_A_PHOTOGRAPH if kind == "jpg" else _PPI
    inputs = {"file": f"drawing.{kind}", "count": count}
    inputs |= {"width": LANDSCAPE_WIDTH_MM, "height": _HEIGHT_MM}
    # Alone in a folder, an SVG cannot bring other files of this computer into the report.
    with TemporaryDirectory() as folder:
        Path(folder, f"drawing.{kind}").write_bytes(data)
        compiler = typst.Compiler(root=folder, ignore_system_fonts=kind != "svg")
        texts = {name: str(value) for name, value in inputs.items()}
        try:
            drawn, warnings = compiler.compile_with_warnings(
                _FITTED, format="png", ppi=ppi, sys_inputs=texts
            )
        except typst.TypstError as error:
            raise _unreadable(path, error.message) from None
    # A warning means that something, perhaps the balloons, was left out.
    if warnings or not drawn:
        raise _unreadable(path, "; ".join(one.message for one in warnings))
    return [_picture(png, ppi) for png in (drawn if isinstance(drawn, list) else [drawn])]


def _page_count(data: bytes, path: Path) -> int:
    from pypdf import PdfReader
    from pypdf.errors import PyPdfError

    try:
        count = len(PdfReader(io.BytesIO(data)).pages)
    except PyPdfError as error:
        raise _unreadable(path, error) from None
    if not 0 < count <= _MOST_PAGES:
        raise InputError(
            "{path} has {count} pages. A drawing may have from 1 to {most}.",
            path=path,
            count=count,
            most=_MOST_PAGES,
        )
    return count


def _unreadable(path: Path, cause: object) -> InputError:
    return InputError(
        "Cannot draw {path}: {cause}. Save the drawing as a PNG.", path=path, cause=str(cause)
    )


def _picture(png: bytes, ppi: int) -> Picture:
    width, height = (pixels * 25.4 / ppi for pixels in struct.unpack(">II", png[16:24]))
    size = f'width="{width:.2f}" height="{height:.2f}"'
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" {size}>'
        f'<image {size} href="data:image/png;base64,{b64encode(png).decode()}"/></svg>'
    )
    return Picture(svg, width, height, png=png)
