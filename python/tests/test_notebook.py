"""What results show in a notebook, and how pictures are drawn and saved."""

import base64
import pickle
import re

import pandas as pd
import pytest

import wythe

PNG = b"\x89PNG"


def picture_in(result):
    found = re.search(r'base64,([^"]+)"', result._repr_html_())
    return found and base64.b64decode(found[1]).decode()


def test_a_check_shows_its_verdict_its_list_and_its_steps():
    check = wythe.check(wythe.new("eurocode"))
    shown = check._repr_html_()
    assert shown.startswith("<h4>The wall PASSES") and "items&gt;" not in shown
    assert all(f">{state['name']}</td>" in shown for state in check["checks"])
    assert shown.count("<tr>") > len(check["steps"]) + len(check["checks"]) + len(check["combinations"])
    assert "1000 mm × 175 mm" in shown


def test_the_names_in_a_case_are_shown_as_text():
    case = wythe.new("eurocode").replace('"Above"', '"<script>"')
    assert "<script>" not in wythe.check(case)._repr_html_()


def test_the_warnings_of_a_check_are_raised_and_never_folded(checkout):
    case = checkout / "tests/checks/pitfalls/two-verdicts.toml"
    with pytest.warns(wythe.WytheWarning) as raised:
        check = wythe.check(case)
    assert [str(one.message) for one in raised] == check["warnings"] != []
    assert raised[0].filename == __file__
    assert repr(check["warnings"]) in repr(check) and "<h4>Warnings</h4>" in check._repr_html_()
    with pytest.warns(wythe.WytheWarning, match=re.escape(check["warnings"][0])):
        wythe.report(case)
    with pytest.warns(wythe.WytheWarning, match=re.escape(check["warnings"][0])):
        wythe.size(case, "height", [wythe.read_case(case)["wall"]["height"]])


def test_a_long_table_shows_its_ends():
    shown = wythe.batch({"height": list(range(2000, 2100))}, wythe.new("wall"))._repr_html_()
    assert ">2000<" in shown and ">2099<" in shown and ">2050<" not in shown and "100 rows" in shown


@pytest.mark.filterwarnings("ignore::wythe.WytheWarning")
@pytest.mark.parametrize(
    "kind, argument",
    [
        ("calibrate", None),
        ("check", "panel"),
        ("curves", None),
        ("interaction", "basement"),
        ("path", "wall"),
        ("profile", "wall"),
        ("reliability", "reliability"),
        ("response", "eurocode"),
        ("section", "wall"),
        ("validate", "cases/tests/upc-2010.csv"),
    ],
)
def test_every_result_with_a_picture_shows_it(checkout, kind, argument):
    given = argument and (checkout / argument if "/" in argument else wythe.new(argument))
    result = getattr(wythe, kind)(given)
    picture = wythe.plot(kind, given)
    assert picture.text.startswith("<svg")
    assert picture_in(result) == wythe.plot(result).text == picture.text
    assert wythe.plot(pickle.loads(pickle.dumps(result))) == picture


def test_a_result_without_a_picture_says_so():
    case = wythe.new("eurocode")
    for result in (wythe.check(case), wythe.capacity(case), dict(wythe.curves()), "size"):
        with pytest.raises(wythe.InputError, match="no picture"):
            wythe.plot(result)


def test_a_picture_is_of_the_wall_that_was_solved(tmp_path):
    case = tmp_path / "wall.toml"
    case.write_text(wythe.new("wall"), encoding="utf-8")
    before, result = wythe.plot("path", case), wythe.path(case)
    case.write_text(wythe.new("garden"), encoding="utf-8")
    assert wythe.plot(result) == before
    with pytest.raises(wythe.InputError, match="has changed"):
        wythe.plot(pickle.loads(pickle.dumps(result)))


def test_plot_takes_what_its_function_takes(checkout):
    walls = [checkout / "cases/vassilev-buckling.toml", checkout / "cases/vassilev-crushing.toml"]
    assert wythe.plot("profile", walls) == wythe.plot("profile", *walls) != wythe.plot("profile", walls, units="us")
    tests = checkout / "cases/tests/upc-2010.csv"
    assert wythe.plot("calibrate", tests=pd.read_csv(tests)).summary == wythe.plot("calibrate", tests=tests).summary


def test_a_file_is_what_its_ending_says(tmp_path):
    picture, report = wythe.plot("path", wythe.new("wall")), wythe.report(wythe.new("eurocode"))
    picture.save(tmp_path / "p.PNG")
    pickle.loads(pickle.dumps(picture)).save(tmp_path / "copy.png")
    picture.save(tmp_path / "p.svg")
    report.save(tmp_path / "r.html")
    assert (tmp_path / "p.PNG").read_bytes().startswith(PNG)
    assert (tmp_path / "copy.png").read_bytes() == (tmp_path / "p.PNG").read_bytes()
    assert (tmp_path / "p.svg").read_text(encoding="utf-8") == picture.text
    assert (tmp_path / "r.html").read_text(encoding="utf-8") == report.text
    for document, name in [(picture, "p.pdf"), (picture, "p.jpg"), (report, "r.pdf"), (report, "r.png")]:
        with pytest.raises(wythe.InputError, match="cannot be saved as"):
            document.save(tmp_path / name)
        assert not (tmp_path / name).exists()


@pytest.mark.filterwarnings("ignore::wythe.WytheWarning")
@pytest.mark.parametrize("key", ["thickness", "height"])
def test_a_limit_passes_as_it_is_shown(key):
    case = wythe.read_case(wythe.new("eurocode"))
    sizing = wythe.size(case, key)
    shown = re.search(r"'value': ([\d.]+)", repr(sizing))[1]
    assert f">{shown}<" in sizing._repr_html_()
    assert wythe.size(case, key, [f"{shown} mm"])["choices"][0]["passes"]


@pytest.mark.filterwarnings("ignore::wythe.WytheWarning")
def test_a_long_schedule_shows_the_wall_that_fails():
    walls = {"id": [f"W{row}" for row in range(30)], "thickness [mm]": [175] * 15 + [110] + [175] * 14}
    checked = pickle.loads(pickle.dumps(wythe.check_table(walls, wythe.new("eurocode"))))
    shown = checked._repr_html_()
    assert "1 of 30 rows do not pass" in shown and ">W15<" in shown
    loads = {"id": walls["id"], "axial [kN]": [10] * 15 + [5000] + [10] * 14}
    assert ">W15<" in wythe.batch(loads, wythe.new("wall"))._repr_html_()


@pytest.mark.filterwarnings("ignore::wythe.WytheWarning")
def test_a_limit_state_without_resistance_shows_infinity():
    case = wythe.read_case(wythe.new("us-block"))
    case["wall"]["thickness"] = "75 mm"
    check = wythe.check(case)
    failing = [state["utilisation"] for state in check["checks"] if state["status"] == "fails"]
    assert float("inf") in failing and None not in failing
