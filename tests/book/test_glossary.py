"""Which words count as uses of the glossary's terms."""

from pathlib import Path

import pytest

from book._ext.glossary import terms
from book._ext.plain import plain_markdown
from book._tools.pages import Book

BOOK = Book(Path(__file__).parents[2])
TERMS = {term.name: term for term in terms(BOOK)}


def test_every_entry_is_read_and_names_a_page_of_the_book():
    glossary = BOOK.source("book/reference/glossary").read_text(encoding="utf-8")
    assert len(TERMS) == len(glossary.partition("## Terms")[2].split("\n\n")) - 2
    assert {term.chapter for term in TERMS.values()} <= set(BOOK.pages)


@pytest.mark.parametrize(
    ("name", "text", "uses"),
    [
        ("Order", "In order to rank the orders, reorder them.", ["orders"]),
        ("Order", "An order of magnitude, in the same order.", []),
        ("Cut", "Each cut into two, but the cuts stay.", ["cuts"]),
        ("Cell", "Each cell prints. The next cell has 65 cells.", ["cells"]),
        ("Piece", "A piece of paper in four pieces.", ["pieces"]),
        ("Ratio", "The golden ratio is irrational.", []),
        ("Period", "A periodic orbit.", []),
        ("Discontinuity", "Discontinuities add up.", ["Discontinuities"]),
        ("Seam", "## Seams\n\n`seam`, $seam$, [seam](a.md), | a *Seam*.", ["Seam"]),
        ("Seam", "| seam |\n\n**The seam.** It is the **seams** here.", ["seams"]),
        ("Seam", r"\$5, $seam$, <code>seam</code>, https://a.b/seam", []),
        ("Seam", '[a](#b "ratio=2^(1/6) seam=1")', []),
        ("Cut", "We call it a *cut*.", ["cut"]),
        ("Keane's condition", "By Keane’s\ncondition.", ["Keane’s\ncondition"]),
    ],
)
def test_a_word_in_its_everyday_sense_is_no_use_of_a_term(name, text, uses):
    use = TERMS[name].first_use(text)
    assert ([text[use.start(1) : use.end(1)]] if use else []) == uses


def test_a_definition_reads_as_plain_text():
    text = r"The *least* $\frac{\pi}{N - 1} \le 1{,}000$, see [it](a.md)."
    assert plain_markdown(text) == "The least π/(N - 1) ≤ 1,000, see it."
