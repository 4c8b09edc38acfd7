"""The training loop."""

import random
import time
from collections.abc import Sequence
from dataclasses import replace

import torch
from torch import Tensor, nn

from spinney_neural import batches, device, progress
from spinney_neural.batches import Batch, Example
from spinney_neural.checkpoint import Checkpoints, Position
from spinney_neural.dropout import ByteDropout
from spinney_neural.job import Inventory, Job
from spinney_neural.network import Decisions, Network
from spinney_neural.sampling import Sampler, Step
from spinney_neural.scores import Scores
from spinney_neural.subwords import Subwords

WARM_UP = 0.06
WEIGHT_DECAY = 0.05

MAX_GRADIENT_NORM = 2.0
LOSS_WEIGHTS = {"tags": 0.6, "starts": 1.0, "arcs": 1.0, "labels": 1.0, "spans": 0.6}
CHECKPOINT_SECONDS = 180

Treebanks = Sequence[Sequence[Example]]


class Trainer:
    """Fine-tunes a network with AdamW, a warm-up and then a linear decay.

    Every random choice follows from the seed and the number of the step, so a run that was killed
    ends with the same weights as one that was not.
    """

    def __init__(self, job: Job, network: Network, subwords: Subwords) -> None:
        self._job = job
        self._subwords = subwords
        self._device = device.best()
        self._network = network.to(self._device)
        self._rates = (job.learning_rate, network.head_rate)
        self._optimizer = _optimizer(network)
        self._checkpoints = Checkpoints(job.folder, network, self._optimizer)
        self._refinements = [
            _refinements(treebank.inventory).to(self._device) for treebank in job.treebanks
        ]

    def train(self, train: Treebanks, dev: Treebanks, silver: Sequence[Example] = ()) -> int:
        """Leave the network with the weights of its best pass, and return that pass's number."""
        size = self._network.batch_subwords
        sampler = Sampler(train, self._subwords.window, self._job.seed, size, silver)
        steps = [len(sampler.steps(number)) for number in range(1, self._job.passes + 1)]
        position = self._checkpoints.restore()
        if position.step:
            progress.report(f"network: going on from step {position.step} of {sum(steps)}")
        progress.start(f"network, on the {self._device.type.upper()}", sum(steps) - position.step)
        for number in range(1, self._job.passes + 1):
            done = position.step - sum(steps[: number - 1])
            if done < steps[number - 1]:
                position = self._learn(sampler.steps(number)[done:], position, sum(steps))
                position = self._end_pass(number, dev, position)
        self._checkpoints.restore_best()
        return position.best_pass

    def score(self, examples: Sequence[Example], treebank: int) -> Scores:
        """Score the network as it is, in full precision, on the treebank with an index."""
        self._network.eval()
        with torch.no_grad():
            return Scores.of(
                self._network(batches.collate(group, self._subwords).to(self._device), treebank)
                for group in batches.group(examples, self._network.batch_subwords, random.Random(0))
            )

    def _learn(self, todo: Sequence[Step], position: Position, steps: int) -> Position:
        self._network.train()
        saved = time.monotonic()
        for step in todo:
            # Saving before a step, never after the last, leaves no pass without its dev score.
            if time.monotonic() - saved > CHECKPOINT_SECONDS:
                self._checkpoints.save(position)
                saved = time.monotonic()
            torch.manual_seed(hash((self._job.seed, position.step)))
            self._step(step, (position.step + 1) / (steps + 1))
            position = replace(position, step=position.step + 1)
            progress.step()
        return position

    def _step(self, step: Step, elapsed: float) -> None:
        mask_rate = self._network.mask_rate
        batch = batches.collate(step.examples, self._subwords, mask_rate).to(self._device)
        with device.mixed_precision(self._device), ByteDropout():
            decisions = self._network(batch, step.treebank)
        losses = [
            LOSS_WEIGHTS[name] * self._loss(name, each, batch, step.treebank)
            for name, each in decisions.items()
        ]
        torch.autograd.backward(torch.stack(losses).sum() / self._network.batch_subwords)
        nn.utils.clip_grad_norm_(self._network.parameters(), MAX_GRADIENT_NORM)
        share = min(elapsed / WARM_UP, (1 - elapsed) / (1 - WARM_UP))
        for parameters, rate in zip(self._optimizer.param_groups, self._rates, strict=True):
            parameters["lr"] = share * rate
        self._optimizer.step()
        self._optimizer.zero_grad()

    def _loss(self, head: str, decisions: Decisions, batch: Batch, treebank: int) -> Tensor:
        if head == "arcs" and batch.rivals.any():
            return decisions.soft_loss(batch.rivals.flatten(0, 1))
        if head != "tags" or not batch.partial.any():
            return decisions.loss()
        partial = batch.partial[:, None].expand_as(batch.tags).flatten()
        return decisions.partial_loss(partial, self._refinements[treebank])

    def _end_pass(self, number: int, dev: Treebanks, position: Position) -> Position:
        """Without dev data all passes tie, and the last is kept."""
        scores = Scores.mean(self.score(examples, index) for index, examples in enumerate(dev))
        heading = f"network, pass {number} of {self._job.passes}"
        progress.report(f"{heading}: dev {scores}" if scores.values else heading)
        if scores.merit >= position.best_merit:
            self._checkpoints.save_best()
            position = replace(position, best_pass=number, best_merit=scores.merit)
        self._checkpoints.save(position)
        return position


def _refinements(inventory: Inventory) -> Tensor:
    """Return whether the tag of each column says all that the tag of each row says."""
    size = len(inventory.refinements)
    mask = torch.zeros(size, size, dtype=torch.bool)
    for tag, refinements in enumerate(inventory.refinements):
        mask[tag, refinements] = True
    return mask


def _optimizer(network: Network) -> torch.optim.Optimizer:
    """Return an optimizer with two groups: the fine-tuned weights, and the others."""
    fine_tuned = set(network.fine_tuned())
    trained = [weight for weight in network.parameters() if weight.requires_grad]
    return torch.optim.AdamW(
        [
            {"params": [weight for weight in trained if weight in fine_tuned]},
            {"params": [weight for weight in trained if weight not in fine_tuned]},
        ],
        betas=(0.9, 0.98),
        weight_decay=WEIGHT_DECAY,
        fused=True,
    )
