package org.spinney.neural;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.spinney.learn.Spelling;

/**
 * Gives each word of a sentence a vector. Sentences are never batched, since quantising would make
 * each one's result depend on the others.
 */
final class Encoder {
  /** The name of its graph. */
  static final String GRAPH = "encoder";

  private static final String FIRSTS = "firsts";

  /** This is 8 MB, or the sentences with unsure breaks among 20,000 words or more. */
  private static final int MAX_KEPT_VALUES = 1 << 21;

  private final KeptVectors kept = new KeptVectors(MAX_KEPT_VALUES);
  private final Vocabulary vocabulary;
  private final Subwords subwords;
  private final OnnxGraph graph;
  private final boolean readsWords;
  private final int width;

  Encoder(Vocabulary vocabulary, byte[] graph) throws IOException {
    NativeLibraries.load();
    this.vocabulary = vocabulary;
    this.graph = new OnnxGraph(GRAPH, graph);
    this.subwords = new Subwords(vocabulary);
    readsWords = this.graph.hasInput(FIRSTS);
    Map<String, int[]> empty =
        readsWords ? inputs(List.of()) : inputs(new Window(0, 0, 0, 0), IntList.of(), IntList.of());
    width = Math.toIntExact(this.graph.outputShape(null, empty)[1]);
  }

  void close() {
    kept.clear();
    graph.close();
    subwords.close();
  }

  /** Returns a row for the root, and then one for each word. */
  Matrix encode(List<String> forms) {
    Matrix known = kept.take(forms);
    return known != null ? known : readsWords ? byWords(forms) : bySubwords(forms);
  }

  /** Keeps the vectors of some words that will probably be wanted again. */
  void keep(List<String> forms, Matrix vectors) {
    kept.keep(forms, vectors);
  }

  private Matrix byWords(List<String> forms) {
    return graph.run(null, inputs(forms), forms.size() + 1, width);
  }

  /** A graph that reads words takes the first and the last subword of each. */
  private Map<String, int[]> inputs(List<String> forms) {
    int[] firsts = new int[forms.size() + 1];
    int[] lasts = new int[firsts.length];
    int[] shapes = new int[firsts.length];
    firsts[0] = vocabulary.begin();
    lasts[0] = vocabulary.begin();
    shapes[0] = Shape.NO_WORD.number();
    for (int word = 1; word <= forms.size(); word++) {
      String form = spelling(forms.get(word - 1));
      int[] ids = subwords.of(form);
      firsts[word] = ids[0];
      lasts[word] = ids[ids.length - 1];
      shapes[word] = Shape.of(form).number();
    }
    return Map.of(FIRSTS, firsts, "lasts", lasts, "shapes", shapes);
  }

  /** Returns a word as a network reads it, in training and afterwards. */
  static String spelling(String form) {
    return Spelling.normalize(Spelling.unescape(form));
  }

  /** A word gets the mean of its subwords' vectors. */
  private Matrix bySubwords(List<String> forms) {
    IntList ids = new IntArrayList();
    IntList shapes = new IntArrayList();
    IntList owners = new IntArrayList();
    int[] lengths = new int[forms.size() + 1];
    for (int word = 1; word <= forms.size(); word++) {
      String form = spelling(forms.get(word - 1));
      int shape = Shape.of(form).number();
      for (int id : subwords.of(form)) {
        ids.add(id);
        shapes.add(shape);
        owners.add(word);
        lengths[word]++;
      }
    }
    Matrix words = Matrix.zeros(lengths.length, width);
    for (Window window : Window.covering(ids.size(), vocabulary.window() - 2)) {
      Matrix vectors =
          graph.run(null, inputs(window, ids, shapes), window.end() - window.begin() + 2, width);
      if (window.keptBegin() == 0) {
        words.add(0, 1, vectors, 0);
      }
      for (int i = window.keptBegin(); i < window.keptEnd(); i++) {
        int word = owners.getInt(i);
        words.add(word, 1f / lengths[word], vectors, 1 + i - window.begin());
      }
    }
    return words;
  }

  private Map<String, int[]> inputs(Window window, IntList ids, IntList shapes) {
    int noWord = Shape.NO_WORD.number();
    return Map.of(
        "subwords", enclosed(vocabulary.begin(), ids, window, vocabulary.end()),
        "shapes", enclosed(noWord, shapes, window, noWord));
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
