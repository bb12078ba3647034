// Strips, space-time plots and heat maps. Detail finer than a pixel is averaged.
import { channels, paletteChannels } from "./palette.js";

const scratch = document.createElement("canvas");

/** Paint one state { edges, colors } as a row of RGBA pixels. */
export function paintRow(pixels, { edges, colors }, palette = paletteChannels()) {
  const width = pixels.length / 4;
  let [pixel, red, green, blue] = [0, 0, 0, 0];
  for (let i = 0; i < colors.length; i++) {
    const color = palette[(colors[i] - 1) % palette.length];
    const end = edges[i + 1] * width;
    let x = edges[i] * width;
    while (pixel < width) {
      const share = Math.min(end, pixel + 1) - x;
      red += share * color[0];
      green += share * color[1];
      blue += share * color[2];
      if (end < pixel + 1) break;
      pixels[4 * pixel] = red;
      pixels[4 * pixel + 1] = green;
      pixels[4 * pixel + 2] = blue;
      pixels[4 * pixel + 3] = 255;
      red = green = blue = 0;
      x = ++pixel;
    }
  }
}

/** Return a box in whole device pixels, so that an image in it stays sharp. */
function snapped({ scale }, { x, y, width, height }) {
  const [left, top] = [Math.round(x * scale), Math.round(y * scale)];
  const across = Math.max(1, Math.round((x + width) * scale) - left);
  const down = Math.max(1, Math.round((y + height) * scale) - top);
  return { left, top, across, down };
}

function place(canvas, box, image) {
  const { context } = canvas;
  const { left, top, across, down } = snapped(canvas, box);
  [scratch.width, scratch.height] = [image.width, image.height];
  scratch.getContext("2d").putImageData(image, 0, 0);
  context.save();
  context.resetTransform();
  context.imageSmoothingEnabled = image.height > down || image.width > across;
  context.imageSmoothingQuality = "high";
  context.drawImage(scratch, left, top, across, down);
  context.restore();
}

/** Stack states from the top down. `palette` may replace the pieces' "#rrggbb" colors. */
export function drawSpacetime(canvas, box, states, { palette } = {}) {
  const { across } = snapped(canvas, box);
  const image = new ImageData(across, states.length);
  const colors = palette ? palette.map(channels) : paletteChannels();
  states.forEach((state, row) => {
    paintRow(image.data.subarray(4 * across * row, 4 * across * (row + 1)), state, colors);
  });
  place(canvas, box, image);
}

/** Draw one state as a strip. */
export function drawStrip(canvas, box, state, options) {
  drawSpacetime(canvas, box, [state], options);
}

/** Lists of colors for `drawHeatMap`, from low to high. */
export const RAMPS = {
  sequential: ["#332288", "#0072B2", "#009E73", "#F0E442"],
  diverging: ["#0072B2", "#F4F4F4", "#D55E00"],
};

/** Draw `rows` of numbers, the first at the top. NaN is left blank. */
export function drawHeatMap(canvas, box, rows, { range = [0, 1], ramp = RAMPS.sequential } = {}) {
  const stops = ramp.map(channels);
  const last = stops.length - 1;
  const image = new ImageData(rows[0].length, rows.length);
  let offset = 0;
  for (const row of rows) {
    for (const value of row) {
      const level = last * Math.min(1, Math.max(0, (value - range[0]) / (range[1] - range[0])));
      if (!Number.isNaN(level)) {
        const i = Math.min(Math.floor(level), last - 1);
        for (let k = 0; k < 3; k++) {
          image.data[offset + k] = stops[i][k] + (level - i) * (stops[i + 1][k] - stops[i][k]);
        }
        image.data[offset + 3] = 255;
      }
      offset += 4;
    }
  }
  place(canvas, box, image);
}
