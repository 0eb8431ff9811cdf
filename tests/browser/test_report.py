"""The report in Chromium, on screen and on paper. Needs `pdftotext` on the PATH too."""

import math
import re
import subprocess

import pytest
from user import ROOT, template, wythe

TITLE = "<img src=x> & <b>wall</b>"
PROJECT = '\n[project]\nname = "Mill \\"Lane\\" </style>"\nnumber = 117\ndate = 2026-03-02\n'
CUT_OFF = """() => [...document.querySelectorAll('svg text')].filter(text => {
    const box = text.getBoundingClientRect(), frame = text.ownerSVGElement.getBoundingClientRect();
    return box.left < frame.left - 1 || box.right > frame.right + 1 || box.bottom > frame.bottom + 1;
}).map(text => text.textContent)"""
SECTIONS = ["Verdict", "inputs as typed", "Actions", "Combinations", "Calculation", "Unconfirmed", "Annex"]
SHEETS = [
    ("eurocode", "si"),
    ("us-block", "us"),
    ("basement", "si"),
    ("garden", "si"),
    ("panel", "si"),
    ("reinforced-basement", "us"),
]


@pytest.fixture
def reported(browser, tmp_path):
    page = browser.new_page(viewport={"width": 800, "height": 1000})
    requests = []
    page.on("request", lambda request: requests.append(request.url))

    def report(text, units):
        (tmp_path / "wall.toml").write_text(text, encoding="utf-8")
        done = wythe("report", tmp_path / "wall.toml", "--units", units, "--out", tmp_path)
        assert done.returncode < 2, done.stderr
        page.goto((tmp_path / "report.html").as_uri())
        assert len(requests) == 1
        return page

    yield report
    page.close()


def printed(page, paper, folder):
    page.pdf(path=folder / "report.pdf", format=paper)
    text = subprocess.run(["pdftotext", folder / "report.pdf", "-"], capture_output=True, text=True, check=True)
    return text.stdout.split("\f")[:-1]


def retitled(text):
    return re.sub("(?m)^title.*", f'title = "{TITLE}"', text)


def assert_fits(page):
    assert page.locator("script, img, h1 b").count() == 0
    assert page.inner_text("h1") == TITLE
    assert page.evaluate("document.documentElement.scrollWidth") <= 800
    assert page.evaluate(CUT_OFF) == []


@pytest.mark.parametrize(("name", "units"), SHEETS)
def test_a_case_with_a_standard_gets_a_calculation_sheet(reported, tmp_path, name, units):
    page = reported(retitled(template(name)) + PROJECT, units)
    assert_fits(page)
    headings = page.locator("h2").all_inner_texts()
    assert all(words in heading for words, heading in zip(SECTIONS, headings, strict=True))
    assert ("ASCE 7" if units == "us" else "EN 1990") in page.inner_text(".verdict")
    assert not {"2011", "limit", ""} & set(page.locator(".steps td:first-child").all_inner_texts())

    for paper in ["A4", "Letter"]:
        pages = printed(page, paper, tmp_path)
        assert pages[0].count("Utilisation 0.") == 1
        assert "2026-03-02" in pages[0]
        assert all('Mill "Lane" </style> · 117' in text and len(text) > 150 for text in pages)
        assert len(pages) <= 10


def test_inputs_and_actions_stand_as_they_were_typed(reported):
    page = reported(template("reinforced-basement").replace('"9 ft"', '"9\'-0\\""'), "us")
    assert page.locator(".inputs tr", has_text="Height h").inner_text().endswith("9'-0\"")
    assert "-t/2 + 2.625 in" in page.inner_text(".inputs")
    assert "Axial load 700 plf" in page.inner_text(".actions")
    assert "Equivalent fluid pressure 45 psf/ft" in page.inner_text(".actions")


def test_a_case_without_a_standard_gets_the_analysis(reported, tmp_path):
    page = reported(retitled((ROOT / "cases/grouted-block-us.toml").read_text(encoding="utf-8")), "us")
    assert_fits(page)
    assert "carries its loads" in page.inner_text("h1 + .verdict")
    assert page.locator("svg").count() == 4
    pages = printed(page, "Letter", tmp_path)
    assert 2 <= len(pages) <= 5
    assert "60000 psi" in "".join(pages)


# In N and mm, or in lb and in for one foot of wall.
SIZES = {
    **{"m": 1e3, "kN": 1e3, "kNm": 1e6, "kPa": 1e-3, "kN/m³": 1e-6, "psf": 1 / 144, "pcf": 1 / 1728, "ft": 12},
    **dict.fromkeys(["mm", "mm²", "mm³", "mm⁴", "MPa", "in", "in²", "psi", "lb/ft", "lb·in/ft"], 1),
    **dict.fromkeys(["in/ft", "in²/ft", "in³/ft", "in⁴/ft"], 1),
}
WITH_UNIT = re.compile(r"([\d.]+(?:e-?\d+)?)\s(" + "|".join(sorted(SIZES, key=len, reverse=True)) + r")(?![\w/])")
SIGNS = {"×": "*", "−": "-", "²": "**2", "³": "**3", "√": "sqrt", "½": "0.5", "π": "pi"}
FUNCTIONS = {"sqrt": math.sqrt, "exp": math.exp, "pi": math.pi, "min": min, "max": max, "abs": abs}


def calculated(values):
    """What a pocket calculator makes of a step's values; or `None` if they are words."""
    text = WITH_UNIT.sub(lambda match: repr(float(match[1]) * SIZES[match[2]]), values)
    text = re.sub(r",\s(at|with|above) .*", "", text)
    text = re.sub(r"\|(.*)\|", r"abs(\1)", text)
    text = re.sub(r"√([\d.]+)", r"√(\1)", text)
    for sign, python in SIGNS.items():
        text = text.replace(sign, python)
    if set(re.findall(r"[^\W\d]+", text)) - {*FUNCTIONS, "e"} or not text:
        return None
    # A bound after the value caps it.
    if bounded := re.fullmatch("([^≥≤]*)([≥≤])([^≥≤]*)", text):
        text = f"{'max' if bounded[2] == '≥' else 'min'}({bounded[1]}, {bounded[3]})"
    try:
        return eval(text, {"__builtins__": FUNCTIONS})
    except ZeroDivisionError:
        return math.inf


VARIANTS = {
    "heavy": lambda text: text.replace('"#5"', '"#9"').replace("2000 psi", "1500 psi").replace("850 plf", "6000 plf"),
    "lifted": lambda text: text.replace('"32 psf"', '"32 psf"\naxial = "-1800 plf"'),
    "allowable": lambda text: text.replace("TMS 402 SD", "TMS 402 ASD").replace("modulus_of_rupture", "# "),
    "fixed": lambda text: text + '\n[supports]\nbottom = "fixed"\n',
    "parapet": lambda text: text.replace("[masonry]", 'parapet = "0.6 m"\nbow = "h/450"\n[masonry]'),
    "uneven": lambda text: text.replace(
        'kind = "wind"',
        'kind = "wind"\nline = [{ force = "0.4 kN/m", height = "0.6h" }]\n'
        'patch = [{ from = "0.1h", to = "0.9h", pressure_from = "-0.2 kPa", pressure_to = "0.5 kPa" }]',
    ),
}
WORKED = [(name, units, None) for name, units in SHEETS]
WORKED += [(name, units, variant) for name, units in SHEETS[:2] for variant in ["fixed", "parapet", "uneven"]]
WORKED += [("us-block", "us", "heavy"), ("us-block", "us", "lifted")]
WORKED += [("garden", "si", "uneven"), ("us-block", "us", "allowable"), ("us-block", "si", None)]


@pytest.mark.parametrize(("name", "units", "variant"), WORKED)
def test_the_values_of_each_step_give_its_result(reported, name, units, variant):
    page = reported(VARIANTS[variant](template(name)) if variant else template(name), units)
    rows = page.evaluate("[...document.querySelectorAll('.steps tr:has(td)')].map(row => row.innerText.split('\\t'))")
    worked = 0
    for _, formula, values, result in rows:
        is_a_condition = re.match(r"([\w ]+: )*(ρ2|ek = 0)", formula)
        if is_a_condition or (found := calculated(values)) is None:
            continue
        expected = math.inf if result.startswith("∞") else calculated(re.sub(" [✓✗].*", "", result))
        is_capped = re.search("[≤≥]", formula) and expected in (0, 1)
        assert is_capped or found == pytest.approx(expected, rel=3e-3, abs=1e-6), (formula, values, result)
        worked += 1
    assert worked > 0.55 * len(rows)


def test_a_combination_that_the_bond_makes_needless_does_not_pass(reported):
    """By its weight alone, 0.9 × 5.16 kN × 107.5 mm, this wall would not hold 0.864 kNm."""
    page = reported(template("garden"), "si")
    rows = page.locator(".combinations tr", has_text="for equilibrium").all_inner_texts()
    assert any("not needed" in row and "on its bond" in row for row in rows)
    assert not any("passes" in row.split("\t")[2] for row in rows if "Wind" in row)
    assert "damp-proof course" in page.inner_text(".verdict + .warning")


def test_steps_under_a_chosen_combination_say_that_they_give_no_verdict(tmp_path):
    (tmp_path / "wall.toml").write_text(template("eurocode"), encoding="utf-8")
    wythe("report", tmp_path / "wall.toml", "--combination", "2", "--out", tmp_path)
    html = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "These steps do not give the verdict" in html
    assert "Under combination 2." in html


def test_the_annex_of_a_basement_fails_by_its_soil_and_not_by_crushing(reported):
    annex = reported(template("basement"), "si").inner_text(".annex")
    assert "The lateral load grows" in annex
    assert "limit-point" in annex
