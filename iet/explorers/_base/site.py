"""An explorer as plain HTML: a still picture, and a script that brings it to life."""

import base64
import html
import io
from collections.abc import Callable
from typing import Any

from matplotlib import style
from matplotlib.figure import Figure
from PIL import Image

from .bundle import bundle, literal, read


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
