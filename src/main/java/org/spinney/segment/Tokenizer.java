package org.spinney.segment;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spinney.learn.Buckets;
import org.spinney.learn.Features;
import org.spinney.learn.Hash;
import org.spinney.learn.Lexicon;
import org.spinney.learn.Spelling;

/** Finds the tokens of one paragraph, from left to right. */
final class Tokenizer {
  /** Features look no further than this, so that time is linear whatever the text. */
  static final int REACH = 24;

  /** The log odds that a stop loses as a boundary, if all says that it is an abbreviation's. */
  static final double ABBREVIATION = 6;

  /** The letter after this sign is a unit, and no initial. */
  static final String DEGREE = "°";

  /** The log odds that a gap gains or loses where the spelling around it all but settles it. */
  private static final double PLAIN = 8;

  private final Paragraph paragraph;
  private final String line;
  private final String folded;
  private final char[] categories;
  private final Lexicon lexicon;
  private final boolean spacesInTokens;
  private final SegmenterLexicon.@Nullable Evidence evidence;
  private final Features features = new Features();
  private final @Nullable UnspacedGaps unspaced;

  /** Whether a single quotation mark is open. */
  private boolean quoted;

  // The stretch between two spaces that is being read.
  private int chunkBegin;
  private int chunkEnd;
  private int chunkSymbols;
  private final BitSet addressEdges = new BitSet();
  private final BitSet insideAddress = new BitSet();
  private BitSet rangeGaps = new BitSet();

  Tokenizer(Paragraph paragraph, SegmenterLexicon known) {
    this.paragraph = paragraph;
    this.line = paragraph.line();
    lexicon = known.folded();
    spacesInTokens = known.spacesInTokens();
    evidence = known.evidence();
    char[] chars = line.toCharArray();
    categories = new char[chars.length];
    for (int i = 0; i < chars.length; i++) {
      categories[i] = Spelling.category(chars[i]);
      chars[i] = Spelling.fold(chars[i]);
    }
    this.folded = new String(chars);
    unspaced =
        known.unspaced() == null ? null : new UnspacedGaps(folded, known.unspaced(), features);
  }

  /** Returns the tokens. A space is a boundary without asking, unless tokens may hold spaces. */
  List<Span> tokens(BoundaryClassifier classifier) {
    List<Span> tokens = new ArrayList<>();
    int begin = 0;
    for (chunkBegin = 0; chunkBegin < line.length(); chunkBegin = chunkEnd + 1) {
      boolean knownWord = enterChunk();
      for (int end = knownWord ? chunkEnd : chunkBegin + 1; end <= chunkEnd; end++) {
        boolean certain = end == line.length() || (end == chunkEnd && !spacesInTokens);
        if (certain || endsToken(begin, end, classifier)) {
          tokens.add(paragraph.span(begin, end));
          if (end == begin + 1 && category(begin) == '\'') {
            quoted = begin == chunkBegin;
          }
          begin = end == chunkEnd ? end + 1 : end;
        }
      }
    }
    return tokens;
  }

  /** Finds the chunk's end, and tells whether it is a known word of letters alone. */
  private boolean enterChunk() {
    int space = line.indexOf(' ', chunkBegin);
    chunkEnd = space < 0 ? line.length() : space;
    chunkSymbols = 0;
    boolean letters = true;
    for (int i = chunkBegin; i < chunkEnd; i++) {
      chunkSymbols |= 1 << ("@/:._-0".indexOf(folded.charAt(i)) + 1);
      letters &= Character.isLetter(line.charAt(i));
    }
    IntList addresses = letters ? IntList.of() : Addresses.in(line, chunkBegin, chunkEnd);
    markAddresses(addresses);
    if (!letters && evidence != null && evidence.joins().splitsRanges()) {
      rangeGaps = Ranges.gaps(line, chunkBegin, chunkEnd);
    } else {
      rangeGaps.clear();
    }
    return letters && tag(chunkBegin, chunkEnd) != Lexicon.UNKNOWN;
  }

  /**
   * Two in a row are one token if the treebank has them so, as it may have two entities for a
   * quotation mark.
   */
  private void markAddresses(IntList bounds) {
    for (int i = 0; i < bounds.size(); i += 2) {
      int begin = bounds.getInt(i);
      if (i + 2 < bounds.size()
          && bounds.getInt(i + 1) == bounds.getInt(i + 2)
          && bounds.getInt(i + 3) - begin <= REACH
          && tag(begin, bounds.getInt(i + 3)) != Lexicon.UNKNOWN) {
        i += 2;
      }
      addressEdges.set(begin);
      addressEdges.set(bounds.getInt(i + 1));
      insideAddress.set(begin + 1, bounds.getInt(i + 1));
    }
  }

  private boolean endsToken(int begin, int end, BoundaryClassifier classifier) {
    if (end < chunkEnd && (insideAddress.get(end) || paragraph.splitsGrapheme(end))) {
      return false;
    }
    if (addressEdges.get(end) || bordersPictograph(end) || isNeverJoined(begin, end)) {
      return true;
    }
    features.clear();
    if (unspaced != null && unspaced.covers(end)) {
      unspaced.add(begin, end);
      return classifier.isBoundary(features, 0, paragraph.offsetBefore(end));
    }
    int gap = Hash.of(category(end - 1), category(end));
    addCharacters(end, gap);
    addWords(begin, end, gap);
    addChunk(begin, end, gap);
    double prior =
        evidence != null && character(end) == '.'
            ? addStop(begin, end, evidence)
            : spellingPrior(begin, end);
    return classifier.isBoundary(features, prior, paragraph.offsetBefore(end));
  }

  private double spellingPrior(int begin, int end) {
    if (end == chunkEnd) {
      return 0;
    } else if (rangeGaps.get(end - chunkBegin)
        || Joins.endsClause(line, chunkBegin, end)
        || opensQuotation(begin, end)
        || closesQuotation(begin, end)) {
      return Double.POSITIVE_INFINITY;
    }
    boolean letter = end == chunkBegin + 1 && Character.isLowerCase(folded.charAt(begin));
    return letter && category(end) == '0' ? -PLAIN : 0;
  }

  /** An apostrophe that starts a word, as in "'em", makes one that the treebank has. */
  private boolean opensQuotation(int begin, int end) {
    return end == chunkBegin + 1
        && category(begin) == '\''
        && Character.isLetter(line.charAt(end))
        && tag(end, runEnd(end)) != Lexicon.UNKNOWN
        && tag(begin, runEnd(end)) == Lexicon.UNKNOWN;
  }

  /** Any other apostrophe at the end of a word may be a part of it, as in "boys'" or "po'". */
  private boolean closesQuotation(int begin, int end) {
    return quoted
        && category(end) == '\''
        && end + 1 < chunkEnd
        && Joins.endsClause(line, chunkBegin, end + 1)
        && tag(begin, end + 1) == Lexicon.UNKNOWN;
  }

  /** Few treebanks have an emoji that touches a word, so this cannot be left to learning. */
  private boolean bordersPictograph(int end) {
    return (category(end - 1) == Spelling.PICTOGRAPH) != (category(end) == Spelling.PICTOGRAPH)
        && !Character.isLetter(pictographAt(end));
  }

  private boolean isNeverJoined(int begin, int end) {
    return evidence != null
        && end < chunkEnd
        && evidence.joins().separates(line, chunkBegin, end, chunkEnd)
        && tag(begin, end + 1) == Lexicon.UNKNOWN
        && tag(begin, runEnd(runEnd(end))) == Lexicon.UNKNOWN
        && tag(begin, runEnd(end)) == Lexicon.UNKNOWN;
  }

  /** Adds what is known of the word before a stop and of what follows it, and returns the prior. */
  private double addStop(int begin, int stop, SegmenterLexicon.Evidence known) {
    Abbreviations.Kind word = known.abbreviations().kind(cut(line, begin, stop));
    Abbreviations.Next next = known.abbreviations().next(line, stop + 1);
    int after = category(stop + 1);
    features.add(Hash.of(26, word.number));
    features.add(Hash.of(27, word.number, next.number));
    features.add(Hash.of(28, word.number, next.number, after));
    if (line.startsWith(DEGREE, stop - 2)
        || (word == Abbreviations.Kind.WORD
            && category(stop - 1) != '.'
            && Footnotes.startsAt(line, stop + 1))) {
      return Double.POSITIVE_INFINITY;
    }
    boolean keeps = known.joins().keepsStops() && " ,;:)".indexOf(after) >= 0;
    return keeps && Abbreviations.goesOn(word, next) ? -ABBREVIATION : 0;
  }

  /** Letters beyond the basic plane are surrogate pairs too, and are no emoji. */
  private int pictographAt(int end) {
    return category(end) == Spelling.PICTOGRAPH ? line.codePointAt(end) : line.codePointBefore(end);
  }

  private void addCharacters(int end, int gap) {
    features.add(Hash.of(1, gap, end == chunkEnd ? 1 : 0));
    for (int left = 0; left <= 3; left++) {
      for (int right = left == 0 ? 1 : 0; right <= 3; right++) {
        int chars = Hash.of(2, left, right);
        int kinds = Hash.of(3, left, right);
        for (int i = end - left; i < end + right; i++) {
          chars = Hash.of(chars, character(i));
          kinds = Hash.of(kinds, category(i));
        }
        features.add(Hash.of(chars, gap));
        features.add(Hash.of(kinds, gap));
      }
    }
  }

  private void addWords(int begin, int end, int gap) {
    int next = end == chunkEnd ? end + 1 : end;
    int runEnd = runEnd(next);
    int left = hash(begin, end);
    int right = hash(next, runEnd);
    int leftTag = tag(begin, end);
    int rightTag = tag(next, runEnd);
    int joinedTag = tag(begin, runEnd);
    features.add(Hash.of(4, gap, left));
    features.add(Hash.of(5, gap, right));
    features.add(Hash.of(6, left, right));
    features.add(Hash.of(7, gap, leftTag, joinedTag));
    features.add(Hash.of(8, gap, known(leftTag), known(rightTag), known(joinedTag)));
    features.add(Hash.of(9, gap, leftTag, rightTag, known(joinedTag)));
    features.add(Hash.of(10, gap, Buckets.of(end - begin), known(leftTag), known(joinedTag)));
    features.add(Hash.of(11, gap, shape(begin, end), shape(next, runEnd)));
    int furtherEnd = runEnd(runEnd);
    features.add(Hash.of(12, gap, known(tag(begin, furtherEnd)), known(leftTag)));
    features.add(Hash.of(13, gap, hash(next, furtherEnd)));
    features.add(Hash.of(14, gap, left, category(runEnd), category(runEnd + 1)));
  }

  private void addChunk(int begin, int end, int gap) {
    int after = Hash.of(category(chunkEnd + 1), category(chunkEnd + 2));
    int rest = shape(end, chunkEnd);
    int start = hash(chunkBegin, Math.min(chunkEnd, chunkBegin + 4));
    features.add(Hash.of(15, gap, chunkSymbols));
    features.add(Hash.of(16, gap, start, end + 1 == chunkEnd ? 1 : 0));
    features.add(Hash.of(17, gap, hash(end, chunkEnd)));
    features.add(Hash.of(18, gap, rest, after));
    features.add(Hash.of(19, gap, shape(begin, end), rest));
    features.add(Hash.of(20, gap, shape(begin, end), rest, after));
    features.add(Hash.of(21, gap, Spelling.suffix(cut(folded, end, chunkEnd), 4), chunkSymbols));
    features.add(Hash.of(22, gap, known(tag(begin, chunkEnd)), rest));
    features.add(
        Hash.of(
            23,
            gap,
            Buckets.logarithmic(chunkEnd - chunkBegin),
            Buckets.logarithmic(chunkEnd - end)));
    features.add(
        Hash.of(24, gap, shape(Math.max(chunkBegin, end - 8), end), begin == chunkBegin ? 1 : 0));
    features.add(
        Hash.of(25, Buckets.logarithmic(end - begin), chunkSymbols, Math.min(3, chunkEnd - end)));
  }

  /** Returns the end of the letters and digits at a position, or of the one character there. */
  private int runEnd(int from) {
    int end = from;
    while (end < Math.min(line.length(), from + REACH)
        && Character.isLetterOrDigit(line.charAt(end))) {
      end++;
    }
    return Math.min(line.length(), Math.max(end, from + 1));
  }

  private int hash(int begin, int end) {
    return Hash.of(folded, begin, Math.min(end, begin + REACH));
  }

  private int tag(int begin, int end) {
    return lexicon.commonestTag(hash(begin, end));
  }

  private int shape(int begin, int end) {
    return Spelling.shape(cut(line, begin, end));
  }

  private static String cut(String text, int begin, int end) {
    return text.substring(begin, Math.min(end, begin + REACH));
  }

  private static int known(int tag) {
    return tag == Lexicon.UNKNOWN ? 0 : 1;
  }

  private int character(int position) {
    return position < 0 || position >= line.length() ? ' ' : folded.charAt(position);
  }

  private int category(int position) {
    return position < 0 || position >= line.length() ? '\n' : categories[position];
  }
}
