package org.spinney.syntax;

import org.jspecify.annotations.Nullable;

/**
 * One dependency.
 *
 * @param head the head's position, or 0 for the artificial root
 * @param dependent the dependent's position, from 1
 * @param label the label, or null if it is not known
 */
public record Arc(int head, int dependent, @Nullable String label) {}
