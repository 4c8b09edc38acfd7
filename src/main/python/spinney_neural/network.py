"""The encoder and its heads, as they are trained together."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

import torch
from torch import Tensor, nn
from torch.nn import functional
from transformers import PreTrainedModel

from spinney_neural import heads, shared
from spinney_neural.batches import IGNORED, Batch
from spinney_neural.job import Inventory, Job
from spinney_neural.recurrent import Recurrent


class Encoder(nn.Module):
    """Gives each subword a vector: a learned mix of the transformer's layers.

    Small encoders fold case, so the shape of a subword's word is added to its embedding. The
    embeddings stay frozen, so that those which the treebank lacks still fit the others.
    The mix goes through a `last` layer, which may widen it.
    """

    def __init__(self, transformer: PreTrainedModel, shapes: int, last: nn.Module) -> None:
        super().__init__()
        self.transformer = transformer
        table = transformer.get_input_embeddings().requires_grad_(False)
        self.shapes = nn.Embedding(shapes, table(torch.zeros(1, 1, dtype=torch.long)).shape[-1])
        nn.init.zeros_(self.shapes.weight)
        layers = transformer.config.num_hidden_layers
        self.mix = nn.Parameter(torch.linspace(-2, 0, layers))
        self.norm = nn.LayerNorm(transformer.config.hidden_size)
        self.last = last

    def forward(self, subwords: Tensor, shapes: Tensor, attended: Tensor | None = None) -> Tensor:
        """Return vectors by sentence and subword."""
        embedded = self.transformer.get_input_embeddings()(subwords) + self.shapes(shapes)
        layers = self.transformer(
            inputs_embeds=embedded, attention_mask=attended, output_hidden_states=True
        ).hidden_states[1:]
        shares = self.mix.softmax(0)
        mixed = self.norm(sum(shares[i] * layer for i, layer in enumerate(layers)))
        vectors: Tensor = self.last(mixed)
        return vectors


@dataclass(frozen=True)
class Decisions:
    """The scores of some decisions of one kind, a row for each, and the right choices."""

    scores: Tensor
    targets: Tensor

    def loss(self) -> Tensor:
        """Return the summed cross-entropy of the decisions that can be got right."""
        targets = self.targets.masked_fill(self.targets < 0, IGNORED)
        return functional.cross_entropy(
            self.scores.float(), targets, ignore_index=IGNORED, reduction="sum"
        )

    def soft_loss(self, rivals: Tensor) -> Tensor:
        """Return the loss if other choices take some of each target's probability."""
        rows, choices = rivals.nonzero(as_tuple=True)
        leads = self.scores[rows, self.targets[rows]] - self.scores[rows, choices]
        return self.loss() + leads.float() @ rivals[rows, choices]

    def partial_loss(self, partial: Tensor, refinements: Tensor) -> Tensor:
        """Return the loss if, in some decisions, any refinement of the target is as right as it."""
        rows = partial & (self.targets >= 0)
        scores = self.scores[rows].float().log_softmax(1)
        right = scores.masked_fill(~refinements[self.targets[rows]], -torch.inf).logsumexp(1)
        return Decisions(self.scores[~rows], self.targets[~rows]).loss() - right.sum()


class Network(nn.Module):
    """An encoder, and the heads of each treebank that it learns from."""

    mask_rate = 0.08
    """The share of words that training hides."""

    head_rate = 1e-3
    """The peak learning rate of the weights that are not fine-tuned."""

    batch_subwords = 800
    """The subwords that one step learns from."""

    def heads_of(self, treebank: int) -> dict[str, nn.Module]:
        """Return the heads of the treebank with an index, by the names of their graphs."""
        raise NotImplementedError

    def fine_tuned(self) -> Iterator[nn.Parameter]:
        """Return the weights that learn at the job's own rate."""
        raise NotImplementedError

    def words(self, batch: Batch) -> Tensor:
        """Return the vector of each word."""
        raise NotImplementedError

    def forward(self, batch: Batch, treebank: int) -> dict[str, Decisions]:
        """Return the decisions of each of a treebank's heads."""
        return decide(self.words(batch), self.heads_of(treebank), batch)


class TransformerNetwork(Network):
    """A network whose encoder is fine-tuned from a pretrained transformer."""

    encoder: Encoder

    def fine_tuned(self) -> Iterator[nn.Parameter]:
        """Return the pretrained weights."""
        return self.encoder.transformer.parameters()

    def words(self, batch: Batch) -> Tensor:
        """Return the vector of each word."""
        vectors: Tensor = self.encoder(batch.subwords, batch.shapes, batch.attended)
        return batch.pooling @ vectors


def new_heads(width: int, inventory: Inventory) -> nn.ModuleDict:
    """Return untrained heads for all that a treebank has annotation for."""
    made = nn.ModuleDict({"starts": heads.Starts(width)})
    if inventory.tags:
        made["tags"] = heads.Tags(width, inventory.tags)
    if inventory.labels:
        made["arcs"] = heads.Arcs(width)
        made["labels"] = heads.Labels(width, inventory.labels)
    if inventory.span_labels:
        made["spans"] = heads.Spans(width, inventory.span_labels)
    return made


class SingleNetwork(TransformerNetwork):
    """The network of one treebank, with the heads that it has annotation for."""

    def __init__(self, transformer: PreTrainedModel, inventory: Inventory) -> None:
        super().__init__()
        width = transformer.config.hidden_size
        self.encoder = Encoder(transformer, inventory.shapes, nn.Identity())
        self.dropout = nn.Dropout(heads.DROPOUT)
        self.heads = new_heads(width, inventory)

    def heads_of(self, treebank: int) -> dict[str, nn.Module]:
        """Return the only heads."""
        return dict(self.heads.items())

    def words(self, batch: Batch) -> Tensor:
        """Return the vector of each word, with dropout."""
        words: Tensor = self.dropout(super().words(batch))
        return words


class JointNetwork(TransformerNetwork):
    """The network of several languages, which share all but a few weights.

    Two recurrent layers stand between the transformer and the heads.
    """

    head_rate = 3e-3

    def __init__(self, transformer: PreTrainedModel, inventories: list[Inventory]) -> None:
        super().__init__()
        width = transformer.config.hidden_size
        layout = shared.Layout(width)
        last = nn.Sequential(Recurrent(width), Recurrent(width), shared.Projections(layout))
        self.encoder = Encoder(transformer, inventories[0].shapes, last)
        self.languages = nn.ModuleList(shared.language_heads(layout, inventories))

    def heads_of(self, treebank: int) -> dict[str, nn.Module]:
        """Return one language's heads."""
        return dict(self.languages[treebank].named_children())


def for_job(job: Job, transformer: PreTrainedModel) -> TransformerNetwork:
    """Return an untrained network for the treebanks of a job."""
    inventories = [treebank.inventory for treebank in job.treebanks]
    if job.has_languages:
        return JointNetwork(transformer, inventories)
    return SingleNetwork(transformer, inventories[0])


def decide(
    words: Tensor, scorers: Mapping[str, Callable[..., Tensor]], batch: Batch
) -> dict[str, Decisions]:
    """Put a batch's decisions to the heads, whether those are modules or exported graphs."""
    decisions = {
        name: Decisions(scorers[name](words).flatten(0, 1), targets.flatten())
        for name, targets in (("starts", batch.starts), ("tags", batch.tags))
        if name in scorers
    }
    # The row after each sentence's last word is zero.
    rows = functional.pad(words, (0, 0, 0, 1))
    stride = rows.shape[1]
    if "arcs" in scorers:
        padding = batch.pooling.sum(2) == 0
        arcs = scorers["arcs"](words).float().masked_fill(padding[:, None, :], -torch.inf)
        decisions["arcs"] = Decisions(arcs.flatten(0, 1), batch.heads.flatten())
        example, word = torch.nonzero(batch.heads != IGNORED, as_tuple=True)
        ends = example * stride + batch.heads[example, word], example * stride + word
        labels = scorers["labels"](rows.flatten(0, 1), *ends)
        decisions["labels"] = Decisions(labels, batch.labels[example, word])
    if "spans" in scorers:
        example, first, last, label = batch.spans.unbind(1)
        ends = example * stride + first, example * stride + last
        decisions["spans"] = Decisions(scorers["spans"](rows.flatten(0, 1), *ends), label)
    return decisions
