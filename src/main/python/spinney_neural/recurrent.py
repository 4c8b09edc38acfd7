"""Bidirectional LSTM layers, which learn word order from less data than attention does."""

import torch
from torch import Tensor, nn

DROPOUT = 0.1

GAIN = 3.0
"""An LSTM's outputs are small beside its normalised inputs, so they count this much more."""

ONNX_GATES = [0, 3, 1, 2]
"""PyTorch's gates are input, forget, cell and output. ONNX has the output gate second."""


class Recurrent(nn.Module):
    """One layer with a residual connection. Inputs that are narrower are added to its first part.

    It reads padding like any other subword. A batch has little, since its lengths are alike.
    """

    lstm: nn.Module

    def __init__(self, width: int, inputs: int | None = None) -> None:
        super().__init__()
        self.gained = 0 if inputs is None else width - inputs
        self.dropout = nn.Dropout(DROPOUT)
        self.lstm = nn.LSTM(width - self.gained, width // 2, batch_first=True, bidirectional=True)
        self.norm = nn.LayerNorm(width)

    def fix(self) -> None:
        """Make the layer ready for export. It can no longer be run."""
        self.lstm = _Operator(self.lstm)

    def forward(self, vectors: Tensor) -> Tensor:
        """Return the vectors of one sentence, or those of a stack of sentences."""
        read, _ = self.lstm(self.dropout(vectors))
        kept = nn.functional.pad(vectors, (0, self.gained)) if self.gained else vectors
        normalised: Tensor = self.norm(kept + GAIN * read)
        return normalised


class _Operator(nn.Module):
    """Stands for ONNX's own LSTM, which takes any length and can be quantised."""

    inputs: Tensor
    states: Tensor
    biases: Tensor

    def __init__(self, lstm: nn.Module) -> None:
        super().__init__()

        def both(name: str) -> Tensor:
            directions = (lstm.get_parameter(name + suffix) for suffix in ("_l0", "_l0_reverse"))
            gates = torch.stack([each.detach() for each in directions]).unflatten(1, (4, -1))
            ordered: Tensor = gates[:, ONNX_GATES].flatten(1, 2)
            return ordered

        self.register_buffer("inputs", both("weight_ih"))
        self.register_buffer("states", both("weight_hh"))
        self.register_buffer("biases", torch.cat([both("bias_ih"), both("bias_hh")], 1))

    def forward(self, vectors: Tensor) -> tuple[Tensor, None]:
        """Read one sentence, which may be a batch of one."""
        (length, width), size = vectors.shape[-2:], self.states.shape[2]
        read = torch.onnx.ops.symbolic(
            "LSTM",
            (vectors.reshape(length, 1, width), self.inputs, self.states, self.biases),
            {"direction": "bidirectional", "hidden_size": size},
            dtype=vectors.dtype,
            shape=(length, 2, 1, size),
        )
        return read.reshape(*vectors.shape[:-1], 2 * size), None
