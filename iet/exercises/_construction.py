"""Self-checks for the chapter on the construction."""

from random import Random
from string import ascii_letters

from ._judging import Attempt, cases

_FIRST = (([2, 3, 5], [3, 2, 1]), ([1, 2, 3, 4], [3, 1, 4, 2]))
_ORDER = "The order lists the pieces as they lie after the shuffle."


def shuffle(answer: object) -> None:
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


def unshuffle(answer: object) -> None:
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
