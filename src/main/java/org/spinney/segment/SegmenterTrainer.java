package org.spinney.segment;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spinney.learn.Choice;
import org.spinney.learn.Hash;
import org.spinney.learn.Learner;
import org.spinney.learn.Lexicon;
import org.spinney.learn.MaxEnt;
import org.spinney.learn.Spelling;
import org.spinney.learn.Training;
import org.spinney.learn.WordSet;
import org.spinney.syntax.SegmentedText;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.SurfaceToken;
import org.spinney.syntax.Word;

/** Learns a {@link SegmenterModel} from the text and tokens of a treebank. */
public final class SegmenterTrainer {
  private static final int PASSES = 8;
  private static final double DROPOUT = 0.25;
  private static final double RATE = 0.17;

  /** Rarer words count as unknown, so that training meets unknown words as often as use does. */
  private static final int MIN_COUNT = 3;

  private static final int FOLDS = 10;

  /**
   * Text without spaces has a decision at each character, and so needs a larger table of weights.
   */
  private static final int UNSPACED_SLOTS = 8;

  private final SegmentedText treebank;
  private final Training training;
  private final SplittableRandom random;
  private final SegmenterLexicon lexicon;

  /** The words that would still be attested if the treebank lacked any one of its tokens. */
  private final WordSet attestedTwice;

  /**
   * For each tenth of the treebank, a lexicon whose unspaced words come from the rest, and so have
   * gaps as they will in use.
   */
  private final List<SegmenterLexicon> byFold;

  private final Learner tokenLearner;
  private final Learner sentenceLearner;

  /**
   * Prepares to train.
   *
   * @param text the treebank's text and tokens; no sentence may be empty
   * @param words the treebank's tagged words
   */
  public SegmenterTrainer(
      SegmentedText text, List<Sentence> words, RawEvidence raw, Training training) {
    this.treebank = Respacing.ifUnspaced(text);
    this.training = training;
    this.random = training.random();
    ToIntFunction<Word> tag = word -> Hash.of(Hash.of(word.upos()), Hash.of(word.xpos()));
    boolean unspaced = Scripts.isUnspaced(treebank.text());
    lexicon =
        new SegmenterLexicon(
            Lexicon.of(words, word -> Hash.of(Spelling.fold(word.form())), tag, MIN_COUNT),
            Lexicon.of(words, word -> Hash.of(Spelling.normalize(word.form())), tag, MIN_COUNT),
            oftenHaveSpaces(words),
            new SegmenterLexicon.Evidence(
                attested(words, 1, raw.words()),
                raw.abbreviations(),
                Joins.of(treebank),
                WordSet.of(raw.speechVerbs().stream())),
            unspaced ? UnspacedGaps.words(words) : null);
    byFold =
        unspaced
            ? IntStream.range(0, FOLDS).mapToObj(fold -> without(fold, words)).toList()
            : List.of(lexicon);
    attestedTwice = attested(words, 2, raw.words());
    int bits = Training.tableBits(treebank.text().length(), 1, 20);
    tokenLearner =
        new MaxEnt(
            unspaced ? Training.tableBits(treebank.text().length(), UNSPACED_SLOTS, 20) : bits,
            RATE,
            1);
    sentenceLearner = new MaxEnt(bits, RATE, 1);
  }

  private SegmenterLexicon without(int fold, List<Sentence> words) {
    return lexicon.withUnspaced(
        UnspacedGaps.words(
            IntStream.range(0, words.size())
                .filter(i -> fold(i, FOLDS) != fold)
                .mapToObj(words::get)
                .toList()));
  }

  private int fold(int sentence, int folds) {
    return (int) ((long) sentence * folds / treebank.sentences().size());
  }

  private static WordSet attested(List<Sentence> sentences, int minCount, List<String> others) {
    Map<String, Long> counts =
        sentences.stream()
            .flatMap(sentence -> sentence.words().stream())
            .collect(
                Collectors.groupingBy(word -> Spelling.fold(word.form()), Collectors.counting()));
    return WordSet.of(
        Stream.concat(
            counts.entrySet().stream()
                .filter(count -> count.getValue() >= minCount)
                .map(Map.Entry::getKey),
            others.stream()));
  }

  /** A stray "34 470" does not make it worth doubting every space. */
  private static boolean oftenHaveSpaces(List<Sentence> sentences) {
    List<Word> words = sentences.stream().flatMap(sentence -> sentence.words().stream()).toList();
    return 2000 * words.stream().filter(word -> word.form().contains(" ")).count() > words.size();
  }

  /** Trains, and offers the model after each pass to {@code devScore}. */
  public SegmenterModel train(Function<SegmenterModel, String> devScore) {
    return train(new BitSet(), devScore);
  }

  /** Does the same, but learns no multiword tokens from the sentences with some indexes. */
  public SegmenterModel train(BitSet unsplit, Function<SegmenterModel, String> devScore) {
    SegmentedText split =
        new SegmentedText(
            treebank.text(),
            IntStream.range(0, treebank.sentences().size())
                .filter(i -> !unsplit.get(i))
                .mapToObj(treebank.sentences()::get)
                .toList());
    Multiwords multiwords = Multiwords.train(split, lexicon.folded(), attestedTwice, training);
    Supplier<SegmenterModel> model =
        () ->
            new SegmenterModel(
                lexicon,
                tokenLearner.result().quantize(),
                sentenceLearner.result().quantize(),
                multiwords,
                null);
    Layouts layouts = new Layouts(treebank);
    training.run(
        "segmenter",
        PASSES,
        layouts.stretches(),
        (first, pass) ->
            learn(layouts.layOut(first, random), byFold.get(fold(first, byFold.size()))),
        () -> devScore.apply(model.get()));
    return model.get();
  }

  private void learn(SegmentedText stretch, SegmenterLexicon known) {
    BitSet tokenEnds = new BitSet();
    BitSet sentenceEnds = new BitSet();
    for (List<SurfaceToken> sentence : stretch.sentences()) {
      sentence.forEach(token -> tokenEnds.set(token.end()));
      sentenceEnds.set(Layouts.end(sentence));
    }
    for (Paragraph paragraph : Paragraphs.of(stretch.text(), lexicon::isWord)) {
      List<Span> tokens = new Tokenizer(paragraph, known).tokens(teacher(tokenLearner, tokenEnds));
      new SentenceSplitter(tokens, new LineCues(stretch.text(), tokens), lexicon)
          .sentences(teacher(sentenceLearner, sentenceEnds));
    }
  }

  /**
   * Returns a classifier that gives the treebank's answer, and teaches it to a learner on the way.
   */
  private BoundaryClassifier teacher(Learner learner, BitSet ends) {
    return (features, prior, end) -> {
      boolean boundary = ends.get(end);
      features.dropOut(DROPOUT, random);
      features.endPart();
      // "No boundary" is a second alternative without features.
      features.endPart();
      learner.learn(new Choice(features, boundary ? 0 : 1));
      return boundary;
    };
  }
}
