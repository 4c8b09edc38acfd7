"""Puts faster operators into a quantised graph. Its results change by rounding alone."""

from typing import Any

import numpy
import onnx
from onnxscript import ir, rewriter
from onnxscript.rewriter import pattern

Builder = Any
"""Has a method for each operator, which makes a node of a pattern or of its replacement."""

Value = Any
"""A variable of a pattern, or the value that it has matched."""

PROJECTIONS = ("query", "key", "value")


def speed_up(model: onnx.ModelProto) -> onnx.ModelProto:
    """Return a graph with every part replaced that has a faster form. Others stay as they are."""
    rules = [
        pattern.RewriteRule(_layer_norm, _instance_norm, _normalises_rows),
        # All layers share the mask, so its nodes go only when the last of them has been replaced.
        pattern.RewriteRule(_attention, _fused_attention, remove_nodes=False),
    ]
    return rewriter.rewrite(model, rules)


def _layer_norm(op: Builder, rows: Value, gain: Value, bias: Value) -> Value:
    return op.LayerNormalization(rows, gain, bias, axis=-1, _outputs=["normalised"])


def _normalises_rows(_context: object, gain: Value, **_others: Value) -> bool:
    return gain.const_value is not None


def _instance_norm(op: Builder, rows: Value, gain: Value, bias: Value, normalised: Value) -> Value:
    """ONNX Runtime's layer norm divides once for each number. Its instance norm is vectorised."""
    standard = op.InstanceNormalization(
        op.Reshape(rows, op.Constant(value_ints=[-1, 1, gain.const_value.size])),
        op.Constant(value_floats=[1.0]),
        op.Constant(value_floats=[0.0]),
        epsilon=normalised.producer().attributes["epsilon"].value,
    )
    return op.Add(op.Mul(op.Reshape(standard, op.Shape(rows)), gain), bias)


def _attention(op: Builder, rows: Value, by_head: Value, scale: Value) -> Value:
    """Match BERT's self-attention, in which every subword sees every other."""
    quantised = op.DynamicQuantizeLinear(rows, _outputs=3)
    query, key, value = (op.Reshape(_linear(op, quantised, name), by_head) for name in PROJECTIONS)
    scores = op.MatMul(op.Transpose(query, perm=[0, 2, 1, 3]), op.Transpose(key, perm=[0, 2, 3, 1]))
    shares = op.Softmax(op.Add(op.Mul(scores, scale), _empty_mask(op)), axis=-1)
    read = op.MatMul(shares, op.Transpose(value, perm=[0, 2, 1, 3]))
    return op.Reshape(op.Transpose(read, perm=[0, 2, 1, 3]), pattern.ANY_VALUE)


def _linear(op: Builder, quantised: tuple[Value, ...], name: str) -> Value:
    rows, step, zero = quantised
    product = op.MatMulInteger(rows, pattern.Var(f"{name}_weights"), zero, pattern.ANY_VALUE)
    scaled = op.Mul(op.Cast(product), op.Mul(step, pattern.Var(f"{name}_steps")))
    return op.Add(scaled, pattern.Var(f"{name}_biases"))


def _empty_mask(op: Builder) -> Value:
    other = pattern.ANY_VALUE
    positions = op.Unsqueeze(op.Unsqueeze(op.Range(0, other, 1), other), other)
    return op.Where(op.Expand(op.GreaterOrEqual(positions, 0), other), 0.0, other)


def _fused_attention(
    op: Builder, rows: Value, by_head: Value, scale: Value, **matched: Value
) -> Value:
    """Leave out the zero points of the weights, which were quantised symmetrically."""

    def joined(part: str) -> Value:
        parts = [matched[f"{name}_{part}"].const_value.numpy() for name in PROJECTIONS]
        return op.Constant(value=ir.tensor(numpy.concatenate(parts, -1)))

    quantised, step, zero = op.DynamicQuantizeLinear(rows, _outputs=3)
    return op.QAttention(
        *(quantised, joined("weights"), joined("biases"), step, joined("steps"), None, zero),
        num_heads=int(by_head.const_value.numpy()[2]),
        scale=float(scale.const_value.numpy()),
        _domain="com.microsoft",
    )
