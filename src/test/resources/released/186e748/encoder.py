"""Writes a tiny, untrained encoder for the text in one file to a folder."""

import re
import sys
from pathlib import Path

import torch
from transformers import BertConfig, BertModel, BertTokenizer

text = Path(sys.argv[1]).read_text(encoding="utf-8").lower()
pieces = {*re.findall(r"\w+|\S", text), *(p + c for c in text if c.strip() for p in ("", "##"))}
subwords = ["[PAD]", "[UNK]", "[CLS]", "[SEP]", "[MASK]", *sorted(pieces)]
BertTokenizer(vocab={piece: i for i, piece in enumerate(subwords)}).save_pretrained(sys.argv[2])
torch.manual_seed(1)
config = BertConfig(
    vocab_size=len(subwords),
    hidden_size=32,
    num_hidden_layers=2,
    num_attention_heads=2,
    intermediate_size=64,
    max_position_embeddings=96,
)
BertModel(config).save_pretrained(sys.argv[2])
