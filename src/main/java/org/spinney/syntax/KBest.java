package org.spinney.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;

/** The candidate trees of one sentence, best first. There is at least one. */
public record KBest<T>(List<Candidate<T>> candidates) {

  /** The most trees that a parser may be asked for. */
  public static final int MAX_K = 10_000;

  /** The most that k times the length of a sentence may be. Time and memory grow with it. */
  public static final int MAX_WORDS = 1_000_000;

  public KBest {
    candidates = List.copyOf(candidates);
    if (candidates.isEmpty()) {
      throw new IllegalArgumentException("a k-best list needs at least one tree");
    }
  }

  /**
   * Refuses a list that would be too large to make.
   *
   * @throws IllegalArgumentException if {@code k} trees of so many words are past the limit
   */
  public static void requireSize(int k, int words) {
    if ((long) k * words > MAX_WORDS) {
      throw new IllegalArgumentException(
          "k times its "
              + words
              + " words may be "
              + MAX_WORDS
              + " at most, so k may be "
              + MAX_WORDS / words
              + ", not "
              + k);
    }
  }

  /** Returns the {@code k} highest-scoring candidates. Ties keep their order. */
  public static <T> KBest<T> top(int k, Collection<Candidate<T>> candidates) {
    List<Candidate<T>> sorted = new ArrayList<>(candidates);
    sorted.sort((a, b) -> Double.compare(b.score(), a.score()));
    return new KBest<>(sorted.subList(0, Math.min(k, sorted.size())));
  }

  /** Returns the first {@code k} of candidates that come best first, and asks for no more. */
  public static <T> KBest<T> first(int k, Iterator<Candidate<T>> candidates) {
    List<Candidate<T>> first = new ArrayList<>();
    while (first.size() < k && candidates.hasNext()) {
      first.add(candidates.next());
    }
    // Rounding may have swapped two that tie.
    return top(k, first);
  }

  public int size() {
    return candidates.size();
  }

  public T best() {
    return tree(0);
  }

  /** Returns the tree at an index from 0. */
  public T tree(int index) {
    return candidates.get(index).tree();
  }

  public List<T> trees() {
    return candidates.stream().map(Candidate::tree).toList();
  }

  public double[] scores() {
    double[] scores = new double[size()];
    Arrays.setAll(scores, index -> candidates.get(index).score());
    return scores;
  }

  /** Returns the same list with each tree converted. */
  public <U> KBest<U> map(Function<T, U> conversion) {
    List<Candidate<U>> converted = new ArrayList<>(size());
    for (Candidate<T> candidate : candidates) {
      converted.add(new Candidate<>(conversion.apply(candidate.tree()), candidate.score()));
    }
    return new KBest<>(converted);
  }
}
