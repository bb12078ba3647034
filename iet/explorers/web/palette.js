// Colors: the pieces' palette, which comes from Python, and those of the page's theme.

let palette = [];

export function setPalette(colors) {
  palette = colors;
}

/** Return the CSS color of a piece, numbered from 1. */
export function pieceColor(piece) {
  return palette[(piece - 1) % palette.length];
}

/** Return [red, green, blue], each from 0 to 255, for "#rrggbb". */
export function channels(color) {
  return [1, 3, 5].map((i) => parseInt(color.slice(i, i + 2), 16));
}

export function paletteChannels() {
  return palette.map(channels);
}

function isLight([red, green, blue]) {
  const linear = (value) => (value / 255) ** 2.2;
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue) > 0.18;
}

/** Return black or white, whichever reads better on a piece. */
export function inkOn(piece) {
  return isLight(channels(pieceColor(piece))) ? "#000" : "#fff";
}

/** Return the colors to draw with, judged from the color of the text around `element`. */
export function themeOf(element) {
  const style = getComputedStyle(element);
  const rgb = style.color.match(/[\d.]+/g).slice(0, 3).map(Number);
  const dark = isLight(rgb);
  const faded = (alpha) => `rgba(${rgb}, ${alpha})`;
  return {
    dark,
    font: style.fontFamily,
    ink: faded(1),
    muted: faded(0.75),
    line: faded(0.4),
    grid: faded(0.12),
    shade: faded(0.06),
    paper: dark ? "#14181e" : "#ffffff",
    curves: dark
      ? ["#56B4E9", "#F28A3D", "#2FC79B", "#E39AC3", "#F0E442", "#AAAAAA"]
      : ["#0072B2", "#C25400", "#00805D", "#A8487D", "#332288", "#666666"],
  };
}
