package org.spinney.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.spinney.format.PennTrees;
import org.spinney.syntax.Bracket;
import org.spinney.syntax.ConstituentTree;

/** Scores one constituent tree against another, as EVALB (Sekine and Collins) does. */
final class Evalb {
  private final EvalbParameters parameters;

  /** Whether a sentence could be scored. */
  enum Status {
    VALID,
    /** The trees have different words once the deleted tags are gone. */
    ERROR,
    /** The system has no tree. */
    SKIPPED
  }

  /** The figures of one sentence. All but its length are zero unless it is valid. */
  record Score(Status status, int length, Count brackets, int crossing, Count tags) {}

  /** What is left of a tree to score. */
  private record Reduced(List<ConstituentTree> tags, List<Bracket> brackets) {}

  Evalb(EvalbParameters parameters) {
    this.parameters = parameters;
  }

  /** Scores a tree, as it was written, against the gold one. */
  Score score(ConstituentTree goldTree, ConstituentTree systemTree) {
    Reduced gold = reduce(goldTree);
    Reduced system = reduce(systemTree);
    int length =
        (int)
            goldTree.tags().stream()
                .filter(tag -> !parameters.deletedForLength().contains(tag.label()))
                .count();
    int words = gold.tags().size();
    if (system.tags().isEmpty()
        || words != system.tags().size()
        || !IntStream.range(0, words)
            .allMatch(
                i -> parameters.sameWord(gold.tags().get(i).word(), system.tags().get(i).word()))) {
      Count none = new Count(0, 0, 0);
      return new Score(
          system.tags().isEmpty() ? Status.SKIPPED : Status.ERROR, length, none, 0, none);
    }
    long crossing =
        system.brackets().stream()
            .filter(bracket -> gold.brackets().stream().anyMatch(bracket::crosses))
            .count();
    long rightTags =
        IntStream.range(0, words)
            .filter(
                i -> parameters.sameLabel(gold.tags().get(i).label(), system.tags().get(i).label()))
            .count();
    return new Score(
        Status.VALID,
        length,
        match(gold.brackets(), system.brackets()),
        (int) crossing,
        new Count(words, words, rightTags));
  }

  private Count match(List<Bracket> gold, List<Bracket> system) {
    List<Bracket> unmatched = new ArrayList<>(system);
    for (Bracket wanted : gold) {
      unmatched.stream()
          .filter(
              found ->
                  found.begin() == wanted.begin()
                      && found.end() == wanted.end()
                      && (!parameters.labelled()
                          || parameters.sameLabel(found.label(), wanted.label())))
          .findFirst()
          .ifPresent(unmatched::remove);
    }
    return new Count(gold.size(), system.size(), system.size() - unmatched.size());
  }

  private Reduced reduce(ConstituentTree tree) {
    Reduced reduced = new Reduced(new ArrayList<>(), new ArrayList<>());
    reduce(tree, reduced);
    return reduced;
  }

  private void reduce(ConstituentTree tree, Reduced into) {
    if (tree.isTag()) {
      if (!parameters.deletedLabels().contains(tree.label())) {
        into.tags().add(tree);
      }
      return;
    }
    int begin = into.tags().size();
    for (ConstituentTree child : tree.children()) {
      reduce(child, into);
    }
    String label = PennTrees.category(tree.label());
    if (into.tags().size() > begin
        && !parameters.deletedLabels().contains(label)
        && !label.equals(EvalbReport.SEVERAL_TREES)) {
      into.brackets().add(new Bracket(label, begin, into.tags().size()));
    }
  }
}
