"""UDPipe 1 for the benchmark: `train TRAIN DEV MODEL`, or `parse MODEL TEXT`."""

import sys
from pathlib import Path

from ufal import udpipe

# Its defaults take many hours. These passes fit in one.
TOKENIZER = "epochs=12"
TAGGER = "iterations=4"
PARSER = "iterations=5"


def sentences(file: str) -> udpipe.Sentences:
    """Read a CoNLL-U file."""
    reader = udpipe.InputFormat.newConlluInputFormat()
    reader.setText(Path(file).read_text(encoding="utf-8"))
    found, error = udpipe.Sentences(), udpipe.ProcessingError()
    while reader.nextSentence(sentence := udpipe.Sentence(), error):
        found.append(sentence)
    require_success(error)
    return found


def require_success(error: udpipe.ProcessingError) -> None:
    """Exit with UDPipe's message, if it has one."""
    if error.occurred():
        sys.exit(error.message)


def train(treebank: str, dev: str, model: str) -> None:
    """Train the tokenizer, the tagger and the parser, without pretrained vectors."""
    error = udpipe.ProcessingError()
    data = sentences(treebank), sentences(dev)
    trained = udpipe.Trainer.train("morphodita_parsito", *data, TOKENIZER, TAGGER, PARSER, error)
    require_success(error)
    Path(model).write_bytes(bytes(trained))


def parse(model: str, text: str) -> None:
    """Print the parse of a file that has a paragraph on each line."""
    loaded, default = udpipe.Model.load(model), udpipe.Pipeline.DEFAULT
    pipeline = udpipe.Pipeline(loaded, "tokenize", default, default, "conllu")
    error = udpipe.ProcessingError()
    with Path(text).open(encoding="utf-8") as lines:
        for paragraph in filter(str.strip, lines):
            sys.stdout.write(pipeline.process(paragraph, error))
            require_success(error)


if __name__ == "__main__":
    if sys.argv[1] == "train":
        train(*sys.argv[2:])
    else:
        parse(*sys.argv[2:])
