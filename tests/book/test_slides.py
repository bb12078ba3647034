"""The lecture's script agrees with the chapters, and the guide with the library."""

import re
from itertools import pairwise
from pathlib import Path

import nbformat
import pytest

import iet
from book._homework.draws import word
from book._tools import slides, strips
from book._tools.pages import Book, tags
from iet import explorers

BOOK = Book(Path(__file__).parents[2])
SCRIPT = slides.script(BOOK).read_text(encoding="utf-8")
GUIDE = (BOOK.folder / "reference" / "teaching.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("page, label", slides._FIGURE.findall(SCRIPT))
def test_each_figure_of_the_slides_is_in_its_chapter(page, label):
    cells = nbformat.read(BOOK.folder / page, 4).cells
    (found,) = [(a, b) for a, b in pairwise(cells) if b.metadata.get("label") == label]
    assert found[0].cell_type == "code"
    assert "caption" in tags(found[1])


def test_a_figure_that_is_gone_is_named():
    with pytest.raises(LookupError, match=r"index\.ipynb#race.*lecture\.md"):
        slides.deck(BOOK, {})


def test_the_notes_fill_fifty_minutes_without_a_gap():
    spans = re.findall(r"Notes: \*\*Minutes (\d+)–(\d+)", SCRIPT)
    assert len(spans) == SCRIPT.count("\n---\n")
    assert [start for start, _ in spans] + ["50"] == ["0"] + [end for _, end in spans]


def test_the_key_to_the_paper_strips_is_right():
    periods = [iet.Exchange(o, lengths=strips.LENGTHS).period() for o in strips.ORDERS]
    for text in (SCRIPT, GUIDE):
        for order, period in zip(strips.ORDERS, periods, strict=True):
            assert f"{period} for {order}" in text
    assert [period <= strips.ITERATIONS for period in periods] == [False] * 3 + [True]


def test_the_numbers_in_the_notes_are_the_library_s():
    T = iet.Exchange("3142", "3/2")
    state = T.state(2)
    assert f"*C* = {state.interfaces}, and *U* = {state.exact_unmixed()}." in SCRIPT
    strip = iet.Exchange("3142", lengths=strips.LENGTHS).state(2)
    assert f"`{word(strip, sum(strips.LENGTHS))}`" in SCRIPT
    assert f"*U* = {strip.exact_unmixed()} and *C* = {strip.interfaces}." in SCRIPT
    assert f"At *n* = {T.period()} " in SCRIPT
    assert " : ".join(str(x * T.cells) for x in T.lengths) in SCRIPT
    assert f"period {iet.Exchange('25413', 1.3).period():,}." in SCRIPT
    assert f"only {iet.Exchange('4321', 2).cells} cells" in SCRIPT


@pytest.mark.parametrize("pieces", [4, 5, 6])
def test_the_vote_on_the_ratio_ends_as_the_notes_say(pieces):
    choices = re.findall(r"(?m)^- \*r\* = ([\d.]+)", SCRIPT)
    sweeps = {r: iet.sweep(pieces, r, 100, mix_norm=True) for r in choices}
    winner = min(sweeps, key=lambda r: sweeps[r].unmixed[:, 50:].mean())
    assert f"so {winner} wins the vote" in SCRIPT
    assert f"r = {winner}" in explorers.resonance().to_html()
    norms = [sweeps[r].mix_norm for r in ("1.1", "2.01")]
    near, far = ((norm[:, 50:] / norm[:, :1]).mean() for norm in norms)
    assert (near == pytest.approx(far, rel=0.05)) == (pieces < 6)
