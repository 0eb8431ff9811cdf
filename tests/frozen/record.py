"""Records what a release answers to the commands in its folder: `record.py WYTHE FOLDER`.

A command is run with `--json`, unless it ends in `> FILE`.
"""

import json
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

FIGURES = ["axial_kn", "phi", "stands", "passes", "utilisation", "value", "zeta", "beta"]
# A standard's figures move whenever a rule is corrected, and tests/design holds them to their sources.
VERDICTS = ["passes"]


def names(value, path=""):
    """The path to each value in a JSON answer, with `*` for the items of a list."""
    if isinstance(value, dict):
        return {name for key, item in value.items() for name in {f"{path}/{key}", *names(item, f"{path}/{key}")}}
    if isinstance(value, list):
        return {name for item in value for name in names(item, f"{path}/*")}
    return set()


def figures(command, answer):
    """The main results, by their JSON pointers: those of the answer itself, of a table's rows, and of curves."""
    places = {"": answer}
    if "columns" in answer:
        places |= {f"/rows/{number}": row for number, row in enumerate(answer["rows"])}
    if command.startswith("curves"):
        places |= {f"/points/{number}": point for number, point in enumerate(answer["points"])}
    is_by_standard = command.startswith(("check", "size")) and "--among" not in command
    kept = VERDICTS if is_by_standard else FIGURES
    found = {f"{path}/{name}": values[name] for path, values in places.items() for name in kept if name in values}
    return {pointer: rounded(value) for pointer, value in found.items() if value is not None}


def rounded(value):
    return float(f"{value:.6g}") if isinstance(value, float) else value


def record(wythe, folder, command):
    with tempfile.TemporaryDirectory() as scratch:
        desk = Path(scratch)
        shutil.copytree(folder, desk, dirs_exist_ok=True)
        given = set(desk.rglob("*"))
        call, _, printed_to = command.partition(" > ")
        flags = [] if printed_to else ["--json"]
        ran = subprocess.run([wythe, *call.split(), *flags], cwd=desk, capture_output=True, text=True)
        assert ran.returncode in (0, 1), f"{command}: {ran.stderr}"
        if printed_to:
            (desk / printed_to).write_text(ran.stdout, "utf-8")
        written = sorted(path for path in set(desk.rglob("*")) - given if path.is_file())
        files = {
            path.relative_to(desk).as_posix(): path.read_text("utf-8").splitlines()[0] if path.suffix == ".csv" else ""
            for path in written
        }
    answer = json.loads(ran.stdout) if ran.stdout and not printed_to else {}
    return {
        "command": command,
        "status": ran.returncode,
        "figures": figures(command, answer),
        "files": files,
        "names": " ".join(sorted(name.replace(" ", "_") for name in names(answer))),
    }


if __name__ == "__main__":
    wythe, folder = Path(sys.argv[1]).resolve(), Path(sys.argv[2])
    commands = (folder / "commands.txt").read_text("utf-8").splitlines()
    lines = (json.dumps(record(wythe, folder, command), ensure_ascii=False) + "\n" for command in commands)
    (folder / "recorded.jsonl").write_text("".join(lines), "utf-8")
