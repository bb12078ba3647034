// Stretching and folding beside cutting and shuffling, from the same colored strip.
import { Canvas } from "../canvas.js";
import { ceiling, lineChart } from "../charts.js";
import { columns, heading, integer, readout } from "../dom.js";
import { exchange } from "../engine.js";
import { player } from "../player.js";
import { drawStrip } from "../strips.js";

const ROW = 17;

/**
 * Return the strip after one step of the folded baker's map, seen across its layers: it
 * is squeezed to half, and its mirror image laid beside it. The stripes at the fold merge.
 */
function fold({ edges, colors }) {
  const half = Array.from(edges.slice(0, -1), (x) => x / 2);
  return {
    edges: [...half, ...half.map((x) => 1 - x).reverse()],
    colors: [...colors, ...colors.slice(0, -1).reverse()],
  };
}

function lane(parent, title, last, counted) {
  heading(parent, title);
  const canvas = new Canvas(parent, {
    label: `${title}: the strip after each step`,
    height: ROW * (last + 1),
  });
  const showCount = readout(parent);
  return (states) => {
    const { width, theme } = canvas.clear();
    for (let n = 0; n <= last; n++) {
      const box = { x: 20, y: ROW * n, width: width - 20, height: ROW - 3 };
      canvas.text(String(n), 15, box.y + 8, { align: "right", size: 11 });
      if (states[n]) drawStrip(canvas, box, states[n], { name: `Step ${n}` });
      else canvas.rectangle(box, { fill: theme.shade });
    }
    const counts = states.map((state) => state.colors.length - 1);
    showCount({ [counted]: integer(counts.at(-1)) });
    return { y: counts, label: title.toLowerCase() };
  };
}

export function view(figure) {
  const { counted, step } = figure.data;
  const last = figure.controls.n.max;
  player(figure, "n", { rate: 1.5 });
  const [left, right] = columns(figure.root, 2, { stack: false });
  const drawFolded = lane(left, "Stretch and fold", last, counted);
  const drawShuffled = lane(right, "Cut and shuffle", last, counted);
  const chart = new Canvas(figure.root, { label: `The ${counted} at each step`, height: 210 });

  return ({ order, ratio, n, logarithmic: log }) => {
    const { states } = exchange(order, ratio).mix(n);
    const folded = [states[0]];
    while (folded.length <= n) folded.push(fold(folded.at(-1)));
    const curves = [drawFolded(folded), drawShuffled(states)];
    const most = Math.max(10, ...curves.flatMap((curve) => curve.y));
    const range = log ? [1, 10 ** Math.ceil(Math.log10(most))] : [0, ceiling([most])];
    const axes = lineChart(chart.clear(), {
      curves,
      x: { range: [0, last], whole: true, label: step },
      y: { range, log, label: counted },
    });
    curves.forEach(({ y }, i) => axes.dot(n, y[n], { fill: chart.theme.curves[i] }));
  };
}
