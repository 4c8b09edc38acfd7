"""Runs the exported graphs, to see what quantising has cost."""

from collections.abc import Sequence
from pathlib import Path

import onnxruntime
import torch
from torch import Tensor

from spinney_neural import batches
from spinney_neural.batches import Example
from spinney_neural.job import Job, Treebank
from spinney_neural.network import Decisions, decide
from spinney_neural.scores import Scores
from spinney_neural.subwords import Subwords


class Graph:
    """One graph, which is called as its module is, on one sentence or on a stack of them."""

    def __init__(self, file: Path) -> None:
        self.file = file

        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = 1
        self._session = onnxruntime.InferenceSession(file, options)

    def __call__(self, *inputs: Tensor) -> Tensor:
        """Return the graph's output."""
        declared = self._session.get_inputs()
        if inputs[0].dim() > len(declared[0].shape):
            return torch.stack([self(*sentence) for sentence in zip(*inputs, strict=True)])
        feed = {each.name: tensor.numpy() for each, tensor in zip(declared, inputs, strict=True)}
        return torch.from_numpy(self._session.run(None, feed)[0])


def score(job: Job, treebank: Treebank, examples: Sequence[Example], subwords: Subwords) -> Scores:
    """Score a treebank's graphs, a sentence at a time."""
    files = {job.folder / "encoder.onnx", *treebank.folder.glob("*.onnx")}
    graphs = {file.stem: Graph(file) for file in files}

    def decisions(example: Example) -> dict[str, Decisions]:
        batch = batches.collate([example], subwords)
        vectors = graphs["encoder"](batch.subwords, batch.shapes)
        return decide(batch.pooling @ vectors, graphs, batch)

    return Scores.of(map(decisions, examples))
