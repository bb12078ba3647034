"""Build the package's wheel, and the list of what a kit installs, with no network."""

import re
import shutil
import subprocess
import sys
import tempfile
import tomllib
from collections.abc import Iterable
from importlib.util import find_spec
from pathlib import Path

_REQUIREMENTS = """\
# In this folder: pip install -r requirements.txt
# The book's package comes from the file beside this one. The project on PyPI that is
# called iet is unrelated.
./{wheel}

# The versions with which the book was built. If one has no release for your Python,
# delete its number.
{pins}
"""


def project_folder(root: Path) -> Path:
    """Return the folder of pyproject.toml: the book's, or else that of `iet`."""
    package = find_spec("iet")
    beside = [Path(package.origin).parents[1]] if package and package.origin else []
    for folder in [root, *beside]:
        if (folder / "pyproject.toml").is_file():
            return folder
    raise FileNotFoundError(
        f"The kit needs the package's sources, but {root} has none."
    )


def build_wheel(project: Path) -> tuple[str, bytes]:
    """Return the name and the contents of the wheel."""
    # In a copy, since setuptools ships whatever an earlier run left in build/.
    with tempfile.TemporaryDirectory() as scratch:
        for name in ("pyproject.toml", "README.md", "LICENSE"):
            shutil.copy(project / name, scratch)
        caches = shutil.ignore_patterns("__pycache__", ".*")
        shutil.copytree(project / "iet", Path(scratch, "iet"), ignore=caches)
        backend = "from setuptools import build_meta; build_meta.build_wheel('dist')"
        command = [sys.executable, "-c", backend]
        result = subprocess.run(
            command, cwd=scratch, capture_output=True, text=True, errors="replace"
        )
        if result.returncode:
            raise RuntimeError(
                "The kit's wheel could not be built. Is requirements.txt installed?\n"
                + result.stdout
                + result.stderr
            )
        (wheel,) = Path(scratch, "dist").glob("*.whl")
        return wheel.name, wheel.read_bytes()


def requirements(project: Path, wheel: str, tools: Iterable[str]) -> str:
    """Return a requirements.txt for the wheel, its dependencies and these tools."""
    settings = tomllib.loads((project / "pyproject.toml").read_text(encoding="utf-8"))
    lines = (project / "requirements.txt").read_text(encoding="utf-8").splitlines()
    pinned = {_name(line): line for line in lines if "==" in line}
    wanted = [*settings["project"]["dependencies"], *tools]
    pins = [pinned.get(_name(requirement), requirement) for requirement in wanted]
    return _REQUIREMENTS.format(wheel=wheel, pins="\n".join(pins))


def _name(requirement: str) -> str:
    return re.split(r"[^\w.-]", requirement)[0].lower().replace("_", "-")
