// Let the keyboard reach every box that scrolls sideways, and only those.
// The theme does this for code, but not for maths, which is typeset later.
addEventListener("load", async () => {
  await window.MathJax?.startup?.promise;
  const boxes = "div.math, span.math, .output.text_html, .pst-scrollable-table-container, pre";

  function update() {
    // Inline maths cannot break, so a formula wider than its line becomes a box.
    for (const formula of document.querySelectorAll("article span.math")) {
      const width = formula.firstElementChild?.offsetWidth ?? 0;
      const line = formula.closest("p, li, dd, td, th, div").clientWidth;
      formula.classList.toggle("wide", width > line);
    }
    for (const box of document.querySelectorAll(`article :is(${boxes})`)) {
      if (box.scrollWidth > box.clientWidth + 1) box.tabIndex = 0;
      else box.removeAttribute("tabindex");
    }
  }

  // The article also changes size when a fold is opened.
  const article = document.querySelector("article");
  if (article) new ResizeObserver(() => requestAnimationFrame(update)).observe(article);
});
