import pytest

from iet.exercises import check
from iet.exercises._judging import Wrong


def stuck(order, lengths):
    after = {
        piece: sum(lengths[i - 1] for i in order[:k]) for k, piece in enumerate(order)
    }
    return [i for i in sorted(order) if after[i] == sum(lengths[: i - 1])]


def test_a_right_answer_passes(capsys):
    check("resonances.stuck", stuck)
    assert capsys.readouterr().out == "Correct.\n"


@pytest.mark.parametrize(
    "answer",
    [
        lambda order, _: [i for i, piece in enumerate(order, 1) if i == piece],
        lambda order, lengths: [i - 1 for i in stuck(order, lengths)],
        lambda order, lengths: stuck(order, lengths)[:1],
        lambda order, lengths: [i for i in stuck(order, lengths) if order[i - 1] == i],
        lambda order, lengths: [],
    ],
)
def test_plausible_mistakes_are_rejected(answer):
    with pytest.raises(Wrong):
        check("resonances.stuck", answer)
