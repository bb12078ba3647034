// On a narrow screen, a plot can be enlarged where it stands, and then scrolls sideways.
addEventListener("DOMContentLoaded", () => {
  for (const picture of document.querySelectorAll("article .cell_output > img")) {
    const box = picture.parentElement;
    const button = document.createElement("button");
    const className = "btn btn-sm btn-link text-reset d-block d-md-none d-print-none ms-auto"; // Bootstrap
    Object.assign(button, { className, textContent: "Enlarge" });
    picture.onclick = button.onclick = () => {
      if (!button.offsetParent) return; // the screen is wide
      const large = box.classList.toggle("enlarged");
      button.textContent = large ? "Scroll sideways, or tap to shrink" : "Enlarge";
      box.tabIndex = large ? 0 : -1;
    };
    box.after(button);
  }
});
