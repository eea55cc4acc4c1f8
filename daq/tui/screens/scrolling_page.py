"""A screen with a pane that PgUp and PgDn scroll, whichever widget has the focus."""

from textual.binding import Binding

from daq.tui.screens.page import Page


class ScrollingPage(Page):
    BINDINGS = [
        Binding("pageup", "turn_page(-1)", priority=True),
        Binding("pagedown", "turn_page(1)", priority=True),
    ]
    # The selector of the pane, and how many of its lines stay in view when the page is turned.
    pane = "#answer"
    overlap = 1

    def action_turn_page(self, by: int) -> None:
        pane = self.query_one(self.pane)
        pane.scroll_relative(y=by * (pane.size.height - self.overlap), animate=False)
