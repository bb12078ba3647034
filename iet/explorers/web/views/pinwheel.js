// A picture shuffled by a product of two exchanges, with and without a pinwheel first.
import { Canvas } from "../canvas.js";
import { columns, heading, readout } from "../dom.js";
import { exchange } from "../engine.js";
import { parseRatio } from "../inputs.js";
import { pieceColor } from "../palette.js";
import { player } from "../player.js";
import { carry, interfaceLength, productMoves, shuffled, sourcesOf, startingPicture } from "../square.js";
import { drawHeatMap } from "../strips.js";

function lane(parent, title, side) {
  heading(parent, title);
  const canvas = new Canvas(parent, { label: `${title}: the square`, height: (width) => width });
  const showLength = readout(parent);
  const ramp = [1, 2, 3, 4].map(pieceColor);
  return (colors) => {
    const row = (_, i) => colors.subarray((side - 1 - i) * side, (side - i) * side);
    const rows = Array.from({ length: side }, row);
    const { box, theme } = canvas.clear();
    drawHeatMap(canvas, box, rows, { range: [1, ramp.length], ramp });
    canvas.rectangle(box, { color: theme.line, width: 2 });
    showLength({ "interface length": interfaceLength(colors, side).toFixed(2) });
  };
}

export function view(figure) {
  const { side, moves } = figure.data;
  const ratio = parseRatio("3/2");
  const wheel = sourcesOf(moves, side);
  player(figure, "n", { rate: 4 });
  const [left, right] = columns(figure.root, 2, { stack: false });
  const drawProduct = lane(left, "Product", side);
  const drawBoth = lane(right, "With the pinwheel", side);

  return ({ across, up, picture, n }) => {
    const [S, T] = [exchange(across, ratio), exchange(up, ratio)];
    const product = sourcesOf(productMoves(S, T, side), side);
    const start = startingPicture(picture, side);
    drawProduct(shuffled(start, product, n));
    drawBoth(shuffled(start, carry(wheel, product), n));
  };
}
