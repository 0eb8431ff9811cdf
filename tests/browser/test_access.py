"""The page for those who cannot see its colours, or use no mouse, or have a narrow screen. Needs `npm ci`."""

import pytest
from playwright.sync_api import expect
from user import ROOT

AXE = ROOT / "node_modules/axe-core/axe.min.js"
SERIOUS = """async () => (await axe.run()).violations
    .filter(fault => ['serious', 'critical'].includes(fault.impact))
    .map(fault => `${fault.id}: ${fault.nodes.map(node => node.html.slice(0, 150)).join(' | ')}`)"""
TOO_WIDE = """() => [...document.querySelectorAll('html, main, .inputs, .outputs, .results, .working')]
    .filter(part => part.scrollWidth > part.clientWidth + 1).map(part => part.className || part.tagName)"""


def assert_sound(user):
    # Lets the fading of results that were stale end.
    user.page.evaluate("Promise.allSettled(document.getAnimations().map(animation => animation.finished))")
    assert user.page.evaluate(SERIOUS) == []
    assert user.page.evaluate(TOO_WIDE) == []


def unfold_all(user):
    folded = user.page.locator("main .fold[aria-expanded=false]")
    while folded.count():
        folded.first.click()


@pytest.mark.parametrize("width", [1366, 820])
def test_axe_finds_no_serious_fault_and_nothing_is_too_wide(user, width):
    user.page.set_viewport_size({"width": width, "height": 900})
    user.page.evaluate(AXE.read_text(encoding="utf-8"))
    for name in ["us-block", "wall", "eurocode"]:
        user.new(name)
        assert_sound(user)
    unfold_all(user)
    for height in ["9", "tall", "2.7"]:
        user.enter({"wall.height": height})
        assert_sound(user)

    user.new("reliability")
    user.go_to("Analysis")
    for button in ["At failure", "Micro-model", "Reliability", "Find the reliability", "Compare", "Keep the open wall"]:
        user.press(button)
        assert_sound(user)
    for tab in ["Curves", "Case file", "Schedule"]:
        user.go_to(tab)
        assert_sound(user)
    user.open(ROOT / "cases/design-schedule.csv")
    user.button("New").click()
    assert_sound(user)


def tab_to(user, target):
    for _ in range(200):
        if target.evaluate("target => target === document.activeElement"):
            return
        user.page.keyboard.press("Tab")
    pytest.fail(f"the keyboard never reaches {target}")


def test_a_wall_is_designed_and_saved_by_keyboard_alone(user):
    keyboard = user.page.keyboard
    tab_to(user, user.button("New"))
    keyboard.press("Enter")
    tab_to(user, user.button("Free-standing wall, Eurocode 6"))
    keyboard.press("Enter")
    expect(user.verdict).to_contain_text("✓ Passes0.73")

    tab_to(user, user.control("wall.height"))
    keyboard.type("1.6")
    expect(user.verdict).to_contain_text("✗ Fails")
    tab_to(user, user.button("Add an action"))
    keyboard.press("Enter")
    expect(user.control("actions.1.name")).to_be_focused()
    for text in ["Coping", "P", "0.5"]:
        keyboard.type(text)
        keyboard.press("Tab")
    expect(user.control("actions.1.kind")).to_have_value("Permanent")
    user.wait()
    tab_to(user, user.page.locator(".tile.lightest"))
    keyboard.press("Space")
    expect(user.verdict).to_contain_text("✓ Passes")
    keyboard.press("Control+z")
    expect(user.verdict).to_contain_text("✗ Fails")

    tab_to(user, user.page.get_by_role("link", name="Case file"))
    keyboard.press("Enter")
    tab_to(user, user.button("Save"))
    with user.page.expect_download() as started:
        keyboard.press("Enter")
    assert 'name = "Coping"\nkind = "dead"\naxial = "0.5 kN/m"' in started.value.path().read_text(encoding="utf-8")


def test_every_control_is_in_the_order_of_the_tab_key(user):
    unfold_all(user)
    controls = "a[href], button:enabled, input:enabled, select:enabled"
    user.page.evaluate("addEventListener('focusin', event => event.target.dataset.reached = '')")
    for _ in range(user.page.locator(controls).count() + 10):
        user.page.keyboard.press("Tab")
    assert user.page.locator(f":is({controls}):not([data-reached])").count() == 0


def test_whatever_is_coloured_as_a_verdict_has_its_mark_too(user):
    unfold_all(user)
    user.enter({"wall.thickness": "115"})
    for name, mark in [("passes", "✓"), ("fails", "✗")]:
        texts = user.page.locator(f".{name}").all_inner_texts()
        assert len(texts) > 3
        assert all(mark in text for text in texts)
