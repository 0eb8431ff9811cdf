"""Times the page in Chromium, from a key that is pressed to the frame that shows its verdict.

cargo build --release
pip install playwright
python benches/page.py
"""

import shutil
import statistics
import subprocess
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

WYTHE = Path(__file__).resolve().parents[1] / "target/release/wythe"
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
EDITS = 40

# Gives the height a new value, and the times until the verdict, and then every result, is no longer stale.
EDIT = """async (height) => {
    const until = (selector) => new Promise((resolve) => {
        const look = () => document.querySelector(selector) || (observer.disconnect(), resolve());
        const observer = new MutationObserver(look);
        observer.observe(document.body, { subtree: true, attributes: true, childList: true });
    });
    const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const field = document.getElementById("wall.height");
    field.focus();
    const start = performance.now();
    const elapsed = () => performance.now() - start;
    const times = ["#verdict.stale", ".stale"].map((selector) => until(selector).then(painted).then(elapsed));
    field.value = height;
    field.dispatchEvent(new InputEvent("input", { bubbles: true }));
    return await Promise.all(times);
}"""


def measure(page: Page) -> str:
    height = float(page.input_value("[id='wall.height']"))
    times = [page.evaluate(EDIT, f"{height * (0.9 + 0.005 * edit + 0.001):.4f}") for edit in range(EDITS)]
    verdicts = [verdict for verdict, _ in times]
    everything = statistics.median(all_results for _, all_results in times)
    return f"{statistics.median(verdicts):.0f} ms | {max(verdicts):.0f} ms | {everything:.0f} ms"


def main() -> None:
    with subprocess.Popen([WYTHE, "serve"], stdout=subprocess.PIPE, text=True) as server, sync_playwright() as tools:
        assert server.stdout
        try:
            address = server.stdout.readline().strip()
            page = tools.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET).new_page()
            page.goto(address)
            print("| Template | Verdict, median | Verdict, slowest | Every result, median |\n|---|---|---|---|")
            for template in page.request.get(f"{address}private/start").json()["templates"]:
                page.click("#new")
                page.get_by_role("button", name=template["about"], exact=True).click()
                page.wait_for_timeout(1000)
                print(f"| `{template['name']}` | {measure(page)} |")
        finally:
            server.kill()


if __name__ == "__main__":
    main()
