"""`daq config`."""

import click

from daq.cli import options, output
from daq.cli.command import Command, settings
from daq.language import N_, _
from daq.reports.lines import Span, Style, table

_ORIGINS = {
    "option": N_("option"),
    "environment": N_("environment"),
    "file": N_("config file"),
    "default": N_("default"),
}


@click.command(cls=Command, help=N_("Show the current settings, and where each one comes from."))
@options.as_json
def config(as_json: bool) -> None:
    loaded = settings()
    in_force = loaded.in_force.items()
    if as_json:
        output.show_json(
            *({"name": name, "value": one.value, "origin": one.origin} for name, one in in_force)
        )
        return
    rows = [
        [Span(name), Span(_(_ORIGINS[one.origin]), Style.FAINT), Span(one.value or "—")]
        for name, one in in_force
    ]
    output.show(table([_("Setting"), _("From"), _("Value")], rows, "<<<"))
    output.show([[], [Span(_("The config file is {path}", path=loaded.config_file))]])
