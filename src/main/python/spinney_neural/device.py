"""Chooses where, and in what precision, to train."""

import os

import torch

from spinney_neural import progress


def best() -> torch.device:
    """Return a GPU if there is one that works, unless `SPINNEY_DEVICE` is `cpu`."""
    cpu = torch.device("cpu")
    if os.environ.get("SPINNEY_DEVICE", "").lower() == cpu.type:
        return cpu
    found = torch.accelerator.current_accelerator(check_available=True) or cpu
    try:
        # PyTorch also finds a card that it has no kernels for.
        torch.ones(2, device=found).sum().item()
    except RuntimeError as error:
        cause = str(error).strip().partition("\n")[0]
        progress.report(f"network: training on the CPU, since PyTorch cannot use the GPU: {cause}")
        return cpu
    return found


def mixed_precision(device: torch.device) -> torch.autocast:
    """Multiply in bfloat16 where the hardware can. Emulating it would be slower than float32."""
    if device.type == "cuda":
        native = torch.cuda.is_bf16_supported(including_emulation=False)
    else:
        native = device.type == "cpu" and bool(torch.cpu.get_capabilities().get("avx512_bf16"))
    return torch.autocast(device.type, torch.bfloat16, enabled=native)
