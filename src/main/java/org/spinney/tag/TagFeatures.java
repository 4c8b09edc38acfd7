package org.spinney.tag;

import it.unimi.dsi.fastutil.ints.IntSet;
import org.jspecify.annotations.Nullable;
import org.spinney.cluster.BrownClusters;
import org.spinney.learn.Buckets;
import org.spinney.learn.Features;
import org.spinney.learn.Hash;
import org.spinney.learn.Lexicon;
import org.spinney.learn.Spelling;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;

/** The features of the words of one sentence. Indexes count words from 0. */
final class TagFeatures {
  private static final int PADDING = 3;
  private static final int MAX_AFFIX = 6;
  private static final int[] PATH_BITS = {4, 6, 9, Integer.MAX_VALUE};

  private final String[] folded;
  private final int[] forms;
  private final int[] shapes;
  private final int[] suffixes;
  private final int[] commonestTags;
  private final int[] ambiguity;
  private final int[] cased;

  /**
   * By the number of bits in {@link #PATH_BITS}, and position; empty for a tagger without clusters.
   */
  private final int[][] clusters;

  /** By position, the nearest on each side whose word is mostly a verb; or null. */
  private final int @Nullable [][] nearestVerbs;

  private final int capitalisation;
  private final Lexicon lexicon;
  private final Features features = new Features();

  /**
   * Describes a sentence.
   *
   * @param verbs the hashes of the parts of speech of verbs, or none if they are not to be looked
   *     for
   */
  TagFeatures(Sentence sentence, Lexicon lexicon, BrownClusters brown, IntSet verbs) {
    this.lexicon = lexicon;
    folded = new String[sentence.size()];
    forms = new int[sentence.size() + 2 * PADDING];
    shapes = new int[forms.length];
    suffixes = new int[forms.length];
    commonestTags = new int[forms.length];
    ambiguity = new int[forms.length];
    cased = new int[forms.length];
    clusters = new int[brown.words().isEmpty() ? 0 : PATH_BITS.length][forms.length];
    int capitals = 0;
    int lowerCase = 0;
    for (int i = 0; i < sentence.size(); i++) {
      String form = sentence.words().get(i).form();
      describe(i, form);
      String path = brown.path(form);
      for (int level = 0; level < clusters.length; level++) {
        clusters[level][i + PADDING] = Hash.of(path, 0, Math.min(path.length(), PATH_BITS[level]));
      }
      capitals += !form.isEmpty() && Character.isUpperCase(form.charAt(0)) ? 1 : 0;
      lowerCase += !form.isEmpty() && Character.isLowerCase(form.charAt(0)) ? 1 : 0;
    }
    capitalisation = capitals == 0 ? 0 : 1 + 3 * capitals / (capitals + lowerCase);
    nearestVerbs = verbs.isEmpty() ? null : new int[][] {nearest(verbs, 1), nearest(verbs, -1)};
  }

  /** Returns the position of the last verb before each, in some direction of reading; or 0. */
  private int[] nearest(IntSet verbs, int step) {
    int[] nearest = new int[forms.length];
    int last = 0;
    for (int at = step > 0 ? 0 : forms.length - 1; at >= 0 && at < forms.length; at += step) {
      nearest[at] = last;
      last = verbs.contains(commonestTags[at]) ? at : last;
    }
    return nearest;
  }

  /** Returns the key under which the lexicon knows a word. */
  static int key(Word word) {
    return Hash.of(Spelling.fold(word.form()));
  }

  private void describe(int index, String form) {
    int at = index + PADDING;
    folded[index] = Spelling.fold(form);
    forms[at] = Hash.of(folded[index]);
    shapes[at] = Spelling.shape(form);
    suffixes[at] = Spelling.suffix(folded[index], 3);
    cased[at] = Hash.of(form.isEmpty() ? 0 : Spelling.category(form.charAt(0)), index == 0 ? 1 : 0);
    boolean known = lexicon.commonestTag(forms[at]) != Lexicon.UNKNOWN;
    commonestTags[at] =
        known
            ? lexicon.commonestTag(forms[at])
            : Hash.of(cased[at], Spelling.suffix(folded[index], 1));
    ambiguity[at] = known ? lexicon.ambiguityClass(forms[at]) : cased[at];
  }

  /**
   * Returns the features for a word's part of speech.
   *
   * @param step 1 if the words to the left are tagged, and -1 if those to the right are
   * @param tags the hashes of those tags
   */
  Features partOfSpeech(int index, int step, int[] tags) {
    features.clear();
    int at = index + PADDING;
    addSpelling(0, index);
    addRelatives(index);
    addNeighbours(0, at);
    addAmbiguity(at);
    int last = tag(tags, index - step);
    int beforeLast = tag(tags, index - 2 * step);
    addClusters(last, at);
    if (nearestVerbs != null) {
      addVerbs(last, at, nearestVerbs[0][at], nearestVerbs[1][at]);
    }
    features.add(Hash.of(40, last));
    features.add(Hash.of(41, last, beforeLast));
    features.add(Hash.of(42, last, beforeLast, tag(tags, index - 3 * step)));
    features.add(Hash.of(43, last, forms[at]));
    features.add(Hash.of(44, last, ambiguity[at]));
    features.add(Hash.of(45, last, ambiguity[at + step]));
    features.add(Hash.of(46, last, commonestTags[at], commonestTags[at + step]));
    features.add(Hash.of(47, beforeLast, forms[at - step]));
    features.add(Hash.of(48, last, forms[at - step]));
    features.add(Hash.of(49, last, cased[at], cased[at - step], cased[at + step]));
    features.add(Hash.of(50, last, beforeLast, ambiguity[at]));
    features.add(Hash.of(51, last, suffixes[at]));
    return features;
  }

  /** Returns the features for a full tag, given all parts of speech and the full tags so far. */
  Features fullTag(int index, int[] partsOfSpeech, int[] fullTags) {
    features.clear();
    int at = index + PADDING;
    int salt = partsOfSpeech[index];
    addSpelling(salt, index);
    addNeighbours(salt, at);
    int next = tag(partsOfSpeech, index + 1);
    int last = tag(fullTags, index - 1);
    for (int level = 1; level < clusters.length; level++) {
      features.add(Hash.of(59, salt, level, clusters[level][at]));
    }
    features.add(Hash.of(60, salt, next));
    features.add(Hash.of(61, salt, next, tag(partsOfSpeech, index + 2)));
    features.add(Hash.of(62, salt, next, tag(partsOfSpeech, index - 1)));
    features.add(Hash.of(63, salt, next, forms[at]));
    features.add(Hash.of(64, salt, last, Spelling.suffix(folded[index], 2)));
    features.add(Hash.of(65, salt, last, tag(fullTags, index - 2)));
    features.add(Hash.of(66, salt, tag(partsOfSpeech, index - 1), forms[at]));
    for (int back = 1; back <= 6; back++) {
      features.add(Hash.of(67, salt, Math.min(back, 3), tag(fullTags, index - back)));
      features.add(Hash.of(68, salt, index >= back ? forms[at - back] : 0));
      features.add(Hash.of(69, salt, Math.min(back, 3), tag(partsOfSpeech, index + back)));
    }
    return features;
  }

  private static int tag(int[] tags, int index) {
    return index < 0 || index >= tags.length ? 0 : tags[index];
  }

  private void addSpelling(int salt, int index) {
    int at = index + PADDING;
    String form = folded[index];
    features.add(Hash.of(1, salt));
    features.add(Hash.of(2, salt, forms[at]));
    features.add(Hash.of(3, salt, forms[at], cased[at]));
    features.add(Hash.of(4, salt, shapes[at]));
    features.add(Hash.of(5, salt, shapes[at], cased[at], capitalisation));
    features.add(Hash.of(6, salt, Buckets.of(form.length()), cased[at]));
    for (int length = 1; length <= Math.min(MAX_AFFIX, form.length()); length++) {
      features.add(Hash.of(7, salt, Spelling.suffix(form, length)));
      features.add(Hash.of(8, salt, Spelling.prefix(form, length)));
    }
    features.add(Hash.of(9, salt, suffixes[at], cased[at]));
  }

  /** The tags of the known words that differ from this one by an affix say much of a rare word. */
  private void addRelatives(int index) {
    String form = folded[index];
    for (int cut = 1; cut <= 4 && cut + 3 <= form.length(); cut++) {
      int stem = lexicon.commonestTag(Spelling.prefix(form, form.length() - cut));
      if (stem != Lexicon.UNKNOWN) {
        features.add(Hash.of(10, stem, Spelling.suffix(form, cut)));
      }
    }
    for (int cut = 1; cut + 4 <= form.length() && cut <= 8; cut++) {
      int tail = lexicon.commonestTag(Spelling.suffix(form, form.length() - cut));
      if (tail != Lexicon.UNKNOWN) {
        features.add(Hash.of(11, tail));
        break;
      }
    }
  }

  private void addNeighbours(int salt, int at) {
    for (int side = -1; side <= 1; side += 2) {
      features.add(Hash.of(20, salt, side, forms[at + side]));
      features.add(Hash.of(21, salt, side, forms[at + 2 * side]));
      features.add(Hash.of(22, salt, side, forms[at + side], forms[at]));
      features.add(Hash.of(23, salt, side, suffixes[at + side]));
      features.add(Hash.of(24, salt, side, shapes[at + side], shapes[at]));
      features.add(Hash.of(25, salt, side, forms[at + side], forms[at + 2 * side]));
    }
    features.add(Hash.of(26, salt, forms[at - 1], forms[at + 1]));
  }

  private void addClusters(int lastTag, int at) {
    for (int level = 0; level < clusters.length; level++) {
      int[] paths = clusters[level];
      int own = Hash.of(level, paths[at]);
      features.add(Hash.of(70, own));
      features.add(Hash.of(71, own, cased[at]));
      if (level % 2 == 1) {
        features.add(Hash.of(72, own, lastTag));
        features.add(Hash.of(73, level, paths[at - 1]));
        features.add(Hash.of(74, level, paths[at + 1]));
      } else {
        features.add(Hash.of(75, own, commonestTags[at + 1]));
        features.add(Hash.of(76, level, commonestTags[at], paths[at + 1]));
        features.add(Hash.of(77, level, commonestTags[at], paths[at - 1]));
      }
    }
  }

  /**
   * A clause needs a verb, and an auxiliary may be far from it, as in "Does the old pump work?".
   */
  private void addVerbs(int lastTag, int at, int before, int after) {
    int both = Hash.of(commonestTags[before], commonestTags[after]);
    int end = shapes[forms.length - PADDING - 1];
    features.add(Hash.of(80, both, ambiguity[at]));
    features.add(Hash.of(81, both, lastTag, commonestTags[at]));
    features.add(Hash.of(82, both, end, cased[at]));
    features.add(Hash.of(83, Hash.of(forms[before], cased[before]), after == 0 ? 0 : 1, lastTag));
    features.add(Hash.of(84, forms[before], commonestTags[before - Math.min(before, 1)], end));
  }

  private void addAmbiguity(int at) {
    features.add(Hash.of(30, ambiguity[at]));
    features.add(Hash.of(31, commonestTags[at], cased[at]));
    features.add(Hash.of(32, ambiguity[at], cased[at], Math.min(capitalisation, 3)));
    features.add(Hash.of(33, commonestTags[at - 1], commonestTags[at + 1]));
    for (int side = -1; side <= 1; side += 2) {
      features.add(Hash.of(34, side, ambiguity[at + side]));
      features.add(Hash.of(35, side, ambiguity[at + 2 * side]));
      features.add(Hash.of(36, side, commonestTags[at + side], forms[at]));
      features.add(Hash.of(37, side, commonestTags[at + side], commonestTags[at + 2 * side]));
      features.add(Hash.of(38, side, commonestTags[at + side], ambiguity[at]));
      features.add(
          Hash.of(39, side, commonestTags[at + side], commonestTags[at + 2 * side], forms[at]));
    }
  }
}
