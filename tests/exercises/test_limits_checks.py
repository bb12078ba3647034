import numpy as np
import pytest

from iet.exercises import check
from iet.exercises._judging import Wrong


def test_a_right_answer_passes(capsys):
    check("limits.felt_width", lambda state: np.sum(state.widths**2))
    assert capsys.readouterr().out == "Correct.\n"


@pytest.mark.parametrize(
    "answer",
    [
        lambda state: state.widths.mean(),
        lambda state: state.unmixed,
        lambda state: np.mean(state.widths**2),
        lambda state: np.sum(state.width_distribution()[0] ** 2),
    ],
)
def test_plausible_mistakes_are_rejected(answer):
    with pytest.raises(Wrong):
        check("limits.felt_width", answer)
