package org.spinney.neural;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.spinney.decode.ArcFactoredSentence;
import org.spinney.decode.Decoding;
import org.spinney.decode.DependencyParser;
import org.spinney.decode.Tuning;
import org.spinney.learn.LineSearch;
import org.spinney.learn.Training;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Parsed;
import org.spinney.syntax.Sentence;

/** Tunes on dev data how a network's scores become probabilities. */
public final class NetworkTuner {
  private final NetworkParser parser;
  private final List<Parsed<DependencyTree>> dev;

  /** The encoder runs once for each dev sentence, whatever is tried. */
  private final IdentityHashMap<Sentence, EncodedSentence> encoded = new IdentityHashMap<>();

  /** Encodes the dev sentences, and predicts their tags anew. */
  public NetworkTuner(NetworkParser parser, List<Parsed<DependencyTree>> dev) {
    this.parser = parser;
    this.dev = dev;
    dev.forEach(gold -> encoded.put(gold.sentence(), parser.encode(gold.sentence().untagged())));
  }

  /** Returns the scores of one of the dev sentences. */
  public ArcFactoredSentence score(Sentence sentence) {
    return parser.score(Objects.requireNonNull(encoded.get(sentence)));
  }

  /**
   * Returns the parser's model with its tuning, and its scale of spans if there are dev trees for
   * that.
   */
  public NeuralModel tune(List<ConstituentTree> devConstituents, Training training) {
    Tuning tuning =
        dev.isEmpty()
            ? parser.model().tuning()
            : Tuning.fit(this::onDev, true, LineSearch::bestScaleNearOne, dev, training);
    return parser.model().tuned(tuning, spanScale(devConstituents));
  }

  private DependencyParser onDev(Tuning tuning) {
    return (sentence, arcs, options) -> {
      ArcFactoredSentence scored = score(sentence);
      return Decoding.parse(
          new ArcFactoredSentence(scored.sentence(), scored.model(), tuning, scored.constraints()),
          arcs,
          options);
    };
  }

  /** Returns the scale at which the right trees are most probable. */
  private float spanScale(List<ConstituentTree> trees) {
    List<ConstituentTree> sample =
        Tuning.sample(trees).stream()
            .filter(tree -> tree.tags().size() <= NetworkParser.MAX_CONSTITUENT_PIECE)
            .toList();
    if (sample.isEmpty() || !parser.inventory().hasPhrases()) {
      return parser.model().spanScale();
    }
    List<Encoding> encodings =
        sample.stream().map(tree -> parser.encode(tree.sentence().untagged()).encoding()).toList();
    return (float)
        LineSearch.bestScaleNearOne(
            scale -> {
              SpanParser spans = new SpanParser(parser.inventory(), scale);
              return -IntStream.range(0, sample.size())
                  .mapToDouble(i -> spans.logProbability(encodings.get(i), sample.get(i)))
                  .sum();
            });
  }
}
