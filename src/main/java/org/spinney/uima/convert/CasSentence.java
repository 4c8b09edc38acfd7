package org.spinney.uima.convert;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.uima.cas.Feature;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.spinney.format.FormatException;
import org.spinney.syntax.Arc;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Spacing;
import org.spinney.syntax.Word;

/** One sentence of a CAS, with the annotations that lay inside it when it was looked up. */
public final class CasSentence {
  private static final String ORDER = "order";

  private final Coverage coverage;
  private final int index;

  private CasSentence(Coverage coverage, int index) {
    this.coverage = coverage;
    this.index = index;
  }

  /** Returns the sentences of a document, in order. */
  public static List<CasSentence> all(JCas jcas) {
    Coverage coverage = new Coverage(jcas);
    return IntStream.range(0, coverage.size())
        .mapToObj(index -> new CasSentence(coverage, index))
        .toList();
  }

  /**
   * Returns the sentences that have tokens.
   *
   * @throws FormatException if the document has text but was never segmented, or its sentences
   *     overlap
   */
  public static List<CasSentence> required(JCas jcas, String engine) throws FormatException {
    List<CasSentence> all = apart(jcas, engine);
    if (all.isEmpty() && !jcas.select(Token.class).isEmpty()) {
      throw new FormatException(
          engine, "the document has tokens but no sentences; run Segmenter first");
    }
    return all.stream().filter(sentence -> !sentence.tokens().isEmpty()).toList();
  }

  /** Returns the sentences of a document, and fails if any two overlap. */
  public static List<CasSentence> apart(JCas jcas, String engine) throws FormatException {
    List<CasSentence> all = all(jcas);
    List<Annotation> spans =
        all.stream()
            .map(CasSentence::annotation)
            .filter(span -> span.getBegin() < span.getEnd())
            .toList();
    for (int i = 1; i < spans.size(); i++) {
      if (spans.get(i).getBegin() < spans.get(i - 1).getEnd()) {
        throw new FormatException(
            engine,
            "the Sentence annotations %s and %s overlap; remove one of them"
                .formatted(describe(spans.get(i - 1)), describe(spans.get(i))));
      }
    }
    return all;
  }

  private static String describe(Annotation span) {
    return "\"%s\" (%d to %d)"
        .formatted(
            StringUtils.abbreviate(Spacing.collapse(span.getCoveredText()), 40),
            span.getBegin(),
            span.getEnd());
  }

  /** Returns the words of each of some sentences. */
  public static List<Sentence> words(List<CasSentence> sentences) {
    return sentences.stream().map(CasSentence::sentence).toList();
  }

  public JCas jcas() {
    return coverage.jcas();
  }

  /** Returns the DKPro {@code Sentence} annotation. */
  public Annotation annotation() {
    return coverage.sentence(index);
  }

  /** Returns that annotation's identifier, or null if it has none. */
  public @Nullable String id() {
    String id =
        ((de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence) annotation()).getId();
    return id == null || id.isBlank() ? null : id;
  }

  /** Returns the annotations of a type that lie inside this sentence. */
  public <T extends Annotation> List<T> covered(Class<T> type) {
    return coverage.covered(index, type);
  }

  /** Returns the arcs of all flavours that lie inside this sentence, in no order. */
  List<Dependency> dependencies() {
    return coverage.arcs(index);
  }

  /** Returns the tokens. Those with the same offsets are in the sequence of their {@code order}. */
  public List<Token> tokens() {
    List<Token> tokens = covered(Token.class);
    for (int i = 1; i < tokens.size(); i++) {
      for (int j = i; j > 0 && isMisplaced(tokens.get(j - 1), tokens.get(j)); j--) {
        Collections.swap(tokens, j - 1, j);
      }
    }
    return tokens;
  }

  private static boolean isMisplaced(Token first, Token second) {
    return first.getBegin() == second.getBegin()
        && first.getEnd() == second.getEnd()
        && first.getIntValue(order(first)) > second.getIntValue(order(second));
  }

  /** DKPro's type system has this feature, but its JCas class does not. */
  static Feature order(Token token) {
    return token.getType().getFeatureByBaseName(ORDER);
  }

  /** Returns the position of each token, from 1, and 0 for any other. */
  Object2IntMap<Token> positions() {
    List<Token> tokens = tokens();
    Object2IntMap<Token> positions = new Object2IntOpenHashMap<>(tokens.size());
    tokens.forEach(token -> positions.put(token, positions.size() + 1));
    return positions;
  }

  /** Returns the error for a fault in this sentence, which it names by its first words. */
  public FormatException error(String cause) {
    return new SentenceException(sentence().opening(), annotation().getBegin(), cause);
  }

  /** Returns the words with their tags and clusters. */
  public Sentence sentence() {
    return new Sentence(taggedWords(), ClusterLabels.read(this));
  }

  /** Returns the words with their tags alone. */
  public List<Word> taggedWords() {
    List<Token> tokens = tokens();
    Word[] words = new Word[tokens.size()];
    Arrays.setAll(words, i -> Tags.word(tokens.get(i)));
    return List.of(words);
  }

  /** Returns the basic arcs between this sentence's tokens. */
  public List<Arc> arcs() {
    return Arcs.read(this, true);
  }

  /** Returns the probability of each token's head, or none unless all have one. */
  public DoubleList headProbabilities() {
    return Confidences.read(this);
  }
}
