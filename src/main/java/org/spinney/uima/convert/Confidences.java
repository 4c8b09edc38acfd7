package org.spinney.uima.convert;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.DoubleArray;
import org.jspecify.annotations.Nullable;
import org.spinney.uima.type.ArcConfidence;

/**
 * The probabilities of a tree's heads, as an array in a candidate and as {@code ArcConfidence}s.
 */
final class Confidences {
  private Confidences() {}

  static @Nullable DoubleArray array(JCas jcas, DoubleList probabilities) {
    return probabilities.isEmpty() ? null : DoubleArray.create(jcas, probabilities.toDoubleArray());
  }

  static DoubleList values(@Nullable DoubleArray probabilities) {
    return probabilities == null ? DoubleList.of() : DoubleList.of(probabilities.toArray());
  }

  static DoubleList read(CasSentence sentence) {
    Map<Token, Double> byToken = new HashMap<>();
    sentence
        .covered(ArcConfidence.class)
        .forEach(arc -> byToken.put(arc.getToken(), arc.getProbability()));
    List<Token> tokens = sentence.tokens();
    return byToken.keySet().containsAll(tokens)
        ? DoubleList.of(tokens.stream().mapToDouble(byToken::get).toArray())
        : DoubleList.of();
  }

  static void replace(CasSentence sentence, DoubleList probabilities) {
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
}
