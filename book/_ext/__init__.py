"""The Sphinx extension that turns plain notebooks into the pages of the book."""

import os
from copy import deepcopy
from functools import partial
from pathlib import Path
from typing import Any

import nbformat
from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.environment import BuildEnvironment
from sphinx.util.typing import ExtensionMetadata

from book._tools import kit, pages, pdf_link
from book._tools.numbering import Numbering

from . import cells, citing, colab, execution, glossary, preview, repairs, search


def setup(app: Sphinx) -> ExtensionMetadata:
    """Connect the extension to a build."""
    book = pages.Book(Path(app.srcdir))
    numbering = Numbering(book)
    executed: dict[str, nbformat.NotebookNode] = {}
    bodies: dict[str, str] = {}

    def execute(app: Sphinx, env: BuildEnvironment, names: list[str]) -> None:
        paths = {name: Path(env.doc2path(name)) for name in names}
        notebooks = {
            name: path
            for name, path in paths.items()
            if path.suffix == ".ipynb" and preview.includes(name)
        }
        for path in notebooks.values():
            numbering.items(path)  # read now, in case it is saved again while it runs
        executed.update(execution.run_all(notebooks, app.config.nb_execution_timeout))

    def read(app: Sphinx, name: str, source: list[str]) -> None:
        page = Path(app.env.doc2path(name))
        if name in executed:
            notebook = deepcopy(executed[name])
            citing.number_cells(numbering, page, notebook)
            glossary.link_terms(book, page, notebook.cells)
            source[0] = nbformat.writes(cells.lay_out(notebook))
        elif preview.includes(name):
            source[0] = numbering.references(page, source[0])
        else:
            source[0] = preview.outline(page)

    def finish_page(
        app: Sphinx, name: str, template: str, context: dict[str, Any], tree: object
    ) -> None:
        if "body" in context:
            root = "../" * name.count("/")
            bodies[name] = context["body"] = pdf_link.switch_off(context["body"], root)
            repairs.surround(app, name, context)

    def finish(app: Sphinx, error: Exception | None) -> None:
        if error is None and app.builder.format == "html":
            search.write_passages(book, bodies, Path(app.outdir))
            repairs.start_light(Path(app.outdir))
            # These 1.5 MB only redraw icons that the theme also has as a font.
            Path(app.outdir, "_static", "scripts", "fontawesome.js").write_bytes(b"")
            if not preview.chosen():
                kit.publish(book, Path(app.outdir), executed)
                colab.write_notebooks(app, book)

    # The parts of MathJax that _config.yml names, in place of the whole.
    app.config.mathjax_path = "mathjax/startup.js"
    app.connect("config-inited", _add_repository_buttons)
    app.connect("config-inited", partial(_read_only_pages, book))
    app.connect("env-get-outdated", _every_page)
    app.connect("env-before-read-docs", execute)
    app.connect("source-read", read)
    # Before Sphinx copies the titles into its tables of contents.
    app.connect("doctree-read", partial(citing.number_headings, numbering), 400)
    app.connect("doctree-read", repairs.repair)
    app.connect("doctree-resolved", partial(glossary.mark_entries, book))
    app.connect("html-page-context", finish_page)
    app.connect("html-page-context", colab.add_button, 600)  # after the theme's own
    app.connect("build-finished", finish)
    return {"parallel_read_safe": False, "parallel_write_safe": True}


def _every_page(app: Sphinx, env: BuildEnvironment, *_: set[str]) -> set[str]:
    """Return all pages as outdated: Sphinx cannot see that `iet` has changed."""
    return env.found_docs


def _read_only_pages(book: pages.Book, app: Sphinx, config: Config) -> None:
    """Ignore every file that is not in _toc.yml, or named for a preview."""
    extra = [book.source(name) for name in preview.chosen()]
    config.include_patterns = [
        page.relative_to(book.root).as_posix() for page in book.pages + extra
    ]
    if extra:  # these anchors exist only once the report has been executed
        config.nitpick_ignore_regex = [("myst", r"claim-\d+")]
    # Sphinx would otherwise walk through all of .venv.
    others = [path.name for path in book.root.iterdir() if path != book.folder]
    config.exclude_patterns = [*config.exclude_patterns, *others]


def _add_repository_buttons(app: Sphinx, config: Config) -> None:
    options = config.html_theme_options
    url = os.environ.get("BOOK_REPOSITORY_URL") or options["repository_url"]
    if url:
        options.update(
            repository_url=url, use_repository_button=True, use_issues_button=True
        )
        options["launch_buttons"].update(
            binderhub_url="https://mybinder.org", notebook_interface="jupyterlab"
        )
