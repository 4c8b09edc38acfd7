/**
 * Word clusters (Razavi 2012, chapter 3), which let a model treat a word that its treebank lacks
 * like the words that behave alike in raw text.
 *
 * <pre>{@code
 * RawText text = new RawText();
 * sentences.forEach(text::add);
 * BrownClusters brown = BrownTrainer.train(text, BrownTrainer.Options.DEFAULT, Progress.SILENT);
 * Sentence clustered = brown.annotate(sentence, "brown");
 * }</pre>
 */
@NullMarked
package org.spinney.cluster;

import org.jspecify.annotations.NullMarked;
