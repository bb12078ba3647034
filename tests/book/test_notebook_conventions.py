"""The chapters keep to the conventions that the site and the kit rely on."""

import re
from pathlib import Path

import nbformat
import pytest

from _tools.pages import Book, headings, prose, tags

BOOK = Book(Path(__file__).parents[2])
SOURCES = [path for path in BOOK.files() if path.suffix in (".ipynb", ".md")]
NOTEBOOKS = [path for path in SOURCES if path.suffix == ".ipynb"]
TEACHING = [path for path in NOTEBOOKS if path.parent != BOOK.folder]
TAGS = {
    "markdown": {"caption", "statement", "difference", "exercise", "hint", "solution"},
    "code": {"starter", "solution", "hide-input", "remove-input", "raises-exception"},
}
OPENING = re.compile(
    r"### Exercise (\d+): .+\n\n\*(Pencil|Predict|Code), (?:easy|medium|hard)\.\*\s+\S"
)


def each(paths):
    return pytest.mark.parametrize("path", paths, ids=lambda path: path.stem)


def cells(path):
    return nbformat.read(path, as_version=4).cells


def exercises(path):
    """Return the cells of each exercise."""
    found = []
    for cell in cells(path):
        if "exercise" in tags(cell):
            found.append([cell])
        elif found and {"starter", "hint", "solution"} & set(tags(cell)):
            found[-1].append(cell)
    return found


def test_the_contents_list_every_page_once():
    assert sorted(BOOK.pages) == sorted(SOURCES)


@each(SOURCES)
def test_a_page_opens_with_its_only_title_and_skips_no_level(path):
    levels = [level for level, _ in headings(path)]
    assert levels[0] == 1
    assert levels.count(1) == 1
    assert all(level <= levels[index] + 1 for index, level in enumerate(levels[1:]))


@each(NOTEBOOKS)
def test_a_notebook_is_valid_and_stored_without_outputs(path):
    notebook = nbformat.read(path, as_version=4)
    nbformat.validate(notebook)
    assert "widgets" not in notebook.metadata
    for cell in notebook.cells:
        assert not cell.get("outputs")
        assert cell.get("execution_count") is None


@each([path for path in SOURCES if path.name != "api.md"])
def test_a_page_has_no_directives_or_roles(path):
    myst = r"^\s*(?:```+|:::+)\s*\{[\w:-]+\}|\{[a-z:-]+\}`[^`\s][^`]*`|^\([\w-]+\)=$"
    assert not re.findall(myst, prose(path), re.MULTILINE)


@each(NOTEBOOKS)
def test_tags_are_known_and_boxed_cells_have_no_headings(path):
    for cell in cells(path):
        assert set(tags(cell)) <= TAGS[cell.cell_type]
        if cell.cell_type == "markdown" and set(tags(cell)) - {"exercise"}:
            text = re.sub(r"```.*?```", "", cell.source, flags=re.DOTALL)
            assert not re.search(r"^#+ ", text, re.MULTILINE)


@each(NOTEBOOKS)
def test_a_caption_follows_a_code_cell_and_opens_with_a_bold_label(path):
    notebook = cells(path)
    for index, cell in enumerate(notebook):
        if "caption" in tags(cell):
            figure = notebook[index - 1]
            assert figure.cell_type == "code", cell.source
            assert ("solution" in tags(figure)) == ("solution" in tags(cell))
            assert cell.source.startswith("**")


@each(TEACHING)
def test_a_teaching_chapter_has_three_to_five_exercises(path):
    assert (2, "Exercises") in headings(path)
    assert 3 <= len(exercises(path)) <= 5


@each(NOTEBOOKS)
def test_an_exercise_has_a_number_a_difficulty_a_hint_and_a_solution(path):
    for number, (statement, *rest) in enumerate(exercises(path), start=1):
        opening = OPENING.match(statement.source)
        assert opening, statement.source
        assert int(opening[1]) == number
        shape = " ".join(tags(cell)[0] for cell in rest)
        assert re.fullmatch(r"(starter )*hint( solution)+", shape), statement.source
        if opening[2] == "Code":
            for tag in ("starter", "solution"):
                code = [c.source for c in rest if tag in tags(c) and "outputs" in c]
                assert "check(" in "".join(code), statement.source


def test_the_book_has_fifty_exercises():
    assert sum(len(exercises(path)) for path in NOTEBOOKS) >= 50
