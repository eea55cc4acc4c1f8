"""The answer of a check that has no figure, such as that of a GO and NOT GO gauge."""

import re
from decimal import Decimal

from daq.errors import InputError
from daq.language import Text, phrase

GOOD, BAD = Decimal(1), Decimal(0)
# These are good or bad only by the question that they answer.
YES, NO = ("yes", "y", "true", "да"), ("no", "n", "false", "нет")

_GOOD_WORDS = (
    "ok|ок|pass|passed|good|accept|accepted|годен|(?:деталь )?годна|годно|годная|годный"
    "|соотв(?:етствует)?"
)
_BAD_WORDS = (
    "nok|ng|fail|failed|bad|reject|rejected|брак|not ?ok|не ?ок|не ?год(?:ен|на|но|ная|ный)"
    "|деталь не ?годна|не ?соотв(?:етствует)?"
)
_GOOD = re.compile(rf"(?:{_GOOD_WORDS}|[+✓✔])\.?", re.IGNORECASE)
# Only a bad answer may have a remark. After a good one, it might take the answer back.
_BAD = re.compile(rf"(?:(?:{_BAD_WORDS})\b|[✗✘])[\s:,;.—–-]*(.*)", re.IGNORECASE | re.DOTALL)
_REJECTION = re.compile(
    r"(?i)\b(?:nok|not ok|fail(?:ed)?|reject(?:ed)?|scrap(?:ped)?|rework|out of (?:tol\w*|spec\w*)"
    r"|non-?conform\w*|вне (?:поля )?допуска|не соответствует|не ?соотв|не ?уд(?:овл\w*)?|rej"
    r"|брак|забракован\w*|не ?год(?:ен|н\w+))\b"
)
# These are no answers to type, but a sheet's column of verdicts may have them.
_APPROVAL = (
    r"(?i)(?:acc(?:ept(?:able)?)?|approved?|released?|compl(?:ies|iant)|satisfactory|sat|conf"
    r"|соотв?(?:-е?т|етств(?:ует|уют)?)?\.?(?: (?:кд|ту|нд|чертежу|эталону|требованиям))?"
    r"|прин(?:ят[аоыь]?)?|удовл?(?:етворительно)?|уд|норм|годн?|годны|годные|допущен[аоы]?"
    r"|допустить|пропустить в работу|одобрен[аоы]?)\.?"
)
_END_OF_GAUGE = re.compile(r"(?:not?[ -]?)?go|пр|не|(?:не ?)?проход(?:ит)?", re.IGNORECASE)


def is_answer(text: str) -> bool:
    return bool(_GOOD.fullmatch(text.strip()) or _BAD.fullmatch(text.strip()))


def is_bare_answer(text: str) -> bool:
    return is_answer(text) and not remark_in(text)


def names_end(text: str) -> bool:
    """Whether it is a word such as `go`, which may only name an end of a gauge."""
    return _END_OF_GAUGE.fullmatch(text.strip()) is not None


def parse_answer(text: str) -> Decimal:
    """Gives GOOD or BAD for `ok`, `nok: a burr`, `годен`, `брак` and the like."""
    typed = text.strip()
    if is_answer(typed):
        return GOOD if _GOOD.fullmatch(typed) else BAD
    if names_end(typed):
        raise InputError(
            "'{text}' may name an end of the gauge, or say how it went. Write ok or nok.",
            text=typed,
        )
    raise InputError("'{text}' is neither good nor bad. Write ok or nok.", text=typed)


def approves(text: str) -> bool:
    """Whether a sheet's verdict accepts its part, with nothing added."""
    return re.fullmatch(_APPROVAL, text.strip()) is not None


def rejects(text: str) -> bool:
    """Whether a sheet's verdict or remark turns its part down."""
    return bool(_BAD.fullmatch(text.strip()) or _REJECTION.search(text))


def is_bad_verdict(title: str) -> bool:
    """Whether it says no more than `Not OK`, `NG (X)` or `Out of tol?` does."""
    words = re.sub(r"\(.*\)", "", title).strip(" ?")
    return rejects(words) and (is_bare_answer(words) or bool(_REJECTION.fullmatch(words)))


def remark_in(text: str) -> str:
    """Gives the words that follow a bad answer."""
    found = _BAD.fullmatch(text.strip())
    return found[1] if found else ""


def answer_word(value: Decimal) -> Text:
    return phrase("OK") if value == GOOD else phrase("NOT OK")
