"""After any edit, slide, open or undo, the form, the case file and the verdict agree, and so does the command."""

import json
import random
import re

import pytest
import tomllib
from user import ROOT, TEMPLATES, wythe

MOVES = 200
INCH, POUND = 25.4, 4.4482216152605
FOOT = 12 * INCH
# Each unit's kind, and its size in N and mm.
UNITS = {
    "": ("number", 1),
    **{unit: ("length", size) for unit, size in {"mm": 1, "cm": 10, "m": 1e3, "in": INCH, "ft": FOOT}.items()},
    **{unit: ("force", size) for unit, size in {"kN": 1e3, "lb": POUND, "kip": 1e3 * POUND}.items()},
    **{unit: ("line", size) for unit, size in {"kN/m": 1, "plf": POUND / FOOT}.items()},
    **{unit: ("stress", size) for unit, size in {"MPa": 1, "GPa": 1e3, "kPa": 1e-3, "kN/m2": 1e-3}.items()},
    **{unit: ("stress", POUND / side**2) for unit, side in {"psi": INCH, "psf": FOOT}.items()},
    "ksi": ("stress", 1e3 * POUND / INCH**2),
    "kN/m3": ("weight", 1e-6),
    **{unit: ("energy", size) for unit, size in {"N/mm": 1, "lb/in": POUND / INCH}.items()},
    **{unit: ("areas", size) for unit, size in {"mm2/m": 1e-3, "in2/ft": INCH**2 / FOOT}.items()},
    **{unit: ("moments", size) for unit, size in {"kNm/m": 1e3, "kip-ft/ft": 1e3 * POUND}.items()},
    **{unit: ("weight", POUND / FOOT**3) for unit in ["pcf", "psf/ft"]},
    **{unit: ("area", size) for unit, size in {"mm2": 1, "in2": INCH**2}.items()},
    **{unit: ("spring", size) for unit, size in {"kNm/rad": 1e6, "kip-ft/rad": 1e3 * POUND * FOOT}.items()},
    **{unit: ("springs", size) for unit, size in {"kNm/rad/m": 1e3, "kip-ft/rad/ft": 1e3 * POUND}.items()},
}
FILES = ["cases/pilaster.toml", "cases/restrained.toml", "tests/checks/tms-strength.toml", "cases/tms-check.toml"]
SHOWN = """() => [...document.querySelectorAll('.inputs :is(.field input, select)')].map(control => ({
    id: control.id,
    text: control.value,
    unit: document.getElementById(`${control.id}:unit`)?.textContent,
    slid: document.getElementById(`${control.id}:slider`)?.getAttribute('aria-valuetext'),
}))"""


def quantity(text):
    """The kind and the size of a number with a unit; or else `None`."""
    match = re.fullmatch(r"(-?[\d.]+(?:e[-+]?\d+)?) ?(\S*)", str(text).replace("²", "2").replace("³", "3").strip())
    if match and match[2] in UNITS:
        kind, size = UNITS[match[2]]
        return kind, float(match[1]) * size
    return None


def value_at(case, path):
    for step in path.removesuffix(".spring").split("."):
        case = case[int(step)] if isinstance(case, list) else case.get(step, {})
    return "" if case == {} else case


def assert_field_agrees(control, written):
    shown = control["text"] if re.search("[a-df-z]", control["text"], re.I) else f"{control['text']} {control['unit']}"
    assert control["slid"] is None or control["slid"].strip() == shown.strip()
    if control["text"] == str(written):
        return
    assert quantity(written) and quantity(shown), (control, written)
    assert quantity(shown) == (quantity(written)[0], pytest.approx(quantity(written)[1], rel=1e-4)), control


def assert_menu_agrees(control, written):
    others = {"permanent": "dead", "imposed": "live", "yes": "true", "no": "false", "notgiven": ""}
    plain = [re.sub(r"\W", "", str(text).lower()) for text in [control["text"], written]]
    assert others.get(plain[0], plain[0]) == others.get(plain[1], plain[1]), control


def assert_form_agrees(user, text):
    case = tomllib.loads(text)
    shown = user.page.evaluate(SHOWN)
    for control in shown:
        agrees = assert_menu_agrees if control["unit"] is None else assert_field_agrees
        agrees(control, value_at(case, control["id"]))
    given = {f"{table}.{key}" for table in ["wall", "masonry", "design"] for key in case.get(table, {})}
    assert given - {control["id"] for control in shown} <= {"design.standard"}


def verdict_of_command(text, folder):
    """The words on the page, and the utilisation."""
    (folder / "wall.toml").write_text(text, encoding="utf-8")
    has_standard = "standard" in tomllib.loads(text).get("design", {})
    done = wythe("check" if has_standard else "capacity", folder / "wall.toml", "--json")
    if done.returncode > 1:
        return "No verdict", None
    found = json.loads(done.stdout)
    if has_standard:
        words = {"passes": "✓ Passes", "fails": "✗ Fails", "not-covered": "? Not covered"}[found["verdict"]]
    elif done.returncode:
        words = "✗ Fails"
    elif "utilisation" in found:
        words = "Stands"
    else:
        words = "Needs a load on top" if "FALLS OVER" in done.stderr else "No acting load"
    return words, found.get("utilisation")


def assert_verdict_agrees(user, text, folder):
    words, utilisation = verdict_of_command(text, folder)
    assert user.verdict.locator(".words").inner_text().strip() == words, text
    if utilisation is not None and utilisation < 1000:
        assert float(user.verdict.locator(".figure").inner_text()) == pytest.approx(utilisation, abs=0.0101)
    return words


class Player:
    """Makes random moves, and keeps its own record of what undo and redo must give."""

    def __init__(self, user, seed):
        self.user = user
        self.random = random.Random(seed)
        self.text = self.case_file()
        self.past, self.future = [], []

    def case_file(self):
        self.user.go_to("Case file")
        text = self.user.control("case-text").input_value()
        self.user.go_to("Design")
        return text

    def any_of(self, selector):
        found = self.user.page.locator(selector)
        return found.nth(self.random.randrange(found.count()))

    def retype(self):
        path = self.any_of(".inputs .field:not(.text) input").get_attribute("id")
        field = self.user.control(path)
        own = quantity(field.input_value())
        number = f"{(own[1] if own else 1) * self.random.uniform(0.6, 1.5):.3g}"
        text = self.random.choice([number] * 8 + ["", "t/5", "3 parsecs", "0.3 m"])
        field.fill("")
        field.press_sequentially(text)
        if text == number:
            unit = self.user.control(f"{path}:unit").inner_text()
            self.user.wait()
            written = value_at(tomllib.loads(self.case_file()), path)
            assert_field_agrees({"text": text, "unit": unit, "slid": None}, written)

    def slide(self):
        slider = self.any_of(".inputs [type=range]:enabled")
        for _ in range(self.random.randint(1, 3)):
            slider.press(self.random.choice(["ArrowLeft", "ArrowRight"]))

    def click(self):
        self.any_of(".inputs :is(.buttons [aria-pressed=false], .add, .remove), .tile[aria-disabled=false]").click()

    def unfold(self):
        self.any_of(".inputs .fold, .top .buttons [aria-pressed=false]").click()

    def open(self):
        if self.random.random() < 0.7:
            self.user.new(self.random.choice(list(TEMPLATES)))
        else:
            self.user.open(ROOT / self.random.choice(FILES))

    def travel(self, source, target, button):
        self.user.page.keyboard.press(button)
        if source:
            target.append(self.text)
            self.text = source.pop()
        self.user.wait()
        assert self.case_file() == self.text

    def move(self, has_verdict):
        """Without a verdict it mostly goes back, as a person would."""
        draw = self.random.random()
        if draw < (0.12 if has_verdict else 0.6):
            return self.travel(self.past, self.future, "Control+z")
        if draw > 0.94:
            return self.travel(self.future, self.past, "Control+Shift+z")
        moves = [self.retype] * 4 + [self.slide] * 2 + [self.click] * 2 + [self.unfold, self.open]
        move = self.random.choice(moves)
        move()
        self.user.wait()
        text = self.case_file()
        if text != self.text or move == self.open:
            self.past.append(self.text)
            self.future.clear()
        self.text = text
        return None


def test_random_moves_leave_everything_in_agreement(user, tmp_path):
    player = Player(user, seed=1)
    verdicts = ["✓ Passes"]
    for _ in range(MOVES):
        player.move(has_verdict=verdicts[-1] != "No verdict")
        assert_form_agrees(user, player.text)
        verdicts.append(assert_verdict_agrees(user, player.text, tmp_path))
    assert {"✓ Passes", "✗ Fails", "Stands", "No verdict"} <= set(verdicts)
    assert verdicts.count("No verdict") < MOVES / 2
