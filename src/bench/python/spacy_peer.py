"""spaCy for the benchmark: `train TRAIN DEV MODEL`, or `parse MODEL TEXT`."""

import sys
from pathlib import Path

import spacy
from spacy.cli.init_config import init_config
from spacy.cli.train import train as run_training
from spacy.tokens import DocBin, Span
from spacy.training.converters import conllu_to_docs

COMPONENTS = ["tagger", "morphologizer", "trainable_lemmatizer", "parser"]
# So many steps fit in an hour.
STEPS = 6500
# The parser finds sentence ends too, so it must see some in training.
SENTENCES_IN_A_DOCUMENT = 10
PARAGRAPHS_AT_ONCE = 64


def convert(treebank: str, target: Path) -> str:
    """Save a treebank in spaCy's format, and return the file's name."""
    text = Path(treebank).read_text(encoding="utf-8")
    DocBin(docs=conllu_to_docs(text, n_sents=SENTENCES_IN_A_DOCUMENT)).to_disk(target)
    return str(target)


def train(treebank: str, dev: str, model: str) -> None:
    """Train the pipeline that spaCy recommends for a CPU, without pretrained vectors."""
    folder = Path(model)
    folder.mkdir(exist_ok=True)
    init_config(lang="en", pipeline=COMPONENTS, optimize="efficiency").to_disk(
        folder / "config.cfg"
    )
    overrides = {
        "paths.train": convert(treebank, folder / "train.spacy"),
        "paths.dev": convert(dev, folder / "dev.spacy"),
        "training.max_steps": STEPS,
        "training.eval_frequency": 500,
    }
    run_training(folder / "config.cfg", folder, overrides=overrides)


def block(sentence: Span) -> str:
    """Return a sentence in CoNLL-U."""
    rows = []
    for word in sentence:
        root = word.head.i == word.i
        head = 0 if root else word.head.i - sentence.start + 1
        tags = word.lemma_, word.pos_, word.tag_, str(word.morph)
        arc = str(head), "root" if root else word.dep_
        cells = str(word.i - sentence.start + 1), word.text, *tags, *arc, "", ""
        rows.append("\t".join(cell or "_" for cell in cells) + "\n")
    return "".join(rows) + "\n"


def parse(model: str, text: str) -> None:
    """Print the parse of a file that has a paragraph on each line."""
    pipeline = spacy.load(Path(model, "model-best"))
    with Path(text).open(encoding="utf-8") as lines:
        # Any space but a single one would become a token.
        paragraphs = (" ".join(line.split()) for line in lines if line.strip())
        for document in pipeline.pipe(paragraphs, batch_size=PARAGRAPHS_AT_ONCE):
            sys.stdout.writelines(map(block, document.sents))


if __name__ == "__main__":
    if sys.argv[1] == "train":
        train(*sys.argv[2:])
    else:
        parse(*sys.argv[2:])
