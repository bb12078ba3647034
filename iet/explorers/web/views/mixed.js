// The longest stripe beside the two measures of blending.
import { Canvas, inset } from "../canvas.js";
import { lineChart } from "../charts.js";
import { heading, percent, readout } from "../dom.js";
import { exchange } from "../engine.js";
import { blending } from "../history.js";
import { binShares, segregation } from "../norms.js";
import { pieceColor } from "../palette.js";
import { drawStrip } from "../strips.js";

const BINS = 10;

function drawSpoonfuls(canvas, state) {
  const width = canvas.box.width / BINS;
  const table = binShares(state, BINS);
  const describe = (bin) => [
    `tenth ${bin + 1} of ${BINS}`,
    ...table[bin].map((share, k) => `color ${k + 1}: ${Math.round(100 * share)}%`),
  ];
  canvas.probe.grid(canvas.box, BINS, 1, describe);
  table.forEach((shares, bin) => {
    const jar = inset({ ...canvas.box, x: bin * width, width }, { left: 2, right: 2 });
    let y = jar.y + jar.height;
    shares.forEach((share, k) => {
      y -= share * jar.height;
      canvas.rectangle({ ...jar, y, height: share * jar.height }, { fill: pieceColor(k + 1) });
    });
  });
}

export function view(figure) {
  heading(figure.root, "The segment");
  const strip = new Canvas(figure.root, { label: "The segment after n iterations", height: 36 });
  heading(figure.root, "What each tenth holds");
  const jars = new Canvas(figure.root, { label: "The colors in each tenth", height: 80 });
  const chart = new Canvas(figure.root, { label: "U and the mix-norm against n", height: 230 });
  const showNumbers = readout(figure.root);

  return ({ order, ratio, n, halves }) => {
    const last = figure.controls.n.max;
    const T = exchange(order, ratio, halves ? "halves" : "pieces");
    const { states, unmixed } = T.mix(last);
    const norms = T.relativeMixNorms(last);
    const curves = [
      { y: Array.from(unmixed, (u) => u / unmixed[0]), label: "Uₙ" },
      { y: norms, label: "mix-norm" },
    ];
    const axes = lineChart(chart.clear(), {
      curves,
      x: { range: [0, last], whole: true, label: "iteration n" },
      y: { range: [0.005, 1.5], log: true, label: "relative to n = 0" },
    });
    curves.forEach(({ y }, i) => axes.dot(n, y[n], { fill: chart.theme.curves[i], radius: 5 }));
    drawStrip(strip.clear(), strip.box, states[n]);
    drawSpoonfuls(jars.clear(), states[n]);
    showNumbers({
      "unmixed, Uₙ": percent(unmixed[n]),
      ...blending(norms[n]),
      segregation: segregation(states[n], BINS).toFixed(2),
    });
  };
}
