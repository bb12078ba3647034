// How far a state { edges, colors } is from blended. Colors are numbered from 1.

/** Return the share of the segment that each color has, at the index of its number. */
export function sharesOf({ edges, colors }) {
  let most = 0;
  for (let i = 0; i < colors.length; i++) if (colors[i] > most) most = colors[i];
  const shares = new Float64Array(most + 1);
  for (let i = 0; i < colors.length; i++) shares[colors[i]] += edges[i + 1] - edges[i];
  return shares;
}

/** Return the mix-norm, by the sum that `energy` explains in iet/_engine/blending.py. */
export function mixNorm(state, shares = sharesOf(state)) {
  const { edges, colors } = state;
  const passed = new Float64Array(shares.length);
  let energy = 0;
  for (let i = 0; i < colors.length; i++) {
    const [color, width] = [colors[i], edges[i + 1] - edges[i]];
    const low = passed[color] - shares[color] * edges[i];
    const rise = (1 - shares[color]) * width;
    energy += (width * (low * (low + rise) + (rise * rise) / 3)) / (shares[color] || 1);
    passed[color] += width;
  }
  return Math.sqrt(energy / 2);
}

/** Return each color's share of each of some equal bins, as [bin][color - 1]. */
export function binShares(state, bins) {
  const { edges, colors } = state;
  const count = sharesOf(state).length - 1;
  const table = Array.from({ length: bins }, () => new Array(count).fill(0));
  for (let i = 0; i < colors.length; i++) {
    const [from, to] = [edges[i] * bins, edges[i + 1] * bins];
    for (let bin = Math.floor(from); bin < Math.min(to, bins); bin++) {
      table[bin][colors[i] - 1] += Math.min(to, bin + 1) - Math.max(from, bin);
    }
  }
  return table;
}

/** Return 1 if each bin has one color and 0 if all are alike, as `iet.State.segregation`. */
export function segregation(state, bins = 10) {
  const shares = sharesOf(state).subarray(1);
  let variance = 0;
  for (const bin of binShares(state, bins)) {
    bin.forEach((share, k) => (variance += (share - shares[k]) ** 2 / bins));
  }
  const most = shares.reduce((sum, share) => sum + share * (1 - share), 0);
  return most > 0 ? variance / most : 0;
}
