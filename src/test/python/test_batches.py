import random
from dataclasses import replace

import pytest
from tokenizers import Tokenizer, models, pre_tokenizers

from spinney_neural import batches
from spinney_neural.batches import IGNORED, Example
from spinney_neural.job import Sentence
from spinney_neural.subwords import Subwords

BEGIN, END, UNKNOWN, MASK, OWL, S, HUNT, DASH = range(8)


@pytest.fixture
def subwords():
    vocabulary = {"?": UNKNOWN, "owl": OWL, "##s": S, "hunt": HUNT, "-": DASH}
    tokenizer = Tokenizer(models.WordPiece(vocabulary, unk_token="?"))
    tokenizer.pre_tokenizer = pre_tokenizers.BertPreTokenizer()
    return Subwords(tokenizer, BEGIN, END, UNKNOWN, MASK, window=32)


@pytest.fixture
def example(subwords):
    sentence = Sentence(["owls", "hunt"], [2, 3], [0, 1], [2, 0], [0, 1], [[1, 2, 1]])
    return Example.of(sentence, subwords)


def test_every_word_has_from_one_to_eight_subwords(subwords):
    assert subwords.split("") == [UNKNOWN]
    assert subwords.split("-" * 5000) == [DASH] * 8


def test_a_words_vector_is_the_mean_of_its_subwords(example, subwords):
    batch = batches.collate([example], subwords)
    assert batch.subwords.tolist() == [[BEGIN, OWL, S, HUNT, END]]
    assert batch.shapes.tolist() == [[0, 2, 2, 3, 0]]
    assert batch.pooling.tolist() == [[[1, 0, 0, 0, 0], [0, 0.5, 0.5, 0, 0], [0, 0, 0, 1, 0]]]


def test_masking_spares_the_ends(example, subwords):
    masked = batches.collate([example], subwords, mask_rate=1).subwords
    assert masked.tolist() == [[BEGIN, MASK, MASK, MASK, END]]


def test_joined_sentences_keep_their_trees(example):
    joined = example.followed_by(example)
    assert joined.heads == [2, 0, 4, 0]
    assert joined.starts == [IGNORED, 0, 1, 0]
    assert joined.spans == [[1, 2, 1], [3, 4, 1]]


def test_rival_heads_move_with_a_joined_sentence(example, subwords):
    unsure = replace(example, rivals=((1, 0, 0.25), (2, 1, 0.5)))
    rivals = batches.collate([example.followed_by(unsure)], subwords).rivals
    assert rivals.nonzero().tolist() == [[0, 3, 0], [0, 4, 3]]
    assert rivals[rivals > 0].tolist() == [0.25, 0.5]


def test_a_pass_has_every_word_once(example):
    rng = random.Random(1)
    groups = batches.group(batches.join_some([example] * 200, 512, rng), 40, rng)
    assert sum(len(each.heads) for group in groups for each in group) == 400
    assert any(1 in each.starts for group in groups for each in group)


def test_a_word_is_its_first_and_its_last_subword_however_many_it_was_given(subwords):
    long = Sentence(["owls-hunt", "hunt"], [2, 3], [], [], [], None)
    short = Sentence(["owls"], [4], [], [], [], None)
    for splitter in (subwords, replace(subwords, ends_only=True)):
        batch = batches.collate([Example.of(each, splitter) for each in (long, short)], splitter)
        firsts, lasts, shapes = (each.tolist() for each in batch.by_word())
        assert firsts == [[BEGIN, OWL, HUNT], [BEGIN, OWL, BEGIN]]
        assert lasts == [[BEGIN, HUNT, HUNT], [BEGIN, S, BEGIN]]
        assert shapes == [[0, 2, 3], [0, 4, 0]]
