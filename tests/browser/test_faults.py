"""Ways in which a page can corrupt a wall, lose an edit, or show the wrong result."""

import os
import pty
import subprocess

import pytest
import tomllib
from playwright.sync_api import expect
from user import ROOT, User, template


@pytest.fixture
def slow_wall(tmp_path):
    """Its 58 courses crack one by one, so its micro-model takes seconds."""
    case = tmp_path / "slow.toml"
    case.write_text((ROOT / "cases/micro/table-8.toml").read_text() + '\n[load]\neccentricity = "t/3"\n')
    return case


def hold(user, route):
    """Keeps the next requests to `route` from the server, until the function that is returned is called."""
    held = []
    user.page.route(f"**/private/{route}", lambda request: held.append(request))

    def release():
        while not held:
            user.page.wait_for_timeout(10)
        user.page.unroute(f"**/private/{route}")
        user.wait()

    return release


def test_a_slider_that_has_the_focus_moves_the_wall_that_is_opened(user, tmp_path):
    user.slider("wall.height").focus()
    drop = """text => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], "us-block.toml"));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    }"""
    user.page.evaluate(drop, template("us-block"))
    expect(user.control("wall.height")).to_have_value("18")
    expect(user.slider("wall.height")).to_be_focused()
    user.page.keyboard.press("ArrowRight")
    assert user.saved() == template("us-block").replace('"18 ft"', '"18.5 ft"')


def test_a_slider_does_not_move_a_wall_that_is_on_its_way(user):
    release = hold(user, "wall")
    user.button("New").click()
    user.button("Reinforced block wall, TMS 402").click()
    user.slider("wall.height").press("ArrowRight")
    release()
    assert user.saved() == template("us-block")


def test_the_eccentricity_slider_starts_at_its_value(user, tmp_path):
    text = template("us-block").replace('"850 plf"\neccentricity = "2 in"', '"5000 plf"\neccentricity = "6 in"')
    user.open_text(text, tmp_path)
    expect(user.verdict).to_contain_text("✗ Fails")
    user.press("eccentricity 6 in")
    user.slider("actions.0.eccentricity").press("ArrowRight")
    assert user.saved() == text.replace('"6 in"', '"6.5 in"')
    expect(user.verdict).to_contain_text("✗ Fails")


def test_feet_and_inches_and_fractions_keep_their_sliders(user):
    user.new("us-block")
    user.enter({"wall.height": "18'-0\"", "wall.thickness": "7 5/8 in"})
    user.slider("wall.height").press("ArrowLeft")
    user.slider("wall.thickness").press("ArrowRight")
    wall = tomllib.loads(user.saved())["wall"]
    assert (wall["height"], wall["thickness"]) == ("17.5 ft", "9.625 in")


def test_no_slider_parts_a_thickness_from_its_layers(user):
    user.open(ROOT / "cases/pilaster.toml")
    expect(user.slider("wall.thickness")).to_be_disabled()
    expect(user.slider("wall.height")).to_be_enabled()


def test_a_number_has_the_unit_beside_it(user):
    user.enter({"wall.height": "2.9"})
    assert tomllib.loads(user.saved())["wall"]["height"] == "2.9 m"
    user.new("us-block")
    expect(user.button("US")).to_have_attribute("aria-pressed", "true")
    user.enter({"actions.0.axial": "20"})
    assert tomllib.loads(user.saved())["actions"][0]["axial"] == "20 plf"
    expect(user.page.locator("#steps")).to_contain_text("lb/ft")


def test_a_bad_value_in_an_action_marks_its_field_and_takes_the_verdict_away(user):
    user.enter({"actions.2.axial": "<b>3</b> m"})
    expect(user.page.locator("[aria-invalid=true]")).to_have_id("actions.2.axial")
    expect(user.control("actions.2.axial:about")).to_contain_text("is not a force")
    expect(user.verdict).to_contain_text("No verdict")
    expect(user.page.locator(".checks.stale")).to_have_count(1)
    assert user.page.locator("b").count() == 0


def test_a_template_is_saved_under_its_own_name(user, tmp_path):
    user.open_text(template("garden"), tmp_path)
    assert user.download("Save").suggested_filename == "opened.toml"
    user.new("basement")
    assert user.download("Save").suggested_filename == "basement.toml"


def test_neither_a_reload_nor_a_template_nor_a_wrong_file_loses_an_edit(user):
    user.enter({"wall.height": "3.1"})
    edited = user.saved()
    user.page.reload()
    expect(user.control("wall.height")).to_have_value("3.1")
    user.open(ROOT / "plots/panel.png")
    expect(user.page.locator(".notice")).to_contain_text("this is no case file")
    assert user.saved() == edited
    user.new("garden")
    user.press("Undo")
    assert user.saved() == edited
    user.press("Undo")
    assert user.saved() == template("eurocode")
    user.press("Redo")
    assert user.saved() == edited


def test_a_retyped_field_keeps_its_comment_and_an_unknown_key_stays(user, tmp_path):
    text = template("eurocode").replace("[masonry]", "[masonry]\ncolour = 'red'  # of the brick")
    user.open_text(text, tmp_path)
    expect(user.verdict).to_contain_text('"colour" is not a key')
    user.enter({"masonry.k": "", "wall.height": "2.7"})
    user.enter({"masonry.k": "0.45"})
    assert user.saved() == text.replace("k = 0.55", "k = 0.45")


def test_an_edit_waits_for_a_server_that_does_not_answer(user):
    user.page.route("**/private/wall", lambda request: request.abort())
    user.control("wall.height").fill("9")
    expect(user.page.locator(".notice")).to_contain_text("Wythe does not answer")
    expect(user.page.locator("#verdict.stale")).to_have_count(1)
    user.page.unroute("**/private/wall")
    expect(user.verdict).to_contain_text("✗ Fails")


def test_the_verdict_does_not_wait_for_slower_results_which_say_that_they_are_stale(user):
    release = hold(user, "opinion")
    user.control("wall.height").fill("9")
    expect(user.verdict).to_contain_text("✗ Fails")
    expect(user.page.locator(".opinion.stale")).to_have_count(1)
    release()
    expect(user.page.locator(".stale")).to_have_count(0)


def go_to_the_micro_model(user):
    user.go_to("Analysis")
    user.press("Micro-model")


def test_the_micro_model_runs_on_the_start_page(user):
    go_to_the_micro_model(user)
    user.button("Run it with courses of 225 mm").click()
    expect(user.card("Capacity by the micro-model")).to_contain_text("As a beam")


def test_after_a_micro_run_the_verdict_names_its_model_and_the_report_is_its_own(user):
    user.open(ROOT / "cases/micro/blocks.toml")
    expect(user.verdict).to_contain_text("By the beam model")
    go_to_the_micro_model(user)
    user.button("Run the micro-model").click()
    assert "by the micro-model" in user.download("Report (micro-model)").path().read_text(encoding="utf-8")
    user.go_to("Design")
    expect(user.verdict).to_contain_text("By the micro-model")
    user.enter({"wall.height": "2"})
    expect(user.verdict).to_contain_text("By the beam model")
    assert "by the transfer-matrix method" in user.download("Report").path().read_text(encoding="utf-8")


def test_a_second_tab_disturbs_neither_the_run_nor_the_draft_of_the_first(user, address, slow_wall):
    second = User(user.page.context.new_page(), address)
    user.open(slow_wall)
    before = user.saved()
    go_to_the_micro_model(user)
    user.button("Run the micro-model").click()
    expect(user.page.locator(".progress")).to_contain_text("Mesh")
    second.enter({"wall.height": "3.3"})
    expect(user.card("Capacity by the micro-model")).to_contain_text("As a beam")
    user.page.reload()
    assert user.saved() == before


def test_a_micro_run_is_cancelled(user, slow_wall):
    user.open(slow_wall)
    go_to_the_micro_model(user)
    user.button("Run the micro-model").click()
    expect(user.page.locator(".progress")).to_contain_text("Mesh")
    with user.page.expect_event("requestfailed", lambda request: request.url.endswith("/micro")):
        user.press("Cancel")
    expect(user.button("Run the micro-model")).to_be_visible()


@pytest.mark.parametrize(
    ("at_a_terminal", "flags", "opens"), [(True, [], True), (True, ["--no-browser"], False), (False, [], False)]
)
def test_the_browser_opens_only_for_a_person_at_a_terminal(browser, tmp_path, at_a_terminal, flags, opens):
    os.mkfifo(tmp_path / "opened")
    opener = tmp_path / "xdg-open"
    opener.write_text(f'#!/bin/sh\necho "$1" > "{tmp_path}/opened"\n', encoding="utf-8")
    opener.chmod(0o755)
    opened = os.open(tmp_path / "opened", os.O_RDWR | (0 if opens else os.O_NONBLOCK))
    ours, theirs = pty.openpty() if at_a_terminal else os.pipe()
    environment = {**os.environ, "PATH": f"{tmp_path}:{os.environ['PATH']}"}
    with subprocess.Popen(["wythe", "serve", *flags], stdout=theirs, env=environment) as server:
        try:
            address = os.read(ours, 1000).decode().split()[0]
            User(browser.new_page(), address).page.close()
            if opens:
                assert os.read(opened, 1000).decode().strip() == address
            else:
                with pytest.raises(BlockingIOError):
                    os.read(opened, 1000)
        finally:
            server.kill()


def test_loads_with_the_factors_of_one_standard_are_not_taken_for_another(user):
    user.open(ROOT / "cases/tms-check.toml")
    user.choose("Standard", "TMS 402 strength")
    expect(user.verdict).to_contain_text("No verdict")
    expect(user.control("load.axial")).to_have_value("")
    expect(user.page.locator(".notice")).to_contain_text("Give the design loads anew")

    user.open(ROOT / "tests/checks/seismic-block-wall.toml")
    user.choose("Standard", "TMS 402 ASD")
    assert "combinations" not in tomllib.loads(user.saved())
    expect(user.verdict).to_contain_text("the combinations of ASCE 7-22")


def reminders(user):
    return user.card("Take note").locator("p", has_text="was given for")


def test_a_weight_for_another_thickness_holds_up_the_sizes_and_the_report_until_it_is_looked_at(user):
    user.new("us-block")
    user.slider("wall.thickness").press("ArrowLeft")
    user.enter({"actions.2.pressure": "20"})
    user.page.reload()
    expect(reminders(user)).to_contain_text("51 psf was given for thickness 7.625 in, face shell 1.25 in")
    expect(user.page.locator(".tile")).to_have_count(0)
    user.press("Report")
    expect(user.page.locator(".notice")).to_contain_text("retype or confirm")
    user.enter({"wall.thickness": "7 5/8"})
    expect(reminders(user)).to_have_count(0)
    user.enter({"wall.thickness": "9.625", "wall.weight": "60"})
    expect(reminders(user)).to_have_count(0)
    expect(user.page.locator(".tile")).to_have_count(4)


def test_a_change_of_size_counts_through_a_fault_and_in_the_case_file(user, tmp_path):
    text = template("eurocode").replace('restraint = "concrete"', 'effective_height = "2.025 m"')
    user.open_text(text, tmp_path)
    user.enter({"wall.height": "", "design.partial_factor": ""})
    user.enter({"wall.height": "4.5", "design.partial_factor": "2.3"})
    expect(reminders(user)).to_contain_text("Effective height: 2.025 m was given for height 2.7 m")
    user.press("It still holds")
    expect(reminders(user)).to_have_count(0)

    user.go_to("Case file")
    user.enter({"case-text": text.replace("2.7 m", "5 m")})
    user.go_to("Design")
    expect(reminders(user)).to_contain_text("was given for height 4.5 m")


def test_a_reminder_outlives_the_row_above_it_and_shows_on_every_tab(user):
    user.new("reinforced-basement")
    user.enter({"actions.2.fill_height": "9", "wall.height": "11"})
    user.control("actions.1").get_by_role("button", name="Remove").click()
    user.wait()
    expect(reminders(user)).to_contain_text("Height of fill (Soil): 9 ft was given for height 9 ft")
    user.go_to("Analysis")
    expect(user.page.locator(".chip")).to_have_text("A value to confirm")


def test_a_reminder_outlives_a_value_that_is_commented_out_for_a_while(user, tmp_path):
    text = template("eurocode").replace('restraint = "concrete"', 'effective_height = "2.025 m"')
    user.open_text(text, tmp_path)
    taller = text.replace("2.7 m", "4.5 m")
    for step in [taller.replace("effective_height", "# effective_height"), taller]:
        user.go_to("Case file")
        user.enter({"case-text": step})
        user.go_to("Design")
    expect(reminders(user)).to_contain_text("2.025 m was given for height 2.7 m")
    user.press("It still holds")
    user.press("Undo")
    expect(reminders(user)).to_have_count(1)
    user.enter({"design.effective_height": "2.025"})
    expect(reminders(user)).to_have_count(0)
    user.press("Undo")
    expect(reminders(user)).to_have_count(1)


def test_one_confirmation_names_all_the_rows_that_it_is_for(user, tmp_path):
    water = '[[actions]]\nname = "Water"\nkind = "earth"\nfill_height = "2.5 m"\nfluid_pressure = "1 kN/m3"\n'
    user.open_text(template("basement").replace('"2.1 m"', '"2.5 m"') + water, tmp_path)
    user.enter({"wall.height": "3.1"})
    expect(user.button("It still holds")).to_have_count(1)
    expect(user.card("Take note")).to_contain_text("(Soil): 2.5 m and Height of fill (Water): 2.5 m were given")
    user.enter({"actions.1.fill_height": "3.1"})
    expect(reminders(user)).to_contain_text("(Water): 2.5 m was given for height 2.5 m")


def test_a_size_that_is_a_share_changes_with_its_whole(user):
    user.new("us-block")
    user.enter({"wall.thickness": "h/24"})
    user.press("It still holds")
    user.enter({"wall.height": "12"})
    expect(reminders(user)).to_contain_text("51 psf was given for thickness 9 in")


def test_a_fill_is_bound_to_the_height_only_where_it_reaches_the_top(user):
    user.new("basement")
    user.enter({"wall.height": "2.6"})
    expect(reminders(user)).to_have_count(0)
    user.enter({"actions.1.fill_height": "2.6", "wall.height": "3"})
    expect(user.control("actions.1.fill_height:about")).to_contain_text("has not changed with the wall")


def test_a_load_leaves_the_check_only_on_request(user, tmp_path):
    user.open_text(template("us-block").replace('"32 psf"', '"60 psf"\naxial = "-100 plf"'), tmp_path)
    user.enter({"actions.2.pressure": ""})
    expect(user.verdict).to_contain_text("No verdict")
    user.press("Leave it out")
    expect(user.verdict).to_contain_text("✓ Passes")


def test_a_surcharge_is_a_load_too(user):
    user.new("basement")
    user.control("actions.1").get_by_role("button", name="surcharge").click()
    user.enter({"actions.1.surcharge": ""})
    expect(user.verdict).to_contain_text("No verdict")


def test_a_new_action_cannot_take_the_label_and_so_the_factors_of_another(user, tmp_path):
    text = template("us-block") + "\n[[combinations]]\nfactors = { Roof = 0.9, Wind = 1 }\n"
    user.open_text(text, tmp_path)
    user.press("Add an action")
    user.enter({"actions.3.kind": "Wind"})
    expect(user.page.locator(".notice")).to_contain_text("give this action a name of its own")
    expect(user.control("actions.3.kind").locator("option:checked")).not_to_have_text("Wind")
    user.enter({"actions.3.name": "Suction", "actions.3.kind": "Wind"})
    user.control("actions.3").get_by_role("button", name="Remove").click()
    assert user.saved() == text


def test_a_name_that_is_refused_leaves_the_one_before_it(user, tmp_path):
    text = template("us-block") + '\n[[combinations]]\nfactors = { Roof = 0.9, Wind = 1, "Roof live" = 0.5 }\n'
    user.open_text(text, tmp_path)
    user.enter({"actions.1.name": "Win"})
    user.enter({"actions.1.name": "Wind"})
    expect(user.page.locator(".notice")).to_contain_text("already stands for another load")
    assert user.saved() == text
    expect(user.control("actions.1.name")).to_have_value("Roof live")


def test_the_factor_on_the_wall_stays_when_an_action_called_weight_is_removed(user, tmp_path):
    text = template("us-block") + "\n[[combinations]]\nfactors = { Roof = 1.2, Wind = 1, weight = 0.9 }\n"
    user.open_text(text.replace('"Roof live"', '"Weight"'), tmp_path)
    user.control("actions.1").get_by_role("button", name="Remove").click()
    assert "weight = 0.9" in user.saved()


def test_an_action_without_its_load_is_never_passed_in_silence(user):
    user.press("Add an action")
    user.enter({"actions.4.kind": "Snow"})
    expect(user.control("actions.4.axial:about")).to_contain_text("has no load")
    expect(user.card("Take note")).to_contain_text("has no load")
    user.enter({"actions.3.pressure": ""})
    expect(user.verdict).to_contain_text("No verdict")


def test_a_micro_run_under_a_lighter_combination_gives_neither_the_verdict_nor_the_report(user, tmp_path):
    text = """
    wall = { height = "3 m", thickness = "140 mm" }
    masonry = { strength = "5 MPa", modulus = "5000 MPa", course_height = "250 mm" }
    actions = [
        { name = "G", kind = "dead", axial = "100 kN", eccentricity = "20 mm" },
        { name = "Q", kind = "live", axial = "300 kN", eccentricity = "20 mm" },
    ]
    combinations = [{ name = "light", factors = { G = 1 } }, { name = "heavy", factors = { G = 1, Q = 1 } }]
    """
    user.open_text(text, tmp_path)
    go_to_the_micro_model(user)
    user.page.get_by_label("Combination").select_option("light (1 G)")
    user.button("Run the micro-model").click()
    expect(user.card("Capacity by the micro-model")).to_contain_text("As a beam")
    expect(user.page.locator(".chip")).to_contain_text("Fails")
    assert "The wall FAILS under heavy" in user.download("Report").path().read_text(encoding="utf-8")


def test_the_draft_of_a_closed_tab_outlives_the_edits_of_another(user, address):
    closed = User(user.page.context.new_page(), address)
    closed.enter({"wall.height": "3.4"})
    closed.page.close()
    user.enter({"wall.height": "2.2"})
    user.button("New").click()
    user.page.get_by_role("button", name="Draft of eurocode.toml").click()
    expect(user.control("wall.height")).to_have_value("3.4")


def test_ones_own_sizes_are_sorted_and_take_the_unit_that_is_shown(user):
    user.press("All sizes")
    tiles = user.page.locator(".tile span")
    user.page.get_by_label("Your own sizes").fill("300, 102,5, 140")
    expect(tiles).to_have_text(["102,5 mm", "140 mm", "300 mm"])
    expect(user.card("Lightest wall")).to_contain_text("140 mm is the lightest")
    user.choose("Units", "US")
    user.page.get_by_label("Your own sizes").fill("8,4,6")
    expect(tiles).to_have_text(["4 in", "6 in", "8 in"])


def test_what_is_typed_while_a_row_is_removed_goes_to_no_other_row(user):
    release = hold(user, "wall")
    user.button("Remove Above").click()
    user.control("actions.1.axial").fill("500")
    release()
    assert [action.get("axial") for action in tomllib.loads(user.saved())["actions"]] == ["15 kN/m", "8 kN/m", None]
