"""The result of a search, and its table."""

from fractions import Fraction

from ... import Schedule, format_order
from .._toolkit import Number, Table, text_of
from ._builds import Design


class Designs(tuple[Design, ...]):
    """A tuple of designs, best first, that shows itself as a table.

    "Drawn" is the value with perfect cuts, "built" the mean over the builds, and
    "norm" the mix-norm relative to n = 0. The measure of the target comes first, with
    its worst build and the share of builds that pass.
    """

    def __repr__(self) -> str:
        return repr(self._table())

    def _repr_markdown_(self) -> str:
        return self._table()._repr_markdown_()

    def _table(self) -> Table:
        by_ratio = all(getattr(design.exchange, "ratio", None) for design in self)
        rows = [_row(design, by_ratio) for design in self]
        headers = list(rows[0]) if rows else ["order", "ratio"]
        body = ([row.get(name, "") for name in headers] for row in rows)
        return Table([headers, *body], numeric=[True] * len(headers))


def _row(design: Design, by_ratio: bool) -> dict[str, str]:
    by_u = ("U", ".2%", design.unmixed, design.built_unmixed)
    by_norm = ("norm", ".3f", design.mix_norm, design.built_mix_norm)
    first, second = (by_u, by_norm) if design.measure == "unmixed" else (by_norm, by_u)
    name, spec, drawn, _ = first
    row = _protocol(design, by_ratio) | {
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


def _protocol(design: Design, by_ratio: bool) -> dict[str, str]:
    T = design.exchange
    if isinstance(T, Schedule):
        return {"order": "schedule", "lengths": ""}
    if by_ratio and T.ratio:
        return {"order": format_order(T.order), "ratio": _ratio_text(T.ratio)}
    lengths = ", ".join(text_of(length * (T.cells or 1)) for length in T.lengths)
    return {"order": format_order(T.order), "lengths": lengths}


def _ratio_text(ratio: Number) -> str:
    short = f"{float(ratio):.6g}"
    exact = isinstance(ratio, Fraction) and Fraction(short) == ratio
    return short if exact else text_of(ratio)
