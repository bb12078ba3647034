"""What the tests of the site's pages share."""

from browser.support import (
    SITE,
    picture,
    responds,
    settle,
    sideways_scroll,
    unavailable,
)

# Maths that MathJax gave no MathML or could not read, and TeX that never became maths.
UNRENDERED_MATHS = r"""() => {
  const faults = [...document.querySelectorAll(
    ".math:not(:has(mjx-assistive-mml > math)), mjx-merror, [data-mml-node=merror]"
  )].map((element) => element.textContent);
  const unknown = document.querySelectorAll("mjx-assistive-mml [mathcolor=red]");
  for (const command of unknown) faults.push(command.textContent);
  const prose = document.querySelector("article, main").cloneNode(true);
  const literal = "pre, code, script, style, mjx-container";
  for (const element of prose.querySelectorAll(literal)) element.remove();
  const tex = prose.textContent.match(/.{0,30}(\$|\\[a-z(\[]).{0,30}/g);
  return faults.concat(tex ?? []);
}"""

# Tables that are cut off at the side, and do not say so.
SILENTLY_CUT_TABLES = """() =>
  [...document.querySelectorAll(".pst-scrollable-table-container")]
  .filter((box) => box.scrollWidth > box.clientWidth + 1)
  .filter((box) => !getComputedStyle(box, "::before").content.includes("Scroll"))
  .map((box) => box.textContent)"""


def on_disk(name):
    """Return the file:// address of a page."""
    if not (SITE / "index.html").is_file():
        unavailable("The site is not built. Run `make book`.")
    return f"{SITE.as_uri()}/{name}"


def typeset(page):
    page.evaluate("async () => { await window.MathJax?.startup?.promise; }")
    settle(page)
    return page


def unfold(page):
    page.evaluate(
        "document.querySelectorAll('article details').forEach(d => d.open = 1)"
    )
    settle(page)


def responds_to_a_button(explorer):
    """A plain figure has only buttons."""
    before = picture(explorer)
    explorer.get_by_role("button", name="Shuffle").first.click()
    return picture(explorer) != before


def assert_works_on_a_phone(page):
    unfold(typeset(page))
    assert page.evaluate(UNRENDERED_MATHS) == []
    assert sideways_scroll(page) == 0
    page.wait_for_function(f"() => !({SILENTLY_CUT_TABLES})().length")
    for explorer in page.locator(".iet-explorer").all():
        name = explorer.get_attribute("data-view")
        assert responds(explorer) or responds_to_a_button(explorer), name
    assert sideways_scroll(page) == 0
