"""Time each explorer: its build in Python, its first draw and its redraws in Chromium.

Run ``python -m benchmarks.explorers``, or follow it with the names of some.
On a busy machine, trust only the columns of CPU time.
"""

import os
import platform
import shutil
import statistics
import sys
import tempfile
import time
from itertools import pairwise
from pathlib import Path

from playwright.sync_api import Browser, Page, sync_playwright

from iet import explorers

REDRAWS = 30
LARGE = {"growth": {"iterations": 100_000}, "playground": {"n": 500}}

# Move the first slider, which is the ratio where there is one, so that each redraw
# computes a new exchange. Reading a pixel back makes the canvas finish painting.
_REDRAW = """async (i) => {
  const view = document.querySelector(".iet-view");
  const slider = document.querySelector("[type=range]");
  const others = document.querySelectorAll(".iet-chip, select");
  const probe = (window.probe ??= new OffscreenCanvas(1, 1).getContext("2d"));
  const control = slider ?? others[i % others.length];
  if (control === slider) {
    slider.value = +slider.min + ((11 + i) * slider.step) % (slider.max - slider.min);
  } else if (control.options) control.selectedIndex = i % control.options.length;
  for (const kind of ["input", "change", "click"]) {
    control.dispatchEvent(new Event(kind));
  }
  await new Promise(requestAnimationFrame);
  const start = performance.now();
  for (const canvas of view.querySelectorAll("canvas")) probe.drawImage(canvas, 0, 0);
  probe.getImageData(0, 0, 1, 1);
  const time = +view.dataset.drawMs + performance.now() - start;
  await new Promise(requestAnimationFrame);
  return time;
}"""


def redraw(page: Page) -> tuple[list[float], list[float]]:
    """Return the milliseconds of each redraw by the clock, and of the page's CPU."""
    session = page.context.new_cdp_session(page)
    session.send("Performance.enable", {"timeDomain": "threadTicks"})

    def cpu() -> float:
        metrics = session.send("Performance.getMetrics")["metrics"]
        return 1000 * float({x["name"]: x["value"] for x in metrics}["TaskDuration"])

    times, used = [], [cpu()]
    for i in range(REDRAWS):
        times.append(page.evaluate(_REDRAW, i))
        used.append(cpu())
    return times, [after - before for before, after in pairwise(used)]


def measure(browser: Browser, name: str, state: dict[str, int], folder: Path) -> str:
    """Return one row of the table."""
    start = time.perf_counter()
    explorer = getattr(explorers, name)()
    explorer.state = state
    html = explorer.to_html()
    build = time.perf_counter() - start
    path = folder / f"{name}.html"
    path.write_text(f'<!doctype html><meta charset="utf-8">{html}', encoding="utf-8")
    page = browser.new_page(
        viewport={"width": 760, "height": 1000}, reduced_motion="reduce"
    )
    page.goto(path.as_uri())
    first = page.locator(".iet-view").get_attribute("data-first-draw-ms")
    times, cpu = redraw(page)
    page.close()
    label = ", ".join([name, *(f"{key} = {x:,}" for key, x in state.items())])
    return (
        f"| {label} | {build:.1f} | {path.stat().st_size / 1000:.0f} | {first} "
        f"| {statistics.median(times):.1f} | {max(times):.0f} "
        f"| {statistics.median(cpu):.1f} | {max(cpu):.0f} |"
    )


def main() -> None:
    """Print a Markdown table of times."""
    explorers.spacetime().to_html()  # load the compiled engine and the fonts
    with sync_playwright() as playwright, tempfile.TemporaryDirectory() as folder:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        print(
            f"{os.cpu_count()} {platform.machine()} cores, Chromium {browser.version}"
        )
        print(
            "\n| Explorer | Build (s) | HTML (kB) | First draw (ms) "
            "| Median redraw (ms) | Slowest (ms) | Median CPU (ms) | Most CPU (ms) |"
            "\n|---|---|---|---|---|---|---|---|"
        )
        usual: dict[str, dict[str, int]] = {
            name: {} for name in explorers.__all__ if name.islower()
        }
        for name, state in (*usual.items(), *LARGE.items()):
            if name in sys.argv[1:] or len(sys.argv) == 1:
                print(measure(browser, name, state, Path(folder)), flush=True)


if __name__ == "__main__":
    main()
