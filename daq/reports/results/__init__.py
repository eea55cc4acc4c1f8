"""Limits, readings and verdicts of one characteristic, as every report shows them."""
