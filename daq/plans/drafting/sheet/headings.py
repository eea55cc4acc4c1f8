"""What each column of a sheet of callouts holds, by its heading in English or Russian."""

import re
from enum import Enum, auto

from daq.files.cells import name_and_unit


class Role(Enum):
    BALLOON = auto()
    # A heading such as "No.", which gives way to a plainer one.
    ROW_NUMBER = auto()
    CALLOUT = auto()
    TITLE = auto()
    # A heading such as "Characteristic": the callout, or the title if another column has that.
    DESCRIPTION = auto()
    NOMINAL = auto()
    TOLERANCE = auto()
    UPPER = auto()
    LOWER = auto()
    GREATEST = auto()
    LEAST = auto()
    UNIT = auto()
    KIND = auto()
    INSTRUMENT = auto()
    GAUGE = auto()
    JIG = auto()
    FEATURE = auto()
    PLACES = auto()
    POINTS = auto()
    TRUE_PLACES = auto()
    X = auto()
    Y = auto()
    DEPENDS_ON = auto()
    SUM = auto()


_NUMBER = "(?:no|nr|number|#|№|номер)"
_TOLERANCE = r"(?:tol|tolerances?|dev|deviations?|допуски?|откл\w*|пред\w* откл\w*)"
_LIMIT = r"(?:(?:spec )?limit|size|предел|граница|(?:пред\w* )?размер)"
_HEADINGS = {
    Role.BALLOON: rf"(?:{_NUMBER} )?(?:ball?oon|bubble|позици[яи]|поз|выноск[аи])(?: {_NUMBER})?"
    rf"|char\w* {_NUMBER}|dim\w* {_NUMBER}|{_NUMBER} (?:размера|характеристики|параметра)",
    Role.ROW_NUMBER: rf"{_NUMBER}(?: п/?п)?|п/п|item(?: {_NUMBER})?|id|n",
    Role.CALLOUT: r"(?:drawing )?(?:call ?out|requirement|spec|specification|dimension|size)s?"
    r"(?: ?(?:/|and|&) ?(?:specification|tolerance))?"
    r"|(?:требовани[ея]|размер|обозначение)(?: с допуском| по чертежу| чертежа)?|по чертежу",
    Role.TITLE: "name|title|(?:feature|characteristic) name|наименование|название|имя",
    Role.DESCRIPTION: "characteristic|description|(?:контролируемый )?параметр|характеристика"
    "|описание|наименование (?:параметра|характеристики)",
    Role.NOMINAL: r"nom|nominal(?: size| value)?|номинал|ном|номинальн\w+ (?:размер|значение)",
    Role.TOLERANCE: rf"(?:(?:±|\+/?-) ?)?{_TOLERANCE}(?: ?(?:±|\+/?-))?|±|\+/?-|поле допуска",
    Role.UPPER: rf"(?:\+|plus|upper|верх\w*)(?: ?{_TOLERANCE})?|{_TOLERANCE} ?(?:\+|plus|upper)|es",
    Role.LOWER: rf"(?:-|minus|lower|ниж\w*)(?: ?{_TOLERANCE})?|{_TOLERANCE} ?(?:-|minus|lower)|ei",
    Role.GREATEST: rf"usl|(?:max|maximum|макс\w*|наиб\w*)(?: {_LIMIT})?|(?:upper|верх\w*) {_LIMIT}",
    Role.LEAST: rf"lsl|(?:min|minimum|мин\w*|наим(?:еньш\w*)?)(?: {_LIMIT})?"
    rf"|(?:lower|ниж\w*) {_LIMIT}",
    Role.UNIT: r"units?|uom|ед\w*(?: изм\w*)?",
    Role.KIND: "kind|type|вид(?: контроля)?|тип",
    Role.INSTRUMENT: r"instrument|(?:measuring |inspection )?(?:equipment|tool|method)"
    r"|средств[оа] (?:измерени[йя]|контроля)|си|инструмент|прибор|метод(?: контроля)?",
    Role.GAUGE: "gau?ge|калибр",
    Role.JIG: "jig|приспособление",
    Role.FEATURE: "feature(?: type)?|элемент|вал/отверстие|отверстие/вал",
    Role.PLACES: "places|qty|quantity|count|кол(?:-во|ичество)?(?: мест)?|мест|число мест",
    Role.POINTS: "points|точки|точек|число точек",
    Role.TRUE_PLACES: "at|true (?:position|place)s?|coordinates|координаты"
    "|номинальное (?:положение|расположение)",
    Role.X: "(?:true |basic |nominal |координата )?[xх]",
    Role.Y: "(?:true |basic |nominal |координата )?[yу]",
    Role.DEPENDS_ON: "depends[ -]on|bonus(?: from)?|зависит от|зависимый от",
    Role.SUM: "sum|formula|сумма|формула",
}


def role_of(heading: str) -> Role | None:
    words = plain_heading(heading)
    return next((role for role, one in _HEADINGS.items() if re.fullmatch(one, words)), None)


def plain_heading(heading: str) -> str:
    """Strips a heading of its unit, its number on a form, its punctuation and its capitals."""
    words = name_and_unit(heading[:100])[0].casefold().replace("−", "-").replace("–", "-")
    return " ".join(re.sub(r"^[0-9]+\. |[._:()*]", " ", words).split())
