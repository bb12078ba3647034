// Two halves that are shuffled and diffuse, and the variance that is left.
import { Canvas } from "../canvas.js";
import { lineChart } from "../charts.js";
import { blend, restingVariance } from "../diffusion.js";
import { columns, integer, note, readout } from "../dom.js";
import { exchange } from "../engine.js";
import { spacetimeAxes } from "../history.js";
import { drawHeatMap } from "../strips.js";

const CELLS = 256;
const HEIGHT = 300;
const TENTH = 0.025; // of the variance at the start

/** Return the variances of halves that only diffuse, and the first n below a tenth. */
function resting(peclet, iterations) {
  let time = 0;
  while (restingVariance(peclet, time) >= TENTH) time++;
  const variance = Array.from({ length: iterations + 1 }, (_, n) => restingVariance(peclet, n));
  return { time, variance };
}

export function view(figure) {
  const { iterations, ramp } = figure.data;
  const [left, right] = columns(figure.root, 2);
  const picture = new Canvas(left, { label: "Concentration at each iteration", height: HEIGHT });
  const chart = new Canvas(right, { label: "Variance against the iteration", height: HEIGHT });
  const showTimes = readout(figure.root);
  const explain = note(figure.root);

  return ({ order, ratio, peclet, magnify }) => {
    const { excess, variance } = blend(exchange(order, ratio), peclet, iterations, CELLS);
    const { box } = spacetimeAxes(picture.clear(), iterations);
    const magnified = (row, n) => row.map((value) => value / (5 * Math.sqrt(variance[n])));
    const rows = magnify ? excess.map(magnified) : excess;
    const describe = (i, n) => [
      `n = ${n}, x = ${((i + 0.5) / CELLS).toFixed(3)}`,
      `concentration ${(0.5 + excess[n][i]).toFixed(4)}`,
    ];
    drawHeatMap(picture, box, rows, { range: [-0.5, 0.5], ramp, describe });

    const alone = resting(peclet, iterations);
    lineChart(chart.clear(), {
      curves: [
        { y: variance, label: "shuffled" },
        { y: alone.variance, label: "diffusion alone" },
      ],
      x: { range: [0, iterations], label: "iteration n" },
      y: { range: [1e-8, 1], log: true, label: "variance" },
    }).rule({ y: TENTH });

    const time = variance.findIndex((value) => value < TENTH);
    showTimes({
      "blending time": time < 0 ? `over ${iterations}` : integer(time),
      "with diffusion alone": integer(alone.time),
    });
    explain(
      (magnify ? "Each row is rescaled to the same contrast. " : "Pale means blended. ") +
        "The blending time is the first n at which the variance is below a tenth of its start.",
    );
  };
}
