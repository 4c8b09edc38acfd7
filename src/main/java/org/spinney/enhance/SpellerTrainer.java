package org.spinney.enhance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.spinney.learn.Alternatives;
import org.spinney.learn.Choice;
import org.spinney.learn.Classes;
import org.spinney.learn.Training;

/**
 * Collects the arcs of a treebank whose labels may have markers, and trains a {@link Speller} on
 * them.
 */
final class SpellerTrainer {
  private static final double RATE = 0.5;

  private final LabelParts parts;
  private final List<Example> examples = new ArrayList<>();

  /** An arc, and the marker and the case that its label has. Either may be empty. */
  private record Example(BasicTree tree, Link link, String marker, String morphologicalCase) {}

  SpellerTrainer(LabelParts parts) {
    this.parts = parts;
  }

  /** Takes the arcs that the rules find of a sentence's graph. */
  void add(Enhanced gold, List<Link> links) {
    BasicTree tree = new BasicTree(gold.sentence(), gold.tree());
    for (Link link : links) {
      String whole = gold.label(link.head(), link.dependent());
      if (whole != null
          && parts.marked().contains(link.label())
          && BasicTree.isOf(whole, link.label())) {
        String addition = whole.substring(link.label().length());
        examples.add(new Example(tree, link, parts.markerOf(addition), parts.caseOf(addition)));
      }
    }
  }

  Speller train(Training training) {
    Map<String, String> respellings = respellings();
    Classes cases = Speller.classes(parts.cases());
    List<Alternatives> choices = new ArrayList<>();
    for (Example example : examples) {
      Markers markers = new Markers(example.tree(), example.link(), respellings);
      int right = markers.spellings().indexOf(example.marker());
      if (right >= 0) {
        choices.add(new Choice(markers.features(), right));
        choices.add(
            cases.example(
                Speller.caseFeatures(example.tree(), example.link(), markers, right),
                parts.cases().indexOf(example.morphologicalCase())));
      }
    }
    return new Speller(
        parts.marked(),
        parts.cases(),
        respellings,
        EnhancerTrainer.learn("enhanced labels", choices, training, RATE));
  }

  /** Finds the markers that the treebank mostly spells in a way that their words do not give. */
  private Map<String, String> respellings() {
    Map<String, Map<String, Integer>> counts = new HashMap<>();
    for (Example example : examples) {
      Markers markers = new Markers(example.tree(), example.link(), Map.of());
      Optional<String> written = markers.onlyOwn();
      if (written.isPresent() && Markers.isSpelling(example.marker())) {
        String spelt =
            markers.spellings().contains(example.marker()) ? written.get() : example.marker();
        counts
            .computeIfAbsent(written.get(), unused -> new TreeMap<>())
            .merge(spelt, 1, Integer::sum);
      }
    }
    Map<String, String> respellings = new HashMap<>();
    counts.forEach(
        (written, spellings) ->
            respellings.put(
                written,
                Collections.max(spellings.entrySet(), Map.Entry.comparingByValue()).getKey()));
    respellings.entrySet().removeIf(entry -> entry.getKey().equals(entry.getValue()));
    return respellings;
  }
}
