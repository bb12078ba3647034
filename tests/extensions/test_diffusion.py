import _thread
import math
import random
import signal
import subprocess
import threading
from decimal import Decimal

import numpy as np
import pytest
import sympy
from hypothesis import given
from scipy import special

import iet
from iet.extensions import diffusion
from iet.extensions.diffusion import _cosines
from oracles import cell_arrays, protocols, seeded

T = iet.Exchange("25413", ratio="3/2", coloring="halves")
STILL = iet.Exchange("1", lengths=[1], coloring="halves")
IRRATIONAL = iet.Exchange("25413", ratio="2^(1/5)", coloring="halves")


def centers(size):
    return (np.arange(size) + 0.5) / size


def blur_by_images(size, peclet):
    """The heat kernel between mirrors, as a matrix that owes nothing to cosines."""
    x = centers(size)
    images = [sign * x + 2 * k for sign in (1, -1) for k in range(-3, 4)]
    bells = sum(np.exp(-peclet * (x[:, None] - image) ** 2 / 4) for image in images)
    return bells * math.sqrt(peclet / (4 * math.pi)) / size


@seeded
@given(protocols())
def test_without_diffusion_a_run_is_the_cell_array(protocol):
    order, lengths = protocol
    exchange = iet.Exchange(order, lengths=lengths)
    colors = np.array(list(cell_arrays(order, lengths, 12)))
    run = diffusion.mix(exchange, math.inf, 12, grid=sum(lengths))
    assert run.fields == pytest.approx((colors - 1) / max(len(order) - 1, 1), abs=1e-12)


def test_without_diffusion_the_field_returns_bit_for_bit():
    run = diffusion.mix(T, math.inf, 10 * T.period(), grid=2 * T.cells)
    assert set(run.fields.ravel()) == {0, 1}
    assert np.array_equal(run.fields[-1], run.fields[0])


@seeded
@given(protocols())
def test_mass_is_conserved_and_no_new_extremes_appear(protocol):
    order, lengths = protocol
    exchange = iet.Exchange(order, lengths=lengths, coloring=iet.Coloring([2, 5]))
    for grid in (None, 64 * sum(lengths)):
        fields = diffusion.mix(exchange, 1000, 15, grid).fields
        assert fields.mean(axis=1) == pytest.approx(5 / 7, abs=1e-12)
        assert -1e-9 < fields.min() < fields.max() < 1 + 1e-9


@pytest.mark.parametrize("k", [0, 1, 2, 17])
def test_a_cosine_decays_at_its_analytic_rate(k):
    wave = np.cos(k * np.pi * centers(100))
    factor = math.exp(-((k * math.pi) ** 2) / 2000)
    assert diffusion.diffuse(wave, 2000) == pytest.approx(factor * wave, abs=1e-14)


def test_diffusion_agrees_with_the_method_of_images_on_the_coarsest_grid():
    assert diffusion.diffuse(np.eye(40), 400) == pytest.approx(
        blur_by_images(40, 400), abs=1e-14
    )


def test_a_step_spreads_as_an_error_function():
    field = diffusion.mix(STILL, 1e4, 9).fields[-1]
    profile = special.erfc((0.5 - centers(len(field))) / (2 * math.sqrt(9 / 1e4))) / 2
    assert field == pytest.approx(profile, abs=1e-9)


def test_unshuffled_halves_follow_the_fourier_series():
    waves, n = np.pi * np.arange(1, 200, 2), np.arange(1, 101)[:, None]
    terms = 2 / waves**2 * np.exp(-2 * waves**2 * n / 500)
    run = diffusion.mix(STILL, 500, 100)
    assert run.variance[1:] == pytest.approx(terms.sum(axis=1), rel=1e-9)
    assert run.mix_norm[1:] ** 2 == pytest.approx((terms / waves**2).sum(1), rel=1e-5)


@pytest.mark.parametrize("stripes", [2, 4, 50])
def test_the_mix_norm_of_even_stripes_is_proportional_to_their_width(stripes):
    field = (np.arange(stripes) % 2).repeat(3)
    assert diffusion.mix_norm(field) == pytest.approx(1 / (stripes * math.sqrt(12)))


@pytest.mark.parametrize("order", ["25413", "52341", "13524", "34512"])
def test_grids_converge_at_second_order_to_the_run_without_a_grid(order):
    exchange = iet.Exchange(order, ratio="3/2", coloring="halves")
    limit = diffusion.mix(exchange, 1e4, 30).variance[-1]
    errors = np.array(
        [
            diffusion.mix(exchange, 1e4, 30, grid).variance[-1] / limit - 1
            for grid in (422, 844, 1688)
        ]
    )
    assert errors[:-1] / errors[1:] == pytest.approx(4, rel=0.02)
    assert abs(errors[-1]) < 1e-3


def test_an_irrational_run_is_the_limit_of_rational_ones():
    nearby = iet.Exchange("25413", ratio="1.148698355", coloring="halves")
    assert diffusion.mix(IRRATIONAL, 1e4, 20).fields == pytest.approx(
        diffusion.mix(nearby, 1e4, 20).fields, abs=1e-7
    )


@pytest.mark.parametrize("seed", range(10))
def test_every_exchange_keeps_between_the_two_speed_limits(seed):
    rng, peclet = random.Random(seed), 1e5
    order = rng.sample(range(1, 6), 5)
    exchange = iet.Exchange(order, ratio="3/2", coloring="halves")
    run = diffusion.mix(exchange, peclet, 12, grid=1688)
    sharp = diffusion.mix(exchange, math.inf, 12, grid=1688)
    shrinkage = run.variance[1:] / run.variance[:-1]
    assert shrinkage.max() <= math.exp(-2 * math.pi**2 / peclet)
    blurred = abs(run.fields - sharp.fields).mean(axis=1)[1:]
    n = np.arange(1, 13)
    assert np.all(blurred <= (2 * 5 * n + 1) * 2 * np.sqrt(n / (math.pi * peclet)))


def test_without_shuffling_the_modes_are_cosines():
    values, modes = diffusion.eigenmodes(STILL, 300, count=4)
    waves = np.pi * np.arange(1, 5)
    assert values == pytest.approx(np.exp(-(waves**2) / 300))
    cosines = math.sqrt(2) * np.cos(waves[:, None] * centers(modes.shape[1]))
    assert abs(modes) == pytest.approx(abs(cosines), abs=1e-9)


def test_eigenvalues_match_a_matrix_built_from_cells_and_images():
    *_, source = cell_arrays(T.order, [32, 48, 72, 108, 162], 1, list(range(422)))
    matrix = blur_by_images(422, 1000) @ np.eye(422)[source]
    every = [z for z in np.linalg.eigvals(matrix) if z.imag >= 0]
    expected = sorted(every, key=abs, reverse=True)[1:5]
    assert diffusion.eigenmodes(T, 1000, 4)[0] == pytest.approx(expected, abs=2e-4)


def test_one_iteration_multiplies_a_mode_by_its_eigenvalue():
    exchange = iet.Exchange("3142", lengths=[3, 7, 9, 13])
    for value, mode in zip(*diffusion.eigenmodes(exchange, 2000, 3), strict=True):
        parts = diffusion.shuffle(exchange, [mode.real, mode.imag])
        real, imaginary = diffusion.diffuse(parts, 2000)
        assert real + 1j * imaginary == pytest.approx(value * mode, abs=1e-3)
        assert np.mean(abs(mode) ** 2) == pytest.approx(1)


def test_a_run_of_no_iterations_is_its_start():
    assert diffusion.mix(T, 100, 0).variance.tolist() == [0.25]


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        (lambda: diffusion.mix("3142", 100, 5), TypeError, "Exchange"),
        (lambda: diffusion.mix("3142", 100, 5, grid=65), TypeError, "Exchange"),
        (lambda: diffusion.mix(T, "100", 5), TypeError, "must be a number"),
        (lambda: diffusion.mix(T, 0, 5), ValueError, "at least"),
        (lambda: diffusion.mix(T, math.nan, 5), ValueError, "at least"),
        (lambda: diffusion.mix(T, math.inf, 5), ValueError, "on a grid"),
        (lambda: diffusion.mix(T, 10**400, 5), ValueError, "past the limit"),
        (lambda: diffusion.mix(T, 100, -1), ValueError, "negative"),
        (lambda: diffusion.mix(T, 100, 10**12), ValueError, "past the limit"),
        (lambda: diffusion.mix(T, 100, 5, grid=211 * 10**9), ValueError, "limit"),
        (lambda: diffusion.mix(T, 100, 5, grid=200), ValueError, "multiple of .* 211"),
        (lambda: diffusion.mix(T, 1e6, 0, grid=211), ValueError, "at least 2,000"),
        (lambda: diffusion.mix(IRRATIONAL, 9, 5, grid=99), ValueError, "irrational"),
        (lambda: diffusion.eigenmodes(T, 1e7), ValueError, "past the limit"),
        (lambda: diffusion.eigenmodes(T, 100, 0), ValueError, "at least 1"),
        (lambda: diffusion.diffuse([0, 1], 100), ValueError, "cannot resolve"),
        (lambda: diffusion.variance([]), ValueError, "finite real"),
        (lambda: diffusion.variance([0, math.nan]), ValueError, "finite real"),
        (lambda: diffusion.mix_norm([1j, 0]), TypeError, "finite real"),
    ],
)
def test_bad_input_is_refused_with_its_cause(call, error, words):
    with pytest.raises(error, match=words):
        call()


def test_ctrl_c_ends_the_search_for_eigenvalues_and_leaves_nothing_running(monkeypatch):
    solvers, start = [], subprocess.Popen

    def watched(*arguments, **options):
        solvers.append(start(*arguments, **options))
        threading.Timer(0.2, _thread.interrupt_main).start()
        return solvers[0]

    monkeypatch.setattr(subprocess, "Popen", watched)
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            diffusion.eigenmodes(T, 2e6)
    finally:
        signal.signal(signal.SIGINT, previous)
    assert solvers[0].poll() not in (None, 0)


def test_another_process_finds_the_same_eigenmodes(monkeypatch):
    expected = diffusion.eigenmodes(T, 1000)
    monkeypatch.setattr(_cosines, "_SMALL", 0)
    monkeypatch.setattr(np.linalg, "eig", None)
    for found, known in zip(diffusion.eigenmodes(T, 1000), expected, strict=True):
        np.testing.assert_allclose(found, known, atol=1e-9)


@pytest.mark.parametrize("peclet", [Decimal("1e3"), sympy.Float(1000), 100 * sympy.pi])
def test_the_peclet_number_may_be_any_kind_of_number(peclet):
    expected = diffusion.mix(T, float(peclet), 2).fields
    np.testing.assert_allclose(diffusion.mix(T, peclet, 2).fields, expected)
