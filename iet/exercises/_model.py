"""Self-checks for the chapters on the model."""

from collections.abc import Iterator
from random import Random
from string import ascii_letters

from .. import Exchange, find_connection
from .._inputs.orders import OrderLike
from .._inputs.ratios import NumberLike
from . import _cases as cases
from ._judging import Attempt, Wrong

_FIRST = (([2, 3, 5], [3, 2, 1]), ([1, 2, 3, 4], [3, 1, 4, 2]))
_ORDER = "The order lists the pieces as they lie after the shuffle."
_LATE, _FARTHEST = 10_000, 200_000


def introduction_bake(answer: object) -> None:
    attempt, random = Attempt(answer), Random(0)
    seeded = ["".join(random.choices("ABCDXYZ", k=k)) for k in (2, 4, 10, 14, 32)]
    for bar in ("AAAABBBB", "AABBCC", "ABCDEFGH", *seeded):
        reply = attempt(bar=bar)
        baked, half = reply.text(), len(bar) // 2
        reply.require(len(baked) == len(bar), "Return a string of the same length.")
        reply.require(baked[half:] == baked[:half], "The two halves differ.")
        reply.require(baked[:half] == bar[::2], "The wrong letters were kept.")


def construction_shuffle(answer: object) -> None:
    attempt, random = Attempt(answer), Random(0)
    texts = [("abcdefghij", *protocol) for protocol in _FIRST]
    for lengths, order in cases.protocols(random):
        letters = random.choice(("ABC", ascii_letters))
        texts.append(("".join(random.choices(letters, k=sum(lengths))), lengths, order))
    for text, lengths, order in texts:
        reply = attempt(text=text, lengths=lengths, order=order)
        reply.require(
            sorted(reply.text()) == sorted(text),
            "Return a string with each letter of the text, none lost and none added.",
        )
        right = "".join(text[cell] for cell in cases.sources(lengths, order))
        reply.expect(right, f"Letters are out of place. {_ORDER}")


def construction_unshuffle(answer: object) -> None:
    attempt, random = Attempt(answer), Random(1)
    starts = [(list(range(1, 11)), *protocol) for protocol in _FIRST]
    for lengths, order in cases.protocols(random):
        colors = range(1, random.choice((4, 100)))
        starts.append((random.choices(colors, k=sum(lengths)), lengths, order))
    for start, lengths, order in starts:
        segment = [start[cell] for cell in cases.sources(lengths, order)]
        reply = attempt(segment=segment, lengths=lengths, order=order)
        reply.require(
            sorted(reply.numbers((len(start),))) == sorted(start),
            "Return the cells of the segment, none lost and none added.",
        )
        reply.expect(
            start,
            "Shuffling your list does not give the segment. The lengths are those of "
            f"pieces 1, 2, 3, and so on. {_ORDER}",
        )


def theory_verdict(answer: object) -> None:
    attempt = Attempt(answer)
    for order, ratio, n, right, advice in _verdicts():
        reply = attempt(T=Exchange(order, ratio), n=n)
        word = reply.text().strip().lower()
        reply.require(
            word in ("holds", "fails", "unknown"),
            'Return "holds", "fails" or "unknown".',
        )
        reply.require(word == right, f"The verdict is wrong. {advice}")


def _verdicts() -> Iterator[tuple[OrderLike, str, int, str, str]]:
    yield "3142", "golden", 50, "fails", "Search for a connection."
    yield "3142", "e/2", 50, "holds", "What does the theorem say?"
    yield "2143", "e/2", 50, "fails", "The theorem has two hypotheses."
    yield "3142", "2^(1/3)", 50, "unknown", "Has either tool proved anything?"
    yield "4321", "2^(1/3)", 2, "unknown", "Search n iterations and no more."
    yield "3142", "1.35", 2000, "fails", "Search all n iterations."
    random = Random(0)
    for pieces, ratio in ((2, "golden"), (3, "2^(1/3)"), (5, "pi/3")):
        order = cases.irreducible(random, pieces)
        yield order, ratio, 20, "holds", "Are these lengths independent?"
    # Irrational but related lengths, for which the search alone can decide.
    for pieces, ratio in ((4, "sqrt(2)"), (5, "golden"), (5, "sqrt(2)")) * 2:
        order = cases.irreducible(random, pieces)
        witness = find_connection(Exchange(order, ratio), 100).witness
        if witness:
            yield order, ratio, witness.iterations, "fails", "Search all n iterations."
        if n := witness.iterations - 1 if witness else 100:
            yield order, ratio, n, "unknown", "Search n iterations and no more."


def theory_late(answer: NumberLike) -> None:
    if isinstance(answer, Exchange):
        raise Wrong("Give the ratio alone, as a number or as text.")
    exchange = Exchange("3142", answer)
    rational = exchange.cells is not None
    witness = find_connection(exchange, _LATE if rational else _FARTHEST).witness
    if witness and witness.iterations <= _LATE:
        raise Wrong(f"There is a connection too soon, at n = {witness.iterations:,}.")
    if not (rational or witness):
        raise Wrong("No connection comes early, but nothing shows that one ever comes.")
