package org.spinney.tag;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.spinney.learn.Lexicon;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;

/**
 * Tells a treebank's tags from those of another scheme. It judges each column by a whole document,
 * since one tag, such as VERB on an auxiliary, may be valid in both. It is immutable and
 * thread-safe.
 */
public final class TagScheme {
  /** The share of misfits from which a column of UPOS is foreign. Treebanks share that set. */
  private static final double FOREIGN_UPOS = 0.02;

  /** The same for XPOS tags, and for attribute-value pairs, of which a treebank may lack a few. */
  private static final double FOREIGN_VALUES = 0.1;

  /** The same for XPOS that spells out the morphology, of which a treebank lacks many. */
  private static final double FOREIGN_FINE_XPOS = 0.5;

  private final Tagset tagset;
  private final Set<String> upos;
  private final Set<String> xpos;
  private final Set<Tag> pairs = new HashSet<>();
  private final Set<String> bundles = new HashSet<>();
  private final Set<String> features = new HashSet<>();
  private final MissingClasses missingClasses;

  /** Takes a tagger's tags and lexicon, and how it fills in a sentence. */
  TagScheme(Tagset tagset, Lexicon lexicon, UnaryOperator<Sentence> tagger) {
    this.tagset = tagset;
    upos = Set.copyOf(tagset.uposTags());
    xpos = Set.copyOf(tagset.xposTags());
    for (Tag tag : tagset.tags()) {
      pairs.add(new Tag(tag.upos(), tag.xpos(), null));
      if (tag.features() != null) {
        bundles.add(tag.features());
        features.addAll(split(tag.features()));
      }
    }
    missingClasses = new MissingClasses(tagset.partsOfSpeech(), lexicon, tagger);
  }

  /** Returns those of a document's tags that are of another scheme. */
  public ForeignTags foreignTags(List<Sentence> document) {
    List<Word> words = new ArrayList<>();
    document.forEach(sentence -> words.addAll(sentence.words()));
    Set<TagColumn> columns = EnumSet.noneOf(TagColumn.class);
    if (hasForeignXpos(words)) {
      columns.add(TagColumn.XPOS);
    }
    if (hasForeignFeatures(words)) {
      columns.add(TagColumn.FEATURES);
    }
    if (hasForeignUpos(document, words, !columns.contains(TagColumn.XPOS))) {
      columns.add(TagColumn.UPOS);
    }
    return new ForeignTags(Set.copyOf(columns), this::isStray);
  }

  private boolean isStray(TagColumn column, String value) {
    return switch (column) {
      case UPOS -> !upos.contains(value);
      case XPOS -> tagset.hasCoarseXpos() && !xpos.contains(value);
      case FEATURES -> false;
    };
  }

  private boolean hasForeignXpos(List<Word> words) {
    int given = 0;
    int unknown = 0;
    for (Word word : words) {
      if (word.xpos() != null) {
        given++;
        unknown += xpos.contains(word.xpos()) ? 0 : 1;
      }
    }
    return unknown > given * (tagset.hasCoarseXpos() ? FOREIGN_VALUES : FOREIGN_FINE_XPOS);
  }

  private boolean hasForeignFeatures(List<Word> words) {
    long unknown = 0;
    for (Word word : words) {
      if (word.features() != null && !bundles.contains(word.features())) {
        unknown +=
            split(word.features()).stream().filter(value -> !features.contains(value)).count();
      }
    }
    return unknown > 0
        && unknown
            > FOREIGN_VALUES
                * words.stream()
                    .map(Word::features)
                    .filter(Objects::nonNull)
                    .mapToInt(bundle -> split(bundle).size())
                    .sum();
  }

  private static List<String> split(String bundle) {
    return List.of(bundle.split("\\|", -1));
  }

  private boolean hasForeignUpos(List<Sentence> document, List<Word> words, boolean ownXpos) {
    int given = 0;
    int misfits = 0;
    for (Word word : words) {
      if (word.upos() != null) {
        given++;
        misfits += !upos.contains(word.upos()) || (ownXpos && isUnknownPair(word)) ? 1 : 0;
      }
    }
    double allowed = given * FOREIGN_UPOS - misfits;
    return allowed < 0 || (given > 0 && missingClasses.affectMoreThan(allowed, document, ownXpos));
  }

  private boolean isUnknownPair(Word word) {
    return word.xpos() != null
        && xpos.contains(word.xpos())
        && !pairs.contains(new Tag(word.upos(), word.xpos(), null));
  }
}
