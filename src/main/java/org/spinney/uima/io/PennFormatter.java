package org.spinney.uima.io;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.spinney.format.FormatException;
import org.spinney.format.PennTrees;
import org.spinney.syntax.ConstituentTree;
import org.spinney.uima.convert.CasSentence;
import org.spinney.uima.convert.ParseLists;
import org.spinney.uima.convert.PhraseStructure;
import org.spinney.uima.convert.Ranking;

/**
 * Writes one Penn tree a line. A sentence without words is a failure, so that lines stay aligned.
 */
record PennFormatter(int k) implements SentenceFormatter {

  @Override
  public List<Entry> format(JCas jcas) throws FormatException {
    List<Entry> entries = new ArrayList<>();
    for (CasSentence sentence : CasSentence.all(jcas)) {
      Ranking<ConstituentTree> ranking = k == 0 ? null : ParseLists.constituents().read(sentence);
      entries.add(
          new Entry(ranking == null ? List.of(chosen(sentence) + "\n") : ranked(ranking), false));
    }
    return entries;
  }

  /** A {@code PennTree} comes first, since it alone has the traces of a tree that was read. */
  private static String chosen(CasSentence sentence) throws FormatException {
    for (PennTree bracketed : sentence.covered(PennTree.class)) {
      if (bracketed.getPennTree() != null) {
        return bracketed.getPennTree().strip().replaceAll("\\s+", " ");
      }
    }
    return sentence.tokens().isEmpty()
        ? PennTrees.FAILURE
        : PennTrees.format(PhraseStructure.require(sentence, "Penn Treebank output"));
  }

  private List<String> ranked(Ranking<ConstituentTree> ranking) {
    List<String> blocks = new ArrayList<>();
    for (int i = 0; i < Math.min(k, ranking.entries().size()); i++) {
      StringBuilder block = new StringBuilder();
      SentenceFormatter.comments(ranking, i)
          .forEach((name, value) -> block.append("# " + name + " = " + value + "\n"));
      blocks.add(
          block.append(PennTrees.format(ranking.entries().get(i).tree())).append('\n').toString());
    }
    return blocks;
  }
}
