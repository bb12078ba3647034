// An order is reducible when its first k places hold the pieces 1 to k, for some k < N.
import { Canvas } from "../canvas.js";
import { badges, note } from "../dom.js";
import { closedPrefixes } from "../engine.js";
import { orderBadges } from "../history.js";
import { inkOn, pieceColor } from "../palette.js";
import { pieceTiles } from "../pieces.js";

const WIRES = 104;
const ROW = 27;

/** Join each piece's place before the shuffle to its place after, with walls between blocks. */
function drawWires(canvas, order, closed) {
  const { width, theme } = canvas;
  const slot = width / order.length;
  const [top, bottom] = [12, WIRES - 14];
  order.forEach((piece, place) => {
    const [from, to] = [(piece - 0.5) * slot, (place + 0.5) * slot];
    const trace = (context) => {
      context.moveTo(from, top);
      context.bezierCurveTo(from, WIRES / 2, to, WIRES / 2, to, bottom);
    };
    canvas.path(trace, { color: pieceColor(piece), width: 4 });
    for (const [x, y] of [[from, top], [to, bottom]]) {
      canvas.dot(x, y, { radius: 11, fill: pieceColor(piece) });
      canvas.text(String(piece), x, y + 1, { align: "center", bold: true, color: inkOn(piece) });
    }
  });
  for (const k of closed) {
    const wall = [[k * slot, 0], [k * slot, WIRES]];
    canvas.line(wall, { color: theme.curves[1], width: 3, dash: [7, 4] });
  }
  canvas.probe.grid(canvas.box, order.length, 1, (i) => [
    `Piece ${i + 1} goes to place ${order.indexOf(i + 1) + 1}`,
    `Place ${i + 1} gets piece ${order[i]}`,
  ]);
}

function drawPrefixes(canvas, order, closed) {
  const { theme } = canvas;
  const slot = Math.min(30, (canvas.width - 160) / (order.length - 1));
  const verdict = (k) => {
    if (!closed.includes(k)) return `lets ${Math.max(...order.slice(0, k))} in`;
    return k > 1 ? `only 1 to ${k}: a wall` : "only 1: a wall";
  };
  canvas.probe.points(
    canvas.box,
    order.length - 1,
    (i) => [47 + (i + 1) * slot, (i + 0.5) * ROW],
    (i) => [`first ${i + 1}: ${order.slice(0, i + 1).join(" ")}`, verdict(i + 1)],
    { along: "y" },
  );
  for (let k = 1; k < order.length; k++) {
    const y = (k - 0.5) * ROW;
    const isClosed = closed.includes(k);
    canvas.text(`first ${k}`, 0, y, { size: 13 });
    order.slice(0, k).forEach((piece, i) => {
      const box = { x: 48 + i * slot, y: y - 11, width: slot - 2, height: 22 };
      canvas.rectangle(box, { fill: pieceColor(piece) });
      const style = { align: "center", bold: true, color: inkOn(piece) };
      canvas.text(String(piece), box.x + box.width / 2, y + 1, style);
    });
    const color = isClosed ? theme.curves[1] : theme.muted;
    canvas.text(verdict(k), 54 + k * slot, y, { size: 13, bold: isClosed, color });
  }
}

export function view(figure) {
  let pieces = 0;
  const showOrder = pieceTiles(figure);
  const wires = new Canvas(figure.root, { label: "Where each piece goes", height: WIRES });
  const prefixes = new Canvas(figure.root, {
    label: "The pieces in the first k places, for each k",
    height: () => ROW * (pieces - 1),
  });
  const showBadges = badges(figure.root);
  const showVerdict = note(figure.root);

  return ({ order }) => {
    const closed = closedPrefixes(order);
    pieces = order.length;
    showOrder(order);
    drawWires(wires.clear(), order, closed);
    drawPrefixes(prefixes.clear(), order, closed);
    showBadges(orderBadges(order));
    const blocks = [0, ...closed].map((start, i) => order.slice(start, closed[i]).join(""));
    showVerdict(
      closed.length
        ? `Nothing ever crosses a wall, so these blocks never mix: ${blocks.join(" | ")}.`
        : "There is no wall: some piece crosses every cut.",
    );
  };
}
