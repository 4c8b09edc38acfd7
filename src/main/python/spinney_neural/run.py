"""Carries out a job: fine-tunes or adapts, exports, and checks the export.

It leaves in the job's folder the encoder's graph, `tokenizer.json`, and `result.tsv` with one name
and value on each line. Each treebank's folder gets its heads, and `scores.tsv` in the same form.
"""

from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path

import torch
from tokenizers import Tokenizer
from transformers import PreTrainedModel

from spinney_neural import embeddings, exported, network, pretrained, progress
from spinney_neural.adapted import AdaptedNetwork
from spinney_neural.batches import Example
from spinney_neural.export import export
from spinney_neural.job import Base, Job, JobError, Treebank
from spinney_neural.network import Network, TransformerNetwork
from spinney_neural.student import Student
from spinney_neural.subwords import Subwords
from spinney_neural.trainer import Trainer


def run(job: Job) -> None:
    """Carry out a job, from its last checkpoint if it has one."""
    torch.manual_seed(job.seed)
    subwords, facts = _fine_tune(job) if job.base is None else _adapt(job, job.base)
    numbers = {name: getattr(subwords, name) for name in ("begin", "end", "unknown", "window")}
    _write(job.folder / "result.tsv", facts | numbers)


def _fine_tune(job: Job) -> tuple[Subwords, dict[str, object]]:
    encoder = pretrained.load(job.encoder, job.layers)
    subwords = replace(encoder.subwords, ends_only=job.student)
    model = _untrained(job, encoder.transformer)
    facts = _train(job, model, subwords, lambda: export(model, job))
    subwords.tokenizer.save(str(job.folder / "tokenizer.json"), pretty=False)
    credit = {"encoder revision": encoder.revision, "encoder licence": encoder.licence}
    return subwords, facts | credit


def _untrained(job: Job, transformer: PreTrainedModel) -> Student | TransformerNetwork:
    table = transformer.get_input_embeddings()
    if job.student:
        weight = table.get_parameter("weight").detach()
        return Student(weight, job.treebanks[0].inventory, job.layers or 1)
    if job.has_languages:
        transformer.set_input_embeddings(embeddings.for_training(table, job.folder))
    return network.for_job(job, transformer)


def _adapt(job: Job, base: Base) -> tuple[Subwords, dict[str, object]]:
    tokenizer = Tokenizer.from_file(str(job.folder / "tokenizer.json"))
    subwords = Subwords(tokenizer, base.begin, base.end, base.unknown, base.unknown, base.window)
    model = AdaptedNetwork(job, base)
    return subwords, _train(job, model, subwords, lambda: model.export(job))


def _train(
    job: Job, model: Network, subwords: Subwords, write_graphs: Callable[[], None]
) -> dict[str, object]:
    train = [_examples(job, treebank, "train", subwords) for treebank in job.treebanks]
    dev = [_examples(job, treebank, "dev", subwords) for treebank in job.treebanks]
    silver = _examples(job, job.treebanks[0], "silver", subwords) if job.silver else []
    trainer = Trainer(job, model, subwords)
    best = trainer.train(train, dev, silver)
    trained = [trainer.score(examples, index) for index, examples in enumerate(dev)]
    progress.start("exporting the network", -1)
    write_graphs()
    for treebank, examples, scores in zip(job.treebanks, dev, trained, strict=True):
        if examples:
            small = exported.score(job, treebank, examples, subwords)
            progress.report(f"{_title(job, treebank)}, pass {best}, in 8 bits: dev {small}")
            facts = {"dev, as trained": scores, "dev, in 8 bits": small}
            _write(treebank.folder / "scores.tsv", facts)
    return {"best pass": best}


def _write(file: Path, facts: Mapping[str, object]) -> None:
    lines = "".join(f"{name}\t{value}\n" for name, value in facts.items())
    file.write_text(lines, encoding="utf-8")


def _title(job: Job, treebank: Treebank) -> str:
    return f"network for {treebank.folder.name}" if job.has_languages else "network"


def _examples(job: Job, treebank: Treebank, split: str, subwords: Subwords) -> list[Example]:
    examples = [Example.of(sentence, subwords) for sentence in treebank.sentences(split)]
    fitting = [example for example in examples if example.length <= subwords.window]
    title = _title(job, treebank)
    if len(fitting) < len(examples):
        progress.report(
            f"{title}: leaving out {len(examples) - len(fitting)} of the {split} sentences,"
            f" for having more than {subwords.window} subwords"
        )
    if split == "train" and not fitting:
        raise JobError(f"{title}: the treebank has no sentence short enough to learn from")
    return fitting
