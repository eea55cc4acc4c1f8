"""The pages and their files, put together under the key."""

from pathlib import Path

from starlette.applications import Starlette
from starlette.responses import Response
from starlette.routing import Mount
from starlette.staticfiles import StaticFiles
from starlette.types import ASGIApp

from daq.language import phrase
from daq.web import downloads
from daq.web.guard import Guard
from daq.web.pages import batches, book, importing, protocol, protocol_list
from daq.web.site import Site
from daq.web.visit import Visit, route

_PARTS = (protocol_list, protocol, book, importing, batches, downloads)


def make_app(site: Site, port: int) -> ASGIApp:
    routes = [
        Mount("/static", StaticFiles(directory=Path(__file__).with_name("static"))),
        *(one for part in _PARTS for one in part.ROUTES),
        route("/{unknown:path}", _not_found),
    ]
    app = Starlette(routes=[Mount(f"/{site.key}", routes=routes)])
    app.state.site = site
    return Guard(app, site.key, port)


def _not_found(visit: Visit) -> Response:
    return visit.trouble(phrase("There is no such page."), 404)
