"""Bundle an explorer as one script, or as HTML that needs no other file.

Browsers refuse to import modules from ``file://``, and anywidget takes a single text.
So each module becomes a function that returns its exports. Only two forms are known:
``import { a, b } from "./x.js";`` and ``export`` before a declaration.
"""

import base64
import html
import io
import json
import posixpath
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

from matplotlib import style
from matplotlib.figure import Figure
from PIL import Image

from ... import Exchange, format_order

WEB = Path(__file__).parents[1] / "web"

_IMPORT = re.compile(r'^import (\{[\w\s,]*\}) from "(\.[^"]+)";$', re.MULTILINE)
_EXPORT = re.compile(r"^export (?=(?:function|class|const) (\w+))", re.MULTILINE)
_LEFT_OVER = re.compile(r"^(?:import|export)\b.*|</script.*|<!--.*", re.MULTILINE)


def read(name: str) -> str:
    """Return the text of a file in the folder ``web``."""
    return (WEB / name).read_text(encoding="utf-8")


def bundle(*names: str) -> str:
    """Return a script that defines ``modules[name]`` for these and all they import."""
    scripts: dict[str, str] = {}

    def include(name: str) -> None:
        def link(match: re.Match[str]) -> str:
            path = posixpath.join(posixpath.dirname(name), match[2])
            include(target := posixpath.normpath(path))
            return f'const {match[1]} = modules["{target}"];'

        if name in scripts:
            return
        source = _IMPORT.sub(link, read(name))
        exports = ", ".join(_EXPORT.findall(source))
        body = _EXPORT.sub("", source)
        if found := _LEFT_OVER.search(body):
            raise ValueError(
                f"Cannot bundle {found[0]!r} in {name}. Use named imports, and put "
                "`export` directly before `function`, `class` or `const`."
            )
        scripts[name] = (
            f'modules["{name}"] = (() => {{\n{body}\nreturn {{ {exports} }};\n}})();\n'
        )

    for name in names:
        include(name)
    return '"use strict";\nconst modules = {};\n' + "".join(scripts.values())


def literal(value: object) -> str:
    """Return JSON that is safe inside a ``<script>`` element."""
    text = json.dumps(value, separators=(",", ":"), allow_nan=False)
    return text.replace("<", "\\u003c")


def describe(exchange: Exchange) -> str:
    """Return a title that names the order and the ratio."""
    ratio = "" if exchange.ratio is None else f", r = {float(exchange.ratio):.5g}"
    return f"order {format_order(exchange.order)}{ratio}"


def still_picture(draw: Callable[[Figure], object]) -> bytes:
    """Return a small PNG of what ``draw`` puts on a figure."""
    buffer = io.BytesIO()
    plain = {"font.size": 9, "axes.spines.top": False, "axes.spines.right": False}
    with style.context(["default", plain]):
        figure = Figure(figsize=(6.4, 3), dpi=140, layout="constrained")
        draw(figure)
        figure.savefig(buffer, format="png")
    image = Image.open(buffer).convert("RGB").quantize(128, Image.Quantize.FASTOCTREE)
    # Quantizing leaves the background a shade off white.
    white = bytes(255 if level > 250 else level for level in image.getpalette() or ())
    image.putpalette(white)
    small = io.BytesIO()
    image.save(small, format="png", optimize=True)
    return small.getvalue()


def page_element(
    view: str, title: str, still: bytes, alt: str, payload: dict[str, Any]
) -> str:
    """Return HTML that needs no other file."""
    module = f"views/{view}.js"
    source = "data:image/png;base64," + base64.b64encode(still).decode("ascii")
    return f"""\
<div class="iet-explorer" data-view="{view}" role="group" \
aria-label="Live figure: {html.escape(title)}">
<style>{read("explorer.css")}</style>
<div class="iet-title">{html.escape(title)}</div>
<img class="iet-still" alt="{html.escape(alt)}" src="{source}">
<script>(() => {{
{bundle("site.js", module)}
const root = document.currentScript?.parentElement;
if (root) modules["site.js"].start(modules["{module}"].view, root, {literal(payload)});
}})();</script>
</div>"""
