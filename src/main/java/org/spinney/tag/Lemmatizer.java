package org.spinney.tag;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.spinney.learn.Hash;
import org.spinney.learn.Spelling;
import org.spinney.learn.Training;
import org.spinney.rewrite.Rewriter;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;

/**
 * Makes the lemma of a tagged word: as the treebank has it, as the lexicon has an irregular form,
 * or by the rewrite that gives the likeliest and best attested one.
 */
final class Lemmatizer implements Storable {
  // The bits of a lemma's attestation.

  private static final int UNCHANGED = 1;
  private static final int IN_LEXICON = 2;
  private static final int IN_TREEBANK = 4;
  private static final int IN_RAW_TEXT = 8;

  /** A lexicon of new words teaches nothing on the treebank's, so it counts from the start. */
  private static final double LEXICON_PRIOR = 2;

  /** A lexicon has rare spellings too, so one of its lemmas counts more if raw text has it. */
  private static final double IN_USE_PRIOR = 2;

  private final Rewriter rewriter;

  /** Null in a model of version 1, whose rewriter has learned every word by heart. */
  private final @Nullable KnownLemmas known;

  private Lemmatizer(Rewriter rewriter, @Nullable KnownLemmas known) {
    this.rewriter = rewriter;
    this.known = known;
  }

  /**
   * A word whose lemma is to be chosen.
   *
   * @param annotated tells whether the treebank has a lemma with a part of speech
   */
  private record Unseen(Word word, @Nullable KnownLemmas known, Predicate<String> annotated)
      implements Rewriter.Context {
    @Override
    public IntList features() {
      return context(word);
    }

    @Override
    public int attestation(String lemma) {
      if (known == null) {
        return 0;
      }
      String tagged = KnownLemmas.tagged(lemma, word.upos());
      boolean unchanged = lemma.equalsIgnoreCase(word.form());
      int sources =
          (!unchanged && known.rawWords().contains(lemma) ? IN_RAW_TEXT : 0)
              | (known.listed().contains(tagged) ? IN_LEXICON : 0)
              | (annotated.test(tagged) ? IN_TREEBANK : 0);
      return sources == 0 ? 0 : sources | (unchanged ? UNCHANGED : 0);
    }

    @Override
    public double prior(int attestation) {
      double inUse = (attestation & IN_RAW_TEXT) == 0 ? 0 : IN_USE_PRIOR;
      return (attestation & IN_LEXICON) == 0 ? 0 : LEXICON_PRIOR + inUse;
    }
  }

  /**
   * Learns from the words that have a lemma, or returns null if none has. The rewriter is for new
   * words, so it sees each word once, and as if the treebank lacked it.
   */
  static @Nullable Lemmatizer train(
      List<Sentence> treebank, List<Sentence> silver, LemmaEvidence evidence, Training training) {
    List<Word> types = types(treebank);
    if (types.isEmpty()) {
      return null;
    }
    BaseForms bases = BaseForms.of(silver, KnownLemmas.inflectedTags(types));
    KnownLemmas known = KnownLemmas.of(types, evidence, bases);
    Map<String, Set<String>> forms =
        types.stream()
            .collect(
                Collectors.groupingBy(
                    word -> Spelling.fold(KnownLemmas.tagged(word.lemma(), word.upos())),
                    Collectors.mapping(word -> Spelling.fold(word.form()), Collectors.toSet())));
    List<Rewriter.Example> examples = new ArrayList<>();
    for (Word word : types) {
      Set<String> own = Set.of(Spelling.fold(word.form()));
      Predicate<String> byOthers =
          tagged ->
              bases.has(tagged) || !forms.getOrDefault(Spelling.fold(tagged), own).equals(own);
      String lemma = Objects.requireNonNull(word.lemma());
      examples.add(new Rewriter.Example(word.form(), lemma, new Unseen(word, known, byOthers)));
      // Again without attestation, which the rarest words must do without.
      examples.add(new Rewriter.Example(word.form(), lemma, new Unseen(word, null, byOthers)));
    }
    return new Lemmatizer(Rewriter.train(examples, training), known);
  }

  /** Returns this with the lemmas of a further treebank. */
  Lemmatizer with(List<Sentence> treebank) {
    return new Lemmatizer(rewriter, known == null ? null : known.with(types(treebank)));
  }

  /** Returns the distinct words that have a lemma, the most frequent first. */
  private static List<Word> types(List<Sentence> treebank) {
    Map<Word, Long> counts =
        treebank.stream()
            .flatMap(sentence -> sentence.words().stream())
            .filter(word -> word.lemma() != null)
            .collect(
                Collectors.groupingBy(
                    Lemmatizer::normalized, LinkedHashMap::new, Collectors.counting()));
    return counts.entrySet().stream()
        .sorted(Map.Entry.<Word, Long>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  private static Word normalized(Word word) {
    return new Word(
        Spelling.normalize(word.form()), word.lemma(), word.upos(), word.xpos(), word.features());
  }

  String lemma(Word written) {
    Word word = normalized(written);
    if (known == null) {
      return rewriter.rewrite(word.form(), new Unseen(word, null, lemma -> false));
    }
    String seen = known.inTreebank(word);
    return seen != null
        ? seen
        : known.corrected(
            word,
            rewriter.rewrite(word.form(), new Unseen(word, known, known.annotated()::contains)));
  }

  /**
   * Returns the probability of the lemma that {@link #lemma} gives, if the tags are right. One that
   * was looked up counts as certain.
   */
  double probability(Word written) {
    Word word = normalized(written);
    Unseen context =
        new Unseen(word, known, known == null ? lemma -> false : known.annotated()::contains);
    String guess = rewriter.rewrite(word.form(), context);
    boolean lookedUp =
        known != null
            && (known.inTreebank(word) != null || !known.corrected(word, guess).equals(guess));
    return lookedUp ? 1 : rewriter.probability(word.form(), context, guess);
  }

  private static IntList context(Word word) {
    String form = Spelling.fold(word.form());
    int upos = Hash.of(word.upos());
    int tag = Tag.of(word).hash();
    int shape = Spelling.shape(word.form());
    IntList context =
        IntArrayList.of(
            Hash.of(2, tag),
            Hash.of(1, upos),
            Hash.of(3, upos, shape),
            Hash.of(4, Hash.of(form)),
            Hash.of(5, Hash.of(form), tag),
            Hash.of(6, Hash.of(word.form()), upos));
    for (int length = 1; length <= 5; length++) {
      context.add(Hash.of(7, length <= 3 ? tag : upos, Spelling.suffix(form, length)));
    }
    context.add(Hash.of(8, upos, Spelling.suffix(form, 3)));
    context.add(Hash.of(9, upos, Spelling.prefix(form, 4)));
    return context;
  }

  static Lemmatizer read(ModelInput in) {
    return new Lemmatizer(
        Rewriter.read(in), in.version() >= 2 && in.readBoolean() ? KnownLemmas.read(in) : null);
  }

  /** Writes the rewriter; and since version 2, whether there are known lemmas, and then those. */
  @Override
  public void write(ModelOutput out) {
    rewriter.write(out);
    out.writeBoolean(known != null);
    if (known != null) {
      known.write(out);
    }
  }
}
