"""A small network, which makes up for its size by learning from a teacher's trees."""

from collections.abc import Iterator
from typing import Self

import torch
from torch import Tensor, nn

from spinney_neural import heads, shared
from spinney_neural.batches import Batch
from spinney_neural.embeddings import Bytes
from spinney_neural.job import Inventory
from spinney_neural.network import Network
from spinney_neural.recurrent import Recurrent

EMBEDDING_WIDTH = 128
LAYOUT = shared.Layout(width=320, arc_width=128, label_width=64, start_width=32)

EMBEDDING_SIZE = 0.25
"""The root mean square of the embeddings at the start. Larger ones would learn too slowly."""


class SubwordTable(nn.Module):
    """Embeddings that start as the principal components of some pretrained ones.

    Each also gains a learned projection of its pretrained embedding, so that a rare subword profits
    from what those like it have taught.
    """

    pretrained: Tensor

    def __init__(self, pretrained: Tensor) -> None:
        super().__init__()
        centred = pretrained - pretrained.mean(0)
        self.register_buffer("pretrained", _sized(centred), persistent=False)
        self.own = nn.Embedding(len(centred), EMBEDDING_WIDTH, _weight=_sized(narrowed(centred)))
        self.projection = nn.Linear(centred.shape[1], EMBEDDING_WIDTH, bias=False)
        nn.init.zeros_(self.projection.weight)

    def forward(self, ids: Tensor) -> Tensor:
        """Return the vector of each subword."""
        vectors: Tensor = self.own(ids) + self.projection(self.pretrained[ids])
        return vectors


class WordEncoder(nn.Module):
    """Reads a sentence with recurrent layers, which take one step for each word.

    A word is the sum of the embeddings of its first subword, its last subword and its shape.
    """

    inputs = ("firsts", "lasts", "shapes")
    subwords: nn.Module

    def __init__(self, pretrained: Tensor, shapes: int, layers: int) -> None:
        super().__init__()
        self.vocabulary = len(pretrained)
        self.subwords = SubwordTable(pretrained)
        self.shapes = nn.Embedding(shapes, EMBEDDING_WIDTH)
        nn.init.zeros_(self.shapes.weight)
        self.layers = nn.Sequential(
            nn.LayerNorm(EMBEDDING_WIDTH),
            Recurrent(LAYOUT.width, EMBEDDING_WIDTH),
            *(Recurrent(LAYOUT.width) for _ in range(layers - 1)),
            shared.Projections(LAYOUT, dropout=0.05),
        )

    def fix(self) -> Self:
        """Work out each subword's embedding once, and store it in 8 bits."""
        self.subwords = Bytes(self.subwords(torch.arange(self.vocabulary)).detach())
        return self

    def forward(self, firsts: Tensor, lasts: Tensor, shapes: Tensor) -> Tensor:
        """Return the vectors of one sentence's words, or those of a stack of sentences."""
        # Each look-up has a gradient as large as the whole table, so there is only one.
        ends = self.subwords(torch.stack([firsts, lasts]))
        vectors: Tensor = self.layers(ends.sum(0) + self.shapes(shapes))
        return vectors


def narrowed(centred: Tensor) -> Tensor:
    """Return the principal components of a centred table's rows, the strongest first."""
    _, directions = torch.linalg.eigh(centred.T @ centred)
    components = centred @ directions.flip(1)[:, :EMBEDDING_WIDTH]
    return nn.functional.pad(components, (0, EMBEDDING_WIDTH - components.shape[1]))


def _sized(table: Tensor) -> Tensor:
    return EMBEDDING_SIZE * table / table.square().mean().sqrt()


class Student(Network):
    """Takes only the subword embeddings of a pretrained encoder, and trains them further."""

    mask_rate = 0.04
    head_rate = 4e-3
    batch_subwords = 2000

    def __init__(self, pretrained: Tensor, inventory: Inventory, layers: int) -> None:
        super().__init__()
        self.encoder = WordEncoder(pretrained, inventory.shapes, layers)
        self.heads = shared.language_heads(LAYOUT, [inventory])[0]
        if inventory.span_labels:
            self.heads["spans"] = heads.Spans(LAYOUT.total, inventory.span_labels)

    def heads_of(self, treebank: int) -> dict[str, nn.Module]:
        """Return the only heads."""
        return dict(self.heads.items())

    def fine_tuned(self) -> Iterator[nn.Parameter]:
        """Return the subword embeddings."""
        return self.encoder.subwords.parameters()

    def words(self, batch: Batch) -> Tensor:
        """Return the vector of each word."""
        vectors: Tensor = self.encoder(*batch.by_word())
        return vectors
