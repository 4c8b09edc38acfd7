package org.spinney.segment;

import org.jspecify.annotations.Nullable;
import org.spinney.learn.Hash;
import org.spinney.learn.Lexicon;
import org.spinney.learn.Spelling;
import org.spinney.learn.WordSet;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;

/**
 * What a segmenter knows of words and of spelling.
 *
 * @param folded the tags of the treebank's frequent words
 * @param cased the same, by their exact forms
 * @param evidence null in a model of version 1, whose weights have no features for it
 * @param unspaced all the words of a treebank in a script without spaces; null for any other, and
 *     before version 3
 */
record SegmenterLexicon(
    Lexicon folded,
    Lexicon cased,
    boolean spacesInTokens,
    @Nullable Evidence evidence,
    @Nullable Lexicon unspaced) {

  /**
   * What comes from raw text and from lists as well as from the treebank.
   *
   * @param words all that are attested
   * @param speechVerbs none before version 3
   */
  record Evidence(WordSet words, Abbreviations abbreviations, Joins joins, WordSet speechVerbs)
      implements Storable {
    static Evidence read(ModelInput in) {
      return new Evidence(
          WordSet.read(in),
          Abbreviations.read(in),
          Joins.read(in),
          in.version() >= 3 ? WordSet.read(in) : WordSet.NONE);
    }

    Evidence with(Abbreviations more) {
      return new Evidence(words, abbreviations.with(more), joins, speechVerbs);
    }

    @Override
    public void write(ModelOutput out) {
      words.write(out);
      abbreviations.write(out);
      joins.write(out);
      speechVerbs.write(out);
    }
  }

  boolean isWord(String form) {
    return evidence == null
        ? folded.commonestTag(Hash.of(Spelling.fold(form))) != Lexicon.UNKNOWN
        : evidence.words().contains(form);
  }

  SegmenterLexicon with(Abbreviations more) {
    if (evidence == null) {
      throw new IllegalArgumentException(
          "the segmenter's model is too old to use a list of abbreviations; train it again");
    }
    return new SegmenterLexicon(folded, cased, spacesInTokens, evidence.with(more), unspaced);
  }

  SegmenterLexicon withUnspaced(Lexicon words) {
    return new SegmenterLexicon(folded, cased, spacesInTokens, evidence, words);
  }
}
