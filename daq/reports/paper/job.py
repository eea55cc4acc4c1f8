"""What an export is told besides what to write, and how it reports back."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import TypeVar

from daq.language import Text, _

T = TypeVar("T")


@dataclass(slots=True)
class Job:
    """A front end may ask for `status` from another thread while the export runs."""

    # The institution's name and department, a line each.
    letterhead: tuple[str, ...] = ()
    appendix: bool = True
    # In documents.
    total: int = 1
    done: float = 0
    # Whatever the user should know of the file that was written.
    warnings: list[Text] = field(default_factory=list)

    def status(self) -> str:
        """The progress in words. It stops at 99 %, since the file is still to be saved."""
        return _("Writing… {percent} %", percent=min(99, int(100 * self.done / self.total)))

    def counted(self, documents: Iterable[T]) -> Iterator[T]:
        for document in documents:
            yield document
            self.done += 1
