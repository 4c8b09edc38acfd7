package org.spinney.tag;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spinney.learn.Hash;
import org.spinney.learn.Spelling;
import org.spinney.learn.WordSet;
import org.spinney.rewrite.RewriteTable;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;
import org.spinney.syntax.Word;

/**
 * The lemmas that a treebank, a lexicon and raw text attest.
 *
 * @param seen the commonest lemma of each form and tag of the treebank
 * @param irregular the lexicon's lemmas that differ from their forms, by form and part of speech
 * @param listed the lemmas of the lexicon, each with its part of speech
 * @param annotated the same for the treebank, and for the base forms of any silver sentences
 * @param inflected the full tags whose words mostly differ from their lemmas
 */
record KnownLemmas(
    RewriteTable seen,
    RewriteTable irregular,
    WordSet listed,
    WordSet annotated,
    WordSet rawWords,
    WordSet inflected)
    implements Storable {

  /** Takes each word of a treebank with its commonest lemma, the most frequent words first. */
  static KnownLemmas of(List<Word> types, LemmaEvidence evidence, BaseForms silver) {
    Map<Integer, RewriteTable.Entry> seen = new LinkedHashMap<>();
    for (Word word : types) {
      String lemma = Objects.requireNonNull(word.lemma());
      seen.putIfAbsent(key(word), new RewriteTable.Entry(key(word), word.form(), lemma));
    }
    List<LexiconEntry> lexicon = evidence.lexicon().stream().distinct().toList();
    return new KnownLemmas(
        RewriteTable.of(List.copyOf(seen.values())),
        RewriteTable.of(
            silver
                .likeliest(
                    lexicon.stream().filter(entry -> !entry.form().equals(entry.lemma())).toList())
                .stream()
                .map(
                    entry ->
                        new RewriteTable.Entry(
                            key(entry.form(), entry.upos()), entry.form(), entry.lemma()))
                .toList()),
        WordSet.of(lexicon.stream().map(entry -> tagged(entry.lemma(), entry.upos()))),
        WordSet.of(
            Stream.concat(
                types.stream().map(word -> tagged(word.lemma(), word.upos())), silver.all())),
        evidence.rawWords(),
        WordSet.of(inflectedTags(types).stream()));
  }

  /** Returns the names of the full tags whose words mostly differ from their lemmas. */
  static Set<String> inflectedTags(List<Word> types) {
    Map<String, Integer> balance = new HashMap<>();
    for (Word word : types) {
      balance.merge(name(word), word.form().equalsIgnoreCase(word.lemma()) ? -1 : 1, Integer::sum);
    }
    balance.values().removeIf(lead -> lead <= 0);
    return balance.keySet();
  }

  /** Returns these lemmas with those of a further treebank, which come first. */
  KnownLemmas with(List<Word> types) {
    return new KnownLemmas(
        seen.overriddenBy(of(types, LemmaEvidence.NONE, BaseForms.NONE).seen),
        irregular,
        listed,
        annotated,
        rawWords,
        inflected);
  }

  static String name(Word word) {
    return word.upos() + " " + word.xpos() + " " + word.features();
  }

  private static int key(Word word) {
    return Hash.of(Hash.of(word.form()), Tag.of(word).hash());
  }

  private static int key(String form, @Nullable String upos) {
    return Hash.of(Hash.of(form), Hash.of(upos));
  }

  static String tagged(@Nullable String lemma, @Nullable String upos) {
    return lemma + "\t" + upos;
  }

  /** Returns the lemma that a word has in the treebank, or null. */
  @Nullable String inTreebank(Word word) {
    List<String> lemmas = seen.get(key(word), word.form());
    return lemmas.isEmpty() ? null : lemmas.get(0);
  }

  /**
   * Returns a word's lemma by the lexicon's irregular forms, or else the one that was guessed. A
   * form such as "found" is a lemma too, and its tag then decides.
   */
  String corrected(Word word, String guess) {
    List<String> lemmas = irregular.get(key(word.form(), word.upos()), word.form());
    if (lemmas.isEmpty()) {
      lemmas = irregular.get(key(Spelling.lowerCase(word.form()), word.upos()), word.form());
    }
    boolean isBase =
        listed.contains(tagged(word.form(), word.upos())) && !inflected.contains(name(word));
    return lemmas.isEmpty() || lemmas.contains(guess) || isBase ? guess : lemmas.get(0);
  }

  static KnownLemmas read(ModelInput in) {
    return new KnownLemmas(
        RewriteTable.read(in),
        RewriteTable.read(in),
        WordSet.read(in),
        WordSet.read(in),
        WordSet.read(in),
        WordSet.read(in));
  }

  @Override
  public void write(ModelOutput out) {
    Stream.of(seen, irregular, listed, annotated, rawWords, inflected)
        .forEach(part -> part.write(out));
  }
}
