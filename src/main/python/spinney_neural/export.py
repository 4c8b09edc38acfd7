"""Writes a network as ONNX graphs, with the encoder in 8 bits. docs/neural.md has the contract."""

from pathlib import Path

import onnx
import torch
from onnxruntime.quantization import QuantType, quantize_dynamic
from torch import Tensor, nn

from spinney_neural import embeddings, operators, shared
from spinney_neural.job import Job
from spinney_neural.network import Encoder, TransformerNetwork
from spinney_neural.recurrent import Recurrent
from spinney_neural.student import Student, WordEncoder

OPSET = 20
INDEX_INPUTS = {"labels": ("heads", "dependents"), "spans": ("firsts", "lasts")}


class _OneWindow(nn.Module):
    """The encoder for one window. Without a batch or padding, its result depends on no other."""

    inputs = ("subwords", "shapes")

    def __init__(self, encoder: Encoder) -> None:
        super().__init__()
        transformer = encoder.transformer
        transformer.set_input_embeddings(embeddings.for_export(transformer.get_input_embeddings()))
        self.encoder = encoder

    def forward(self, subwords: Tensor, shapes: Tensor) -> Tensor:
        vectors: Tensor = self.encoder(subwords[None], shapes[None])[0]
        return vectors


def export(network: Student | TransformerNetwork, job: Job) -> None:
    """Write `encoder.onnx`, and each treebank's `tags.onnx` and so on. This spoils the network."""
    network.cpu().eval()
    width = export_encoder(network.encoder, job.folder / "encoder.onnx")
    for index, treebank in enumerate(job.treebanks):
        for name, head in network.heads_of(index).items():
            _export_head(head, name, width, treebank.folder / f"{name}.onnx")


def export_encoder(whole: Encoder | WordEncoder, file: Path) -> int:
    """Write an encoder's graph, and return the width of its vectors."""
    encoder = whole.fix() if isinstance(whole, WordEncoder) else _OneWindow(whole)
    window = {name: torch.ones(7, dtype=torch.long) for name in encoder.inputs}
    width: int = encoder.eval()(**window).shape[1]
    for layer in list(encoder.modules()):
        if isinstance(layer, Recurrent):
            layer.fix()
    onnx.save(_graph(encoder, window, "vectors"), file)
    _quantize(file)
    onnx.save(operators.speed_up(onnx.load(file)), file)
    return width


def _export_head(head: nn.Module, name: str, width: int, file: Path) -> None:
    if isinstance(head, shared.Tags | shared.Labels):
        head.classifier.fix()
    onnx.save(head_graph(head, name, width), file)

    # A language may have a thousand tags, whose weights would be most of its own files.
    if isinstance(head, shared.Tags):
        _quantize(file)


def head_graph(head: nn.Module, name: str, width: int) -> onnx.ModelProto:
    """Return the graph of the head with a name, for words whose vectors have some width."""
    inputs = {"words": torch.zeros(5, width)}
    inputs |= {index: torch.ones(3, dtype=torch.long) for index in INDEX_INPUTS.get(name, ())}
    return _graph(head, inputs, "scores")


def _graph(module: nn.Module, inputs: dict[str, Tensor], output: str) -> onnx.ModelProto:
    """Export a module, the length of whose inputs may vary."""
    program = torch.onnx.export(
        module,
        tuple(inputs.values()),
        input_names=list(inputs),
        output_names=[output],
        dynamic_shapes=[{0: torch.export.Dim.DYNAMIC} for _ in inputs],
        opset_version=OPSET,
        verbose=False,
    )
    assert program is not None
    model: onnx.ModelProto = program.model_proto
    _drop_metadata(model.graph)
    return model


def _drop_metadata(graph: onnx.GraphProto) -> None:
    """Drop the exporter's notes of source lines, which have the paths of this machine."""
    for part in (graph, *graph.node, *graph.input, *graph.output, *graph.initializer):
        part.ClearField("metadata_props")
    graph.ClearField("value_info")


def _quantize(file: Path) -> None:
    """Weights keep to 7 bits, so that no pair of products saturates on a processor without VNNI."""
    quantize_dynamic(
        file,
        file,
        op_types_to_quantize=["MatMul", "LSTM"],
        per_channel=True,
        reduce_range=True,
        weight_type=QuantType.QInt8,
    )
