// An explorer without a kernel: native controls, and a stand-in for the widget model.
import { add } from "./dom.js";
import { mount } from "./figure.js";
import { InputError, parseRatio, parseSlider } from "./inputs.js";

const TYPING_PAUSE_MS = 500;

/** Return as much of anywidget's model as a figure uses. */
function modelOf(values, onSite) {
  const events = new EventTarget();
  return {
    onSite,
    get: (name) => values[name],
    set(name, value) {
      if (values[name] === value) return;
      values[name] = value;
      events.dispatchEvent(new Event(`change:${name}`));
    },
    on: (event, listener) => events.addEventListener(event, listener),
    save_changes() {},
  };
}

function labeled(parent, text, tag, properties) {
  const label = add(parent, "label");
  add(label, "span", "iet-label", text);
  return Object.assign(add(label, tag), properties);
}

/** Add a box, and return how to show a value in it. What is being typed is left alone. */
function textBox(field, label, set, inputMode = "text") {
  const input = labeled(field, label, "input", { type: "text", spellcheck: false, inputMode });
  Object.assign(input, { autocomplete: "off", autocapitalize: "off" });
  let [timer, typing, shown] = [0, false, ""];
  input.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      typing = true;
      set(input.value);
      typing = false;
    }, TYPING_PAUSE_MS);
  });
  input.addEventListener("change", () => {
    clearTimeout(timer);
    set(input.value);
    input.value = shown;
  });
  return (value) => {
    shown = value;
    if (!typing) input.value = value;
  };
}

/** Return what `read` returns, or `fallback` for bad input, which the view reports. */
function readOr(fallback, read) {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return fallback;
    throw error;
  }
}

/** Add a box with a slider beside it. `numberOf` says where a value puts the slider. */
function boxAndSlider(field, { label, min, max, step }, set, numberOf, inputMode) {
  const showText = textBox(field, label, set, inputMode);
  const slider = Object.assign(add(field, "input"), { type: "range", min, max, step });
  slider.setAttribute("aria-label", `${label}, slider`);
  slider.addEventListener("input", () => set(slider.value));
  return (value) => {
    showText(value);
    slider.value = readOr(slider.value, () => numberOf(value));
  };
}

/** For each kind of control: build it in `field`, and return how to show a value. */
const BUILDERS = {
  order: (field, { label }, set) => textBox(field, label, set),

  ratio: (field, control, set, lattices) =>
    boxAndSlider(field, control, set, (text) => parseRatio(text, { lattices }).value),

  slider(field, control, set) {
    const notch = (text) => parseSlider(text, control);
    const take = (text) => set(readOr(text, () => notch(text)));
    return boxAndSlider(field, control, take, notch, "decimal");
  },

  choice(field, { label, labels, values }, set) {
    const menu = labeled(field, label, "select");
    menu.append(...labels.map((text, i) => new Option(text, values[i])));
    menu.addEventListener("change", () => set(values[menu.selectedIndex]));
    return (value) => (menu.value = value);
  },

  toggle(field, { label }, set) {
    const box = labeled(field, label, "input", { type: "checkbox" });
    box.addEventListener("change", () => set(box.checked));
    return (value) => (box.checked = String(value) === "true");
  },
};

function run(view, root, { spec, lattices }, onSite) {
  const model = modelOf({ _spec: spec, _lattices: lattices }, onSite);
  const live = add(root, "div", "iet-live");
  const panel = add(live, "div", "iet-controls");
  const state = () => Object.fromEntries(spec.controls.map(({ name }) => [name, model.get(name)]));
  const fields = {};

  function reveal(control) {
    const { kind, name } = control;
    if (!fields[name].hidden) return;
    fields[name].hidden = false;
    const show = BUILDERS[kind](fields[name], control, (next) => model.set(name, next), lattices);
    model.on(`change:${name}`, () => show(model.get(name)));
    show(model.get(name));
  }

  for (const control of spec.controls) {
    const { kind, name, value, shown } = control;
    model.set(name, value);
    fields[name] = Object.assign(add(panel, "div", `iet-control iet-${kind}`), { hidden: true });
    if (shown) reveal(control);
    model.on(`change:${name}`, () =>
      root.dispatchEvent(new CustomEvent("iet-change", { bubbles: true, detail: { state: state() } })),
    );
  }
  // The page sets the figure with this event. A control that is not named starts over.
  root.addEventListener("iet-set", ({ detail }) => {
    for (const control of spec.controls) {
      const { name, value } = control;
      const given = detail.state[name] ?? value;
      model.set(name, typeof value === "number" ? Number(given) : given);
      if (detail.reveal && String(given) !== String(value)) reveal(control);
    }
  });
  try {
    mount(view, model, live);
  } catch (error) {
    live.remove();
    throw error;
  }
  root.classList.add("iet-running");
}

/** Bring the explorer `root` to life. Until this succeeds, its still picture shows. */
export function start(view, root, payload) {
  if (!root.closest(".iet-kept")) return run(view, root, payload, true);
  // The copy kept in a notebook is hidden behind its widget, and most are never seen.
  const watcher = new ResizeObserver(() => {
    if (root.clientWidth === 0) return;
    watcher.disconnect();
    requestAnimationFrame(() => run(view, root, payload, false));
  });
  watcher.observe(root);
}
