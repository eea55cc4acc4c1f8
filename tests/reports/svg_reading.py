"""Reads a drawing's SVG back into lines and words, without the code that drew it."""

import math
import re
from itertools import combinations, pairwise
from typing import NamedTuple
from xml.etree import ElementTree

# Of a serif font, in ems: the height of its figures, and the widths of its letters.
HEIGHT, WIDE, USUAL, NARROW = 0.66, 0.68, 0.47, 0.24


class Word(NamedTuple):
    text: str
    size: float
    left: float
    top: float
    right: float
    bottom: float

    @property
    def x(self):
        return (self.left + self.right) / 2

    @property
    def y(self):
        return (self.top + self.bottom) / 2

    def is_crossed(self, start, end):
        """Clips the segment to the word's box, axis by axis."""
        enters, leaves = 0, 1
        boxes = ((self.left, self.right), (self.top, self.bottom))
        for first, last, (low, high) in zip(start, end, boxes, strict=True):
            if first != last:
                near, far = sorted((side - first) / (last - first) for side in (low, high))
                enters, leaves = max(enters, near), min(leaves, far)
            elif not low < first < high:
                return False
        return enters < leaves

    def overlaps(self, other):
        across = min(self.right, other.right) - max(self.left, other.left)
        return across > 0.1 and min(self.bottom, other.bottom) - max(self.top, other.top) > 0.1


class Drawing:
    def __init__(self, picture):
        self.picture, self.words, self.lines, self._roles = picture, [], [], {}
        for element in ElementTree.fromstring(picture.svg):
            if element.tag.endswith("text"):
                self.words += [_word(element)] if element.text else []
            else:
                lines = _lines(element)
                self._roles.setdefault(element.get("class"), []).extend(lines)
                self.lines += lines

    @property
    def texts(self):
        return [word.text for word in self.words]

    def role(self, name):
        return self._roles.get(name, [])

    def faults(self):
        """What leaves the sheet, and the words that meet a line or each other."""
        corners = [corner for word in self.words for corner in (word[2:4], word[4:])]
        for x, y in (*corners, *(point for line in self.lines for point in line)):
            if not (0 <= x <= self.picture.width_mm and 0 <= y <= self.picture.height_mm):
                yield f"({x:.1f}, {y:.1f}) is off the sheet"
        for first, second in combinations(self.words, 2):
            if first.overlaps(second):
                yield f"{first.text} meets {second.text}"
        segments = [segment for line in self.lines for segment in pairwise(line)]
        for word in self.words:
            if any(word.is_crossed(*segment) for segment in segments):
                yield f"a line crosses {word.text}"


def extent(line):
    """Left, top, right and bottom."""
    across, down = zip(*line, strict=True)
    return min(across), min(down), max(across), max(down)


def _lines(element):
    if element.tag.endswith("circle"):
        x, y, radius = (float(element.get(key)) for key in ("cx", "cy", "r"))
        turns = (math.tau * at / 16 for at in range(17))
        return [[(x + radius * math.cos(one), y + radius * math.sin(one)) for one in turns]]
    lines = []
    for steps in element.get("d").split("M")[1:]:
        numbers = list(map(float, re.findall(r"-?[0-9.]+", steps)))
        points = list(zip(numbers[::2], numbers[1::2], strict=True))
        lines.append(points + points[:1] * steps.endswith("z"))
    return lines


def _word(element):
    x, y, size = (float(element.get(key)) for key in ("x", "y", "font-size"))
    width = size * sum(
        NARROW if letter in " .,′" else WIDE if letter.isupper() or letter == "…" else USUAL
        for letter in element.text
    )
    before = width * {"start": 0, "middle": 0.5, "end": 1}[element.get("text-anchor")]
    if element.get("transform"):
        assert element.get("transform").startswith("rotate(-90")
        return Word(element.text, size, x - HEIGHT * size, y + before - width, x, y + before)
    return Word(element.text, size, x - before, y - HEIGHT * size, x - before + width, y)
