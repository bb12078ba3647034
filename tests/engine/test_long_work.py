"""Progress bars, Ctrl-C and the cache of compiled code."""

import contextlib
import io
import os
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from threading import Barrier

import numpy as np
import pytest

import iet
from iet._engine import compiling, progress


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.mark.parametrize(("setting", "shown"), [("1", True), ("0", False)])
def test_a_terminal_gets_a_bar_unless_bars_are_off(monkeypatch, setting, shown):
    monkeypatch.setenv("IET_PROGRESS", setting)
    monkeypatch.setattr(progress, "BAR_DELAY", -1)
    monkeypatch.setattr(sys, "stderr", Terminal())
    iet.sweep(7, 1.5, 100)
    assert ("Sweeping" in sys.stderr.getvalue()) == shown


def run(code, **environment):
    done = subprocess.run(
        [sys.executable, "-c", code],
        env=os.environ | environment,
        capture_output=True,
        text=True,
        timeout=300,
    )
    assert done.returncode == 0, done.stderr
    return done.stdout.strip()


@pytest.mark.parametrize(
    ("work", "hours"),
    [
        ("iet.Exchange(range(9, 0, -1), 1.01).count_interfaces(n)", 10**10),
        ("iet.sweep(9, 1.2, n, keep=n)", 1000),
        ("iet.sweep(8, 1.2, n, keep=n)", 10**6),
    ],
)
def test_ctrl_c_stops_long_work_and_its_threads(work, hours):
    # A short run compiles first, so that Ctrl-C lands in the work.
    code = f"""
import _thread, signal, threading, iet
signal.signal(signal.SIGINT, signal.default_int_handler)
n = 1
{work}
n = {hours}
threading.Timer(1, _thread.interrupt_main).start()
try:
    {work}
except KeyboardInterrupt:
    print("stopped")
"""
    assert run(code) == "stopped"


def test_the_package_works_where_no_cache_can_be_written():
    code = """
from numba.core import caching
def refuse(self):
    raise PermissionError
caching._CacheLocator.ensure_cache_path = refuse
import iet
print(iet.Exchange("3142", 1.5).count_interfaces(2))
"""
    assert run(code) == "6"


def test_compiled_code_is_cached_until_a_file_that_it_uses_is_edited(tmp_path):
    ignore = shutil.ignore_patterns("__pycache__", "explorers")
    shutil.copytree(Path(iet.__file__).parent, tmp_path / "iet", ignore=ignore)
    code = f"""
import sys; sys.path.insert(0, {str(tmp_path)!r})
import iet; print(iet.Exchange("3142", 1.5).count_interfaces(2))
"""
    cache = {"NUMBA_CACHE_DIR": str(tmp_path / "cache")}
    assert run(code, **cache) == "6"
    assert list(tmp_path.glob("cache/**/*count_seams*.nbc"))
    source = tmp_path / "iet" / "_engine" / "wide.py"
    edited = source.read_text("utf-8").replace('operator.le: "<="', 'operator.le: ">"')
    source.write_text(edited, "utf-8")
    assert run(code, **cache) != "6"


FIRST_CALL = """
import iet
history = iet.Exchange("3142", 1.5).mix(10)
print(f"{history.unmixed[10]:.1%} {history.interfaces[10]}")
"""


def test_a_damaged_cache_is_replaced(tmp_path):
    cache = {"NUMBA_CACHE_DIR": str(tmp_path)}
    assert run(FIRST_CALL, **cache) == "15.4% 22"
    for pattern, share in (("*.nbi", 0), ("*.nbc", 0.5)):
        (file,) = tmp_path.rglob(pattern)
        whole = file.read_bytes()
        file.write_bytes(whole[: int(share * len(whole))])
        assert run(FIRST_CALL, **cache) == "15.4% 22"
    assert "data loaded" in run(FIRST_CALL, NUMBA_DEBUG_CACHE="1", **cache)


@pytest.mark.skipif(os.name == "nt", reason="Windows has no limit on a file's size.")
def test_the_first_call_works_on_a_full_disk(tmp_path):
    full = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (0, 0))"
    assert run(full + FIRST_CALL, NUMBA_CACHE_DIR=str(tmp_path)) == "15.4% 22"
    assert not list(tmp_path.rglob("*.nbc"))


def test_ctrl_c_while_numba_sets_itself_up_spoils_no_later_call():
    code = """
import _thread, signal, time, iet
from numba.core.typing.context import BaseContext
signal.signal(signal.SIGINT, signal.default_int_handler)
insert, calls = BaseContext.insert_global, []
def interrupt_once(*arguments):
    insert(*arguments)
    calls.append(1)
    if len(calls) == 20:
        _thread.interrupt_main()
BaseContext.insert_global = interrupt_once
try:
    iet.Exchange("3142", 1.5).mix(10)
    time.sleep(1)
except KeyboardInterrupt:
    print("stopped")
"""
    assert run(code + FIRST_CALL).splitlines() == ["stopped", "15.4% 22"]


def test_each_type_of_argument_has_a_cached_file_of_its_own(tmp_path):
    (tmp_path / "sums.py").write_text(
        "from iet._engine.compiling import kernel\n"
        "@kernel\n"
        "def add(positions, colors):\n"
        "    return positions[0] + colors[0]\n",
        encoding="utf-8",
    )
    code = f"""
import sys; sys.path.insert(0, {str(tmp_path)!r})
import numpy as np, sums
print(*(sums.add(np.ones(1, int), np.full(1, 2, kind)) for kind in ("i1", "i4")))
"""
    assert run(code, NUMBA_CACHE_DIR=str(tmp_path)) == "3 3"
    assert len(list(tmp_path.rglob("*.nbi"))) == 2


def test_threads_that_start_together_compile_a_variant_once(monkeypatch):
    def first(positions):
        return positions[0]

    made, together, compiled = [], Barrier(2), compiling._compiled
    monkeypatch.setattr(
        compiling, "_compiled", lambda *a: made.append(a) or compiled(*a)
    )
    kernel = compiling.dispatcher(first, "")

    def call(_):
        together.wait()
        return kernel(np.ones(1))

    with ThreadPoolExecutor(2) as pool:
        assert list(pool.map(call, range(6))) == [1] * 6
    assert len(made) == 1


def test_a_kernel_depends_on_what_its_file_imports_in_turn_and_no_more():
    sources = compiling._sources("iet._engine.stripes", {})
    names = {name.rpartition(".")[2] for name in sources}
    assert {"stripes", "compiling", "wide", "lanes", "words"} <= names
    assert not {"seams", "exchange"} & names


def test_kernels_run_as_plain_python_for_debugging():
    code = """
import iet
T = iet.Exchange("25413", "pi/3")
history, s = T.mix(40, mix_norm=True), iet.sweep(3, "golden", 9)
print(f"{history.mix_norm[40]:.9f} {T.state(40).mix_norm:.9f} {s.unmixed.sum():.9f}")
print(T.mix(600), T.count_interfaces(50), T**2 == T @ T, iet.Exchange(21, 2).mix(5))
"""
    with contextlib.redirect_stdout(io.StringIO()) as compiled:
        exec(code, {})
    assert run(code, NUMBA_DISABLE_JIT="1") == compiled.getvalue().strip()
