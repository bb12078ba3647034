"""These tests download packages, so they run only with `make test-install`."""

import shutil
from zipfile import ZipFile

import pytest

from book._tools.kit import write_kits
from book._tools.pages import Book
from install.support import ROOT, run


@pytest.fixture(scope="session")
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


@pytest.fixture(scope="session")
def kits(repository, tmp_path_factory):
    """The site's downloads, with both zips unzipped beside them."""
    folder = tmp_path_factory.mktemp("kits")
    write_kits(Book(repository), folder)
    for path in folder.glob("*.zip"):
        with ZipFile(path) as archive:
            archive.extractall(folder)
    return folder
