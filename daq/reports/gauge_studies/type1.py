"""The report on a type 1 gauge study."""

import math
from collections.abc import Iterator
from decimal import Decimal

from daq.batch.grr import Acceptability
from daq.batch.type1 import LEAST_INDEX, Type1Study
from daq.batch.values import in_public_unit, in_shown_unit
from daq.language import _
from daq.quantities.numbers import figure
from daq.reports.document import ChartFigure, Document, Field, bullets
from daq.reports.gauge_studies.common import common_json, conclusion, framed, p_value
from daq.reports.text_drawings.charts import rounded
from daq.workflows.gauge_studies import Studied


def type1_json(studied: Studied[Type1Study]) -> dict[str, object]:
    study, unit = studied.study, studied.unit
    return {
        "spec": studied.tolerance and studied.tolerance.spec,
        "n": len(study.values),
        "reference": unit.public(study.reference),
        **{key: in_public_unit(getattr(study, key), unit) for key in ("mean", "sigma", "bias")},
        **{key: getattr(study, key) for key in ("bias_p_value", "cg", "cgk")},
        **common_json(studied),
    }


def type1_document(studied: Studied[Type1Study]) -> Document:
    study = studied.study
    body = [
        conclusion(study.acceptability, [_reason(study)]),
        *bullets([*study.warnings, *studied.notes]),
        _run_chart(studied),
    ]
    return framed(_("Type 1 gauge study"), studied, list(_figures(studied)), body)


def _figures(studied: Studied[Type1Study]) -> Iterator[Field]:
    study, unit = studied.study, studied.unit
    spread = in_shown_unit(study.sigma or study.reach, unit)

    def shown(value: float | Decimal) -> str:
        return f"{rounded(in_shown_unit(value, unit), spread)} {unit.symbol}"

    yield _("Reference value"), unit.show(study.reference)
    yield _("Readings"), len(study.values)
    yield _("Mean"), shown(study.mean)
    yield _("Standard deviation, s"), shown(study.sigma)
    yield _("Bias"), "+" * (study.bias > 0) + shown(study.bias)
    yield _("p-value of the bias"), p_value(study.bias_p_value)
    for name, index in (("Cg", study.cg), ("Cgk", study.cgk)):
        # Rounded down, so that an index that falls short is never printed as enough.
        yield name, "—" if index is None else rounded(math.floor(round(index * 100, 9)) / 100, 1)


def _reason(study: Type1Study) -> str:
    least = figure(Decimal(str(LEAST_INDEX)))
    if study.acceptability is Acceptability.ACCEPTABLE:
        return _("The gauge is capable: Cg and Cgk are {least} or more.", least=least)
    if study.cg is not None and study.cg < LEAST_INDEX:
        return _("The gauge is not capable: its scatter puts Cg under {least}.", least=least)
    return _("The gauge is not capable: its bias puts Cgk under {least}.", least=least)


def _run_chart(studied: Studied[Type1Study]) -> ChartFigure:
    study, unit = studied.study, studied.unit
    centre, reach = (in_shown_unit(one, unit) for one in (study.reference, study.reach))
    reaches = (float(abs(value - study.reference)) for value in study.values)
    return ChartFigure(
        _("Readings in order, with the reference value ± 0.1 of the tolerance"),
        [in_shown_unit(value, unit) for value in study.values],
        centre - reach,
        centre,
        centre + reach,
        frozenset(index for index, one in enumerate(reaches) if one > study.reach),
    )
