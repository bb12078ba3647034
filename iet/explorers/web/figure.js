// Joins a view to a model: reads the state, reports bad input and schedules redraws.
// The model is anywidget's in Jupyter, and a stand-in from site.js on the static site.
import { add, button, toolbar } from "./dom.js";
import { addFullScreen } from "./fullscreen.js";
import { InputError, parseOrder, parseRatio, parseSlider } from "./inputs.js";
import { setPalette } from "./palette.js";

const MOST_PRESET_BUTTONS = 6;

/** For each kind of control, how its raw value becomes what a view receives. */
const READERS = {
  order: (value, { fewest, most }) => parseOrder(value, fewest, most),
  ratio: (value, _, context) => parseRatio(value, context),
  toggle: (value) => value === true || value === "true",
  slider: parseSlider,
  choice(value, { label, values }) {
    const found = values.find((option) => String(option) === String(value));
    if (found === undefined) throw new InputError(`${label} must be one of ${values.join(", ")}.`);
    return found;
  },
};

/** Add a way to choose each preset. Return a function that marks the current one. */
function addPresets(figure, presets) {
  const labels = [...presets.keys()];
  if (labels.length === 0) return () => {};
  const bar = toolbar(figure.root);
  const isCurrent = (label) =>
    Object.entries(presets.get(label)).every(([name, value]) => `${figure.get(name)}` === `${value}`);
  if (labels.length <= MOST_PRESET_BUTTONS) {
    add(bar, "span", "iet-label", "Try");
    const chips = labels.map((label) => button(bar, label, () => figure.set(presets.get(label))));
    for (const chip of chips) chip.classList.add("iet-chip");
    return () => chips.forEach((chip, i) => chip.setAttribute("aria-pressed", isCurrent(labels[i])));
  }
  const field = add(bar, "label", "iet-presets");
  add(field, "span", "iet-label", "Try");
  const menu = add(field, "select");
  menu.append(new Option("Choose a case", ""), ...labels.map((label) => new Option(label, label)));
  menu.addEventListener("change", () => menu.value && figure.set(presets.get(menu.value)));
  return () => (menu.value = labels.find(isCurrent) ?? "");
}

/** Until `signal`, call `action` when the width or the screen changes, and `restyle` for the theme. */
function watchAppearance(root, action, restyle, signal) {
  let width = root.clientWidth;
  const sizes = new ResizeObserver(() => {
    if (width !== root.clientWidth) action();
    width = root.clientWidth;
  });
  sizes.observe(root);
  const themes = new MutationObserver(restyle);
  const attributeFilter = ["data-theme", "data-jp-theme-name", "class"];
  for (const node of [document.documentElement, document.body]) {
    themes.observe(node, { attributeFilter });
  }
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", action, { signal });
  window.addEventListener("resize", action, { signal }); // zooming changes the pixel density
  signal.addEventListener("abort", () => [sizes, themes].forEach((each) => each.disconnect()));
}

/** Show `view` in `element`, driven by `model`. Return a function that cleans up. */
export function mount(view, model, element) {
  const { controls, presets, data, palette, exactFor } = model.get("_spec");
  setPalette(palette);
  const root = add(element, "div", "iet-view");
  const message = add(root, "div", "iet-message");
  message.setAttribute("role", "alert");
  const initial = Object.fromEntries(controls.map(({ name, value }) => [name, value]));
  let lastGood = null;
  let frame = 0;
  let wasShown = false;
  const life = new AbortController();

  const figure = {
    root,
    data,
    onSite: model.onSite === true,
    controls: Object.fromEntries(controls.map((control) => [control.name, control])),
    get: (name) => model.get(name),
    set(changes) {
      for (const [name, value] of Object.entries(changes)) model.set(name, value);
      model.save_changes();
    },
    redraw() {
      frame ||= requestAnimationFrame(update);
    },
  };
  const markPreset = addPresets(figure, new Map(presets));
  const draw = view(figure);

  function read(valueOf) {
    const order = controls.find(({ kind }) => kind === "order");
    const context = {
      iterations: exactFor,
      lattices: model.get("_lattices"),
      order: order && valueOf(order.name),
    };
    const entry = (control) => [
      control.name,
      READERS[control.kind](valueOf(control.name), control, context),
    ];
    return Object.fromEntries(controls.map(entry));
  }

  function update() {
    cancelAnimationFrame(frame);
    frame = 0;
    if (root.clientWidth === 0) return; // hidden, or not yet in the page; a resize follows
    if (!wasShown) addFullScreen(root, update, life.signal);
    wasShown = true;
    const start = performance.now();
    let fault = "";
    try {
      const state = read(figure.get);
      draw(state);
      lastGood = state;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      fault = error.message;
      draw(lastGood ?? read((name) => initial[name]));
    }
    if (message.textContent !== fault) message.textContent = fault;
    markPreset();
    // The browser tests wait for these, and the benchmark reads them.
    root.dataset.drawMs = (performance.now() - start).toFixed(1);
    root.dataset.firstDrawMs ??= performance.now().toFixed(0);
  }

  const events = [...Object.keys(initial), "_lattices"].map((name) => `change:${name}`);
  for (const event of events) model.on(event, figure.redraw);
  // Printing changes the theme, and no frame passes before the page is laid out.
  watchAppearance(root, figure.redraw, update, life.signal);
  update();
  return () => {
    for (const event of events) model.off(event, figure.redraw);
    life.abort();
    cancelAnimationFrame(frame);
  };
}
