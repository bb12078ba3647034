"""Cutting and shuffling with diffusion, between walls that let nothing through.

One iteration is a shuffle, and then diffusion for one unit of time with diffusivity
1 / Pe. Pe, the Péclet number, is given as ``peclet``. A *field* is an array of
concentrations on equal cells that fill the segment, along its last axis.

Without a grid, any lengths work. On a grid, lengths must be rational and Pe may be
infinite.

>>> from iet import Exchange
>>> T = Exchange("52413", ratio=1.5, coloring="halves")
>>> mix(T, peclet=10_000, n=20).variance[[0, 20]].round(3).tolist()
[0.25, 0.006]
"""

from ._runs import Run, diffuse, eigenmodes, mix, mix_norm, shuffle, variance

__all__ = ["Run", "diffuse", "eigenmodes", "mix", "mix_norm", "shuffle", "variance"]
