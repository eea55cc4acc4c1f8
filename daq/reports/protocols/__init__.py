"""A protocol on screen and as JSON. Its printed form is in `daq.reports.forms`."""
