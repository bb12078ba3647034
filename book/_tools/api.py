"""The API reference: its table of limits, and plain Markdown for its directives.

``python -m book._tools.api`` renews the table in the page's source.
"""

import re
from inspect import getdoc
from itertools import groupby
from pathlib import Path
from pkgutil import resolve_name

from iet._guards import limits

PAGE = Path(__file__).parents[1] / "reference" / "api.md"

_TABLE = re.compile(r"^\| Request \|.*\n(\|.*\n)*", re.MULTILINE)
_BLOCK = re.compile(r"^```\{eval-rst\}\n(.*?)^```$", re.DOTALL | re.MULTILINE)
_DIRECTIVE = re.compile(r"^\.\. auto(\w+):: *([\w.]+)", re.MULTILINE)
_ROLE = re.compile(r":\w+:(?=`)")


def with_limits(text: str) -> str:
    """Return the page with its table of limits made anew from the package."""
    listed = (x for x in vars(limits).values() if isinstance(x, limits.Limit))
    rows = ["| Request | Limit |\n", "|---|---|\n"]
    for calls, group in groupby(listed, lambda limit: limit.calls):
        rows.append(f"| {calls} | {'; '.join(map(_stated, group))} |\n")
    page, found = _TABLE.subn(lambda _: "".join(rows), text)
    if found != 1:
        raise ValueError('The page needs one table whose first column is "Request".')
    return page


def _stated(limit: limits.Limit) -> str:
    counted = re.sub("^(The number of|The|A) ", "", limit.counted)
    counted = counted.replace("times the number of", "×")
    wide = f" ({limit.bits}-bit)" if limit.bits else ""
    note = f", {limit.note}" if limit.note else ""
    return f"{counted} ≤\N{NO-BREAK SPACE}{_short(limit.most)}{wide}{note}"


def _short(number: int) -> str:
    digits = str(number).rstrip("0")
    if number < 10**7 or len(digits) > 2:
        return f"{number:,}"
    factor = "" if digits == "1" else rf"{'.'.join(digits)} \times "
    return f"${factor}10^{{{len(str(number)) - 1}}}$"


def expand_autodoc(text: str) -> str:
    """Return Markdown with each eval-rst block replaced by a list of what it names."""

    def expand(block: re.Match[str]) -> str:
        entries = []
        for kind, name in _DIRECTIVE.findall(block[1]):
            name = name if name.startswith("iet") else f"iet.{name}"
            members = resolve_name(name).__all__ if kind == "module" else ()
            for each in [f"{name}.{member}" for member in members] or [name]:
                summary = (getdoc(resolve_name(each)) or "").partition("\n")[0]
                entries.append(f"- `{each}`: {_ROLE.sub('', summary)}")
        return "\n".join([*entries, "", f"For more, run for example `help({each})`."])

    return _BLOCK.sub(expand, text)


if __name__ == "__main__":
    PAGE.write_text(with_limits(PAGE.read_text("utf-8")), "utf-8")
