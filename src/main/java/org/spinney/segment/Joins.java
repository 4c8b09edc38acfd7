package org.spinney.segment;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spinney.learn.Hash;
import org.spinney.learn.Spelling;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;
import org.spinney.syntax.SegmentedText;

/**
 * The pairs of a symbol and a neighbour that a treebank has within its tokens. Any other such pair
 * is a boundary. A classifier cannot learn that, since it never meets most of them.
 *
 * @param keepsStops whether an abbreviation and its stop are one token
 * @param splitsRanges whether 6-12 is three tokens; false before version 3
 */
record Joins(IntSet pairs, boolean keepsStops, boolean splitsRanges) implements Storable {
  /** Fewer tokens with a pair may be slips, or names that the lexicon has anyway. */
  private static final int MIN_TYPES = 3;

  private static final String CLAUSE_MARKS = ".,;:!?";
  private static final Pattern WITH_STOP = Pattern.compile("\\p{L}{2,}\\.");

  /** Learns from the distinct tokens of a treebank. */
  static Joins of(SegmentedText treebank) {
    Set<String> tokens =
        treebank.sentences().stream()
            .flatMap(List::stream)
            .map(token -> Spelling.normalize(treebank.text().substring(token.begin(), token.end())))
            .collect(Collectors.toSet());
    Int2IntOpenHashMap types = new Int2IntOpenHashMap();
    for (String token : tokens) {
      if (Addresses.in(token, 0, token.length()).isEmpty()) {
        IntStream.range(1, token.length())
            .map(position -> pair(token, 0, position, token.length()))
            .distinct()
            .forEach(pair -> types.addTo(pair, 1));
      }
    }
    IntSet pairs = new IntOpenHashSet(types.keySet());
    pairs.removeIf((int pair) -> types.get(pair) < MIN_TYPES);
    return new Joins(
        pairs,
        tokens.stream().filter(WITH_STOP.asMatchPredicate()).count() >= MIN_TYPES,
        Ranges.areSplit(treebank));
  }

  /** Tells whether a position within a stretch that has no space is sure to be a boundary. */
  boolean separates(String line, int from, int position, int to) {
    char left = line.charAt(position - 1);
    char right = line.charAt(position);
    return (isSymbol(left) != isSymbol(right) || standsAlone(left) || standsAlone(right))
        && left != right
        && !pairs.contains(pair(line, from, position, to));
  }

  /** A mark at the edge of a word, as in "_word_", is another thing than one within it. */
  private static int pair(String line, int from, int position, int to) {
    boolean edge = !hasWord(line, position - 1, from - 1, -1) || !hasWord(line, position, to, 1);
    return Hash.of(kind(line.charAt(position - 1)), kind(line.charAt(position)), edge ? 1 : 0);
  }

  private static boolean hasWord(String line, int from, int to, int step) {
    for (int i = from; i != to && Math.abs(i - from) < Tokenizer.REACH; i += step) {
      if (!isSymbol(line.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  private static int kind(char c) {
    if (isSymbol(c)) {
      return c == '‐' || c == '‑' ? '-' : Spelling.category(c);
    }
    return Character.getType(c) == Character.OTHER_NUMBER ? '²' : Character.isDigit(c) ? '0' : 'a';
  }

  /** Other marks may run together as a rule or an emoticon that no treebank has. */
  private static boolean standsAlone(char c) {
    return "()[]{}`\"%".indexOf(Spelling.category(c)) >= 0;
  }

  /** Tells whether a position lies between a dash or a quote and a mark that ends a clause. */
  static boolean endsClause(String line, int from, int position) {
    char left = Spelling.category(line.charAt(position - 1));
    char right = Spelling.category(line.charAt(position));
    boolean dash = line.startsWith("--", position) || line.charAt(position) == '—';
    return hasWord(line, position - 1, from - 1, -1)
        && ((dash && CLAUSE_MARKS.indexOf(left) >= 0)
            || (left == '\'' && CLAUSE_MARKS.indexOf(right) >= 0));
  }

  private static boolean isSymbol(char c) {
    int type = Character.getType(c);
    return type >= Character.DASH_PUNCTUATION && type <= Character.FINAL_QUOTE_PUNCTUATION;
  }

  static Joins read(ModelInput in) {
    return new Joins(
        new IntOpenHashSet(in.readInts()), in.readBoolean(), in.version() >= 3 && in.readBoolean());
  }

  @Override
  public void write(ModelOutput out) {
    out.writeInts(pairs.intStream().sorted().toArray());
    out.writeBoolean(keepsStops);
    out.writeBoolean(splitsRanges);
  }
}
