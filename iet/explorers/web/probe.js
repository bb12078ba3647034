// Reads out the value under the pointer, or at a cursor that the arrow keys move.
//
// Whatever draws on a canvas adds a region: { box, columns, rows, find(x, y), place(column,
// row), describe(column, row) }. `find` gives [column, row], `place` gives [x, y] in
// pixels, and `describe` gives lines of text. Nothing is computed until someone asks.
import { add, pointerIn } from "./dom.js";

const STEPS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const REACH = 6; // how far outside a region the pointer still counts, in pixels

const within = (value, count) => Math.max(0, Math.min(value, count - 1));

function distance({ x, y, width, height }, [px, py]) {
  return Math.max(x - px, px - x - width, y - py, py - y - height);
}

export class Probe {
  #frame;
  #marker;
  #tip;
  #regions = [];
  #pointer = null; // where the pointer is, while it leads
  #cursor = null; // { region, column, row }

  /** `frame` holds the canvas and nothing else. */
  constructor(frame, label) {
    this.#frame = frame;
    this.#marker = add(frame, "div", "iet-marker");
    this.#marker.hidden = true;
    this.#tip = add(frame, "div", "iet-tip");
    this.#tip.setAttribute("role", "status");
    // Screen readers pass the arrow keys on only to an application.
    frame.setAttribute("role", "application");
    frame.setAttribute("aria-roledescription", "plot");
    frame.setAttribute("aria-label", `${label}. The arrow keys read its values.`);
    frame.tabIndex = 0;

    const follow = (event) => this.#point(pointerIn(frame, event));
    frame.addEventListener("pointermove", follow);
    frame.addEventListener("pointerdown", follow);
    // A finger leaves as it lifts, just when its reading can be seen.
    frame.addEventListener("pointerleave", (event) => event.pointerType === "touch" || this.#hide());
    frame.addEventListener("pointercancel", () => this.#hide());
    frame.addEventListener("blur", () => this.#hide());
    frame.addEventListener("focus", () => frame.matches(":focus-visible") && this.#move(0, 0));
    frame.addEventListener("keydown", (event) => this.#press(event));
  }

  /** Forget the regions. A reading that is showing is renewed once they are drawn again. */
  reset() {
    this.#regions = [];
    if (!this.#cursor) return;
    queueMicrotask(() => (this.#pointer ? this.#point(this.#pointer) : this.#move(0, 0)));
  }

  /** Add a region. A key moves `stride` columns; the keys pass over one that is `pointerOnly`. */
  add(region) {
    this.#regions.push({ rows: 1, stride: 1, ...region });
  }

  /** Add a box of equal cells, with row 0 at the top. */
  grid(box, columns, rows, describe, options = {}) {
    const [width, height] = [box.width / columns, box.height / rows];
    const find = (x, y) => [(x - box.x) / width, (y - box.y) / height].map(Math.floor);
    const place = (column, row) => [box.x + (column + 0.5) * width, box.y + (row + 0.5) * height];
    this.add({ box, columns, rows, find, place, describe, ...options });
  }

  /** Add `count` points at `place(i)`. The pointer takes the nearest `along` "x", "y" or "xy". */
  points(box, count, place, describe, { along = "x", ...options } = {}) {
    const find = (x, y) => {
      let [nearest, least] = [0, Infinity];
      for (let i = 0; i < count; i++) {
        const [px, py] = place(i);
        const gap = (along === "y" ? 0 : (px - x) ** 2) + (along === "x" ? 0 : (py - y) ** 2);
        if (gap < least) [nearest, least] = [i, gap];
      }
      return [nearest, 0];
    };
    if (count > 0) this.add({ box, columns: count, find, place, describe, ...options });
  }

  #point(pointer) {
    const distances = this.#regions.map(({ box }) => distance(box, pointer));
    const least = Math.min(...distances);
    if (least > REACH) return this.#hide();
    const region = distances.lastIndexOf(least);
    this.#pointer = pointer;
    this.#show(region, ...this.#regions[region].find(...pointer));
  }

  #press(event) {
    if (event.ctrlKey || event.altKey || event.metaKey) return;
    const { key, shiftKey } = event;
    if (key === "Escape" && this.#cursor) this.#hide();
    else if (key === "Home" || key === "End") this.#jump(key === "End" ? Infinity : 0);
    else if (Object.hasOwn(STEPS, key)) this.#move(...STEPS[key], shiftKey);
    else return;
    event.preventDefault();
    event.stopPropagation(); // the book's theme turns the page on the arrow keys
  }

  /** Go to the first or the last row, or column if there is only one row. */
  #jump(end) {
    this.#move(0, 0);
    if (!this.#cursor) return;
    const { region, column } = this.#cursor;
    this.#show(region, this.#regions[region].rows > 1 ? column : end, end);
  }

  #move(across, down, far = false) {
    const stops = [...this.#regions.keys()].filter((i) => !this.#regions[i].pointerOnly);
    this.#pointer = null;
    if (stops.length === 0) return this.#hide();
    if (!stops.includes(this.#cursor?.region)) return this.#show(stops[0], 0, 0);
    const { region, column, row } = this.#cursor;
    const { columns, rows, stride } = this.#regions[region];
    const next = stops[stops.indexOf(region) + down];
    if (down && next !== undefined && within(row + down, rows) === row) {
      return this.#show(next, 0, down > 0 ? 0 : Infinity);
    }
    if (rows === 1 && stops.length === 1) across += down;
    const step = (count, least) => (far ? Math.max(least, Math.round(count / 10)) : least);
    this.#show(region, column + across * step(columns, stride), row + down * step(rows, 1));
  }

  #show(region, column, row) {
    const { box, columns, rows, place, describe } = this.#regions[region];
    [column, row] = [within(column, columns), within(row, rows)];
    this.#cursor = { region, column, row };
    const [tip, frame] = [this.#tip, this.#frame];
    const text = describe(column, row).join("\n");
    if (tip.textContent !== text) tip.textContent = text;

    // A value off the end of an axis is marked at that end.
    const [px, py] = place(column, row);
    const x = Math.max(box.x, Math.min(px, box.x + box.width));
    const y = Math.max(box.y, Math.min(py, box.y + box.height));
    Object.assign(this.#marker.style, { left: `${x}px`, top: `${y}px` });
    this.#marker.hidden = false;
    const left = Math.max(0, Math.min(x - tip.offsetWidth / 2, frame.clientWidth - tip.offsetWidth));
    const above = y - 14 - tip.offsetHeight;
    const fitsBelow = y + 14 + tip.offsetHeight <= frame.clientHeight;
    tip.style.translate = `${left}px ${above < 0 && fitsBelow ? y + 14 : above}px`;
  }

  #hide() {
    this.#cursor = this.#pointer = null;
    this.#marker.hidden = true;
    this.#tip.textContent = this.#tip.style.translate = "";
  }
}
