// A link with settings, such as "order=3421 n=83", sets the live figure that it leads to.
addEventListener("click", (event) => {
  const link = event.target.closest("[data-set] > a");
  if (!link) return;
  const anchor = document.getElementById(link.hash.slice(1));
  const figure = [...document.querySelectorAll(".iet-explorer")].find(
    (candidate) => anchor.compareDocumentPosition(candidate) & Node.DOCUMENT_POSITION_FOLLOWING,
  );
  const settings = link.parentElement.dataset.set.split(/,?\s+(?=\w+=)/);
  const state = Object.fromEntries(settings.map((setting) => setting.split("=")));
  figure.dispatchEvent(new CustomEvent("iet-set", { detail: { state, reveal: true } }));
  figure.animate([{ boxShadow: "inset 0 0 0 4px var(--iet-accent)", offset: 0 }], 1200);
  // The link is followed only to a figure that is out of sight. Back then returns to the text.
  const { top, bottom } = figure.getBoundingClientRect();
  if (top > 0 && bottom < innerHeight) event.preventDefault();
});
