"""Lines and planes whose points leave most of the surface unseen."""

import numpy as np

from daq.geometry.findings import Measure, Question
from daq.geometry.points import Array
from daq.language import phrase

# Fewer places than this may lie along two lines by chance, or as the corners and the centre do.
_LEAST_PLACES = 10
_CORNERS = 4
# In per cent of the length. A wider gap is more likely made by a mistyped position.
_WIDEST_CHOSEN_GAP = 80
# In standard deviations of the places: how far they may stray from two lines, and how clearly
# those must cross.
_STRAY, _CROSSING = 0.02, 0.05


def unseen_places(form: Measure, places: Array) -> tuple[Question, ...]:
    """The places are centred, and along their principal axes."""
    if form is Measure.STRAIGHTNESS:
        return _wide_gap(places[:, 0])
    if _on_parallel_lines(places):
        unseen = phrase("The points lie in only two rows, so a bow between them is not seen.")
    elif _on_crossing_lines(places):
        unseen = phrase("The points lie along only two lines, so a twist between them is not seen.")
    else:
        return ()
    return (Question(form, unseen, bars_pass=False),)


def _wide_gap(along: Array) -> tuple[Question, ...]:
    gaps = np.diff(np.unique(along))
    if gaps.max() <= max(gaps.sum() / 2, 1.5 * gaps.mean()):
        return ()
    share = round(100 * gaps.max() / gaps.sum())
    gap = phrase("A gap with no points takes {share} % of the length.", share=share)
    return (Question(Measure.STRAIGHTNESS, gap, bars_pass=share > _WIDEST_CHOSEN_GAP),)


def _on_parallel_lines(places: Array) -> bool:
    """Four places count too, since any two lines through them leave the middle unseen."""
    scaled = places / places.std(axis=0)
    in_two_rows = (np.abs(np.abs(scaled) - 1) < _STRAY).all(axis=0).any()
    return bool(in_two_rows) or len(np.unique(scaled.round(2), axis=0)) <= _CORNERS


def _on_crossing_lines(places: Array) -> bool:
    """Whether there is a saddle that is zero at every place."""
    scaled = places / places.std(axis=0)
    x, y = scaled.T
    terms = np.column_stack([x * x, x * y, y * y, x, y, np.ones_like(x)])
    squares, shapes = np.linalg.eigh(terms.T @ terms / len(terms))
    xx, xy, yy = shapes[:3, 0]
    is_unseen = squares[0] < _STRAY**2 and xy * xy - 4 * xx * yy > _CROSSING
    return bool(is_unseen and len(np.unique(scaled.round(2), axis=0)) >= _LEAST_PLACES)
