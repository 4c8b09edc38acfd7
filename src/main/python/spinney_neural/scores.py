"""Scores a network on dev data. Each decision is taken alone, without a search for a tree."""

import statistics
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from spinney_neural.batches import IGNORED
from spinney_neural.network import Decisions


@dataclass(frozen=True)
class Scores:
    """Percentages, by name."""

    values: dict[str, float]

    @staticmethod
    def of(batches: Iterable[Mapping[str, Decisions]]) -> "Scores":
        """Score the decisions of some batches."""
        right: Counter[str] = Counter()
        total: Counter[str] = Counter()
        for batch in batches:
            for name, (hits, count) in _counts(batch).items():
                right[name] += hits
                total[name] += count
        return Scores({name: 100 * right[name] / total[name] for name in total if total[name]})

    @staticmethod
    def mean(several: Iterable["Scores"]) -> "Scores":
        """Return the mean of each percentage, over those treebanks that have it."""
        values: dict[str, list[float]] = {}
        for scores in several:
            for name, value in scores.values.items():
                values.setdefault(name, []).append(value)
        return Scores({name: statistics.fmean(each) for name, each in values.items()})

    @property
    def merit(self) -> float:
        """The number by which the best pass is chosen."""
        return sum(self.values.values())

    def __str__(self) -> str:
        return ", ".join(f"{name} {value:.2f}" for name, value in self.values.items())


def _counts(batch: Mapping[str, Decisions]) -> dict[str, tuple[int, int]]:
    counts = {}
    hits = {name: each.scores.argmax(1) == each.targets for name, each in batch.items()}
    known = {name: each.targets != IGNORED for name, each in batch.items()}
    if "tags" in batch:
        counts["full tags"] = int(hits["tags"].sum()), int(known["tags"].sum())
    if "arcs" in batch:
        heads = hits["arcs"][known["arcs"]]
        counts["UAS"] = int(heads.sum()), len(heads)
        counts["LAS with subtypes"] = int((heads & hits["labels"]).sum()), len(heads)
    if "spans" in batch:
        gold, predicted = batch["spans"].targets != 0, batch["spans"].scores.argmax(1) > 0
        counts["span F1"] = 2 * int((hits["spans"] & gold).sum()), int(gold.sum() + predicted.sum())
    return counts
