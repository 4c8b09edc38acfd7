package org.spinney.neural;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtLoggingLevel;
import ai.onnxruntime.OrtSession;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One graph in ONNX Runtime. It runs on the caller's thread, and many may call it at once. */
final class OnnxGraph {
  private static final Cleaner CLEANER = Cleaner.create();

  private final String name;
  private final OrtEnvironment environment;
  private final OrtSession session;
  private final String output;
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
      output = opened.getOutputNames().iterator().next();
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
   * The size of the output is given, since ONNX Runtime is slow to hand over one of its own.
   */
  Matrix run(@Nullable Matrix words, Map<String, int[]> lists, int rows, int columns) {
    Matrix result = Matrix.zeros(rows, columns);
    try (Tensors tensors = new Tensors(environment, words, lists, result)) {
      session.run(tensors.inputs(), Map.of(output, tensors.output())).close();
      tensors.fetchOutput();
      return result;
    } catch (OrtException e) {
      long[] shape = outputShape(words, lists);
      throw shape[0] == rows && shape[1] == columns
          ? failure(e)
          : new IllegalArgumentException(
              "the graph '%s' gives %d by %d scores, not %d by %d"
                  .formatted(name, shape[0], shape[1], rows, columns));
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  /** Runs the graph to learn the number of rows and of columns that it gives. */
  long[] outputShape(@Nullable Matrix words, Map<String, int[]> lists) {
    try (Tensors tensors = new Tensors(environment, words, lists, Matrix.zeros(0, 0));
        OrtSession.Result result = session.run(tensors.inputs())) {
      if (result.get(0) instanceof OnnxTensor given && given.getInfo().getShape().length == 2) {
        return given.getInfo().getShape();
      }
      throw new IllegalArgumentException("the graph '" + name + "' gives no matrix");
    } catch (OrtException e) {
      throw failure(e);
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  private IllegalArgumentException failure(OrtException e) {
    return new IllegalArgumentException(
        "the graph '" + name + "' cannot be run: " + e.getMessage());
  }
}
