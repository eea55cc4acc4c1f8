"""A profile's roughness, with the method that each figure rests on."""

from collections.abc import Sequence
from decimal import Decimal

from daq.errors import Remedy
from daq.files.cells import MM_PER_UNIT
from daq.files.point_units import unit_symbol
from daq.geometry.iso_roughness import IsoRoughness
from daq.geometry.roughness_choice import Assessment, Figures
from daq.geometry.roughness_method import Depth, Filter, Method, Standard
from daq.language import Text, _, local
from daq.quantities.numbers import figure, trimmed
from daq.reports.document import Block, Fields, MaterialFigure, Paragraph, Table, listed, titled
from daq.reports.lines import Span, Style
from daq.reports.user_files.survey_blocks import trace_plot
from daq.reports.words import Worded

_SYMBOLS = {
    Standard.GOST: ("Ra", "Rz", "Rmax", "Sm", "S"),
    Standard.ISO: ("Ra", "Rq", "Rz", "Rmax", "Rt", "RSm", "Rsk", "Rku"),
}
_SPACINGS, _RATIOS = ("Sm", "S", "RSm"), ("Rsk", "Rku")
_SIDE_BY_SIDE = ("Ra", "Rq", "Rz", "Rmax", "Rt", "RSm", "Sm", "S", "Rsk", "Rku")


def roughness_json(assessment: Assessment, unit: str) -> dict[str, object]:
    """A profile's roughness, as JSON.

    Heights and depths are in the file's unit, and spacings and lengths in millimetres.
    """
    depths = assessment.depths
    return {
        **_public(assessment.found, depths, unit),
        "proposed_cutoff": assessment.proposed_cutoff_mm,
        "others": [_public(one, depths, unit) for one in assessment.others],
        "warnings": [text.en for text in assessment.notes],
    }


def roughness_blocks(assessment: Assessment, unit: str, worded: Worded) -> list[Block]:
    found, others, symbol = assessment.found, assessment.others, str(unit_symbol(unit))
    method = found.method
    conditions = [
        (_("Standard"), str(method.standard.document)),
        (_("Filtering"), str(method.filter_words)),
        (_("Sampling lengths"), str(method.length_words)),
    ]
    if others:
        blocks: list[Block] = [Fields(conditions), _side_by_side([found, *others], symbol)]
        blocks += [
            Paragraph(worded(_how_to_ask(one.method, method)), lead=Span(f"({number})"))
            for number, one in enumerate(others, start=1)
        ]
    else:
        figures = [
            (name, f"{_shown(found, name)} {_unit_of(name, symbol)}".strip())
            for name in _SYMBOLS[method.standard]
        ]
        blocks = [Fields([*conditions, *figures])]
    blocks.append(trace_plot(found.trace, symbol))
    return blocks + titled(_("Material ratio"), _material_blocks(found, assessment.depths, unit))


def _side_by_side(methods: Sequence[Figures], unit: str) -> Table:
    """Compares the results of several methods in one table.

    The first method is the one that is judged, and the others are numbered.
    """
    header = [f"{one.method.standard.document}" for one in methods]
    header[1:] = [f"{name} ({number})" for number, name in enumerate(header[1:], start=1)]
    styles = [Style.STRONG] + [Style.PLAIN] * (len(methods) - 1)
    rows = [
        [Span(", ".join(filter(None, (name, _unit_of(name, unit)))), Style.FAINT)]
        + [Span(_shown(one, name), style) for one, style in zip(methods, styles, strict=True)]
        for name in _SIDE_BY_SIDE
        if any(name in _SYMBOLS[one.method.standard] for one in methods)
    ]
    return Table(["", *header], rows, "<" + ">" * len(methods))


def _how_to_ask(other: Method, judged: Method) -> Text:
    """Describes a method, and names each option in which it differs from the one judged."""
    options = {
        "standard": (other.standard != judged.standard, Remedy.STANDARD.mention(other.standard)),
        "filtered": (other.filter is Filter.INSTRUMENT, Remedy.FILTERED.mention()),
        "cutoff": (other.cutoff_mm != judged.cutoff_mm, Remedy.CUTOFF.mention(other.cutoff_mm)),
    }
    return Text("{document}{standard}; {filter}{filtered}{cutoff}; {lengths}").fill(
        document=other.standard.document,
        filter=other.filter_words,
        lengths=other.length_words,
        **{name: mention if differs else "" for name, (differs, mention) in options.items()},
    )


def _material_blocks(found: Figures, depths: Sequence[Depth], unit: str) -> list[Block]:
    if isinstance(found, IsoRoughness):
        name, level = "Rmr(c)", "c, % Rt"
        caption = _("Depths run from the highest peak of the evaluation length.")
    else:
        name, level = "tp", "p, %"
        caption = _("Depths run from the highest peak of each sampling length.")
    usual = found.material.usual_levels()
    shares = [Span(f"{name}, %"), *(Span(f"{share:.0f}") for share in usual.values())]
    stated = [
        (_("{name} at {depth}", name=name, depth=one.words), local(f"{ratio:.1f} %"))
        for one in depths
        for ratio in [_ratio_at(found, one, unit)]
    ]
    return [
        Table([level, *map(str, usual)], [shares], "<" + ">" * len(usual)),
        *listed(stated),
        MaterialFigure(found.material.curve(), level, f"{name}, %", caption),
    ]


def _ratio_at(found: Figures, depth: Depth, unit: str) -> float:
    if depth.is_percent:
        return found.material.at_level(float(depth.value))
    return found.material.at_depth(float(depth.value / MM_PER_UNIT[unit]))


def _public(found: Figures, depths: Sequence[Depth], unit: str) -> dict[str, object]:
    standard = found.method.standard
    stated = [
        {
            "level": one.value if one.is_percent else None,
            "depth": None if one.is_percent else float(one.value / MM_PER_UNIT[unit]),
            "ratio": _ratio_at(found, one, unit),
        }
        for one in depths
    ]
    return {
        **{key: getattr(found, key) for key in map(str.lower, _SYMBOLS[standard])},
        "rmr" if standard is Standard.ISO else "tp": found.material.usual_levels(),
        "material_ratios": stated,
        **found.method.public,
    }


def _unit_of(name: str, of_heights: str) -> str:
    return _("mm") if name in _SPACINGS else "" if name in _RATIOS else of_heights


def _shown(found: Figures, name: str) -> str:
    """Four digits, and never fewer than the three decimals of a tester's certificate."""
    if name not in _SYMBOLS[found.method.standard]:
        return ""
    if (value := getattr(found, name.lower())) is None:
        return "—"
    written = f"{value:z.3f}" if name in _RATIOS or value >= 1 else f"{round(value, 10):.4g}"
    return local(figure(trimmed(Decimal(written))))
