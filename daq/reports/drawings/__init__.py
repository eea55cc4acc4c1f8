"""Figures for paper. Each is drawn once, as SVG, for PDF, HTML and DOCX alike."""
