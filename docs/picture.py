"""Draw the picture in the README: run `python docs/picture.py`."""

from pathlib import Path

import iet
from iet import plots

plots.use_style()
protocols = [("3142", 1.5), ("52314", 1.5), ("653241", 1.25)]
titles = [f"{order}, $r = {ratio}$" for order, ratio in protocols]
axes = plots.panels(1, 3, height=2.4, titles=titles, sharey=True)
for ax, (order, ratio) in zip(axes, protocols, strict=True):
    plots.spacetime(iet.Exchange(order, ratio), 40, ax=ax).label_outer()
axes[0].figure.savefig(Path(__file__).with_name("spacetime.png"), dpi=200)
