// Shuffling with diffusion, followed in the amplitudes of 1 and √2 cos(kπx).
// This is the method of iet.extensions.diffusion without a grid, for two halves.
import { memory } from "./engine.js";

const { PI, SQRT2, cos, sin } = Math;
const recent = memory(6);

/** Return how much of cosine j there is in cosine k after a shuffle, at [j][k]. */
function shuffleMatrix(pieces, waves) {
  const size = waves.length;
  const matrix = Array.from(waves, () => new Float64Array(size));
  const diagonal = new Float64Array(size);
  for (const { from, to, shift } of pieces) {
    for (const [x, sign] of [[to, 1], [from, -1]]) {
      const y = x + shift;
      const [cosX, sinX] = [waves.map((w) => cos(w * x)), waves.map((w) => w * sin(w * x))];
      for (let j = 0; j < size; j++) {
        const [row, w] = [matrix[j], waves[j]];
        const [sinY, cosY] = [2 * sign * w * sin(w * y), 2 * sign * cos(w * y)];
        for (let k = 0; k < size; k++) row[k] += sinY * cosX[k] - cosY * sinX[k];
        diagonal[j] += sign * (x * cos(w * shift) + sin(w * (x + y)) / (2 * w));
      }
    }
  }
  matrix.forEach((row, j) => {
    for (let k = 0; k < size; k++) row[k] /= waves[j] ** 2 - waves[k] ** 2;
    row[j] = diagonal[j];
  });
  return matrix;
}

function dot(a, b) {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

/** Return the amplitudes of the right half, once it has been shuffled. */
function shuffledHalf(pieces, waves) {
  const amplitudes = new Float64Array(waves.length);
  for (const { from, to, shift } of pieces.filter((piece) => piece.to > 0.5)) {
    const [left, right] = [Math.max(from, 0.5) + shift, to + shift];
    waves.forEach((w, k) => (amplitudes[k] += (SQRT2 * (sin(w * right) - sin(w * left))) / w));
  }
  return amplitudes;
}

/**
 * Return { excess, variance } for 0 to n iterations of an Exchange. `excess` holds the
 * concentration less its mean of 1/2, at the centers of so many `cells`.
 */
export function blend(T, peclet, n, cells) {
  const count = Math.max(Math.ceil(1.5 * Math.sqrt(peclet)), 32);
  // The mean never changes, so the cosines start at k = 1.
  const waves = Float64Array.from({ length: count - 1 }, (_, k) => PI * (k + 1));
  const damping = waves.map((w) => Math.exp((-w * w) / peclet));
  const matrix = shuffleMatrix(T.moves, waves);
  const centers = Float64Array.from({ length: cells }, (_, i) => (i + 0.5) / cells);
  const cosines = recent(`${count}:${cells}`, () =>
    Array.from(centers, (x) => waves.map((w) => SQRT2 * cos(w * x))),
  );

  const excess = [centers.map((x) => (x < 0.5 ? -0.5 : 0.5))];
  const variance = [0.25];
  let shuffled = shuffledHalf(T.moves, waves);
  while (variance.length <= n) {
    const amplitudes = shuffled.map((amplitude, k) => amplitude * damping[k]);
    excess.push(centers.map((_, i) => dot(cosines[i], amplitudes)));
    variance.push(dot(amplitudes, amplitudes));
    shuffled = amplitudes.map((_, j) => dot(matrix[j], amplitudes));
  }
  return { excess, variance };
}

/** Return the variance of two halves that only diffuse, at time n. */
export function restingVariance(peclet, n) {
  if (n === 0) return 0.25;
  let sum = 0;
  for (let w = PI; w * w * n < 20 * peclet; w += 2 * PI) {
    sum += (2 / (w * w)) * Math.exp((-2 * w * w * n) / peclet);
  }
  return sum;
}
