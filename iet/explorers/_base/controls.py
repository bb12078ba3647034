"""The five kinds of control. Each checks its values and makes its ipywidgets."""

import contextlib
import numbers
import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from dataclasses import KW_ONLY, asdict, dataclass
from fractions import Fraction
from typing import Any

import ipywidgets
import numpy as np

from ... import format_order, parse_order, parse_ratio
from ..._engine.lattice import make_lattice
from ..._guards import limits
from ..._guards.checks import quote
from ..._numbers.reals import text_of

# The browser is sure to compute these itself.
_PLAIN = re.compile(
    r"\d+(\.\d+)?(/\d+)?|golden|sqrt\(\d\d?\)|\d\^\(1/[2-9]\)|(pi|e)/\d",
    re.ASCII,
)
_MARGIN = 16  # covers two halves, and comparing a stripe with 5% of the segment


@dataclass
class Control(ABC):
    """One entry of an explorer's state, with its starting value."""

    name: str
    value: Any

    def __post_init__(self) -> None:
        self.value = self.check(self.value)

    @abstractmethod
    def check(self, value: Any) -> Any:
        """Return the value as the browser takes it, or raise an error."""

    @abstractmethod
    def widgets(self) -> list[Any]:
        """Return ipywidgets for this control. The first holds the value."""

    def describe(self) -> dict[str, Any]:
        """Return what the browser needs to know."""
        return {"kind": type(self).__name__.lower(), **asdict(self)}


def _widget(kind: Any, label: str, width: str, **options: Any) -> Any:
    style = {"description_width": "initial"}
    return kind(description=label, style=style, layout={"width": width}, **options)


@dataclass
class Order(Control):
    """A text box for an order. Its value is text, such as ``"3142"``."""

    label: str = "Order"
    _: KW_ONLY
    fewest: int = 2
    most: int = 8

    def check(self, value: Any) -> str:
        order = parse_order(value)
        if not self.fewest <= len(order) <= self.most:
            raise ValueError(
                f"This figure takes {self.fewest} to {self.most} pieces, "
                f"and the order has {len(order)}."
            )
        return format_order(order)

    def widgets(self) -> list[Any]:
        return [_widget(ipywidgets.Text, self.label, "200px", continuous_update=False)]


@dataclass
class Ratio(Control):
    """A text box for any ratio, and a slider. Its value is text, such as ``"3/2"``."""

    label: str = "Ratio r"
    _: KW_ONLY
    min: float = 1
    max: float = 3
    step: float = 0.01

    def check(self, value: Any) -> str:
        ratio = parse_ratio(value)
        if isinstance(value, str):
            text = value.strip()
        elif isinstance(ratio, Fraction) and 10**6 % ratio.denominator == 0:
            whole, rest = divmod(int(ratio * 10**6), 10**6)
            text = f"{whole}.{rest:06}".rstrip("0").rstrip(".")
        else:
            text = text_of(ratio)
        limits.LIVE_TEXT.check(len(text))
        return text

    def widgets(self) -> list[Any]:
        box = _widget(ipywidgets.Text, self.label, "170px", continuous_update=False)
        limits = {"min": self.min, "max": self.max, "step": self.step}
        slider = _widget(ipywidgets.FloatSlider, "r", "190px", readout=False, **limits)
        notch = self.min  # where the text last put the slider

        def follow_text(change: Any) -> None:
            nonlocal notch
            with contextlib.suppress(ValueError):  # the view reports bad text
                ratio = float(min(parse_ratio(change.new), Fraction(self.max)))
                steps = max(0, round((ratio - self.min) / self.step))
                notch = slider.value = self.min + steps * self.step

        def follow_slider(change: Any) -> None:
            # The browser echoes the notch, which must not replace an exact ratio.
            if abs(change.new - notch) > self.step / 2:
                box.value = self.check(change.new)

        box.observe(follow_text, "value")
        slider.observe(follow_slider, "value")
        return [box, slider]


@dataclass
class Slider(Control):
    """A slider. Its value is an int if ``min`` and ``step`` are, and else a float."""

    label: str
    min: float
    max: float
    step: float = 1

    def check(self, value: Any) -> float:
        if isinstance(value, bool) or not isinstance(value, numbers.Real):
            raise TypeError(f"{self.name} must be a number, not {quote(value)}.")
        if not self.min <= value <= self.max:  # type: ignore[operator]
            raise ValueError(
                f"{self.name} must be from {self.min} to {self.max} in this figure, "
                f"not {quote(value)}."
            )
        nearest = self.min + self.step * round((float(value) - self.min) / self.step)
        if abs(nearest - float(value)) > 1e-6 * self.step:
            raise ValueError(
                f"{self.name} moves in steps of {self.step} in this figure. "
                f"Use {nearest:.12g} instead of {quote(value)}."
            )
        return round(nearest, 12)

    def widgets(self) -> list[Any]:
        options: dict[str, Any] = {"min": self.min, "max": self.max, "step": self.step}
        kind = ipywidgets.IntSlider
        if isinstance(self.value, float):
            decimals = len(np.format_float_positional(self.step).partition(".")[2])
            kind, options["readout_format"] = ipywidgets.FloatSlider, f".{decimals}f"
        return [_widget(kind, self.label, "330px", **options)]


@dataclass
class Choice(Control):
    """A menu of strings or numbers: a list, or a mapping from labels to values."""

    label: str
    options: Mapping[str, Any] | Iterable[Any]

    def __post_init__(self) -> None:
        given = self.options
        self._menu = (
            dict(given) if isinstance(given, Mapping) else {str(x): x for x in given}
        )
        self.options = self._menu
        super().__post_init__()

    def check(self, value: Any) -> Any:
        values = list(self._menu.values())
        for option in values:
            if str(option) == str(value) or option == value:
                return option
        raise ValueError(f"{self.name} must be one of {values}, not {quote(value)}.")

    def widgets(self) -> list[Any]:
        options = list(self._menu.items())
        return [_widget(ipywidgets.Dropdown, self.label, "auto", options=options)]

    def describe(self) -> dict[str, Any]:
        # Lists, since JavaScript would sort an object's numeric keys.
        description = super().describe()
        del description["options"]
        labels, values = zip(*self._menu.items(), strict=True)
        return {**description, "labels": labels, "values": values}


@dataclass
class Toggle(Control):
    """A check box."""

    label: str

    def check(self, value: Any) -> bool:
        if not isinstance(value, bool | np.bool_):
            raise TypeError(f"{self.name} must be True or False, not {quote(value)}.")
        return bool(value)

    def widgets(self) -> list[Any]:
        return [_widget(ipywidgets.Checkbox, self.label, "auto", indent=False)]


def lattices(ratios: Iterable[str], pieces: int, iterations: int) -> dict[str, Any]:
    """Return integers that compare as 1, r, r^2, ... do, where the browser may fail to.

    The certificate holds for every order, and for any fewer pieces or iterations.
    """
    table = {}
    for text in ratios:
        if _PLAIN.fullmatch(text):
            continue
        ratio = parse_ratio(text)
        powers = [ratio**i for i in range(pieces)]
        lengths = make_lattice(powers, _MARGIN * iterations).values
        limits.LIVE_BITS.check(max(lengths).bit_length())
        table[text] = {
            "value": float(min(ratio, Fraction(10**300))),
            "rational": isinstance(ratio, Fraction),
            "lengths": [str(length) for length in lengths],
        }
    return table
