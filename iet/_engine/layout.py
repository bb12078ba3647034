"""An exchange and its coloring, in whole numbers of cells."""

from bisect import bisect_left
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

from .words import Words


@dataclass(frozen=True)
class Layout:
    """Pieces are counted from 0 here, and neighboring stripes differ in color."""

    order: tuple[int, ...]
    lengths: tuple[int, ...]
    widths: tuple[int, ...]
    colors: tuple[int, ...]

    @cached_property
    def cuts(self) -> list[int]:
        """Where each piece starts before a shuffle, and then the far wall."""
        return [0, *accumulate(self.lengths)]

    @cached_property
    def seams(self) -> list[int]:
        """Where each place starts after a shuffle, and then the far wall."""
        return [0, *accumulate(self.lengths[piece] for piece in self.order)]

    @cached_property
    def shifts(self) -> list[int]:
        """How far each piece moves."""
        arrivals = dict(zip(self.order, self.seams, strict=False))
        return [arrivals[i] - cut for i, cut in enumerate(self.cuts[:-1])]

    @cached_property
    def edges(self) -> list[int]:
        """Where each stripe of the coloring starts, and then the far wall."""
        return [0, *accumulate(self.widths)]

    @cached_property
    def palette(self) -> list[int]:
        """The colors that occur, in order."""
        return sorted(set(self.colors))

    @cached_property
    def labels(self) -> list[int]:
        """The color of each stripe as the kernels know it: its index in the palette."""
        return [bisect_left(self.palette, color) for color in self.colors]

    @cached_property
    def words(self) -> Words:
        """The storage that fits every position."""
        return Words(self.cuts[-1])

    def inverse(self) -> "Layout":
        """Return the layout that undoes this one."""
        places = sorted(range(len(self.order)), key=self.order.__getitem__)
        lengths = tuple(self.lengths[piece] for piece in self.order)
        return Layout(tuple(places), lengths, self.widths, self.colors)
