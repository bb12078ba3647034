// A button that fills the screen with a figure, magnified for a projector.
import { add, button } from "./dom.js";

const PROJECTOR = { least: 800, most: 1080, height: 620 }; // the layout's size before zooming
const PICTURES = ".iet-plot, .iet-columns, .iet-heading, .iet-message";

/** Move all but the pictures of a view into a column beside them. Return how to undo it. */
function arrange(root) {
  const parts = [...root.children];
  const [side, main] = [add(root, "div", "iet-side"), add(root, "div", "iet-main")];
  for (const part of parts) {
    (part.matches(PICTURES) || part.querySelector("canvas") ? main : side).append(part);
  }
  root.classList.add("iet-wide");
  return () => {
    root.replaceChildren(...parts);
    root.classList.remove("iet-wide");
  };
}

/** Lay the figure out at about the width that it has in the book, and zoom it to fit. */
function magnify(explorer, root, draw) {
  const [screenWidth, screenHeight] = [window.innerWidth, window.innerHeight];
  const { least, most, height } = PROJECTOR;
  const width = Math.max(least, Math.min(most, (height * screenWidth) / screenHeight));
  const apply = (zoom) => {
    explorer.style.zoom = zoom;
    explorer.style.paddingInline = `${(screenWidth / zoom - width) / 2 + 18}px`;
    explorer.scrollTop = 0;
    draw();
  };
  const widest = screenWidth / width;
  apply(widest);
  const needed = root.getBoundingClientRect().bottom / widest + 20;
  // A tall figure scrolls before its text gets too small.
  apply(Math.min(widest, screenHeight / Math.min(needed, 1.25 * height)));
}

/** Add the button to the explorer around the view `root`, until `signal`. `draw` redraws at once. */
export function addFullScreen(root, draw, signal) {
  if (root.closest(".iet-projected")) return arrange(root); // a slide does its own zooming
  const explorer = root.closest(".iet-explorer");
  if (!explorer || !document.fullscreenEnabled) return;
  const isFull = () => document.fullscreenElement === explorer;
  const toggle = button(explorer, "Full screen", () =>
    isFull() ? document.exitFullscreen() : explorer.requestFullscreen(),
  );
  toggle.classList.add("iet-full");
  let undo = null;

  function fit() {
    const roomy = isFull() && window.innerWidth >= PROJECTOR.least && innerWidth > innerHeight;
    toggle.textContent = isFull() ? "Leave full screen" : "Full screen";
    if (roomy) {
      undo ??= arrange(root);
      magnify(explorer, root, draw);
    } else if (undo) {
      undo();
      undo = null;
      explorer.style.zoom = explorer.style.paddingInline = "";
      draw();
    }
  }
  explorer.addEventListener("fullscreenchange", fit, { signal });
  window.addEventListener("resize", fit, { signal });
  signal.addEventListener("abort", () => toggle.remove());
}
