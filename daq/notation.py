"""Numbers and dates as each language writes them for people. Machine formats never come here."""

import re
from datetime import date, datetime

# The point in a standard's number, such as GOST 30893.1, is no decimal sign.
_STANDARD_OR_POINT = re.compile(r"((?:ГОСТ|GOST|ISO|ASME) [A-ZР ]*[0-9.]+)|(?<=[0-9])\.(?=[0-9])")


def in_notation(value: object, language: str) -> str:
    """A date, a moment, or figures that the program wrote. Users' text must not be given."""
    russian = language == "ru"
    if isinstance(value, date):
        day = f"{value:%d.%m.%Y}" if russian else f"{value:%Y-%m-%d}"
        return f"{day} {value:%H:%M}" if isinstance(value, datetime) else day
    if not russian:
        return str(value)
    return _STANDARD_OR_POINT.sub(lambda found: found[1] or ",", str(value))
