"""The long-run kernels: follow the seams, at a cost that does not grow with C_n.

Interfaces are born only at the N - 1 seams, die only at the N - 1 cuts, and otherwise
just move. So all that happens is decided at the 2N ends of the pieces, and following
each end backward, one step for each iteration, tells what lies there now:

- Its color is that of the place it came from. That gives C_n (``count_seams``).
- The stretch from the end into its piece travels back whole until a seam falls inside
  it. What was found around that seam at that time, and written down, gives the *run*:
  how far the end's color reaches. Only the stripes at the ends change length, and a
  tournament tree keeps the longest. That gives U_n (``measure_seams``).

End 2i is the first cell of piece i and looks right; end 2i + 1 is the last and looks
left. The stripes of the coloring are numbered first, then each seam at iterations
1, 2, 3, ..., and a stripe takes the number of the seam at its left end.
docs/architecture.md works through an example.
"""

from typing import Any, NamedTuple

from .compiling import helper, kernel, locate, unsigned
from .lanes import pick, prefetch
from .tournament import set_length, winner
from .wide import integers
from .words import Array


class Setting(NamedTuple):
    """The exchange and its coloring."""

    seams: Array
    order: Array
    shifts: Array
    edges: Array
    colors: Array
    one: Array  # the width of a cell


class Ends(NamedTuple):
    """What is known of each end."""

    origins: Array  # the cell that it came from
    colors: Array
    runs: Array
    stripes: Array  # the number of the stripe that it is in, where that is needed


class Records(NamedTuple):
    """For each end, a column of the seams that came nearer to it than any younger one.

    A seam is given as an offset from the next number of the first seam. Row 0 holds
    the length of the piece. For an end that looks right, its offset is that of the
    youngest seam to land on the cut itself, or 0.
    """

    distances: Array
    offsets: Array
    last: Array  # the row of the nearest
    missed: Array  # the row of the nearest that the run does not reach, or 0


class Diary(NamedTuple):
    """What was found around each seam when it was made, by its number."""

    runs: Array  # to its right and to its left
    visible: Array  # whether it was an interface
    stripes: Array  # the number of the stripe to its left
    page: int  # how many numbers are set aside for each of the N - 1 seams


@kernel
def count_seams(setting: Setting, ends: Ends, count: int, interfaces: Array) -> None:
    """Fill in C for the next iterations, given the present one."""
    edges, origins = integers(setting.edges), integers(ends.origins)
    for n in range(len(interfaces)):
        for e in range(len(origins)):
            ends.colors[e] = setting.colors[locate(edges, len(edges) - 1, origins[e])]
            _step_back(setting, origins, e)
        count += _new_interfaces(setting.order, ends.colors)
        interfaces[n] = count


@kernel
def measure_seams(
    setting: Setting,
    ends: Ends,
    records: Records,
    diary: Diary,
    tree: Array,
    measures: tuple[Array, Array],
    span: tuple[int, int],
) -> None:
    """Fill in the longest stripe and C after each iteration in the span."""
    tree, longest, interfaces = integers(tree), integers(measures[0]), measures[1]
    order, champion = setting.order, winner(tree)
    for n in range(span[0], span[1]):
        born = len(setting.colors) + n  # the next number of the first seam
        _search(records, diary, born)
        for e in range(len(ends.origins)):
            _look(setting, ends, records, diary, born, e)
        for e in range(len(ends.origins)):
            _extend(setting, ends, records, diary.page, n, e)
        _rejoin(setting, ends, records, diary, born, tree)
        if tree[champion] < tree[0]:
            champion = winner(tree)
        longest[n + 1] = tree[0]
        interfaces[n + 1] = interfaces[n] + _new_interfaces(order, ends.colors)


@helper
def _step_back(setting: Setting, origins: Array, e: int) -> int:
    """Undo one more shuffle for an end, and return the place that it was in."""
    place = locate(integers(setting.seams), len(setting.order), origins[e])
    piece = unsigned(setting.order[unsigned(place)])
    origins[e] = origins[e] - integers(setting.shifts)[piece]
    return place


@helper
def _new_interfaces(order: Array, colors: Array) -> int:
    """Return how many more interfaces are born at the seams than die at the cuts."""
    change = 0
    for k in range(len(order) - 1):
        change += int(colors[2 * order[k] + 1] != colors[2 * order[k + 1]])
        change -= int(colors[2 * k + 1] != colors[2 * k + 2])
    return change


@helper
def _search(records: Records, diary: Diary, born: int) -> None:
    """Find the nearest record that each run misses, by bisections side by side.

    A run reaches a seam if the seam's own run, coming the other way, reached the end.
    """
    distances, rows = integers(records.distances), 0
    for e, last in enumerate(records.last):
        records.missed[e], rows = 0, max(rows, last + 1)
    while rows > 1:
        half = rows >> 1
        for e in range(len(records.last)):
            j = min(records.missed[e] + half, records.last[e])
            seam = unsigned(born + records.offsets[unsigned(j), e])
            back = integers(diary.runs)[unsigned(1 - (e & 1))]
            prefetch(back, seam)
            short = back[seam] < distances[unsigned(j), e]
            records.missed[e] = pick(short, j, records.missed[e])
        rows -= half


@helper
def _look(
    setting: Setting, ends: Ends, records: Records, diary: Diary, born: int, e: int
) -> None:
    """Find the color, the run and the stripe of an end."""
    edges, distances = integers(setting.edges), integers(records.distances)
    x, leftward = integers(ends.origins)[e], e & 1
    stripe = first = locate(edges, len(edges) - 1, x)
    ends.colors[e] = setting.colors[unsigned(first)]
    if records.missed[e] == records.last[e]:  # it stops at an edge of the coloring
        run = _ahead(setting, edges, first, x, leftward)
    else:  # it stops at the next seam, or else where that seam's run did
        j = unsigned(records.missed[e] + 1)
        run, stripe = distances[j, e], born + records.offsets[j, e]
        seam = unsigned(stripe)
        if not diary.visible[seam]:
            prefetch(integers(diary.runs)[leftward], seam)
            run += integers(diary.runs)[leftward, seam]
            stripe = diary.stripes[seam]
    integers(ends.runs)[e] = pick(run < distances[0, e], run, distances[0, e])
    if not leftward:  # its stripe matters only if that starts at the cut
        stripe = born + records.offsets[0, e] if records.offsets[0, e] else first
    ends.stripes[e] = stripe


@helper
def _ahead(setting: Setting, edges: Array, k: int, x: Any, leftward: int) -> Any:
    """Return the cells from x to the end of the k-th interval, in one direction."""
    if leftward:
        return x - edges[unsigned(k)] + integers(setting.one)[0]
    return edges[unsigned(k + 1)] - x


@helper
def _extend(
    setting: Setting, ends: Ends, records: Records, page: int, n: int, e: int
) -> None:
    """Follow an end one step further back, and note a seam that sets a record."""
    seams, origins = integers(setting.seams), integers(ends.origins)
    distances, x, leftward = integers(records.distances), origins[e], e & 1
    place = _step_back(setting, origins, e)
    offset = (place - leftward) * page - (n + 1)
    distance = _ahead(setting, seams, place, x, leftward)
    if distance < distances[unsigned(records.last[e]), e]:
        records.last[e] += 1
        distances[records.last[e], e] = distance
        records.offsets[records.last[e], e] = offset
    if (
        x == seams[unsigned(place)]
        and place
        and not (leftward or records.offsets[0, e])
    ):
        records.offsets[0, e] = offset - page


@helper
def _rejoin(
    setting: Setting, ends: Ends, records: Records, diary: Diary, born: int, tree: Array
) -> None:
    """Join the runs in the new order, into the tree and the diary."""
    order, colors, zero = setting.order, ends.colors, integers(setting.seams)[0]
    runs, around = integers(ends.runs), integers(diary.runs)
    lengths = integers(records.distances)[0]
    for i in range(1, len(order)):
        if colors[2 * i - 1] != colors[2 * i]:  # an interface dies at the cut
            set_length(tree, ends.stripes[2 * i], zero)
    stripe, length = 0, zero
    for k in range(len(order)):
        e, seam = 2 * order[k], born + (k - 1) * diary.page
        if k > 0:
            around[1, seam], diary.stripes[seam] = length, stripe
            diary.visible[seam] = colors[2 * order[k - 1] + 1] != colors[e]
            if diary.visible[seam]:
                set_length(tree, stripe, length)
                stripe, length = seam, zero
        length += runs[e]
        if runs[e] < lengths[e]:
            set_length(tree, stripe, length)
            stripe, length = ends.stripes[e + 1], runs[e + 1]
    set_length(tree, stripe, length)
    length = zero
    for k in range(len(order) - 1, 0, -1):
        e, seam = 2 * order[k], born + (k - 1) * diary.page
        around[0, seam] = runs[e] if runs[e] < lengths[e] else runs[e] + length
        length = zero if diary.visible[seam] else around[0, seam]
