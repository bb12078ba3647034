"""Programs, pickles and tables from the released commit still work."""

import csv
import json
import pickle
from functools import cache
from pathlib import Path
from urllib.parse import parse_qsl

import numpy as np
import pytest

import iet
from iet import explorers
from iet.exercises import check
from promises.surface import exchanges, observe, surface, sweeps

RELEASED = Path(__file__).with_name("released")
# These defaults were offered as good and bad mixers on evidence that did not hold.
CORRECTED_DEFAULTS = {"iet.explorers.race", "iet.explorers.rules"}
# The first two took the engine's private types, and were documented without arguments.
# The signature of an Enum is Python's own, and changes with its version.
PRIVATE_CONSTRUCTORS = {"iet.History", "iet.State", "claims.Verdict"}

current = cache(surface)


def released(name):
    return json.loads((RELEASED / f"{name}.json").read_text(encoding="utf-8"))


def unpickle(name):
    return pickle.loads((RELEASED / f"{name}.pickle").read_bytes())


def table(path):
    with path.open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def breaks(old, new, defaults=True):
    """Return the ways in which a call that fitted the old parameters may now fail."""
    old, new = ([(*text.split(" ", 2), "")[:3] for text in side] for side in (old, new))
    now = {name: (i, kind, default) for i, (name, kind, default) in enumerate(new)}
    faults = []
    for place, (name, kind, default) in enumerate(old):
        new_place, new_kind, new_default = now.pop(name, (None, None, None))
        if new_kind not in (kind, "POSITIONAL_OR_KEYWORD"):
            faults.append(f"{name} is no longer {kind}")
        elif "POSITIONAL" in kind and new_place != place:
            faults.append(f"{name} has moved")
        elif default and (not new_default or (defaults and new_default != default)):
            faults.append(f"{name} has lost its default")
    required = [n for n, (_, kind, d) in now.items() if not d and "VAR" not in kind]
    return faults + [f"{name} is new and required" for name in required]


@pytest.mark.parametrize(
    ("new", "count"),
    [
        (["a POSITIONAL_OR_KEYWORD", "b KEYWORD_ONLY = 1", "c KEYWORD_ONLY = 2"], 0),
        (["a POSITIONAL_OR_KEYWORD", "b KEYWORD_ONLY = 1", "c KEYWORD_ONLY"], 1),
        (["a POSITIONAL_OR_KEYWORD", "b KEYWORD_ONLY = 2"], 1),
        (["b POSITIONAL_OR_KEYWORD = 1", "a POSITIONAL_OR_KEYWORD = 1"], 1),
        (["a KEYWORD_ONLY"], 2),
    ],
)
def test_a_signature_may_grow_but_not_change(new, count):
    assert len(breaks(["a POSITIONAL_OR_KEYWORD", "b KEYWORD_ONLY = 1"], new)) == count


def test_every_name_and_signature_is_kept():
    faults = {}
    for path, old in released("names").items():
        new = current().get(path)
        if path in PRIVATE_CONSTRUCTORS and new is not None:
            continue
        if isinstance(old, list) and isinstance(new, list):
            faults[path] = breaks(old, new, path not in CORRECTED_DEFAULTS)
        elif new != old:
            faults[path] = [f"was {old}, is {new}"]
    assert not {path: found for path, found in faults.items() if found}


@pytest.mark.parametrize(("name", "controls"), released("controls").items())
def test_a_live_figure_keeps_its_controls(name, controls):
    assert set(controls) <= set(getattr(explorers, name)().state)


@pytest.mark.parametrize("name", released("book")["checks"])
def test_a_check_keeps_its_name(name, capsys):
    check(name, None)
    assert "No answer yet" in capsys.readouterr().out


@pytest.mark.parametrize(("name", "then"), released("exchanges").items())
def test_a_pickled_exchange_opens_whole(name, then):
    old, new = unpickle(f"exchange-{name}"), exchanges(iet)[name]
    assert (old, hash(old), repr(old)) == (new, hash(new), repr(new))
    assert (old.coloring, old.ratio, old.cuts) == (new.coloring, new.ratio, new.cuts)
    assert pickle.loads(pickle.dumps(old)) == new
    for key, value in observe(old).items():
        assert value == (then[key] and pytest.approx(then[key], rel=1e-12)), key


@pytest.mark.parametrize("name", ["rational", "irrational", "colored", "ten-pieces"])
def test_a_pickled_sweep_opens_whole_and_exports_the_same_table(name, tmp_path):
    old, new = unpickle(f"sweep-{name}"), sweeps(iet)[name]
    assert repr(old) == repr(new)
    for field in ("orders", "iterations", "unmixed", "interfaces"):
        np.testing.assert_allclose(getattr(old, field), getattr(new, field), rtol=1e-12)
    assert vars(new).keys() <= set(dir(old))
    exported = table(RELEASED / f"sweep-{name}.csv")
    for sweep in (old, pickle.loads(pickle.dumps(old)), new):
        sweep.to_csv(tmp_path / "now.csv")
        for then, now in zip(exported, table(tmp_path / "now.csv"), strict=True):
            assert list(now) == list(then)
            unmixed = pytest.approx(float(then["unmixed"]), rel=1e-12)
            assert now | {"unmixed": float(now["unmixed"])} == then | {
                "unmixed": unmixed
            }
    assert list(old.to_pandas().columns) == list(exported[0])


@pytest.mark.parametrize(("name", "link"), released("links").items())
def test_a_table_from_the_playground_is_what_its_link_gives_in_python(name, link):
    settings, rows = dict(parse_qsl(link[1:])), table(RELEASED / name)
    history = iet.Exchange(settings["order"], settings["ratio"]).mix(int(settings["n"]))
    assert history.interfaces.tolist() == [int(row["interfaces"]) for row in rows]
    np.testing.assert_allclose(history.unmixed, [float(row["unmixed"]) for row in rows])
