"""An explorer as ipywidgets controls above an anywidget view."""

from collections.abc import Mapping, Sequence
from typing import Any

import anywidget
import ipywidgets
import traitlets

from .bundle import bundle, read
from .controls import Choice, Control


class Panel:
    """The widgets of one explorer. ``view`` has a trait for each control."""

    def __init__(
        self,
        view: str,
        title: str,
        controls: Sequence[Control],
        values: Mapping[str, Any],
    ) -> None:
        module = f"views/{view}.js"
        script = bundle("figure.js", module) + (
            "export default { render: ({ model, el }) => "
            f'modules["figure.js"].mount(modules["{module}"].view, model, el) }};'
        )
        traits = {name: traitlets.Any().tag(sync=True) for name in values}
        members = {"_esm": script, "_css": read("explorer.css"), **traits}
        self.view = type("View", (anywidget.AnyWidget,), members)(**values)

        self._inputs = {}
        fields = []
        for control in controls:
            widgets = control.widgets()
            layout = {"max_width": "100%", "margin": "0 14px 0 0"}
            fields.append(ipywidgets.HBox(widgets, layout=layout))
            self._inputs[control.name] = widgets[0]
            widgets[0].value = values[control.name]
            # A link in the browser works while the kernel is busy, but a menu's value
            # exists only in Python.
            link = traitlets.link if isinstance(control, Choice) else ipywidgets.jslink
            link((self.view, control.name), (widgets[0], "value"))

        heading = ipywidgets.Label(title, style={"font_weight": "bold"})
        row = ipywidgets.Box(fields, layout={"flex_flow": "row wrap"})
        self.box = ipywidgets.VBox([heading, row, self.view])
        self.box.add_class("iet-explorer")

    def show(self, name: str, value: Any) -> None:
        """Put a value in a control and in the view."""
        setattr(self.view, name, value)
        if name in self._inputs:
            self._inputs[name].value = value
