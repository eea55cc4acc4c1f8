"""Printouts as a Word file, whose text, tables and formulas can be edited."""
