package org.spinney.neural;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spinney.constraint.TreeConstraints;
import org.spinney.decode.Decoding;
import org.spinney.decode.DependencyParser;
import org.spinney.decode.Parse;
import org.spinney.decode.ParseOptions;
import org.spinney.mst.Cascade;
import org.spinney.mst.members.EnsembleModel;
import org.spinney.mst.members.Members;
import org.spinney.store.Lineup;
import org.spinney.store.ModelException;
import org.spinney.store.ModelKind;
import org.spinney.store.Models;
import org.spinney.syntax.Arc;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Sentence;
import org.spinney.tag.TagScheme;
import org.spinney.tag.TaggerModel;

/**
 * Tags and parses with a network, alone or in an ensemble with linear members. Those read the
 * network's tags, and score the arcs that it finds likely. It is immutable and thread-safe.
 */
public final class NetworkParser implements DependencyParser {
  /** The most words whose constituents are found in one piece. */
  public static final int MAX_CONSTITUENT_PIECE = 150;

  private final NeuralModel model;
  private final TaggerModel lemmatizer;
  private final Mixture weights;
  private final @Nullable Cascade members;
  private final TreeConstraints constraints;

  /** Parses with a network alone. Of the tagger, only the lemmatiser is used. */
  public NetworkParser(NeuralModel model, TaggerModel lemmatizer) {
    this(model, lemmatizer, new Mixture(model.tuning(), 0, 0), null, TreeConstraints.NONE);
  }

  private NetworkParser(
      NeuralModel model,
      TaggerModel lemmatizer,
      Mixture weights,
      @Nullable Cascade members,
      TreeConstraints constraints) {
    this.model = model;
    this.lemmatizer = lemmatizer;
    this.weights = weights;
    this.members = members;
    this.constraints = constraints;
  }

  /** Loads a network, with some linear members or, if they are null, alone. */
  public static NetworkParser load(Models models, String variant, @Nullable Lineup linear)
      throws IOException {
    NetworkParser alone =
        new NetworkParser(
            NeuralModel.load(models, variant),
            models.load(TaggerModel.KIND, ModelKind.DEFAULT_VARIANT));
    return linear == null
        ? alone
        : alone.beside(
            EnsembleModel.UNTUNED.parser(Members.load(linear, models)),
            models.load(Mixture.KIND, variant));
  }

  /** Fails unless the network can find constituents. */
  public void requirePhrases() throws ModelException {
    if (!inventory().hasPhrases()) {
      throw new ModelException(
          "the neural model", "it has learned no constituents; train it on Penn trees too");
    }
  }

  /** Returns the ensemble of this network and some linear members. */
  public NetworkParser beside(Cascade linear, Mixture mixture) {
    return new NetworkParser(model, lemmatizer, mixture, linear, constraints);
  }

  /** Returns this parser with constraints on its dependency trees. */
  public NetworkParser under(TreeConstraints rules) {
    return new NetworkParser(model, lemmatizer, weights, members, rules);
  }

  public Inventory inventory() {
    return model.stored().inventory();
  }

  /** Returns the scheme of the treebank's tags. */
  public TagScheme scheme() {
    return lemmatizer.scheme();
  }

  /** Runs the encoder, and fills in the tags and lemmas that a sentence lacks. */
  public EncodedSentence encode(Sentence sentence) {
    Encoding encoding = model.network().encode(sentence);
    return new EncodedSentence(lemmatizer.lemmatize(encoding.tag(sentence)), encoding);
  }

  @Override
  public Parse parse(Sentence sentence, List<Arc> arcs, ParseOptions options) {
    return parse(encode(sentence), arcs, options);
  }

  /** Does the same for a sentence that is already encoded. */
  public Parse parse(EncodedSentence encoded, List<Arc> arcs, ParseOptions options) {
    Sentence sentence = encoded.sentence();
    return Decoding.parse(
        new NetworkScores(
            sentence,
            encoded.encoding(),
            inventory(),
            weights,
            members == null ? null : members.score(sentence),
            constraints),
        arcs,
        options);
  }

  /**
   * Returns the {@code k} most probable constituent trees, with their log probabilities. The
   * network must {@link #requirePhrases have phrases}.
   *
   * @param maxSentenceLength a longer sentence is parsed in pieces, which are put under one root
   */
  public KBest<ConstituentTree> constituents(
      EncodedSentence encoded, int k, int maxSentenceLength) {
    return new SpanParser(inventory(), model.spanScale()).parse(encoded, k, maxSentenceLength);
  }
}
