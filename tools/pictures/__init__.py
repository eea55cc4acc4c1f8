"""Takes the manual's pictures by following its walk-throughs in the running program.

It runs on Linux, and needs the extra `pictures`, Chromium, rsvg-convert, pdftoppm and the
DejaVu fonts.
"""
