package org.spinney.uima.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.jcas.JCas;
import org.spinney.format.Decimals;
import org.spinney.format.FormatException;
import org.spinney.uima.convert.Ranking;

/** Turns the sentences of a CAS into text. It is immutable, so threads can share it. */
public interface SentenceFormatter {

  /**
   * One sentence, ready to be written.
   *
   * @param blocks the lines of each of its trees
   * @param unnumbered whether it still needs a {@code sent_id}
   */
  record Entry(List<String> blocks, boolean unnumbered) {}

  List<Entry> format(JCas jcas) throws FormatException;

  /**
   * Returns the formatter for CoNLL or Penn trees.
   *
   * @param k how many candidates of each sentence to write, with rank, score and probability; or 0
   *     to write the DKPro annotations, without those comments
   * @param confidence whether to add {@code HeadProb} to MISC
   */
  static SentenceFormatter of(Format format, int k, boolean confidence) {
    return format == Format.PTB
        ? new PennFormatter(k)
        : new ConllFormatter(format.dialect(), k, confidence);
  }

  /** Returns the names and values of the comments on the candidate at an index. */
  static Map<String, String> comments(Ranking<?> ranking, int index) {
    Ranking.Entry<?> entry = ranking.entries().get(index);
    Map<String, String> comments = new LinkedHashMap<>();
    comments.put("rank", Integer.toString(index + 1));
    comments.put(
        "score", Decimals.fixed(ranking.reranked() ? entry.rerankerScore() : entry.score(), 4));
    comments.put("probability", Decimals.significant(entry.probability()));
    return comments;
  }
}
