from collections import Counter

import onnx
import onnxruntime
import pytest
import torch
from torch import nn
from transformers import BertConfig, BertModel

from spinney_neural import export, operators
from spinney_neural.network import Encoder


def counted(model):
    return Counter(node.op_type for node in model.graph.node)


def run(model, **inputs):
    session = onnxruntime.InferenceSession(model.SerializeToString())
    return torch.tensor(session.run(None, {name: each.numpy() for name, each in inputs.items()})[0])


def randomised(module):
    torch.manual_seed(1)
    for weights in module.parameters():
        nn.init.normal_(weights, std=0.3)
    return module.eval()


def plain_graph(folder, monkeypatch, **options):
    """Return a BERT's quantised graph as it is before any operator is replaced."""
    config = BertConfig(
        vocab_size=10,
        hidden_size=32,
        num_hidden_layers=2,
        num_attention_heads=4,
        intermediate_size=32,
        attn_implementation="eager",
        **options,
    )
    encoder = randomised(Encoder(BertModel(config), 6, nn.Identity()))
    with monkeypatch.context() as patched:
        patched.setattr(operators, "speed_up", lambda model: model)
        export.export_encoder(encoder, folder / "encoder.onnx")
    return onnx.load(folder / "encoder.onnx")


def test_a_layer_norm_is_replaced_and_gives_the_same_numbers():
    norm = randomised(nn.Sequential(nn.LayerNorm(8, eps=0.1)))
    fast = operators.speed_up(export.head_graph(norm, "norm", 8))
    assert "LayerNormalization" not in counted(fast)
    for length in (1, 2, 40):
        words = torch.randn(length, 8) + 3
        torch.testing.assert_close(run(fast, words=words), norm(words), rtol=0, atol=1e-5)


@pytest.mark.parametrize(("sees_only_earlier_subwords", "fused"), [(False, 2), (True, 0)])
def test_attention_is_fused_unless_it_has_a_mask(
    tmp_path, monkeypatch, sees_only_earlier_subwords, fused
):
    plain = plain_graph(tmp_path, monkeypatch, is_decoder=sees_only_earlier_subwords)
    fast = operators.speed_up(plain)
    assert counted(fast)["QAttention"] == fused
    for length in (2, 9, 40):
        inputs = {"subwords": torch.randint(10, (length,)), "shapes": torch.randint(6, (length,))}
        torch.testing.assert_close(run(fast, **inputs), run(plain, **inputs), rtol=0, atol=0.01)
