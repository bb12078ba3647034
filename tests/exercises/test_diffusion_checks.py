import numpy as np
import pytest
from scipy import fft

from iet.exercises import check
from iet.exercises._judging import Wrong


def blur_with(factor):
    def blur(field, peclet):
        return fft.idct(fft.dct(field) * factor(np.arange(len(field)), peclet))

    return blur


def around_a_ring(field, peclet):
    k = np.arange(len(field) // 2 + 1)
    damped = fft.rfft(field) * np.exp(-((2 * np.pi * k) ** 2) / peclet)
    return fft.irfft(damped, len(field))


def late_slope(variance):
    n = np.arange(len(variance))[len(variance) // 2 :]
    return np.polyfit(n, np.log(variance[n]), 1)[0]


def test_right_answers_pass(capsys):
    check("diffusion.blur", blur_with(lambda k, pe: np.exp(-((k * np.pi) ** 2) / pe)))
    check("diffusion.decay_factor", lambda v: np.exp(late_slope(v) / 2))
    assert capsys.readouterr().out == "Correct.\n" * 2


@pytest.mark.parametrize(
    ("name", "answer", "words"),
    [
        ("blur", blur_with(lambda k, pe: np.exp(-((k + 1) ** 2) / pe)), "uniform"),
        ("blur", blur_with(lambda k, pe: np.exp(-(k**2) / pe)), "exponent"),
        ("blur", blur_with(lambda k, pe: np.exp(-k * np.pi**2 / pe)), "depend on k"),
        ("blur", around_a_ring, "walls"),
        ("decay_factor", late_slope, "between 0 and 1"),
        ("decay_factor", lambda v: np.exp(late_slope(v)), "variance's factor"),
        ("decay_factor", lambda v: (v[-1] / v[0]) ** (0.5 / (len(v) - 1)), "start"),
    ],
)
def test_plausible_mistakes_are_named(name, answer, words):
    with pytest.raises(Wrong, match=words):
        check(f"diffusion.{name}", answer)
