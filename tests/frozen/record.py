"""Records what a release answers to the commands in its folder: `record.py WYTHE FOLDER`."""

import json
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path


def names(value, path=""):
    """The path to each value in a JSON answer, with `*` for the items of a list."""
    if isinstance(value, dict):
        return {name for key, item in value.items() for name in {f"{path}/{key}", *names(item, f"{path}/{key}")}}
    if isinstance(value, list):
        return {name for item in value for name in names(item, f"{path}/*")}
    return set()


def loads(answer):
    """The failure loads of `capacity` or `batch`."""
    rows = answer["rows"] if "columns" in answer else [answer]
    return [float(f"{row['axial_kn']:.6g}") for row in rows if "axial_kn" in row]


def record(wythe, folder, command):
    with tempfile.TemporaryDirectory() as scratch:
        desk = Path(scratch)
        shutil.copytree(folder, desk, dirs_exist_ok=True)
        given = set(desk.rglob("*"))
        ran = subprocess.run([wythe, *command.split(), "--json"], cwd=desk, capture_output=True, text=True)
        assert ran.returncode in (0, 1), f"{command}: {ran.stderr}"
        written = sorted(path for path in set(desk.rglob("*")) - given if path.is_file())
        files = {
            path.relative_to(desk).as_posix(): path.read_text("utf-8").splitlines()[0] if path.suffix == ".csv" else ""
            for path in written
        }
    answer = json.loads(ran.stdout or "{}")
    return {
        "command": command,
        "status": ran.returncode,
        "loads_kn": loads(answer),
        "files": files,
        "names": " ".join(sorted(name.replace(" ", "_") for name in names(answer))),
    }


if __name__ == "__main__":
    wythe, folder = Path(sys.argv[1]).resolve(), Path(sys.argv[2])
    commands = (folder / "commands.txt").read_text("utf-8").splitlines()
    lines = (json.dumps(record(wythe, folder, command), ensure_ascii=False) + "\n" for command in commands)
    (folder / "recorded.jsonl").write_text("".join(lines), "utf-8")
