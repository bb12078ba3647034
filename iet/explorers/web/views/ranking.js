// Every order of N pieces, ranked by its longest stripe, against a threshold.
import { Canvas, inset } from "../canvas.js";
import { Axes, ceiling } from "../charts.js";
import { badges, button, columns, note, percent, readout, toolbar } from "../dom.js";
import { exchange, isIrreducible } from "../engine.js";
import { orderBadges, spacetimeChart } from "../history.js";
import { formatOrder, parseOrder, parseRatio } from "../inputs.js";

export function view(figure) {
  const { rankings, iterations } = figure.data;
  const [left, right] = columns(figure.root, 2);
  left.style.flexGrow = 3;
  const chart = new Canvas(left, { label: "The orders ranked by unmixed fraction", height: 290 });
  const pattern = new Canvas(right, { label: "Space-time plot of the chosen order", height: 290 });
  const showShare = readout(left);
  const showChosen = readout(right);
  const bar = toolbar(left);
  const showBadges = badges(right);
  note(left, "Or click the curve to choose an order.");
  let [axes, ranked, place] = [null, [], 0];

  const choose = (i) => figure.set({ order: ranked[Math.min(Math.max(i, 0), ranked.length - 1)][0] });
  button(bar, "← Lower U", () => choose(place - 1));
  button(bar, "Higher U →", () => choose(place + 1));
  chart.onPoint((x) => choose(Math.floor((axes.x.invert(x) / 100) * ranked.length)));

  return ({ order, ratio, threshold, irreducible }) => {
    // An entry is an order and its longest stripe in cells, so the count is exact.
    const everyOrder = rankings[ratio][order.length];
    ranked = everyOrder.filter(([text]) => !irreducible || isIrreducible(parseOrder(text)));
    place = ranked.findIndex(([text]) => text === formatOrder(order));
    const T = exchange(order, parseRatio(ratio));
    const cells = Number(T.cells);
    const below = ranked.filter(([, longest]) => 100 * longest < threshold * cells).length;

    const { theme } = chart.clear();
    const [blue, orange] = theme.curves;
    const heights = ranked.map(([, longest]) => (100 * longest) / cells);
    const share = (i) => (100 * i) / ranked.length;
    const top = ceiling([(100 * everyOrder.at(-1)[1]) / cells, figure.controls.threshold.max]);
    axes = new Axes(chart, {
      x: { range: [0, 100], label: "share of orders (%), lowest U first" },
      y: { range: [0, top], label: `unmixed at n = ${iterations} (%)` },
    });
    const band = inset(axes.box, { top: axes.y(threshold) - axes.box.y });
    chart.rectangle(band, { fill: theme.shade });
    axes.stairs(heights.slice(0, below), share(1), { fill: blue, alpha: 0.4 });
    axes.stairs(heights, share(1), { color: blue, width: 2 });
    axes.rule({ y: threshold }, { color: orange, width: 1.5 });
    const caption = { align: "right", color: orange, halo: true };
    chart.text(`threshold ${threshold}%`, axes.x(100), axes.y(threshold) + 10, caption);
    const describe = (i) => [`order ${ranked[i][0]}`, `unmixed: ${percent(heights[i] / 100)}`];
    axes.probe(ranked.length, (i) => [share(i + 0.5), heights[i]], describe);
    if (place >= 0) {
      const [x, y] = [share(place + 0.5), heights[place]];
      const style = { align: "right", bold: true, color: theme.ink, halo: true };
      axes.dot(x, y, { radius: 6 });
      chart.text(formatOrder(order), Math.max(axes.x(x) - 6, 70), axes.y(y) - 14, style);
    }

    const { states, unmixed } = T.mix(iterations);
    spacetimeChart(pattern.clear(), states);
    showShare({
      [`are below ${threshold}%`]: percent(below / ranked.length),
      orders: `${below} of ${ranked.length}`,
    });
    const rank = place < 0 ? "none" : 1 + ranked.findIndex(([, x]) => x === ranked[place][1]);
    showChosen({ [`unmixed by ${formatOrder(order)}`]: percent(unmixed[iterations]), rank });
    showBadges(orderBadges(order));
  };
}
