package org.spinney.mbr;

import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.spinney.decode.RerankerScores;
import org.spinney.syntax.Candidate;
import org.spinney.syntax.KBest;

/**
 * A k-best list with all that its parser, a reranker and an MBR selector say of it.
 *
 * @param parser the name of the parser that made it
 * @param reranked whether the entries have a reranker's scores
 * @param entries the candidates, best first
 */
public record Ranking<T>(String parser, boolean reranked, List<Entry<T>> entries) {

  /**
   * One candidate.
   *
   * @param score the parser's score, or NaN for a tree that the parser did not propose
   * @param probability its probability within the list
   * @param headProbabilities the probability of each word's head; empty if not known
   */
  public record Entry<T>(
      T tree,
      double score,
      double rerankerScore,
      double votes,
      double probability,
      double risk,
      DoubleList headProbabilities) {}

  /** Ranks a parser's list, with the probabilities of each tree's heads if there are any. */
  public static <T> Ranking<T> of(String parser, KBest<T> trees, List<double[]> headProbabilities) {
    double[] scores = trees.scores();
    double[] probabilities = Estimator.BASE.probabilities(new Evidence(scores, null), 1);
    List<Entry<T>> entries = new ArrayList<>(trees.size());
    for (int i = 0; i < trees.size(); i++) {
      DoubleList heads =
          headProbabilities.isEmpty() ? DoubleList.of() : DoubleList.of(headProbabilities.get(i));
      entries.add(new Entry<>(trees.tree(i), scores[i], 0, 0, probabilities[i], 0, heads));
    }
    return new Ranking<>(parser, false, List.copyOf(entries));
  }

  public Entry<T> best() {
    return entries.get(0);
  }

  /** Returns this list without the entries after the first {@code k}. */
  public Ranking<T> first(int k) {
    return new Ranking<>(parser, reranked, entries.subList(0, Math.min(k, entries.size())));
  }

  /** Returns the same list with each tree converted. */
  public <U> Ranking<U> map(Function<T, U> conversion) {
    return new Ranking<>(
        parser,
        reranked,
        entries.stream()
            .map(
                old ->
                    new Entry<>(
                        conversion.apply(old.tree()),
                        old.score(),
                        old.rerankerScore(),
                        old.votes(),
                        old.probability(),
                        old.risk(),
                        old.headProbabilities()))
            .toList());
  }

  /** Returns the trees with the parser's scores, in their present order. */
  public KBest<T> trees() {
    return new KBest<>(
        entries.stream().map(entry -> new Candidate<>(entry.tree(), entry.score())).toList());
  }

  /** Returns the scores from which probabilities can be estimated. */
  Evidence evidence() {
    return new Evidence(
        column(Entry::score),
        reranked ? new RerankerScores(column(Entry::rerankerScore), column(Entry::votes)) : null);
  }

  private double[] column(ToDoubleFunction<Entry<T>> value) {
    return entries.stream().mapToDouble(value).toArray();
  }

  /** Returns this list in the order of a reranker's scores. */
  public Ranking<T> after(RerankerScores reranking) {
    Evidence evidence = new Evidence(column(Entry::score), reranking);
    double[] probabilities =
        (evidence.supports(Estimator.VOTES) ? Estimator.VOTES : Estimator.EXPONENTIAL)
            .probabilities(evidence, 1);
    return new Ranking<>(
        parser,
        true,
        reranking
            .order()
            .intStream()
            .mapToObj(
                i -> {
                  Entry<T> old = entries.get(i);
                  return new Entry<>(
                      old.tree(),
                      old.score(),
                      reranking.scores()[i],
                      reranking.votes()[i],
                      probabilities[i],
                      0,
                      old.headProbabilities());
                })
            .toList());
  }

  /** Returns this list in order of risk, with the probabilities of each tree's heads. */
  Ranking<T> after(Decision<T> decision, Function<T, double[]> headProbabilities) {
    return new Ranking<>(
        parser,
        reranked,
        decision
            .order()
            .intStream()
            .mapToObj(
                i -> {
                  T tree = decision.trees().get(i);
                  Entry<T> old =
                      i < entries.size()
                          ? entries.get(i)
                          : new Entry<>(tree, Double.NaN, Double.NaN, 0, 0, 0, DoubleList.of());
                  return new Entry<>(
                      tree,
                      old.score(),
                      old.rerankerScore(),
                      old.votes(),
                      decision.probabilities()[i],
                      decision.risks()[i],
                      DoubleList.of(headProbabilities.apply(tree)));
                })
            .toList());
  }
}
