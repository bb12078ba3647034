"""The build fails when it should, and leaves nothing stale."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


def read(sample, name):
    return (sample.html / "book" / f"{name}.html").read_text(encoding="utf-8")


def test_errors_stderr_and_dead_links_fail_the_build_and_are_all_reported(sample):
    sample.write("index", "# Home\n\n[gone](missing.ipynb)", "1 / 0")
    sample.write("part/chapter", "# Chapter", "import warnings; warnings.warn('hm')")
    status, log = sample.run("site")
    assert status != 0
    assert "ZeroDivisionError" in log
    assert "stderr was found" in log
    assert "missing.ipynb" in log


def test_a_rebuild_follows_imported_code_and_forgets_removed_pages(sample):
    module = sample.book.folder / "imported.py"
    module.write_text("word = 'earlier'", encoding="utf-8")
    sample.write("index", "# Home", "import imported; print(imported.word * 2)")
    sample.write("part/chapter", "# Chapter")
    assert sample.run("site")[0] == 0
    assert "earlierearlier" in read(sample, "index")

    module.write_text("word = 'later'", encoding="utf-8")
    (sample.html / "removed.html").touch()
    assert sample.run("site")[0] == 0
    assert "laterlater" in read(sample, "index")
    assert not (sample.html / "removed.html").exists()


def test_a_preview_executes_only_the_pages_named(sample):
    sample.write("part/chapter", "# Chapter", "1 / 0")
    sample.write(
        "index",
        "# Home\n\n[a](part/chapter.ipynb) [b](reference/bibliography.md#wang-2018)",
        "import os; print('progress', os.environ['IET_PROGRESS'])",
    )
    status, log = sample.run("preview", "book/index.ipynb", "--output", ".")
    assert status == 0, log
    assert "progress 0" in read(sample, "index")


def test_a_preview_of_a_missing_page_says_so(sample):
    status, log = sample.run("preview", "book/absent.ipynb")
    assert status != 0
    assert "absent.ipynb is not a notebook" in log


def test_without_an_address_there_are_no_repository_buttons(built_sample):
    if built_sample.book.config["repository"]["url"]:
        pytest.skip("_config.yml gives an address")
    page = read(built_sample, "part/chapter")
    assert "github.com" not in page
    assert "mybinder.org" not in page


def test_with_an_address_there_are_repository_and_binder_buttons(sample):
    address = "https://github.com/OWNER/NAME"
    status, log = sample.run("site", repository=address)
    assert status == 0, log
    page = read(sample, "part/chapter")
    assert f'href="{address}"' in page
    assert "/v2/gh/OWNER/NAME/main?urlpath=lab/tree/book/part/chapter.ipynb" in page


@pytest.mark.skipif(not shutil.which("make"), reason="needs make")
def test_a_failed_installation_is_not_taken_for_a_finished_one(tmp_path):
    for name in ("Makefile", "pyproject.toml"):
        shutil.copy(ROOT / name, tmp_path)
    (tmp_path / "requirements.txt").write_text("./missing.whl\n", encoding="utf-8")
    make = ["make", "setup", f"PYTHON={Path(sys.executable).as_posix()}"]
    for _ in range(2):
        result = subprocess.run(
            make, cwd=tmp_path, env=os.environ | {"MAKEFLAGS": ""}, capture_output=True
        )
        assert result.returncode != 0
        assert b"missing.whl" in result.stderr
