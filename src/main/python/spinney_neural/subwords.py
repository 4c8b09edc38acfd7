"""Splits words into subwords. Java's `Subwords` must do the same."""

import json
from dataclasses import dataclass, field

from tokenizers import Tokenizer

MAX_CHARACTERS = 64
MAX_SUBWORDS = 8


@dataclass(frozen=True)
class Subwords:
    """An encoder's tokenizer, and the numbers of its special subwords.

    `window` is the most subwords that the encoder takes at once, with `begin` and `end`. With
    `ends_only`, every word is its first and its last subword, even if they are the same.
    """

    tokenizer: Tokenizer
    begin: int
    end: int
    unknown: int
    mask: int
    window: int
    ends_only: bool = False
    _known: dict[str, list[int]] = field(default_factory=dict, init=False, compare=False)

    def split(self, form: str) -> list[int]:
        """Return the subwords of a word, of which there is at least one."""
        if form not in self._known:
            # The space marks the start of a word for the tokenizers that look for one.
            ids: list[int] = self.tokenizer.encode(" " + form[:MAX_CHARACTERS]).ids
            kept = ids[:MAX_SUBWORDS] or [self.unknown]
            self._known[form] = [kept[0], kept[-1]] if self.ends_only else kept
        return self._known[form]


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
