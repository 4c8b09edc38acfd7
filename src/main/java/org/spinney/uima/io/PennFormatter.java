package org.spinney.uima.io;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Heading;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.uima.jcas.JCas;
import org.spinney.format.FormatException;
import org.spinney.format.PennTrees;
import org.spinney.mbr.Ranking;
import org.spinney.syntax.ConstituentTree;
import org.spinney.uima.convert.CasSentence;
import org.spinney.uima.convert.ParseLists;
import org.spinney.uima.convert.PhraseStructure;

/**
 * Writes one Penn tree a line. A sentence without words is a failure, so that lines stay aligned.
 */
record PennFormatter(int k) implements SentenceFormatter {

  @Override
  public List<Entry> format(JCas jcas) throws FormatException {
    List<Entry> entries = new ArrayList<>();
    for (CasSentence sentence : CasSentence.all(jcas)) {
      Ranking<ConstituentTree> ranking = k == 0 ? null : ParseLists.readConstituents(sentence);
      entries.add(
          new Entry(
              ranking == null
                  ? List.of(chosen(sentence) + "\n")
                  : SentenceFormatter.ranked(ranking, k, tree -> PennTrees.format(tree) + "\n"),
              Heading.NONE));
    }
    return entries;
  }

  /** A {@code PennTree} comes first, since it alone has the traces of a tree that was read. */
  private static String chosen(CasSentence sentence) throws FormatException {
    Optional<String> bracketed = bracketed(sentence);
    if (bracketed.isPresent()) {
      return bracketed.get();
    }
    return sentence.tokens().isEmpty()
        ? PennTrees.FAILURE
        : PennTrees.format(PhraseStructure.require(sentence, "Penn Treebank output"));
  }

  private static Optional<String> bracketed(CasSentence sentence) {
    return sentence.covered(PennTree.class).stream()
        .map(PennTree::getPennTree)
        .filter(Objects::nonNull)
        .findFirst()
        .map(tree -> tree.strip().replaceAll("\\s+", " "));
  }

  /** Returns a sentence's tree, if it has constituents over all its tokens. */
  static Optional<String> ifWhole(CasSentence sentence) {
    return sentence.covered(Constituent.class).isEmpty()
        ? Optional.empty()
        : bracketed(sentence).or(() -> PhraseStructure.find(sentence).map(PennTrees::format));
  }
}
