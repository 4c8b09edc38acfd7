package org.spinney.uima;

import java.io.IOException;
import java.util.List;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.spinney.assembly.RerankerStage;
import org.spinney.format.FormatException;
import org.spinney.rerank.RerankerModel;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.Sentence;
import org.spinney.uima.convert.CasSentence;
import org.spinney.uima.convert.ParseLists;
import org.spinney.uima.type.ParseList;

/**
 * Reorders each sentence's {@code ParseList} by features of whole trees, and replaces the DKPro
 * annotations by those of its choice. The model's variant is that of the parser it was trained for.
 */
@ResourceMetaData(name = "Spinney Reranker")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.PARSE_LIST},
    outputs = {TypeNames.PARSE_LIST, TypeNames.DEPENDENCY, TypeNames.CONSTITUENT})
public final class Reranker extends TagReadingAnnotator<RerankerStage> {

  public Reranker() {
    super(RerankerStage::setUp);
  }

  @Override
  void process(JCas jcas, RerankerStage stage) throws IOException {
    RerankerModel<?> model = stage.model();
    List<CasSentence> sentences = CasSentence.required(jcas, name());
    List<Sentence> words =
        model.treeType() == ConstituentTree.class
            ? CasSentence.words(sentences)
            : inOwnScheme(jcas, sentences);
    for (int i = 0; i < sentences.size(); i++) {
      rerank(sentences.get(i), words.get(i), model);
    }
  }

  private static <T> void rerank(CasSentence sentence, Sentence words, RerankerModel<T> model)
      throws IOException {
    ParseLists<T> lists = ParseLists.of(model.treeType());
    if (!sentence.covered(ParseList.class).isEmpty() && !lists.isPresent(sentence)) {
      throw new FormatException(
          "Reranker",
          "its model is for another kind of tree than the ParseList has; set modelVariant, or train one for this parser");
    }
    lists.write(sentence, RerankerStage.rerank(model, words, lists.require(sentence, "Reranker")));
  }
}
