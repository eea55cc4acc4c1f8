"""What was left out of a table, for scripts."""

from collections.abc import Sequence
from typing import Protocol

from daq.files.table_omissions import Omission, Why


class Omitting(Protocol):
    """A file as it was understood."""

    @property
    def omissions(self) -> Sequence[Omission]: ...


def omitted_json(table: Omitting) -> dict[str, object]:
    """The key `omitted`, which appears only if more than empty lines were."""
    if all(one.why is Why.EMPTY for one in table.omissions):
        return {}
    return {"omitted": list(map(omission_json, table.omissions))}


def omission_json(omission: Omission) -> dict[str, object]:
    return {
        "why": omission.why,
        "rows": [one for one in omission.places if isinstance(one, int)],
        "columns": [one for one in omission.places if isinstance(one, str)],
        "doubt": omission.doubt and omission.doubt.en,
    }
