"""Link the first use of each term in a chapter to its entry in the glossary."""

import re
from dataclasses import dataclass
from html import escape
from pathlib import Path

from docutils import nodes
from nbformat import NotebookNode
from sphinx.application import Sphinx

from book._tools.pages import Book

from .plain import plain_markdown

PAGE = "book/reference/glossary"

_ENTRY = re.compile(r"^\[\*\*(.+?)\*\*\]\(([^)#]+)[^)]*\)\. (.+)$", re.MULTILINE)
_ARTICLE = r"\b(?:an?|the|each|every|any|no|one|two|three|four|its|their|of|all)\s+"
# Formulas, code, links, headings, tables, and the bold words that open a paragraph
_NOT_PROSE = (
    r"\\\$|\$\$.+?\$\$|\$.+?\$|```.+?```|`.+?`|<code>.+?</code>|<a .+?</a>|https?://\S+"
    r"|\[(?:[^][]|\[[^][]*\])*\]\([^\s)]*(?: \".*?\")?\)"
    r"|</?[a-z][^<>]*>|^[#|][^\n]*|(?<!\S)\*\*[^*]*[.:]\*\*"
)

# Words that have an everyday sense too: what must come before the term, and the phrases
# in which it is not the term. They are linked only from the chapter that teaches them.
_EVERYDAY = {
    "Cell": (
        "",
        r"(?:next|code|following|hidden|folded|this) cell|cell (?:above|below|prints)",
    ),
    "Connection": ("", r"connections? (?:between|with|to the)"),
    "Cut": (
        _ARTICLE,
        r"one cuts|cut(?:s| and|-and)[ -]shuffle|cuts? (?:it|into|the|an?) ",
    ),
    "Cylinder": ("", r"(?:rotating|turning) cylinder"),
    "Exchange": (_ARTICLE, r"one exchanges"),
    "Minimal": (r"\b(?:is|are|not|be|called)\s+", ""),
    "Order": (
        "",
        r"\bin (?:\w+ ){0,2}order|orders? (?:of magnitude|in which)|order of \D",
    ),
    "Period": ("", r"periods? of time"),
    "Piece": ("", r"pieces? of "),
    "Ratio": ("", r"(?:golden|aspect|their) ratio|ratios? (?:of|between) "),
    "Rotation": ("", r"(?:axis|axes|angles?) of rotation|rotations? (?:about|of the)"),
    "Sweep": (_ARTICLE, ""),
    "Wall": ("", r"(?:outer|striped|container's) wall|walls? of "),
}


@dataclass(frozen=True)
class Term:
    """An entry of the glossary."""

    name: str
    chapter: Path
    """The page that teaches it."""
    definition: str

    @property
    def anchor(self) -> str:
        """Its anchor in the glossary."""
        return str(nodes.make_id(f"term {self.name}"))

    def first_use(self, text: str) -> re.Match[str] | None:
        """Find the term, or its plural, in its own sense and in a text's prose."""
        before, other = _EVERYDAY.get(self.name, ("", ""))
        word = re.escape(self.name).replace(r"\ ", r"\s").replace("'", "['’]")
        word = re.sub(r"y$", "(?:y|ies)", word)
        for passed in filter(None, (_NOT_PROSE, other)):
            text = re.sub(f"(?ims){passed}", lambda found: "~" * len(found[0]), text)
        return re.search(rf"(?i){before}\**(?<![\w-])({word}s?)(?![\w-])", text)


def terms(book: Book) -> list[Term]:
    """Return the terms of a book's glossary, the longest first."""
    page = book.source(PAGE)
    entries = _ENTRY.findall(page.read_text(encoding="utf-8"))
    found = [
        Term(name, (page.parent / file).resolve(), plain_markdown(definition))
        for name, file, definition in entries
    ]
    return sorted(found, key=lambda term: -len(term.name))


def link_terms(book: Book, page: Path, cells: list[NotebookNode]) -> None:
    """Link the first use of each term in the Markdown of a notebook."""
    pages, root = book.pages, "../" * book.name(page).count("/")
    taught = pages[: pages.index(page) + 1] if page in pages else pages
    for term in terms(book):
        if term.name in _EVERYDAY and term.chapter not in taught:
            continue
        address, title = f"{root}{PAGE}.html#{term.anchor}", escape(term.definition)
        for cell in (cell for cell in cells if cell.cell_type == "markdown"):
            if use := term.first_use(text := cell.source):
                link = f'<a class="term" href="{address}" title="{title}">{use[1]}</a>'
                cell.source = text[: use.start(1)] + link + text[use.end(1) :]
                break


def mark_entries(book: Book, app: Sphinx, tree: nodes.document, name: str) -> None:
    """Give the glossary's entries their anchors."""
    if name != PAGE:
        return
    anchors = {term.name: term.anchor for term in terms(book)}
    for paragraph in tree.findall(nodes.paragraph):
        words = paragraph.astext().partition(". ")[0].replace("’", "'")
        if words in anchors:
            paragraph["ids"].append(anchors[words])
