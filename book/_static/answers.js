// Check the short answers of exercises. What is typed is matched against patterns: it is
// never evaluated, stored or sent.
const shortAnswers = (() => {
  const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/;
  // What may stand around a number, as in "N = 3" and "9 steps". A word that could change
  // its value, such as "thousand", must not pass.
  const NAME = /^(\p{L}[\p{L}\d_{}()/ ]*[=≈]|[~≈=]|about)\s*/u;
  const COUNTED = "cell|(color )?change|cut|interface|iteration|layer|order|piece|shuffle";
  const NOUN = new RegExp(`\\s*(${COUNTED}|step|stripe|term|turn)s?$`);
  const REPLIES = {
    right: "✓ Correct.",
    close: "≈ Close. Give a fraction, or three significant digits.",
    wrong: "✗ Not yet. Try again, or open the hint.",
  };
  const HELP = {
    number: "Type one number, such as 12, 0.75 or 3/4.",
    order: "Type each piece's number once, such as 231.",
    choice: "Choose an answer first.",
    text: "Type an answer first.",
  };

  /** Return what a text may mean as a decimal: "1,250" is 1250, or else 1.25. */
  function decimals(text) {
    const grouped = /^[+-]?[1-9]\d{0,2}([, _]\d{3})+(\.\d*)?$/.test(text);
    const spellings = [text.replace(",", "."), grouped ? text.replace(/[, _]/g, "") : ""];
    return spellings.filter((spelling) => DECIMAL.test(spelling));
  }

  /** Return each reading of a number, with its digits and how far rounding may move it. */
  function numbers(text) {
    const parts = text.split("/").map((part) => decimals(part.trim()));
    if (parts.length === 2) {
      const value = parts[0].at(-1) / parts[1].at(-1);
      return Number.isFinite(value) ? [{ value, digits: Infinity, rounding: 0 }] : [];
    }
    return (parts.length === 1 ? parts[0] : []).map((spelling) => {
      const places = spelling.match(/\.(\d+)$/)?.[1].length ?? 0;
      const digits = spelling.replace(/\D/g, "").replace(/^0+/, "").length;
      return { value: +spelling, digits, rounding: spelling.includes("e") ? 0 : 0.5 / 10 ** places };
    });
  }

  function sameNumber(typed, { value, tolerance = "0", unit = "" }) {
    const inPercent = unit === "%" || value.endsWith("%");
    const wanted = numbers(value.replace(/[%,]/g, "").trim())[0].value;
    const percent = /\s*(%|percent)$/;
    let text = typed.replace(percent, "").replace(NAME, "");
    if (unit && text.endsWith(unit.toLowerCase())) text = text.slice(0, -unit.length).trim();
    // Where percent is asked for, a bare 0.25 may be a share of the whole.
    const bare = inPercent ? [1, 100] : [1];
    const scales = percent.test(typed) ? [inPercent ? 1 : 0.01] : bare;
    const readings = numbers(text.replace(NOUN, ""));
    if (!readings.length) return null;
    const allowed = numbers(tolerance)[0].value;
    const near = (enough) =>
      readings.some((reading) =>
        scales.some((scale) => {
          const rounding = enough(reading) ? reading.rounding * scale : 0;
          const error = Math.abs(reading.value * scale - wanted);
          return error <= Math.max(allowed, rounding) + 1e-12 * Math.abs(wanted);
        }),
      );
    if (near(({ digits, rounding }) => digits >= 3 && rounding < 0.5)) return true;
    return near(({ digits }) => digits === 2) && "close";
  }

  function order(text) {
    if (!/^[\d\s,;()[\]{}"'-]+$/.test(text)) return null;
    const groups = text.match(/\d+/g) ?? [];
    const pieces = (groups.length === 1 ? [...groups[0]] : groups).map(Number);
    const whole = pieces.length && pieces.every((_, i) => pieces.includes(i + 1));
    return whole ? pieces.join() : null;
  }

  const tidy = (text) =>
    text.normalize("NFKC").toLowerCase().replace(/[−–]/g, "-").replace("⁄", "/").trim();
  const letters = (text) => tidy(text).replace(/[\s,;|()[\]"'‘’“”]|\.$/g, "");

  /** Return whether a typed answer is right, "close" if to two digits, null if unreadable. */
  function judge(typed, answer) {
    // Tidying would turn 2² into 22, and 1½ into 11/2.
    if (!typed.trim() || /\d[²³¹⁰-⁹¼-¾⅐-⅞]/.test(typed)) return null;
    if (answer.kind === "number") return sameNumber(tidy(typed), answer);
    if (answer.kind !== "order") return letters(typed) === letters(answer.value);
    const pieces = order(tidy(typed));
    return pieces && pieces === order(answer.value);
  }

  function connect(box) {
    const output = box.querySelector("output");
    function check() {
      const typed = box.querySelector("[type=text], :checked")?.value ?? "";
      const right = judge(typed, box.dataset);
      const verdict = { true: "right", false: "wrong", null: "unread" }[right] ?? right;
      box.dataset.verdict = verdict;
      output.textContent = REPLIES[verdict] ?? HELP[box.dataset.kind];
    }
    box.querySelector("button").addEventListener("click", check);
    box.addEventListener("input", () => {
      delete box.dataset.verdict;
      output.textContent = "";
    });
    box.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && event.target.matches("input")) check();
    });
    box.closest(".answers").hidden = false;
  }

  addEventListener("DOMContentLoaded", () => document.querySelectorAll(".answer").forEach(connect));
  return { judge };
})();
