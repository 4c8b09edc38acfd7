package org.spinney.uima.convert;

import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.IntegerArray;
import org.apache.uima.jcas.cas.StringArray;
import org.spinney.mbr.Ranking;
import org.spinney.syntax.Bracket;
import org.spinney.syntax.ConstituentTree;
import org.spinney.uima.type.ConstituentCandidate;
import org.spinney.uima.type.ParseCandidate;

/** Constituent trees as {@code ConstituentCandidate}s, and the chosen one as DKPro constituents. */
final class ConstituentLists extends ParseLists<ConstituentTree> {

  ConstituentLists() {
    super(ConstituentTree.class, ConstituentCandidate.class, "ConstituentParser");
  }

  @Override
  ParseCandidate encode(JCas jcas, Ranking.Entry<ConstituentTree> entry) {
    List<Bracket> brackets = entry.tree().brackets();
    ConstituentCandidate candidate = new ConstituentCandidate(jcas);
    candidate.setTags(StringArray.create(jcas, tags(entry.tree()).toArray(String[]::new)));
    candidate.setLabels(
        StringArray.create(jcas, brackets.stream().map(Bracket::label).toArray(String[]::new)));
    candidate.setBegins(
        IntegerArray.create(jcas, brackets.stream().mapToInt(Bracket::begin).toArray()));
    candidate.setEnds(
        IntegerArray.create(jcas, brackets.stream().mapToInt(Bracket::end).toArray()));
    return candidate;
  }

  @Override
  ConstituentTree decode(ParseCandidate candidate, List<String> forms) {
    ConstituentCandidate arrays = (ConstituentCandidate) candidate;
    StringArray tags = arrays.getTags();
    StringArray labels = arrays.getLabels();
    IntegerArray begins = arrays.getBegins();
    IntegerArray ends = arrays.getEnds();
    if (Stream.of(tags, labels, begins, ends).anyMatch(Objects::isNull)
        || tags.size() != forms.size()
        || begins.size() != labels.size()
        || ends.size() != labels.size()) {
      throw new IllegalArgumentException(
          "it needs a tag for each token, and a begin and an end for each label");
    }
    ConstituentTree[] words = new ConstituentTree[tags.size()];
    Arrays.setAll(words, i -> ConstituentTree.tagged(String.valueOf(tags.get(i)), forms.get(i)));
    Bracket[] brackets = new Bracket[labels.size()];
    Arrays.setAll(
        brackets, i -> new Bracket(String.valueOf(labels.get(i)), begins.get(i), ends.get(i)));
    return ConstituentTree.of(List.of(words), List.of(brackets));
  }

  @Override
  List<String> tags(ConstituentTree tree) {
    return tree.tags().stream().map(ConstituentTree::label).toList();
  }

  @Override
  DoubleList headProbabilities(ParseCandidate candidate) {
    return DoubleList.of();
  }

  @Override
  void annotate(CasSentence sentence, Ranking.Entry<ConstituentTree> chosen) {
    PhraseStructure.replace(sentence, chosen.tree());
  }
}
