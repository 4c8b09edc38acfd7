package org.spinney.neural;

import java.io.IOException;
import java.util.List;
import org.spinney.constraint.TreeConstraints;
import org.spinney.decode.ArcFactoredSentence;
import org.spinney.decode.Decoding;
import org.spinney.decode.DependencyParser;
import org.spinney.decode.Parse;
import org.spinney.decode.ParseOptions;
import org.spinney.store.Models;
import org.spinney.syntax.Arc;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Sentence;
import org.spinney.tag.TagConfidence;
import org.spinney.tag.TagScheme;
import org.spinney.tag.TaggerModel;

/** Tags and parses with a network. It is thread-safe, and closing it closes its network. */
public final class NetworkParser implements DependencyParser, AutoCloseable {
  /** The most words whose constituents are found in one piece. */
  public static final int MAX_CONSTITUENT_PIECE = 150;

  private final NeuralModel model;
  private final TaggerModel lemmatizer;
  private final TreeConstraints constraints;
  private final Network network;

  /**
   * Starts the network of a model.
   *
   * @param models where its encoder is, unless it holds that itself
   * @param lemmatizer a tagger, of which only the lemmatiser and the scheme are used
   */
  public NetworkParser(
      NeuralModel model, Models models, TaggerModel lemmatizer, TreeConstraints constraints)
      throws IOException {
    this.model = model;
    this.lemmatizer = lemmatizer;
    this.constraints = constraints;
    network = model.open(models);
  }

  public NeuralModel model() {
    return model;
  }

  public Inventory inventory() {
    return network.inventory();
  }

  /** Returns the scheme of the treebank's tags. */
  public TagScheme scheme() {
    return lemmatizer.scheme();
  }

  /** Runs the encoder, and fills in the tags and lemmas that a sentence lacks. */
  public EncodedSentence encode(Sentence sentence) {
    Encoding encoding = network.encode(sentence);
    return new EncodedSentence(
        lemmatizer.lemmatize(encoding.tag(lemmatizer.markEmoji(sentence))), encoding);
  }

  /** Returns how sure the network is of the tags that it has given a sentence. */
  public List<TagConfidence> confidence(Sentence given, EncodedSentence encoded) {
    return inventory().hasTags()
        ? lemmatizer.confidence(
            given, encoded.sentence(), inventory().tags(), encoded.encoding().tagScores())
        : lemmatizer.confidence(given, encoded.sentence());
  }

  /** Returns the scores of a sentence's arcs and labels, for a decoder or an ensemble. */
  public ArcFactoredSentence score(EncodedSentence encoded) {
    return new ArcFactoredSentence(
        encoded.sentence(), encoded.encoding(), model.tuning(), constraints);
  }

  @Override
  public Parse parse(Sentence sentence, List<Arc> arcs, ParseOptions options) {
    return Decoding.parse(score(encode(sentence)), arcs, options);
  }

  /**
   * Returns the {@code k} most probable constituent trees, with their log probabilities. The
   * network must {@link Inventory#hasPhrases have phrases}.
   *
   * @param maxSentenceLength a longer sentence is parsed in pieces, which are put under one root
   */
  public KBest<ConstituentTree> constituents(
      EncodedSentence encoded, int k, int maxSentenceLength) {
    return new SpanParser(inventory(), model.spanScale()).parse(encoded, k, maxSentenceLength);
  }

  @Override
  public void close() {
    network.close();
  }
}
