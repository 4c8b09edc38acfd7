"""Adapts an exported network to a treebank, without changing its weights.

Each head of the base gets a new head beside it, which learns to correct its scores. That needs
nothing of the base but its graphs, so any network that keeps to the contract can be adapted.
"""

from collections.abc import Iterator

import onnx
import torch
from onnx import compose, helper, numpy_helper
from torch import Tensor, nn

from spinney_neural import export, heads
from spinney_neural.batches import Batch
from spinney_neural.exported import Encoder, Graph
from spinney_neural.job import Base, Job
from spinney_neural.network import Network, new_heads


class Corrected(nn.Module):
    """A head of the base, and its correction. Each class starts with the score of one like it."""

    def __init__(self, base: Graph, likes: list[int] | None, correction: nn.Module) -> None:
        super().__init__()
        self.base = base
        self.likes = likes
        self.trust = nn.Parameter(torch.ones(()))
        self.dropout = nn.Dropout(heads.DROPOUT)
        self.correction = correction

    def forward(self, words: Tensor, *rows: Tensor) -> Tensor:
        """Return the corrected scores."""
        words = self.dropout(words)
        scores = self.base(words.float().cpu(), *(each.cpu() for each in rows)).to(words.device)
        liked = scores if self.likes is None else scores[..., self.likes]
        corrected: Tensor = self.trust * liked + self.correction(words, *rows)
        return corrected

    def joined(self, correction: onnx.ModelProto) -> onnx.ModelProto:
        """Return the graph of the correction, with that of the base added to it."""
        base = compose.add_prefix_graph(onnx.load(self.base.file).graph, "b/", rename_inputs=False)
        graph = compose.add_prefix_graph(correction.graph, "c/", rename_inputs=False)
        scores = base.output[0].name
        graph.node.extend(base.node)
        graph.initializer.extend(base.initializer)
        graph.initializer.append(numpy_helper.from_array(self.trust.detach().numpy(), "trust"))
        if self.likes is not None:
            likes = torch.tensor(self.likes).numpy()
            graph.initializer.append(numpy_helper.from_array(likes, "likes"))
            graph.node.append(helper.make_node("Gather", [scores, "likes"], ["liked"], axis=1))
            scores = "liked"
        graph.node.append(helper.make_node("Mul", [scores, "trust"], ["trusted"]))
        graph.node.append(helper.make_node("Add", ["trusted", graph.output[0].name], ["scores"]))
        graph.output[0].name = "scores"
        correction.graph.CopyFrom(graph)
        return correction


class AdaptedNetwork(Network):
    """The encoder of a base as it is, and its heads with their corrections."""

    mask_rate = 0.0

    def __init__(self, job: Job, base: Base) -> None:
        super().__init__()
        self._encoder = Encoder(job)
        self.heads = new_heads(self._encoder.width, job.treebanks[0].inventory)
        for name, head in list(self.heads.items()):
            file = job.folder / "base" / f"{name}.onnx"
            if file.exists():
                self.heads[name] = Corrected(Graph(file), base.likes.get(name), head)

    def heads_of(self, treebank: int) -> dict[str, nn.Module]:
        """Return the only heads."""
        return dict(self.heads.items())

    def fine_tuned(self) -> Iterator[nn.Parameter]:
        """Return all the weights."""
        return self.parameters()

    def words(self, batch: Batch) -> Tensor:
        """Return the vector of each word."""
        return self._encoder.words(batch)

    def export(self, job: Job) -> None:
        """Write the heads. The encoder is there already."""
        self.cpu().eval()
        for name, head in self.heads.items():
            if isinstance(head, Corrected):
                graph = head.joined(export.head_graph(head.correction, name, self._encoder.width))
            else:
                graph = export.head_graph(head, name, self._encoder.width)
            onnx.save(graph, job.folder / f"{name}.onnx")
