// Numbers from text, by the grammar of iet/_inputs/grammar.py. Nothing is evaluated as code.
// tests/ratio-spellings.json holds both readers to the same answers.
import { NotANumber, Real } from "./reals.js";
import { BeyondReach, abs, bitLength, gcd } from "./sums.js";

const MOST_BITS = 16384n;
const MOST_DEGREE = 64n;

const DECIMAL = /^(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d+))?$/;
const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[a-z]+|\S/gu;
const CONTINUED = /^\[\s*\d+\s*(;\s*\d+\s*(,\s*\d+\s*)*)?\]$/;
const MIXED = /(^|[^\d.])(\d+)(?:\s+(\d+)\/(\d+)(?![\d.])|\s*frac\s*\{(\d+)\}\s*\{(\d+)\})/g;
const FACTORS = ["pi", "e", "golden", "sqrt", "frac", "("]; // these need no "*" before them
const SYMBOLS = [
  [/\\frac\{(\d+)⁄/g, "\\frac{$1}{"],
  [/^<(.*) = \S+\.\.\.>$/g, "$1"], // as Python shows a Real
  [/\$|\\(left|right|[,;! ()])/g, " "],
  [/\\[dt]?frac/g, " frac "],
  [/[×·⋅∗]|\\(cdot|times)/g, "*"],
  [/[÷∕⁄]|\\div/g, "/"],
  [/[−–]/g, "-"],
  [/\*\*/g, "^"],
  [/√|\\sqrt/g, " sqrt "],
  [/∛|cbrt/g, " sqrt[3] "],
  [/∜/g, " sqrt[4] "],
  [/π|\\pi/g, " pi "],
  [/φ|(\\var|\\)?phi/g, " golden "],
  [/,/g, "."],
];

const whole = (number) => Real.fraction(BigInt(number));
const ambiguous = (fix) => new NotANumber(`It is ambiguous. ${fix}.`);
const NO_SIGN = "Put * or + between its two numbers";

function mixedNumber(_, before, ...groups) {
  const [units, above, below] = groups.slice(0, 5).filter(Boolean);
  if (BigInt(above) >= BigInt(below)) throw ambiguous(NO_SIGN);
  return `${before}{${units}+${above}/${below}}`;
}

/** Return text in the grammar's own terms. */
function standard(typed) {
  if (/[⁰¹²³⁴-⁹][√∛∜]/.test(typed)) throw ambiguous("Write a root as in 2^(1/3)");
  if (/\d·\d/.test(typed)) throw ambiguous("Write * or . in place of ·");
  const raised = typed.replace(/[⁺⁻]?[⁰¹²³⁴-⁹]+/g, "^($&)").replace(/[¼-¾⅐-⅞]/g, "\\frac{$&}");
  const plain = raised.normalize("NFKC").toLowerCase().trim();
  const text = SYMBOLS.reduce((result, [from, to]) => result.replace(from, to), plain);
  if (/\.\d*\s*frac\s*\{\d+\}|[\d.]\(\d+\)/.test(text)) throw ambiguous(NO_SIGN);
  return text.replace(MIXED, mixedNumber);
}

/** One method for each rule of the grammar. */
class Parser {
  #tokens;
  #openRoot = false; // whether the last atom was a root without brackets
  #indices = new Map(); // for each number under a root, the finest root taken of it

  constructor(text) {
    this.#tokens = ["", ...(text.match(TOKEN) ?? []).reverse()];
  }

  get #next() {
    return this.#tokens.at(-1);
  }

  #accept(...wanted) {
    return wanted.includes(this.#next) ? this.#tokens.pop() : null;
  }

  #unexpected() {
    const fault = this.#next ? `“${this.#next}” is not expected there` : "It ends too soon";
    return new NotANumber(`${fault}. Type a number such as 1.35, 27/20, 1+1/50, √2 or 2^(1/5).`);
  }

  #close(value, closing) {
    if (this.#accept(closing) === null) throw this.#unexpected();
    this.#openRoot = false;
    return value;
  }

  #power(base, exponent) {
    if (!exponent.asFraction) {
      if (exponent.doubtful) throw new BeyondReach();
      throw new NotANumber("An exponent must be rational, as in 2^(1/5).");
    }
    const [times, index] = exponent.asFraction;
    const size = BigInt(Math.max(...(base.asFraction ?? [1n]).map(bitLength)));
    if (abs(times) * size > MOST_BITS * index) throw new NotANumber("It has too many digits.");
    if (index > MOST_DEGREE) throw new NotANumber(`It takes a root above the ${MOST_DEGREE}th.`);
    if (index > 1n && base.sign > 0) {
      const before = this.#indices.get(base.value) ?? 1n;
      this.#indices.set(base.value, (before * index) / gcd(before, index));
      if ([...this.#indices.values()].reduce((a, b) => a * b) > MOST_DEGREE) throw new BeyondReach();
    }
    return base.root(index).power(times);
  }

  read() {
    const value = this.#sum();
    return this.#close(this.#accept(":") ? value.over(this.#sum()) : value, "");
  }

  #sum() {
    let value = this.#product();
    for (let sign; (sign = this.#accept("+", "-")); ) {
      value = value.plus(this.#product(), sign === "+" ? 1n : -1n);
    }
    return value;
  }

  #product() {
    let [value, sign] = [this.#signed(), null];
    while (["*", "/", ...FACTORS].includes(this.#next)) {
      const unclear = sign === "/" || (this.#openRoot && this.#next !== "sqrt");
      sign = this.#accept("*", "/");
      if (!sign && unclear) throw ambiguous("Add brackets, as in 1/(2pi) or sqrt(2)pi");
      value = sign === "/" ? value.over(this.#signed()) : value.times(this.#signed());
    }
    return value;
  }

  #signed() {
    const sign = this.#accept("+", "-");
    if (sign) return this.#signed().times(whole(sign === "+" ? 1 : -1));
    const base = this.#atom();
    return this.#accept("^") ? this.#power(base, this.#signed()) : base;
  }

  #atom() {
    this.#openRoot = false;
    const token = this.#accept(...FACTORS, "{");
    if (token === "pi" || token === "e") return Real.constant(token);
    if (token === "golden") {
      return this.#power(whole(5), Real.fraction(1n, 2n)).plus(whole(1)).over(whole(2));
    }
    if (token === "frac") return this.#atom().over(this.#atom());
    if (token === "sqrt") {
      const index = this.#accept("[") ? this.#close(this.#sum(), "]") : whole(2);
      const bare = !["(", "{"].includes(this.#next);
      const value = this.#power(this.#atom(), whole(1).over(index));
      this.#openRoot = bare;
      return value;
    }
    if (token) return this.#close(this.#sum(), token === "(" ? ")" : "}");
    if (!DECIMAL.test(this.#next)) throw this.#unexpected();
    const [, units, decimals, exponent = 0] = DECIMAL.exec(this.#tokens.pop());
    const scale = this.#power(whole(10), whole(BigInt(exponent) - BigInt(decimals.length)));
    return whole(units + decimals).times(scale);
  }
}

/** Return the Real that the text spells. Throw NotANumber, or BeyondReach. */
export function readNumber(text) {
  if (!CONTINUED.test(text)) return new Parser(standard(text)).read();
  const terms = text.match(/\d+/g).map(BigInt);
  return Real.fraction(...terms.reduceRight(([p, q], a) => [a * p + q, p], [1n, 0n]));
}
