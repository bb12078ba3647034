// Narrow the list of claims. The filter is a style sheet for the screen alone, so
// print shows every claim, and it reaches cards that JupyterLab draws later.
for (const form of document.querySelectorAll("form.claim-filter[hidden]")) {
  const { verdict, section } = form.elements;
  const listed = form.dataset.claims.split(" ").map((claim) => claim.split(":"));
  const sheet = form.appendChild(document.createElement("style"));
  sheet.media = "screen";

  const narrow = () => {
    const [kind, part] = [verdict.value, section.value];
    const card = ".claim[data-part]";
    const wanted = card + (kind && `.${kind}`) + (part && `[data-part="${part}"]`);
    const lacking = `:has(${card}):not(:has(${wanted}))`;
    // The site drops an empty section. In a notebook its heading is another cell.
    sheet.textContent = `
      ${card}:not(${wanted}), article section${lacking}:not(:has(form.claim-filter)) {
        display: none;
      }
      .claims${lacking}::after { content: "No claim here matches the filter."; }`;
    const shown = listed.filter(([k, p]) => k === (kind || k) && p === (part || p));
    form.querySelector("[role=status]").textContent =
      `${shown.length} of ${listed.length} claims`;
  };

  const showAll = () => {
    form.reset();
    narrow();
  };

  // A link to a claim, or to a section's heading, wins over the filter and any fold.
  const reveal = (hash) => {
    const target = form.isConnected && document.getElementById(hash.slice(1));
    if (!target) return;
    const filtered = !target.getClientRects().length;
    const claim = target.matches(".claim");
    if (filtered) showAll();
    if (claim) {
      for (const fold of target.querySelectorAll("details")) fold.open = true;
      target.focus({ preventScroll: true });
    }
    if (filtered || claim) target.scrollIntoView();
  };

  form.addEventListener("change", narrow);
  form.addEventListener("submit", (event) => event.preventDefault());
  // Or JupyterLab would take the keys as commands, and the site would turn the page.
  form.addEventListener("keydown", (event) => {
    if (!event.ctrlKey && !event.metaKey) event.stopPropagation();
  });
  form.querySelector("button").addEventListener("click", showAll);
  addEventListener("load", () => reveal(location.hash));
  addEventListener("hashchange", () => reveal(location.hash));
  // A second click on the same link changes no hash.
  addEventListener("click", (event) => {
    const link = event.target.closest?.('a[href^="#"]');
    if (link) reveal(link.hash);
  });
  narrow();
  form.hidden = false;
}
