// A protocol against the least U that counting cuts allows.
import { Canvas } from "../canvas.js";
import { Axes, ceiling, lineChart } from "../charts.js";
import { columns, note, readout, rounded } from "../dom.js";
import { Exchange, exchange } from "../engine.js";
import { drawStrip } from "../strips.js";

function drawWidths(canvas, { edges, colors }, allowed) {
  const widths = Array.from(colors, (_, i) => (edges[i + 1] - edges[i]) * allowed);
  widths.sort((a, b) => b - a);
  const axes = new Axes(canvas, {
    x: { range: [0, allowed], whole: true, label: "stripes, longest first" },
    y: { range: [0, ceiling([widths[0], 2])], label: "width, in units of the bound" },
  });
  const [blue, orange] = canvas.theme.curves;
  axes.stairs(widths, 1, { fill: blue });
  axes.rule({ y: 1 }, { color: orange, width: 2 });
  const describe = (i) => [`stripe ${i + 1} of ${widths.length}`, `${rounded(widths[i])} times the bound`];
  axes.probe(widths.length, (i) => [i + 0.5, widths[i]], describe);
}

export function view(figure) {
  const strip = new Canvas(figure.root, { label: "The segment after n iterations", height: 36 });
  const [left, right] = columns(figure.root, 2);
  const chart = new Canvas(left, { label: "Unmixed fraction and its lower bound", height: 260 });
  const sorted = new Canvas(right, { label: "The stripes, sorted by width", height: 260 });
  const showNumbers = readout(figure.root);
  note(figure.root, "At the bound, every stripe would just reach the dashed line.");

  return ({ order, ratio, n, belts }) => {
    const last = figure.controls.n.max;
    const T = belts
      ? new Exchange(order, order.map((_, i) => BigInt(i ? figure.data.belt : 1)))
      : exchange(order, ratio);
    const { states, unmixed } = T.mix(last);
    const allowed = (k) => k * (order.length - 1) + 1;
    const x = Array.from({ length: last }, (_, k) => k + 1);
    const axes = lineChart(chart.clear(), {
      curves: [
        { x, y: x.map((k) => 100 * unmixed[k]), label: "Uₙ" },
        { x, y: x.map((k) => 100 / allowed(k)), label: "bound" },
      ],
      x: { range: [1, last], log: true, label: "iteration n" },
      y: { range: [0.05, 100], log: true, label: "unmixed (%)" },
    });
    axes.dot(n, 100 * unmixed[n], { fill: chart.theme.curves[0], radius: 5 });
    drawStrip(strip.clear(), strip.box, states[n]);
    drawWidths(sorted.clear(), states[n], allowed(n));

    const stripes = states[n].interfaces + 1;
    showNumbers({
      "excess: times the bound": (unmixed[n] * allowed(n)).toFixed(2),
      stripes: `${stripes} of ${allowed(n)}`,
      "longest over mean width": (unmixed[n] * stripes).toFixed(2),
    });
  };
}
