// Axes and line charts.
import { inset } from "./canvas.js";
import { integer, rounded } from "./dom.js";

/** Curves differ in their dashes as well as in color. */
export const DASHES = [[], [7, 4], [2, 3], [9, 3, 2, 3], [4, 4], [12, 4]];

function roundStep(span, count) {
  const power = 10 ** Math.floor(Math.log10(span / count));
  return power * [1, 2, 5, 10].find((factor) => span / (power * factor) <= count + 1e-9);
}

/** Return the largest of `values` and 0. There may be too many for Math.max. */
export function largest(values) {
  let top = 0;
  for (let i = 0; i < values.length; i++) if (values[i] > top) top = values[i];
  return top;
}

/** Return a round number no smaller than any of `values`, for the end of an axis. */
export function ceiling(values) {
  const top = largest(values);
  if (top === 0) return 1;
  const step = roundStep(top, 6);
  return Math.ceil(top / step - 1e-9) * step;
}

function ticksOf({ range, log, whole, ticks }, count) {
  if (ticks) return ticks;
  const ends = log ? range.map(Math.log10) : range;
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  const step = Math.max(roundStep(high - low || 1, Math.max(count, 1)), log || whole ? 1 : 0);
  const values = [];
  for (let k = Math.ceil(low / step - 1e-9); k * step <= high + 1e-9 * step; k++) {
    values.push(Number((log ? 10 ** (k * step) : k * step).toPrecision(12)));
  }
  return values;
}

function tickLabel(value, { format, log }) {
  if (format) return format(value);
  if (log && (value > 1e5 || value < 1e-3)) {
    const exponent = String(Math.round(Math.log10(value)));
    return `10${exponent.replace(/./g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit] ?? "⁻")}`;
  }
  return (Number.isInteger(value) ? integer(value) : String(value)).replace("-", "−");
}

/** Return a map from data to pixels. Its `invert` goes back, and stays within range. */
function scale({ range, log }, from, to) {
  const warp = log ? Math.log10 : (value) => value;
  const start = warp(range[0]);
  const span = warp(range[1]) - start || 1;
  const map = (value) => from + ((warp(value) - start) / span) * (to - from);
  map.invert = (pixel) => {
    const value = start + span * Math.min(1, Math.max(0, (pixel - from) / (to - from)));
    return log ? 10 ** value : value;
  };
  return map;
}

export class Axes {
  /**
   * Draw axes in `box`, labels included. `x` and `y` are each
   * { range: [from, to], label, log, whole, ticks, format }; y runs upward.
   * Afterward `this.box` is the plotting area and `this.x`, `this.y` map data to pixels.
   */
  constructor(canvas, { x, y, box = canvas.box, grid = true, margins = {} }) {
    const yTicks = ticksOf(y, (box.height - 50) / 32);
    const widest = Math.max(0, ...yTicks.map((tick) => canvas.textWidth(tickLabel(tick, y))));
    const usual = { left: widest + 8, right: 10, top: y.label ? 26 : 8, bottom: x.label ? 38 : 22 };
    this.canvas = canvas;
    this.box = inset(box, { ...usual, ...margins });
    const { x: left, y: top, width, height } = this.box;
    const [right, bottom] = [left + width, top + height];
    this.x = scale(x, left, right);
    this.y = scale(y, bottom, top);

    const { theme } = canvas;
    for (const tick of yTicks) {
      const at = this.y(tick);
      if (grid) canvas.line([[left, at], [right, at]], { color: theme.grid });
      canvas.text(tickLabel(tick, y), left - 6, at, { align: "right" });
    }
    const room = canvas.textWidth(tickLabel(Math.round(x.range[1]), x)) + 30;
    for (const tick of ticksOf(x, Math.min(width / room, 8))) {
      const at = this.x(tick);
      canvas.line([[at, bottom], [at, bottom + 4]], { color: theme.line });
      canvas.text(tickLabel(tick, x), at, bottom + 13, { align: "center" });
    }
    canvas.line([[left, bottom], [right, bottom]], { color: theme.line });
    const style = { color: theme.ink };
    if (x.label) canvas.text(x.label, left + width / 2, bottom + 30, { align: "center", ...style });
    if (y.label) canvas.text(y.label, box.x, top - 17, style);
  }

  /** Draw a curve. `xs` may be null for 0, 1, 2, ... Points off a log axis leave a gap. */
  line(xs, ys, style = {}) {
    const indices = xs ? ys.keys() : this.#visibleIndices(ys);
    const trace = (context) => {
      let drawing = false;
      for (const i of indices) {
        const [x, y] = [this.x(xs ? xs[i] : i), this.y(ys[i])];
        const visible = Number.isFinite(x + y);
        if (visible) context[drawing ? "lineTo" : "moveTo"](x, y);
        drawing = visible;
      }
    };
    const { canvas } = this;
    canvas.clip(inset(this.box, { left: -2, right: -2, top: -2, bottom: -2 }), () =>
      canvas.path(trace, { color: canvas.theme.curves[0], width: 2, ...style }),
    );
  }

  /** Thin a long curve to its lowest and highest point in each column of pixels. */
  #visibleIndices(ys) {
    if (ys.length < 2 * this.box.width) return ys.keys();
    const indices = [0];
    for (let column = 0, i = 1; column <= this.box.width + 1; column++) {
      const end = Math.min(this.x.invert(this.box.x + column), ys.length - 1);
      if (i > end) continue;
      let [low, high] = [i, i];
      for (; i <= end; i++) {
        if (ys[i] < ys[low]) low = i;
        if (ys[i] > ys[high]) high = i;
      }
      indices.push(Math.min(low, high), Math.max(low, high));
    }
    return indices;
  }

  dot(x, y, style) {
    this.canvas.dot(this.x(x), this.y(y), style);
  }

  /** Let the reader point at `count` points, each at `at(i)` in the data's units. */
  probe(count, at, describe, options) {
    const pixel = ([x, y]) => [this.x(x), this.y(y)];
    this.canvas.probe.points(this.box, count, (i) => pixel(at(i)), describe, options);
  }

  /** Draw a step of each height, `width` wide. With a `fill`, they reach down to 0. */
  stairs(heights, width, style) {
    const corners = heights.flatMap((y, i) => [[i * width, y], [(i + 1) * width, y]]);
    if (style.fill) corners.push([heights.length * width, 0], [0, 0]);
    this.canvas.line(corners.map(([x, y]) => [this.x(x), this.y(y)]), style);
  }

  /** Draw a dashed line across the plot, at { x } or at { y }. */
  rule({ x, y }, style = {}) {
    const { x: left, y: top, width, height } = this.box;
    const ends =
      x === undefined
        ? [[left, this.y(y)], [left + width, this.y(y)]]
        : [[this.x(x), top], [this.x(x), top + height]];
    this.canvas.line(ends, { color: this.canvas.theme.muted, dash: [4, 4], ...style });
  }
}

/** Draw a legend along the top of `box`, in as many rows as it needs. Return its height. */
function drawLegend(canvas, box, curves) {
  let [x, y] = [box.x, box.y + 9];
  for (const { label, ...style } of curves) {
    const width = 30 + canvas.textWidth(label);
    if (x > box.x && x + width > box.x + box.width) [x, y] = [box.x, y + 18];
    canvas.line([[x, y], [x + 24, y]], style);
    canvas.text(label, x + 30, y, { color: canvas.theme.ink });
    x += width + 16;
  }
  return curves.length ? y + 13 - box.y : 0;
}

/** Let the reader point at the labeled curves, which share their values of x. */
function probeCurves(axes, curves, { x, y, also }) {
  const filled = curves.filter((curve) => curve.y.length > 0);
  const named = filled.some((curve) => curve.label) ? filled.filter((c) => c.label) : filled;
  if (named.length === 0) return;
  const lead = named.reduce((a, b) => (b.width > a.width ? b : a));
  const xOf = (curve, i) => (curve.x ? curve.x[i] : i);
  const unit = /%/.test(y.label) ? "%" : "";
  const what = (y.label ?? "value").replace(" (%)", "");
  const describe = (i) => {
    const at = xOf(lead, i);
    const values = named.flatMap((curve) => {
      const value = curve.y[curve.x ? curve.x.indexOf(at) : at];
      return Number.isFinite(value) ? [`${curve.label ?? what}: ${rounded(value)}${unit}`] : [];
    });
    return [`${what}, at ${x.label ?? "x"} = ${rounded(at)}`, ...values, ...(also?.(i) ?? [])];
  };
  axes.probe(lead.y.length, (i) => [xOf(lead, i), lead.y[i]], describe);
}

/**
 * Draw `curves`, each { x, y, label, color, dash, width, alpha } with all but `y`
 * optional, under a legend. The other options are those of Axes, which is returned.
 * Pointing at the chart reads out the labeled curves, and any lines from `also(index)`.
 */
export function lineChart(canvas, { curves, box = canvas.box, ...options }) {
  const styled = curves.map((curve, i) => ({
    color: canvas.theme.curves[i % DASHES.length],
    dash: DASHES[i % DASHES.length],
    width: 2,
    ...curve,
  }));
  const top = drawLegend(canvas, box, styled.filter((curve) => curve.label));
  const axes = new Axes(canvas, { ...options, box: inset(box, { top }) });
  for (const { x = null, y, ...style } of styled) axes.line(x, y, style);
  probeCurves(axes, styled, options);
  return axes;
}
