"""The English and Russian words by which a remark or a title tells of a defect."""

import re

from daq.errors import InputError
from daq.quantities.answers import is_bad_verdict

# Things that a part may have, or be free of. Whole words, so that `Rustam` is no rust.
_FAULT = (
    r"(?:defect(?:s|ive)?|damaged?|flaw(?:s|ed)?|fault[sy]?|burr(?:s|ed)?|crack(?:s|ed|ing)?"
    r"|chip(?:s|ped|ping)?|scratch(?:es|ed)?|dent(?:s|ed)?|nick(?:s|ed)|ding(?:s|ed)|goug(?:es?|ed)"
    r"|rust(?:y|ed)?|corro(?:sion|ded)|pit(?:s|ted|ting)|por(?:es|ous|osity)|blister\w*|chatter"
    r"|scuff\w*|scor(?:ed|ing)|gall(?:ed|ing)|(?:tool|burn) marks?|fractur\w+|deform\w+|leak\w*"
    r"|scrap(?:ped)?|reject(?:s|ed)?|rework\w*|ncr|problems?"
    r"|дефект\w*|брак(?:[аеу]|ом|ован\w*)?|скол(?:а|ы|ов|ом|от\w*)?|трещин\w*|заусен\w+|\w*царап\w+"
    r"|забоин\w*|вмятин\w*|корроз\w+|ржав\w+|задир\w*|риск(?:а|и|ой|ами)?|рисок|раковин\w*"
    r"|пор(?:ы|ист\w+)|прижог\w*|окалин\w*|чернот\w+|зарез\w*|надрыв\w*|повре[жд]\w+|деформ\w+"
    r"|люфт\w*|течь|доработ\w+|передел\w+)"
)
# What a part may be, do or have had done to it.
_STATE = (
    r"bent|bowed|warped|twisted|broken?|torn|stripped|crushed|burn[te]d?|worn|missing|wrong|bad"
    r"|poor|tight|loose|(?:over|under)[ -]?sized?|too \w+|sharp edges?|cross-?threaded|wobbl\w+"
    r"|jam(?:s|med)?|stuck|sticks|binds|seiz\w+|not?[ -]?go|no good|n/g|(?:does|did|will|would) not"
    r"|(?:doesn|didn|won|can)['’]?t|cannot|do not (?:use|ship|send|release)|set aside"
    r"|not (?:to (?:drawing|print)|\w+ed|cut|round)"
    r"|no (?:thread|hole|chamfer|groove)s?|dropped|fell|sent back|return(?:ed)?|hold|held"
    r"|quarantin\w+|suspect\w*|unusable|mrb|fail\w+|oot|out of (?:round|true|square|limits?)"
    r"|(?:out of|over|under)[ -]?range|overload|invalid|outlier|dirty?"
    r"|(?:по|со|изо|за)?гнут(?:[аоы]|ы[йе]|ая|ое)?|крив(?:ой|ая|ое|ые)|\w*лом(?:ан|лен)\w*|сорван\w*"
    r"|тресн\w+|лопн\w+|(?:за|с|по)мят[аоы]?|забит[аоы]?|изнош\w+|туг(?:о|ой|ая|ое|ие)|болта\w+"
    r"|прослаб\w+|заеда\w+|закусыва\w+|(?:за)?клинит?|заклинил\w*|бь[её]т|за[вн]ы?и?[шж]ен\w*"
    r"|не ?(?:ид[её]т|(?:про|в|за|под)ходит|прош[её]?л[аои]?|лезет|\w+чивается|нарезан\w*"
    r"|обработан\w*|принят\w*|в (?:размер|допуск)\w*|по чертежу|то[тй]|та)"
    r"|нет (?:резьбы|отверстия|фаски|канавки)|отсутству\w+|плох\w+|невер\w+|неправильн\w+"
    r"|несоответств\w+|слишком|уронен\w*|уронил\w*|упал[аои]?|возвра[тщ]\w*|вернул\w*|вернуть"
    r"|задержан\w*|отложен\w*|изолятор\w*|карантин\w*|отбраков\w+|вне диапазона|зашкал\w*"
    r"|не отгружать|выброс|гряз\w+"
)
# As a title, these name a column of measurements. Only in a remark are they a complaint.
_OF_FORM = (
    r"(?:taper(?:ed)?|oval(?:ity)?|lob(?:ed|ing)|barrel(?:l?ed|[ -]shaped)|bell[ -]?mouth\w*"
    r"|hourglass|eccentric(?:ity)?|run-?out|wav(?:y|iness)|misalign\w+|skewed|concave|convex"
    r"|конус(?:н(?:ость|ости|ый|ая)|ообразн\w+|ит)?|овал(?:ьн\w+)?|эллипс\w*|огранк\w+"
    r"|бочк(?:а|ообразн\w+)|седл(?:о|ообразн\w+)|корсетн\w+|биени\w+|изогнутост\w+|изгиб\w*"
    r"|прогиб\w*|перекос\w*|волнист\w+|дроблени\w+|эксцентри\w+|короблени\w+|выпукл\w+|вогнут\w+"
    r"|не(?:кругл|плоск|соосн|параллельн|перпендикулярн|прямолинейн|цилиндричн)\w+)"
)
_FOUND_GOOD = r"(?:\W+(?:is )?(?:ok|good|fine|in tol\w*|gau?ge|turning|в норме|в допуске|норма)\b)"
# The part, or its reading, is still to be checked.
_UNSETTLED = (
    r"re-?(?:check|measure|inspect|test)|(?:check|measure|inspect) (?:it )?again|double[ -]check"
    r"|un(?:measured|checked|verified|sure|certain)|not (?:yet \w+ed|sure|flat|straight|square)"
    r"|to be (?:\w+ed)|needs? (?:\w+ing|a check)|tb[cd]|pending|doubtful|questionable|estimated"
    r"|guess(?:ed)?|skipped|no (?:reading|measurement)|off[ -]cent(?:er|re)"
    r"|не ?(?:(?:из|за|про|пере)?мер[еия]\w*|провер[еия]\w*|контролир\w+|уверен\w*)"
    r"|пере(?:мер(?:ить|ять|ь|ьте)?|провер(?:ить|ка|ь|ьте))|(?:из|за)мерить|проверить|уточнить"
    r"|повторить|(?:на|нуж\w+|требует\w*) (?:повторн\w+|(?:пере)?проверк\w+|(?:за|пере)мер\w*)"
    r"|сомнительн\w+|под (?:вопросом|сомнением)|на глаз|(?:без|нет) (?:замер|измерени)\w*"
)
# What is written out only for a part that is not to the drawing.
_PAPER = (
    r"non-?conform\w+|mrb|concession|waiver|(?:nc|deviation) (?:permit|report|no|number)"
    r"|(?:red|hold|quarantine) tag"
    r"|несоответстви\w+|рекламаци\w+|браковочн\w+|(?:от|за)браков\w+|карт\w+ разрешени\w+"
    r"|разрешени\w+ на от(?:клон|ступл)\w+"
)
_ANY_FAULT = rf"(?:{_FAULT}|{_OF_FORM})"
_FAULTS = rf"{_ANY_FAULT}(?: (?:or|and|и|или) {_ANY_FAULT})*"
_ABSENT = (
    rf"(?i)\b(?:(?:no|not|without|free (?:of|from)|без|нет|не)(?: visible| видимых)? {_FAULTS}"
    r"(?: found| detected)?"
    rf"|{_FAULTS}(?:[ -]free|(?: no)?[.:,;\t ]+n/a"
    r"|:? (?:none|removed|нет|отсутству\w+|не (?:обнаруж|выявл)ен\w*"
    r"|удал[её]н\w*)))\b"
)
# They are compiled on first use, since most commands read no remarks.
_IN_REMARK = rf"(?i)\b(?:{_FAULT}|{_STATE}|(?:{_OF_FORM}|{_UNSETTLED})(?!{_FOUND_GOOD}))\b"
_IN_TITLE = rf"(?i)\b(?:{_FAULT}|{_PAPER})\b|^(?:{_STATE})\??$"
_READING = r"(?<![0-9.,])[0-9]*[.,][0-9]+(?![.,]?[0-9]| ?[°%])"


def names_defect(remark: str) -> bool:
    """`No burrs` names none."""
    return bool(
        re.search(_IN_REMARK, remark) and re.search(_IN_REMARK, re.sub(_ABSENT, "", remark))
    )


def names_fault(text: str) -> bool:
    """Only a thing such as a crack counts, since a heading may name a runout or a tight fit."""
    return re.search(rf"(?i)\b{_FAULT}\b", re.sub(_ABSENT, "", text)) is not None


def denies_defect(remark: str) -> bool:
    """Whether it says only that there is none, as `no burrs` does."""
    return re.fullmatch(_ABSENT, remark) is not None


def ends_in_denial(remark: str) -> bool:
    """Whether it is one clause with no figure that ends as `… and free from dents.` does."""
    is_plain = not re.search(
        r"(?i)[0-9,;(]|[.!] |\b(?:not|but|не|но)\b", re.sub(_ABSENT, "", remark)
    )
    return is_plain and re.search(rf"{_ABSENT}\.?$", remark) is not None


def asks_for_defect(title: str) -> bool:
    """`Burr`, `Bent?` and `Not OK` do, but `Hold time` and `Burr-free` do not."""
    return is_bad_verdict(title) or bool(re.search(_IN_TITLE, re.sub(_ABSENT, "", title)))


def refuse_plus(answer: str, title: str) -> None:
    """Under `Cracks` a plus may mean that they were found. Under `No cracks` it may not."""
    is_plus = answer.strip().rstrip(".") == "+"
    if is_plus and asks_for_defect(title) and not re.match("(?i)absence|отсутствие", title):
        raise InputError(
            "Under '{title}', a plus may mean that the defect was found. Write ok or nok.",
            title=title,
        )


def finds_none(answer: str, title: str, requirement: str) -> bool:
    """Whether a check such as `Cracks: not allowed` is answered with `none`."""
    none = r"no|none|absent|not (?:found|detected)|нет|отсутству[ею]т|не (?:обнаруж|выявл)ен[аоы]?"
    banned = rf"(?i){none}|not (?:allowed|permitted)|не допуска[ею]тся"
    return bool(
        re.fullmatch(rf"(?i)(?:{none})\.?", answer)
        and denies_defect("no " + title.replace(",", " or"))
        and (re.fullmatch(banned, requirement) or denies_defect(requirement))
    )


def may_hold_reading(remark: str) -> bool:
    """Whether it has a decimal figure that is no date, temperature or percentage."""
    return re.search(_READING, remark) is not None
