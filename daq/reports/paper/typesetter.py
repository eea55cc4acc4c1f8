"""Runs typst, with fonts that have every letter of the text if this computer has such."""

from pathlib import Path

import msgspec
import typst

from daq.language import Text, phrase

# The first has Latin, Greek and Cyrillic; the others have the signs of drawings.
FONTS = ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono")

_TEMPLATE = Path(__file__).with_name("page.typ")
# What reports usually hold. typst's own fonts have all of it.
USUAL_LETTERS = frozenset(
    [
        *map(chr, (*range(0x20, 0x7F), *range(0xA0, 0x180), *range(0x400, 0x460))),
        *"αβγδεηλμξπσφΔΣ\u2003\u200b–—‘’“”„•…′″№−≈≤≥√←↑→↓✓✗\ufffd",
    ]
)
_PROBE = b"#sys.inputs.letters"
_PICTURE = b"""
#set page(width: auto, height: auto, margin: 0mm)
#image(bytes(json(bytes(sys.inputs.data))), format: "svg")
"""
_PICTURE_PPI = 300
_MOST_NAMED = 10
# typst keeps what it has set until this many later runs have not used it.
_CACHE_AGE = 10


class Typesetter:
    """Compiles with typst. System fonts are slow to list, so they are used only when needed."""

    def __init__(self) -> None:
        self._use_fonts(of_computer=False)
        self._seen = set(USUAL_LETTERS)
        self._missing: list[str] = []

    def pdf(self, data: object) -> bytes:
        inputs = self._inputs(data)
        pdf = self._compiler.compile(_TEMPLATE, sys_inputs=inputs, pdf_tags=False)
        assert isinstance(pdf, bytes)
        return pdf

    def png(self, svg: str) -> bytes:
        inputs = self._inputs(svg)
        png = self._compiler.compile(_PICTURE, format="png", ppi=_PICTURE_PPI, sys_inputs=inputs)
        assert isinstance(png, bytes)
        return png

    def free_memory(self) -> None:
        for _run in range(_CACHE_AGE + 1):
            self._compiler.compile(b"", format="svg")

    def warnings(self) -> list[Text]:
        if not self._missing:
            return []
        named = [f"{one} (U+{ord(one):04X})" for one in self._missing[:_MOST_NAMED]]
        return [
            phrase(
                "No font on this computer has {letters}. An empty box is printed for each.",
                letters=", ".join(named + ["…"] * (len(self._missing) > _MOST_NAMED)),
            )
        ]

    def _inputs(self, data: object) -> dict[str, str]:
        text = msgspec.json.encode(data).decode()
        new = sorted(set(text) - self._seen)
        self._seen.update(new)
        if new and not self.has("".join(new)):
            if not self._of_computer:
                self._use_fonts(of_computer=True)
            self._missing += (one for one in new if not self.has(one))
        return {"data": text}

    def _use_fonts(self, *, of_computer: bool) -> None:
        self._of_computer = of_computer
        self._compiler = typst.Compiler(
            root=_TEMPLATE.parents[1], ignore_system_fonts=not of_computer
        )

    def has(self, letters: str) -> bool:
        """Whether the fonts have these letters. Only in PDF/A does typst report a missing one."""
        try:
            self._compiler.compile(_PROBE, sys_inputs={"letters": letters}, pdf_standards=["a-2b"])
        except typst.TypstError:
            return False
        return True
