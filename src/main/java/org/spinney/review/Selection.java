package org.spinney.review;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.spinney.format.ConllRow;
import org.spinney.format.ConllSentence;
import org.spinney.format.FormatException;
import org.spinney.format.TreebankFiles;
import org.spinney.syntax.DependencyTree;

/**
 * Chooses the sentences that are most worth annotating, from a pool that has been parsed with
 * confidences.
 *
 * <p>A word's expected loss is the probability that its head is wrong. A sentence is worth the loss
 * that it has for each of its words, since words are what an annotator's time goes into. A word
 * counts for more the more words like it the pool has, and for less the more of those have been
 * chosen. The choice is greedy.
 */
public final class Selection {
  /** What a word keeps of its worth each time that one like it is chosen. */
  private static final double REPEATED = 0.5;

  /** The cost of starting on a sentence, in words. Without it, fragments would win. */
  private static final double OVERHEAD = 4;

  private final List<ConllSentence> pool;

  /** How many words of each kind the pool has. */
  private final Object2IntMap<String> frequencies = new Object2IntOpenHashMap<>();

  /** A word's expected loss, and the names of the ways in which another word can be like it. */
  private record Lesson(double loss, List<String> kinds) {}

  private record Offer(int index, double worth) {}

  Selection(List<ConllSentence> pool) {
    Set<List<String>> distinct = new HashSet<>();
    this.pool = pool.stream().filter(sentence -> distinct.add(forms(sentence))).toList();
    this.pool.forEach(sentence -> count(sentence, frequencies));
  }

  /**
   * Reads a pool of CoNLL-U in which every word has a head and its {@code HeadProb}, as {@code
   * parse --confidence} writes it.
   */
  public static Selection among(Path parsed) throws IOException {
    List<ConllSentence> pool = TreebankFiles.conll(parsed, null, true);
    if (pool.stream()
        .flatMap(sentence -> sentence.words().stream())
        .anyMatch(word -> word.headProbability().isEmpty())) {
      throw new FormatException(
          parsed.toString(), "a word has no HeadProb; parse the pool with confidences");
    }
    return new Selection(pool);
  }

  /** Returns this pool without the sentences of a CoNLL file, which have been annotated already. */
  public Selection without(Path annotated) throws IOException {
    Set<List<String>> done =
        TreebankFiles.conll(annotated, null, false).stream()
            .map(Selection::forms)
            .collect(Collectors.toSet());
    return new Selection(
        pool.stream().filter(sentence -> !done.contains(forms(sentence))).toList());
  }

  private static List<String> forms(ConllSentence sentence) {
    return sentence.words().stream().map(ConllRow::form).toList();
  }

  /** Returns the number of different sentences in the pool. */
  public int size() {
    return pool.size();
  }

  /** Writes up to so many sentences as CoNLL-U, the best first. */
  public void write(int count, Appendable out) throws IOException {
    for (ConllSentence sentence : choose(count)) {
      out.append(sentence.repeated("").block());
    }
  }

  /**
   * A sentence's worth only ever falls, so one whose worth is still the highest once it is brought
   * up to date is the best.
   */
  List<ConllSentence> choose(int count) {
    Object2IntMap<String> seen = new Object2IntOpenHashMap<>();
    Queue<Offer> offers =
        new PriorityQueue<>(
            Comparator.comparingDouble(Offer::worth).reversed().thenComparingInt(Offer::index));
    for (int index = 0; index < pool.size(); index++) {
      offers.add(new Offer(index, worth(pool.get(index), seen)));
    }
    List<ConllSentence> chosen = new ArrayList<>();
    while (chosen.size() < count && !offers.isEmpty()) {
      Offer best = offers.remove();
      ConllSentence sentence = pool.get(best.index());
      double worth = worth(sentence, seen);
      if (worth < best.worth()) {
        offers.add(new Offer(best.index(), worth));
      } else {
        chosen.add(sentence);
        count(sentence, seen);
      }
    }
    return chosen;
  }

  static void count(ConllSentence chosen, Object2IntMap<String> seen) {
    lessons(chosen)
        .forEach(lesson -> lesson.kinds().forEach(kind -> seen.mergeInt(kind, 1, Integer::sum)));
  }

  double worth(ConllSentence sentence, Object2IntMap<String> seen) {
    List<Lesson> lessons = lessons(sentence);
    double loss = 0;
    for (Lesson lesson : lessons) {
      for (String kind : lesson.kinds()) {
        loss +=
            lesson.loss()
                * Math.sqrt(frequencies.getInt(kind))
                * Math.pow(REPEATED, seen.getInt(kind));
      }
    }
    return loss / (lessons.size() + OVERHEAD);
  }

  /** Words are alike in their forms, or in their arcs and the tags around those. */
  private static List<Lesson> lessons(ConllSentence sentence) {
    List<ConllRow> words = sentence.words();
    DependencyTree tree = sentence.tree();
    IntFunction<String> tag =
        position ->
            position < 1 || position > words.size()
                ? ""
                : words.get(position - 1).upos() + "/" + words.get(position - 1).xpos();
    List<Lesson> lessons = new ArrayList<>();
    for (int position = 1; position <= words.size(); position++) {
      ConllRow word = words.get(position - 1);
      String arc =
          String.join(
              "\t",
              tag.apply(position - 1),
              tag.apply(position),
              word.deprel(),
              tag.apply(tree.head(position)));
      lessons.add(
          new Lesson(
              1 - word.headProbability().orElseThrow(),
              List.of(word.form().toLowerCase(Locale.ROOT), arc)));
    }
    return lessons;
  }
}
