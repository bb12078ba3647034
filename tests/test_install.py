"""The package works in a clean environment outside the checkout.

These tests download its dependencies, so they run only with `make test-install`.
"""

import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path
from zipfile import ZipFile

import pytest

from _tools.kit import write_kits
from _tools.pages import Book

pytestmark = pytest.mark.install

ROOT = Path(__file__).parents[1]

USE = """
import sys
from importlib.util import find_spec
from pathlib import Path

import iet

assert Path(iet.__file__).resolve().is_relative_to(Path(sys.prefix).resolve())
for name in ("sphinx", "jupyter_book", "jupyterlab", "pytest", "pandas", "dask"):
    assert find_spec(name) is None, f"{name} was installed with the library"

T = iet.Exchange("3142", ratio=1.5)
assert T.mix(2).interfaces[2] == 6
assert iet.Exchange("3142", ratio="golden").mix(100).interfaces[100] == 6
assert iet.sweep(4, ratio="3/2", iterations=10).unmixed.shape == (13, 11)

import matplotlib.pyplot as plt
from iet import explorers, plots

plt.switch_backend("agg")
plots.spacetime(T, 20)
plt.savefig("spacetime.png")

bundle = explorers.orbit("3142", ratio="3/2")._repr_mimebundle_()
data = bundle[0] if isinstance(bundle, tuple) else bundle
assert "iet-explorer" in data["text/html"]
assert "application/vnd.jupyter.widget-view+json" in data
"""


def run(*command, cwd):
    # Variables that would lead git or Python back to the checkout are left out.
    env = {k: v for k, v in os.environ.items() if not k.startswith(("GIT_", "PYTHON"))}
    env["PYTHONUTF8"] = "1"
    result = subprocess.run(
        command, cwd=cwd, env=env, capture_output=True, encoding="utf-8"
    )
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def install(folder, *requirements):
    """Return the Python of a new environment that has only these requirements."""
    venv.create(folder / "env", with_pip=True)
    python = folder / "env" / ("Scripts" if os.name == "nt" else "bin") / "python"
    pip = [python, "-m", "pip", "install", "--no-compile"]
    run(*pip, "--constraint", ROOT / "requirements.txt", *requirements, cwd=folder)
    return python


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """A git repository of the files as they are now, committed or not."""
    folder = tmp_path_factory.mktemp("repository")
    listing = run("git", "ls-files", "-z", "-co", "--exclude-standard", cwd=ROOT)
    for name in listing.split("\0"):
        if (ROOT / name).is_file():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, folder / name)
    git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.invalid"]
    for step in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Copy"]):
        run(*git, *step, cwd=folder)
    return folder


@pytest.fixture(scope="module")
def wheel(repository):
    run(sys.executable, "-m", "build", cwd=repository)
    (path,) = (repository / "dist").glob("iet_mixing-*.whl")
    return path


def test_the_wheel_holds_every_file_of_the_package_and_nothing_else(wheel, repository):
    with ZipFile(wheel) as archive:
        shipped = {name for name in archive.namelist() if ".dist-info/" not in name}
    assert "iet/py.typed" in shipped
    assert shipped == set(run("git", "ls-files", "iet", cwd=repository).splitlines())


def test_the_wheel_mixes_sweeps_plots_and_explores(wheel, tmp_path):
    run(install(tmp_path, wheel), "-c", USE, cwd=tmp_path)


def test_a_git_url_mixes_sweeps_plots_and_explores(repository, tmp_path):
    run(install(tmp_path, f"git+{repository.as_uri()}"), "-c", USE, cwd=tmp_path)


def test_every_student_notebook_runs_against_the_wheel(wheel, tmp_path):
    python = install(tmp_path, str(wheel), "ipykernel", "nbval", "pytest-xdist")
    write_kits(Book(ROOT), tmp_path)
    with ZipFile(tmp_path / "student-notebooks.zip") as archive:
        archive.extractall(tmp_path)
    nbval = ["pytest", "--nbval-lax", "--numprocesses", "2", "--dist", "loadscope"]
    run(python, "-m", *nbval, cwd=tmp_path / "student-notebooks")
