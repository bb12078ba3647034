"""Rerun the book and compare it with the record: python -m book._check [PAGES]"""

import argparse
import io
import sys
from itertools import groupby
from pathlib import Path

from book._tools.pages import Book

from . import record, verdict
from .page import Page
from .ties import Audit


def main() -> int:
    """Run the command given on the command line, and return its exit status."""
    if isinstance(sys.stdout, io.TextIOWrapper):  # Windows redirects it as cp1252.
        sys.stdout.reconfigure(errors="backslashreplace")
    parser = argparse.ArgumentParser(prog="python -m book._check", description=__doc__)
    parser.add_argument("pages", type=Path, nargs="*", help="by default, all")
    parser.add_argument("--renew", action="store_true", help="write the record anew")
    parser.add_argument(
        "--list",
        action="store_true",
        help="execute nothing: hold the prose against the recorded outputs",
    )
    parser.add_argument(
        "--explain", action="store_true", help="as --list, and show every number's tie"
    )
    parser.add_argument("--jobs", type=int, default=2, help="notebooks run at a time")
    parser.add_argument(
        "--root",
        type=Path,
        default=Path(__file__).parents[2],
        help="the folder of _toc.yml",
    )
    arguments = parser.parse_args()
    root = arguments.root.resolve()
    known = Book(root).pages
    paths = list(dict.fromkeys(path.resolve() for path in arguments.pages)) or known
    for path in paths:
        if path not in known or not path.exists():
            parser.error(f"{path} is not one of the pages that _toc.yml lists")
    if arguments.list or arguments.explain:
        pages = [Page(root, path) for path in paths]
        return _list(pages, arguments.renew, arguments.explain)
    return _run(root, paths, arguments.renew, min(arguments.jobs, len(paths)))


def _list(pages: list[Page], renew: bool, explain: bool) -> int:
    failed = 0
    for page in pages:
        outputs = record.read(page.record)
        if explain:
            findings = Audit(page, outputs, None).findings()
            for cell, group in groupby(findings, key=lambda finding: finding.cell):
                print(f"{page.name}, {cell}:", *group, sep="\n    ")
        if faults := verdict.judge(page, outputs, None, renew).faults:
            print(faults)
            failed += 1
    print(f"{failed} of {len(pages)} pages have faults. Nothing was executed.")
    return int(failed > 0)


def _run(root: Path, paths: list[Path], renew: bool, jobs: int) -> int:
    import pytest

    options = ["-qq", "-rN", "--noconftest", "--override-ini=addopts="]
    options += ["-p", f"{__package__}.plugin", "-p", "no:cacheprovider"]
    options += [f"--rootdir={root}", f"--record={'renew' if renew else 'compare'}"]
    if jobs > 1:
        options += [f"--numprocesses={jobs}", "--maxschedchunk=1"]
    return int(pytest.main([*options, *map(str, paths)]))


if __name__ == "__main__":
    sys.exit(main())
