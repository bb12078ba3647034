"""The colors of the pieces, shared by every picture."""

# The first seven have the hues of Okabe and Ito's colors for color-blind readers. Any
# two colors can become neighbors, so each has its own lightness: the first eight are
# about 10 apart in CIE L*, and the rest lie between them.
PALETTE = (
    "#1261A4",  # blue
    "#ECA823",  # orange
    "#128E62",  # green
    "#FDF064",  # yellow
    "#CC7CB7",  # pink
    "#9BD8FD",  # light blue
    "#891D00",  # dark red
    "#261876",  # indigo
    "#A5A5A5",  # gray
    "#701545",  # wine
    "#BBEAD8",  # mint
    "#724C2F",  # brown
)
_DARK = (0, 6, 7, 9, 11)


def fill(color: int) -> str:
    """Return the paint for a color numbered from 1; past the palette, it repeats."""
    return PALETTE[(color - 1) % len(PALETTE)]


def ink(color: int) -> str:
    """Return black or white, whichever reads better on a color."""
    return "#FFFFFF" if (color - 1) % len(PALETTE) in _DARK else "#000000"
