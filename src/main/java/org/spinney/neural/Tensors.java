package org.spinney.neural;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The inputs and the output of one run of a graph. A thread may have only one open at a time. */
final class Tensors implements AutoCloseable {
  private static final String WORDS = "words";

  /**
   * Tensors must lie outside the heap, where only a collection would free them. So each thread
   * fills the same buffer again.
   */
  private static final ThreadLocal<ByteBuffer> BUFFER =
      ThreadLocal.withInitial(() -> ByteBuffer.allocateDirect(0));

  private final OrtEnvironment environment;
  private final @Nullable Matrix words;
  private final Map<String, int[]> lists;
  private final Matrix result;
  private final ByteBuffer free;
  private final List<OnnxTensor> made = new ArrayList<>();
  private FloatBuffer written = FloatBuffer.allocate(0);

  /** Takes the inputs, and the matrix that is to get the output. */
  Tensors(
      OrtEnvironment environment, @Nullable Matrix words, Map<String, int[]> lists, Matrix result) {
    this.environment = environment;
    this.words = words;
    this.lists = lists;
    this.result = result;
    int bytes = bytes(result) + (words == null ? 0 : bytes(words));
    for (int[] list : lists.values()) {
      bytes += Long.BYTES * list.length;
    }
    if (BUFFER.get().capacity() < bytes) {
      BUFFER.set(ByteBuffer.allocateDirect(bytes + bytes / 4));
    }
    free = BUFFER.get().clear();
  }

  /** The lists come first, so that their numbers are aligned. */
  Map<String, OnnxTensor> inputs() throws OrtException {
    Map<String, OnnxTensor> inputs = new HashMap<>();
    for (Map.Entry<String, int[]> list : lists.entrySet()) {
      inputs.put(list.getKey(), tensor(list.getValue()));
    }
    if (words != null) {
      inputs.put(WORDS, tensor(words, take(bytes(words)).asFloatBuffer().put(0, words.values())));
    }
    return inputs;
  }

  /** Returns the tensor for the graph to write to. */
  OnnxTensor output() throws OrtException {
    written = take(bytes(result)).asFloatBuffer();
    return tensor(result, written);
  }

  /** Copies what the graph has written to the matrix. */
  void fetchOutput() {
    written.get(0, result.values());
  }

  private OnnxTensor tensor(int[] list) throws OrtException {
    LongBuffer numbers = take(Long.BYTES * list.length).asLongBuffer();
    for (int number : list) {
      numbers.put(number);
    }
    return toClose(OnnxTensor.createTensor(environment, numbers.flip(), new long[] {list.length}));
  }

  private OnnxTensor tensor(Matrix matrix, FloatBuffer values) throws OrtException {
    long[] shape = {matrix.rows(), matrix.columns()};
    return toClose(OnnxTensor.createTensor(environment, values, shape));
  }

  private OnnxTensor toClose(OnnxTensor tensor) {
    made.add(tensor);
    return tensor;
  }

  private static int bytes(Matrix matrix) {
    return Math.multiplyExact(Float.BYTES, matrix.values().length);
  }

  private ByteBuffer take(int bytes) {
    ByteBuffer taken = free.slice(free.position(), bytes).order(ByteOrder.nativeOrder());
    free.position(free.position() + bytes);
    return taken;
  }

  @Override
  public void close() {
    made.forEach(OnnxTensor::close);
  }
}
