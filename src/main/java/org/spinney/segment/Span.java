package org.spinney.segment;

/** A token's positions in its {@link Paragraph}, and the characters there. */
record Span(int begin, int end, String form) {}
