"""The object that every explorer function returns."""

import contextlib
import copy
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any

from matplotlib.figure import Figure

from ... import PALETTE, Exchange
from .bundle import page_element, still_picture
from .controls import Control, Order, Ratio, lattices
from .jupyter import Panel, has_reader


class Explorer:
    """A live figure, for Jupyter and for static pages.

    Each control is an attribute that Python can read and set, and that follows what
    the reader does in Jupyter. Bad input on screen leaves the last good value here.

    >>> from iet import explorers
    >>> figure = explorers.spacetime("3142", ratio="3/2")
    >>> figure.order = "52413"
    >>> figure.state
    {'order': '52413', 'ratio': '3/2', 'iterations': 100}
    >>> figure.exchange
    Exchange('52413', ratio='3/2')
    """

    def __init__(
        self,
        view: str,
        title: str,
        controls: Sequence[Control],
        *,
        still: Callable[["Explorer", Figure], object],
        alt: str,
        presets: Mapping[str, Mapping[str, Any]] | None = None,
        data: Any = None,
        exchange: Callable[["Explorer"], Exchange] | None = None,
        exact_for: int = 1000,
        hidden: Collection[str] = (),
    ) -> None:
        self._view, self._title, self._data = view, title, data
        self._still, self._alt, self._exchange = still, alt, exchange
        self._controls = {control.name: control for control in controls}
        self._values = {control.name: control.value for control in controls}
        self._presets = {
            label: self._checked(changes) for label, changes in (presets or {}).items()
        }
        self._shown = [control for control in controls if control.name not in hidden]
        self._panel: Panel | None = None

        orders = [control for control in controls if isinstance(control, Order)]
        self._pieces = max((order.most for order in orders), default=len(PALETTE))
        self._exact_for = exact_for
        self._lattices: dict[str, Any] = {}
        for values in (self._values, *self._presets.values()):
            self._certify(values)

    @property
    def state(self) -> dict[str, Any]:
        """The value of every control. Assign a dict to change several at once."""
        return dict(self._values)

    @state.setter
    def state(self, changes: Mapping[str, Any]) -> None:
        values = self._checked(changes)
        self._certify(values)
        self._values.update(values)
        if self._panel:
            with self._panel.view.hold_sync():
                for name, value in values.items():
                    self._panel.show(name, value)

    @property
    def exchange(self) -> Exchange:
        """The exchange on screen, if the figure shows just one."""
        if self._exchange:
            return self._exchange(self)
        return Exchange(self.order, ratio=self.ratio)

    def only(self, *names: str, presets: bool = True) -> "Explorer":
        """Return a copy that shows just the controls named. Python can still set all.

        Presets that would change a hidden control are left out, and with
        ``presets=False`` all are.

        >>> from iet import explorers
        >>> explorers.spacetime().only("order").iterations
        100
        """
        self._checked({name: self._values.get(name) for name in names})
        hidden = {k: x for k, x in self._values.items() if k not in names}
        other = copy.copy(self)
        other._values, other._panel = dict(self._values), None
        other._shown = [c for c in self._controls.values() if c.name in names]
        other._presets = {
            label: changes
            for label, changes in self._presets.items()
            if presets and all(changes.get(k, x) == x for k, x in hidden.items())
        }
        return other

    @property
    def widget(self) -> Any:
        """The figure as an ipywidgets box, to place among other widgets."""
        return self._widgets().box

    def _widgets(self) -> Panel:
        if self._panel is None:
            values = {
                **self._values,
                "_spec": self._spec(),
                "_lattices": self._lattices,
            }
            self._panel = Panel(self._view, self._title, self._shown, values)
            self._panel.view.observe(self._follow, list(self._controls))
        return self._panel

    def to_html(self) -> str:
        """Return the figure as HTML that works in any page, with no kernel."""
        still = still_picture(lambda figure: self._still(self, figure))
        payload = {"spec": self._spec(), "lattices": self._lattices}
        return page_element(self._view, self._title, still, self._alt, payload)

    def _spec(self) -> dict[str, Any]:
        controls = [
            control.describe()
            | {"value": self._values[name], "shown": control in self._shown}
            for name, control in self._controls.items()
        ]
        return {
            "controls": controls,
            "presets": list(self._presets.items()),
            "data": self._data,
            "palette": PALETTE,
            "exactFor": self._exact_for,
        }

    def _checked(self, changes: Mapping[str, Any]) -> dict[str, Any]:
        for name in changes:
            if name not in self._controls:
                raise ValueError(self._no_such(name))
        return {name: self._controls[name].check(x) for name, x in changes.items()}

    def _certify(self, values: Mapping[str, Any]) -> None:
        ratios = [x for k, x in values.items() if isinstance(self._controls[k], Ratio)]
        self._lattices = self._lattices | lattices(
            ratios, self._pieces, self._exact_for
        )
        if self._panel:
            self._panel.view._lattices = self._lattices

    def _follow(self, change: Any) -> None:
        """Take a value from the browser. The view itself reports a bad one."""
        with contextlib.suppress(ValueError, TypeError):
            values = self._checked({change.name: change.new})
            self._certify(values)
            self._values.update(values)

    def _no_such(self, name: str) -> str:
        if name == "exchange":
            return f"This figure shows no single exchange. Its state is {self.state}."
        return f"This figure has no {name!r}. It has {', '.join(self._controls)}."

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        if name not in self._values:
            raise AttributeError(self._no_such(name))
        return self._values[name]

    def __setattr__(self, name: str, value: Any) -> None:
        if name.startswith("_") or hasattr(type(self), name):
            super().__setattr__(name, value)
        elif name in self._controls:
            self.state = {name: value}
        else:
            raise AttributeError(self._no_such(name))

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._controls]

    def __repr__(self) -> str:
        state = ", ".join(f"{name}={value!r}" for name, value in self._values.items())
        return f"<Explorer {self._view}: {state}>"

    def _ipython_display_(self) -> None:
        if not has_reader():
            raise NotImplementedError  # IPython then asks for the mime bundle
        self._widgets().display(self.to_html, lambda: repr(self))

    def _repr_mimebundle_(self, **_: Any) -> dict[str, Any]:
        return {
            **self.widget._repr_mimebundle_(),
            "text/plain": repr(self),
            "text/html": self.to_html(),
        }
