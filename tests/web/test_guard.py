"""Who is let in, and what the command says."""

import json
import signal
import socket
import subprocess
import sys
import webbrowser
from queue import Queue

import httpx
import pytest

from daq.web.server import Server
from tests.support import GOOD, ROOT, lab4


def test_nothing_is_shown_without_the_key_or_under_another_name(daq, client):
    found = lab4(daq, GOOD, "--operator", "Student A")["id"]
    url, key = client.base_url, client.base_url.path.strip("/")
    for path in ("", f"protocols/{found}", "export?format=json", "static/keys.js"):
        assert client.get(path).status_code == 200
        for start in ("/", f"/{key[:-1]}/", f"/{key}x/", f"/x/{key}/", "/%FF/"):
            refused = client.get(url.join(start + path))
            assert (refused.status_code, key in refused.text) == (403, False)
        for host in (f"example.invalid:{url.port}", "127.0.0.1", f"127.0.0.1.invalid:{url.port}"):
            assert client.get(path, headers={"Host": host}).status_code == 403
    assert client.get("static/%2e%2e/guard.py").status_code == 404
    assert client.get("nowhere").status_code == 404


def test_only_the_pages_own_forms_can_post(daq, client):
    found, own = lab4(daq)["id"], f"http://127.0.0.1:{client.base_url.port}"

    def mark(**headers):
        answer = client.post(f"protocols/{found}", data={"mark": "5"}, headers=headers)
        return answer.status_code, daq("protocols", "show", found, "--json").record["mark"]

    for origin in ("http://example.invalid", "null", "http://127.0.0.1:1", own + "0"):
        assert mark(Origin=origin) == (403, None)
    for site in ("cross-site", "same-site"):
        assert mark(**{"Sec-Fetch-Site": site}) == (403, None)
    client.get(f"protocols/{found}", params={"mark": "5"})
    assert daq("protocols", "show", found, "--json").record["mark"] is None
    assert mark(Origin=own)[1]["value"] == "5"


def test_every_answer_has_the_policy(client):
    for path in ("", "nowhere", "static/icon.svg", client.base_url.join("/")):
        policy = client.get(path).headers["Content-Security-Policy"]
        assert "default-src 'none'" in policy
        assert "unsafe" not in policy


def test_the_command_opens_a_new_key_on_the_loopback_address(daq, monkeypatch, tmp_path):
    opened, bound = Queue(), []
    monkeypatch.setattr(webbrowser, "open", opened.put)
    monkeypatch.setattr(Server, "run", lambda server: bound.append(server._socket.getsockname()))
    unopened, shown = daq("web", "--no-open", "--json").record["url"], daq("web").out.split()[0]
    assert opened.get(timeout=20) == shown
    assert opened.empty()
    assert httpx.URL(unopened).path != httpx.URL(shown).path
    assert bound == [("127.0.0.1", httpx.URL(one).port) for one in (unopened, shown)]
    assert not (tmp_path / "protocols.db").exists()


def test_what_is_in_the_way_is_named_before_anything_is_served(daq, file):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        outcome = daq("web", "--no-open", "--port", taken.getsockname()[1])
    assert (outcome.code, "(--port)" in outcome.err) == (2, True)
    assert "is damaged" in daq("web", "--no-open", "--db", file("x" * 200, "a.db")).err
    assert "not an assignment" in daq("web", "--no-open", "--assignment", file("x")).err


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
def test_the_process_serves_at_once_and_ends_quietly_on_ctrl_c():
    command = [sys.executable, "-m", "daq", "web", "--no-open", "--json"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(command, cwd=ROOT, **pipes) as process:
        try:
            url = json.loads(process.stdout.readline())["url"]
            assert "No protocols found" in httpx.get(url, trust_env=False, timeout=60).text
            process.send_signal(signal.SIGINT)
            assert (process.communicate(timeout=30), process.returncode) == ((b"", b""), 0)
        finally:
            process.kill()
