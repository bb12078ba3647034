// Integers that compare exactly as the lengths 1, r, r², ... do.
//
// This is the method of iet/_engine/lattice.py. Find the rational relations among the
// lengths, round a basis of them, and extend linearly. Lattice reduction then proves that
// no other combination within reach is small enough for the rounding to change its sign.
// The proof fails if a relation was missed, so a result never rests on finding them all.
import { BeyondReach, abs, bitLength, bounds, gcd, product, term } from "./sums.js";

const MOST_BITS = 2048n;
const SPARE_BITS = 60n; // keep the error of a width far below a float's precision

const total = (values) => values.reduce((a, b) => a + b, 0n);
const dot = (a, b) => total(a.map((x, i) => x * b[i]));

/** Return a basis among some sums, and each sum in it, all times one whole number. */
function relations(sums) {
  const keys = [...new Set(sums.flatMap((sum) => [...sum.keys()]))];
  let rows = keys.map((key) => sums.map((sum) => sum.get(key)?.factor ?? 0n));
  const pivots = [];
  sums.forEach((_, column) => {
    const rank = pivots.length;
    const found = rows.findIndex((row, i) => i >= rank && row[column]);
    if (found < 0) return;
    [rows[rank], rows[found]] = [rows[found], rows[rank]];
    const pivot = rows[rank];
    rows = rows.map((row) => {
      if (row === pivot || !row[column]) return row;
      const cleared = row.map((x, j) => x * pivot[column] - pivot[j] * row[column]);
      const common = cleared.reduce(gcd) || 1n;
      return cleared.map((x) => x / common);
    });
    pivots.push(column);
  });
  const leads = pivots.map((column, i) => rows[i][column]);
  const scale = leads.reduce((a, b) => (a * abs(b)) / gcd(a, b), 1n);
  const table = sums.map((_, j) => leads.map((lead, i) => (rows[i][j] * scale) / lead));
  const common = table.flat().reduce(gcd);
  return { basis: pivots.map((j) => sums[j]), table: table.map((row) => row.map((x) => x / common)) };
}

/**
 * Return the Gram determinants of an LLL-reduced basis of the lattice that `vectors` span.
 * All is kept in integers: mu[k][j] is a Gram-Schmidt coefficient times gram[j + 1].
 */
function reducedDeterminants(vectors) {
  const gram = [1n];
  const mu = vectors.map(() => []);
  vectors.forEach((vector, k) => {
    for (let j = 0; j <= k; j++) {
      let x = dot(vector, vectors[j]);
      for (let i = 0; i < j; i++) x = (gram[i + 1] * x - mu[k][i] * mu[j][i]) / gram[i];
      if (j < k) mu[k][j] = x;
      else gram[k + 1] = x;
    }
  });

  function shorten(k, j) {
    const unit = gram[j + 1];
    const times = (2n * mu[k][j] + (mu[k][j] < 0n ? -unit : unit)) / (2n * unit);
    if (!times) return;
    mu[k][j] -= times * unit;
    for (let i = 0; i < j; i++) mu[k][i] -= times * mu[j][i];
  }

  for (let k = 1; k < vectors.length; ) {
    shorten(k, k - 1);
    const m = mu[k][k - 1];
    const swapped = (gram[k - 1] * gram[k + 1] + m * m) / gram[k];
    if (4n * swapped >= 3n * gram[k]) {
      for (let j = k - 2; j >= 0; j--) shorten(k, j);
      k++;
      continue;
    }
    [mu[k - 1], mu[k]] = [mu[k].slice(0, -1), [...mu[k - 1], m]];
    for (const row of mu.slice(k + 1)) {
      const old = row[k];
      row[k] = (gram[k + 1] * row[k - 1] - m * old) / gram[k];
      row[k - 1] = (swapped * old + m * row[k]) / gram[k + 1];
    }
    gram[k] = swapped;
    k = Math.max(1, k - 1);
  }
  return gram;
}

/**
 * Return true only if |m · images| > error for every m ≠ 0 within the limits. An offending
 * m would be a vector of the lattice below no longer than error · √(rank + 1), and none is
 * shorter than the shortest Gram-Schmidt vector of a basis.
 */
export function allExceed(images, limits, error) {
  const vectors = images.map((image, i) => [
    ...limits.map((limit, j) => (i === j ? error / limit : 0n)),
    image,
  ]);
  const gram = reducedDeterminants(vectors);
  const longest = BigInt(images.length + 1) * error ** 2n;
  return images.every((_, k) => gram[k + 1] > gram[k] * longest);
}

/** Return each sum times 2^bits, to within 2. */
function rounded(sums, bits) {
  for (let extra = 32n; ; extra *= 4n) {
    const known = new Map();
    const pairs = sums.map((sum) => bounds(sum, bits + extra, known));
    if (pairs.every(([low, high]) => (high - low) >> extra === 0n)) {
      return pairs.map(([low]) => low >> extra);
    }
    if (extra > MOST_BITS) throw new BeyondReach();
  }
}

/**
 * Return { lengths, rank } for a Real ratio. A combination that holds each length at most
 * `reach` times has its true sign, and `rank` of the lengths are independent.
 */
export function lattice(ratio, pieces, reach) {
  const [tops, bottoms] = [[term(1n)], [term(1n)]];
  while (tops.length < pieces) {
    tops.push(product(tops.at(-1), ratio.top));
    bottoms.unshift(product(bottoms[0], ratio.bottom));
  }
  const { basis, table } = relations(tops.map((top, i) => product(top, bottoms[i])));
  const limits = basis.map((_, j) => reach * total(table.map((row) => abs(row[j]))));
  const error = 2n * total(limits);
  const first = BigInt((basis.length + 1) * (bitLength(error) + 2)) + SPARE_BITS;
  for (let bits = first; bits <= MOST_BITS && bits <= 4n * first; bits *= 2n) {
    const images = rounded(basis, bits);
    const lengths = table.map((row) => dot(row, images));
    const fine = lengths.every((length) => length >> SPARE_BITS > error);
    if (fine && allExceed(images, limits, error)) return { lengths, rank: basis.length };
  }
  throw new BeyondReach();
}
