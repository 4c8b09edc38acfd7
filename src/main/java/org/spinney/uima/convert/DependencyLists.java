package org.spinney.uima.convert;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.DoubleArray;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.cas.IntegerArray;
import org.apache.uima.jcas.cas.StringArray;
import org.jspecify.annotations.Nullable;
import org.spinney.format.ConllRow;
import org.spinney.format.FormatException;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Heads;
import org.spinney.uima.type.ArcConfidence;
import org.spinney.uima.type.DependencyCandidate;
import org.spinney.uima.type.ParseCandidate;
import org.spinney.uima.type.ParseList;

/** Converts between a ranking of dependency trees and a sentence's {@code ParseList}. */
public final class DependencyLists {

  private DependencyLists() {}

  /** Replaces a sentence's list, and makes the first tree its arcs. */
  public static void write(CasSentence sentence, String parser, Ranking<DependencyTree> ranking) {
    JCas jcas = sentence.jcas();
    sentence.covered(ParseList.class).forEach(ParseList::removeFromIndexes);
    ParseList list =
        new ParseList(jcas, sentence.annotation().getBegin(), sentence.annotation().getEnd());
    list.setParser(parser);
    list.setCandidates(
        FSArray.create(
            jcas,
            ranking.entries().stream()
                .map(entry -> candidate(jcas, entry))
                .toArray(ParseCandidate[]::new)));
    list.addToIndexes();
    Arcs.replace(sentence, ranking.best().tree());
    replaceConfidence(sentence, ranking.best().headProbabilities());
  }

  private static DependencyCandidate candidate(JCas jcas, Ranking.Entry<DependencyTree> entry) {
    DependencyCandidate candidate = new DependencyCandidate(jcas);
    candidate.setHeads(IntegerArray.create(jcas, entry.tree().heads().toArray()));
    candidate.setLabels(StringArray.create(jcas, entry.tree().labels().toArray(String[]::new)));
    candidate.setScore(entry.score());
    candidate.setProbability(entry.probability());
    if (!entry.headProbabilities().isEmpty()) {
      candidate.setHeadProbabilities(
          DoubleArray.create(jcas, entry.headProbabilities().toDoubleArray()));
    }
    return candidate;
  }

  private static void replaceConfidence(CasSentence sentence, DoubleList probabilities) {
    sentence.covered(ArcConfidence.class).forEach(ArcConfidence::removeFromIndexes);
    List<Token> tokens = sentence.tokens();
    for (int i = 0; i < probabilities.size(); i++) {
      ArcConfidence confidence =
          new ArcConfidence(sentence.jcas(), tokens.get(i).getBegin(), tokens.get(i).getEnd());
      confidence.setToken(tokens.get(i));
      confidence.setProbability(probabilities.getDouble(i));
      confidence.addToIndexes();
    }
  }

  /** Returns a sentence's candidates, or null if it has no list of dependency trees. */
  public static @Nullable Ranking<DependencyTree> read(CasSentence sentence)
      throws FormatException {
    List<ParseList> lists = sentence.covered(ParseList.class);
    if (lists.isEmpty() || lists.get(0).getCandidates() == null) {
      return null;
    }
    List<Ranking.Entry<DependencyTree>> entries = new ArrayList<>();
    for (ParseCandidate candidate : lists.get(0).getCandidates()) {
      if (candidate instanceof DependencyCandidate tree) {
        DoubleArray heads = tree.getHeadProbabilities();
        entries.add(
            new Ranking.Entry<>(
                tree(tree, sentence),
                tree.getScore(),
                tree.getProbability(),
                heads == null ? DoubleList.of() : DoubleList.of(heads.toArray())));
      }
    }
    return entries.isEmpty() ? null : new Ranking<>(entries);
  }

  private static DependencyTree tree(DependencyCandidate candidate, CasSentence sentence)
      throws FormatException {
    try {
      if (candidate.getHeads() == null
          || candidate.getLabels() == null
          || candidate.getHeads().size() != sentence.tokens().size()) {
        throw new IllegalArgumentException("it needs a head and a label for each token");
      }
      String[] labels = candidate.getLabels().toArray();
      Arrays.setAll(labels, i -> Objects.requireNonNullElse(labels[i], ConllRow.NONE));
      return new DependencyTree(Heads.of(candidate.getHeads().toArray()), List.of(labels));
    } catch (IllegalArgumentException e) {
      throw new FormatException(
          "the sentence \"" + sentence.sentence().opening() + "\"",
          "a candidate of its ParseList is no tree: " + e.getMessage());
    }
  }
}
