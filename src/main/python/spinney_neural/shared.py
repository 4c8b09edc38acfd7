"""Heads that have few weights of their own, for a network of several languages or a small one.

Most of their work is done by `Projections`, as the last layer of the encoder. So it is stored once
and runs in 8 bits, and a language's heads only pick out parts of each word's vector and weigh them.
"""

from dataclasses import dataclass

import torch
from torch import Tensor, nn
from torch.nn import functional

from spinney_neural import heads
from spinney_neural.job import Inventory

MAX_DISTANCE = 16
"""Heads that are farther from their dependent count as this far."""

OWN_GAIN = 2.0
"""A language's own weights move only in its own steps, so each of those counts this much more."""


@dataclass(frozen=True)
class Layout:
    """Where the parts of a word's vector are. The encoder's own vector comes first."""

    width: int
    arc_width: int = 256
    label_width: int = 256
    start_width: int = 64

    @property
    def total(self) -> int:
        """The width of all the parts together."""
        return self.width + 2 * (self.arc_width + self.label_width + self.start_width)

    def plain(self, words: Tensor) -> Tensor:
        """Return the encoder's own vectors."""
        return words[..., : self.width]

    def arcs(self, words: Tensor) -> tuple[Tensor, Tensor]:
        """Return each word as a dependent, and as a head."""
        return self._pair(words, self.width, self.arc_width)

    def labels(self, words: Tensor) -> tuple[Tensor, Tensor]:
        """Return the same for the labels of arcs."""
        return self._pair(words, self.width + 2 * self.arc_width, self.label_width)

    def starts(self, words: Tensor) -> tuple[Tensor, Tensor]:
        """Return each word as the one before a gap, and as the one after it."""
        return self._pair(words, self.total - 2 * self.start_width, self.start_width)

    @staticmethod
    def _pair(words: Tensor, begin: int, size: int) -> tuple[Tensor, Tensor]:
        return words[..., begin : begin + size], words[..., begin + size : begin + 2 * size]


class Projections(nn.Module):
    """Adds to each vector of the encoder the parts that `Layout` lists."""

    def __init__(self, layout: Layout, dropout: float = heads.DROPOUT) -> None:
        super().__init__()
        self.layout = layout
        self.hidden = nn.Linear(layout.width, layout.total - layout.width)
        self.dropout = nn.Dropout(dropout)
        self.product = nn.Linear(layout.arc_width, layout.arc_width)
        nn.init.zeros_(self.product.weight)

    def forward(self, vectors: Tensor) -> Tensor:
        """Return the wider vectors. A dependent's part already has the biaffine product applied."""
        plain = self.dropout(vectors)
        parts = self.dropout(functional.gelu(self.hidden(plain)))
        dependents = self.product(parts[..., : self.layout.arc_width])
        return torch.cat([plain, dependents, parts[..., self.layout.arc_width :]], -1)


def _both(first: Tensor, second: Tensor) -> Tensor:
    """Return the features of a pair, whose weights make a biaffine scorer of low rank."""
    return torch.cat([first, second, first * second], -1)


def _table(attributes: list[list[int]], width: int) -> nn.EmbeddingBag:
    """Return a bias and a row of weights for each attribute."""
    size = max((max(each, default=0) for each in attributes), default=0) + 1
    table = nn.EmbeddingBag(size, 1 + width, mode="sum")
    nn.init.zeros_(table.weight)
    return table


class _Summed(nn.Module):
    """The weights of each class, as the sum of those of its attributes."""

    attributes: Tensor
    offsets: Tensor

    def __init__(self, table: nn.EmbeddingBag, attributes: list[list[int]]) -> None:
        super().__init__()
        self.table = table
        flat = torch.tensor([one for each in attributes for one in each], dtype=torch.long)
        offsets = torch.tensor([0, *map(len, attributes[:-1])]).cumsum(0)
        self.register_buffer("attributes", flat, persistent=False)
        self.register_buffer("offsets", offsets, persistent=False)

    def forward(self) -> Tensor:
        weights: Tensor = self.table(self.attributes, self.offsets)
        return weights


class Classifier(nn.Module):
    """A linear classifier whose classes share some attributes with those of other languages."""

    fixed: nn.Linear | None

    def __init__(self, shared: _Summed, own: list[list[int]]) -> None:
        super().__init__()
        self.shared = shared
        self.own = _Summed(_table(own, shared.table.embedding_dim - 1), own)
        self.fixed = None

    def _weights(self) -> Tensor:
        weights: Tensor = self.shared() + OWN_GAIN * self.own()
        return weights

    def fix(self) -> None:
        """Add up the weights once, so that a graph holds only their sums."""
        weights = self._weights().detach()
        self.fixed = nn.Linear(weights.shape[1] - 1, len(weights))
        self.fixed.load_state_dict({"weight": weights[:, 1:], "bias": weights[:, 0]})

    def forward(self, features: Tensor) -> Tensor:
        """Return the score of each class."""
        if self.fixed is not None:
            return functional.linear(features, self.fixed.weight, self.fixed.bias)
        weights = self._weights()
        return functional.linear(features, weights[:, 1:], weights[:, 0])


class Tags(nn.Module):
    """Scores each word's tags."""

    def __init__(self, layout: Layout, classifier: Classifier) -> None:
        super().__init__()
        self.layout = layout
        self.classifier = classifier

    def forward(self, words: Tensor) -> Tensor:
        """Return scores by word and tag."""
        scores: Tensor = self.classifier(self.layout.plain(words))
        return scores


class Starts(nn.Module):
    """Scores whether each word goes on with a sentence, or starts a new one."""

    def __init__(self, layout: Layout) -> None:
        super().__init__()
        self.layout = layout
        self.scorer = nn.Linear(3 * layout.start_width, 2)

    def forward(self, words: Tensor) -> Tensor:
        """Return two scores for each word."""
        before, after = self.layout.starts(words)
        scores: Tensor = self.scorer(_both(before.roll(1, -2), after))
        return scores


class Arcs(nn.Module):
    """The shared biaffine scorer, with a weight of the language's own on each dimension.

    Each dependent also scores how far to its left or right its head is.
    """

    def __init__(self, layout: Layout, distances: nn.Linear) -> None:
        super().__init__()
        self.layout = layout
        self.distances = distances
        self.emphasis = nn.Parameter(torch.zeros(layout.arc_width))

    def forward(self, words: Tensor) -> Tensor:
        """Return scores by dependent and head."""
        dependent, head = self.layout.arcs(words)
        scores = (dependent * (1 + self.emphasis)) @ head.transpose(-1, -2)
        by_distance: Tensor = self.distances(dependent)
        return scores + by_distance.gather(-1, _distances(words).expand_as(scores))


def _distances(words: Tensor) -> Tensor:
    """Return the number of each distance, by dependent and head. The root has that of 0."""
    positions = torch.arange(words.shape[-2], device=words.device)
    signed = (positions[None] - positions[:, None]).clamp(-MAX_DISTANCE, MAX_DISTANCE)
    return signed * (positions > 0) + MAX_DISTANCE


class Labels(nn.Module):
    """Scores the labels of some arcs."""

    def __init__(self, layout: Layout, classifier: Classifier) -> None:
        super().__init__()
        self.layout = layout
        self.classifier = classifier

    def forward(self, words: Tensor, heads: Tensor, dependents: Tensor) -> Tensor:
        """Return scores by arc and label."""
        dependent, head = self.layout.labels(words)
        pairs = _both(dependent.index_select(0, dependents), head.index_select(0, heads))
        scores: Tensor = self.classifier(pairs)
        return scores


def language_heads(layout: Layout, inventories: list[Inventory]) -> list[nn.ModuleDict]:
    """Return the heads of each language."""
    starts = Starts(layout)
    distances = nn.Linear(layout.arc_width, 2 * MAX_DISTANCE + 1)
    nn.init.zeros_(distances.weight)
    tags = _table([tag for each in inventories for tag in each.shared_tags], layout.width)
    all_labels = [label for each in inventories for label in each.shared_labels]
    labels = _table(all_labels, 3 * layout.label_width)

    def of(inventory: Inventory) -> nn.ModuleDict:
        own_labels = [[label] for label in range(inventory.labels)]
        classifier = Classifier(_Summed(labels, inventory.shared_labels), own_labels)
        arcs = Arcs(layout, distances)
        own = {"starts": starts, "arcs": arcs, "labels": Labels(layout, classifier)}
        if inventory.tags:
            classifier = Classifier(_Summed(tags, inventory.shared_tags), inventory.tags)
            own["tags"] = Tags(layout, classifier)
        return nn.ModuleDict(own)

    return [of(inventory) for inventory in inventories]
