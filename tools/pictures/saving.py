"""Saves a screen or a page as a small PNG in docs/pictures, in the current language."""

import subprocess
from io import BytesIO
from pathlib import Path

from PIL import Image, ImageOps

from daq.language import current_language

_FOLDER = Path(__file__).parents[2] / "docs/pictures"
# Textual draws a window around the screen: left, top, right and bottom, in pixels.
_FRAME = (9, 42, 9, 7)
_PAGE_DPI = 105
_FOOTER_PX = 75
_PAGE_MARGIN = 24


def save_screen(name: str, svg: str) -> None:
    # At this size DejaVu's letters are as wide as the cells that Textual lays out.
    svg = svg.replace("Fira Code", "DejaVu Sans Mono").replace("size: 20px", "size: 20.26px")
    svg = svg.replace("<svg ", '<svg xml:space="preserve" ')
    _save(name, ImageOps.crop(_drawn_by("rsvg-convert", given=svg.encode()), _FRAME), colours=32)


def save_printed_page(name: str) -> None:
    """The first page of the one PDF in the current folder, without its footer and empty space."""
    [pdf] = Path().glob("*.pdf")
    page = _drawn_by("pdftoppm", "-r", str(_PAGE_DPI), "-singlefile", given=pdf.read_bytes())
    page = ImageOps.crop(page, (0, 0, 0, _FOOTER_PX))
    printed = page.crop(ImageOps.invert(page).getbbox())
    _save(name, ImageOps.expand(printed, _PAGE_MARGIN, "white"), colours=16)


def save_web_page(name: str, png: bytes) -> None:
    _save(name, Image.open(BytesIO(png)).convert("RGB"), colours=48)


def _save(name: str, picture: Image.Image, colours: int) -> None:
    path = _FOLDER / f"{name}{'.ru' if current_language() == 'ru' else ''}.png"
    picture.quantize(colours, Image.Quantize.MAXCOVERAGE, kmeans=1).save(path, optimize=True)
    print(f"{path.name}: {path.stat().st_size // 1000} kB")


def _drawn_by(*command: str, given: bytes) -> Image.Image:
    done = subprocess.run(command, input=given, stdout=subprocess.PIPE, check=True)
    return Image.open(BytesIO(done.stdout)).convert("RGB")
