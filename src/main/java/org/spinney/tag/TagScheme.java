package org.spinney.tag;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntMaps;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.spinney.learn.Lexicon;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;

/**
 * Tells a treebank's tags from those of another scheme. It judges each column by a whole document,
 * since one tag, such as VERB on an auxiliary, may be valid in both. It is thread-safe.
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

  /** The hash of the last document that each thread has had tagged in this scheme from nothing. */
  private final ThreadLocal<Integer> lastOwn = new ThreadLocal<>();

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

  /**
   * Notes that this scheme's tagger has made all of a document's tags, so that the next stage does
   * not judge them. A short document often looks foreign, and takes long to clear.
   */
  public void noteOwn(List<Sentence> document) {
    lastOwn.set(hash(document));
  }

  private static int hash(List<Sentence> document) {
    int hash = 0;
    for (Sentence sentence : document) {
      hash = 31 * hash + sentence.words().hashCode();
    }
    return hash;
  }

  /** Tells whether more of some values are UPOS tags of this scheme than XPOS tags. */
  public boolean isMostlyUpos(Set<String> values) {
    return values.stream().filter(upos::contains).count()
        > values.stream().filter(xpos::contains).count();
  }

  /** Tells whether a document has no tags at all. */
  public static boolean isUntagged(List<Sentence> document) {
    return document.stream()
        .noneMatch(
            sentence ->
                sentence.has(
                    word -> word.upos() != null || word.xpos() != null || word.features() != null));
  }

  /** Returns those of a document's tags that are of another scheme. */
  public ForeignTags foreignTags(List<Sentence> document) {
    if (isUntagged(document) || Objects.equals(lastOwn.get(), hash(document))) {
      return ForeignTags.NONE;
    }
    Object2IntOpenHashMap<Tag> counts = new Object2IntOpenHashMap<>(256);
    for (Sentence sentence : document) {
      for (Word word : sentence.words()) {
        counts.addTo(Tag.of(word), 1);
      }
    }
    Set<TagColumn> columns = EnumSet.noneOf(TagColumn.class);
    if (hasForeignXpos(counts)) {
      columns.add(TagColumn.XPOS);
    }
    if (hasForeignFeatures(counts)) {
      columns.add(TagColumn.FEATURES);
    }
    if (hasForeignUpos(document, counts, !columns.contains(TagColumn.XPOS))) {
      columns.add(TagColumn.UPOS);
    }
    return columns.isEmpty() && counts.keySet().stream().noneMatch(this::hasStray)
        ? ForeignTags.NONE
        : new ForeignTags(Set.copyOf(columns), this::isStray);
  }

  /** Sums something over the words of a document, given how many have each tag. */
  private static long sum(Object2IntMap<Tag> counts, ToLongFunction<Tag> amount) {
    long sum = 0;
    for (Object2IntMap.Entry<Tag> count : Object2IntMaps.fastIterable(counts)) {
      sum += count.getIntValue() * amount.applyAsLong(count.getKey());
    }
    return sum;
  }

  private static long count(Object2IntMap<Tag> counts, Predicate<Tag> test) {
    return sum(counts, tag -> test.test(tag) ? 1 : 0);
  }

  private boolean hasStray(Tag tag) {
    return (tag.upos() != null && isStray(TagColumn.UPOS, tag.upos()))
        || (tag.xpos() != null && isStray(TagColumn.XPOS, tag.xpos()));
  }

  private boolean isStray(TagColumn column, String value) {
    return switch (column) {
      case UPOS -> !upos.contains(value);
      case XPOS -> tagset.hasCoarseXpos() && !xpos.contains(value);
      case FEATURES -> false;
    };
  }

  private boolean hasForeignXpos(Object2IntMap<Tag> counts) {
    return count(counts, tag -> tag.xpos() != null && !xpos.contains(tag.xpos()))
        > count(counts, tag -> tag.xpos() != null)
            * (tagset.hasCoarseXpos() ? FOREIGN_VALUES : FOREIGN_FINE_XPOS);
  }

  private boolean hasForeignFeatures(Object2IntMap<Tag> counts) {
    long unknown =
        sum(
            counts,
            tag ->
                bundles.contains(tag.features())
                    ? 0
                    : split(tag.features()).stream()
                        .filter(value -> !features.contains(value))
                        .count());
    return unknown > 0
        && unknown > FOREIGN_VALUES * sum(counts, tag -> split(tag.features()).size());
  }

  private static List<String> split(@Nullable String bundle) {
    return bundle == null ? List.of() : List.of(bundle.split("\\|", -1));
  }

  private boolean hasForeignUpos(
      List<Sentence> document, Object2IntMap<Tag> counts, boolean ownXpos) {
    long given = count(counts, tag -> tag.upos() != null);
    long misfits =
        count(
            counts,
            tag ->
                tag.upos() != null
                    && (!upos.contains(tag.upos()) || (ownXpos && isUnknownPair(tag))));
    double allowed = given * FOREIGN_UPOS - misfits;
    return allowed < 0
        || (given > 0
            && missingClasses.affectMoreThan(allowed, document, counts.keySet(), ownXpos));
  }

  private boolean isUnknownPair(Tag tag) {
    return tag.xpos() != null
        && xpos.contains(tag.xpos())
        && !pairs.contains(new Tag(tag.upos(), tag.xpos(), null));
  }
}
