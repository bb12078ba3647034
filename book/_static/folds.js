// Open a fold when a link leads into it, and open the predictions' answers on paper.
(() => {
  function openTarget() {
    const target = document.querySelector(":target");
    const fold = target?.closest("details:not([open])");
    if (!fold) return;
    fold.open = true;
    target.scrollIntoView();
  }
  addEventListener("DOMContentLoaded", openTarget);
  addEventListener("hashchange", openTarget);

  let opened = [];
  addEventListener("beforeprint", () => {
    opened = [...document.querySelectorAll("details.reveal:not([open])")];
    for (const fold of opened) fold.open = true;
  });
  addEventListener("afterprint", () => {
    for (const fold of opened) fold.open = false;
  });
})();
