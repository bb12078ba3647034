// The mean unmixed fraction against the ratio, and the patterns behind any one point.
import { Canvas } from "../canvas.js";
import { ceiling, lineChart } from "../charts.js";
import { columns, heading, integer, note, percent, readout } from "../dom.js";
import { exchange } from "../engine.js";
import { parseOrder, parseRatio } from "../inputs.js";
import { drawSpacetime } from "../strips.js";

function example(parent, name) {
  const showName = heading(parent);
  const canvas = new Canvas(parent, {
    label: `Space-time plot of one order at this ratio: ${name}`,
    height: (width) => Math.max(130, 0.8 * width),
  });
  const showMean = note(parent);
  return (T, first, last) => {
    const { states, unmixed } = T.mix(last);
    const late = unmixed.slice(first);
    drawSpacetime(canvas.clear(), canvas.box, states);
    showName(name);
    showMean(`${T.order.join("")}: ${percent(late.reduce((a, b) => a + b) / late.length)}`);
  };
}

export function view(figure) {
  const { ratios, curves, first, last } = figure.data;
  const canvas = new Canvas(figure.root, {
    label: "Mean unmixed fraction against the ratio, for 4, 5 and 6 pieces",
    height: (width) => Math.max(250, 0.4 * width),
  });
  const showNumbers = readout(figure.root);
  const names = ["Lowest U", "Median U", "Highest U"];
  const examples = columns(figure.root, 3, { stack: false }).map((at, i) => example(at, names[i]));
  note(figure.root, `Click the curve to choose r. Means are over iterations ${first} to ${last}.`);
  let axes = null;
  canvas.onPoint((x) => figure.set({ ratio: Number(axes.x.invert(x).toFixed(2)) }));

  return ({ ratio: r, pieces, normalized }) => {
    const index = ratios.indexOf(r);
    const ratio = parseRatio(r);
    const heights = ({ mean, longest }) =>
      mean.map((u, i) => (100 * u) / (normalized ? longest[i] : 1));
    const lines = curves.map((curve) => ({
      x: ratios,
      y: heights(curve),
      label: `N = ${curve.pieces}`,
      width: curve.pieces === pieces ? 2.5 : 1.25,
    }));
    axes = lineChart(canvas.clear(), {
      curves: lines,
      x: { range: [ratios[0], ratios.at(-1)], label: "ratio r" },
      y: {
        range: [0, ceiling(lines.flatMap((line) => line.y))],
        label: normalized ? "mean U, as % of the longest piece" : "mean unmixed fraction (%)",
      },
    });
    const chosen = curves.findIndex((curve) => curve.pieces === pieces);
    axes.rule({ x: r });
    axes.dot(r, lines[chosen].y[index], { fill: canvas.theme.curves[chosen], radius: 6 });

    const { mean, orders } = curves[chosen];
    const exchanges = orders[index].map((order) => exchange(parseOrder(order), ratio));
    exchanges.forEach((T, i) => examples[i](T, first, last));
    showNumbers({
      "ratio, r": `${ratio.numerator}/${ratio.denominator}`,
      "mean U": percent(mean[index]),
      "cells, L": integer(exchanges[0].cells),
    });
  };
}
