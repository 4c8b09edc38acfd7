/**
 * Predicts parts of speech, morphological features and lemmas, and keeps those that are given.
 *
 * <p>Two greedy classifiers read the sentence from opposite ends and choose the part of speech
 * together. A third then picks the full tag, with the parts of speech on both sides in view, and a
 * {@link org.spinney.rewrite.Rewriter} makes the lemma. After parsing, a {@link
 * org.spinney.tag.ReviserModel} corrects what only the tree can settle.
 *
 * <pre>{@code
 * Sentence tagged = model.tag(Sentence.of("Dogs", "bark"));
 * tagged.word(1);   // Dogs, dog, NOUN, NNS, Number=Plur
 * }</pre>
 */
@NullMarked
package org.spinney.tag;

import org.jspecify.annotations.NullMarked;
