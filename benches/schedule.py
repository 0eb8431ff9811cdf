"""Time whole tables on one thread: pinned walls by `batch`, and reinforced ones by `check`.

Usage: python benches/schedule.py [WYTHE ...]     (default: target/release/wythe)

Several programs, such as two releases, take turns on the same tables, so that a busy machine slows them alike.
"""

import csv
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
REPEATS = 5

Row = dict[str, object]


def pinned_wall(dice: random.Random) -> Row:
    """Its λ lies between 0.05 and 2, and its e/t between 0.05 and 0.4."""
    return {
        "height [mm]": round(5000 * dice.uniform(0.05, 2), 3),
        "thickness [mm]": 100,
        "strength [MPa]": 4,
        "modulus [MPa]": 10_000,
        "eccentricity [mm]": round(dice.uniform(5, 40), 3),
    }


def us_wall(dice: random.Random) -> Row:
    """Fully grouted block, as long as the spacing of its bars."""
    thickness = dice.choice([7.625, 9.625, 11.625])
    return {
        "height [in]": round(thickness * dice.uniform(16, 31)),
        "thickness [in]": thickness,
        "length [in]": dice.choice([24, 32, 48]),
        "unit_weight [kN/m3]": 20,
        "law": "parabola-rectangle",
        "strength [psi]": dice.choice([1500, 2000, 2500]),
        "modulus": "900 f'm",
        "ultimate_strain": 0.0025,
        "bar_area [in2]": dice.choice([0.31, 0.44, 0.6]),
        "bar_offset [in]": 0,
        "yield_strength [ksi]": 60,
        "bar_modulus [ksi]": 29_000,
        "eccentricity_top [in]": round(dice.uniform(0, 3), 1),
        "dead [plf]": dice.randint(400, 2500),
        "live [plf]": dice.randint(200, 1200),
        "wind [psf]": dice.randint(15, 40),
        "standard": "TMS 402 SD",
        "modulus_of_rupture [psi]": 163,
    }


def eurocode_wall(dice: random.Random) -> Row:
    thickness = dice.choice([190, 215, 240, 290])
    return {
        "height [mm]": round(thickness * dice.uniform(12, 24)),
        "thickness [mm]": thickness,
        "unit_weight [kN/m3]": 20,
        "strength [MPa]": dice.choice([6, 8, 10]),
        "modulus": "1000 fk",
        "bar_area [mm2]": dice.choice([200, 300, 400, 500]),
        "bar_offset [mm]": 0,
        "yield_strength [MPa]": 500,
        "bar_modulus [MPa]": 200_000,
        "eccentricity_top [mm]": dice.randint(0, 50),
        "dead [kN/m]": dice.randint(10, 60),
        "live [kN/m]": dice.randint(5, 25),
        "wind [kPa]": round(dice.uniform(0.5, 1.5), 2),
        "standard": "EC6",
        "partial_factor": 2.3,
        "shear_strength [MPa]": 0.2,
    }


class Work(NamedTuple):
    name: str
    command: str
    walls: int
    draw: Callable[[random.Random], Row]


WORKS = [
    Work("pinned walls", "batch", 100_000, pinned_wall),
    Work("reinforced walls to TMS 402", "check", 1000, us_wall),
    Work("reinforced walls to Eurocode 6", "check", 1000, eurocode_wall),
]


def write_table(work: Work, path: Path) -> None:
    dice = random.Random(1)
    rows = [work.draw(dice) for _ in range(work.walls)]
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)


def seconds(program: str, work: Work, table: Path) -> float:
    start = time.perf_counter()
    done = subprocess.run(
        [program, work.command, str(table), "--threads=1"],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        text=True,
        check=False,
    )
    elapsed = time.perf_counter() - start
    # The status 1 says that some wall does not pass.
    if done.returncode not in (0, 1):
        sys.exit(f"{program} could not solve the {work.name}:\n{done.stderr}")
    return elapsed


def main() -> None:
    programs = sys.argv[1:] or [str(ROOT / "target/release/wythe")]
    with tempfile.TemporaryDirectory() as folder:
        table = Path(folder) / "walls.csv"
        for work in WORKS:
            write_table(work, table)
            times: dict[str, list[float]] = {program: [] for program in programs}
            for _ in range(REPEATS):
                for program in programs:
                    times[program].append(seconds(program, work, table))
            print(f"`{work.command}` on {work.walls:,} {work.name}, fastest of {REPEATS}")
            for program in programs:
                print(f"  {min(times[program]):6.2f} s  {program}")


if __name__ == "__main__":
    main()
