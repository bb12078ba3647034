// One point, followed from iteration to iteration. Where does it go, and where never?
import { Canvas, inset } from "../canvas.js";
import { Axes } from "../charts.js";
import { integer, percent, readout } from "../dom.js";
import { exchange } from "../engine.js";
import { downward } from "../history.js";
import { pieceColor } from "../palette.js";
import { player } from "../player.js";
import { drawStrip } from "../strips.js";

const [STRIP_TOP, STRIP] = [62, 22];
const [PLOT_TOP, FOOT] = [96, 76];
const HOPS_SHOWN = 5;

/** Return the longest stretch [from, to] of the segment that holds none of the points. */
function largestGap(points) {
  const sorted = [0, ...points, 1].sort((a, b) => a - b);
  const gaps = sorted.slice(1).map((end, i) => [sorted[i], end]);
  return gaps.reduce((best, gap) => (gap[1] - gap[0] > best[1] - best[0] ? gap : best));
}

function drawHops(canvas, axes, points) {
  const recent = points.slice(-HOPS_SHOWN - 1).map(axes.x);
  recent.slice(1).forEach((to, i) => {
    const from = recent[i];
    const rise = 24 + 70 * Math.abs((to - from) / axes.box.width);
    const trace = (context) => {
      context.moveTo(from, STRIP_TOP);
      context.quadraticCurveTo((from + to) / 2, STRIP_TOP - rise, to, STRIP_TOP);
    };
    canvas.path(trace, { width: 1.5, alpha: ((i + 1) / (recent.length - 1)) ** 2 });
  });
  canvas.dot(recent.at(-1), STRIP_TOP, { radius: 6 });
}

function drawVisits(canvas, axes, points, gap) {
  const { theme } = canvas;
  const box = { ...axes.box, y: canvas.height - FOOT + 24, height: 26 };
  canvas.text("every place visited so far", box.x, box.y - 10, { color: theme.ink });
  canvas.rectangle(box, { fill: theme.shade });
  const trace = (context) => {
    for (const point of points) context.rect(axes.x(point) - 0.5, box.y, 1, box.height);
  };
  canvas.path(trace, { fill: theme.ink });
  const [left, right] = gap.map(axes.x);
  const y = box.y + box.height + 3;
  const color = theme.curves[1];
  canvas.line([[left, y], [left, y + 5], [right, y + 5], [right, y]], { color, width: 2 });
  canvas.text("largest gap", (left + right) / 2, y + 15, { align: "center", color, bold: true });
}

export function view(figure) {
  player(figure, "n", { rate: 12 });
  const canvas = new Canvas(figure.root, {
    label: "The position of one point at each iteration, and every place it has visited",
    height: 400,
  });
  const showNumbers = readout(figure.root);
  const { step, max } = figure.controls.start;
  const steps = Math.round(1 / step);
  let axes = null;
  canvas.onPoint((x) => {
    figure.set({ start: Math.min(max, Math.round(axes.x.invert(x) * steps) / steps) });
  });

  return ({ order, ratio, start, n }) => {
    const T = exchange(order, ratio);
    const { points, pieces, period } = T.orbit(BigInt(Math.round(start * steps)), BigInt(steps), n);
    const { theme } = canvas.clear();
    axes = new Axes(canvas, {
      box: inset(canvas.box, { top: PLOT_TOP, bottom: FOOT }),
      x: { range: [0, 1], label: "position" },
      y: downward(Math.max(n, 20), { label: "" }),
      margins: { left: 38, top: 0 },
    });
    canvas.text("n", 32, STRIP_TOP + 14, { align: "right", color: theme.ink });
    canvas.text("the last five hops", axes.box.x, 7, { color: theme.ink });
    drawStrip(canvas, { ...axes.box, y: STRIP_TOP, height: STRIP }, T.state(0), { probe: false });
    for (const cut of T.before.slice(1, -1)) axes.rule({ x: cut }, { color: theme.line });
    const radius = n > 300 ? 2 : 3;
    points.forEach((point, i) => {
      const trace = (context) => context.arc(axes.x(point), axes.y(i), radius, 0, 2 * Math.PI);
      canvas.path(trace, { fill: pieceColor(pieces[i]), color: theme.line, width: 0.5 });
    });
    const describe = (i) => [`n = ${i}`, `position ${points[i].toFixed(4)}, in piece ${pieces[i]}`];
    axes.probe(n + 1, (i) => [points[i], i], describe, { along: "xy" });
    const gap = largestGap(points);
    drawHops(canvas, axes, points);
    drawVisits(canvas, axes, points, gap);
    showNumbers({
      "places visited": integer(period ?? n + 1),
      "largest gap": percent(gap[1] - gap[0]),
      "back at the start": period ? `n = ${period}` : "not yet",
    });
  };
}
