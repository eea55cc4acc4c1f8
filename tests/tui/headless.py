"""Spares Textual the work that it would repeat in every test, or do for nobody."""

import asyncio

from textual._compositor import Compositor
from textual._context import visible_screen_stack
from textual.css.stylesheet import Stylesheet

_parse_rules = Stylesheet._parse_rules
_parsed = {}
# A widget that is busy for more turns of the event loop than this is waiting for something.
_MOST_TURNS = 20


def lighten(monkeypatch):
    monkeypatch.setattr(Compositor, "render_update", _skip_frame)
    monkeypatch.setattr(Stylesheet, "_parse_rules", _parse_once)


async def settle(pilot):
    """Lets the app handle its messages, without waking every widget as `Pilot.pause` does."""
    app = pilot.app
    for _turn in range(_MOST_TURNS):
        await asyncio.sleep(0)
        if not _is_busy(app) and not any(map(_is_busy, app.screen.walk_children(with_self=True))):
            app.screen._on_timer_update()
            return
    await pilot.pause(0)


def _is_busy(node):
    queue = node._message_queue
    return queue.values or not queue.ready_event._waiters


def rows_of(screen):
    """The screen's text. It is painted when looked at, and kept until the next frame."""
    compositor = screen._compositor
    if not getattr(compositor, "rows", None):
        compositor.rows = [strip.text for strip in compositor.render_strips()]
    return compositor.rows


def forget_rows(screen):
    screen._compositor.rows = None


def _skip_frame(compositor, screen_stack=None):
    """With no terminal, each frame would be painted only to be thrown away."""
    visible_screen_stack.set(screen_stack or [])
    compositor._dirty_regions.clear()
    compositor.rows = None


def _parse_once(stylesheet, *source, **options):
    """Every app has the same styles and the same theme."""
    key = (*source, *options.items())
    if key not in _parsed:
        _parsed[key] = _parse_rules(stylesheet, *source, **options)
    return _parsed[key]
