"""Turns sentences into the tensors that the network learns from."""

import random
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields

import torch
from torch import Tensor
from torch.nn.utils.rnn import pad_sequence

from spinney_neural.job import Sentence
from spinney_neural.subwords import Subwords

IGNORED = -100
"""The target of a decision that is not annotated, or is padding."""

JOIN_RATE = 0.2
MAX_JOINED_SUBWORDS = 80


@dataclass(frozen=True)
class Example:
    """One sentence, or several in a row. Each list has an entry for each word."""

    subwords: list[list[int]]
    shapes: list[int]
    tags: list[int]
    heads: list[int]
    labels: list[int]
    starts: list[int]
    spans: list[list[int]] | None
    partial: bool = False
    rivals: tuple[tuple[int, int, float], ...] = ()

    @staticmethod
    def of(sentence: Sentence, subwords: Subwords) -> "Example":
        """Split a sentence's words, and mark what it is not annotated for."""
        ignored = [IGNORED] * len(sentence.forms)
        return Example(
            subwords=[subwords.split(form) for form in sentence.forms],
            shapes=sentence.shapes,
            tags=sentence.tags or ignored,
            heads=sentence.heads or ignored,
            labels=sentence.labels or ignored,
            starts=[IGNORED] + [0] * (len(ignored) - 1),
            spans=sentence.spans,
            partial=sentence.partial,
            rivals=tuple((word, head, share) for word, head, share in sentence.rivals),
        )

    @property
    def length(self) -> int:
        """The number of subwords, with the two special ones."""
        return sum(map(len, self.subwords)) + 2

    def followed_by(self, other: "Example") -> "Example":
        """Return both as one example, in which each keeps its root."""
        shift = len(self.subwords)
        return Example(
            subwords=self.subwords + other.subwords,
            shapes=self.shapes + other.shapes,
            tags=self.tags + other.tags,
            heads=self.heads + [head + shift if head > 0 else head for head in other.heads],
            labels=self.labels + other.labels,
            starts=[*self.starts, 1, *other.starts[1:]],
            spans=None
            if self.spans is None or other.spans is None
            else self.spans + [[i + shift, j + shift, label] for i, j, label in other.spans],
            partial=self.partial or other.partial,
            rivals=self.rivals
            + tuple((word + shift, head and head + shift, p) for word, head, p in other.rivals),
        )


@dataclass(frozen=True)
class Batch:
    """Padded examples. Among words, position 0 is the root.

    `pooling` turns the vectors of subwords into those of words. Each row of `spans` is an example,
    a first word, a last word and the right label. `partial` marks the examples whose tags may
    leave out features. `rivals` has the probability of other heads, by example, word and head.
    """

    subwords: Tensor
    shapes: Tensor
    attended: Tensor
    pooling: Tensor
    tags: Tensor
    heads: Tensor
    labels: Tensor
    starts: Tensor
    spans: Tensor
    partial: Tensor
    rivals: Tensor

    def to(self, device: torch.device) -> "Batch":
        """Return this batch on a device."""
        return Batch(*(getattr(self, field.name).to(device) for field in fields(self)))

    def by_word(self) -> tuple[Tensor, Tensor, Tensor]:
        """Return each word's first subword, its last, and its shape. Padding is like the root."""
        owned = self.pooling > 0
        firsts = owned.byte().argmax(2)
        lasts = firsts + (owned.sum(2) - 1).clamp(min=0)
        shapes = self.shapes.gather(1, firsts)
        return self.subwords.gather(1, firsts), self.subwords.gather(1, lasts), shapes


def join_some(examples: Sequence[Example], window: int, rng: random.Random) -> list[Example]:
    """Join some sentences to those before them, so that the network learns where one starts."""
    joined: list[Example] = []
    limit = min(window, MAX_JOINED_SUBWORDS)
    for example in examples:
        fits = bool(joined) and joined[-1].length + example.length <= limit
        if fits and rng.random() < JOIN_RATE:
            joined[-1] = joined[-1].followed_by(example)
        else:
            joined.append(example)
    return joined


def group(examples: Sequence[Example], size: int, rng: random.Random) -> list[list[Example]]:
    """Return groups of like length, each of about `size` subwords, in random order."""
    groups = list(_fill(sorted(examples, key=lambda e: e.length + rng.random()), size))
    rng.shuffle(groups)
    return groups


def _fill(shortest_first: Sequence[Example], size: int) -> Iterator[list[Example]]:
    current: list[Example] = []
    for example in shortest_first:
        if current and (len(current) + 1) * example.length > size:
            yield current
            current = []
        current.append(example)
    if current:
        yield current


def collate(examples: Sequence[Example], subwords: Subwords, mask_rate: float = 0.0) -> Batch:
    """Pad some examples, and hide a share of their words behind the mask."""
    owners = _pad([_owners(example) for example in examples], -1)
    positions = torch.arange(int(owners.max()) + 1)
    membership = (owners[:, None, :] == positions[None, :, None]).float()
    ids = _pad([_ids(example, subwords) for example in examples], subwords.end)
    hidden = (torch.rand(len(examples), len(positions)) < mask_rate) & (positions > 0)
    shapes = _pad([[0, *example.shapes] for example in examples], 0)
    words = owners.clamp(min=0)
    return Batch(
        subwords=ids.masked_fill(hidden.gather(1, words), subwords.mask),
        shapes=shapes.gather(1, words),
        attended=_pad([[1] * example.length for example in examples], 0),
        pooling=membership / membership.sum(2, keepdim=True).clamp(min=1),
        tags=_targets([example.tags for example in examples]),
        heads=_targets([example.heads for example in examples]),
        labels=_targets([example.labels for example in examples]),
        starts=_targets([example.starts for example in examples]),
        spans=torch.cat([_spans(row, example) for row, example in enumerate(examples)]),
        partial=torch.tensor([example.partial for example in examples]),
        rivals=_rivals(examples, len(positions)),
    )


def _rivals(examples: Sequence[Example], positions: int) -> Tensor:
    shares = torch.zeros(len(examples), positions, positions)
    for row, example in enumerate(examples):
        for word, head, share in example.rivals:
            shares[row, word, head] = share
    return shares


def _ids(example: Example, subwords: Subwords) -> list[int]:
    return [subwords.begin, *(piece for word in example.subwords for piece in word), subwords.end]


def _owners(example: Example) -> list[int]:
    """Return the position of each subword's word, which for the last is none."""
    return [0, *(i for i, word in enumerate(example.subwords, 1) for _ in word), -1]


def _spans(row: int, example: Example) -> Tensor:
    if example.spans is None:
        return torch.zeros(0, 4, dtype=torch.long)
    size = len(example.subwords)
    labels = torch.zeros(size + 1, size + 1, dtype=torch.long)
    for first, last, label in example.spans:
        labels[first, last] = label
    firsts, lasts = torch.triu_indices(size, size) + 1
    return torch.stack([torch.full_like(firsts, row), firsts, lasts, labels[firsts, lasts]], 1)


def _targets(rows: Sequence[list[int]]) -> Tensor:
    return _pad([[IGNORED, *row] for row in rows], IGNORED)


def _pad(rows: Sequence[list[int]], padding: int) -> Tensor:
    tensors = [torch.tensor(row) for row in rows]
    return pad_sequence(tensors, batch_first=True, padding_value=padding)
