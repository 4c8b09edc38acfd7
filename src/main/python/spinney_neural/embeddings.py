"""Makes the frozen subword embeddings small enough to ship."""

from pathlib import Path

import torch
from safetensors.torch import load_file
from torch import Tensor, nn
from torch.nn import functional

from spinney_neural import checkpoint, progress

MAX_BYTES = 32 << 20
"""The largest table that is stored with a byte for each weight."""

PIECE = 4
CENTROIDS = 256
SAMPLE = 40_000
ROUNDS = 15


class Bytes(nn.Module):
    """An embedding in 8 bits, with a scale for each row."""

    rows: Tensor
    scales: Tensor

    def __init__(self, weight: Tensor) -> None:
        super().__init__()
        scales = weight.abs().amax(1, keepdim=True).clamp(min=1e-12) / 127
        self.register_buffer("rows", (weight / scales).round().to(torch.int8))
        self.register_buffer("scales", scales)

    def forward(self, ids: Tensor) -> Tensor:
        """Return the vector of each subword."""
        return functional.embedding(ids, self.rows).float() * functional.embedding(ids, self.scales)


class ProductCode(nn.Module):
    """An embedding in which each piece of four weights is one byte (Jégou et al. 2011).

    The byte names one of 256 centroids, which k-means has found for that piece of all the rows.
    """

    codes: Tensor
    centroids: Tensor
    offsets: Tensor

    def __init__(self, codes: Tensor, centroids: Tensor) -> None:
        super().__init__()
        self.register_buffer("codes", codes, persistent=False)
        self.register_buffer("centroids", centroids, persistent=False)
        self.register_buffer("offsets", CENTROIDS * torch.arange(codes.shape[1]), persistent=False)

    @staticmethod
    def of(weight: Tensor) -> "ProductCode":
        """Compress a table, whose width must be a multiple of four."""
        generator = torch.Generator().manual_seed(0)
        codes, centroids = [], []
        for piece in weight.split(PIECE, 1):
            sample = piece[torch.randperm(len(piece), generator=generator)[:SAMPLE]]
            centroids.append(_k_means(sample))
            codes.append(_nearest(piece.contiguous(), centroids[-1]).to(torch.uint8))
        return ProductCode(torch.stack(codes, 1), torch.cat(centroids))

    def forward(self, ids: Tensor) -> Tensor:
        """Return vectors by sentence and subword."""
        chosen = self.codes.index_select(0, ids.flatten()).long() + self.offsets
        return self.centroids.index_select(0, chosen.flatten()).reshape(*ids.shape, -1)


def _nearest(points: Tensor, centroids: Tensor) -> Tensor:
    norms = centroids.square().sum(1)
    distances = (torch.addmm(norms, some, centroids.T, alpha=-2) for some in points.split(2048))
    return torch.cat([each.argmin(1) for each in distances])


def _k_means(points: Tensor) -> Tensor:
    centroids = points[:CENTROIDS]
    for _ in range(ROUNDS):
        nearest = _nearest(points, centroids)
        counts = torch.bincount(nearest, minlength=CENTROIDS)[:, None]
        sums = torch.zeros_like(centroids).index_add_(0, nearest, points)
        centroids = torch.where(counts > 0, sums / counts.clamp(min=1), centroids)
    return centroids


def for_training(table: nn.Module, folder: Path) -> nn.Module:
    """Return a small table as it is, and a large one as a product code.

    The code is made before training, so that the network learns to live with its errors. It is kept
    in the job's folder, so that a run that is resumed has the very same one.
    """
    weight = table.get_parameter("weight").detach()
    if weight.numel() <= MAX_BYTES or weight.shape[1] % PIECE:
        return table
    file = folder / "embeddings.safetensors"
    if not file.exists():
        progress.start("compressing the embeddings", -1)
        code = ProductCode.of(weight)
        checkpoint.write(file, {"codes": code.codes, "centroids": code.centroids}, {})
    return ProductCode(**{name: tensor.clone() for name, tensor in load_file(file).items()})


def for_export(table: nn.Module) -> nn.Module:
    """Return a table as it is to be stored."""
    if isinstance(table, ProductCode):
        return table
    return Bytes(table.get_parameter("weight").detach())
