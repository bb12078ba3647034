// Paper gets the light theme, and the answers to predictions, which it cannot unfold.
(() => {
  const settings = document.documentElement.dataset;
  let undo = null;

  function setPrinting(printing) {
    if (printing && !undo) {
      const theme = settings.theme;
      const folds = document.querySelectorAll("details.reveal:not([open])");
      settings.theme = "light";
      for (const fold of folds) fold.open = true;
      undo = () => {
        settings.theme = theme;
        for (const fold of folds) fold.open = false;
      };
    } else if (!printing) {
      undo?.();
      undo = null;
    }
  }

  addEventListener("beforeprint", () => setPrinting(true));
  addEventListener("afterprint", () => setPrinting(false));
  matchMedia("print").addEventListener("change", (media) => setPrinting(media.matches));
})();
