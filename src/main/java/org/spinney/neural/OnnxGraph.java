package org.spinney.neural;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtLoggingLevel;
import ai.onnxruntime.OrtSession;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One graph in ONNX Runtime. It runs on the caller's thread, and many may call it at once. */
final class OnnxGraph {
  private static final Cleaner CLEANER = Cleaner.create();
  private static final String WORDS = "words";

  /**
   * Inputs must lie outside the heap, where only a collection would free them. So each thread fills
   * the same buffer again.
   */
  private static final ThreadLocal<ByteBuffer> INPUTS =
      ThreadLocal.withInitial(() -> ByteBuffer.allocateDirect(0));

  private final String name;
  private final OrtEnvironment environment;
  private final OrtSession session;
  private final Cleaner.Cleanable cleanable;

  /** Loads a graph, or throws {@link IllegalArgumentException} if the bytes are none. */
  OnnxGraph(String name, byte[] graph) {
    this.name = name;
    environment = OrtEnvironment.getEnvironment(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL);
    try (OrtSession.SessionOptions options = new OrtSession.SessionOptions()) {
      environment.setTelemetry(false);
      options.setIntraOpNumThreads(1);
      // Both would keep memory for each length of input, or for the longest, for ever.
      options.setMemoryPatternOptimization(false);
      options.setCPUArenaAllocator(false);
      // The fused operator takes three times as long as the two that it replaces.
      options.addConfigEntry("optimization.disable_specified_optimizers", "SkipLayerNormFusion");
      OrtSession opened = environment.createSession(graph, options);
      session = opened;
      cleanable = CLEANER.register(this, () -> close(opened));
    } catch (OrtException e) {
      throw failure(e);
    }
  }

  boolean hasInput(String input) {
    return session.getInputNames().contains(input);
  }

  /** Frees the graph now. One that is never closed is freed when it is collected. */
  void close() {
    cleanable.clean();
  }

  private static void close(OrtSession session) {
    try {
      session.close();
    } catch (OrtException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Runs the graph on the vectors of some words, if it takes any, and on named lists of numbers.
   */
  Matrix run(@Nullable Matrix words, Map<String, int[]> lists) {
    Map<String, OnnxTensor> inputs = new HashMap<>();
    try {
      addInputs(words, lists, inputs);
      try (OrtSession.Result result = session.run(inputs)) {
        if (!(result.get(0) instanceof OnnxTensor output)
            || output.getInfo().getShape().length != 2) {
          throw new IllegalArgumentException("the graph '" + name + "' gives no matrix");
        }
        long[] shape = output.getInfo().getShape();
        return new Matrix((int) shape[0], (int) shape[1], output.getFloatBuffer().array());
      }
    } catch (OrtException e) {
      throw failure(e);
    } finally {
      inputs.values().forEach(OnnxTensor::close);
      Reference.reachabilityFence(this);
    }
  }

  private void addInputs(
      @Nullable Matrix words, Map<String, int[]> lists, Map<String, OnnxTensor> inputs)
      throws OrtException {
    int floatBytes = words == null ? 0 : Float.BYTES * words.values().length;
    ByteBuffer free =
        buffer(
            floatBytes + Long.BYTES * lists.values().stream().mapToInt(list -> list.length).sum());
    for (Map.Entry<String, int[]> list : lists.entrySet()) {
      ByteBuffer bytes = take(free, Long.BYTES * list.getValue().length);
      for (int number : list.getValue()) {
        bytes.putLong(number);
      }
      long[] shape = {list.getValue().length};
      inputs.put(
          list.getKey(), OnnxTensor.createTensor(environment, bytes.flip().asLongBuffer(), shape));
    }
    if (words != null) {
      long[] shape = {words.rows(), words.columns()};
      inputs.put(
          WORDS,
          OnnxTensor.createTensor(
              environment,
              take(free, floatBytes).asFloatBuffer().put(words.values()).flip(),
              shape));
    }
  }

  private static ByteBuffer buffer(int bytes) {
    if (INPUTS.get().capacity() < bytes) {
      INPUTS.set(ByteBuffer.allocateDirect(2 * bytes));
    }
    return INPUTS.get().clear();
  }

  private static ByteBuffer take(ByteBuffer free, int bytes) {
    ByteBuffer taken = free.slice(free.position(), bytes).order(ByteOrder.nativeOrder());
    free.position(free.position() + bytes);
    return taken;
  }

  private IllegalArgumentException failure(OrtException e) {
    return new IllegalArgumentException(
        "the graph '" + name + "' cannot be run: " + e.getMessage());
  }
}
