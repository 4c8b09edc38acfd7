package org.spinney.segment;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.spinney.learn.Hash;
import org.spinney.learn.Lexicon;
import org.spinney.learn.QuantizedWeights;
import org.spinney.learn.Spelling;
import org.spinney.learn.Weights;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelKind;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;
import org.spinney.syntax.SegmentedText;
import org.spinney.syntax.Spacing;
import org.spinney.syntax.SurfaceToken;

/**
 * Splits text into sentences, tokens and words. A blank line always ends a sentence, and a single
 * line break is space unless {@link LineCues} finds more in it. It is immutable and thread-safe.
 */
public final class SegmenterModel implements Storable {
  /** The kind of file that holds this model. */
  public static final ModelKind<SegmenterModel> KIND =
      new ModelKind<>("segmenter", 3, SegmenterModel.class, SegmenterModel::read);

  private static final Pattern JOINED =
      Pattern.compile("[\\p{L}\\p{M}\\p{N}]++(?:['’][\\p{L}\\p{M}]++){1,3}");

  private final SegmenterLexicon lexicon;
  private final QuantizedWeights tokenWeights;
  private final QuantizedWeights sentenceWeights;
  private final Multiwords multiwords;
  private final @Nullable SentenceStarts starts;

  SegmenterModel(
      SegmenterLexicon lexicon,
      QuantizedWeights tokenWeights,
      QuantizedWeights sentenceWeights,
      Multiwords multiwords,
      @Nullable SentenceStarts starts) {
    this.lexicon = lexicon;
    this.tokenWeights = tokenWeights;
    this.sentenceWeights = sentenceWeights;
    this.multiwords = multiwords;
    this.starts = starts;
  }

  /** Returns this segmenter with a second model for the sentence breaks that it is unsure of. */
  public SegmenterModel settledBy(SentenceStarts second) {
    return new SegmenterModel(lexicon, tokenWeights, sentenceWeights, multiwords, second);
  }

  /**
   * Returns this segmenter with more abbreviations.
   *
   * @throws IllegalArgumentException if it was trained before models had any
   */
  public SegmenterModel with(Abbreviations more) {
    return new SegmenterModel(
        lexicon.with(more), tokenWeights, sentenceWeights, multiwords, starts);
  }

  /** Returns the sentences and tokens of a text. Every character but white space is in a token. */
  public SegmentedText segment(String text) {
    List<List<SurfaceToken>> sentences = new ArrayList<>();
    for (Paragraph paragraph : Paragraphs.of(text, lexicon::isWord)) {
      sentences(text, spans(paragraph)).forEach(sentence -> sentences.add(withWords(sentence)));
    }
    return new SegmentedText(text, sentences);
  }

  /** Returns the tokens of a text that is known to be one sentence. */
  public List<SurfaceToken> tokenize(String sentence) {
    return Paragraphs.of(sentence, lexicon::isWord).stream()
        .flatMap(paragraph -> withWords(spans(paragraph)).stream())
        .toList();
  }

  /**
   * Returns what this would make of a token that another segmenter has cut, if that has words which
   * an apostrophe joins, as "didn't" has. The offsets are within the token. For any other token the
   * list is empty.
   */
  public List<SurfaceToken> clitics(List<String> forms, int index) {
    String form = forms.get(index);
    if (!mayHaveClitics(form)
        || lexicon.folded().commonestTag(Hash.of(Spelling.fold(form))) != Lexicon.UNKNOWN) {
      return List.of();
    }
    String before = index == 0 ? "" : forms.get(index - 1) + " ";
    List<SurfaceToken> own =
        tokenize(before + form + (index + 1 < forms.size() ? " " + forms.get(index + 1) : ""))
            .stream()
            .filter(
                token ->
                    token.end() > before.length()
                        && token.begin() < before.length() + form.length())
            .map(token -> token.shifted(-before.length()))
            .toList();
    boolean inside =
        !own.isEmpty() && own.get(0).begin() >= 0 && own.get(own.size() - 1).end() <= form.length();
    return inside && (own.size() > 1 || own.get(0).isMultiword()) ? own : List.of();
  }

  /**
   * Tells, without a model, whether a token is nothing but letters and digits that apostrophes
   * join.
   */
  public static boolean mayHaveClitics(String form) {
    return (form.indexOf('\'') > 0 || form.indexOf('’') > 0) && JOINED.matcher(form).matches();
  }

  /** Groups tokens into sentences, and returns the number of tokens in each. */
  public List<Integer> sentenceLengths(String text, List<SurfaceToken> tokens) {
    List<Integer> lengths = new ArrayList<>();
    List<Span> paragraph = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      SurfaceToken token = tokens.get(i);
      String form = Spelling.normalize(String.join("", token.words()));
      int next = i + 1 == tokens.size() ? text.length() : tokens.get(i + 1).begin();
      paragraph.add(
          new Span(
              token.begin(), token.end(), form.isEmpty() ? " " : form, form, token.end() < next));
      if (i + 1 == tokens.size() || Spacing.hasBlankLine(text, token.end(), next)) {
        sentences(text, paragraph).forEach(sentence -> lengths.add(sentence.size()));
        paragraph.clear();
      }
    }
    return lengths;
  }

  private List<List<Span>> sentences(String text, List<Span> paragraph) {
    LineCues lines = new LineCues(text, paragraph);
    Footnotes footnotes = new Footnotes(text, paragraph);
    List<Span> tokens = footnotes.visible();
    SentenceSplitter splitter = new SentenceSplitter(tokens, lines, lexicon);
    List<List<Span>> linear = splitter.sentences(classifier(sentenceWeights));
    if (starts == null) {
      return footnotes.restore(linear);
    }
    List<String> forms = tokens.stream().map(Span::form).toList();
    UnsureBreaks settled =
        new UnsureBreaks(
            sentenceWeights,
            linear,
            token -> multiwords.words(tokens, forms, token, lexicon),
            starts);
    return footnotes.restore(splitter.sentences(settled));
  }

  private List<Span> spans(Paragraph paragraph) {
    return new Tokenizer(paragraph, lexicon).tokens(classifier(tokenWeights));
  }

  private static BoundaryClassifier classifier(Weights weights) {
    return (features, prior, end) -> prior + features.score(features.endPart(), weights) > 0;
  }

  private List<SurfaceToken> withWords(List<Span> sentence) {
    List<String> forms = sentence.stream().map(Span::form).toList();
    List<SurfaceToken> tokens = new ArrayList<>(forms.size());
    for (int i = 0; i < forms.size(); i++) {
      Span span = sentence.get(i);
      tokens.add(
          new SurfaceToken(
              span.begin(), span.end(), multiwords.words(sentence, forms, i, lexicon)));
    }
    return tokens;
  }

  private static SegmenterModel read(ModelInput in) {
    SegmenterLexicon lexicon =
        new SegmenterLexicon(
            Lexicon.read(in),
            Lexicon.read(in),
            in.readBoolean(),
            in.version() >= 2 && in.readBoolean() ? SegmenterLexicon.Evidence.read(in) : null,
            in.version() >= 3 && in.readBoolean() ? Lexicon.read(in) : null);
    return new SegmenterModel(
        lexicon, QuantizedWeights.read(in), QuantizedWeights.read(in), Multiwords.read(in), null);
  }

  /**
   * Writes the lexicons of folded and of exact forms, and whether tokens may hold spaces; since
   * version 2, whether there is further evidence, and then that; since version 3, the same for the
   * words of a script without spaces; the weights for token and for sentence boundaries; and the
   * rewriter for multiword tokens.
   */
  @Override
  public void write(ModelOutput out) {
    lexicon.folded().write(out);
    lexicon.cased().write(out);
    out.writeBoolean(lexicon.spacesInTokens());
    SegmenterLexicon.Evidence evidence = lexicon.evidence();
    out.writeBoolean(evidence != null);
    if (evidence != null) {
      evidence.write(out);
    }
    Lexicon unspaced = lexicon.unspaced();
    out.writeBoolean(unspaced != null);
    if (unspaced != null) {
      unspaced.write(out);
    }
    tokenWeights.write(out);
    sentenceWeights.write(out);
    multiwords.write(out);
  }
}
