"""The help during a run: a list of articles, with those on the present step first."""

from collections.abc import Sequence
from functools import partial

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal, VerticalScroll
from textual.widgets import OptionList
from textual.widgets.option_list import Option

from daq.language import _
from daq.reports.lines import Line, Span, Style, heading, paragraph, picture, stacked
from daq.theory.articles import Article
from daq.theory.relevant_articles import articles_for, other_articles
from daq.tui.screens.dialogs import Help
from daq.tui.screens.page import Key
from daq.tui.screens.scrolling_page import ScrollingPage
from daq.tui.widgets.lines import Lines, content
from daq.tui.workplace import Workplace
from daq.workflows.view import View

_WIDEST = 80
_PART_WIDTH = 26


class TheoryPage(ScrollingPage):
    AUTO_FOCUS = "OptionList"
    # The list would take these keys for itself.
    BINDINGS = [
        Binding("f1", "keys"),
        Binding("enter", "app.pop_screen", priority=True),
    ]
    pane = "VerticalScroll"
    overlap = 2

    def __init__(self, workplace: Workplace, view: View) -> None:
        super().__init__(workplace)
        self._step = view.step
        chosen = articles_for(view.run.plan, view.step, view.asked, view.scale)
        # None stands for the line that parts the two.
        self._listed = [*chosen, None, *other_articles(view.run.plan, chosen)]

    def heading(self) -> tuple[object, object]:
        return _("Theory"), self._step.stage if self._step else ""

    def keys(self) -> Sequence[Key]:
        scroll = ("PgDn", _("scroll"))
        return [("↑↓", _("topic")), ("F1", _("help on keys")), ("Esc", _("back")), scroll]

    def body(self) -> ComposeResult:
        with Horizontal():
            yield OptionList(*map(_option, self._listed), compact=True)
            with VerticalScroll(can_focus=False):
                yield Lines(id="article")

    def on_option_list_option_highlighted(self, event: OptionList.OptionHighlighted) -> None:
        if article := self._listed[event.option_index]:
            self.query_one("#article", Lines).show(partial(article_lines, article))
            self.query_one(VerticalScroll).scroll_home(animate=False)

    def action_keys(self) -> None:
        self.app.push_screen(Help())


def article_lines(article: Article, width: int) -> list[Line]:
    width = min(width, _WIDEST)
    blocks = [picture(article.sketch) if article.sketch else [], _legend(article)]
    blocks += [paragraph(text, width) for text in article.text]
    if worked := article.worked:
        blocks.append(
            paragraph(_("An example, not your reading"), width, Style.FAINT)
            + picture(worked.scale, 0)
            + paragraph(worked.seen, width)
            + paragraph(worked.working, width, Style.STRONG)
        )
    return [*heading(article.title, width), *stacked(blocks)]


def _legend(article: Article) -> list[Line]:
    """The numbered parts, in two columns."""
    named = [
        [Span(f"{number} ", Style.STRONG), Span(str(part).ljust(_PART_WIDTH - 2))]
        for number, part in enumerate(article.parts, start=1)
    ]
    half = (len(named) + 1) // 2
    return [[span for part in named[row::half] for span in part] for row in range(half)]


def _option(article: Article | None) -> Option:
    if article is None:
        return Option(content([[], [Span(_("Other topics"), Style.FAINT)]]), disabled=True)
    return Option(content([[Span(str(article.title))]]))
