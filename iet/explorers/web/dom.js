// The plain parts of a figure: rows, buttons, notes and readouts. Text is never markup.

/** Append a new element to `parent` and return it. */
export function add(parent, tag, className = "", text = "") {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.textContent = text;
  return parent.appendChild(element);
}

/** Return `count` columns. They stack on a narrow screen unless `stack` is false. */
export function columns(parent, count, { stack = true } = {}) {
  const row = add(parent, "div", stack ? "iet-columns iet-stack" : "iet-columns");
  return Array.from({ length: count }, () => add(row, "div"));
}

export function toolbar(parent) {
  return add(parent, "div", "iet-toolbar");
}

export function button(parent, label, action) {
  const element = add(parent, "button", "iet-button", label);
  element.type = "button";
  element.addEventListener("click", action);
  return element;
}

function changingText(parent, className, text) {
  const element = add(parent, "div", className, text);
  return (next) => {
    if (element.textContent !== next) element.textContent = next;
  };
}

/** Add a small heading. Return a function that changes its text. */
export function heading(parent, text = "") {
  return changingText(parent, "iet-heading", text);
}

/** Add a line of explanation. Return a function that changes its text. */
export function note(parent, text = "") {
  return changingText(parent, "iet-note", text);
}

/** Add a row of large numbers. Return a function that shows { label: value, ... }. */
export function readout(parent) {
  const element = add(parent, "div", "iet-readout");
  element.setAttribute("role", "status");
  let shown = "";
  return (values) => {
    const text = String(Object.entries(values));
    if (text === shown) return; // or a screen reader would repeat it at every redraw
    shown = text;
    element.replaceChildren();
    for (const [label, value] of Object.entries(values)) {
      const item = add(element, "div");
      add(item, "span", "iet-value", value);
      add(item, "span", "iet-label", ` ${label} `);
    }
  };
}

/** Add a row of badges. Return a function that shows [[text, isGood], ...]. */
export function badges(parent) {
  const element = add(parent, "div", "iet-badges");
  return (items) => {
    element.replaceChildren();
    for (const [text, good] of items) {
      const kind = good ? "iet-good" : "iet-bad";
      add(element, "span", `iet-badge ${kind}`, `${good ? "✓" : "✗"} ${text}`);
    }
  };
}

/** Return "23.1%" for 3/13. */
export function percent(fraction) {
  if (fraction > 0 && fraction < 5e-5) return "under 0.01%";
  return `${(100 * fraction).toFixed(fraction < 0.01 ? 2 : 1)}%`;
}

/** Return "1,592,701" for a Number or a BigInt. */
export function integer(value) {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** Return a number to three significant digits, or whole if it is large. */
export function rounded(value) {
  const size = Math.abs(value);
  const text = Number.isInteger(value) || size >= 1000 ? integer(Math.round(value)) : null;
  return (text ?? (size < 1e-4 ? value.toExponential(2) : value.toPrecision(3))).replace(/-/g, "−");
}

/** Return how much an element is magnified, in full screen or on a slide. */
export function zoomOf(element) {
  const zoom = element.getBoundingClientRect().width / element.offsetWidth;
  return Math.abs(zoom - 1) > 0.02 && zoom < Infinity ? zoom : 1; // offsetWidth is rounded
}

/** Return the [x, y] of a pointer event, in an element's own pixels. */
export function pointerIn(element, { clientX, clientY }) {
  const { left, top } = element.getBoundingClientRect();
  return [clientX - left, clientY - top].map((offset) => offset / zoomOf(element));
}
