"""Dropout that is cheap on a CPU, where PyTorch's own takes an eighth of the training time."""

from collections.abc import Callable, Sequence
from typing import Any

import torch
from torch import Tensor
from torch.nn import functional
from torch.overrides import TorchFunctionMode

BYTE_VALUES = 256
BYTES_IN_DRAW = 8


class ByteDropout(TorchFunctionMode):
    """Within this mode, dropout on a CPU decides each value by one random byte.

    PyTorch draws 64 bits for each. The price is that a rate is rounded to a multiple of 1/256.
    """

    def __torch_function__(
        self,
        func: Callable[..., Any],
        types: Sequence[type],
        args: Sequence[Any] = (),
        kwargs: dict[str, Any] | None = None,
    ) -> object:
        """Carry out one call of PyTorch."""
        options = kwargs or {}
        if func is functional.dropout and options["training"] and args[0].is_cpu:
            return _drop(args[0], options["p"])
        return func(*args, **options)


def _drop(values: Tensor, rate: float) -> Tensor:
    dropped = min(round(rate * BYTE_VALUES), BYTE_VALUES - 1)
    draws = torch.empty(values.numel() // BYTES_IN_DRAW + 1, dtype=torch.int64)
    noise = draws.random_(torch.iinfo(torch.int64).min, None).view(torch.uint8)
    kept = noise[: values.numel()].ge_(dropped).view(values.shape).to(values.dtype)
    return values * kept.mul_(BYTE_VALUES / (BYTE_VALUES - dropped))
