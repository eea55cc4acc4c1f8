"""The pages of `daq web`, in the computer's own Chromium."""

import json
import subprocess
import sys
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from playwright.async_api import Page, async_playwright

from daq.language import current_language
from tools.chromium import INSTALLED, OFFLINE


@asynccontextmanager
async def running_daq_web(*options: str) -> AsyncIterator[Page]:
    command = [sys.executable, "-m", "daq", "web", "--no-open", "--json", *options]
    command += ["--lang", current_language()]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as server:
        try:
            url = json.loads(server.stdout.readline())["url"]
            async with async_playwright() as playwright:
                browser = await playwright.chromium.launch(executable_path=INSTALLED, args=OFFLINE)
                page = await browser.new_page(viewport={"width": 1200, "height": 860})
                await page.goto(url)
                yield page
        finally:
            server.terminate()


async def follow_link(page: Page, text: str) -> None:
    await page.get_by_role("link", name=text, exact=True).click()
    await page.wait_for_load_state()
