"""What the title of an unread column says that its cells are about."""

import re

from daq.files.table_column import Column, folded
from daq.quantities.defects import asks_for_defect

# Titles, as `folded` gives them.
_OF_REMARKS = re.compile(r"remarks?|notes?|comments?|(?:примеч|замеч)ани[ея]|комментари[йи]|прим\.")
ASKS_IF_GOOD = re.compile(
    r"(?:ok|pass(?:ed)?|conforms?|accept(?:ed)?|in (?:tol|spec)\w*|годе?н\w*|в допуске)\??"
)
OF_VERDICTS = re.compile(
    r"status|verdict|decision|disposition|conformity|visual(?: check| inspection)?|appearance"
    r"|(?:part |surface )?condition|статус|заключение|вывод|решение|годность|внешний вид"
    r"|(?:визуальный )?осмотр|состояние(?: детали| поверхности)?"
)
# Any title that has one of these words.
OF_OUTCOMES = re.compile(
    r"\b(?:result|outcome|status|verdict|disp(?:osition)?|judge?ment|eval\w*|acc(?:ept(?:ance)?)?|stamp"
    r"|результат|оценка|итог|статус|решение|приемка|клеймо|отметка)\b"
)
# Who made or measured a part, when, where and with what. Every word of the title must be one.
_OF_RECORDS = re.compile(
    r"(?:\W*+(?:operator|inspector|appraiser|user|student|\w+ed by|by|who|initials"
    r"|sign(?:ed|ature)?|op|oper|insp|tech\w*|worker|рабочий|мастер|наладчик"
    r"|name|date\w*|day|time\w*|hour|shift|machine|line|station|spindle|cavity|tool|fixture|program"
    r"|lot|batch|heat|work|order|job|po|customer|supplier|vendor|material|drawing|rev|revision"
    r"|operation|instrument|gau?ge|equipment|device|method|temp|temperature|humidity|units?"
    r"|(?:sub)?group|datums?|zone|location|class|designator|part|of|no|number|id|code|type|used"
    r"|measur(?:ing|ement)|inspection|оператор|контрол[её]р|отк|исполнитель|студент|фио|фамилия"
    r"|подпись|кто|(?:из|за)мер\w+|проверил|контроля|дата|день|время|час|смен[аы]|стан(?:ок|ка)"
    r"|линия|участок|цех|гнездо|парти[яи]|плавк[аи]|заказ\w*|поставщик|материал|чертеж|операция"
    r"|прибор|инструмент|средство|си|метод|температура|влажность|(?:под)?группа|наименование"
    r"|characteristic|reference|protocol|plan|source|протокол|план|источник"
    r"|обозначение|база|номер|детали|[cс]|[0-9]+)\b)+\W*"
)
# The conditions in the room, coordinates, shares and indices of capability.
_OF_NO_SIZE = re.compile(
    r"\btemp|humid|темп|влажн|°|%|^t$|\b(?:[xyz]|pos(?:ition)?|[cp][pm]k?)\b|координ"
)


def is_of_no_size(column: Column) -> bool:
    return _OF_NO_SIZE.search(folded(column.title)) is not None


def is_for_the_record(column: Column) -> bool:
    """Whether its title says that it tells where a part comes from, and not what it is like."""
    is_titled_so = column.names_parts or names_record(column.name)
    return is_titled_so and not tells_of_parts(column)


def names_record(label: str) -> bool:
    return _OF_RECORDS.fullmatch(folded(label)) is not None


def is_titled_remarks(column: Column) -> bool:
    return _OF_REMARKS.fullmatch(folded(column.name)) is not None


def tells_of_parts(column: Column) -> bool:
    title = folded(column.name)
    return bool(asks_for_defect(title) or _OF_REMARKS.search(title))
