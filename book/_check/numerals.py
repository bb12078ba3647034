"""Find the numbers in Markdown, and tell those that cannot be results by their form."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

from . import formulas

_UNITS = "one two three four five six seven eight nine"
_TEENS = "ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen"
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
_WORDS: dict[str, int | Fraction] = {
    **{word: k for k, word in enumerate(f"{_UNITS} {_TEENS} nineteen".split(), 1)},
    **{word: 10 * k for k, word in enumerate(_TENS.split(), 2)},
    **{
        f"{tens}-{unit}": 10 * j + k
        for j, tens in enumerate(_TENS.split(), 2)
        for k, unit in enumerate(_UNITS.split(), 1)
    },
    **{"zero": 0, "half": Fraction(1, 2), "twice": 2, "dozen": 12, "hundred": 100},
    **{"thousand": 10**3, "million": 10**6, "billion": 10**9},
}
_NUMERAL = re.compile(
    r"(?P<sign>(?<![^\s($=\[{])[-−](?=\d))?"
    r"(?<![A-Za-z\d])(?:"
    r"(?:(?P<factor>\d+(?:\.\d+)?)\s*(?:\\times|\\cdot|×|x(?=10))\s*)?"
    r"10\^(?P<power>-?\d+|\{[-−]?\d+\})"
    r"|(?P<top>\d+)/(?P<bottom>\d+)(?![\d^]|\.\d)"
    r"|(?P<plain>(?:\d{1,3}(?:,\d{3})+(?!\d)|\d+)(?:\.\d+)*(?:e[-+]?\d+)?)"
    r")(?P<percent>\$?\s?\\?%| percent\b)?"
    rf"|\b(?P<word>(?i:{'|'.join(sorted(_WORDS, key=len, reverse=True))}))\b"
)
_UNREAD = re.compile(
    r'(?<=\])\([^)\s]*(?: "[^"]*")?\)|</?[a-z][^<>$\n]*>|https?://\S+|&#?\w+;'
    r"|^\s*\d+\.(?= )|(?<=^### Exercise )\d+",
    re.MULTILINE,
)
_CODE = re.compile(r"```.*?```|`[^`\n]+`", re.DOTALL)
_MATH = re.compile(r"\$\$.+?\$\$|\$[^$]+\$", re.DOTALL)
_QUOTATION = re.compile(r'"[^"\n]+"|“[^”\n]+”')

# The earlier members of a list, as in "Figs. 4(a), 5 and".
_LIST = r"(?:[\d.,/]*\d(?:\([a-z]\))?\$?(?:,? (?:and|or|to) |, ?|[–-])\$?)*$"
_ONE_OR_LIST = rf"(?:(?:(?<=fig|.eq)\.)? ?[$(]?$|s(?:(?<=figs|.eqs)\.)? [$(]?{_LIST})"
_REFERENCE = re.compile(
    r"\b(?:fig|eq|figure|section|theorem|proposition|lemma|corollary|definition|exercise"
    r"|table|equation|chapter|claim|rule|step|panel|page|lecture|week|problem|question"
    r"|python|arxiv:|cc by)" + _ONE_OR_LIST,
    re.IGNORECASE,
)
_PART = re.compile(
    rf"\b(?:(?:piece|cut|color|seam|block|slot){_ONE_OR_LIST}|genus \$?{_LIST})", re.I
)
_ORDER = re.compile(r"\b(?:order|rotation|swap|reversal)s? \$?" + _LIST, re.I)
_THINGS = re.compile(r"\$? (?:cells|iterations|orders|interfaces|stripes|times)\b")
_HEDGE = re.compile(
    r"(?:about|roughly|nearly|almost|around|some|near|close to|\\approx|\\sim|≈) ?\$?$",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Numeral:
    """A number as the prose gives it.

    `text` is its plain spelling. `step` is the place of its last digit that counts,
    and 0 for a fraction. `role` is empty if it may be a result. `span` is its place in
    the tidied text.
    """

    text: str
    value: Fraction
    step: Fraction
    context: str
    percent: bool = False
    role: str = ""
    span: tuple[int, int] = (0, 0)

    def rounds(self, value: Fraction) -> bool:
        """Return whether a value, rounded as the prose rounds, is this number."""
        slack = self.step / 2 + abs(self.value) / 10**12
        return abs(value - self.value) <= slack


def find(markdown: str) -> list[Numeral]:
    """Return every number of a text, in figures or in words.

    >>> [(n.text, n.role) for n in find("In Fig. 7, 3142 has $U = 4.3\\\\%$.")]
    [('7', 'reference'), ('3142', 'order'), ('4.3%', '')]
    """
    return list(_numerals(tidy(markdown)))


def tidy(markdown: str) -> str:
    """Return a text without its addresses and tags, and with fractions as 1/2."""
    text = _UNREAD.sub("", markdown).replace("{,}", ",").replace("\xa0", " ")
    text = re.sub(
        r"\\[dt]?frac(?:\{(\d+)\}|(\d))(?:\{(\d+)\}|(\d))", r"\1\2/\3\4", text
    )
    text = re.sub(r"\\[,;! ]", " ", text)
    return re.sub(r"(\\[a-z]+)(?=\d)", r"\1 ", text)


def _numerals(text: str) -> Iterator[Numeral]:
    code = list(_CODE.finditer(text))
    masked = _CODE.sub(lambda match: " " * len(match[0]), text)
    maths, quotations = list(_MATH.finditer(masked)), list(_QUOTATION.finditer(masked))
    for match in _NUMERAL.finditer(text):
        start, stop = match.span()
        before, after = text[max(start - 90, 0) : start], text[stop : stop + 40]
        hedged = bool(_HEDGE.search(before)) or after.startswith(" or so")
        key, value, step = _read(match, hedged)
        role = "code" if _around(code, start) else _role(key, value, before, after)
        if not role and (math := _around(maths, start)):
            role = formulas.role(math[0], start - math.start(), key)
        if not role and _around(quotations, start):
            role = "quotation"
        yield Numeral(
            text=key,
            value=value,
            step=step,
            percent=bool(match["percent"]),
            role=role,
            span=(start, stop),
            context=" ".join(f"{before[-44:]}«{match[0]}»{after[:28]}".split()),
        )


def _around(spans: list[re.Match[str]], position: int) -> re.Match[str] | None:
    return next((span for span in spans if span.start() <= position < span.end()), None)


def _read(match: re.Match[str], hedged: bool) -> tuple[str, Fraction, Fraction]:
    """Return a numeral's key, its value, and the place of its last digit."""
    if match["word"]:
        key = match["word"].lower()
        value = Fraction(_WORDS[key])
        step = _step(str(value), hedged) if key != "half" else Fraction(hedged, 5)
    elif match["power"]:
        power = int(match["power"].strip("{}").replace("−", "-"))
        factor, scale = match["factor"], Fraction(10) ** power
        key = f"{factor}x10^{power}" if factor else f"10^{power}"
        value = Fraction(factor or 1) * scale
        step = _step(factor or "1", hedged) * scale * bool(factor or hedged)
    elif match["top"]:
        key, step = f"{match['top']}/{match['bottom']}", Fraction(0)
        value = Fraction(int(match["top"]), int(match["bottom"]) or 1)
    else:
        key = match["plain"]
        digits = ".".join(key.replace(",", "").split(".")[:2])
        value, step = Fraction(digits), _step(digits, hedged)
    if match["sign"]:
        key, value = f"-{key}", -value
    return key + "%" * bool(match["percent"]), value, step


def _step(digits: str, hedged: bool) -> Fraction:
    digits, _, power = digits.partition("e")
    whole, _, decimals = digits.partition(".")
    zeros = len(whole) - len(whole.rstrip("0")) if hedged and not decimals else 0
    return Fraction(10) ** (int(power or 0) + zeros - len(decimals))


def _role(key: str, value: Fraction, before: str, after: str) -> str:
    if key[0].isalpha():
        return "" if 10 < value < 100 and key != "dozen" else "word"
    if key in ("0", "1", "-1", "0%", "100%"):
        return "bound"
    if _THINGS.match(after) or not re.fullmatch(r"[\d.]+", key):
        return ""
    if _REFERENCE.search(before) or (len(key) == 1 and _PART.search(before)):
        return "reference"
    if re.fullmatch(r"(19|20)\d\d", key) and (
        after.startswith((")", "]")) or before.lower().endswith(("in ", "of "))
    ):
        return "year"
    is_order = sorted(key) == list("123456789"[: len(key)])
    return "order" if is_order and (len(key) > 2 or _ORDER.search(before)) else ""
