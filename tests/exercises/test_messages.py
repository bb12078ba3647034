"""What the reader sees: their own error, line and input, and none of the check."""

import functools
import itertools
import subprocess
import sys
import traceback
from pathlib import Path

import numpy as np
import pytest

import iet
from exercises import answers
from iet.exercises import check

UNANSWERED = "No answer yet: replace None with yours, and run this cell again."
SCRIPT = """\
from iet.exercises import check

def bake(bar):
    half = len(bar) // 2
    return bar[half * 2]

check("introduction.bake", bake)
"""
IN_IPYTHON = """\
import sys
from IPython import InteractiveShell
from traitlets.config import Config
config = Config(HistoryManager={"enabled": False})
InteractiveShell.instance(config=config).run_cell(open(sys.argv[1]).read())
"""


def shown(name, answer, kind=AssertionError):
    """Return all that Python prints about a failure, having seen no check in it."""
    with pytest.raises(kind) as caught:
        check(name, answer)
    text = "".join(traceback.format_exception(caught.value))
    assert str(Path(iet.__file__).parent) not in text
    return text


@pytest.mark.parametrize("shell", [[], ["-c", IN_IPYTHON]], ids=["python", "ipython"])
def test_a_crash_shows_the_error_the_line_and_the_input(tmp_path, shell):
    (script := tmp_path / "mine.py").write_text(SCRIPT)
    run = subprocess.run([sys.executable, *shell, script], capture_output=True)
    text = (run.stdout + run.stderr).decode().replace("\r", "")
    assert "IndexError: string index out of range" in text
    assert "Line 5, in bake:\n  return bar[half * 2]" in text
    assert "bar = 'AAAABBBB'" in text
    assert not any(word in text for word in ("::2", "introduction_bake", "__init__"))


@pytest.mark.parametrize("name", answers.FUNCTIONS)
def test_every_check_explains_a_crash_a_print_and_a_starter(name, capsys):
    def crashes(*arguments):
        return np.linalg.inv([[0]])

    text = shown(name, crashes)
    assert "LinAlgError" in text and "in crashes:\n  return np.linalg.inv" in text
    assert "Input:" in text and "_linalg.py" not in text
    assert "prints its result but returns nothing" in shown(name, lambda *_: print(7))
    check(name, lambda *_: None)
    assert capsys.readouterr().out == f"7\n{UNANSWERED}\n"


@pytest.mark.parametrize("name", [*answers.FUNCTIONS, *answers.VALUES])
@pytest.mark.parametrize("junk", ["junk", -1, [[1], 2], {1: 2}, 1j, object()])
def test_junk_is_refused_without_the_checks_source(name, junk):
    assert "Wrong: " in shown(name, junk)
    assert "Wrong: " in shown(name, lambda *_: junk)


def test_a_wrong_result_is_shown_with_the_input_as_it_was():
    def empties(unmixed, level):
        unmixed.clear()
        return 9

    text = shown("statistics.settling_time", empties)
    assert "unmixed = [0.4, 0.2, 0.04, 0.03]\n  level = 0.05\nYour result:\n  9" in text


def test_a_state_is_shown_as_the_call_that_makes_it():
    text = shown("limits.felt_width", lambda state: 1)
    assert "state = Exchange('21', lengths=[1, 3]).state(0)" in text


def test_an_interrupt_stays_one_and_says_where_it_came():
    def endless(bar):
        raise KeyboardInterrupt

    text = shown("introduction.bake", endless, KeyboardInterrupt)
    assert "in endless" in text and "bar = 'AAAABBBB'" in text


def test_a_crash_in_a_generator_or_behind_a_wrapper_is_the_readers():
    def lazy(p, q):
        yield p // 0

    for answer in (lazy, functools.cache(lazy), functools.partial(lazy)):
        assert "yield p // 0" in shown("interfaces.expand", answer)


def test_an_endless_recursion_or_generator_gets_a_short_message():
    def again(p, q):
        return again(p, q)

    assert shown("interfaces.expand", again).count("return again") == 1
    assert len(shown("interfaces.expand", lambda p, q: itertools.count())) < 1000


def test_a_missing_return_is_pointed_out(capsys):
    def forgets(bar):
        bar = bar[::2] * 2

    check("introduction.bake", forgets)
    assert "`return` a result" in capsys.readouterr().out
    text = shown("interfaces.expand", lambda p, q: [1, 2, 2] if q == 5 else None)
    assert "returns nothing for this input" in text and "q = 1" in text


def test_a_result_in_place_of_the_function_is_pointed_out():
    assert "function itself" in shown("introduction.bake", "AABBAABB")


def test_printing_on_the_way_is_seen_and_costs_no_steps(capsys):
    def talks(step, n):
        for _ in range(20):
            print(step)
        return answers.power(step, n)

    tracer = sys.gettrace()
    check("cells.power", talks)
    out = capsys.readouterr().out
    assert out.startswith("[") and out.endswith("Correct.\n")
    assert sys.gettrace() is tracer


@pytest.mark.parametrize("name", ["checking.check", "judging.plain", "judging.cases"])
def test_the_machinery_is_no_exercise(name):
    with pytest.raises(ValueError, match="no exercise"):
        check(name, 1)
