"""Runs the exported graphs, to adapt them or to see what quantising has cost."""

import functools
from collections.abc import Sequence
from pathlib import Path

import onnxruntime
import torch
from torch import Tensor
from torch.nn.utils.rnn import pad_sequence

from spinney_neural import batches
from spinney_neural.batches import Batch, Example
from spinney_neural.job import Job, Treebank
from spinney_neural.network import Decisions, decide
from spinney_neural.scores import Scores
from spinney_neural.subwords import Subwords

KEPT_SENTENCES = 4096
"""The number of sentences whose vectors are kept from one pass to the next."""


class Graph:
    """One graph, which is called as its module is, on one sentence or on a stack of them."""

    def __init__(self, file: Path) -> None:
        self.file = file

        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = 1
        self._session = onnxruntime.InferenceSession(file, options)
        self.inputs: list[str] = [each.name for each in self._session.get_inputs()]

    def __call__(self, *inputs: Tensor) -> Tensor:
        """Return the graph's output."""
        if inputs[0].dim() > len(self._session.get_inputs()[0].shape):
            return torch.stack([self(*sentence) for sentence in zip(*inputs, strict=True)])
        feed = {name: tensor.numpy() for name, tensor in zip(self.inputs, inputs, strict=True)}
        return torch.from_numpy(self._session.run(None, feed)[0])


class Encoder:
    """The graph of a job's encoder, which reads either subwords or words."""

    def __init__(self, job: Job) -> None:
        graph = Graph(job.folder / "encoder.onnx")
        self._reads_words = "firsts" in graph.inputs
        self._run = functools.lru_cache(KEPT_SENTENCES)(
            lambda *lists: graph(*map(torch.tensor, lists))
        )
        self.width: int = self._run(*[(0, 0)] * len(graph.inputs)).shape[1]

    def words(self, batch: Batch) -> Tensor:
        """Return the vector of each word. The graph reads one sentence at a time."""
        if self._reads_words:
            return self._each(batch.by_word(), batch.pooling.sum(2) > 0)
        return batch.pooling @ self._each((batch.subwords, batch.shapes), batch.attended.bool())

    def _each(self, inputs: Sequence[Tensor], real: Tensor) -> Tensor:
        vectors = [
            self._run(*(tuple(each[row, kept].tolist()) for each in inputs))
            for row, kept in enumerate(real)
        ]
        return pad_sequence(vectors, batch_first=True).to(real.device)


def score(job: Job, treebank: Treebank, examples: Sequence[Example], subwords: Subwords) -> Scores:
    """Score a treebank's graphs, a sentence at a time."""
    encoder = Encoder(job)
    files = (file for file in treebank.folder.glob("*.onnx") if file.stem != "encoder")
    heads = {file.stem: Graph(file) for file in files}

    def decisions(example: Example) -> dict[str, Decisions]:
        batch = batches.collate([example], subwords)
        return decide(encoder.words(batch), heads, batch)

    return Scores.of(map(decisions, examples))
