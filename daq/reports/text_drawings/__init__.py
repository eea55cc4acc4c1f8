"""Figures for the terminal, drawn in characters. Those for paper are in `daq.reports.drawings`."""
