"""The survey of filtered heights, with what keeps a filter from passing a bad part."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from daq.geometry.findings import Question, Survey
from daq.geometry.form_method import LOWEST_SAFE_UPR, FormMethod
from daq.geometry.mean_lines import MeanLine
from daq.geometry.points import Array
from daq.language import phrase


def filtered_survey(
    unfiltered: Survey, survey_of: Callable[[Array], Survey], mean: MeanLine, method: FormMethod
) -> Survey:
    """`survey_of` fits the references to other heights at the same places."""
    form, questions = unfiltered.form, list(unfiltered.questions)
    if method.upr and method.upr < LOWEST_SAFE_UPR:
        too_low = phrase(
            "A filter under {least} UPR takes out ovality and lobes, which are the form itself. "
            "Unfiltered, it is {value}.",
            least=LOWEST_SAFE_UPR,
        )
        questions.append(Question(form, too_low, unfiltered))
    if not np.array_equal(mean.heights, mean.with_ends):
        ends = phrase(
            "At the ends of a trace the filter cannot tell a wave from a bend. If they are bent, "
            "the figure is {value}."
        )
        questions.append(Question(form, ends, survey_of(mean.with_ends)))
    return replace(
        survey_of(mean.heights),
        size=unfiltered.size,
        spans=unfiltered.spans,
        warnings=(*unfiltered.warnings, *dict.fromkeys(mean.notes)),
        doubts=unfiltered.doubts,
        questions=tuple(questions),
        unfiltered=unfiltered,
    )
