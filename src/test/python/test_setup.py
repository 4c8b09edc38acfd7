import json

import pytest
import torch
from tokenizers import Tokenizer, models, pre_tokenizers
from transformers import BertConfig, BertModel

from spinney_neural import device, pretrained, progress
from spinney_neural.job import JobError
from spinney_neural.subwords import Subwords, plain


@pytest.fixture
def reports(monkeypatch):
    """Pretend to have a card that cannot compute, and collect what is reported."""
    said = []
    monkeypatch.setattr(torch.accelerator, "current_accelerator", lambda **_: torch.device("meta"))
    monkeypatch.setattr(progress, "report", said.append)
    monkeypatch.delenv("SPINNEY_DEVICE", raising=False)
    return said


def test_a_card_that_does_not_work_gives_way_to_the_cpu(reports):
    assert device.best().type == "cpu"
    assert "cannot use the GPU" in reports[0]


def test_the_cpu_can_be_forced(reports, monkeypatch):
    monkeypatch.setenv("SPINNEY_DEVICE", "cpu")
    assert device.best().type == "cpu"
    assert not reports


def test_an_encoder_without_tokenizer_files_is_refused(tmp_path):
    config = BertConfig(
        vocab_size=9, hidden_size=4, num_hidden_layers=1, num_attention_heads=1, intermediate_size=4
    )
    BertModel(config).save_pretrained(tmp_path)
    with pytest.raises(JobError, match="no usable tokenizer"):
        pretrained.load(str(tmp_path))


def test_an_encoder_that_brings_its_own_code_is_refused(tmp_path):
    config = {"model_type": "own", "auto_map": {"AutoConfig": "own.Config", "AutoModel": "own.Own"}}
    (tmp_path / "config.json").write_text(json.dumps(config))
    with pytest.raises(JobError, match="custom code"):
        pretrained.load(str(tmp_path))


def test_the_spelling_of_a_special_subword_is_text():
    pieces = [("<s>", 0.0), ("<unk>", 0.0), ("<mask>", 0.0), *((c, -5.0) for c in "▁<>mask")]
    tokenizer = Tokenizer(models.Unigram(pieces, 1))
    tokenizer.pre_tokenizer = pre_tokenizers.Metaspace()
    tokenizer.add_special_tokens(["<s>", "<unk>", "<mask>"])
    split = Subwords(plain(tokenizer), 0, 0, 1, 2, window=16).split
    assert min(split("<s>") + split("<mask>")) > 2
    assert split("z")[-1] == 1
