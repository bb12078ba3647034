// The picture of a whole run: a space-time plot, alone or with its measures beside it.
import { Axes, ceiling } from "./charts.js";
import { integer, percent } from "./dom.js";
import { isIrreducible, isRotation } from "./engine.js";
import { drawSpacetime } from "./strips.js";

/** Return an axis on which iterations 0 to n run downward, one row each. */
export function downward(n, options = {}) {
  return { range: [n + 0.5, -0.5], whole: true, label: "iteration n", ...options };
}

/** Draw and return the axes of a space-time plot of n iterations. */
export function spacetimeAxes(canvas, n, options = {}) {
  const x = { range: [0, 1], ticks: [0, 0.5, 1], label: "position" };
  return new Axes(canvas, { x, y: downward(n), grid: false, ...options });
}

/** Draw a space-time plot with its axes, and return the axes. */
export function spacetimeChart(canvas, states, { also, ...options } = {}) {
  const axes = spacetimeAxes(canvas, states.length - 1, options);
  drawSpacetime(canvas, axes.box, states, { also });
  return axes;
}

/**
 * Draw what `Exchange.mix` returns, and the relative `mixNorms` if they are given. The
 * panels share the axis of iterations.
 */
export function drawHistory(canvas, { states, unmixed, interfaces, mixNorms }) {
  const panels = [
    { values: unmixed.map((u) => 100 * u), title: "unmixed", label: "Uₙ (%)" },
    { values: interfaces, title: "interfaces", label: "Cₙ" },
  ];
  if (mixNorms) panels.push({ values: mixNorms, title: "mix-norm", label: "relative" });
  const side = mixNorms ? Math.max(62, 0.16 * canvas.width) : Math.max(72, 0.2 * canvas.width);
  const main = canvas.width - panels.length * side;
  const also = (n) =>
    Object.entries({ ...measures(states[n]), ...(mixNorms && blending(mixNorms[n])) }).map(
      ([name, value]) => `${name}: ${value}`,
    );
  const box = { ...canvas.box, width: main };
  spacetimeChart(canvas, states, { box, margins: { right: 6 }, also });

  const n = states.length - 1;
  const rows = states.map((_, i) => i);
  panels.forEach(({ values, title, label }, i) => {
    const top = Number(ceiling(values).toPrecision(12));
    const color = canvas.theme.curves[i];
    const axes = new Axes(canvas, {
      box: { ...canvas.box, x: main + i * side, width: side },
      x: { range: [0, top], ticks: [0, top], label },
      y: downward(n, { label: "", ticks: [] }),
      margins: { left: 12, right: 14, top: 26 },
    });
    canvas.rectangle(axes.box, { fill: canvas.theme.shade });
    const font = side < 80 ? { size: 11 } : { bold: true };
    canvas.text(title, axes.x(top / 2), 9, { align: "center", color, ...font });
    axes.line(values, rows, { color, width: n > 150 ? 1 : 1.5 });
    axes.dot(values[n], n, { fill: color, radius: 4 });
    const describe = (k) => [`n = ${k}`, ...also(k)];
    axes.probe(n + 1, (k) => [values[k], k], describe, { along: "y", pointerOnly: true });
  });
}

/** Return a state's two measures, for a readout. */
export function measures(state) {
  return { "unmixed, Uₙ": percent(state.unmixed), "interfaces, Cₙ": integer(state.interfaces) };
}

/** Return a relative mix-norm, for a readout. */
export function blending(mixNorm) {
  return { "relative mix-norm": mixNorm.toFixed(2) };
}

/** Return a run of n iterations with its mix-norms, and all its `numbers` for a readout. */
export function judged(T, n) {
  const history = { ...T.mix(n), mixNorms: T.relativeMixNorms(n) };
  const first = history.states.findIndex((state) => 20n * BigInt(state.widest) < T.cells);
  const time = { "Uₙ first below 5%": first < 0 ? "not yet" : `n = ${first}` };
  const numbers = { ...measures(history.states[n]), ...blending(history.mixNorms[n]), ...time };
  return { ...history, numbers };
}

/** Return what kind of order this is, for a row of badges. */
export function orderBadges(order) {
  return [
    isIrreducible(order) ? ["irreducible", true] : ["reducible", false],
    isRotation(order) ? ["a rotation", false] : ["not a rotation", true],
  ];
}
