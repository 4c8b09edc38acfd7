"""Splits words into subwords. Java's `Subwords` must do the same."""

import json
from dataclasses import dataclass

from tokenizers import Tokenizer

MAX_CHARACTERS = 64
MAX_SUBWORDS = 8


@dataclass(frozen=True)
class Subwords:
    """An encoder's tokenizer, and the numbers of its special subwords.

    `window` is the most subwords that the encoder takes at once, with `begin` and `end`.
    """

    tokenizer: Tokenizer
    begin: int
    end: int
    unknown: int
    mask: int
    window: int

    def split(self, form: str) -> list[int]:
        """Return the subwords of a word, of which there is at least one."""
        # The space marks the start of a word for the tokenizers that look for one.
        ids: list[int] = self.tokenizer.encode(" " + form[:MAX_CHARACTERS]).ids
        return ids[:MAX_SUBWORDS] or [self.unknown]


def plain(tokenizer: Tokenizer) -> Tokenizer:
    """Return a tokenizer that adds and cuts nothing, and reads "[SEP]" in a text as text."""
    description = json.loads(tokenizer.to_str())
    if description["model"]["type"] == "Unigram":
        # Its vocabulary has the special subwords too. With a space in front, they match no text.
        for special in description["added_tokens"]:
            for piece in description["model"]["vocab"][special["id"] : special["id"] + 1]:
                piece[0] = f" {piece[0]}" if special["special"] else piece[0]
    description.update(added_tokens=[], padding=None, truncation=None, post_processor=None)
    return Tokenizer.from_str(json.dumps(description))
