package org.spinney.neural;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;

/**
 * One user's hold on a running network. It is thread-safe. All who open the same encoder or heads
 * share them, and their native memory is freed when the last has closed. A call that is under way
 * when this is closed may still finish.
 */
public final class Network implements AutoCloseable {
  private final NeuralModel model;
  private final StoredEncoder storedEncoder;
  private final Encoder encoder;
  private final Map<GraphName, OnnxGraph> graphs;
  private int calls;
  private boolean closed;

  /** It holds the models, so that all who load their files while it runs get the same ones. */
  Network(NeuralModel model, StoredEncoder storedEncoder) throws IOException {
    this.model = model;
    this.storedEncoder = storedEncoder;
    encoder = storedEncoder.running().acquire();
    try {
      graphs = model.heads().running().acquire();
    } catch (IOException | RuntimeException e) {
      storedEncoder.running().release();
      throw e;
    }
  }

  public Inventory inventory() {
    return model.heads().inventory();
  }

  /** Runs the encoder on a sentence. */
  public Encoding encode(Sentence sentence) {
    List<String> forms = sentence.words().stream().map(Word::form).toList();
    return new Encoding(this, whileOpen(() -> encoder.encode(forms)));
  }

  /** Returns for each of some running words the log odds that a new sentence starts at it. */
  public double[] startOdds(List<String> words) {
    Matrix vectors = whileOpen(() -> encoder.encode(words));
    Matrix scores = score(GraphName.STARTS, vectors, Map.of(), vectors.rows(), 2);
    double[] odds = new double[words.size()];
    Arrays.setAll(odds, i -> scores.get(i + 1, 1) - scores.get(i + 1, 0));
    if (Arrays.stream(odds).skip(1).allMatch(start -> start < 0)) {
      encoder.keep(words, vectors);
    }
    return odds;
  }

  /** Runs a head, and checks that it keeps to the contract. */
  Matrix score(GraphName head, Matrix words, Map<String, int[]> lists, int rows, int columns) {
    OnnxGraph graph = Objects.requireNonNull(graphs.get(head));
    Matrix scores = whileOpen(() -> graph.run(words, lists, rows, columns));
    for (float score : scores.values()) {
      if (!Float.isFinite(score)) {
        throw new IllegalArgumentException("the graph '" + head + "' gives the score " + score);
      }
    }
    return scores;
  }

  /**
   * Freeing a graph while it runs would crash the JVM, so the calls that are under way are counted.
   */
  private Matrix whileOpen(Supplier<Matrix> call) {
    enter();
    try {
      return call.get();
    } finally {
      leave();
    }
  }

  private synchronized void enter() {
    if (closed) {
      throw new IllegalStateException("the parser has been closed");
    }
    calls++;
  }

  private synchronized void leave() {
    if (--calls == 0 && closed) {
      release();
    }
  }

  private void release() {
    storedEncoder.running().release();
    model.heads().running().release();
  }

  @Override
  public synchronized void close() {
    if (!closed && calls == 0) {
      release();
    }
    closed = true;
  }
}
