from collections import Counter

import pytest

from spinney_neural.batches import Example
from spinney_neural.sampling import Sampler


def treebank(sentences):
    """Each sentence has its number as its subwords, and is too long to be joined to another."""
    words = 45
    return [
        Example([[number]] * words, *[[0] * words] * 5, spans=None) for number in range(sentences)
    ]


SAMPLER = Sampler([treebank(100), treebank(400), treebank(1600)], window=128, seed=1)


def seen(index, passes):
    return Counter(
        example.subwords[0][0]
        for number in passes
        for step in SAMPLER.steps(number)
        if step.treebank == index
        for example in step.examples
    )


def test_a_treebanks_share_grows_with_the_root_of_its_size():
    assert [seen(index, [1]).total() for index in range(3)] == pytest.approx([200, 400, 800], 0.03)


@pytest.mark.parametrize(("index", "times"), [(0, 4), (1, 2), (2, 1)])
def test_every_sentence_is_seen_as_often_as_the_others_of_its_treebank(index, times):
    counts = seen(index, [1, 2])
    assert len(counts) == len(SAMPLER.treebanks[index])
    assert set(counts.values()) == {times}


def test_languages_are_mixed_throughout_a_pass():
    steps = SAMPLER.steps(1)
    assert {step.treebank for step in steps[: len(steps) // 3]} == {0, 1, 2}


def test_no_joined_example_is_longer_than_the_window():
    short = [Example([[1]] * 10, *[[0] * 10] * 5, spans=None)] * 500
    lengths = {each.length for step in Sampler([short], 24, 1).steps(1) for each in step.examples}
    assert lengths == {12, 22}


def test_silver_takes_turns_beside_the_whole_treebank():
    everything = treebank(1060)
    sampler = Sampler([everything[:100]], 128, 1, silver=everything[100:])
    passes = [
        Counter(each.subwords[0][0] for step in sampler.steps(number) for each in step.examples)
        for number in (1, 2, 3)
    ]
    assert [each.total() for each in passes] == [420] * 3
    assert sum(passes, Counter()) == {number: 3 if number < 100 else 1 for number in range(1060)}
