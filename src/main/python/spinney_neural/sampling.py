"""Decides what each pass learns from, so that no language drowns the others."""

import itertools
import math
import random
import statistics
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from spinney_neural import batches
from spinney_neural.batches import Example

BATCH_SUBWORDS = 800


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
    """

    treebanks: Sequence[Sequence[Example]]
    window: int
    seed: int

    def steps(self, number: int) -> list[Step]:
        """Return the steps of a pass, which counts from 1."""
        sizes = [sum(len(example.subwords) for example in each) for each in self.treebanks]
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
            joined = batches.join_some(self.treebanks[index], self.window, rng)
            groups = batches.group(joined, BATCH_SUBWORDS, rng)
            first, last = (round(max(0, share - done) * len(groups)) for share in (begin, end))
            yield from itertools.islice(groups, first, last)
