"""Chromium, and one `wythe serve` for all tests. Both must be on the PATH."""

import shutil
import subprocess

import pytest
from playwright.sync_api import sync_playwright
from user import User

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET)


@pytest.fixture(scope="session")
def address(tmp_path_factory):
    folder = tmp_path_factory.mktemp("page")
    with subprocess.Popen(["wythe", "serve"], stdout=subprocess.PIPE, text=True, cwd=folder) as server:
        yield server.stdout.readline().strip()
        server.kill()
    assert list(folder.iterdir()) == []


@pytest.fixture
def user(browser, address):
    """Someone at the start page. No script may fail, and no rule of the page's policy may be broken."""
    context = browser.new_context(viewport={"width": 1366, "height": 768})
    faults = []
    context.on("weberror", lambda error: faults.append(error.error))
    context.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
    yield User(context.new_page(), address)
    context.close()
    assert faults == []
