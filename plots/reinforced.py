"""Print the unified formula over the numerics for the walls of cases/reinforced/, as the tables of docs/studies.md.

Usage: python3 plots/reinforced.py WYTHE
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

CASES = sorted((Path(__file__).resolve().parent.parent / "cases/reinforced").glob("*.toml"))
ECCENTRICITIES = [0.05, 0.1, 0.2, 0.3, 0.4]
BANDS = {"λ ≤ 0.3": (0.0, 0.3), "0.3 < λ ≤ 1": (0.3, 1.0), "1 < λ ≤ 2": (1.0, 2.0)}


def calibrate(wythe: str, case: Path) -> dict[str, Any]:
    with tempfile.TemporaryDirectory() as folder:
        command = [wythe, "calibrate", str(case), "--lambda=0.1:2:0.1", "--json", "--format=svg", f"--out={folder}"]
        fit: dict[str, Any] = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)
    return fit


def span(rows: list[dict[str, float]]) -> str:
    ratios = [row["ratio_at_zeta_1"] for row in rows]
    return f"{min(ratios):.2f}–{max(ratios):.2f}"


def table(header: list[str], lines: list[list[str]]) -> None:
    for cells in [header, ["---"] * len(header), *lines]:
        print("| " + " | ".join(cells) + " |")
    print()


def main() -> None:
    by_eccentricity, by_slenderness = [], []
    for case in CASES:
        fit = calibrate(sys.argv[1], case)
        layout, ratio = case.stem.rsplit("-", 1)
        name, rows = f"{layout.replace('-', ' ')}, {ratio} %", fit["rows"]
        by_eccentricity.append([name, *(span([row for row in rows if row["e_over_t"] == e]) for e in ECCENTRICITIES)])
        bands = [span([row for row in rows if low < row["lambda"] <= high]) for low, high in BANDS.values()]
        by_slenderness.append([name, *bands, f"{fit['zeta']:.2f}", f"{fit['safe_zeta']:.2f}"])
    table(["Bars", *(f"e/t = {e}" for e in ECCENTRICITIES)], by_eccentricity)
    table(["Bars", *BANDS, "Best ζ", "Safe ζ"], by_slenderness)


if __name__ == "__main__":
    main()
