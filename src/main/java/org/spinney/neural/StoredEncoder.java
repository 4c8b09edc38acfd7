package org.spinney.neural;

import java.util.HexFormat;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelKind;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;

/**
 * The part of a network that turns words into vectors. Several languages' heads may stand on one.
 * It can be read and written without ONNX Runtime.
 */
public final class StoredEncoder implements Storable {
  /** The kind of file that holds an encoder: its vocabulary, and its graph in ONNX's format. */
  public static final ModelKind<StoredEncoder> KIND =
      new ModelKind<>("encoder", 1, StoredEncoder.class, StoredEncoder::read);

  private final Vocabulary vocabulary;
  private final byte[] graph;
  private final Shared<Encoder> running;
  private @Nullable String checksum;

  StoredEncoder(Vocabulary vocabulary, byte[] graph) {
    this.vocabulary = vocabulary;
    this.graph = graph;
    running = new Shared<>(() -> new Encoder(vocabulary, graph), Encoder::close);
  }

  Shared<Encoder> running() {
    return running;
  }

  /**
   * Returns the SHA-256 of the tokenizer and the graph, by which heads know the encoder that they
   * were trained on.
   */
  synchronized String checksum() {
    if (checksum == null) {
      checksum =
          HexFormat.of()
              .formatHex(
                  DigestUtils.updateDigest(DigestUtils.getSha256Digest(), vocabulary.tokenizer())
                      .digest(graph));
    }
    return checksum;
  }

  static StoredEncoder read(ModelInput in) {
    return new StoredEncoder(Vocabulary.read(in), in.readBytes());
  }

  @Override
  public void write(ModelOutput out) {
    vocabulary.write(out);
    out.writeBytes(graph);
  }

  Vocabulary vocabulary() {
    return vocabulary;
  }

  byte[] graph() {
    return graph;
  }
}
