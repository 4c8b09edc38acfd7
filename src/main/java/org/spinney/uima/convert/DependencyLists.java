package org.spinney.uima.convert;

import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.IntegerArray;
import org.apache.uima.jcas.cas.StringArray;
import org.spinney.format.ConllRow;
import org.spinney.mbr.Ranking;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Heads;
import org.spinney.uima.type.DependencyCandidate;
import org.spinney.uima.type.ParseCandidate;

/** Dependency trees as {@code DependencyCandidate}s, and the chosen one as DKPro arcs. */
final class DependencyLists extends ParseLists<DependencyTree> {

  DependencyLists() {
    super(DependencyTree.class, DependencyCandidate.class, "MstParser");
  }

  @Override
  ParseCandidate encode(JCas jcas, Ranking.Entry<DependencyTree> entry) {
    DependencyCandidate candidate = new DependencyCandidate(jcas);
    candidate.setHeads(IntegerArray.create(jcas, entry.tree().heads().toArray()));
    candidate.setLabels(StringArray.create(jcas, entry.tree().labels().toArray(String[]::new)));
    candidate.setHeadProbabilities(Confidences.array(jcas, entry.headProbabilities()));
    return candidate;
  }

  @Override
  DependencyTree decode(ParseCandidate candidate, List<String> forms) {
    DependencyCandidate arrays = (DependencyCandidate) candidate;
    int probabilities = headProbabilities(candidate).size();
    if (arrays.getHeads() == null
        || arrays.getLabels() == null
        || arrays.getHeads().size() != forms.size()
        || (probabilities != 0 && probabilities != forms.size())) {
      throw new IllegalArgumentException("its arrays need one element for each token");
    }
    String[] labels = arrays.getLabels().toArray();
    Arrays.setAll(labels, i -> Objects.requireNonNullElse(labels[i], ConllRow.NONE));
    return new DependencyTree(Heads.of(arrays.getHeads().toArray()), List.of(labels));
  }

  @Override
  DoubleList headProbabilities(ParseCandidate candidate) {
    return Confidences.values(((DependencyCandidate) candidate).getHeadProbabilities());
  }

  @Override
  void annotate(CasSentence sentence, Ranking.Entry<DependencyTree> chosen) {
    Arcs.replace(sentence, chosen.tree());
    Confidences.replace(sentence, chosen.headProbabilities());
  }
}
