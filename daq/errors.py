"""What can go wrong, and the exit code that each kind of trouble ends a command with."""

import errno
import os
from collections.abc import Iterable
from enum import IntEnum, StrEnum, auto

from daq.language import N_, Naming, Text, phrase

_CAUSES = {
    errno.EACCES: N_("Permission denied"),
    errno.EEXIST: N_("A file of this name is in the way"),
    errno.EFBIG: N_("File too large"),
    errno.EINVAL: N_("The system does not allow this name"),
    errno.EIO: N_("The disk does not answer"),
    errno.EISDIR: N_("It is a folder"),
    errno.ELOOP: N_("Its links form a loop"),
    errno.ENAMETOOLONG: N_("File name too long"),
    errno.ENOENT: N_("No such file or directory"),
    errno.ENOSPC: N_("No space left on device"),
    errno.ENOTDIR: N_("A part of the path is not a folder"),
    errno.EPERM: N_("Permission denied"),
    errno.EROFS: N_("The disk is read-only"),
}
# Windows' own codes, where they say more than the errno that Python makes of them.
_WINDOWS_CAUSES = {
    19: _CAUSES[errno.EROFS],
    21: _CAUSES[errno.EIO],
    **dict.fromkeys((32, 33), N_("It is open in another program")),
    123: _CAUSES[errno.EINVAL],
    206: _CAUSES[errno.ENAMETOOLONG],
}


class ExitCode(IntEnum):
    DONE = 0
    FAIL = 1
    BAD_INPUT = 2
    UNDECIDED = 3
    FAULT = 4


class Choice(StrEnum):
    """Something that a user can choose or do, and that a message can point to.

    A message is whole without it: "Choose a sheet{sheet}." reads "Choose a sheet." in the API and
    in whatever is stored. Through `Text.worded`, a front end adds its flag, field or key.
    """

    def mention(self, value: object = None) -> Text:
        """What fills its place in a message. `value` is the one that the message suggests."""

        def reword(naming: Naming) -> Text:
            name = naming(self, value)
            return Text(f" ({name})" if name else "")

        return Text("", reword=reword)


class Remedy(Choice):
    """An option that would settle an error or a doubt."""

    ACTUAL = auto()
    AGAIN = auto()
    APPRAISER = auto()
    BAUD = auto()
    CHANNEL = auto()
    COLUMN = auto()
    CUTOFF = auto()
    DB = auto()
    DECIMAL = auto()
    DELIMITER = auto()
    DEPENDENT = auto()
    DEVIATIONS = auto()
    DIAMETER = auto()
    DRIVER = auto()
    ERROR = auto()
    FILTERED = auto()
    FORCE = auto()
    FRAMING = auto()
    HEADER_ROW = auto()
    INSTRUMENT = auto()
    JUDGE = auto()
    KEEP = auto()
    LAST_ROW = auto()
    LEAVE_OUT = auto()
    MARKS = auto()
    NESTED = auto()
    PART = auto()
    PART_TEMPERATURE = auto()
    PARTS_IN = auto()
    POLAR = auto()
    PORT = auto()
    REFERENCE = auto()
    SHEET = auto()
    SHOULDER = auto()
    SIDE = auto()
    SIGMA = auto()
    SIZES = auto()
    SKIP_BAD = auto()
    SPEC = auto()
    SPLIT = auto()
    STANDARD = auto()
    STEP = auto()
    U = auto()
    UNFILTERED = auto()
    UNIT = auto()
    UPR = auto()
    VALUE = auto()
    X_UNIT = auto()


class DaqError(Exception):
    """The base of the program's errors. A command shows one as a message, with no traceback.

    The message says what was met, why it is wrong and what to do. `str` gives it in the current
    language.

    Args:
        template: The message, or an English sentence with `{name}` fields that is translated.
        **fields: The values of the sentence's fields.

    Attributes:
        text: The message in both languages, as `text.en` and `text.ru`.
        exit_code: The code with which a command ends on this error.
    """

    exit_code = ExitCode.FAULT

    def __init__(self, template: str | Text, /, **fields: object) -> None:
        self.text = template if isinstance(template, Text) else phrase(template, **fields)
        super().__init__(self.text)

    @property
    def reason(self) -> Text:
        """The message, without the name of the parameter that a `ParameterError` puts first."""
        return self.text


class InputError(DaqError, ValueError):
    """A designation, a value, an option or a file cannot be used. It is also a `ValueError`."""

    exit_code = ExitCode.BAD_INPUT


class ParameterError(InputError):
    """Bad input in one parameter of a plan or of a calculation."""

    def __init__(self, name: str, reason: Text) -> None:
        super().__init__(Text("{name}: {reason}").fill(name=name, reason=reason))
        self.name = name
        self._reason = reason

    @property
    def reason(self) -> Text:
        return self._reason


class GaugeError(DaqError):
    """A port cannot be opened, its connection is lost, or its gauge gives no reading."""


class StorageError(DaqError):
    """The archive or another file cannot be used or written."""


def choose_from(choices: Iterable[str]) -> Text:
    return phrase("Choose from: {choices}.", choices=", ".join(choices) or "—")


def written_by_newer(path: object) -> Text:
    return phrase(
        "{path} was written by a newer Gauge DAQ and is left untouched. Update the program.",
        path=path,
    )


def unreadable(error: OSError) -> Text:
    return phrase("Cannot read {path}: {cause}.", path=error.filename, cause=cause_of(error))


def unwritable(path: object, error: OSError) -> StorageError:
    return StorageError("Cannot write {path}: {cause}.", path=path, cause=cause_of(error))


def cause_of(error: OSError) -> Text:
    """Why a file could not be used. The system's own words are in its language, not the user's."""
    code, windows_code = error.errno or 0, getattr(error, "winerror", None)
    if windows_code in _WINDOWS_CAUSES:
        return phrase(_WINDOWS_CAUSES[windows_code])
    # Python gives EINVAL for every Windows code that it does not know.
    if windows_code and (code == errno.EINVAL or code not in _CAUSES):
        return phrase("Windows error {code}", code=str(windows_code))
    if code in _CAUSES:
        return phrase(_CAUSES[code])
    return phrase("System error: {words}", words=os.strerror(code) if code else error)
