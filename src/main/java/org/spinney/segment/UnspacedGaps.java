package org.spinney.segment;

import java.util.List;
import org.spinney.learn.Features;
import org.spinney.learn.Hash;
import org.spinney.learn.Lexicon;
import org.spinney.learn.Spelling;
import org.spinney.syntax.Sentence;

/**
 * Describes the gaps in a line of Chinese or Japanese, where any gap may be a boundary. The
 * features are the characters around a gap, their scripts, and the known words that end at it,
 * start at it or cross it (Neubig et al. 2011).
 */
final class UnspacedGaps {
  /** The most characters of a word that is looked up. */
  private static final int MAX_LENGTH = 8;

  /** Longer words count as being of this length. */
  private static final int LONG = 4;

  private static final int WINDOW = 3;

  private final String line;
  private final Lexicon words;
  private final Features features;

  /** A known word, or none if its length is 0. */
  private record Match(int length, int tag) {
    static final Match NONE = new Match(0, Lexicon.UNKNOWN);
  }

  /** Takes a line in the spelling that the words have, and the features to add to. */
  UnspacedGaps(String line, Lexicon words, Features features) {
    this.line = line;
    this.words = words;
    this.features = features;
  }

  /** Collects the words that can match, with their tags. */
  static Lexicon words(List<Sentence> sentences) {
    return Lexicon.of(
        sentences,
        word -> Hash.of(Spelling.fold(word.form())),
        word -> Hash.of(1, Hash.of(word.upos())),
        1);
  }

  /** Tells whether the gap before a position is beside such a script. */
  boolean covers(int gap) {
    return Scripts.isUnspaced(character(gap - 1)) || Scripts.isUnspaced(character(gap));
  }

  /** Adds the features of a gap, given where the token before it begins. */
  void add(int begin, int gap) {
    addCharacters(gap);
    addRepeats(gap);
    addWords(begin, gap);
  }

  private void addCharacters(int gap) {
    for (int from = -WINDOW; from < WINDOW; from++) {
      int characters = Hash.of(40, from);
      int scripts = Hash.of(41, from);
      for (int at = from; at < Math.min(WINDOW, from + WINDOW); at++) {
        characters = Hash.of(characters, character(gap + at));
        scripts = Hash.of(scripts, Scripts.kind(character(gap + at)));
        features.add(scripts);
        if (at - from < 2 || (from < 0 && at >= 0)) {
          features.add(characters);
        }
      }
    }
    features.add(Hash.of(42, character(gap - 1), Scripts.kind(character(gap))));
    features.add(Hash.of(43, Scripts.kind(character(gap - 1)), character(gap)));
  }

  private void addRepeats(int gap) {
    features.add(Hash.of(44, same(gap - 1, gap), same(gap - 2, gap), same(gap - 1, gap + 1)));
  }

  private int same(int one, int other) {
    return character(one) == character(other) ? 1 : 0;
  }

  private void addWords(int begin, int gap) {
    Match left = Match.NONE;
    Match right = Match.NONE;
    for (int length = 1; length <= MAX_LENGTH; length++) {
      left = add(45, gap - length, gap, left);
      right = add(46, gap, gap + length, right);
    }
    Match across = across(gap);
    int sofar = Math.min(LONG, gap - begin);
    int own = tag(begin, gap);
    features.add(Hash.of(48, left.length, right.length, across.length));
    features.add(Hash.of(49, left.tag, right.tag, across.tag));
    features.add(Hash.of(50, character(gap - 1), right.length, across.length));
    features.add(Hash.of(51, character(gap), left.length, across.length));
    features.add(Hash.of(52, sofar, own, across.length));
    features.add(Hash.of(53, sofar, own == Lexicon.UNKNOWN ? 0 : 1, right.length, across.length));
    features.add(Hash.of(54, sofar, own, character(gap)));
    features.add(Hash.of(55, sofar, character(gap - 1)));
    features.add(Hash.of(56, sofar, tag(begin, gap + 1), tag(begin, gap + 2)));
    features.add(
        Hash.of(57, sofar, Scripts.kind(character(gap - 1)), Scripts.kind(character(gap))));
  }

  /**
   * Adds a feature if a stretch is a word, and returns that word, or else a shorter one that was
   * found before.
   */
  private Match add(int template, int from, int to, Match shorter) {
    int tag = tag(from, to);
    if (tag == Lexicon.UNKNOWN) {
      return shorter;
    }
    Match found = new Match(Math.min(LONG, to - from), tag);
    features.add(Hash.of(template, found.length, tag));
    return found;
  }

  /** Adds the words that cross a gap, and returns the longest. */
  private Match across(int gap) {
    Match longest = Match.NONE;
    for (int length = 2; length <= MAX_LENGTH; length++) {
      for (int before = 1; before < length; before++) {
        longest =
            add(Hash.of(47, Math.min(before, 2)), gap - before, gap - before + length, longest);
      }
    }
    return longest;
  }

  private int tag(int from, int to) {
    return from < 0 || to > line.length() || to - from > MAX_LENGTH
        ? Lexicon.UNKNOWN
        : words.commonestTag(Hash.of(line, from, to));
  }

  private char character(int position) {
    return position < 0 || position >= line.length() ? ' ' : line.charAt(position);
  }
}
