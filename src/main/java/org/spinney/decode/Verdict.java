package org.spinney.decode;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spinney.graph.ArcMarginals;
import org.spinney.graph.GivenArcs;
import org.spinney.syntax.Arc;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Heads;

/**
 * What a parser thinks of an arc that somebody has annotated.
 *
 * @param probability that of the head, times that of the label under this head
 * @param proposed the word's arc in the parser's own best tree
 * @param agrees whether the two are the same, as far as the parser knows the label's subtype
 */
public record Verdict(Arc given, double probability, Arc proposed, boolean agrees) {
  /**
   * The share of a head's probability that comes from the search which reaches unlikely arcs too.
   */
  private static final double BEYOND_PRUNING = 0.2;

  /**
   * The probability of a head that no search reaches, which still lets the label decide the order.
   */
  private static final double FLOOR = 1e-12;

  /**
   * Judges some arcs of a sentence that is parsed whole. They may lack labels, and need not make a
   * whole tree.
   */
  public static List<Verdict> of(ScoredSentence scored, List<Arc> arcs, ParseOptions options) {
    DependencyTree best = Decoding.parse(scored, List.of(), options).trees().best();
    Searches searches = scored.search(GivenArcs.NONE, options);
    ArcMarginals likely = searches.likely().marginals();
    ArcMarginals loose = searches.loose().get().marginals();
    IntFunction<LabelChoices> labels = scored.labelChoices(completed(scored, arcs, options));
    List<Verdict> verdicts = new ArrayList<>();
    for (Arc arc : arcs) {
      int word = arc.dependent();
      double head =
          (1 - BEYOND_PRUNING) * likely.get(arc.head(), word)
              + BEYOND_PRUNING * loose.get(arc.head(), word);
      LabelChoices choices = labels.apply(word);
      Predicate<String> fits = sameLabel(arc.label(), choices);
      verdicts.add(
          new Verdict(
              arc,
              Math.min(1, Math.max(FLOOR, head) * probability(choices, fits)),
              new Arc(best.head(word), word, best.label(word)),
              best.head(word) == arc.head() && fits.test(best.label(word))));
    }
    return verdicts;
  }

  /** A label is scored in the context of a whole tree. */
  private static Heads completed(ScoredSentence scored, List<Arc> arcs, ParseOptions options) {
    return arcs.size() == scored.sentence().size()
        ? Heads.of(
            arcs.stream()
                .sorted(Comparator.comparingInt(Arc::dependent))
                .mapToInt(Arc::head)
                .toArray())
        : Decoding.parse(scored, arcs, options).trees().best().heads();
  }

  /** A subtype that the model lacks is judged by its relation. */
  private static Predicate<String> sameLabel(@Nullable String given, LabelChoices choices) {
    if (given == null) {
      return label -> true;
    }
    return choices.labels().contains(given)
        ? given::equals
        : label -> DependencyTree.relation(label).equals(DependencyTree.relation(given));
  }

  private static double probability(LabelChoices choices, Predicate<String> fits) {
    return IntStream.range(0, choices.labels().size())
        .filter(i -> fits.test(choices.labels().get(i)))
        .mapToDouble(i -> choices.probabilities()[i])
        .sum();
  }
}
