// A resonant ratio beside one that just misses it.
import { Canvas } from "../canvas.js";
import { ceiling, lineChart } from "../charts.js";
import { columns, heading, readout } from "../dom.js";
import { exchange } from "../engine.js";
import { measures, spacetimeChart } from "../history.js";
import { parseRatio } from "../inputs.js";

function lane(parent, label) {
  const showTitle = heading(parent);
  const canvas = new Canvas(parent, { label, height: 260 });
  const showMeasures = readout(parent);
  return (title, { states }) => {
    showTitle(title);
    spacetimeChart(canvas.clear(), states);
    showMeasures(measures(states.at(-1)));
  };
}

export function view(figure) {
  const { steps } = figure.data;
  const [left, right] = columns(figure.root, 2, { stack: false });
  const lanes = [
    lane(left, "Space-time plot at the resonance"),
    lane(right, "Space-time plot just above the resonance"),
  ];
  const chart = new Canvas(figure.root, { label: "Unmixed fraction of both runs", height: 220 });

  return ({ order, resonance, offset, n }) => {
    const [p, q = 1] = resonance.split("/").map(Number);
    const detuned = `${p * steps + q * Math.round(offset * steps)}/${q * steps}`;
    const titles = [`r = ${resonance}`, `r = ${resonance} + ${offset}`];
    const runs = [resonance, detuned].map((r) => exchange(order, parseRatio(r)).mix(n));
    runs.forEach((run, i) => lanes[i](titles[i], run));

    const curves = runs.map(({ unmixed }, i) => ({
      y: unmixed.map((u) => 100 * u),
      label: titles[i],
      width: i ? 2 : 1,
    }));
    const top = ceiling(curves.flatMap((curve) => curve.y));
    const axes = lineChart(chart.clear(), {
      curves,
      x: { range: [0, n], whole: true, label: "iteration n" },
      y: { range: [0, top], label: "unmixed Uₙ (%)" },
    });
    if (offset * n >= 1) {
      axes.rule({ x: 1 / offset });
      chart.text("n = 1/δ", axes.x(1 / offset), axes.box.y - 8, { align: "right" });
    }
  };
}
