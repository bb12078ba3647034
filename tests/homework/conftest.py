"""nbgrader runs `alembic` by name, as if its environment had been activated."""

import os
import sys
from pathlib import Path

import pytest


@pytest.fixture(scope="module", autouse=True)
def activated():
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PATH", str(Path(sys.executable).parent), prepend=os.pathsep)
        yield
