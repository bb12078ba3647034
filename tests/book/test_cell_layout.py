"""What the tags of cells become on the page."""

import pytest
from bs4 import BeautifulSoup


@pytest.fixture(scope="module")
def page(built_sample):
    path = built_sample.html / "book" / "part" / "chapter.html"
    return BeautifulSoup(path.read_text(encoding="utf-8"), "html.parser").article


def test_a_figure_holds_its_picture_and_caption_but_not_its_code(page):
    assert page.figure.img["alt"] == "A rising line"
    assert page.figure.text.strip() == "A line. It rises."
    assert page.figure.figcaption.text.strip() == "A line. It rises."


def test_what_a_figure_cell_prints_is_shown_once(page):
    printed = [output.text.strip() for output in page.select(".output.stream")]
    assert printed.count("printed first") == 1


def test_hidden_input_is_folded_and_its_output_is_not(page):
    fold = page.select_one("details.source")
    assert "folded away" in fold.text
    assert not fold.select(".cell_output")
    assert fold.find_next(class_="cell_output").text.strip() == "in view"


def test_statements_and_differences_are_boxed(page):
    assert page.select_one(".statement").text.strip() == "Theorem. It holds."
    assert page.select_one(".difference").text.strip().startswith("Where we differ.")


def test_a_solution_is_folded_with_its_text_code_and_output(page):
    hint, solution = page.select("section.exercise > details:not([open])")
    assert list(hint.stripped_strings) == ["Hint", "Count in sevens."]
    for part in ("Take six sevens.", "6 * 7", "product 42"):
        assert part in solution.text
    assert "answer = None" not in solution.text


def test_a_citation_leads_to_the_one_element_with_its_anchor(page, built_sample):
    assert page.select_one('a[href="../reference/bibliography.html#novak-2009"]')
    path = built_sample.html / "book" / "reference" / "bibliography.html"
    assert path.read_text(encoding="utf-8").count('id="novak-2009"') == 1


def test_links_in_html_outputs_lead_to_pages_not_notebooks(page):
    assert page.select_one(".text_html a")["href"] == "../index.html"
