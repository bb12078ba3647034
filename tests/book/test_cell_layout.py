"""What the tags of cells become on the page."""

import pytest
from bs4 import BeautifulSoup
from PIL import Image


@pytest.fixture(scope="module")
def page(built_sample):
    path = built_sample.html / "book" / "part" / "chapter.html"
    return BeautifulSoup(path.read_text(encoding="utf-8"), "html.parser").article


def test_a_figure_holds_its_picture_and_caption_but_not_its_code(page):
    assert page.figure.img["alt"] == "A rising line"
    assert page.figure.text.strip() == "Figure 1.1. A line. It rises."
    assert page.figure.figcaption.text.strip() == "Figure 1.1. A line. It rises."


def test_a_figure_has_a_picture_for_each_theme(page, built_sample):
    folder = built_sample.html / "book" / "part"
    light, dark = (
        page.figure.select_one(f".tag_on-{t} img") for t in ("light", "dark")
    )
    corners = [
        Image.open(folder / i["src"]).getpixel((0, 0))[:3] for i in (light, dark)
    ]
    assert corners == [(255, 255, 255), (0x14, 0x18, 0x1E)]
    assert (dark["alt"], dark["loading"]) == (light["alt"], "lazy")


def test_a_term_links_to_the_glossary_at_its_first_use_in_prose(page, built_sample):
    (link,) = page.select("a.term")
    assert (link.text, link["title"]) == ("seams", "Where pieces are rejoined.")
    assert link["href"] == "../../book/reference/glossary.html#term-seam"
    glossary = built_sample.html / "book" / "reference" / "glossary.html"
    assert 'id="term-seam"' in glossary.read_text(encoding="utf-8")


def test_what_a_figure_cell_prints_is_shown_once(page):
    printed = [output.text.strip() for output in page.select(".output.stream")]
    assert printed.count("printed first") == 1


def test_hidden_input_is_folded_after_its_output(page):
    fold = page.select("details.source")[1]
    assert "folded away" in fold.text
    assert not fold.select(".cell_output")
    assert fold.find_previous(class_="cell_output").text.strip() == "in view"


def test_the_setup_waits_until_the_first_figure_has_been_seen(page):
    fold = page.select_one("details.source")
    assert "import math" in fold.text
    assert fold.find_previous_sibling() is page.figure


def test_a_table_computed_or_typed_stands_under_its_caption(page):
    computed, typed = page.select("figure.tabular")
    assert computed.select_one("th .math")
    assert [cell.text for cell in computed.select("td")] == ["1.5", "65"]
    assert " ".join(typed.text.split()) == "Table 1.2. Typed. One row too. a b 1 2"
    assert typed.find_previous_sibling().text == "Before the table."


def test_the_answer_to_a_prediction_is_folded_whole(page):
    (fold,) = page.select("details.reveal:not([open])")
    assert "Indeed it does." in fold.text
    assert "As predicted." in fold.text


def test_answer_boxes_come_before_the_hint_and_hold_their_values_as_text(page):
    boxes = page.select(".exercise > .answers .answer")
    assert [box["data-value"] for box in boxes] == ["42", "1", '"><b>']
    assert boxes[0].select_one(".math")
    assert "hint" in boxes[0].parent.find_next_sibling()["class"]
    assert "secret" not in str(page)


def test_an_exercise_in_code_leads_to_where_code_can_run(page):
    exercise = page.select_one("section.exercise")
    assert exercise.select_one('.unprinted a[href="../reference/running.html"]')
    assert "Run it again." not in exercise.text


def test_each_number_is_a_link_to_what_it_names(page):
    named = {
        link.text: page.find(id=link["href"][1:]).parent
        for link in page.select("a.number")
    }
    assert list(named) == [
        *("1.", "Figure 1.1", "Table 1.1", "Table 1.2", "Theorem 1.1", "Exercise 1.1")
    ]
    assert all(name in element.text for name, element in named.items())
    assert named["Figure 1.1"] is page.find(id="figure-1-1").parent is page.figure


def test_numbered_and_renamed_headings_keep_their_anchors(page):
    assert page.find(id="a-chapter").h1.text.startswith("1. A chapter")
    assert page.find(id="exercise-1-multiply").h3.text.startswith("Exercise 1.1: Mul")
    assert page.find(id="joints").parent["id"] == "seams"


@pytest.mark.parametrize(
    ("name", "address", "words"),
    [
        ("index", "part/chapter.html#rising", "Figure 1.1"),
        ("part/chapter", "#holds", "Theorem 1.1"),
        ("reference/api", "../part/chapter.html#multiply", "Exercise 1.1"),
    ],
)
def test_a_link_to_a_label_gives_the_number(built_sample, name, address, words):
    html = (built_sample.html / "book" / f"{name}.html").read_text(encoding="utf-8")
    link = BeautifulSoup(html, "html.parser").article.find("a", href=address)
    assert link.text.split() == words.split()


def test_statements_and_differences_are_boxed(page):
    assert page.select_one(".statement").text.strip() == "Theorem 1.1. It holds."
    assert page.select_one("div.difference").text.split()[:2] == ["Where", "we"]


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
