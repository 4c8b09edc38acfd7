package org.spinney.neural;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.spinney.decode.DependencyParser;
import org.spinney.decode.Tuning;
import org.spinney.eval.AttachmentScores;
import org.spinney.learn.LineSearch;
import org.spinney.learn.Training;
import org.spinney.mst.Cascade;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Parsed;
import org.spinney.syntax.Sentence;
import org.spinney.tag.TaggerModel;

/** Finds on dev data how far to trust a network's scores, alone and beside linear members. */
public final class NetworkTuner {
  /** For a treebank that has no dev data. */
  private static final Tuning DEFAULT_TUNING = new Tuning(false, 0.6f);

  private static final float DEFAULT_SPAN_SCALE = 0.5f;
  private static final Mixture DEFAULT_MIXTURE = new Mixture(new Tuning(true, 0.4f), 0.65f, 0.45f);

  /** The weights of the linear members that are tried, against the network's 1. */
  private static final List<Float> WEIGHTS =
      List.of(0f, 0.15f, 0.3f, 0.45f, 0.65f, 1f, 1.5f, 2.2f, 3.3f);

  private final StoredNetwork network;
  private final TaggerModel lemmatizer;
  private final List<Parsed<DependencyTree>> dev;
  private final Training training;
  private final NetworkParser untuned;

  /** The encoder runs once for each dev sentence, whatever is tried. */
  private final IdentityHashMap<Sentence, EncodedSentence> encoded = new IdentityHashMap<>();

  /** Takes dev sentences that have the members' clusters. Their tags are predicted anew. */
  public NetworkTuner(
      StoredNetwork network,
      TaggerModel lemmatizer,
      List<Parsed<DependencyTree>> dev,
      Training training) {
    this.network = network;
    this.lemmatizer = lemmatizer;
    this.dev = dev;
    this.training = training;
    untuned = alone(DEFAULT_TUNING);
    dev.forEach(gold -> encoded.put(gold.sentence(), untuned.encode(gold.sentence().untagged())));
  }

  /** Tunes the network as a parser of its own. */
  public NeuralModel tuneAlone(List<ConstituentTree> devConstituents) {
    return new NeuralModel(
        network, dev.isEmpty() ? DEFAULT_TUNING : fitAlone(), spanScale(devConstituents));
  }

  private Tuning fitAlone() {
    return Tuning.fit(
        tried -> onDev(alone(tried)), true, LineSearch::bestScaleNearOne, dev, training);
  }

  private NetworkParser alone(Tuning tuning) {
    return new NetworkParser(new NeuralModel(network, tuning, DEFAULT_SPAN_SCALE), lemmatizer);
  }

  /** Returns the scale at which the right trees are most probable. */
  private float spanScale(List<ConstituentTree> trees) {
    List<ConstituentTree> sample =
        Tuning.sample(trees).stream()
            .filter(tree -> tree.tags().size() <= NetworkParser.MAX_CONSTITUENT_PIECE)
            .toList();
    if (sample.isEmpty() || !network.inventory().hasPhrases()) {
      return DEFAULT_SPAN_SCALE;
    }
    List<Encoding> encodings =
        sample.stream().map(tree -> network.network().encode(tree.sentence())).toList();
    return (float)
        LineSearch.bestScaleNearOne(
            scale -> {
              SpanParser parser = new SpanParser(network.inventory(), scale);
              return -IntStream.range(0, sample.size())
                  .mapToDouble(i -> parser.logProbability(encodings.get(i), sample.get(i)))
                  .sum();
            });
  }

  /** Finds the weight of the members' parts, then that of their labels, and then the tuning. */
  public Mixture tuneBeside(Cascade members) {
    if (dev.isEmpty()) {
      return DEFAULT_MIXTURE;
    }
    Tuning start = DEFAULT_MIXTURE.tuning();
    float parts =
        best(weight -> Tuning.squaredError(mixed(members, new Mixture(start, weight, 0)), dev));
    float labels =
        best(
            weight ->
                -AttachmentScores.of(dev, mixed(members, new Mixture(start, parts, weight))::parse)
                    .labelled());
    Tuning tuning =
        Tuning.fit(
            tried -> mixed(members, new Mixture(tried, parts, labels)),
            true,
            LineSearch::bestScaleNearOne,
            dev,
            training);
    return new Mixture(tuning, parts, labels);
  }

  private float best(ToDoubleFunction<Float> cost) {
    List<Double> costs =
        training.inParallel(WEIGHTS.size(), i -> cost.applyAsDouble(WEIGHTS.get(i)));
    return WEIGHTS.get(costs.indexOf(Collections.min(costs)));
  }

  private DependencyParser mixed(Cascade members, Mixture mixture) {
    return onDev(untuned.beside(members, mixture));
  }

  private DependencyParser onDev(NetworkParser parser) {
    return (sentence, arcs, options) ->
        parser.parse(Objects.requireNonNull(encoded.get(sentence)), arcs, options);
  }
}
