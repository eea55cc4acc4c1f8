"""What a report says, apart from how it is shown. The terminal, HTML and PDF all draw from this."""

from collections.abc import Sequence
from decimal import Decimal

from msgspec import Struct

from daq.geometry.trace import Trace
from daq.plans.results import Band
from daq.quantities.units import Unit
from daq.reports.lines import Span, Style
from daq.standards.zones import Zone

Field = tuple[object, object]


class Heading(Struct, frozen=True):
    text: object


class Caption(Struct, frozen=True):
    """The name of the block that follows."""

    text: object


class Paragraph(Struct, frozen=True):
    text: object
    style: Style = Style.PLAIN
    # A verdict or a bullet, with the text hanging beside it.
    lead: Span | None = None
    # On a screen, no empty line parts it from the item before it.
    is_item: bool = False


class Fields(Struct, frozen=True):
    pairs: Sequence[Field]


class Table(Struct, frozen=True):
    header: Sequence[str]
    rows: Sequence[Sequence[Span]]
    # A `<` or a `>` for each column.
    align: str


class Working(Struct, frozen=True):
    """A calculation's steps: each one's title, equation and unit. Paper sets them as formulas."""

    lines: Sequence[tuple[object, str, object]]


class Sketch(Struct, frozen=True):
    """A drawing made of characters. Only a screen has it."""

    text: object


class Signatures(Struct, frozen=True):
    """Each signer's role, and their name if it is known. Only paper has them."""

    signers: Sequence[tuple[str, str]]


class ZoneFigure(Struct, frozen=True):
    bands: Sequence[Band]
    nominal: Decimal
    unit: Unit = Unit.MM
    values: Sequence[Decimal] = ()
    error_limit: Decimal | None = None
    judged_by: Zone | None = None


class ProfileFigure(Struct, frozen=True):
    trace: Trace
    caption: str
    # That of its heights. With none they are millimetres, and are shown as micrometres.
    unit: str = ""


class MaterialFigure(Struct, frozen=True):
    """A material ratio curve, in per cent, at equal steps from the peak down to the valley."""

    ratios: Sequence[float]
    level_name: str
    ratio_name: str
    caption: str

    @property
    def points(self) -> list[tuple[float, float]]:
        """Each ratio with its level."""
        return [(one, 100 * at / (len(self.ratios) - 1)) for at, one in enumerate(self.ratios)]


class Bar(Struct, frozen=True):
    """A bar of a histogram. It lies wholly inside the limits, or wholly outside."""

    left: float
    right: float
    count: int
    outside: bool


class HistogramFigure(Struct, frozen=True):
    bars: Sequence[Bar]
    limits: Sequence[float]
    unit: str


class ChartFigure(Struct, frozen=True):
    """A control chart. `flagged` are the places of the points that break a run rule."""

    title: str
    points: Sequence[float | None]
    lower: float
    centre: float
    upper: float
    flagged: frozenset[int]
    # What it is a chart of. On paper it may stand on another page than its heading.
    subject: object = ""
    # Each point's own lower limit, centre and upper limit, where they vary.
    levels: Sequence[Sequence[float]] = ()
    # The places of the points that have a part out of tolerance.
    failed: frozenset[int] = frozenset()
    # What the numbers along the axis are.
    axis_title: str = ""
    # Each point's part, where a point is one part. Otherwise the points are counted from 1.
    part_labels: Sequence[str] = ()

    @property
    def lines(self) -> list[Sequence[float]]:
        """The lower limit, the centre line and the upper limit, each in equal stretches."""
        return list(zip(*self.levels or [(self.lower, self.centre, self.upper)], strict=True))


class CurveFigure(Struct, frozen=True):
    """The normal curve of a fit's clearance, in micrometres. Left of zero is interference."""

    mean: float
    sigma: float


Figure = ZoneFigure | ProfileFigure | MaterialFigure | HistogramFigure | ChartFigure | CurveFigure


class Picture(Struct, frozen=True):
    """A finished drawing. Only paper has it."""

    svg: str
    width_mm: float
    height_mm: float
    caption: str = ""
    # The same as a PNG, where it is made of pixels.
    png: bytes = b""


class Gallery(Struct, frozen=True):
    """Drawings in rows, as many to a row as the page's width takes. Only paper has them."""

    pictures: Sequence[Picture]


class Beside(Struct, frozen=True):
    """Side by side on paper, and one under another on a screen."""

    left: Sequence["Block"]
    right: Sequence["Block"]


Block = (
    Heading
    | Caption
    | Paragraph
    | Fields
    | Table
    | Working
    | Sketch
    | Signatures
    | Figure
    | Gallery
    | Beside
)


class Document(Struct, frozen=True):
    title: object
    blocks: Sequence[Block]
    badge: Span | None = None
    # These stand on every page.
    banners: Sequence[Span] = ()
    footer: str = ""
    # The one of its tables, all of text, that is of use in a spreadsheet.
    sheet: Table | None = None
    # Its own heading on paper, in place of the one in the settings.
    letterhead: Sequence[str] = ()


def beside(left: Sequence[Block], right: Sequence[Block]) -> list[Block]:
    return [Beside(left, right)] if left and right else [*left, *right]


def listed(pairs: Sequence[Field]) -> list[Block]:
    return [Fields(pairs)] if pairs else []


def bullets(texts: Sequence[object], style: Style = Style.PLAIN) -> list[Block]:
    return [Paragraph(text, style, lead=Span("•")) for text in texts]


def titled(title: object, blocks: Sequence[Block]) -> list[Block]:
    """A section, or nothing where it would be empty."""
    return [Heading(title), *blocks] if blocks else []
