// One protocol, built many times with misplaced cuts.
import { Canvas } from "../canvas.js";
import { lineChart } from "../charts.js";
import { heading, percent, readout } from "../dom.js";
import { Exchange, exchange } from "../engine.js";
import { InputError } from "../inputs.js";
import { drawStrip } from "../strips.js";

/** Return the exchange with each cut moved by its error times the tolerance. */
function misplaced(T, tolerance, errors, cells) {
  if (tolerance === 0) return T;
  const cuts = errors.map((error, i) => Math.floor((T.before[i + 1] + tolerance * error) * cells));
  return new Exchange(T.order, [...cuts, cells].map((cut, i) => BigInt(cut - (cuts[i - 1] ?? 0))));
}

function example(parent, name) {
  const showName = heading(parent);
  const canvas = new Canvas(parent, { label: `${name}: the segment at the end`, height: 32 });
  return (state) => {
    showName(`${name}: U = ${percent(state.unmixed)}`);
    drawStrip(canvas.clear(), canvas.box, state);
  };
}

export function view(figure) {
  const { errors, cells, iterations: n } = figure.data;
  const chart = new Canvas(figure.root, { label: "Unmixed fraction of each build", height: 290 });
  const showNumbers = readout(figure.root);
  const [showDrawn, showWorst] = ["As drawn", "Worst build"].map((x) => example(figure.root, x));

  return ({ order, ratio, tolerance, target }) => {
    const T = exchange(order, ratio);
    const slack = tolerance / 100;
    const shortest = Math.min(...T.lengths.map(T.fraction));
    if (slack > 0 && shortest <= 2 * slack + 4 / cells) {
      throw new InputError("Two cuts could cross. Lower the tolerance, or bring r nearer to 1.");
    }
    const drawn = T.mix(n);
    const runs = errors[order.length].map((row) => misplaced(T, slack, row, cells).mix(n));
    const passes = ({ unmixed }) => unmixed[n] < target / 100;
    const inPercent = ({ unmixed }) => unmixed.map((u) => 100 * u);

    const { theme } = chart.clear();
    const [blue, orange] = theme.curves;
    const styles = {
      pass: { color: blue, dash: [], width: 1 },
      fail: { color: orange, dash: [5, 3], width: 1.25 },
    };
    const axes = lineChart(chart, {
      curves: [
        { y: [], label: "passes", ...styles.pass },
        { y: [], label: "fails", ...styles.fail },
        ...runs.map((run) => ({
          y: inPercent(run),
          alpha: 0.55,
          ...styles[passes(run) ? "pass" : "fail"],
        })),
        { y: inPercent(drawn), label: "as drawn", color: theme.ink, dash: [], width: 2.5 },
      ],
      x: { range: [0, n], whole: true, label: "iteration n" },
      y: { range: [0.3, 100], log: true, ticks: [0.3, 1, 3, 10, 30, 100], label: "unmixed Uₙ (%)" },
    });
    axes.rule({ y: target }, { color: theme.ink });
    chart.text("target", axes.x(0) + 6, axes.y(target) + 10, { color: theme.ink, halo: true });

    const total = runs.reduce((sum, run) => sum + run.unmixed[n], 0);
    showNumbers({
      "builds pass": `${runs.filter(passes).length} of ${runs.length}`,
      "mean U of the builds": percent(total / runs.length),
    });
    showDrawn(drawn.states[n]);
    showWorst(runs.reduce((a, b) => (b.unmixed[n] > a.unmixed[n] ? b : a)).states[n]);
  };
}
