package org.spinney.decode;

import java.util.List;
import org.spinney.syntax.Arc;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Sentence;

/** A graph-based k-best parser, whether linear or neural. It is immutable and thread-safe. */
@FunctionalInterface
public interface DependencyParser {

  /**
   * Returns the best trees of a sentence that contain some given arcs.
   *
   * @throws IllegalArgumentException if no tree can contain them all, or the sentence lacks a
   *     clustering that the model reads
   */
  Parse parse(Sentence sentence, List<Arc> arcs, ParseOptions options);

  /** Returns the best tree of a sentence. */
  default DependencyTree parse(Sentence sentence) {
    return parse(sentence, List.of(), ParseOptions.DEFAULT).trees().best();
  }
}
