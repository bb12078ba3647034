"""The notebooks for Colab, with Colab's versions and the site served from this machine.

This is not Colab: the kernel is a plain one, and the page is Jupyter Notebook 6, which
Colab ships but does not show.
"""

import json
import os
import runpy
import secrets
import shutil
import subprocess
import threading
import time
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from types import SimpleNamespace

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_notebook
from playwright.sync_api import expect, sync_playwright

import iet
from book._tools import colab
from book._tools.pages import Book
from book._tools.pdf import find_chromium
from browser.support import enter, unavailable
from install.support import ROOT, UV, execute, python_in, run, variables

PATIENCE = 90  # seconds
# What the package and anywidget ask of Colab's own module.
STAND_IN = """\
import sys
from types import SimpleNamespace as Module

sys.modules["google.colab"] = sys.modules["google.colab.output"] = Module(
    enable_custom_widget_manager=lambda: None, _widgets=Module(_installed_url="manager")
)"""


@pytest.fixture(scope="module")
def site(repository, kits, tmp_path_factory):
    """The site's downloads, what was asked of it, and the notebooks that lead to it."""
    html, folder = tmp_path_factory.mktemp("html"), tmp_path_factory.mktemp("colab")
    asked = []

    class Handler(SimpleHTTPRequestHandler):
        def log_request(self, *_):
            asked.append(self.path)

    (html / "downloads").mkdir()
    shutil.copy(next(kits.glob("*.whl")), html / "downloads")
    with ThreadingHTTPServer(
        ("127.0.0.1", 0), partial(Handler, directory=html)
    ) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        address = f"http://127.0.0.1:{server.server_port}"
        colab.write(Book(repository), address, html / "downloads", folder)
        notebooks = sorted(folder.rglob("*.ipynb"))
        yield SimpleNamespace(address=address, asked=asked, notebooks=notebooks)
        server.shutdown()


@pytest.fixture(scope="module")
def runtime(site, tmp_path_factory):
    """An environment with Colab's versions, in which the landing page has been run."""
    base = runpy.run_path(str(ROOT / ".ci" / "library.py"))["find_python"]("3.13")
    if base is None:
        missing = pytest.fail if os.environ.get("IET_REQUIRE_PYTHONS") else pytest.skip
        missing("Colab's versions need Python 3.13, on PATH or in pyenv.")
    folder = tmp_path_factory.mktemp("runtime")
    python, versions = python_in(folder / "env"), ROOT / "tests" / "colab-versions.txt"
    run(*base, "-m", "venv", "env", cwd=folder)
    run(*UV, "pip", "install", "-p", python, "--no-deps", "-r", versions, cwd=folder)

    def installed():
        listing = run(python, "-m", "pip", "list", "--format=json", cwd=folder)
        return {each["name"]: each["version"] for each in json.loads(listing)}

    before = installed()
    home = alone(next(p for p in site.notebooks if p.stem == "index"), folder)
    execute(python, home)
    return SimpleNamespace(python=python, before=before, after=installed(), home=home)


def alone(notebook, folder):
    """Return a copy of a notebook in an empty folder."""
    (folder / notebook.stem).mkdir()
    return folder.joinpath(shutil.copy(notebook, folder / notebook.stem))


def outputs(path):
    return [o for cell in nbformat.read(path, 4).cells for o in cell.get("outputs", [])]


def test_the_first_cell_adds_two_packages_and_changes_none(runtime):
    assert runtime.before.items() < runtime.after.items()
    assert {*runtime.after} - {*runtime.before} == {"iet-mixing", "python-flint"}


def test_links_in_outputs_lead_to_the_site(runtime, site):
    html = "".join(
        o.get("data", {}).get("text/html", "") for o in outputs(runtime.home)
    )
    assert f'href="{site.address}/book/replication.html"' in html


def test_every_notebook_runs_alone_and_installs_nothing_twice(runtime, site, tmp_path):
    others = [alone(path, tmp_path) for path in site.notebooks if path.stem != "index"]
    execute(runtime.python, *others)
    assert len(others) + 1 == sum(page.suffix == ".ipynb" for page in Book(ROOT).pages)
    assert not [
        (path.name, output)
        for path in [runtime.home, *others]
        for output in outputs(path)
        if output.output_type == "error" or output.get("name") == "stderr"
    ]
    assert sum(path.endswith(".whl") for path in site.asked) == 1


@pytest.fixture
def notebook_server(runtime, tmp_path):
    """Return the address of a notebook in tmp_path, in Jupyter Notebook 6."""
    token = secrets.token_hex()
    folders = ("JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR")
    private = dict.fromkeys(folders, str(tmp_path / "jupyter"))
    options = ["--no-browser", "--allow-root", "--ip=127.0.0.1"]
    with (tmp_path / "log").open("wb") as log:
        server = subprocess.Popen(
            [runtime.python, "-m", "notebook", *options],
            cwd=tmp_path,
            env=variables(runtime.python) | private | {"JUPYTER_TOKEN": token},
            stdout=log,
            stderr=log,
        )
    try:
        deadline = time.monotonic() + PATIENCE
        # This page is written just after the file that holds the port.
        while not (found := [*(tmp_path / "jupyter").glob("nbserver-*-open.html")]):
            said = (tmp_path / "log").read_bytes()
            assert server.poll() is None and time.monotonic() < deadline, said
            time.sleep(0.2)
        info = found[0].with_name(found[0].name.replace("-open.html", ".json"))
        port = json.loads(info.read_bytes())["port"]
        yield lambda name: f"http://127.0.0.1:{port}/notebooks/{name}?token={token}"
    finally:
        server.terminate()
        server.wait(PATIENCE)


def test_a_live_figure_and_python_share_their_state_under_ipywidgets_7(
    notebook_server, tmp_path
):
    if not find_chromium():
        unavailable("needs Chromium on PATH")
    sources = [
        STAND_IN,
        "from iet import explorers\n(figure := explorers.spacetime('3142', '3/2'))",
        "print(figure.exchange, figure.iterations)",
        "figure.state = {'order': '4321', 'ratio': 1.25, 'iterations': 7}",
    ]
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
    notebook = new_notebook(cells=[*map(new_code_cell, sources)], metadata=kernel)
    nbformat.write(notebook, tmp_path / "try.ipynb")
    slow = {"timeout": PATIENCE * 1000}

    def run_cell(index):
        page.evaluate("index => Jupyter.notebook.execute_cells([index])", index)
        return page.locator(".code_cell").nth(index).locator(".output")

    def expect_interfaces(order, ratio, n):
        count = iet.Exchange(order, ratio).count_interfaces(n)
        expect(figure.locator(".iet-value").nth(1)).to_have_text(str(count), **slow)

    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=find_chromium()).new_page()
        page.route(lambda url: "//127.0.0.1:" not in url, lambda route: route.abort())
        page.on("console", lambda message: print(message.text))  # shown on a failure
        page.goto(notebook_server("try.ipynb"))
        # The kernel and the two extensions load in any order.
        page.wait_for_function(
            "window.Jupyter?.notebook?.kernel?.widget_manager && "
            "Jupyter.notebook.kernel.info_reply.status && "
            "requirejs.defined('nbextensions/anywidget/extension')",
            **slow,
        )
        run_cell(0)
        figure = run_cell(1).locator(".iet-explorer.jupyter-widgets")
        expect_interfaces("3142", "3/2", 100)
        order = figure.locator(".widget-text input").first
        enter(order, "52413")
        expect_interfaces("52413", "3/2", 100)
        figure.get_by_role("button", name="Piece 5,").press("ArrowRight")
        expect(order).to_have_value("25413", **slow)
        expect(run_cell(2)).to_contain_text(
            "Exchange('25413', ratio='3/2') 100", **slow
        )
        run_cell(3)
        expect_interfaces("4321", "5/4", 7)
        expect(order).to_have_value("4321")
        expect(page.locator(".iet-explorer:visible")).to_have_count(1)
        shown = page.evaluate("Jupyter.notebook.get_cell(1).output_area.outputs[0]")
        assert "custom_widget_manager" in json.dumps(shown["metadata"])
