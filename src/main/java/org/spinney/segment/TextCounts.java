package org.spinney.segment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spinney.learn.Spelling;

/**
 * Counts the words of unlabelled text and the stops after them, to find its abbreviations and its
 * frequent sentence starters (Kiss and Strunk 2006). It finds the verbs of speech tags too, where a
 * comma or a small letter shows that the sentence goes on after a quotation.
 */
public final class TextCounts {
  private static final int MAX_WORD = 30;
  private static final double THRESHOLD = 0.3;
  private static final double ALTERNATIVE = 0.99;

  /** The paper's penalty grows with the corpus, so it is taken as for a word seen so often. */
  private static final double PENALTY_SAMPLE = 10;

  /** The most words after a word's stops that are kept. */
  private static final int FOLLOWERS = 12;

  /** A starter starts at least this share of sentences, and this share of its uses start one. */
  private static final double MIN_STARTS = 0.0004;

  private static final double MIN_START_SHARE = 0.15;

  /** At least this share of a speech verb's uses are in such a tag, and at least two. */
  private static final double MIN_TAG_SHARE = 0.005;

  private static final Pattern TAG =
      Pattern.compile(
          "(?:,[\"”'»] \\p{Lu}|[,?!][\"”'»] \\p{Ll})\\p{L}*+ (\\p{Ll}++)|[,?!][\"”'»] (\\p{Ll}++) \\p{Lu}");

  private final Map<String, Integer> inTags = new HashMap<>();
  private final Map<String, Type> types = new HashMap<>();
  private long tokens;
  private long stops;
  private long starts;

  private static final class Type {
    long count;
    long withStop;
    long beforeNumber;
    long atStart;
    List<String> followers = List.of();
  }

  /** Adds some running text. */
  public void add(String text) {
    for (Paragraph paragraph : Paragraphs.of(text, word -> false)) {
      for (Matcher tag = TAG.matcher(paragraph.line()); tag.find(); ) {
        inTags.merge(tag.group(tag.group(1) == null ? 2 : 1), 1, Integer::sum);
      }
      String[] chunks = paragraph.line().split(" ", -1);
      boolean atStart = true;
      for (int i = 0; i < chunks.length; i++) {
        atStart = add(chunks[i], i + 1 < chunks.length ? chunks[i + 1] : "", atStart);
      }
    }
  }

  /** Counts a stretch between spaces, and tells whether it is sure to end a sentence. */
  private boolean add(String chunk, String next, boolean atStart) {
    String word = word(chunk);
    tokens++;
    if (word.isEmpty() || word.length() > MAX_WORD) {
      return false;
    }
    Type type = types.computeIfAbsent(word, unused -> new Type());
    type.count++;
    type.atStart += atStart ? 1 : 0;
    starts += atStart ? 1 : 0;
    String rest = chunk.substring(chunk.indexOf(word) + word.length());
    if (!rest.startsWith(".") || rest.startsWith("..")) {
      return false;
    }
    addStop(type, rest.startsWith(".,") ? "," : next);
    return word.length() > 4 && Character.isLowerCase(word.charAt(0));
  }

  private void addStop(Type type, String next) {
    stops++;
    type.withStop++;
    type.beforeNumber += !next.isEmpty() && Character.isDigit(next.charAt(0)) ? 1 : 0;
    if (type.followers.size() < FOLLOWERS) {
      type.followers = Stream.concat(type.followers.stream(), Stream.of(next)).toList();
    }
  }

  /** Returns a chunk without the punctuation around it, or nothing if it is not a word. */
  private static String word(String chunk) {
    int begin = 0;
    int end = chunk.length();
    while (begin < end && !Character.isLetterOrDigit(chunk.charAt(begin))) {
      begin++;
    }
    while (end > begin && !Character.isLetterOrDigit(chunk.charAt(end - 1))) {
      end--;
    }
    for (int i = begin; i < end; i++) {
      if (Character.isDigit(chunk.charAt(i))) {
        return "";
      }
    }
    return chunk.substring(begin, end);
  }

  /** Returns the words that occur at least so often. */
  public Stream<String> words(int minCount) {
    return select((word, type) -> type.count >= minCount).stream();
  }

  /** Returns the abbreviations and the starters of the text so far. */
  public Abbreviations abbreviations() {
    Abbreviations starters = new Abbreviations(Set.of(), Set.of(), select(this::isStarter));
    return new Abbreviations(
        select((word, type) -> score(word, type) >= THRESHOLD && seldomEnds(type, starters)),
        select(
            (word, type) ->
                word.length() <= 5 && type.beforeNumber >= Math.max(3, type.withStop / 3.0)),
        starters.starters());
  }

  /** Returns the words that follow a speaker, as "said" does in {@code "Yes," Ann said}. */
  public Set<String> speechVerbs() {
    return select(
        (word, type) -> inTags.getOrDefault(word, 0) >= Math.max(2, MIN_TAG_SHARE * type.count));
  }

  private Set<String> select(BiPredicate<String, Type> test) {
    return types.entrySet().stream()
        .filter(entry -> test.test(entry.getKey(), entry.getValue()))
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  /** A name may start many sentences too, but it is not seen in lower case. */
  private boolean isStarter(String word, Type type) {
    if (!Character.isUpperCase(word.charAt(0))
        || type.atStart
            < Math.max(3, Math.max(MIN_STARTS * starts, MIN_START_SHARE * type.count))) {
      return false;
    }
    Type lower = types.get(Spelling.lowerCase(word));
    return word.length() == 1 || (lower != null && 10 * lower.count >= type.atStart);
  }

  /**
   * The log likelihood ratio of a word nearly always having a stop against having one by chance,
   * scaled down for length and for uses without a stop, and up for stops within it.
   */
  private double score(String word, Type type) {
    double chance = (double) stops / tokens;
    long without = type.count - type.withStop;
    double ratio =
        2
            * (type.withStop * Math.log(ALTERNATIVE / chance)
                + without * Math.log((1 - ALTERNATIVE) / (1 - chance)));
    long inner = word.chars().filter(c -> c == '.').count();
    double length = word.length() - (double) inner;
    return ratio
        * Math.exp(-length)
        * (inner + 1)
        * Math.pow(length, -without * Math.min(1, PENALTY_SAMPLE / type.count));
  }

  /** A rare short word can have a stop every time by chance, but starters then follow it. */
  private static boolean seldomEnds(Type type, Abbreviations starters) {
    List<Abbreviations.Next> next =
        type.followers.stream().map(follower -> starters.next(follower, 0)).toList();
    long ends =
        next.stream()
            .filter(each -> !Abbreviations.goesOn(Abbreviations.Kind.ABBREVIATION, each))
            .count();
    boolean goesOn = type.followers.contains(",") || next.contains(Abbreviations.Next.LOWER_CASE);
    return goesOn ? 2 * ends <= next.size() : next.size() >= 3 && 4 * ends < next.size();
  }
}
