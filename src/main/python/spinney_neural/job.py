"""What Java asks for: the options, the sizes of the heads, and the numbered sentences."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path


class JobError(Exception):
    """A job that cannot be done, for a reason that its user can mend."""


@dataclass(frozen=True)
class Sentence:
    """A sentence. A list is empty if the treebank lacks that annotation.

    Heads count from 1, with 0 for the root. A span is its first and its last word, from 1, and its
    label, from 1. A tag or label that the inventory lacks is -1, and a head or label that is not
    annotated is -100. The tags of a `partial` sentence may leave out features that its words have.
    Each of the `rivals` is a word, another head that a teacher gives it, and how likely that is.
    """

    forms: list[str]
    shapes: list[int]
    tags: list[int]
    heads: list[int]
    labels: list[int]
    spans: list[list[int]] | None
    partial: bool = False
    rivals: Sequence[tuple[int, int, float]] = ()


@dataclass(frozen=True)
class Inventory:
    """The size of each head. A head of size 0 is left out.

    `tags` gives the attributes of each tag, which it shares with others. `span_labels` counts the
    label 0, which says that a span is no phrase.

    For a student or several languages, `shared_tags` and `shared_labels` give further attributes
    of each tag and label, whose numbers mean the same in every language.
    `refinements` gives for each tag those that say all it says, if any sentence is partial.
    """

    shapes: int
    tags: list[list[int]]
    labels: int
    span_labels: int
    shared_tags: list[list[int]] = field(default_factory=list)
    shared_labels: list[list[int]] = field(default_factory=list)
    refinements: list[list[int]] = field(default_factory=list)


@dataclass(frozen=True)
class Treebank:
    """The sentences that one set of heads learns from. Those heads are exported to its folder."""

    folder: Path
    inventory: Inventory

    def sentences(self, split: str) -> Iterator[Sentence]:
        """Read the sentences of `train`, `dev` or `silver`, in the order of their text."""
        with (self.folder / f"{split}.jsonl").open(encoding="utf-8") as lines:
            yield from (Sentence(**json.loads(line)) for line in lines)


@dataclass(frozen=True)
class Base:
    """The exported network that a job goes on from.

    Its `encoder.onnx` and `tokenizer.json` are in the job's folder, and its heads in `base` there.
    `likes` gives, for each class of a head, the class of the base's head that is most like it.
    """

    begin: int
    end: int
    unknown: int
    window: int
    likes: dict[str, list[int]]


@dataclass(frozen=True)
class Job:
    """One training run. Its checkpoint and its encoder go in its folder.

    `job.json` has either one `inventory`, whose treebank is in the job's own folder, or an
    inventory for each of some `languages`, which each have a folder of their name inside it.
    If it has `layers`, only that many of the encoder's lowest layers are kept. A `student` keeps
    none, and has that many of its own. If it has the checksum `silver`, there is a `silver.jsonl`.
    """

    folder: Path
    encoder: str
    passes: int
    learning_rate: float
    seed: int
    treebanks: list[Treebank]
    base: Base | None = None
    layers: int | None = None
    student: bool = False
    silver: str | None = None

    @property
    def has_languages(self) -> bool:
        """Whether the treebanks are those of languages that share one encoder."""
        return self.treebanks[0].folder != self.folder

    @staticmethod
    def read(folder: Path) -> "Job":
        """Read the job in a folder."""
        fields = json.loads((folder / "job.json").read_text(encoding="utf-8"))
        inventories = fields.pop("languages", None) or {"": fields.pop("inventory")}
        treebanks = [
            Treebank(folder / name, Inventory(**sizes)) for name, sizes in inventories.items()
        ]
        base = Base(**fields.pop("base")) if "base" in fields else None
        return Job(folder=folder, treebanks=treebanks, base=base, **fields)
