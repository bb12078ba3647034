"""The boxes that check short answers."""

import nbformat
import pytest
from markdown_it import MarkdownIt
from playwright.sync_api import expect

from book._ext.answers import boxes
from browser.support import BOOK

SCRIPT = BOOK.folder / "_static" / "answers.js"


def number(value, **more):
    return {"kind": "number", "value": value, **more}


# An answer; then what is right, what is wrong, and what cannot be read.
CASES = [
    (
        number("0.25"),
        [
            "0.25",
            ".25",
            "1/4",
            " 2 / 8 ",
            "25%",
            "25 %",
            "0,25",
            "2.5e-1",
            "¼",
            "+0.250",
        ],
        ["25", "0.3", "0.251", "-0.25", "0.25%"],
        ["", "a quarter", "1/0", "1/2/2", "0.5*0.5", "fail()", "<b>", "0x10", "1½"],
    ),
    (
        number("1000"),
        ["1,000", "1 000", "1e3", "1000.0", "10³", "10^3", "10**3", "1 thousand"],
        ["1.000", "100", "10²", "2²"],
        ["10 00", "10^", "^3", "10^3^1", "1.00e999"],
    ),
    (
        number("5000000"),
        [
            "5×10^6",
            "5 x 10^6",
            "5*10**6",
            "5·10⁶",
            "5E+6",
            "5 million",
            "n = 5×10^(6)",
            r"$5 \times 10^{6}$",
            r"5\cdot10^6",
            "50×10^5 steps",
            "10^7/2",
        ],
        ["5×10^5", "5×10⁻⁶", "5^6"],
        ["5×", "5×10", "million"],
    ),
    (number("1592701"), ["1.59×10^6", "1.593e6"], ["1.58×10^6", "2×10^6"], []),
    (number("0.002"), ["2×10^-3", "2×10⁻³", "2×10^(−3)", r"\frac{1}{500}"], [], []),
    (number("1,250"), ["1250", "1,250"], ["1.25"], []),
    (
        number("39", unit="cells"),
        ["39", "39 Cells", "78/2"],
        ["39.01", "0.39", "39%"],
        [],
    ),
    (
        number("9"),
        ["N=9", "n ≈ 9", "C₃ = 9", "9 steps", "about 9 color changes", "n = 9 Steps"],
        ["N=8", "10 steps"],
        ["N=", "steps", "9 dozen", "9 or 10", "2n = 9"],
    ),
    (number("13/18"), ["T(1/2) = 13/18", "U_{3}=72.2%"], ["T(13/18) = 1/2"], []),
    (number("-2"), ["−2", "-2"], ["2"], []),
    (number("0"), ["0", "0.0", "0/5"], ["0.001"], ["."]),
    (
        number("3/13"),
        ["6/26", "0.231", "0.2308", "23.1%"],
        ["0.24", "0.230", "0.2"],
        [],
    ),
    (
        number("23.1", unit="%", tolerance="0.1"),
        ["23", "23.2%", "0.231", "3/13"],
        ["23.3", "0.231%", "2310"],
        [],
    ),
    (
        {"kind": "order", "value": "3142"},
        ["3142", "3 1 4 2", "[3,1,4,2]", "(3, 1, 4, 2)", "3-1-4-2", '"3142"'],
        ["2413", "312"],
        ["3143", "3.142", "[]", "abcd"],
    ),
    (
        {"kind": "order", "value": "10 9 8 7 6 5 4 3 2 1"},
        ["10,9,8,7,6,5,4,3,2,1"],
        ["321"],
        ["10987654321"],
    ),
    (
        {"kind": "text", "value": "CBBBAA"},
        ["cbbbaa", "C BBB AA", "'CBBBAA'"],
        ["CBBAA"],
        [" "],
    ),
]


@pytest.fixture
def page(visit, tmp_path):
    choice = {"kind": "choice", "options": ["odd", "even"], "value": "even"}
    choice["wrong"] = {"odd": "Halve it."}
    share = number("2/9", wrong={"7/9": "That is *the rest*."})
    cells = boxes([{"prompt": "Share", **share}, {"prompt": "It is", **choice}], 1)
    html = "".join(
        MarkdownIt().render(c.source) if c.cell_type == "markdown" else c.source
        for c in cells
    )
    path = tmp_path / "boxes.html"
    head = f'<meta charset="utf-8"><script src="{SCRIPT.as_uri()}"></script>'
    path.write_text(head + html, encoding="utf-8")
    return visit(path.as_uri())


def test_equivalent_spellings_are_accepted_and_no_others(page):
    judge = "([texts, answer]) => texts.map((text) => shortAnswers.judge(text, answer))"
    for answer, *groups in CASES:
        for texts, verdict in zip(groups, (True, False, None), strict=True):
            verdicts = dict(
                zip(texts, page.evaluate(judge, [texts, answer]), strict=True)
            )
            assert verdicts == dict.fromkeys(texts, verdict), answer


def test_an_answer_that_is_right_to_two_digits_is_called_close(page):
    judge = "([text, answer]) => shortAnswers.judge(text, answer)"
    for answer, close, wrong in [
        (number("13/18"), ["0.72", "72%"], ["0.73", "0.7", "72"]),
        (number("2/9"), ["0.22", "22%", ".22"], ["0.220", "23%"]),
        (number("1/8", tolerance="0.002"), ["0.13", "0.12"], ["0.14", "0.1"]),
        (number("6.15", unit="%"), ["6.2", "0.061"], ["6", "6.3"]),
        (number("39"), [], ["38", "40", "4e1"]),
    ]:
        verdicts = {
            text: page.evaluate(judge, [text, answer]) for text in close + wrong
        }
        assert verdicts == dict.fromkeys(close, "close") | dict.fromkeys(wrong, False)


def test_each_box_of_the_book_takes_its_value_and_none_of_its_wrong_answers(page):
    judge = "([text, answer]) => shortAnswers.judge(text, answer)"
    typed = [
        {key: x if key == "wrong" else str(x) for key, x in answer.items()}
        for path in BOOK.pages
        if path.suffix == ".ipynb"
        for cell in nbformat.read(path, 4).cells
        for answer in cell.metadata.get("answers", [])
        if answer["kind"] != "choice"
    ]
    assert typed
    for answer in typed:
        assert page.evaluate(judge, [answer["value"], answer]) is True, answer
        for wrong in answer.get("wrong", ()):
            assert page.evaluate(judge, [wrong, answer]) is False, (wrong, answer)


def test_boxes_answer_to_the_keyboard_and_store_and_send_nothing(page):
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    box, (said, chosen) = (
        page.get_by_role("textbox", name="Share"),
        page.locator("output").all(),
    )
    replies = {"1/3": "Not yet", "<b>": "Type one", "22%": "Close", "22.2%": "Correct"}
    replies |= dict.fromkeys(["7/9", "77.8%", "0.78"], "✗ That is the rest.")
    for typed, reply in replies.items():
        box.fill(typed)
        expect(said).to_be_empty()
        box.press("Enter")
        expect(said).to_contain_text(reply)

    check = page.get_by_role("group", name="It is").get_by_role("button")
    check.click()
    expect(chosen).to_contain_text("Choose")
    for option, reply in [("odd", "Halve it"), ("even", "Correct")]:
        page.get_by_label(option).check()
        check.click()
        expect(chosen).to_contain_text(reply)
    stored = "localStorage.length + sessionStorage.length + document.cookie.length"
    assert (requests, page.evaluate(stored)) == ([], 0)
