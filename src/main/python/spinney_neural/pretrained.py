"""Loads an encoder from the Hugging Face hub or from a folder."""

import re
from dataclasses import dataclass
from pathlib import Path

from transformers import AutoConfig, AutoModel, AutoTokenizer, PreTrainedModel
from transformers.utils.hub import cached_file

from spinney_neural.job import JobError
from spinney_neural.subwords import Subwords, plain

MAX_WINDOW = 512
UNKNOWN = "unknown"


@dataclass(frozen=True)
class Pretrained:
    """A transformer, its subwords, and the facts that credit it."""

    transformer: PreTrainedModel
    subwords: Subwords
    revision: str
    licence: str


def load(name: str, layers: int | None = None) -> Pretrained:
    """Load an encoder of the BERT family, or only its lowest layers.

    Its weights must be safetensors, never a pickle.
    """
    try:
        config = AutoConfig.from_pretrained(name, trust_remote_code=False)
        if layers is not None:
            config.num_hidden_layers = min(layers, config.num_hidden_layers)
        # On sentences, plain attention trains faster than the fused kernel.
        transformer = AutoModel.from_pretrained(
            name,
            config=config,
            use_safetensors=True,
            trust_remote_code=False,
            dtype="float32",
            attn_implementation="eager",
        )
        tokenizer = AutoTokenizer.from_pretrained(name, trust_remote_code=False)
    except (OSError, ValueError, ImportError) as error:
        cause = str(error).strip().partition("\n")[0]
        raise JobError(f"the encoder '{name}' cannot be loaded: {cause}") from error
    if not tokenizer.is_fast or len(tokenizer) <= len(tokenizer.all_special_ids):
        raise JobError(f"the encoder '{name}' has no usable tokenizer; it needs a tokenizer.json")
    special = (
        tokenizer.cls_token_id,
        tokenizer.sep_token_id,
        tokenizer.unk_token_id,
        tokenizer.mask_token_id,
    )
    if None in special or transformer.config.is_encoder_decoder:
        raise JobError(f"'{name}' is no encoder of the BERT family")
    subwords = Subwords(plain(tokenizer.backend_tokenizer), *special, window=_window(transformer))
    return Pretrained(transformer, subwords, _revision(name), _licence(name))


def _window(transformer: PreTrainedModel) -> int:
    positions: int = transformer.config.max_position_embeddings
    # RoBERTa's positions start after the number of its padding.
    padding: int = getattr(getattr(transformer, "embeddings", None), "padding_idx", -1)
    return min(MAX_WINDOW, positions - padding - 1)


def _revision(name: str) -> str:
    """Return the commit, for which the hub's cache names the folder of its files."""
    config = None if Path(name).is_dir() else cached_file(name, "config.json")
    return Path(config).parent.name if config else UNKNOWN


def _licence(name: str) -> str:
    try:
        card = cached_file(name, "README.md")
    except OSError:
        return UNKNOWN
    text = Path(card).read_text(encoding="utf-8", errors="replace") if card else ""
    stated = re.search(r"^license: *(\S+)", text, re.MULTILINE)
    return stated.group(1) if stated else UNKNOWN
