package org.spinney.spinal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.spinney.learn.QuantizedWeights;
import org.spinney.learn.Spelling;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelKind;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;
import org.spinney.syntax.Candidate;
import org.spinney.syntax.Derivation;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Sentence;

/** An LTAG-spinal parser. It is immutable and thread-safe. */
public final class SpinalModel implements Storable {
  /** The kind of file that holds this model. */
  public static final ModelKind<SpinalModel> KIND =
      new ModelKind<>("spinal", 1, SpinalModel.class, SpinalModel::read);

  private final Grammar grammar;
  private final QuantizedWeights weights;

  /** Turns the perceptron's scores into log probabilities. */
  private final float scale;

  SpinalModel(Grammar grammar, QuantizedWeights weights, float scale) {
    this.grammar = grammar;
    this.weights = weights;
    this.scale = scale;
  }

  /**
   * Returns the best derivations of a sentence with XPOS tags. There are several roots where no
   * move joins them.
   */
  public KBest<Derivation> parse(Sentence sentence, SpinalOptions options) {
    List<Sentence> pieces =
        sentence.cut(options.maxSentenceLength(), word -> Spelling.isPunctuation(word.form()));
    List<Candidate<Linkage>> found =
        pieces.size() == 1
            ? grammar.search(sentence, weights, options)
            : List.of(inPieces(pieces, options));
    Map<Derivation, Candidate<Derivation>> distinct = new LinkedHashMap<>();
    for (int i = 0; i < found.size() && distinct.size() < options.k(); i++) {
      Derivation derivation = found.get(i).tree().derivation();
      distinct.putIfAbsent(derivation, new Candidate<>(derivation, scale * found.get(i).score()));
    }
    return new KBest<>(List.copyOf(distinct.values()));
  }

  private Candidate<Linkage> inPieces(List<Sentence> pieces, SpinalOptions options) {
    List<Link> links = new ArrayList<>();
    double score = 0;
    for (Sentence piece : pieces) {
      Candidate<Linkage> best = grammar.search(piece, weights, options).get(0);
      int offset = links.size();
      for (Link link : best.tree().links()) {
        links.add(
            new Link(
                link.word(),
                link.spine(),
                link.step(),
                link.head() == Derivation.NO_PARENT ? link.head() : offset + link.head(),
                link.level()));
      }
      score += best.score();
    }
    return new Candidate<>(new Linkage(links), score);
  }

  /** Returns the labels of the spines' nodes, sorted. */
  public List<String> labels() {
    return grammar.lexicon().labels();
  }

  SpinalModel withScale(double newScale) {
    return new SpinalModel(grammar, weights, (float) newScale);
  }

  float scale() {
    return scale;
  }

  private static SpinalModel read(ModelInput in) {
    return new SpinalModel(Grammar.read(in), QuantizedWeights.read(in), in.readFloat());
  }

  /** Writes the grammar, the weights and the scale. */
  @Override
  public void write(ModelOutput out) {
    grammar.write(out);
    weights.write(out);
    out.writeFloat(scale);
  }
}
