"""Saves training as it stands, so that it can go on after a kill. No file is a pickle."""

import json
import os
from dataclasses import asdict, dataclass
from pathlib import Path

from safetensors import safe_open
from safetensors.torch import load_file, save_file
from torch import Tensor, nn
from torch.optim import Optimizer

OPTIMIZER = "optimizer/"


@dataclass(frozen=True)
class Position:
    """How far training has come: the steps taken, and the best pass so far with its merit."""

    step: int = 0
    best_pass: int = 0
    best_merit: float = -1.0


class Checkpoints:
    """The last state of a network and its optimizer, and the weights of the best pass."""

    def __init__(self, folder: Path, network: nn.Module, optimizer: Optimizer) -> None:
        self._last = folder / "last.safetensors"
        self._best = folder / "best.safetensors"
        self._network = network
        self._optimizer = optimizer

    def save(self, position: Position) -> None:
        """Replace the last state."""
        moments = {
            f"{OPTIMIZER}{parameter}/{name}": tensor
            for parameter, state in self._optimizer.state_dict()["state"].items()
            for name, tensor in state.items()
        }
        write(self._last, self._weights() | moments, {"position": json.dumps(asdict(position))})

    def restore(self) -> Position:
        """Go back to the last state, if there is one."""
        if not self._last.exists():
            return Position()
        tensors = load_file(self._last)
        state: dict[int, dict[str, Tensor]] = {}
        for key in [key for key in tensors if key.startswith(OPTIMIZER)]:
            _, parameter, name = key.split("/")
            state.setdefault(int(parameter), {})[name] = tensors.pop(key).clone()
        self._network.load_state_dict(tensors, strict=False)
        self._optimizer.load_state_dict(self._optimizer.state_dict() | {"state": state})
        with safe_open(self._last, "pt") as file:
            return Position(**json.loads(file.metadata()["position"]))

    def save_best(self) -> None:
        """Keep the present weights as the best."""
        write(self._best, self._weights(), {})

    def restore_best(self) -> None:
        """Give the network the best weights."""
        self._network.load_state_dict(load_file(self._best), strict=False)

    def _weights(self) -> dict[str, Tensor]:
        """Frozen weights are left out, since the pretrained encoder has them."""
        parameters = self._network.named_parameters()
        return {name: weight.detach() for name, weight in parameters if weight.requires_grad}


def write(path: Path, tensors: dict[str, Tensor], metadata: dict[str, str]) -> None:
    """Write some tensors, whole or not at all."""
    partial = path.with_suffix(".partial")
    save_file({name: tensor.contiguous() for name, tensor in tensors.items()}, partial, metadata)
    with partial.open("rb+") as file:
        os.fsync(file.fileno())
    partial.replace(path)
