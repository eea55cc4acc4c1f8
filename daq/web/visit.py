"""One request: what it asks, in which language, and the ways to answer it."""

from collections.abc import Callable, Mapping
from contextlib import ExitStack
from functools import cached_property
from urllib.parse import quote, urlencode

from starlette.concurrency import run_in_threadpool
from starlette.datastructures import FormData, UploadFile
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import HTMLResponse, RedirectResponse, Response
from starlette.routing import Route

from daq.archive.store import Archive
from daq.errors import DaqError, InputError
from daq.files.uploads import Upload
from daq.language import LANGUAGES, Text, phrase, speaking
from daq.web.rendering import render
from daq.web.site import Site

_PREFERENCES = {"lang": LANGUAGES, "theme": ("light", "dark")}
_MOST_FILES = 1000


class Visit:
    def __init__(self, request: Request, form: FormData) -> None:
        self.request, self._form = request, form
        self.site: Site = request.app.state.site
        self.language = self._preferred("lang") or self.site.settings.value("lang")
        self.theme = self._preferred("theme")
        self._resources = ExitStack()

    @cached_property
    def archive(self) -> Archive:
        """Only a post may make the archive's file."""
        path, is_post = self.site.settings.path("db"), self.request.method == "POST"
        return self._resources.enter_context(Archive(path, create=is_post))

    def asked(self, name: str) -> str:
        """A part of the path, a field of the form or a parameter of the address."""
        sources: tuple[Mapping[str, object], ...]
        sources = (self.request.path_params, self._form, self.request.query_params)
        found = next((one[name] for one in sources if name in one), "")
        return found.strip() if isinstance(found, str) else ""

    def uploads(self, name: str) -> list[Upload]:
        files = (one for one in self._form.getlist(name) if isinstance(one, UploadFile))
        return [(one.filename, one.file) for one in files if one.filename]

    def url(self, *path: str, **query: object) -> str:
        """The address of one of these pages. Empty parameters are left out."""
        asked = urlencode({name: value for name, value in query.items() if value})
        return "/".join(("", self.site.key, *map(quote, path or [""]))) + f"?{asked}" * bool(asked)

    def this_url(self, **changes: object) -> str:
        """The same page with some parameters changed. After a post, the first page."""
        if self.request.method == "POST":
            return self.url(**changes)
        path = self.request.scope["path"].split("/")[2:]
        kept = {k: v for k, v in self.request.query_params.items() if k not in _PREFERENCES}
        return self.url(*path, **kept | changes)

    def page(self, template: str, status: int = 200, /, **values: object) -> Response:
        return HTMLResponse(render(template, visit=self, url=self.url, **values), status)

    def go_to(self, url: str) -> Response:
        return RedirectResponse(url, 303)

    def trouble(self, reason: Text, status: int) -> Response:
        return self.page("trouble.html", status, reason=reason)

    def answered_by(self, answer: Callable[["Visit"], Response]) -> Response:
        with speaking(self.language), self._resources:
            try:
                response = answer(self)
            except DaqError as error:
                response = self.trouble(error.text, status_of(error))
        for name, choices in _PREFERENCES.items():
            if (chosen := self.request.query_params.get(name)) in choices:
                response.set_cookie(name, str(chosen), path=self.url(), samesite="strict")
        return response

    def _preferred(self, name: str) -> str:
        offers = (self.request.query_params.get(name), self.request.cookies.get(name))
        return next((one for one in offers if one and one in _PREFERENCES[name]), "")


def route(path: str, answer: Callable[[Visit], Response], method: str = "GET") -> Route:
    """`answer` runs in a thread, in the visitor's language. A DaqError becomes a page."""

    async def endpoint(request: Request) -> Response:
        try:
            async with request.form(max_files=_MOST_FILES) as form:
                return await run_in_threadpool(Visit(request, form).answered_by, answer)
        except HTTPException:
            return await run_in_threadpool(Visit(request, FormData()).answered_by, _unread_form)

    return Route(path, endpoint, methods=[method])


def status_of(error: DaqError) -> int:
    return 400 if isinstance(error, InputError) else 503


def _unread_form(visit: Visit) -> Response:
    reason = phrase(
        "The form could not be read, and nothing was saved. Send at most {most} files at a time.",
        most=_MOST_FILES,
    )
    return visit.trouble(reason, 400)
