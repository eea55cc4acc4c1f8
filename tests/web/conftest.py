import threading
from contextlib import closing

import pytest

from daq.settings import load_settings
from daq.web.server import Server
from tests.web.client import Client
from tools import chromium


@pytest.fixture
def server():
    with Server(load_settings({})) as serving:
        (thread := threading.Thread(target=serving.run)).start()
        yield serving
        serving.stop()
        thread.join()


@pytest.fixture
def client(server):
    # Loading the certificates is slow, and nothing here needs one.
    quick = {"trust_env": False, "verify": False, "timeout": 60}
    with Client(base_url=server.url, follow_redirects=True, **quick) as asking:
        yield asking


@pytest.fixture(scope="module")
def browser():
    if not chromium.INSTALLED:
        pytest.skip("Chromium is not installed")
    with chromium.chromium() as started:
        yield started


@pytest.fixture
def page(browser, server):
    """Fails its test if a script breaks, the policy is broken, or another host is asked."""
    troubles = []
    with closing(browser.new_context(base_url=server.url)) as context:
        opened = context.new_page()
        opened.on("pageerror", lambda error: troubles.append(error))
        opened.on("console", lambda said: "Policy" in said.text and troubles.append(said.text))
        opened.on("request", lambda one: one.url.startswith(server.url) or troubles.append(one.url))
        yield opened
    assert troubles == []
