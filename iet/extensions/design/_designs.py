"""The result of a search, and its table."""

from fractions import Fraction

from ..._inputs.orders import format_order
from ..._inputs.reals import Number, text_of
from ._builds import Design


class Designs(tuple[Design, ...]):
    """A tuple of designs, best first, that shows itself as a table.

    "Drawn" is the value with perfect cuts, "built" the mean over the builds, and
    "norm" the mix-norm relative to n = 0. The measure of the target comes first, with
    its worst build and the share of builds that pass.
    """

    def __repr__(self) -> str:
        rows = self._rows()
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        return "\n".join("  ".join(map(str.rjust, row, widths)) for row in rows)

    def _repr_markdown_(self) -> str:
        head, *body = self._rows()
        lines = (" | ".join(row) for row in (head, ["---:"] * len(head), *body))
        return "\n".join(f"| {line} |" for line in lines).replace("*", r"\*")

    def _rows(self) -> list[list[str]]:
        rows = [_row(design) for design in self]
        headers = list(rows[0]) if rows else ["order", "ratio"]
        return [headers, *([row.get(name, "") for name in headers] for row in rows)]


def _row(design: Design) -> dict[str, str]:
    by_u = ("U", ".2%", design.unmixed, design.built_unmixed)
    by_norm = ("norm", ".3f", design.mix_norm, design.built_mix_norm)
    first, second = (by_u, by_norm) if design.measure == "unmixed" else (by_norm, by_u)
    name, spec, drawn, _ = first
    row = {
        "order": format_order(design.exchange.order),
        "ratio": _ratio_text(design.exchange.ratio),
        f"{name} drawn": format(drawn, spec),
        f"{name} built": format(design.builds.mean(), spec),
        "worst": format(design.builds.max(), spec),
        "pass": f"{design.success:.1%}",
    }
    name, spec, drawn, built = second
    if built is not None:
        row[f"{name} drawn"] = format(drawn, spec)
        row[f"{name} built"] = format(built.mean(), spec)
    return row


def _ratio_text(ratio: Number | None) -> str:
    if ratio is None:
        return "none"
    short = f"{float(ratio):.6g}"
    exact = isinstance(ratio, Fraction) and Fraction(short) == ratio
    return short if exact else text_of(ratio)
