"""A title that asks whether a check was passed, and the answers to it."""

import re

from daq.files.table_column import folded
from daq.quantities.answers import NO, YES

# Titles and cells, as `folded` gives them.
OF_A_CHECK = re.compile(
    r"\b(?:ok|go|pass\w*|good|fits?|gau?ge|ship|usable|present|conform\w*|accepted|approved"
    r"|calibrated|deburred|годе?н\w*"
    r"|калибр|пр|(?:не)?проход\w*|соответств\w+|принят[аоы]?|поверен[аоы]?)\b"
)
_OF_NOT_GO = re.compile(r"\bnot?[ -]?go\b|\bне\b|\bнепроход|\bnot\b")
# Such a title asks whether the NOT GO end did its job, or is for both ends.
_OF_A_GOOD_NOT_GO = re.compile(
    r"no[t -]*go\b.*\b(?:ok|pass(?:ed)?|not|stops)\b|\bне\b.*\b(?:не|ok|ок)\b|\bgo ?/|\bпр ?[/-]"
)
_OF_NO_CHECK = re.compile(
    r"chang|requir|need|\bused?\b|second|2nd|press|замен|смен[аеи]|треб|нуж|второй|чистов"
)
_FITS = re.compile(r"go(?:es)?|fits|enters|(?:про|в)ходит|идет|прош[её]?л[аои]?|\w+чивается")
_NEGATION = re.compile(r"(?:(?:does|did|will) not|(?:doesn|didn|won)['’]t|not?|не)[ -]?")


def passes_check(title: str, cell: str) -> bool | None:
    """None where the title asks for no check, or the cell does not answer it."""
    title, word = folded(title), folded(cell)
    if not OF_A_CHECK.search(title) or _OF_NO_CHECK.search(title):
        return None
    is_not_go = _OF_NOT_GO.search(title) is not None
    if word in (*YES, *NO):
        return (word in YES) != (is_not_go and not _OF_A_GOOD_NOT_GO.search(title))
    negation = _NEGATION.match(word)
    if not _FITS.fullmatch(word[negation.end() if negation else 0 :]):
        return None
    return bool(negation) == (is_not_go and not re.search(r"\bgo ?/|\bпр ?[/-]", title))


def is_of_not_go(title: str) -> bool:
    return _OF_NOT_GO.search(folded(title)) is not None
