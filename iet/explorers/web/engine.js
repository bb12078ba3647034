// Interval exchanges on exact integers.
//
// Lengths are BigInts. The loops use only +, - and <, so where the whole segment fits
// in 53 bits they run on ordinary numbers instead, which is as exact and much faster.
import { mixNorm, sharesOf } from "./norms.js";
import { firstAbove, shuffled, stateOf } from "./stripes.js";

/** Return each k < N for which the first k places hold exactly the pieces 1 to k. */
export function closedPrefixes(order) {
  const sizes = order.map((_, i) => i + 1).slice(0, -1);
  return sizes.filter((k) => Math.max(...order.slice(0, k)) === k);
}

export function isIrreducible(order) {
  return closedPrefixes(order).length === 0;
}

export function isRotation(order) {
  return order.every((piece, i) => i === 0 || piece === (order[i - 1] % order.length) + 1);
}

function runningTotals(lengths) {
  const totals = [0n];
  for (const length of lengths) totals.push(totals.at(-1) + length);
  return totals;
}

/** Count interfaces, given the first and last cell of each piece and the shift of each place. */
function followEnds(order, cells, seams, shifts, n) {
  const pieces = order.length;
  const colors = Int32Array.from(cells, (_, k) => (k >> 1) + 1);
  const counts = new Int32Array(n + 1);
  let count = (counts[0] = pieces - 1);
  // Comparisons are added up, since a branch on them would be mispredicted half the time.
  for (let step = 1; step <= n; step++) {
    for (let i = 1; i < pieces; i++) {
      count -= (colors[2 * i - 1] !== colors[2 * i]) | 0;
      count += (colors[2 * order[i - 1] - 1] !== colors[2 * order[i] - 2]) | 0;
    }
    counts[step] = count;
    for (let k = 0; k < cells.length; k++) {
      const cell = cells[k];
      let place = 0;
      for (let i = 1; i < pieces; i++) place += (cell >= seams[i]) | 0;
      cells[k] = cell - shifts[place];
      colors[k] = order[place];
    }
  }
  return counts;
}

export class Exchange {
  #exact; // BigInt or Number
  #bounds; // piece i + 1 is [bounds[i], bounds[i + 1])
  #seams; // the same for the places after the shuffle
  #shifts; // how far each piece moves
  #stripes; // those of the last state so far
  #states;
  #mixNorms = [];

  /** `lengths` are BigInts. The coloring is "pieces", a color for each, or "halves". */
  constructor(order, lengths, coloring = "pieces") {
    if (coloring === "halves") lengths = lengths.map((length) => 2n * length);
    this.order = order;
    this.pieces = order.length;
    this.lengths = lengths;
    this.coloring = coloring;
    const bounds = runningTotals(lengths);
    const seams = runningTotals(order.map((piece) => lengths[piece - 1]));
    this.cells = bounds.at(-1);
    this.#exact = this.cells <= Number.MAX_SAFE_INTEGER ? Number : BigInt;
    this.#bounds = bounds.map(this.#exact);
    this.#seams = seams.map(this.#exact);
    this.#shifts = lengths.map((_, i) => this.#seams[order.indexOf(i + 1)] - this.#bounds[i]);

    // Dropping low bits keeps a huge lattice within the range of a float.
    const spare = BigInt(Math.max(0, this.cells.toString(2).length - 900));
    const whole = Number(this.cells >> spare);
    /** Return a number of cells as a fraction of the segment, for drawing. */
    this.fraction = spare ? (x) => Number(x >> spare) / whole : (x) => Number(x) / whole;
    /** The N + 1 edges of the pieces before and after the shuffle, as fractions. */
    this.before = bounds.map(this.fraction);
    this.after = seams.map(this.fraction);
    /** For each place, the ends of the piece that goes there and its shift, as fractions. */
    this.moves = order.map((piece, place) => {
      const [from, to] = this.before.slice(piece - 1);
      return { from, to, shift: this.after[place] - from };
    });

    const ends = coloring === "halves" ? [0n, this.cells / 2n, this.cells] : bounds;
    this.#stripes = { ends: ends.map(this.#exact), colors: ends.slice(1).map((_, i) => i + 1) };
    this.#states = [stateOf(this.#stripes, this.fraction)];
  }

  /** Return the states from 0 to at least n. */
  #upTo(n) {
    while (this.#states.length <= n) {
      this.#stripes = shuffled(this.#stripes, this.order, this.#bounds, this.#shifts);
      this.#states.push(stateOf(this.#stripes, this.fraction));
    }
    return this.#states;
  }

  /**
   * Return { states, unmixed, interfaces }, each indexed by 0 to n. A state is
   * { edges, colors, unmixed, interfaces, longest, widest }: the last two are
   * the index of the longest stripe and its exact width in cells.
   */
  mix(n) {
    const states = this.#upTo(n).slice(0, n + 1);
    return {
      states,
      unmixed: states.map((state) => state.unmixed),
      interfaces: states.map((state) => state.interfaces),
    };
  }

  state(n) {
    return this.#upTo(n)[n];
  }

  /** Return the mix-norms for 0 to n iterations, divided by the first. */
  relativeMixNorms(n) {
    const [states, norms] = [this.#upTo(n), this.#mixNorms];
    const shares = sharesOf(states[0]);
    while (norms.length <= n) norms.push(mixNorm(states[norms.length], shares));
    // A piece too short for a float leaves a segment of one color, which never changes.
    return norms.slice(0, n + 1).map((norm) => (norms[0] > 1e-14 ? norm / norms[0] : 1));
  }

  /**
   * Return C_0 to C_n in time proportional to n. A shuffle changes neighbors only at
   * cuts and seams, so the colors of each piece's first and last cell are enough, and
   * those are found by following the cells backward to where they started.
   */
  countInterfaces(n) {
    if (this.coloring !== "pieces") return Int32Array.from(this.mix(n).interfaces);
    const { order } = this;
    const bounds = this.#bounds;
    const one = this.#exact(1);
    const packed = (values) => (this.#exact === Number ? Float64Array.from(values) : values);
    const cells = packed(bounds.slice(1).flatMap((end, i) => [bounds[i], end - one]));
    const shifts = packed(order.map((piece) => this.#shifts[piece - 1]));
    return followEnds(Int32Array.from(order), cells, packed(this.#seams), shifts, n);
  }

  /** Return the places and colors, 0 to n - 1 iterations earlier, of a piece's end cell. */
  origins(piece, end, n) {
    let cell = end === "first" ? this.#bounds[piece - 1] : this.#bounds[piece] - this.#exact(1);
    return Array.from({ length: n }, () => {
      const origin = { x: this.fraction(cell), color: firstAbove(this.#bounds, cell) };
      cell -= this.#shifts[this.order[firstAbove(this.#seams, cell) - 1] - 1];
      return origin;
    });
  }

  /**
   * Follow the point numerator / denominator (BigInts) for n iterations. Return its
   * positions, the piece that each lies in, and its period (null if it has not returned).
   */
  orbit(numerator, denominator, n) {
    const scaled = (values) => values.map((value) => BigInt(value) * denominator);
    const [bounds, shifts] = [scaled(this.#bounds), scaled(this.#shifts)];
    const start = numerator * this.cells;
    const result = { points: [], pieces: [], period: null };
    for (let step = 0, x = start; step <= n; step++) {
      if (step > 0 && x === start) result.period ??= step;
      const piece = firstAbove(bounds, x);
      result.points.push(this.fraction(x) / Number(denominator));
      result.pieces.push(piece);
      x += shifts[piece - 1];
    }
    return result;
  }
}

/** Return a function (key, compute) that remembers its latest `size` results. */
export function memory(size) {
  const known = new Map();
  return (key, compute) => {
    const result = known.get(key) ?? compute();
    known.delete(key);
    known.set(key, result);
    if (known.size > size) known.delete(known.keys().next().value);
    return result;
  };
}

const recent = memory(6);

/** Return the exchange of a parsed order and ratio. Recent ones keep their history. */
export function exchange(order, ratio, coloring = "pieces") {
  const lengths = ratio.lengths(order.length);
  return recent(`${order}:${lengths}:${coloring}`, () => new Exchange(order, lengths, coloring));
}
