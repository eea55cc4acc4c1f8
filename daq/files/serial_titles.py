"""Whose number a column's title promises: the part's own, or that of something else."""

import re

from daq.quantities.defects import asks_for_defect

_WORD = re.compile(r"[^\W_]+")
# In `part no in lot` and `serial (lot 5)`, the lot is only where the part is.
_WHERE = re.compile(r" (?:in|within|в|из) .*|\([^()]*[0-9]\)")
_SERIAL = re.compile(r"serial|\bs/?n\b|серийн|заводск|\bзав\b")
_OF_THE_PART = re.compile(
    r"no|nr|n|num|number|id|of|the|part|piece|pc|item|sample|specimen|unit|component|seq|row"
    r"|номер|п|пп|по|порядку|порядковый|детал[ьи]|дет|издели[ея]|изд|образ(?:ец|ца)|заготовк[аи]"
)
_OF_SOMETHING_ELSE = re.compile(
    r"cavity|mou?ld|die|nest|machine|spindle|station|line|cell|tool|fixture|program(?:me)?|pallet"
    r"|box|bin|lot|batch|heat|order|job|po|wo|drawing|dwg|operation|op|operator|inspector|employee"
    r"|badge|stamp|shift|gau?ge|instrument|caliper|micrometer|report|ticket|cert\w*|invoice|ecn"
    r"|гнезд\w*|(?:пресс)?форм[аы]|штамп\w*|стан(?:ок|ка)|шпиндел\w+|лини[яи]|цеха?|участ(?:ок|ка)"
    r"|инструмент\w*|прибор\w*|си|калибр\w*|микрометр\w*|программ\w*|уп|тар[аы]|ящика?|парти[яи]"
    r"|плавк[аи]|заказа?|наряда?|чертежа?|операци[яи]|оператора?|контролера?|табельный|таб|клейм[оа]"
    r"|смен[аы]|акта?|протокола?|извещени[ея]|карт[аы]|накладн\w+|сертификата?"
)


def numbers_something_else(title: str) -> bool:
    """As `cavity no` and `gauge serial` do. The title is in lower case."""
    words = _WORD.findall(_WHERE.sub("", title))
    return asks_for_defect(title) or any(map(_OF_SOMETHING_ELSE.fullmatch, words))


def numbers_the_part(title: str) -> bool:
    """As `no` and `part id` do. `shaft no` may, but only the user knows what the part is called."""
    words = _WORD.findall(_WHERE.sub("", title))
    return bool(_SERIAL.search(title)) or all(map(_OF_THE_PART.fullmatch, words))
