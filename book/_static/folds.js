// Open a fold when a link leads into it.
for (const event of ["DOMContentLoaded", "hashchange"]) {
  addEventListener(event, () => {
    const target = document.querySelector(":target");
    const fold = target?.closest("details:not([open])");
    if (!fold) return;
    fold.open = true;
    target.scrollIntoView();
  });
}
