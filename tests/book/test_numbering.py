"""Numbers come from the contents and the tags alone."""

import pytest
from nbformat.v4 import new_markdown_cell

from book._ext import answers
from book._tools.numbering import Numbering

TOC = """\
format: jb-book
root: book/index
parts:
  - caption: All
    chapters:
      - file: book/playground
      - file: book/part/chapter
      - file: book/report
      - file: book/appendices/more
      - file: book/reference/api
"""


def text(source, *tags, **metadata):
    return new_markdown_cell(source, metadata={"tags": list(tags), **metadata})


@pytest.fixture(scope="module")
def book(new_sample):
    sample = new_sample()
    (sample.book.root / "_toc.yml").write_text(TOC, encoding="utf-8")
    (sample.book.folder / "appendices").mkdir()
    sample.write("playground", "# Play", text("**Live.**", "caption", label="live"))
    sample.write("appendices/more", "# More", text("**One.**", "caption", label="one"))
    sample.write(
        "report",
        "# Report\n\nSee [the lemma](#small).",
        text("**Definition.** A word.", "statement"),
        text("**Lemma (the paper's Theorem 1).** So.", "statement", label="small"),
        text("### Exercise 1: Try\n\n*Pencil, easy.* Go.", "exercise", label="try"),
        text("**Solved.**", "solution", "caption"),
        text("**Last.**", "caption"),
    )
    return sample.book


def test_chapters_are_counted_and_appendices_lettered(book):
    chapters = {page.stem: number for page, number in Numbering(book).chapters.items()}
    assert chapters == {"chapter": "1", "report": "2", "more": "A"}


def test_statements_share_a_counter_and_solutions_leave_no_gap(book):
    items = Numbering(book).items(book.folder / "report.ipynb").values()
    assert [item.name for item in items] == [
        *("Definition 2.1", "Lemma 2.2", "Exercise 2.1", "Figure", "Figure 2.1")
    ]


@pytest.mark.parametrize(
    ("link", "words"),
    [
        ("[the figure](chapter.ipynb#rising)", "Figure 1.1"),
        ("[The figure](#rising)", "Figure 1.1"),
        ("[the figure](../appendices/more.ipynb#one)", "Figure A.1"),
        ("[the theorem](../report.ipynb#small)", "Lemma 2.2"),
        ("[Chapter](../report.ipynb)", "Chapter 2"),
        ("[Appendix](../appendices/more.ipynb#one)", "Appendix A"),
        ("[chapter](../report.ipynb)", "chapter"),
        ("[this line](#rising)", "this line"),
        ("[the figure](../playground.ipynb#live)", "the figure"),
        ("[the figure](missing.ipynb#rising)", "the figure"),
    ],
)
def test_a_link_gets_the_number_of_its_target(book, link, words):
    cited = Numbering(book).references(book.folder / "part" / "chapter.ipynb", link)
    assert cited.replace("\xa0", " ") == f"[{words}]({link.partition('(')[2]}"


def test_a_notebook_for_jupyterlab_has_numbers_and_anchors(book):
    cells = Numbering(book).notebook(book.folder / "report.ipynb").cells
    assert cells[0].source == (
        '# 2. Report\n\n<span id="Report"></span>See [Lemma\xa02.2](#small).'
    )
    assert cells[2].source == (
        '<span id="small"></span><span id="lemma-2-2"></span>'
        "**Lemma 2.2 (the paper's Theorem 1).** So."
    )
    assert cells[3].source.startswith('### Exercise 2.1: Try\n\n<span id="try">')
    assert cells[5].source.endswith("**Figure 2.1.** **Last.**")


@pytest.mark.parametrize(
    ("fields", "complaint"),
    [
        ({"kind": "essay", "value": "1"}, "needs a kind"),
        ({"kind": "number"}, "a prompt and a value"),
        ({"kind": "number", "value": "1", "units": "%"}, "cannot have units"),
        (
            {"kind": "choice", "value": "a", "options": ["a"], "wrong": {"b": ""}},
            "options",
        ),
        ({"kind": "choice", "value": "c", "options": ["a", "b"]}, "one of its options"),
    ],
)
def test_an_answer_that_no_box_could_accept_is_refused(fields, complaint):
    with pytest.raises(ValueError, match=complaint):
        answers.validate({"prompt": "What?", **fields})
