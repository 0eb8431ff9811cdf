"""What a person does on the page, and what the command says of the same case."""

import json
import subprocess
from pathlib import Path

from playwright.sync_api import expect

ROOT = Path(__file__).resolve().parents[2]
TEMPLATES = {
    "wall": "A wall without a standard",
    "eurocode": "Loadbearing wall, Eurocode 6",
    "us-block": "Reinforced block wall, TMS 402",
    "basement": "Basement wall, Eurocode 6",
    "garden": "Free-standing wall, Eurocode 6",
    "panel": "Wind panel, Eurocode 6",
    "reinforced-basement": "Reinforced basement wall, TMS 402",
    "reliability": "A wall with scatter, for reliability",
}
# In ms. Only a fault takes so long.
PATIENCE = 120_000

expect.set_options(timeout=PATIENCE)


def wythe(*arguments):
    return subprocess.run(["wythe", *map(str, arguments)], capture_output=True, text=True, check=False)


def template(name):
    return wythe("new", name).stdout


def checked(text, folder):
    (folder / "wall.toml").write_text(text, encoding="utf-8")
    return json.loads(wythe("check", folder / "wall.toml", "--json").stdout)


class User:
    def __init__(self, page, address):
        self.page = page
        self.verdict = page.locator("#verdict")
        page.goto(address)
        self.wait()

    def wait(self):
        """Until every result on the page has come."""
        self.page.wait_for_selector("main > *")
        expect(self.page.locator("[aria-busy=true]")).to_have_count(0)

    def control(self, path):
        return self.page.locator(f"[id='{path}']")

    def slider(self, path):
        return self.control(f"{path}:slider")

    def card(self, title):
        return self.page.locator(".card").filter(has=self.page.get_by_role("heading", name=title, exact=True, level=2))

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    def press(self, name):
        self.button(name).click()
        self.wait()

    def enter(self, values):
        """Types into fields and picks from menus, by the paths of their keys."""
        for path, text in values.items():
            control = self.control(path)
            if control.evaluate("control => control.matches('select')"):
                control.select_option(text)
            else:
                control.fill(text)
            self.wait()

    def choose(self, group, choice):
        self.page.get_by_role("group", name=group, exact=True).get_by_role("button", name=choice, exact=True).click()
        self.wait()

    def go_to(self, tab):
        link = self.page.get_by_role("link", name=tab, exact=True)
        link.click()
        expect(link).to_have_attribute("aria-current", "page")
        self.wait()

    def new(self, name):
        self.button("New").click()
        self.press(TEMPLATES[name])

    def open(self, path, button="Open"):
        """A case, or any file that the server has a word to say of."""
        with self.page.expect_file_chooser() as chooser:
            self.button(button).click()
        with self.page.expect_response(lambda response: response.url.endswith(("/open", "/schedule"))):
            chooser.value.set_files(path)
        self.wait()

    def open_text(self, text, folder):
        (folder / "opened.toml").write_text(text, encoding="utf-8")
        self.open(folder / "opened.toml")

    def download(self, button):
        with self.page.expect_download(timeout=PATIENCE) as started:
            self.button(button).click()
        return started.value

    def saved(self):
        return self.download("Save").path().read_text(encoding="utf-8")
