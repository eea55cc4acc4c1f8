"""Judging the runout, form or roughness in a file of points."""
