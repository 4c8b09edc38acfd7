package org.spinney.enhance;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.spinney.learn.Classes;
import org.spinney.learn.Features;
import org.spinney.learn.Hash;
import org.spinney.learn.QuantizedWeights;
import org.spinney.learn.Scores;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;
import org.spinney.syntax.DependencyTree;

/**
 * Adds a case marker and a morphological case to a label, where the treebank does: {@code obl}
 * becomes {@code obl:v:loc}.
 */
final class Speller implements Storable {
  private final Set<String> marked;
  private final List<String> cases;
  private final Map<String, String> respellings;
  private final Classes caseClasses;
  private final QuantizedWeights weights;

  /** A whole label, with the probability of its spelling. */
  record Spelt(String label, double probability) {}

  /**
   * Creates a speller.
   *
   * @param marked the labels that take a marker or a case
   * @param cases the cases, after the empty string that stands for none
   * @param respellings the markers that are not spelt as they are written, such as a slash
   */
  Speller(
      Set<String> marked,
      List<String> cases,
      Map<String, String> respellings,
      QuantizedWeights weights) {
    this.marked = Set.copyOf(marked);
    this.cases = List.copyOf(cases);
    this.respellings = Map.copyOf(respellings);
    this.weights = weights;
    caseClasses = classes(cases);
  }

  static Classes classes(List<String> cases) {
    return new Classes(cases.stream().map(List::of).toList());
  }

  Spelt spell(BasicTree tree, Link link) {
    if (!marked.contains(link.label())) {
      return new Spelt(link.label(), 1);
    }
    Markers markers = new Markers(tree, link, respellings);
    double[] ofMarkers = Scores.softmax(markers.features().scores(weights));
    int marker = Scores.argMax(ofMarkers);
    String label = joined(link.label(), markers.spellings().get(marker));
    if (cases.size() == 1) {
      return new Spelt(label, ofMarkers[marker]);
    }
    double[] ofCases =
        Scores.softmax(caseClasses.scores(caseFeatures(tree, link, markers, marker), weights));
    int best = Scores.argMax(ofCases);
    return new Spelt(joined(label, cases.get(best)), ofMarkers[marker] * ofCases[best]);
  }

  private static String joined(String label, String part) {
    return part.isEmpty() ? label : label + ":" + part;
  }

  /** A numeral or a preposition may govern another case than the word itself shows. */
  static Features caseFeatures(BasicTree tree, Link link, Markers markers, int choice) {
    int word = link.marked();
    int own = Hash.of(tree.feature(word, "Case"));
    int marker = Hash.of(markers.spellings().get(choice));
    int governed = Hash.of(tree.feature(markers.word(choice), "Case"));
    int relation = Hash.of(DependencyTree.relation(link.label()));
    int unmarked = choice == 0 ? 1 : 0;
    Features features = new Features(16);
    features.add(Hash.of(11, relation));
    features.add(Hash.of(12, own));
    features.add(Hash.of(13, own, relation, unmarked));
    features.add(Hash.of(14, marker));
    features.add(Hash.of(15, marker, own));
    features.add(Hash.of(16, governed, relation));
    features.add(Hash.of(17, governed, own));
    features.add(Hash.of(18, tree.tag(word), own, unmarked));
    features.add(
        Hash.of(
            19,
            own,
            Hash.of(tree.feature(link.dependent(), "Case")),
            link.rule().name().hashCode()));
    int numeral = Math.max(tree.first(word, "nummod:gov"), tree.first(word, "det:numgov"));
    features.add(
        Hash.of(20, Hash.of(tree.feature(numeral, "Case")), numeral == 0 ? 0 : 1, unmarked));
    return features;
  }

  static Speller read(ModelInput in) {
    Set<String> marked = Set.copyOf(in.readStrings());
    List<String> cases = in.readStrings();
    Map<String, String> respellings = new HashMap<>();
    in.readAll(pair -> Map.entry(pair.readString(), pair.readString()))
        .forEach(pair -> respellings.put(pair.getKey(), pair.getValue()));
    if (cases.isEmpty()) {
      throw new IllegalArgumentException("no cases");
    }
    return new Speller(marked, cases, respellings, QuantizedWeights.read(in));
  }

  @Override
  public void write(ModelOutput out) {
    out.writeStrings(new TreeSet<>(marked));
    out.writeStrings(cases);
    out.writeInt(respellings.size());
    new TreeMap<>(respellings)
        .forEach(
            (written, spelt) -> {
              out.writeString(written);
              out.writeString(spelt);
            });
    weights.write(out);
  }
}
