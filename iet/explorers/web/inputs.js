// Orders and ratios as people type them. Text is matched, never evaluated.

/** A fault in what the reader asked for. Its message is shown in the figure. */
export class InputError extends Error {}

const LONGEST_TEXT = 80;

function trimmed(text, what) {
  const result = String(text).trim();
  if (result.length > LONGEST_TEXT) {
    throw new InputError(`The ${what} is too long: use at most ${LONGEST_TEXT} characters.`);
  }
  return result;
}

/** Return [3, 1, 4, 2] for "3142", "[3142]", "3 1 4 2" or "3,1,4,2". */
export function parseOrder(text, fewest = 1, most = 12) {
  const bare = trimmed(text, "order").replace(/^[[(]\s*(.*?)\s*[\])]$/, "$1");
  if (!/^\d[\d\s,]*$/.test(bare)) {
    throw new InputError(`“${bare}” is not an order. List the pieces by number, as in 3142.`);
  }
  const order = (/[\s,]/.test(bare) ? bare.match(/\d+/g) : [...bare]).map(Number);
  const count = order.length;
  if (order.includes(0)) {
    throw new InputError(
      "Pieces are numbered from 1, not from 0. With 10 or more, put spaces between them.",
    );
  }
  for (let piece = 1; piece <= count; piece++) {
    if (!order.includes(piece)) {
      throw new InputError(
        `Piece ${piece} is missing from ${bare}. Use each number from 1 to ${count} once.`,
      );
    }
  }
  if (count < fewest || count > most) {
    const range = fewest === most ? most : `${fewest} to ${most}`;
    throw new InputError(`This figure takes ${range} pieces, and ${bare} has ${count}.`);
  }
  return order;
}

export function formatOrder(order) {
  return order.join(order.length > 9 ? " " : "");
}

function gcd(a, b) {
  while (b) [a, b] = [b, a % b];
  return a;
}

function decimal(text) {
  const match = /^\+?(?=[.,]?\d)(\d*)(?:[.,](\d*))?(?:e([+-]?\d{1,2}))?$/i.exec(text.trim());
  if (!match) return null;
  const [, whole, tail = "", exponent = "0"] = match;
  const power = BigInt(exponent) - BigInt(tail.length);
  const digits = BigInt(whole + tail);
  return power < 0n ? [digits, 10n ** -power] : [digits * 10n ** power, 1n];
}

/** Return [numerator, denominator] for a decimal, a fraction or a continued fraction. */
function fraction(text) {
  if (/^\[\s*\d+\s*(;\s*\d+\s*(,\s*\d+\s*)*)?\]$/.test(text)) {
    const terms = text.match(/\d+/g).map(BigInt);
    return terms.reduceRight(([p, q], term) => [term * p + q, p], [1n, 0n]);
  }
  const parts = text.split("/").map(decimal);
  if (parts.length > 2 || parts.includes(null)) return null;
  const [[a, b], [c, d] = [1n, 1n]] = parts;
  return [a * d, b * c];
}

/**
 * Return a ratio: { text, value, rational, lengths(pieces) }.
 *
 * `lengths` gives the pieces' lengths as BigInts. For an irrational ratio they come
 * from `lattices`, where Python has left integers that behave exactly like it.
 */
export function parseRatio(typed, lattices = {}) {
  const text = trimmed(typed, "ratio");
  const pair = fraction(text);
  if (pair) return rationalRatio(text, ...pair);
  const key = ratioKey(text);
  if (Object.hasOwn(lattices, key)) {
    const { value, rational, lengths } = lattices[key];
    return { text, value, rational, lengths: (pieces) => lengths.slice(0, pieces).map(BigInt) };
  }
  if (text.startsWith("-")) throw new InputError("The ratio must be greater than 0.");
  const known = Object.keys(lattices).join(", ");
  throw new InputError(
    `This figure cannot treat “${text}” exactly. Type a decimal or a fraction, ` +
      `such as 1.35 or 27/20${known ? `, or one of ${known}` : ""}.`,
  );
}

function ratioKey(text) {
  return text.replace(/\s/g, "").toLowerCase();
}

function rationalRatio(text, numerator, denominator) {
  if (denominator === 0n) throw new InputError(`“${text}” divides by zero.`);
  if (numerator === 0n) throw new InputError("The ratio must be greater than 0.");
  const common = gcd(numerator, denominator);
  const [p, q] = [numerator / common, denominator / common];
  if (String(p > q ? p : q).length > LONGEST_TEXT) {
    throw new InputError(`“${text}” has too many digits: use at most ${LONGEST_TEXT}.`);
  }
  const lengths = (pieces) =>
    Array.from({ length: pieces }, (_, i) => p ** BigInt(i) * q ** BigInt(pieces - 1 - i));
  const value = Number(p) / Number(q);
  return { text, value, rational: true, numerator: p, denominator: q, lengths };
}
