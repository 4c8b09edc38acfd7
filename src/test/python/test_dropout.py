import pytest
import torch
from torch import nn

from spinney_neural.dropout import ByteDropout


@pytest.mark.parametrize("rate", [0.0, 0.1, 0.5])
def test_drops_its_share_and_keeps_the_mean(rate):
    torch.manual_seed(0)
    values = torch.ones(301, 333, requires_grad=True)
    with ByteDropout():
        dropped = nn.Dropout(rate)(values)
    dropped.sum().backward()
    assert (dropped == 0).float().mean().item() == pytest.approx(rate, abs=0.01)
    assert dropped.mean().item() == pytest.approx(1, abs=0.01)
    assert torch.equal(values.grad, dropped)


def test_drops_nothing_outside_training():
    values = torch.ones(1000)
    with ByteDropout():
        assert torch.equal(nn.Dropout(0.5).eval()(values), values)
