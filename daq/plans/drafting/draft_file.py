"""Opens a plan's file as a draft and saves it again, keeping every key and comment."""

import re
import textwrap
from bisect import bisect_right
from io import StringIO
from pathlib import Path
from typing import Any

import yaml
from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq

from daq.errors import InputError, unwritable
from daq.files.text import read_text
from daq.files.writing import whole_file
from daq.files.yaml_file import YamlFile
from daq.plans.drafting.draft import PlanDraft
from daq.plans.drafting.lines import Line
from daq.plans.drafting.proposals import as_given
from daq.plans.entry import Context
from daq.plans.plan_file import read_plan_file
from daq.plans.preparation import Request, prepare

_FIRST_KEYS = ("id", "name", "balloon", "title", "drawing", "unit", "kind", "spec")
_WIDEST_LINE = 10_000


def open_draft(path: Path, bench: Context) -> PlanDraft:
    file = read_plan_file(path)
    if file.content.parameters:
        raise InputError(
            "{path} has parameters, which the plan editor cannot keep. Change it in a text editor.",
            path=path,
        )
    prepare(Request(file), bench)
    keys: Any = YamlFile(path).data
    heading = {key: value for key, value in keys.items() if key != "characteristics"}
    opening, *comments = _comments(read_text(path), len(file.content.characteristics))
    # A plan that names no unit is in millimetres, and there is nothing to ask.
    draft = PlanDraft(bench, heading | {"unit": file.content.unit}, comments=opening)
    return draft.with_lines(
        [
            Line(as_given(entry, draft.context), comments=own)
            for entry, own in zip(file.content.characteristics, comments, strict=True)
        ]
    )


def plan_text(draft: PlanDraft) -> str:
    entries = (_commented(line.comments, [_block(line.keys)]) for line in draft.lines)
    heading = _commented(draft.comments, _block(draft.heading)) if draft.heading else ""
    return heading + "characteristics:\n" + textwrap.indent("".join(entries), "  ")


def save_draft(draft: PlanDraft, path: Path, *, replace: bool = False) -> None:
    if not draft.lines:
        raise InputError("A plan needs at least one characteristic.")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise unwritable(path, error) from None
    with whole_file(path, replace=replace) as unfinished:
        unfinished.write_text(plan_text(draft), "utf-8")


def _block(keys: dict[str, Any]) -> CommentedMap:
    ordered = {key: keys[key] for key in _FIRST_KEYS if key in keys} | keys
    return CommentedMap((key, _on_one_line(value)) for key, value in ordered.items())


def _on_one_line(value: object) -> object:
    """Puts a list or a mapping in brackets. A list of mappings, such as steps, keeps its lines."""
    if isinstance(value, dict):
        mapping = CommentedMap(value)
        mapping.fa.set_flow_style()
        return mapping
    if not isinstance(value, list):
        return value
    items = CommentedSeq(map(_on_one_line, value))
    if not any(isinstance(one, dict) for one in value):
        items.fa.set_flow_style()
    return items


def _commented(comments: tuple[str, ...], data: object) -> str:
    writer, text = YAML(), StringIO()
    writer.width = _WIDEST_LINE
    writer.dump(data, text)
    return "".join(f"{comment}\n" for comment in comments) + text.getvalue()


def _comments(text: str, count: int) -> list[tuple[str, ...]]:
    """Collects a file's comments: first the heading's, then those of each characteristic."""
    root: Any = yaml.compose(text, yaml.BaseLoader)
    scalars = [one for one in yaml.scan(text, yaml.BaseLoader) if isinstance(one, yaml.ScalarToken)]
    starts = [one.start_mark.index for one in scalars]
    found: list[list[str]] = [[] for _place in range(count + 1)]
    firsts = [
        _start_of_comments(text, entry.start_mark.line)
        for key, entries in root.value
        if key.value == "characteristics"
        for entry in entries.value
    ]
    ends = [0, *(one.end_mark.index for one in scalars)]
    for after, before in zip(ends, [*starts, len(text)], strict=True):
        for comment in re.compile("#.*").finditer(text, after, before):
            found[bisect_right(firsts, text.count("\n", 0, comment.start()))].append(comment[0])
    return list(map(tuple, found))


def _start_of_comments(text: str, line: int) -> int:
    """The first of the lines of comment that stand directly above this one."""
    above = text.split("\n")[:line]
    while above and above[-1].lstrip().startswith("#"):
        above.pop()
    return len(above)
