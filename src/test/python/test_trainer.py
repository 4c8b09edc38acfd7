import random
import shutil
from dataclasses import replace

import pytest
import torch
from tokenizers import Tokenizer, models
from transformers import BertConfig, BertModel

from spinney_neural import exported, network, progress, trainer
from spinney_neural.adapted import AdaptedNetwork
from spinney_neural.batches import IGNORED, Example
from spinney_neural.export import export
from spinney_neural.job import Base, Inventory, Job, Treebank
from spinney_neural.student import Student
from spinney_neural.subwords import Subwords

SUBWORDS = Subwords(Tokenizer(models.WordPiece()), 0, 1, 2, 3, window=128)
INVENTORY = Inventory(shapes=6, tags=[[0], [1]], labels=2, span_labels=2)


class KilledError(Exception):
    pass


def sentence(rng):
    """Every word depends on the one verb, and those before it make a phrase."""
    size = rng.randint(2, 6)
    verb = rng.randint(2, size)
    is_verb = [int(word == verb) for word in range(1, size + 1)]
    return Example(
        subwords=[[4] if each else [rng.randint(5, 9)] for each in is_verb],
        shapes=[2] * size,
        tags=is_verb,
        heads=[0 if each else verb for each in is_verb],
        labels=is_verb,
        starts=[0] * size,
        spans=[[1, verb - 1, 1]],
    )


RNG = random.Random(1)
TRAIN = [sentence(RNG) for _ in range(1500)]
DEV = [sentence(RNG) for _ in range(50)]


def mirrored(example):
    """Another language, which numbers its tags and its labels the other way round."""
    flipped = [1 - each for each in example.tags]
    return replace(example, tags=flipped, labels=flipped, spans=None)


def one_treebank(folder):
    return [(Treebank(folder, INVENTORY), TRAIN, DEV)]


def two_languages(folder):
    def language(name, shared):
        inventory = replace(INVENTORY, span_labels=0, shared_tags=shared, shared_labels=shared)
        return Treebank(folder / name, inventory)

    return [
        (language("xx", [[0], [1]]), TRAIN[:1200], DEV),
        (language("yy", [[1], [0]]), [*map(mirrored, TRAIN[1200:])], [*map(mirrored, DEV)]),
    ]


def student(folder):
    inventory = replace(INVENTORY, shared_tags=[[0], [1]], shared_labels=[[0], [1]])
    return [(Treebank(folder, inventory), TRAIN[:500], DEV)]


def train(folder, passes, data):
    treebanks, train_sets, dev_sets = zip(*data(folder), strict=True)
    for treebank in treebanks:
        treebank.folder.mkdir(parents=True, exist_ok=True)
    torch.manual_seed(1)
    config = BertConfig(
        vocab_size=10,
        hidden_size=32,
        num_hidden_layers=1,
        num_attention_heads=2,
        intermediate_size=32,
        attn_implementation="eager",
    )
    job = Job(folder, "", passes, 3e-3, 1, list(treebanks))
    if data is student:
        model = Student(torch.randn(10, 32), treebanks[0].inventory, layers=1)
        model.batch_subwords = 800
    else:
        model = network.for_job(job, BertModel(config))
    run = trainer.Trainer(job, model, SUBWORDS)
    run.train(train_sets, dev_sets, TRAIN[500:] if data is student else ())
    return model, run, job


@pytest.mark.parametrize("data", [one_treebank, two_languages])
@pytest.mark.parametrize("seconds", [-1, 1e9], ids=["within a pass", "from a pass's end"])
def test_a_killed_run_ends_with_the_weights_of_a_whole_one(
    tmp_path, monkeypatch, capsys, seconds, data
):
    whole, *_ = train(tmp_path / "whole", 3, data)
    steps = iter(range(16))

    def step_or_die():
        if next(steps, None) is None:
            raise KilledError

    monkeypatch.setattr(trainer, "CHECKPOINT_SECONDS", seconds)
    with monkeypatch.context() as patch, pytest.raises(KilledError):
        patch.setattr(progress, "step", step_or_die)
        train(tmp_path / "killed", 3, data)
    capsys.readouterr()
    resumed, *_ = train(tmp_path / "killed", 3, data)
    output = capsys.readouterr().out
    assert "going on from step" in output
    assert "pass 1 of" not in output
    torch.testing.assert_close(resumed.state_dict(), whole.state_dict(), rtol=0, atol=0)


@pytest.mark.parametrize(("data", "figures"), [(one_treebank, 4), (two_languages, 3), (student, 4)])
def test_every_head_learns_and_its_graph_keeps_the_score(tmp_path, data, figures):
    model, run, job = train(tmp_path, 12, data)
    dev_sets = [dev for _, _, dev in data(tmp_path)]
    trained = [run.score(dev, index).values for index, dev in enumerate(dev_sets)]
    export(model, job)
    for treebank, dev, scores in zip(job.treebanks, dev_sets, trained, strict=True):
        assert len(scores) == figures
        assert min(scores.values()) > 90
        assert exported.score(job, treebank, dev, SUBWORDS).values == pytest.approx(scores, abs=2)
    assert b"site-packages" not in (tmp_path / "encoder.onnx").read_bytes()


def test_a_partial_tag_is_met_by_any_of_its_refinements():
    scores = torch.tensor([[0.2, 0.3, 0.5]] * 3).log()
    decisions = network.Decisions(scores, torch.tensor([0, 0, -1]))
    refinements = torch.tensor([[1, 1, 0], [0, 1, 0], [0, 0, 1]], dtype=torch.bool)
    loss = decisions.partial_loss(torch.tensor([True, False, True]), refinements)
    assert loss.item() == pytest.approx(-torch.tensor(0.5 * 0.2).log().item())


def test_the_loss_with_rivals_is_the_cross_entropy_of_the_whole_distribution():
    scores = torch.randn(2, 3, generator=torch.Generator().manual_seed(1))
    rivals = torch.tensor([[0, 0.1, 0.3], [0, 0, 0]])
    whole = torch.tensor([[0.6, 0.1, 0.3], [0, 0, 1]])
    loss = network.Decisions(scores, torch.tensor([0, 2])).soft_loss(rivals)
    assert loss.item() == pytest.approx(-(whole * scores.log_softmax(1)).sum().item())


def with_new_label(example):
    """The first word gets a label that the base lacks, and the last has no head."""
    labels = [2, *example.labels[1:]]
    return replace(example, labels=labels, heads=[*example.heads[:-1], IGNORED], spans=None)


@pytest.mark.parametrize("data", [one_treebank, student])
def test_an_exported_network_learns_a_new_label_and_can_be_adapted_again(tmp_path, data):
    model, _, first = train(tmp_path / "0", 6, data)
    export(model, first)
    before = first.treebanks[0].folder
    inventory = replace(INVENTORY, labels=3, span_labels=0)
    examples, dev = [*map(with_new_label, TRAIN[:600])], [*map(with_new_label, DEV)]
    # The second round learns nothing, so its score is that of the graphs of the first.
    for number, likes, passes, rate in ((1, [0, 1, 0], 20, 1e-2), (2, [0, 1, 2], 1, 0.0)):
        folder = tmp_path / str(number)
        shutil.copytree(before, folder / "base")
        shutil.copy(first.folder / "encoder.onnx", folder)
        base = Base(0, 1, 2, SUBWORDS.window, {"labels": likes})
        job = Job(folder, "", passes, rate, 1, [Treebank(folder, inventory)], base)
        adapted = AdaptedNetwork(job, base)
        trainer.Trainer(job, adapted, SUBWORDS).train([examples], [dev])
        adapted.export(job)
        assert min(exported.score(job, job.treebanks[0], dev, SUBWORDS).values.values()) > 90
        before = folder
