"""Click's own sentences. It looks them up through gettext, and ships no translations."""

import gettext
import os

from daq.language import LOCALE_FOLDER, N_, current_language

SENTENCES = (
    N_("Usage:"),
    N_("Options"),
    N_("Commands"),
    N_("required"),
    N_("Show this message and exit."),
    N_("Try '{command} {option}' for help."),
    N_("Error: {message}"),
    N_("Invalid value for {param_hint}: {message}"),
    N_("Missing argument"),
    N_("Missing command."),
    N_("No such command {name!r}."),
    N_("No such option {name!r}."),
    N_("Option {name!r} does not take a value."),
)


def ngettext(one: str, many: str, count: int) -> tuple[str, str]:
    """Marks, for the translators, a sentence that changes with a number."""
    return one, many


COUNTED_SENTENCES = (
    ngettext("Did you mean {possibility}?", "(Did you mean one of: {possibilities}?)", 1),
    ngettext("{value!r} is not {choice}.", "{value!r} is not one of {choices}.", 1),
    ngettext(
        "Option {name!r} requires an argument.", "Option {name!r} requires {nargs} arguments.", 1
    ),
    ngettext(
        "Got unexpected extra argument ({args})", "Got unexpected extra arguments ({args})", 1
    ),
)


def let_click_speak() -> None:
    gettext.bindtextdomain("daq", LOCALE_FOLDER)
    gettext.textdomain("daq")
    os.environ["LANGUAGE"] = current_language()
