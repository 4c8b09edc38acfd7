"""A small network, which makes up for its size by learning from a teacher's trees."""

from collections.abc import Iterator

import torch
from torch import Tensor, nn

from spinney_neural import heads, shared
from spinney_neural.batches import Batch
from spinney_neural.job import Inventory
from spinney_neural.network import Network
from spinney_neural.recurrent import Recurrent

EMBEDDING_WIDTH = 128
LAYOUT = shared.Layout(width=320, arc_width=128, label_width=64, start_width=32)

EMBEDDING_SIZE = 0.25
"""The root mean square of the embeddings at the start. Larger ones would learn too slowly."""


class WordEncoder(nn.Module):
    """Reads a sentence with recurrent layers, which take one step for each word.

    A word is the sum of the embeddings of its first subword, its last subword and its shape.
    """

    subwords: nn.Module

    def __init__(self, pretrained: Tensor, shapes: int, layers: int) -> None:
        super().__init__()
        self.subwords = nn.Embedding(len(pretrained), EMBEDDING_WIDTH, _weight=narrowed(pretrained))
        self.shapes = nn.Embedding(shapes, EMBEDDING_WIDTH)
        nn.init.zeros_(self.shapes.weight)
        self.layers = nn.Sequential(
            nn.LayerNorm(EMBEDDING_WIDTH),
            Recurrent(LAYOUT.width, EMBEDDING_WIDTH),
            *(Recurrent(LAYOUT.width) for _ in range(layers - 1)),
            shared.Projections(LAYOUT, dropout=0.05),
        )

    def forward(self, firsts: Tensor, lasts: Tensor, shapes: Tensor) -> Tensor:
        """Return vectors by sentence and word."""
        embedded = self.subwords(firsts) + self.subwords(lasts) + self.shapes(shapes)
        vectors: Tensor = self.layers(embedded)
        return vectors


def narrowed(table: Tensor) -> Tensor:
    """Return the principal components of a table's rows, the strongest first."""
    centred = table - table.mean(0)
    _, directions = torch.linalg.eigh(centred.T @ centred)
    components = centred @ directions.flip(1)[:, :EMBEDDING_WIDTH]
    padded = nn.functional.pad(components, (0, EMBEDDING_WIDTH - components.shape[1]))
    scaled: Tensor = EMBEDDING_SIZE * padded / padded.square().mean().sqrt()
    return scaled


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
