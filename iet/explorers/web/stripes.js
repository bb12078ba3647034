// The stripes of one exchange, iteration by iteration. A list of stripes is { ends, colors },
// where `ends` runs from 0 to the far wall in cells, as exact Numbers or BigInts.

/** Return the first index at which the sorted `values` exceed `x`. */
export function firstAbove(values, x) {
  let [low, high] = [0, values.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (values[middle] > x) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Return the stripes after one shuffle. Piece i + 1 starts at `bounds[i]`. */
export function shuffled({ ends, colors }, order, bounds, shifts) {
  const [moved, painted] = [[bounds[0]], []];
  for (const piece of order) {
    const [stop, shift] = [bounds[piece], shifts[piece - 1]];
    let i = firstAbove(ends, bounds[piece - 1]) - 1;
    if (colors[i] === painted.at(-1)) moved.pop(); // like colors merge at the seam
    else painted.push(colors[i]);
    while (ends[++i] < stop) {
      moved.push(ends[i] + shift);
      painted.push(colors[i]);
    }
    moved.push(stop + shift);
  }
  return { ends: moved, colors: painted };
}

/** Return the state that a view draws. `fraction` turns cells into a share of the segment. */
export function stateOf({ ends, colors }, fraction) {
  const edges = new Float64Array(ends.length);
  let [longest, widest] = [0, ends[1]];
  for (let i = 1; i < ends.length; i++) {
    const width = ends[i] - ends[i - 1];
    if (width > widest) [longest, widest] = [i - 1, width];
    edges[i] = fraction(ends[i]);
  }
  return { edges, colors, unmixed: fraction(widest), interfaces: colors.length - 1, longest, widest };
}
