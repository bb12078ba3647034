"""Formulas and Markdown as plain text, for tooltips and the results of a search."""

import re

from docutils.utils.math import tex2unichar

_SYMBOLS = {
    **tex2unichar.mathalpha,
    **tex2unichar.mathbin,
    **tex2unichar.mathop,
    **tex2unichar.mathord,
    **tex2unichar.mathrel,
    **{name: name for name in ("arg", "cos", "exp", "ln", "log", "max", "min", "sin")},
    "dots": "…",
    "sqrt": "√",
}


def plain_tex(tex: str) -> str:
    r"""Return a formula as it might be typed: \frac{\pi}{2} gives π/2."""

    def fraction(match: re.Match[str]) -> str:
        return "/".join(
            f"({p})" if re.search("[-+ ]", p) else p for p in match.groups()
        )

    tex = re.sub(r"\\[cdt]?frac\{([^{}]*)\}\{([^{}]*)\}", fraction, tex)
    tex = re.sub(r"\\([a-zA-Z]+)", lambda command: _SYMBOLS.get(command[1], ""), tex)
    return " ".join(re.sub(r"\\[^%]|[\\{}]", "", tex).split())


def plain_markdown(text: str) -> str:
    """Return a line of Markdown without its links, emphasis and dollar signs."""
    text = re.sub(r"\[([^]]*)\]\([^)]*\)", r"\1", text)
    text = re.sub(r"\$(.+?)\$", lambda formula: plain_tex(formula[1]), text)
    return re.sub(r"[*`]", "", text)
