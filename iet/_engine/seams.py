"""The long-run kernels: follow the seams, at a cost that does not grow with C_n.

Interfaces are born only at the N - 1 seams, die only at the N - 1 cuts, and otherwise
just move. That gives three passes, none of which holds the state:

1. ``count_seams`` follows both ends of each piece backward to learn their colors, and
   so which seams are interfaces. That is C_n, in constant memory.
2. ``follow_seams`` lists where the forward orbit of each seam comes close to a cut.
   Whatever is born at seam k is at the same place a iterations later, so one sorted
   table serves many iterations.
3. ``measure_seams`` looks up, in that table, the interfaces nearest to each cut. Only
   the stripes between them change length, and a tournament tree keeps the longest.

With K seams, the interface born at seam k in iteration n is numbered n * K + k, and
each stripe takes the number of the interface at its left end. Row n = 0 is unused.
"""

from typing import Any

from .compiling import helper, kernel, locate
from .wide import integers
from .words import Array

NONE = -1
DEAD = 1 << 62  # a time of birth that never comes


@kernel
def count_seams(
    seams: Array,
    order: Array,
    shifts: Array,
    edges: Array,
    colors: Array,
    ends: Array,
    end_colors: Array,
    count: int,
    visible: Array,
    interfaces: Array,
) -> None:
    """Fill in which seams are interfaces, and C_n, for the next iterations.

    ``ends`` holds where the first and the last cell of each piece came from.
    """
    seams, shifts = integers(seams), integers(shifts)
    edges, ends = integers(edges), integers(ends)
    pieces = len(order)
    for n in range(len(interfaces)):
        for i in range(2 * pieces):
            x = ends[i]
            end_colors[i] = colors[locate(edges, len(colors), x)]
            ends[i] = x - shifts[order[locate(seams, pieces, x)]]
        for k in range(pieces - 1):
            born = end_colors[2 * order[k] + 1] != end_colors[2 * order[k + 1]]
            dies = end_colors[2 * k + 1] != end_colors[2 * k + 2]
            visible[n, k] = born
            count += int(born) - int(dies)
        interfaces[n] = count


@kernel
def follow_seams(
    cuts: Array,
    shifts: Array,
    radius: Array,
    listed: Array,
    points: Array,
    lives: Array,
    places: Array,
    offsets: Array,
    start: int,
    stop: int,
) -> int:
    """Move the points on, and return how many places near a cut were written down.

    ``lives`` gets the age at which each orbit meets a cut, and so ends.
    """
    cuts, shifts, radius = integers(cuts), integers(shifts), integers(radius)
    points, places = integers(points), integers(places)
    count = 0
    for age in range(start, stop):
        for k in range(len(points)):
            if age < lives[k]:
                x = points[k]
                i = locate(cuts, len(shifts), x)
                points[k] = x + shifts[i]
                if x == cuts[i]:
                    lives[k] = age
                elif listed[k] and (
                    x - cuts[i] <= radius[0] or cuts[i + 1] - x <= radius[0]
                ):
                    places[count], offsets[count] = x, k - age * len(points)
                    count += 1
    return count


@helper
def _set_length(tree: Array, stripe: int, length: Any) -> None:
    """Change a leaf, and climb only as far as the winners change."""
    node = len(tree) // 2 + stripe
    tree[node] = length
    while node > 1:
        if tree[node ^ 1] > length:
            length = tree[node ^ 1]
        node >>= 1
        if tree[node] == length:
            break
        tree[node] = length


@kernel
def measure_seams(
    cuts: Array,
    order: Array,
    shifts: Array,
    visible: Array,
    lives: Array,
    places: Array,
    offsets: Array,
    bounds: Array,
    radius: Array,
    loose: Array,
    loose_numbers: Array,
    loose_births: Array,
    nearest: Array,
    owner: Array,
    tree: Array,
    longest: Array,
    start: int,
    stop: int,
) -> int:
    """Fill in the longest stripe after iterations start + 1 on, and return the last.

    That is ``stop``, unless a stripe grows longer than the table's ``radius`` first.

    At iteration n, ``places[j]`` holds number ``n * K + offsets[j]`` if that one is
    ``visible``; piece i spans the entries from ``bounds[i]`` to ``bounds[i + 1]``.
    Interfaces that are not in the table are ``loose``, and are moved one by one.
    ``nearest`` is room for the first and last interface inside each piece, and
    ``owner`` for the number of the last.
    """
    cuts, shifts, places = integers(cuts), integers(shifts), integers(places)
    radius, loose, nearest = integers(radius), integers(loose), integers(nearest)
    tree, longest = integers(tree), integers(longest)
    pieces, seams, zero = len(order), len(order) - 1, cuts[0]
    first, last = nearest[0], nearest[1]
    for n in range(start, stop):
        if tree[1] > radius[0]:
            return n
        for i in range(pieces):
            first[i], last[i], owner[i] = cuts[i + 1], cuts[i], NONE
        for j in range(len(loose)):
            if loose_births[j] <= n:
                x = loose[j]
                i = locate(cuts, pieces, x)
                loose[j] = x + shifts[i]
                if x == cuts[i]:
                    loose_births[j] = DEAD
                    _set_length(tree, loose_numbers[j], zero)
                    continue
                if x < first[i]:
                    first[i] = x
                if x > last[i]:
                    last[i], owner[i] = x, loose_numbers[j]
        for k in range(seams):
            if lives[k] < n:
                _set_length(tree, (n - lives[k]) * seams + k, zero)

        for i in range(pieces):
            j = bounds[i]
            while j < bounds[i + 1] and places[j] < first[i]:
                if visible[max(n * seams + offsets[j], 0)]:
                    first[i] = places[j]
                j += 1
            j = bounds[i + 1] - 1
            while j >= bounds[i] and places[j] > last[i]:
                if visible[max(n * seams + offsets[j], 0)]:
                    last[i], owner[i] = places[j], n * seams + offsets[j]
                j -= 1

        stripe, length = 0, zero  # the stripe at the left wall is number 0
        for k in range(pieces):
            i, born = order[k], (n + 1) * seams + k - 1
            if k > 0 and visible[born]:
                _set_length(tree, stripe, length)
                stripe, length = born, zero
            length += first[i] - cuts[i]
            if owner[i] != NONE:
                _set_length(tree, stripe, length)
                stripe, length = owner[i], cuts[i + 1] - last[i]
        _set_length(tree, stripe, length)
        longest[n + 1] = tree[1]
    return stop
