"""The course kit, made from the real chapters and unzipped elsewhere."""

import re
import shutil
from pathlib import Path
from urllib.parse import unquote, urlsplit
from zipfile import ZipFile

import nbformat
import pytest
from bs4 import BeautifulSoup
from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output
from pypdf import PdfReader

from book._tools.kit import download, write_kits
from book._tools.numbering import Numbering
from book._tools.pages import Book, headings, prose, tags

BOOK = Book(Path(__file__).parents[2])
CHAPTERS = [page for page in BOOK.pages if page.suffix == ".ipynb"]
SECRET = "left behind by a reader"


def unzip(downloads, folder):
    for audience in ("student", "instructor"):
        with ZipFile(downloads / f"{audience}-notebooks.zip") as archive:
            archive.extractall(folder)
    return folder / "student-notebooks", folder / "instructor-notebooks"


def used_copy(root):
    """Return a copy of the book in which a reader has worked, and saved a chapter."""
    shutil.copytree(BOOK.folder, root / "book", ignore=shutil.ignore_patterns("*.pyc"))
    for name in ("_config.yml", "_toc.yml", "LICENSE", "LICENSE-TEXT"):
        shutil.copy(BOOK.root / name, root)
    stray = new_notebook(cells=[new_code_cell(f"# {SECRET}")])
    for name in ("Untitled.ipynb", "model/solved.ipynb", "scratch.py", "notes.md"):
        nbformat.write(stray, root / "book" / name)
    path = root / "book/model/construction.ipynb"
    saved = nbformat.read(path, 4)
    saved.metadata["widgets"] = {"state": SECRET}
    for cell in saved.cells:
        if cell.cell_type == "code":
            cell.outputs, cell.execution_count = [new_output("stream", text=SECRET)], 1
    nbformat.write(saved, path)
    return Book(root)


@pytest.fixture(scope="module")
def kits(tmp_path_factory):
    folder = tmp_path_factory.mktemp("kits")
    (folder / "slides.html").write_text("the slides of an earlier build", "utf-8")
    write_kits(used_copy(tmp_path_factory.mktemp("used")), folder)
    return unzip(folder, folder)


def cells(kit, pattern="**/*.ipynb"):
    paths = sorted(kit.glob(pattern))
    return [cell for path in paths for cell in nbformat.read(path, 4).cells]


def files(kit):
    return {p.relative_to(kit).as_posix() for p in kit.rglob("*") if p.is_file()}


def test_the_notebooks_differ_by_the_solutions_and_the_links_to_the_guide(kits):
    student, instructor = map(cells, kits)
    assert len(student) < len(instructor)
    for cell in instructor:
        cell.source = re.sub(r"\[([^][]*)\]\(\S*teaching\.md\S*?\)", r"\1", cell.source)
    assert student == [cell for cell in instructor if "solution" not in tags(cell)]


def test_only_instructors_get_the_guide_the_homework_the_slides_and_the_strips(kits):
    student, instructor = map(files, kits)
    extra = {name.split("/")[0] for name in instructor - student}
    assert extra == {"homework", "reference", "slides.html", "strips.pdf"}
    assert "reference/teaching.md" in instructor - student
    assert student < instructor


def test_a_kit_has_every_page_and_module_and_nothing_else_of_the_book(kits):
    claims = [p for p in (BOOK.folder / "claims").rglob("*.*") if p.suffix != ".pyc"]
    wanted = {p.relative_to(BOOK.folder).as_posix() for p in [*BOOK.pages, *claims]}
    wanted |= {
        "README.md",
        "requirements.txt",
        "versions.txt",
        "LICENSE",
        "LICENSE-TEXT",
    }
    (wheel,) = kits[0].glob("iet_mixing-*.whl")
    assert files(kits[0]) == wanted - {"reference/teaching.md"} | {wheel.name}


def test_nothing_that_a_reader_left_is_shipped(kits):
    for kit in kits:
        assert not [n for n in files(kit) if SECRET.encode() in (kit / n).read_bytes()]
        assert not [cell for cell in cells(kit) if cell.get("execution_count")]


def test_no_metadata_holds_an_answer(kits):
    assert {key for cell in cells(kits[0]) for key in cell.metadata} == {
        "jupyter",
        "tags",
    }


def test_the_package_is_installed_from_the_wheel_and_never_by_name(kits):
    pins = (BOOK.root / "requirements-dev.txt").read_bytes()
    for kit, grades in zip(kits, (False, True), strict=True):
        text = (kit / "requirements.txt").read_text(encoding="utf-8")
        wheel, *names, constraint = re.findall(r"(?m)^[^#\n].*", text)
        with ZipFile(kit / wheel) as archive:
            assert {"iet/__init__.py", "iet/explorers/web/site.js"} < {
                *archive.namelist()
            }
        assert wheel.startswith("./")
        assert (kit / constraint.removeprefix("--constraint ")).read_bytes() == pins
        assert "jupyterlab" in names
        assert ("nbgrader" in names) == grades


def test_every_exercise_has_a_place_for_its_answer_before_its_hint(kits):
    found = [cell for cell in cells(kits[0]) if tags(cell)]
    starts = [i for i, cell in enumerate(found) if "exercise" in tags(cell)]
    assert len(starts) > 50
    for start in starts:
        exercise, first, *rest = found[start : start + 3]
        if "*Code, " in exercise.source:
            assert "starter" in tags(first), exercise.source
        else:
            assert (tags(first), first.cell_type) == (["answer"], "markdown")
        if "*Predict, " in exercise.source:
            assert (tags(rest[0]), rest[0].cell_type) == (["answer"], "code")


def test_hints_and_the_outcomes_of_predictions_are_folded(kits):
    folded = [cell for cell in cells(kits[0]) if {"hint", "reveal"} & set(tags(cell))]
    assert folded
    for cell in folded:
        assert re.fullmatch(r"(?s)<details>.*</details>", cell.source)


@pytest.mark.parametrize("page", CHAPTERS, ids=lambda page: page.stem)
def test_a_notebook_is_valid_and_has_the_site_s_numbers(kits, page):
    path = kits[0] / page.relative_to(BOOK.folder)
    nbformat.validate(nbformat.read(path, 4))
    names = [item.name for item in Numbering(BOOK).items(page).values() if item.number]
    assert [name for name in names if name not in prose(path)] == []


def test_every_link_and_picture_in_a_kit_resolves_as_jupyterlab_reads_it(kits):
    markdown = MarkdownIt().use(dollarmath_plugin)
    dead = []
    for kit in kits:
        texts = {p: prose(p) for p in [*kit.rglob("*.ipynb"), *kit.rglob("*.md")]}
        anchors = {
            page: {text.replace(" ", "-") for _, text in headings(page)}
            | set(re.findall(r'<(?:div|span) id="(.+?)">', texts[page]))
            for page in texts
        }
        for page, text in texts.items():
            html = BeautifulSoup(markdown.render(text), "html.parser")
            for element in html.select("[href], [src]"):
                url = urlsplit(element.get("href") or element["src"])
                if url.scheme:
                    continue
                target = (page.parent / url.path).resolve() if url.path else page
                found = target.is_file() and target.is_relative_to(kit)
                # The report's claims get their anchors when it is run.
                if found and url.fragment and not url.fragment.startswith("claim-"):
                    found = unquote(url.fragment) in anchors[target]
                if not found:
                    dead.append((page.name, url.geturl()))
    assert not dead


def test_the_sheet_of_strips_is_one_page_without_color(kits):
    (page,) = PdfReader(kits[1] / "strips.pdf").pages
    assert "Circle your order" in page.extract_text()
    # Matplotlib sets a gray with g or G, and any other color with rg or RG.
    operators = {operator for _, operator in page.get_contents().operations}
    assert operators & {b"g", b"G", b"rg", b"RG"} == {b"g", b"G"}


@pytest.mark.parametrize("page", CHAPTERS, ids=lambda page: page.stem)
def test_a_page_s_download_says_what_to_install(kits, page):
    first, *rest = download(BOOK, Numbering(BOOK), page).cells
    assert rest == cells(kits[0], page.relative_to(BOOK.folder).as_posix())
    assert "pip install -r requirements.txt" in first.source
    needs_claims = any(re.search(r"(?m)^(import|from) claims", c.source) for c in rest)
    assert ("It imports `claims`" in first.source) == needs_claims


def test_a_run_of_revealing_cells_is_folded_in_its_order(tmp_path):
    shutil.copy(BOOK.root / "_toc.yml", tmp_path)
    page, reveal = tmp_path / "book" / "page.ipynb", {"tags": ["reveal"]}
    page.parent.mkdir()
    written = [new_markdown_cell("Guess.")]
    written += [new_markdown_cell(text, metadata=reveal) for text in ("One.", "Two.")]
    nbformat.write(new_notebook(cells=written), page)
    book = Book(tmp_path)
    _, question, words = download(book, Numbering(book), page).cells
    assert question.source == "Guess."
    assert re.fullmatch(r"(?s)<details>.*One\.\s+Two\.\s+</details>", words.source)


def test_the_build_publishes_the_kits_and_the_downloads(built_sample, tmp_path):
    student, _ = unzip(built_sample.html / "downloads", tmp_path)
    reference = (student / "reference" / "api.md").read_text(encoding="utf-8")
    assert "eval-rst" not in reference
    assert "- `iet.is_rotation`: Return whether the order only shifts" in reference
    assert "`help(iet.is_rotation)`" in reference

    page = built_sample.html / "book/part/chapter.html"
    html = BeautifulSoup(page.read_text(encoding="utf-8"), "html.parser")
    saved = page.parent / html.select_one(".btn-download-source-button")["href"]
    first, *rest = nbformat.read(saved, 4).cells
    assert "To run this notebook" in first.source
    assert "Take six sevens." not in [cell.source for cell in rest]
    assert not [cell for cell in rest if "solution" in tags(cell)]
