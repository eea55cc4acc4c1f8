"""Cells whose meaning is plain: they accept a part, or say that nothing is wrong with it."""

import re

from daq.files.table_column import folded
from daq.quantities.answers import approves, is_answer, rejects
from daq.quantities.defects import denies_defect

_NOTHING_WRONG = re.compile(
    r"none|nil|n/a|fine|clean|new|normal|in (?:tol|spec)\w*|conform\w*|no (?:remarks|defects)"
    r"|as[ -]\w+ed|measured|inspected|checked|done|complete|(?:измерен|проверен|готов|принят)[аоы]?"
    r"|норма|в (?:норме|допуске)|хорош\w+|исправ(?:ен|на|но|ное)|чист\w{1,2}|нов\w{2}"
    r"|б/з|без (?:брака|дефектов|замечаний)|(?:дефектов|замечаний) нет"
)
_ACCEPTS = re.compile(
    r"[✓✔☑✅√]\ufe0f?|o\.k\.?|okay|i\.?o\.?|in (?:tol|spec)\w*|conform(?:s|ing)?"
    r"|go|норма|в (?:норме|допуске)"
)
_OF_THE_SET_UP = re.compile(
    r"offset|\bwear|adjust|\bcomp\b|compensat|correction|\btool|insert|\bzero|set-?up"
    r"|(?:first|last)[ -]off"
    r"|коррек[цт][ио]|наладк|\bрез(?:ец|ца)|пластин|износ|\bнул[ья]"
)
_STAMP = re.compile(r"(?:отк|бтк|otk|q[ac])[-–/ №#]*[0-9]{0,4}")


def accepts(cell: str) -> bool:
    """Whether it is a good verdict, a tick or an inspector's stamp."""
    is_good_answer = is_answer(cell) and not rejects(cell)
    return (
        is_good_answer or approves(cell) or is_stamp(cell) or bool(_ACCEPTS.fullmatch(folded(cell)))
    )


def tells_of_set_up(remark: str) -> bool:
    """Whether it is about the machine or its tool, as `new insert` is."""
    return _OF_THE_SET_UP.search(folded(remark)) is not None


def is_stamp(cell: str) -> bool:
    return _STAMP.fullmatch(folded(cell)) is not None


def is_plainly_good(cell: str) -> bool:
    return accepts(cell) or denies_defect(cell) or bool(_NOTHING_WRONG.fullmatch(folded(cell)))
