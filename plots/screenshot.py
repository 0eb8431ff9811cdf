"""Takes the picture of the page. Needs playwright and chromium: python plots/screenshot.py WYTHE"""

import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import expect, sync_playwright

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]

with subprocess.Popen([sys.argv[1], "serve"], stdout=subprocess.PIPE, text=True) as server, sync_playwright() as tools:
    assert server.stdout
    try:
        browser = tools.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET)
        page = browser.new_page(viewport={"width": 1440, "height": 900})
        page.goto(server.stdout.readline().strip())
        page.wait_for_selector(".drawing img")
        expect(page.locator(".stale")).to_have_count(0)
        page.screenshot(path=Path(__file__).with_name("page.png"), animations="disabled")
    finally:
        server.kill()
