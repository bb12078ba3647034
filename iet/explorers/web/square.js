// Rectangle exchanges that only reorder the pixels of a square picture.
// Pixel (x, y) is at index y * side + x, with y upward. A map is a table of sources.

/** Return the moves [x, y, width, height, dx, dy] of a product of two Exchanges. */
export function productMoves(across, up, side) {
  const pixel = (fraction) => Math.round(fraction * side);
  const spans = ({ order, before, after }) =>
    order.map((piece, place) => {
      const start = pixel(before[piece - 1]);
      return [start, pixel(before[piece]) - start, pixel(after[place]) - start];
    });
  return spans(up).flatMap(([y, height, dy]) =>
    spans(across).map(([x, width, dx]) => [x, y, width, height, dx, dy]),
  );
}

/** Return the pixel from which each pixel is filled. */
export function sourcesOf(moves, side) {
  const sources = new Int32Array(side * side);
  for (const [x, y, width, height, dx, dy] of moves) {
    for (let row = y; row < y + height; row++) {
      const start = row * side + x;
      for (let i = start; i < start + width; i++) sources[i + dy * side + dx] = i;
    }
  }
  return sources;
}

/** Return a picture after a map. For a table of sources, that composes the two maps. */
export function carry(values, sources) {
  const moved = new Int32Array(values.length);
  for (let i = 0; i < moved.length; i++) moved[i] = values[sources[i]];
  return moved;
}

/** Return a picture after n iterations, by repeated squaring. */
export function shuffled(picture, sources, n) {
  if (n === 0) return picture;
  const rest = n % 2 ? carry(picture, sources) : picture;
  return n === 1 ? rest : shuffled(rest, carry(sources, sources), n >> 1);
}

/** Return the length of the interfaces, with the side of the square as the unit. */
export function interfaceLength(picture, side) {
  let count = 0;
  for (let i = 0; i < picture.length; i++) {
    if (i % side > 0 && picture[i] !== picture[i - 1]) count++;
    if (i >= side && picture[i] !== picture[i - side]) count++;
  }
  return count / side;
}

// Coordinates run from -1 to 1.
const PICTURES = {
  disk: (x, y) => 1 + (x * x + y * y < 0.64),
  halves: (x) => 1 + (x > 0),
  quadrants: (x, y) => 1 + (x > 0) + 2 * (y > 0),
};

/** Return the colors of a starting picture. */
export function startingPicture(name, side) {
  const colors = new Int32Array(side * side);
  const place = (i) => (2 * i + 1) / side - 1;
  for (let i = 0; i < colors.length; i++) {
    colors[i] = PICTURES[name](place(i % side), place(Math.floor(i / side)));
  }
  return colors;
}
