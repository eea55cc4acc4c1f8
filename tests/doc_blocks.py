"""Reads the fenced blocks of a page of the docs."""

import re


def blocks(page, language):
    return re.findall(rf"^```{language} ?(\S*)\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)


def files(page):
    """The text of each block whose fence names a file, by that name."""
    return {name: text for name, text in blocks(page, r"\w+\b") if name}
