// A picture shuffled by a product of two exchanges, with and without a pinwheel first.
import { Canvas } from "../canvas.js";
import { columns, heading, readout } from "../dom.js";
import { exchange, memory } from "../engine.js";
import { parseRatio } from "../inputs.js";
import { player } from "../player.js";
import { carry, interfaceLength, productMoves, shuffler, sourcesOf, startingPicture } from "../square.js";
import { drawPixels } from "../strips.js";

function lane(parent, title, side) {
  heading(parent, title);
  const canvas = new Canvas(parent, { label: `${title}: the square`, height: (width) => width });
  const showLength = readout(parent);
  return (colors) => {
    const { box, theme } = canvas.clear();
    drawPixels(canvas, box, colors, side);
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
  const lanes = [lane(left, "Product", side), lane(right, "With the pinwheel", side)];
  const [recentMaps, recentPicture] = [memory(1), memory(1)];

  return ({ across, up, picture, n }) => {
    const maps = recentMaps(`${across}:${up}`, () => {
      const [S, T] = [exchange(across, ratio), exchange(up, ratio)];
      const product = sourcesOf(productMoves(S, T, side), side);
      return [product, carry(wheel, product)].map(shuffler);
    });
    const start = recentPicture(picture, () => startingPicture(picture, side));
    maps.forEach((shuffled, i) => lanes[i](shuffled(start, n)));
  };
}
