"""An explorer in a real JupyterLab, driven from both ends."""

import json
import os
import re
import secrets
import subprocess
import sys
import time

import nbformat
import pytest
from nbconvert import HTMLExporter
from playwright.sync_api import expect

import iet
from browser.support import box, enter, message, numbers, picture, press

PATIENCE = 90  # seconds; the first kernel may have to compile the engine
WIDGET, KEPT = ".iet-explorer.jupyter-widgets", ".iet-kept .iet-explorer"
CELLS = [
    "from iet import explorers\nfigure = explorers.spacetime('3142', '3/2')\nfigure",
    "print(figure.exchange, figure.iterations)",
    "figure.state = {'order': '4321', 'ratio': 1.25, 'iterations': 7}",
    "race = explorers.race('3142', '4321', 1.35)\nrace.n = 50\nrace",
    "explorers.blocks()",
]


@pytest.fixture
def notebook_url(browser, tmp_path):
    kernel = {"name": "python3", "display_name": "Python 3"}
    cells = [nbformat.v4.new_code_cell(source) for source in CELLS]
    notebook = nbformat.v4.new_notebook(cells=cells, metadata={"kernelspec": kernel})
    nbformat.write(notebook, tmp_path / "try.ipynb")
    token = secrets.token_hex()
    folders = ("JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR")
    options = [
        "--no-browser",
        "--allow-root",
        "--ip=127.0.0.1",
        "--expose-app-in-browser",
        "--LabApp.extension_manager=readonly",
        "--LabApp.news_url=None",
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
        "--port=0",
    ]
    private = {name: str(tmp_path / "jupyter") for name in folders}
    with (tmp_path / "log").open("wb") as log:
        server = subprocess.Popen(
            [sys.executable, "-m", "jupyterlab", *options],
            cwd=tmp_path,
            env=os.environ | private | {"JUPYTER_TOKEN": token},
            stdout=log,
            stderr=log,
        )
    try:
        deadline = time.monotonic() + PATIENCE
        while b"is running at" not in (said := (tmp_path / "log").read_bytes()):
            assert server.poll() is None and time.monotonic() < deadline, said
            time.sleep(0.2)
        info = next((tmp_path / "jupyter").glob("jpserver-*.json"))
        port = json.loads(info.read_text(encoding="utf-8"))["port"]
        yield f"http://127.0.0.1:{port}/lab/tree/try.ipynb?token={token}"
    finally:
        server.terminate()
        server.wait(PATIENCE)


def test_python_the_screen_and_the_saved_file_share_one_state(
    notebook_url, visit, tmp_path
):
    # JupyterLab logs errors of its own, so only uncaught exceptions count here.
    page = visit(notebook_url, strict=False, viewport={"width": 2700, "height": 2600})
    page.set_default_timeout(PATIENCE * 1000)
    slow = {"timeout": PATIENCE * 1000}

    def run(index):
        page.wait_for_function(
            """() => window.jupyterapp?.shell.currentWidget
                 ?.sessionContext?.session?.kernel?.status === "idle" """
        )
        page.evaluate(
            """async (index) => {
              jupyterapp.shell.currentWidget.content.activeCellIndex = index;
              await jupyterapp.commands.execute("notebook:run-cell");
            }""",
            index,
        )
        return page.locator(".jp-CodeCell").nth(index).locator(".jp-OutputArea")

    def expect_interfaces(order, ratio, n):
        count = iet.Exchange(order, ratio).count_interfaces(n)
        expect(explorer.locator(".iet-value").nth(1)).to_have_text(str(count), **slow)

    def expect_longest_stripe(order, ratio, n):
        share = f"{iet.Exchange(order, ratio).state(n).unmixed:.1%}"
        expect(explorer.locator(".iet-value").first).to_have_text(share, **slow)

    explorer = run(0).locator(WIDGET)
    expect_interfaces("3142", "3/2", 100)
    order, ratio = explorer.locator(".widget-text input").all()

    # The controls and the view drive each other, and Python sees the result.
    enter(order, "52413")
    expect_interfaces("52413", "3/2", 100)
    explorer.get_by_role("button", name="Piece 5,").press("ArrowRight")
    expect(order).to_have_value("25413")
    explorer.get_by_role("slider").last.press("ArrowLeft")
    enter(ratio, "sqrt(3 + 2*sqrt(2))/2")  # only the kernel can certify this one
    expect_interfaces("25413", "(1 + sqrt(2))/2", 99)
    enter(ratio, "3^(1/4)")
    expect_interfaces("25413", "3^(1/4)", 99)
    expect(run(1)).to_contain_text("Exchange('25413', ratio='3^(1/4)') 99")

    # The arrow keys stay in a plot, and the figure can fill the screen.
    plot = explorer.get_by_role("application")
    for key in ("Home", "ArrowDown", "ArrowDown"):
        plot.press(key)
    expect(plot).to_contain_text("n = 2, ")
    press(explorer, "Full screen")
    expect(explorer.locator(".iet-side")).to_be_visible()
    press(explorer, "Leave full screen")
    expect(explorer.locator(".iet-side")).to_have_count(0)

    # Bad text leaves both the picture and Python's state alone.
    good = picture(explorer)
    enter(order, "2541x")
    expect(explorer.locator(".iet-message")).to_contain_text("not an order")
    assert picture(explorer) == good
    expect(run(1)).to_contain_text("Exchange('25413'")

    run(2)
    expect_interfaces("4321", "5/4", 7)
    expect(order).to_have_value("4321")
    assert message(explorer) == ""

    # Playing goes on to the end, although the kernel echoes every step.
    explorer = run(3).locator(WIDGET)
    expect_longest_stripe("3142", 1.35, 50)
    explorer.get_by_role("button", name="Play").click()
    expect(explorer.locator(".widget-readout").last).to_have_text("100", **slow)
    expect_longest_stripe("3142", 1.35, 100)

    # A student moves the first figure, and leaves another as it came.
    explorer = page.locator(WIDGET).first
    enter(order, "52413")
    expect_interfaces("52413", "5/4", 7)
    chosen = numbers(explorer)
    expect(run(4).locator(WIDGET)).to_contain_text("312 | 54", **slow)
    expect(page.locator(".iet-explorer:visible")).to_have_count(3)
    page.wait_for_function(
        """() => jupyterapp.shell.currentWidget.model.toJSON().cells[0].outputs
                   .some(({ data }) => /"value":"52413"/.test(data["text/html"]))"""
    )
    page.evaluate("jupyterapp.shell.currentWidget.context.save()")

    def expect_the_chosen_pictures(page):
        first, _, last = (page.locator(KEPT).nth(i) for i in range(3))
        expect(box(first)).to_have_value("52413", **slow)
        assert numbers(first) == chosen
        expect(last).to_contain_text("312 | 54")
        expect(page.locator(".iet-explorer:visible")).to_have_count(3)
        assert not re.search("(displaying|Loading) widget", page.inner_text("body"))

    # Reopened with no trace of the old kernel, the file shows what was chosen.
    page.evaluate("jupyterapp.shell.currentWidget.sessionContext.shutdown()")
    page.reload()
    expect(page.get_by_text("Error displaying widget").first).to_be_attached(**slow)
    expect_the_chosen_pictures(page)

    # So does its export, with no network.
    html, _ = HTMLExporter().from_filename(str(tmp_path / "try.ipynb"))
    (tmp_path / "try.html").write_text(html, encoding="utf-8")
    expect_the_chosen_pictures(visit((tmp_path / "try.html").as_uri(), strict=False))

    # Someone else's copy is not trusted, so it runs no script and shows the stills.
    notebook = nbformat.read(tmp_path / "try.ipynb", as_version=4)
    notebook.cells[1].source += "  # no longer as it was signed"
    nbformat.write(notebook, tmp_path / "other.ipynb")
    page.evaluate(
        """async () => {
          await jupyterapp.commands.execute("docmanager:open", { path: "other.ipynb" });
        }"""
    )
    expect(page.locator(".iet-still:visible")).to_have_count(3, **slow)
    assert page.locator(".iet-still:visible").first.bounding_box()["height"] > 100
    assert not re.search("(displaying|Loading) widget", page.inner_text("body"))
