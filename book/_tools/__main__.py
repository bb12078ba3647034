"""Make the site, a preview, the course kit or the PDF: python -m book._tools"""

import argparse
from pathlib import Path

from . import kit, pdf, site
from .pages import Book


def main() -> None:
    """Run the command given on the command line."""
    book = Book(Path(__file__).resolve().parents[2])
    parser = argparse.ArgumentParser(prog="python -m book._tools")
    commands = parser.add_subparsers(dest="command", required=True)
    for name, summary, output in [
        ("site", "execute every notebook and build the site", book.root),
        ("preview", "build only some pages", book.root / "_build" / "preview"),
        ("kit", "write the student and instructor notebooks", book.root),
        ("pdf", "print the site, once built, as one PDF", book.root),
    ]:
        command = commands.add_parser(name, help=summary)
        command.add_argument(
            "--output", type=Path, default=output, help="the folder to hold _build"
        )
        if name == "preview":
            command.add_argument("pages", type=Path, nargs="+")
    arguments = parser.parse_args()
    output = arguments.output.resolve()

    match arguments.command:
        case "site":
            result = site.build(book, output)
        case "preview":
            pages = [page.resolve() for page in arguments.pages]
            result = site.preview(book, pages, output)
        case "kit":
            result = output / "_build" / "html" / "downloads"
            kit.write_kits(book, result)
            if not (result / kit.SLIDES).is_file():
                print("The kit has no slides: they need the figures of `make book`.")
        case "pdf":
            result = pdf.write_pdf(book, output)
    print(f"Open {result.as_uri()}")


if __name__ == "__main__":
    main()
