"""`daq web`."""

import threading
import webbrowser
from pathlib import Path

import click

from daq.cli import options, output
from daq.cli.command import Command, settings
from daq.language import N_, _
from daq.web.server import Server
from daq.workflows.classroom.assignment_file import read_assignment


@click.command(
    cls=Command,
    help=N_(
        "Review the archive in a browser. You can read and mark protocols, import and export "
        "them, and watch a batch. Only this computer can open the pages."
    ),
)
@click.option(
    "--port",
    metavar="N",
    type=click.IntRange(0, 65535),
    default=0,
    help=N_("The port to listen on. By default, any free one."),
)
@click.option(
    "--assignment", "file", metavar="FILE", type=Path, help=N_("The mark book's assignment.")
)
@click.option("--no-open", is_flag=True, help=N_("Do not open the browser."))
@options.as_json
def web(port: int, file: Path | None, no_open: bool, as_json: bool) -> None:
    if file:
        read_assignment(file)
    with Server(settings(), port, file) as server:
        if as_json:
            output.show_json({"url": server.url})
        else:
            output.say(server.url)
            output.say(_("Keep this window open while you use the pages. Ctrl+C stops them."))
        if not no_open:
            # Some browsers do not return until they are closed.
            threading.Thread(target=webbrowser.open, args=[server.url], daemon=True).start()
        server.run()
