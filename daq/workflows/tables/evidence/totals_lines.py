"""Lines that count the good parts and the rejects, or that accept the whole lot."""

import re
from dataclasses import dataclass

from daq.files.table_column import folded
from daq.workflows.tables.evidence.plain_words import accepts, is_plainly_good

_BAD = (
    r"reject(?:s|ed)|fail(?:ed|s|ures)?|scrap(?:ped)?|rework(?:ed)?|defect(?:s|ives?)|bad|nok|ng"
    r"|non-?conforming|out of tol\w*|oot|on hold|held|брак\w*|[зо][ат]бракован\w*|не ?годн\w+"
    r"|дефектн\w+|несоответств\w+|вне допуска|доработк\w+|отклонено"
    r"|values:? red|red values|points (?:out|oot)(?: of tol\w*)?"
)
_GOOD = (
    r"good|ok|pass(?:ed)?|accepted|conforming|in tol\w*|годн\w+|принят\w*"
    r"|в допуске|в пределах допуска|within (?:tol|spec|limits)\w*"
)
_ALL = (
    r"totals?|inspected|checked|measured|tested|итого?|всего|проверено|измерено|предъявлено"
    r"|проконтролировано"
)
_OF_THE_LOT = (
    r"conclusion|summary|overall|result|verdict|disposition|status|lot|batch|all|parts|qty|quantity"
    r"|заключение|вывод|результат|решение|партия|все|детали|деталей|размеры|dimensions|sizes|количество|кол-во"
    r"|comments?|notes?|remarks?|shipment|delivery|примечание|отгрузк[еу]"
    r"|(?:деталь|изделие)(?!\W*[0-9])"
)
_FILLER = (
    r"for|к|pcs|pieces|is|are|and|of|them|the|to|drawing|final|шт|штук[иа]?|из|них|и|на|в|т|ч|том|числе"
    r"|признан[аы]|требованиям|чертеж[ау]|кд|ту|контроля|отк|исправим\w+|неисправим\w+"
)
_TOKEN = (
    rf"(?P<bad>{_BAD})\b|(?P<good>{_GOOD})\b|(?P<all>{_ALL})\b|(?P<lot>{_OF_THE_LOT})\b"
    rf"|(?:{_FILLER})\b|(?P<count>[0-9]{{1,7}}(?![.:/][0-9])\b|none\b|нет\b|(?<= )[-–—]$)"
    r"|(?P<other>[\w?✗✘]+)"
)
_NO_REJECTS = rf"\b(?:no|без) (?:{_BAD})\b"
_SHARE = r"\b([0-9]+) ?(?:of|out of|из|/) ?([0-9]{1,7})\b(?![./])"


@dataclass(frozen=True, slots=True)
class Totals:
    """None is a count that the line does not give."""

    parts: int | None
    good: int | None
    bad: int | None
    # The line says nothing else.
    is_whole: bool


def totals_in(line: str) -> Totals | None:
    """Reads `Total 5, rejected 0`, `4 of 5 passed` and `Lot accepted`."""
    text = re.sub(r"\([0-9.,]+ ?%\)", "", folded(line))
    if is_plainly_good(line) and not accepts(line) and " " in line:
        return Totals(None, None, None, is_whole=True)
    share = re.search(_SHARE, text)
    text = re.sub(_NO_REJECTS, "ok", re.sub(_SHARE, r"\1", text))
    tokens = [(one.lastgroup, one[0]) for one in re.finditer(_TOKEN, text) if one.lastgroup]
    kinds = {"good" if kind == "other" and accepts(word) else kind for kind, word in tokens}
    if "count" not in kinds:
        is_accepted = "good" in kinds and {"good"} < kinds <= {"good", "lot", "all"}
        return Totals(None, None, None, is_whole=True) if is_accepted else None
    counts, is_whole = _counts([one for one in tokens if one[0] != "lot"])
    if not counts:
        return None
    parts = int(share[2]) if share else counts.get("all")
    return Totals(parts, counts.get("good"), counts.get("bad"), is_whole and "other" not in kinds)


def _counts(tokens: list[tuple[str, str]]) -> tuple[dict[str, int], bool]:
    """Gives each number to the word beside it, and says whether every number and reject has one."""
    ways = [_paired(tokens), _paired(tokens[::-1])]
    return max(ways, key=lambda way: (way[1], len(way[0])))


def _paired(tokens: list[tuple[str, str]]) -> tuple[dict[str, int], bool]:
    counts, is_whole = dict[str, int](), True
    kinds = ["", *(kind for kind, _word in tokens), ""]
    for (kind, word), before, after in zip(tokens, kinds, kinds[2:], strict=False):
        if kind == "count" and before in ("bad", "good", "all") and after != "other":
            number = int(word) if word.isdigit() else 0
            counts[before] = number + counts.get(before, 0) * (before == "bad")
        elif kind == "count" or (kind == "bad" and after != "count"):
            is_whole = False
    return counts, is_whole
