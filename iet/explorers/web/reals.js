// Exact real numbers made from fractions, roots, π and e, as quotients of two sums.
import { BeyondReach, WHOLE, abs, bitLength, bounds, gcd, plus, product, term } from "./sums.js";

/** Thrown for what is no number, here or in Python. Its message gives the cause. */
export class NotANumber extends Error {}

const MOST_BITS = 4096n;
const LARGEST_PRIME = 20_000n; // what is left after these is taken for a prime

const contentOf = (sum) => [...sum.values()].map((t) => t.factor).reduce(gcd, 0n);
const symbolsOf = (sum) => [...sum.values()].flatMap((t) => t.powers.map(([symbol]) => symbol));

function divided(sum, divisor) {
  return new Map([...sum].map(([key, t]) => [key, { ...t, factor: t.factor / divisor }]));
}

/** Return [x, bits], where x / 2^bits is a sum to 64 significant bits. */
function estimate(sum) {
  for (let bits = 128n; bits <= MOST_BITS; bits *= 2n) {
    const [low, high] = bounds(sum, bits);
    if (abs(low) >> 64n >= high - low) return [low, bits];
  }
  throw new BeyondReach(); // it may be a zero in disguise
}

const signOf = (sum) => (sum.size === 0 ? 0 : estimate(sum)[0] < 0n ? -1 : 1);

/** Return the primes of a number as powers of symbols. */
function primePowers(number) {
  const powers = [];
  const found = (prime, doubtful) =>
    powers.push([{ name: String(prime), radicand: term(prime), doubtful }, WHOLE]);
  for (let prime = 2n; prime <= LARGEST_PRIME && prime * prime <= number; prime++) {
    for (; number % prime === 0n; number /= prime) found(prime, false);
  }
  if (number > 1n) found(number, number > LARGEST_PRIME ** 2n);
  return powers;
}

/** Return the positive root of a positive sum. */
function rootOf(sum, index) {
  const terms = [...sum.values()];
  const content = contentOf(sum);
  const exponentIn = ({ powers }, { name }) => powers.find(([s]) => s.name === name)?.[1] ?? 0n;
  const least = (symbol) => terms.map((t) => exponentIn(t, symbol)).reduce((a, b) => (a < b ? a : b));
  const powers = [...primePowers(content), ...terms[0].powers.map(([s]) => [s, least(s)])];
  if (terms.length > 1) {
    const rest = (t) => term(t.factor / content, t.powers.map(([s, x]) => [s, x - least(s)]));
    const radicand = terms.map(rest).reduce((a, b) => plus(a, b));
    if (symbolsOf(radicand).some((symbol) => !symbol.radicand)) {
      throw new NotANumber("A root of a sum that holds pi or e cannot be treated exactly.");
    }
    const name = `(${[...radicand].map(([key, { factor }]) => `${factor}*${key}`).sort()})`;
    powers.push([{ name, radicand, doubtful: true }, WHOLE]);
  }
  if (powers.some(([, exponent]) => exponent % index)) throw new BeyondReach();
  return term(1n, powers.map(([symbol, exponent]) => [symbol, exponent / index]));
}

export class Real {
  /** `top` and `bottom` are sums. The bottom is made positive, and a fraction reduced. */
  constructor(top, bottom = term(1n)) {
    if (bottom.size === 0) throw new NotANumber("It divides by zero.");
    const [[key, { factor: below }]] = bottom;
    const above = top.get(key)?.factor ?? 0n;
    if (plus(product(top, term(below)), bottom, -above).size === 0) {
      if (symbolsOf(bottom).some((symbol) => symbol.doubtful)) estimate(bottom);
      [top, bottom] = [term(above), term(below)];
    }
    const common = gcd(contentOf(top), contentOf(bottom)) * BigInt(signOf(bottom));
    [this.top, this.bottom] = [divided(top, common), divided(bottom, common)];
  }

  static fraction(numerator, denominator = 1n) {
    return new Real(term(numerator), term(denominator));
  }

  /** Return "pi" or "e". */
  static constant(name) {
    return new Real(term(1n, [[{ name }, WHOLE]]));
  }

  get #symbols() {
    return [...symbolsOf(this.top), ...symbolsOf(this.bottom)];
  }

  /** [numerator, denominator] in lowest terms, or null if a root, π or e remains. */
  get asFraction() {
    if (this.#symbols.length) return null;
    return [this.top.get("")?.factor ?? 0n, this.bottom.get("").factor];
  }

  /** Whether it could be a fraction all the same, as √(3 + 2√2) − √2 is. */
  get doubtful() {
    return this.#symbols.some((symbol) => symbol.doubtful);
  }

  get sign() {
    return signOf(this.top);
  }

  /** The nearest float, or nearly. */
  get value() {
    const [[top, up], [bottom, down]] = [estimate(this.top), estimate(this.bottom)];
    const shift = BigInt(bitLength(bottom) - bitLength(top) + 64);
    return Number((top << shift) / bottom) * 2 ** Number(down - up - shift);
  }

  plus(other, sign = 1n) {
    const top = plus(product(this.top, other.bottom), product(other.top, this.bottom), sign);
    return new Real(top, product(this.bottom, other.bottom));
  }

  times(other) {
    return new Real(product(this.top, other.top), product(this.bottom, other.bottom));
  }

  over(other) {
    return this.times(new Real(other.bottom, other.top));
  }

  /** Return a whole power. */
  power(exponent) {
    if (exponent < 0n) return new Real(this.bottom, this.top).power(-exponent);
    if (exponent === 0n) return Real.fraction(1n);
    const half = this.power(exponent / 2n);
    return exponent % 2n ? half.times(half).times(this) : half.times(half);
  }

  root(index) {
    if (index === 1n || this.sign === 0) return this;
    if (this.sign < 0) throw new NotANumber("It takes a root of a negative number.");
    return new Real(rootOf(this.top, index), rootOf(this.bottom, index));
  }
}
