"""The PDF of the sample book."""

import os
import re

import pytest
from pypdf import PdfReader

from _tools.pdf import find_chromium, write_pdf


@pytest.fixture(scope="module")
def pdf(built_sample):
    if not find_chromium() and not os.environ.get("IET_REQUIRE_BROWSER"):
        pytest.skip("needs Chromium on PATH (on Debian: apt-get install chromium)")
    # Playwright allows one driver in a thread, and tests/browser may hold it.
    status, log = built_sample.run("pdf")
    assert status == 0, log
    return PdfReader(built_sample.book.root / "_build/pdf/cutting-and-shuffling.pdf")


@pytest.fixture(scope="module")
def texts(pdf):
    return [" ".join(page.extract_text().split()) for page in pdf.pages]


def test_the_contents_and_the_outline_give_the_page_of_each_chapter(pdf, texts):
    titles = ["Home", "A chapter", "Reference", "Bibliography", "Hints and solutions"]
    assert [e.title for e in pdf.outline if not isinstance(e, list)] == titles
    for title in titles:
        number = int(re.search(rf"{title} ?(\d+)", texts[1])[1])
        assert texts[number - 1].startswith(f"{number} {title}")


def test_long_code_long_output_and_wide_tables_are_not_clipped(texts):
    whole = " ".join(texts)
    assert "its very end" in whole
    assert "column19" in whole
    assert all(f"row{row}." in whole for row in range(120))


def test_maths_is_typeset(texts):
    assert "x^2" not in " ".join(texts)


def test_solutions_are_printed_at_the_back_only(texts):
    assert ["product 42" in text for text in texts].index(True) == len(texts) - 1


def test_no_link_leads_to_a_file_on_this_machine(pdf):
    links = [link.get_object() for p in pdf.pages for link in p.get("/Annots", [])]
    assert any("/Dest" in link for link in links)
    assert not [link for link in links if "file:" in str(link.get("/A", ""))]


def test_printing_before_building_says_what_to_do(sample):
    with pytest.raises(SystemExit, match="make book"):
        write_pdf(sample.book, sample.book.root)
