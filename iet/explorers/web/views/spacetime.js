// A space-time plot with its measures, for an order that the reader rearranges.
import { Canvas } from "../canvas.js";
import { badges, columns, readout } from "../dom.js";
import { exchange } from "../engine.js";
import { drawHistory, measures, orderBadges } from "../history.js";
import { pieceTiles } from "../pieces.js";

export function view(figure) {
  const showOrder = pieceTiles(figure);
  const canvas = new Canvas(figure.root, {
    label: "Space-time plot, with the unmixed fraction and the interfaces beside it",
    height: (width) => Math.max(280, 0.48 * width),
  });
  const [left, right] = columns(figure.root, 2);
  const showMeasures = readout(left);
  const showBadges = badges(right);

  return ({ order, ratio, iterations }) => {
    const history = exchange(order, ratio).mix(iterations);
    showOrder(order);
    drawHistory(canvas.clear(), history);
    showMeasures(measures(history.states[iterations]));
    showBadges(orderBadges(order));
  };
}
