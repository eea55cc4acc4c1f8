"""Where a protocol, a remark or a mark came from. The receiver notes it; no file is believed."""

from enum import StrEnum
from pathlib import Path
from typing import Self

from daq.archive.names import may_be_same_person
from daq.bench.instruments import Record
from daq.files.text import printable
from daq.language import _


class Route(StrEnum):
    FILE = "file"
    SERVER = "server"


class Origin(Record, frozen=True, kw_only=True):
    route: Route
    # The file's name, or the role that the server stamped. Empty where the server stamped none.
    name: str = ""
    folder: str = ""
    # The student to whom that role was given.
    holder: str = ""
    is_teacher: bool = False

    @classmethod
    def of_file(cls, path: Path) -> Self:
        folder = printable(str(path.absolute().parent))
        return cls(route=Route.FILE, name=printable(path.name), folder=folder)

    @property
    def words(self) -> str:
        """Describes the origin in the user's language, as in "from the file a.json"."""
        if self.route is Route.FILE:
            return _("from the file {name}", name=self.name)
        if not self.name:
            return _("from the server, sender unknown")
        return _("from the server, sent by {name}", name=self.name) + (
            f" ({self.holder})" if self.holder else ""
        )

    def is_login_of(self, operator: str) -> bool:
        """Whether it is the login of the student of this name, however fully that is written."""
        return bool(self.holder) and may_be_same_person(operator, self.holder)

    def belies(self, operator: str) -> bool:
        """Whether it is the login of some other student."""
        return bool(self.holder) and not self.is_login_of(operator)

    def is_author(self, operator: str, first: "Origin | None") -> bool:
        """Whether it is the login of the author of a protocol that first came from `first`.

        Only a server can tell, since anyone may give a file any name.
        """
        is_sender = self.route is Route.SERVER and bool(self.name) and self == first
        return is_sender and not self.belies(operator)
