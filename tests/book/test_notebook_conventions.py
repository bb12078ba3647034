"""The chapters keep to the conventions that the site and the kit rely on."""

import re
import shutil
import subprocess
from functools import cache
from itertools import pairwise
from pathlib import Path

import nbformat
import pytest
from docutils.nodes import make_id

from book._ext import answers
from book._tools.numbering import STATEMENTS, Numbering
from book._tools.pages import Book, headings, prose, tags
from promises.releases import anchors

BOOK = Book(Path(__file__).parents[2])
NUMBERING = Numbering(BOOK)
SOURCES = BOOK.pages
NOTEBOOKS = [path for path in SOURCES if path.suffix == ".ipynb"]
TEACHING = [path for path in NOTEBOOKS if path.parent != BOOK.folder]
CAPTIONS = {"caption", "table-caption"}
FOLDS = {"hint", "solution", "reveal"}
TAGS = {
    "markdown": {"statement", "difference", "exercise", *CAPTIONS, *FOLDS},
    "code": {"starter", "solution", "hide-input", "remove-input"}
    | {"raises-exception", "nbval-ignore-output"},
}
OPENING = re.compile(
    r"### Exercise (\d+): .+\n\n\*(Pencil|Predict|Code), (?:easy|medium|hard)\.\*\s+\S"
)


def each(paths):
    return pytest.mark.parametrize("path", paths, ids=lambda path: path.stem)


@cache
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


@cache
def git(*arguments):
    """Return what git prints, since a reader's own files and outputs do not count."""
    if not (shutil.which("git") and (BOOK.root / ".git").exists()):
        pytest.skip("needs a git checkout")
    return subprocess.check_output(["git", *arguments], cwd=BOOK.root, encoding="utf-8")


def committed():
    return {BOOK.root / name for name in git("ls-files", "-z", "book").split("\0")}


def test_the_contents_list_every_committed_page_once():
    assert len(set(SOURCES)) == len(SOURCES)
    assert not [
        path
        for path in committed() - set(SOURCES)
        if path.suffix in (".ipynb", ".md")
        and not path.relative_to(BOOK.folder).parts[0].startswith("_")
    ]


@each(SOURCES)
def test_a_page_opens_with_its_only_title_and_skips_no_level(path):
    levels = [level for level, _ in headings(path)]
    assert levels[0] == 1
    assert levels.count(1) == 1
    assert all(level <= levels[index] + 1 for index, level in enumerate(levels[1:]))


@each(NOTEBOOKS)
def test_a_notebook_is_valid_and_committed_without_outputs(path):
    if path not in committed():
        pytest.skip("not yet added to git")
    stored = git("show", f":{path.relative_to(BOOK.root).as_posix()}")
    notebook = nbformat.reads(stored, as_version=4)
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
def test_a_caption_follows_what_it_describes_and_opens_with_a_bold_label(path):
    for before, cell in pairwise(cells(path)):
        if CAPTIONS & set(tags(cell)):
            typed = "table-caption" in tags(cell) and before.source.strip()[-1] == "|"
            assert before.cell_type == "code" or typed, cell.source
            assert FOLDS & set(tags(before)) == FOLDS & set(tags(cell)), cell.source
            assert cell.source.startswith("**")


@each(NOTEBOOKS)
def test_the_build_can_number_every_statement(path):
    for cell in cells(path):
        if "statement" in tags(cell):
            assert re.match(rf"\*\*({STATEMENTS})(?! \d)", cell.source), cell.source


@each(SOURCES)
def test_no_number_of_the_book_is_typed(path):
    """Theorems are not searched for, since those of other works are cited by number."""
    typed = r"Exercise \d+|(?:Figure|Table) \d+\.\d+"
    assert not re.findall(rf"(?<!### )\b(?:{typed})", prose(path))


@each(SOURCES)
def test_a_link_that_asks_for_a_chapter_s_number_gets_one(path):
    cited = NUMBERING.references(path, prose(path))
    assert not re.findall(r"\[(?:Chapter|Appendix)\]\(.*?\)", cited)


@each(NOTEBOOKS)
def test_anchors_are_plain_words_and_differ_from_each_other_and_from_headings(path):
    names = [name for names in NUMBERING.anchors(path).values() for name in names]
    assert all(re.fullmatch(r"[a-z][a-z0-9-]*", name) for name in names)
    taken = names + [make_id(text) for _, text in headings(path)]
    assert not [name for name in names if taken.count(name) > 1]


@each([path for path in SOURCES if path.name != "api.md"])
def test_a_heading_that_was_released_keeps_its_anchor(path):
    """When it is renamed or removed, a cell takes {"formerly": ["its-anchor"]}."""
    kept = {name for names in NUMBERING.anchors(path).values() for name in names}
    kept |= {make_id(text) for _, text in headings(path)}
    kept |= set(re.findall(r'<(?:div|span) id="([^"]+)"', prose(path)))
    # The build makes these, so the tests of the site look for them.
    made = ("chapter-", "appendix-", "claim-", "term-")
    released = anchors(f"{BOOK.name(path)}.html")
    assert {name for name in released - kept if not name.startswith(made)} == set()


@each(SOURCES)
def test_a_link_has_words_for_a_screen_reader(path):
    assert not re.findall(r"\[\**\$[^$]*\$\**\]\(", prose(path))


@each(NOTEBOOKS)
def test_short_answers_belong_to_exercises_and_are_well_formed(path):
    for cell in cells(path):
        for answer in cell.metadata.get("answers", ()):
            assert "exercise" in tags(cell)
            answers.validate(answer)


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
