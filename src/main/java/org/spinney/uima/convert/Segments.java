package org.spinney.uima.convert;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.SurfaceForm;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.spinney.format.Layout;
import org.spinney.syntax.Spacing;
import org.spinney.syntax.SurfaceToken;

/**
 * Converts between tokens as values and DKPro's {@code Sentence}, {@code Token} and {@code
 * SurfaceForm}.
 */
public final class Segments {

  private Segments() {}

  /** Adds a sentence of at least one token. */
  public static void add(JCas jcas, List<SurfaceToken> tokens) {
    add(jcas, tokens, null);
  }

  /** Does the same with an identifier, and returns the {@code Token} of each word. */
  public static List<Token> add(JCas jcas, List<SurfaceToken> tokens, @Nullable String id) {
    Sentence sentence =
        new Sentence(jcas, tokens.get(0).begin(), tokens.get(tokens.size() - 1).end());
    sentence.setId(id);
    sentence.addToIndexes();
    List<Token> words = new ArrayList<>(tokens.size());
    tokens.forEach(token -> words.addAll(addToken(jcas, token)));
    return words;
  }

  /** Adds the sentences and tokens that the layout of a zone's text shows, if any. */
  public static void addLines(JCas jcas, Zone zone, Layout layout) {
    if (layout == Layout.TEXT) {
      return;
    }
    for (List<SurfaceToken> tokens : Layout.tokensByLine(zone.text(jcas))) {
      List<SurfaceToken> line = zone.place(tokens);
      if (layout == Layout.TOKENIZED) {
        add(jcas, line);
      } else {
        addSentence(jcas, line.get(0).begin(), line.get(line.size() - 1).end());
      }
    }
  }

  public static void addSentence(JCas jcas, int begin, int end) {
    new Sentence(jcas, begin, end).addToIndexes();
  }

  /**
   * Adds a {@code Token} for each word of a token. The words of a multiword token divide its
   * characters among them, since DKPro's writers take a shared start for two multiword tokens.
   * Where there are too few characters, as in the Portuguese "à", the first word has them all, and
   * the others are empty at its end. They share its offsets only if another token follows without a
   * space, because an empty word would be sorted after that token.
   */
  public static List<Token> addToken(JCas jcas, SurfaceToken token) {
    if (!token.isMultiword()) {
      return List.of(addWord(jcas, token.begin(), token.end(), token.words().get(0)));
    }
    SurfaceForm surface = new SurfaceForm(jcas, token.begin(), token.end());
    surface.setValue(surface.getCoveredText());
    surface.addToIndexes();
    int count = token.words().size();
    int length = token.end() - token.begin();
    boolean divisible = length >= count && surface.getValue().codePointCount(0, length) == length;
    if (!divisible) {
      return addUndivided(jcas, token);
    }
    List<Token> words = new ArrayList<>(count);
    int begin = token.begin();
    for (String form : token.words()) {
      int after = count - words.size() - 1;
      int end = after == 0 ? token.end() : Math.min(begin + form.length(), token.end() - after);
      words.add(addWord(jcas, begin, end, form));
      begin = end;
    }
    return words;
  }

  private static List<Token> addUndivided(JCas jcas, SurfaceToken token) {
    String text = jcas.getDocumentText();
    boolean spaceAfter = token.end() == text.length() || Spacing.isSpace(text.charAt(token.end()));
    List<Token> words = new ArrayList<>();
    for (String form : token.words()) {
      Token word =
          addWord(
              jcas,
              spaceAfter && !words.isEmpty() ? token.end() : token.begin(),
              token.end(),
              form);
      word.setIntValue(CasSentence.order(word), words.size());
      words.add(word);
    }
    return words;
  }

  private static Token addWord(JCas jcas, int begin, int end, String form) {
    Token word = new Token(jcas, begin, end);
    if (form.length() != end - begin || !jcas.getDocumentText().startsWith(form, begin)) {
      word.setText(form);
    }
    word.addToIndexes();
    return word;
  }

  /**
   * Replaces some tokens by their parts. Such a token's tags and arcs go with it.
   *
   * @param parts gives, for the forms of all tokens and an index, that token's parts with offsets
   *     within it; or none
   */
  public static void split(JCas jcas, BiFunction<List<String>, Integer, List<SurfaceToken>> parts) {
    List<Token> tokens = List.copyOf(jcas.select(Token.class).asList());
    List<String> forms = tokens.stream().map(Token::getText).toList();
    Set<Token> replaced = new HashSet<>();
    for (int i = 0; i < forms.size(); i++) {
      Token token = tokens.get(i);
      List<SurfaceToken> own = parts.apply(forms, i);
      if (!own.isEmpty() && forms.get(i).equals(token.getCoveredText())) {
        Stream.of(token, token.getPos(), token.getLemma(), token.getMorph())
            .filter(Objects::nonNull)
            .forEach(Annotation::removeFromIndexes);
        own.forEach(part -> addToken(jcas, part.shifted(token.getBegin())));
        replaced.add(token);
      }
    }
    jcas.select(Dependency.class)
        .filter(
            arc -> replaced.contains(arc.getGovernor()) || replaced.contains(arc.getDependent()))
        .toList()
        .forEach(Dependency::removeFromIndexes);
  }

  /** Groups words into the tokens that they are written as. */
  public static List<SurfaceToken> surfaceTokens(List<Token> words, List<SurfaceForm> multiwords) {
    List<SurfaceToken> tokens = new ArrayList<>(words.size());
    int next = 0;
    for (int i = 0; i < words.size(); ) {
      while (next < multiwords.size() && multiwords.get(next).getEnd() <= words.get(i).getBegin()) {
        next++;
      }
      boolean multiword = next < multiwords.size() && multiwords.get(next).covering(words.get(i));
      Annotation span = multiword ? multiwords.get(next) : words.get(i);
      List<String> forms = new ArrayList<>(2);
      do {
        forms.add(words.get(i++).getText());
      } while (multiword && i < words.size() && span.covering(words.get(i)));
      tokens.add(new SurfaceToken(span.getBegin(), span.getEnd(), forms));
    }
    return tokens;
  }
}
