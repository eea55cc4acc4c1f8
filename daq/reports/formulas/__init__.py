"""Formulas set as formulas: plain text is read into a tree, which each kind of file writes."""

from daq.reports.formulas.breaking import lines
from daq.reports.formulas.for_html import mathml
from daq.reports.formulas.for_typst import typst_data
from daq.reports.formulas.for_word import omml
from daq.reports.formulas.localising import local_formula
from daq.reports.formulas.parsing import parse_formula

__all__ = ["lines", "local_formula", "mathml", "omml", "parse_formula", "typst_data"]
