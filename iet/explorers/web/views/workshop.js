// One protocol, built many times with misplaced cuts.
import { Canvas } from "../canvas.js";
import { lineChart } from "../charts.js";
import { heading, percent, readout, rounded } from "../dom.js";
import { Exchange, exchange } from "../engine.js";
import { InputError } from "../inputs.js";
import { drawStrip } from "../strips.js";

/** For each measure: its values up to n in the units of the target, and its axis. */
const MEASURES = {
  unmixed: {
    of: (T, n) => T.mix(n).unmixed.map((u) => 100 * u),
    axis: { range: [0.3, 100], ticks: [0.3, 1, 3, 10, 30, 100], label: "unmixed Uₙ (%)" },
    summary: (ends) => ({
      "mean U of the builds": percent(ends.reduce((a, b) => a + b) / ends.length / 100),
    }),
    unit: "%",
    highest: "Worst build by U",
  },
  mix_norm: {
    of: (T, n) => T.relativeMixNorms(n),
    axis: { range: [0.03, 1.5], ticks: [0.03, 0.1, 0.3, 1], label: "relative mix-norm" },
    summary: (ends) => ({ "median mix-norm of the builds": median(ends).toFixed(2) }),
    unit: "",
    highest: "Worst build by the mix-norm",
  },
};

function median(values) {
  const sorted = Float64Array.from(values).sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Return the exchange with each cut moved by its error times the tolerance. */
function misplaced(T, tolerance, errors, cells) {
  if (tolerance === 0) return T;
  const cuts = errors.map((error, i) => Math.floor((T.before[i + 1] + tolerance * error) * cells));
  const lengths = [...cuts, cells].map((cut, i) => BigInt(cut - (cuts[i - 1] ?? 0)));
  return new Exchange(T.order, lengths, T.coloring);
}

function example(parent, name) {
  const showName = heading(parent);
  const canvas = new Canvas(parent, { label: `${name}: the segment at the end`, height: 32 });
  return (T, n) => {
    const mixNorm = T.relativeMixNorms(n)[n].toFixed(2);
    showName(`${name}: U = ${percent(T.state(n).unmixed)}, relative mix-norm ${mixNorm}`);
    drawStrip(canvas.clear(), canvas.box, T.state(n));
  };
}

export function view(figure) {
  const { errors, cells, coloring, iterations: n } = figure.data;
  const measure = MEASURES[figure.data.measure];
  const label = `Each build's ${measure.axis.label} against the iteration`;
  const chart = new Canvas(figure.root, { label, height: 290 });
  const showNumbers = readout(figure.root);
  const showDrawn = example(figure.root, "As drawn");
  const showHighest = example(figure.root, measure.highest);

  return ({ order, ratio, tolerance, target }) => {
    const T = exchange(order, ratio, coloring);
    const slack = tolerance / 100;
    const shortest = Math.min(...T.lengths.map(T.fraction));
    if (slack > 0 && shortest <= 2 * slack + 4 / cells) {
      throw new InputError("Two cuts could cross. Lower the tolerance, or bring r nearer to 1.");
    }
    const builds = errors[order.length].map((row) => misplaced(T, slack, row, cells));
    const runs = builds.map((build) => measure.of(build, n));
    const ends = runs.map((run) => run[n]);

    const { theme } = chart.clear();
    const [blue, orange] = theme.curves;
    const pass = { color: blue, dash: [], width: 1 };
    const fail = { color: orange, dash: [5, 3], width: 1 };
    const axes = lineChart(chart, {
      curves: [
        { y: [], label: "passes", ...pass },
        { y: [], label: "fails", ...fail },
        ...runs.map((y) => ({ y, alpha: 0.6, ...(y[n] < target ? pass : fail) })),
        { y: measure.of(T, n), label: "as drawn", color: theme.ink, dash: [], width: 2.5 },
      ],
      x: { range: [0, n], whole: true, label: "iteration n" },
      y: { ...measure.axis, log: true },
      also(k) {
        const values = runs.map((run) => run[k]);
        const [low, high] = [Math.min(...values), Math.max(...values)].map(rounded);
        return [`builds: ${low} to ${high}${measure.unit}`];
      },
    });
    axes.rule({ y: target }, { color: theme.ink });
    chart.text("target", axes.x(0) + 6, axes.y(target) + 10, { color: theme.ink, halo: true });

    showNumbers({
      "builds pass": `${ends.filter((end) => end < target).length} of ${ends.length}`,
      ...measure.summary(ends),
    });
    showDrawn(T, n);
    showHighest(builds[ends.indexOf(Math.max(...ends))], n);
  };
}
