"""The manual's Python runs, and prints what it shows."""

import doctest
import re
import shutil

import pytest


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_page(checkout, page, tmp_path, monkeypatch):
    shutil.copytree(checkout / "cases", tmp_path / "cases")
    monkeypatch.chdir(tmp_path)
    names = {}
    runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE)
    for kind, block in re.findall(r"```(python|pycon)\n(.*?)```", (checkout / page).read_text("utf-8"), re.DOTALL):
        if kind == "python":
            exec(block, names)
        else:
            example = doctest.DocTestParser().get_doctest(block, names, page, page, 0)
            runner.run(example, clear_globs=False)
            names = example.globs
    assert runner.failures == 0
