"""What a line outside the table says of the whole lot, mostly as `label: value`."""

import re
from collections.abc import Iterator, Sequence
from itertools import filterfalse, pairwise

from daq.files.cells import NOT_MEASURED, has_digit
from daq.files.table_column import folded
from daq.quantities.answers import NO, YES, rejects
from daq.quantities.defects import asks_for_defect, names_defect, names_fault
from daq.workflows.tables.evidence.checks import passes_check
from daq.workflows.tables.evidence.column_kinds import OF_VERDICTS
from daq.workflows.tables.evidence.plain_words import accepts, is_plainly_good
from daq.workflows.tables.evidence.totals_lines import totals_in

# Labels, values and clauses, as `folded` gives them.
_WHOSE = (
    r"(?:(?:lot|batch|parts?|order|overall|final|total|inspection|test|run|quality|q[ac]|mrb|fai"
    r"|release|acceptance|approval|calibration|of|the|for|to|shipment|ship|is|usage"
    r"|парти[яи]|детал(?:ь|и|ей)|общ\w+|итогов\w+|окончательн\w+|контрол\w+|провер\w+|поверки"
    r"|приемки|испытани[йя]|отк|бтк|комиссии|по|о|к|отгрузке|годности|соответствии)\b ?)*"
)
_OUTCOME = re.compile(
    rf"{_WHOSE}(?:{OF_VERDICTS.pattern}|conclusion|outcome|judge?ment|acceptance|итог"
    rf"|приемка|резолюция|(?P<of_title>result|результат)|pass ?/ ?fail|accept ?/ ?reject"
    r"|(?P<of_signer>accepted|approved|released|passed|(?:принят|допущен|разрешен)[аоы]?))"
    rf" ?{_WHOSE}"
)
_SETTLED = (
    r"released?|complete[d]?|finished|final|closed|valid|current|success\w*|green|to stock"
    r"|first article|prototype|production"
    r"|ready (?:to ship|for \w+)|действ\w+|положительн\w+"
    r"|(?:заверш|выполн|разреш)ен[аоы]?|на склад|принять"
)
_APPROVING = re.compile(
    r"\b(?:meets?|conforms?|compl(?:y|ies)|accepted|approved|released|passed"
    r"|(?:with)?in (?:tol|spec|limits)\w*"
    r"|соответству[ею]т|удовлетворя[ею]т|(?:при)?годн\w+|принят[аоы]?"
    r"|в (?:пределах|поле) допуска)\b"
)
_RESERVED = re.compile(
    r"\b(?:not?|none|except|but|only|some|part(?:ial)?ly|conditional\w*|with|under|on|after"
    r"|of [0-9]+|не|ни|кроме|но|только|часть|частично|условно|ограниченно"
    r"|с|за|после|из|разрешени\w+)\b"
)
_EXCEPT = re.compile(r"\b(?:except|but|кроме|но|за исключением)\b")
# These labels may be followed by a mere description, such as `annealed` or `AQL 1.0`.
_DESCRIBING = re.compile(
    r"condition|appearance|visual|^acceptance$|состояние|вид\b|осмотр|^приемка$"
)
_CONDITION = re.compile(
    r"\b(?:if|when|unless|^any|если|в случае|при (?:обнаружении|выявлении|наличии|несоотв\w+))\b"
)
_RULE = re.compile(
    r"\b(?:must|shall|should|allowed|permitted|долж\w+|допуска[ею]тся|допустим\w*)\b"
)
_NOT = r"(?:\bnot (?:yet |been |be )*|\bне ?)"
_REFUSAL = re.compile(
    r"\b(?:on[ -]hold|(?:lot|batch|parts|q[ac]|quality)\W+(?:\S*[0-9]\S* )?(?:is |are |was )?"
    r"(?:hold|held(?! in| on| by| betw| at [0-9])|blocked|stopped|returned|refused|recalled|frozen)"
    r"|^hold(?! time|[ -]down)(?:\W*$| for| pending| until| lot| all| -)|quarantined|in quarantine"
    r"|segregated|(?:awaiting|pending|sent to) (?:mrb|disposition)|stop[ -]ship\w*"
    r"|do not (?:ship|release|use(?:$| th\w+ (?:lot|batch|parts)))"
    r"|return(?:ed)? to (?:vendor|supplier)"
    r"|(?:задержан|приостановлен|заблокирован|изолирован|возвращен|отклонен|запрещен)[аоы]?"
    r"|(?:в изолятор|(?:партия|детали) в изоляторе)"
    r"|(?:на|в) карантин\w*|не (?:отгружать|выдавать)|(?:возврат|вернуть) поставщику"
    r"|(?:ncr|акт о браке)(?: no)?\W*[1-9][0-9]*|забраковать|на (?:раз|пере)браковк\w+)\b"
    rf"|{_NOT}(?:accept(?:ed|able)|approved|released|conform\w*|pass(?:ed)?|for (?:use|shipment)"
    r"|(?:принят|допущен)[аоы]?|прош[её]?л[аои]?|соответству\w+)\b"
)
_BAD_RUN = re.compile(
    r"\b(?:abort(?:ed)?|interrupted|cancell?ed|terminated|crashed|expired|overdue"
    r"|probe (?:collision|crash)|collision(?= (?:at|on|with|detected)|$)"
    r"|out of cal\w*|uncalibrated|без поверки"
    r"|(?:run|program|inspection|measurement) (?:stopped|incomplete)"
    r"|(?:values|data|results|readings) (?:are |were )?(?:invalid|void|simulated|estimated|copied)"
    r"|wrong (?:material|program|drawing|revision|gau?ge)"
    r"|(?:прерван|остановлен|аннулирован|просрочен)[аоы]?|истек(?:л[аои])?|столкновение"
    r"|неисправ(?:ен|на|но)|недействительн\w+)\b"
    rf"|{_NOT}(?:calibrated|zeroed|completed?|finished|(?:поверен|завершен|откалиброван)[аоы]?)\b"
)
_OF_ALL = re.compile(
    r"^(?:notes?|remarks?|comments?|findings?|примечани\w+|замечани\w+)\b"
    r"|\b(?:all|every|whole|found|вс(?:е|ех|я|ей)|обнаружен\w*|выявлен\w*)\b"
)
_OF_A_SEARCH = re.compile(
    r"\b(?:check|inspect|remov|deburr|avoid|prevent|free\b|after|провер|контрол|удал|сня[тл]|после"
    r"|зачи[сщ]|притуп|отсутств|no\b|none|not\b|нет\b|не\b|без\b)"
)
_PIECES = r"\W{0,5}(?:n ?= ?)?([0-9]{1,3}(?:[ ,][0-9]{3})\b|[0-9]{1,7})(?![0-9]| ?%|[-./][0-9])"
_SAMPLE_SIZE = re.compile(
    r"(?:sampl(?:e|ing) (?:size|qty|quantity)|(?:qty|quantity|parts) (?:inspected|sampled|tested)"
    r"|sample of|проверено(?: деталей)?"
    rf"|(?:объем|размер) выборки|(?:sample|выборка)(?=\W+[0-9]+ ?(?:pcs|шт)))(?:, шт)?{_PIECES}"
)
_LOT_SIZE = re.compile(
    r"(?:(?:lot|batch) (?:size|qty|quantity)|(?:объем|размер) партии|(?:кол-во|количество) в партии"
    r"|предъявлено(?: деталей)?|(?:^|(?<=[0-9] ))(?:qty|quantity|кол-во|количество)(?=:)"
    rf"|(?:lot|batch|партия)(?=\W+[0-9]+ ?(?:pcs|шт)))(?:, шт)?{_PIECES}"
)
# Of good verdicts.
_INITIALS = ("p", "a", "g", "г", "с")
_LONGEST = 1000


def labelled_values(cells: Sequence[str]) -> Iterator[tuple[str, str]]:
    """Each label with its value, in one cell or two. A blank form's labels have none."""
    pieces = [
        piece.strip()
        for cell in cells
        for piece in re.split(r"(?<=[:=?])(?![0-9]{2}\b(?<=[0-9]:..))| [-–—] |\t", cell[:_LONGEST])
        if piece.strip()
    ]
    for label, value in pairwise(pieces):
        if value not in NOT_MEASURED and value.strip("_. ") and not value.endswith(":"):
            yield label.rstrip(":=? "), value


def refuses_lot(cells: Sequence[str]) -> bool:
    """Whether it gives an outcome that is not plainly good, or holds the parts back."""
    is_bad = any(is_bad_outcome(*pair) for pair in labelled_values(cells))
    return is_bad or any(map(_REFUSAL.search, _statements(cells)))


def faults_run(cells: Sequence[str]) -> bool:
    """Whether it says that the measuring went wrong, or that the parts have a defect."""
    return any(
        _BAD_RUN.search(one)
        or (_OF_ALL.search(one) and names_fault(one) and not _OF_A_SEARCH.search(one))
        for one in _statements(cells)
    )


def fails_check(label: str, value: str) -> bool:
    """`Thread GO: no` does, and so does `Cracks: yes`."""
    is_found = asks_for_defect(label) and folded(value) in (*YES, "found", "есть", "имеются")
    return is_found or passes_check(label, value) is False


def sample_size(text: str) -> int:
    return _count(_SAMPLE_SIZE, text)


def lot_size(text: str) -> int:
    return _count(_LOT_SIZE, text)


def _count(pattern: re.Pattern[str], text: str) -> int:
    found = pattern.search(folded(text[:_LONGEST]))
    return int(re.sub("[ ,]", "", found[1])) if found else 0


def _statements(cells: Sequence[str]) -> Iterator[str]:
    """Its sentences, without instructions, a form's choices and what it answers with a no."""
    text = " ".join(filter(None, cells))[:_LONGEST]
    for label, value in labelled_values(cells):
        if folded(value) in (*NO, "0", "none", "n/a"):
            text = text.replace(label, "")
    for sentence in re.split(r"[.;!] ", folded(text)):
        if not (_CONDITION.search(sentence) or _is_unfilled(sentence)):
            yield ", ".join(filterfalse(_RULE.search, sentence.split(", ")))


def _only_counts(value: str) -> bool:
    totals = totals_in(f"lot {value}")
    return bool(totals and totals.is_whole)


def _is_unfilled(text: str) -> bool:
    """Whether it is a label alone, or offers a good verdict as one of the choices."""
    pairs = re.findall(r"(\w+)(?: ?/ ?| or | или )(?=(\w+))", text)
    is_choice = any(accepts(word) or word in YES for pair in pairs for word in pair)
    return is_choice or bool(re.search(r":$|[☐□]|\[ ?\]", text))


def is_bad_outcome(label: str, value: str) -> bool:
    """Whether the label asks for an outcome, and the value is not plainly good."""
    label = folded(re.sub(r"\(.*\)|\S*[0-9]\S*", "", label))
    outcome, said = _OUTCOME.fullmatch(label), folded(value).strip(".! ")
    if said in NO and _APPROVING.search(label) and not _RESERVED.search(label.replace("with", "")):
        return True
    if not (outcome and said) or _is_unfilled(said) or _CONDITION.match(said) or said.isdigit():
        return False
    first, *rest = re.split(r"[,;(]|\. ", said)
    words = re.sub(rf"\b(?:{_SETTLED})\b", "ok", first).strip()
    is_approved = _APPROVING.search(first) and not (_RESERVED.search(first) or rejects(first))
    if said in (*YES, *_INITIALS) or is_approved or is_plainly_good(words) or _only_counts(words):
        return any(rejects(one) or names_defect(one) or _EXCEPT.search(one) for one in rest)
    if said in NO or rejects(said) or names_defect(said):
        return True
    if _DESCRIBING.search(label):
        return False
    # `Approved` may be followed by a name or a date, and `Result` by what was measured.
    is_name = outcome["of_signer"] and not value.islower()
    return not (is_name or ((outcome["of_signer"] or outcome["of_title"]) and has_digit(said)))
