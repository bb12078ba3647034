// The number of interfaces over a long run, beside the paper's three ratios.
import { Canvas } from "../canvas.js";
import { DASHES, ceiling, largest, lineChart } from "../charts.js";
import { integer, note, readout } from "../dom.js";
import { exchange, memory } from "../engine.js";
import { parseRatio } from "../inputs.js";

export function view(figure) {
  const references = figure.data.references.map((text) => parseRatio(text));
  const canvas = new Canvas(figure.root, {
    label: "Number of interfaces against the iteration, for the chosen ratio and three others",
    height: (width) => Math.max(300, 0.48 * width),
  });
  const showNumbers = readout(figure.root);
  const showCells = note(figure.root);
  const recent = memory(12);
  const counts = (order, ratio, n) =>
    recent(`${order}:${ratio.text}:${n}`, () => exchange(order, ratio).countInterfaces(n));

  return ({ order, ratio, iterations: n, logarithmic: log }) => {
    const { theme } = canvas.clear();
    const own = counts(order, ratio, n);
    const others = references.map((other, i) => ({
      y: counts(order, other, n),
      label: `r = ${other.text}`,
      color: theme.curves[i + 1],
      dash: DASHES[i + 1],
      width: 1.25,
    }));
    const mine = { y: own, label: "your ratio", color: theme.curves[0], dash: [], width: 2.5 };
    const curves = [...others, mine];
    const top = Math.max(...curves.map((curve) => ceiling(curve.y)));
    const axes = lineChart(canvas, {
      curves,
      x: { range: [log ? 1 : 0, n], log, label: "iteration n" },
      y: { range: [log ? 1 : 0, top], log, whole: true, label: "interfaces Cₙ" },
    });
    if (own[n] > 0) axes.dot(n, own[n], { fill: mine.color });
    showNumbers({
      [`at n = ${integer(n)}`]: integer(own[n]),
      "most so far": integer(largest(own)),
      "new per iteration": ((own[n] - own[0]) / n).toFixed(2),
    });
    const { cells } = exchange(order, ratio);
    showCells(
      ratio.rational
        ? `This ratio divides the segment into ${integer(cells)} cells, so Cₙ stays below that.`
        : "This ratio is irrational, so no lattice of cells puts a ceiling on Cₙ.",
    );
  };
}
