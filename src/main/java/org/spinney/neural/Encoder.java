package org.spinney.neural;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.spinney.learn.Spelling;

/**
 * Gives each word of a sentence the mean of its subwords' vectors. Sentences are never batched,
 * since quantising would make each one's result depend on the others.
 */
final class Encoder {
  /** The name of its graph. */
  static final String GRAPH = "encoder";

  private final Vocabulary vocabulary;
  private final Subwords subwords;
  private final OnnxGraph graph;

  Encoder(Vocabulary vocabulary, byte[] graph) throws IOException {
    NativeLibraries.load();
    this.vocabulary = vocabulary;
    this.graph = new OnnxGraph(GRAPH, graph);
    this.subwords = new Subwords(vocabulary);
  }

  void close() {
    graph.close();
    subwords.close();
  }

  /** Returns a row for the root, and then one for each word. */
  Matrix encode(List<String> forms) {
    IntList ids = new IntArrayList();
    IntList shapes = new IntArrayList();
    IntList owners = new IntArrayList();
    int[] lengths = new int[forms.size() + 1];
    for (int word = 1; word <= forms.size(); word++) {
      String form = Spelling.normalize(Spelling.unescape(forms.get(word - 1)));
      int shape = Shape.of(form).number();
      for (int id : subwords.of(form)) {
        ids.add(id);
        shapes.add(shape);
        owners.add(word);
        lengths[word]++;
      }
    }
    Matrix words = null;
    for (Window window : Window.covering(ids.size(), vocabulary.window() - 2)) {
      Matrix vectors = run(window, ids, shapes);
      if (words == null) {
        words = Matrix.zeros(lengths.length, vectors.columns());
        words.add(0, 1, vectors, 0);
      }
      for (int i = window.keptBegin(); i < window.keptEnd(); i++) {
        int word = owners.getInt(i);
        words.add(word, 1f / lengths[word], vectors, 1 + i - window.begin());
      }
    }
    return Objects.requireNonNull(words);
  }

  private Matrix run(Window window, IntList ids, IntList shapes) {
    int noWord = Shape.NO_WORD.number();
    return graph.run(
        null,
        Map.of(
            "subwords", enclosed(vocabulary.begin(), ids, window, vocabulary.end()),
            "shapes", enclosed(noWord, shapes, window, noWord)));
  }

  private static int[] enclosed(int first, IntList values, Window window, int last) {
    int length = window.end() - window.begin();
    int[] enclosed = new int[length + 2];
    enclosed[0] = first;
    values.getElements(window.begin(), enclosed, 1, length);
    enclosed[length + 1] = last;
    return enclosed;
  }
}
