import torch
from torch import nn

from spinney_neural import embeddings

IDS = torch.arange(3000)[None]


def table():
    torch.manual_seed(1)
    return nn.Embedding(3000, 8)


def test_a_small_table_is_left_alone(tmp_path):
    small = table()
    assert embeddings.for_training(small, tmp_path) is small


def test_a_large_table_gets_the_nearest_centroids_and_a_resumed_job_the_same(tmp_path, monkeypatch):
    monkeypatch.setattr(embeddings, "MAX_BYTES", 1000)
    plain = table()(IDS)[0].detach()
    code = embeddings.for_training(table(), tmp_path)
    coded = code(IDS)[0]
    assert code.codes.shape == (3000, 2)
    assert (coded - plain).square().sum() < 0.12 * plain.square().sum()
    for piece, centroids in enumerate(code.centroids.split(embeddings.CENTROIDS)):
        own = slice(4 * piece, 4 * piece + 4)
        nearest = (plain[:, None, own] - centroids).norm(dim=2).amin(1)
        torch.testing.assert_close((coded - plain)[:, own].norm(dim=1), nearest, atol=1e-3, rtol=0)
    assert torch.equal(embeddings.for_training(nn.Embedding(3000, 8), tmp_path)(IDS)[0], coded)
