"""Decides what each pass learns from, so that no language drowns the others."""

import itertools
import math
import random
import statistics
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from spinney_neural import batches
from spinney_neural.batches import Example

SILVER_TIMES = 4
"""A pass has at most so many times as many silver words as the treebank has."""

SILVER_RUN = 32
"""So many silver sentences in a row go to the same pass, so that they still make running text."""


@dataclass(frozen=True)
class Step:
    """The examples of one step of training, which are all from the treebank with this index."""

    treebank: int
    examples: list[Example]


@dataclass(frozen=True)
class Sampler:
    """Deals the examples of some treebanks out to passes. A pass depends on its number alone.

    A treebank of the median size is seen once in a pass. The share of any other grows with the
    square root of its size, so one that is four times as large is seen whole in two passes, and
    one that is a quarter as large is seen twice in each.

    Any `silver` examples are cut into parts, which take turns to join the first treebank.
    """

    treebanks: Sequence[Sequence[Example]]
    window: int
    seed: int
    batch_subwords: int = 800
    silver: Sequence[Example] = ()

    def steps(self, number: int) -> list[Step]:
        """Return the steps of a pass, which counts from 1."""
        sizes = [_words(each) for each in self.treebanks]
        median = statistics.median(sizes)
        steps = [
            Step(index, group)
            for index, size in enumerate(sizes)
            for group in self._groups(index, number, math.sqrt(median / size))
        ]
        if len(sizes) > 1:
            random.Random(f"{self.seed} {number} order").shuffle(steps)
        return steps

    def _groups(self, index: int, number: int, rounds: float) -> Iterator[list[Example]]:
        """Yield a pass's stretch of a treebank that is shuffled anew for each round through it."""
        begin, end = (number - 1) * rounds, number * rounds
        for done in range(math.floor(begin), math.ceil(end)):
            rng = random.Random(f"{self.seed} {done + 1}")
            examples = [*self.treebanks[index], *(self._silver(done) if index == 0 else ())]
            joined = batches.join_some(examples, self.window, rng)
            groups = batches.group(joined, self.batch_subwords, rng)
            first, last = (round(max(0, share - done) * len(groups)) for share in (begin, end))
            yield from itertools.islice(groups, first, last)

    def _silver(self, turn: int) -> Iterator[Example]:
        parts = max(1, math.ceil(_words(self.silver) / (SILVER_TIMES * _words(self.treebanks[0]))))
        for begin in range(turn % parts * SILVER_RUN, len(self.silver), parts * SILVER_RUN):
            yield from self.silver[begin : begin + SILVER_RUN]


def _words(examples: Sequence[Example]) -> int:
    return sum(len(example.subwords) for example in examples)
