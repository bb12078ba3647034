"""The course kit, made from the real chapters and unzipped elsewhere."""

import re
import subprocess
import sys
from pathlib import Path
from urllib.parse import unquote, urlsplit
from zipfile import ZipFile

import nbformat
import pytest
from bs4 import BeautifulSoup
from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin
from nbclient import NotebookClient

from _tools.kit import write_kits
from _tools.pages import Book, headings, prose, tags

BOOK = Book(Path(__file__).parents[2])


def unzip(downloads, folder):
    for audience in ("student", "instructor"):
        with ZipFile(downloads / f"{audience}-notebooks.zip") as archive:
            archive.extractall(folder)
    return folder / "student-notebooks", folder / "instructor-notebooks"


@pytest.fixture(scope="module")
def kits(tmp_path_factory):
    folder = tmp_path_factory.mktemp("kits")
    write_kits(BOOK, folder)
    return unzip(folder, folder)


def cells(kit):
    paths = sorted(kit.rglob("*.ipynb"))
    return [cell for path in paths for cell in nbformat.read(path, 4).cells]


def test_the_kits_differ_by_the_solutions_alone(kits):
    student, instructor = map(cells, kits)
    assert len(student) < len(instructor)
    assert student == [cell for cell in instructor if "solution" not in tags(cell)]


def test_hints_are_folded(kits):
    hints = [cell.source for cell in cells(kits[0]) if "hint" in tags(cell)]
    assert hints
    assert all(re.fullmatch(r"(?s)<details>.*</details>", hint) for hint in hints)


def test_a_kit_has_every_page_and_module_but_no_tooling(kits):
    wanted = [*BOOK.pages, *(BOOK.folder / "claims").rglob("*.py")]
    for kit in kits:
        assert all((kit / path.relative_to(BOOK.folder)).is_file() for path in wanted)
        assert not [path for path in kit.rglob("_*") if path.is_dir()]


def test_every_link_and_picture_in_a_kit_resolves_as_jupyterlab_reads_it(kits):
    markdown = MarkdownIt().use(dollarmath_plugin)
    dead = []
    for kit in kits:
        for page in [*kit.rglob("*.ipynb"), *kit.rglob("*.md")]:
            html = BeautifulSoup(markdown.render(prose(page)), "html.parser")
            for element in html.select("[href], [src]"):
                url = urlsplit(element.get("href") or element["src"])
                if url.scheme:
                    continue
                target = (page.parent / url.path).resolve() if url.path else page
                found = target.is_file() and target.is_relative_to(kit)
                if found and url.fragment:
                    anchors = [text.replace(" ", "-") for _, text in headings(target)]
                    anchors += re.findall(r'<div id="(.+?)">', prose(target))
                    found = unquote(url.fragment) in anchors
                if not found:
                    dead.append((page.name, url.geturl()))
    assert not dead


def test_no_student_cell_uses_a_name_that_only_a_solution_defines(kits):
    ruff = [sys.executable, "-m", "ruff", "check", "--isolated", "--no-cache"]
    result = subprocess.run(
        [*ruff, "--select", "F821", kits[0]], capture_output=True, encoding="utf-8"
    )
    assert result.returncode == 0, result.stdout


def test_a_student_notebook_runs_where_it_was_unzipped(kits):
    # tests/test_install.py runs all of them, against the wheel.
    path = kits[0] / "model" / "construction.ipynb"
    resources = {"metadata": {"path": path.parent}}
    NotebookClient(nbformat.read(path, 4), resources=resources).execute()


def test_the_build_publishes_kits_with_autodoc_written_out(built_sample, tmp_path):
    student, _ = unzip(built_sample.html / "downloads", tmp_path)
    reference = (student / "reference" / "api.md").read_text(encoding="utf-8")
    assert "eval-rst" not in reference
    assert "fractions.Fraction.limit_denominator(max_denominator=1000000)" in reference
    assert "Closest Fraction to self" in reference
