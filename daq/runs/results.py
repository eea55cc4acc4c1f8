"""What a whole run has found. A closed protocol keeps this record as it was."""

from daq.bench.instruments import Record
from daq.conformity.verdicts import Verdict
from daq.language import Text
from daq.plans.results import Fact, Result


class Score(Record, frozen=True):
    """How many questions were asked, answered right at once, and had their working shown."""

    asked: int
    first_try: int
    shown: int


class Evaluation(Record, frozen=True, kw_only=True):
    verdict: Verdict | None
    results: tuple[Result, ...]
    notes: tuple[Text, ...] = ()
    # What a simulated part really was; known only once the run is closed.
    truth: tuple[Fact, ...] = ()
    # Only in study mode.
    score: Score | None = None
