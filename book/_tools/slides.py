"""Make the lecture's slides, as one HTML file, from figures that the build has drawn.

The slide library is reveal.js, as shipped in the package sphinx-revealjs.
"""

import re
from collections.abc import Mapping
from html import escape
from importlib.util import find_spec
from itertools import pairwise
from pathlib import Path

from markdown_it import MarkdownIt
from nbformat import NotebookNode

from .numbering import Numbering
from .pages import Book

_FIGURE = re.compile(r"^!\[\]\((.+)#(.+)\)$", re.MULTILINE)
_PAGE = """\
<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>{title}: slides</title>
<!-- reveal.js:
{license}-->
<style>{styles}</style>
</head>
<body>
<main class="reveal"><div class="slides">
{slides}
</div></main>
{scripts}
</body>
</html>
"""


def script(book: Book) -> Path:
    """Return the Markdown file with the slides' words and the speaker's notes."""
    return book.folder / "_slides" / "lecture.md"


def deck(book: Book, executed: Mapping[str, NotebookNode]) -> str:
    """Return the slides. `executed` has the notebooks, with their outputs, by name."""
    numbering, markdown = Numbering(book), MarkdownIt().enable("table")

    def slide(text: str) -> str:
        words, _, notes = text.partition("\nNotes:")
        picture = ""
        if found := _FIGURE.search(words):
            page, label = book.folder / found[1], found[2]
            picture = _figure(executed.get(book.name(page)), found[1], label)
            for item in numbering.items(page).values():
                if item.label == label and item.number:
                    notes += f"\n\nIn the book: {item.name}."
        first, *later = (
            markdown.render(_FIGURE.sub("", part))
            + picture * bool(_FIGURE.search(part))
            for part in words.split("\n. . .\n")
        )
        body = first + "".join(part.replace(">", " data-pause>", 1) for part in later)
        return (
            f'<section><div class="slide">{body}</div>\n'
            f'<aside class="notes">{markdown.render(notes)}</aside></section>'
        )

    own, library = script(book).parent, _reveal_js()
    styles = [library / "dist/reset.css", library / "dist/reveal.css", own / "deck.css"]
    scripts = [library / "dist/reveal.js", library / "plugin/notes/notes.js"]
    return _PAGE.format(
        title=escape(book.config["title"]),
        license=_read(library / "LICENSE"),
        styles="\n".join(map(_read, styles)),
        slides="\n".join(map(slide, _read(script(book)).split("\n---\n"))),
        scripts="\n".join(map(_inline, [*scripts, own / "deck.js"])),
    )


def _figure(notebook: NotebookNode | None, name: str, label: str) -> str:
    """Return the HTML of the picture above the caption with this label."""
    cells = notebook.cells if notebook else []
    for code, caption in pairwise(cells):
        if caption.metadata.get("label") != label:
            continue
        for data in (output.get("data", {}) for output in code.get("outputs", [])):
            if "text/html" in data:
                live = f'<div class="live iet-projected">{data["text/html"]}</div>'
                return f'<div class="stage">{live}</div>'
            if "image/png" in data:
                alt = code.metadata.get("mystnb", {}).get("image", {}).get("alt", "")
                source = f"data:image/png;base64,{data['image/png'].strip()}"
                image = f'<img alt="{escape(alt)}" src="{source}">'
                return f'<div class="stage">{image}</div>'
    raise LookupError(
        f'The slides show {name}#{label}, but no caption with "label": "{label}" '
        "follows a picture there. Label it, or change book/_slides/lecture.md."
    )


def _reveal_js() -> Path:
    package = find_spec("sphinx_revealjs")
    if package is None or package.origin is None:
        raise ImportError("The slides need sphinx-revealjs. Install requirements.txt.")
    return Path(package.origin).parent / "_static" / "revealjs"


def _inline(path: Path) -> str:
    """Return a script element. The speaker's view is HTML inside a script's string."""
    code = re.sub(r"<(?=/script|!--)", r"\\x3c", _read(path))
    return f"<script>{re.sub(r'//# sourceMappingURL=.*', '', code)}</script>"


def _read(path: Path) -> str:
    return path.read_text(encoding="utf-8")
