import onnx
import pytest
import torch
from torch import nn

from spinney_neural import export, exported, shared
from spinney_neural.recurrent import Recurrent


class OneSentence(nn.Module):
    def __init__(self, layer):
        super().__init__()
        self.layer = layer

    def forward(self, words):
        return self.layer(words[None])[0]


def test_the_graph_of_a_layer_gives_its_vectors_at_any_length(tmp_path):
    torch.manual_seed(1)
    module = OneSentence(Recurrent(8)).eval()
    sentences = [torch.randn(length, 8) for length in (1, 2, 40)]
    wanted = [module(words).detach() for words in sentences]
    module.layer.fix()
    onnx.save(export.head_graph(module, "layer", 8), tmp_path / "layer.onnx")
    graph = exported.Graph(tmp_path / "layer.onnx")
    torch.testing.assert_close([graph(words) for words in sentences], wanted, rtol=0, atol=1e-4)


@pytest.mark.parametrize(
    ("dependent", "head", "distance"), [(3, 5, 2), (5, 3, -2), (7, 0, 0), (1, 39, 16), (39, 1, -16)]
)
def test_an_arc_has_the_score_of_its_distance(dependent, head, distance):
    layout = shared.Layout(4)
    distances = nn.Linear(layout.arc_width, 2 * shared.MAX_DISTANCE + 1)
    scores = shared.Arcs(layout, distances)(torch.zeros(40, layout.total))
    assert scores[dependent, head] == distances.bias[shared.MAX_DISTANCE + distance]
