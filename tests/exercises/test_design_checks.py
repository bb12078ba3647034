import numpy as np
import pytest

from iet.exercises import check
from iet.exercises._judging import Wrong


def test_a_right_answer_passes(capsys):
    check(
        "design.promise",
        lambda u, percent: np.percentile(u, percent, method="inverted_cdf"),
    )
    assert capsys.readouterr().out == "Correct.\n"


@pytest.mark.parametrize(
    "answer",
    [
        lambda u, percent: np.percentile(u, percent),
        lambda u, percent: np.sort(u)[percent * len(u) // 100 - 1],
        lambda u, percent: np.sort(u)[percent * len(u) // 100],
        lambda u, percent: u[-(-percent * len(u) // 100) - 1],
        lambda u, percent: u.max(),
    ],
)
def test_plausible_mistakes_are_rejected(answer):
    with pytest.raises(Wrong):
        check("design.promise", answer)
