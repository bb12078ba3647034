// An explorer as an anywidget view.
import { mount } from "./figure.js";

const REST_MS = 400;

/** Show `view`, and tell the kernel whenever the controls have come to rest. */
export function render(view, model, element) {
  const events = model.get("_spec").controls.map(({ name }) => `change:${name}`);
  let timer = 0;
  const moved = () => {
    clearTimeout(timer);
    timer = setTimeout(() => model.send("at rest"), REST_MS);
  };
  for (const event of events) model.on(event, moved);
  element.dataset.lmSuppressShortcuts = "true"; // or the arrow keys would leave the cell
  const unmount = mount(view, model, element);
  return () => {
    for (const event of events) model.off(event, moved);
    unmount();
  };
}
