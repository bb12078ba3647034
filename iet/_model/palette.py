"""The colors of the pieces, shared by every picture."""

# The first seven are Okabe and Ito's colors for color-blind readers.
PALETTE = (
    "#0072B2",
    "#E69F00",
    "#009E73",
    "#F0E442",
    "#CC79A7",
    "#56B4E9",
    "#D55E00",
    "#332288",
    "#999999",
    "#882255",
    "#99DDCC",
    "#663300",
)
_DARK = (0, 7, 9, 11)


def fill(color: int) -> str:
    """Return the paint for a color numbered from 1; past the palette, it repeats."""
    return PALETTE[(color - 1) % len(PALETTE)]


def ink(color: int) -> str:
    """Return black or white, whichever reads better on a color."""
    return "#FFFFFF" if (color - 1) % len(PALETTE) in _DARK else "#000000"
