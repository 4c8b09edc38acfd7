package org.spinney.assembly;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spinney.decode.Parse;
import org.spinney.syntax.Arc;
import org.spinney.syntax.Candidate;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Heads;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;
import org.spinney.tag.ScoredTags;

/**
 * A sentence of which some tokens are several words. Models analyse the words, and each token gets
 * the analysis of its head word.
 */
final class SplitSentence {
  /**
   * The universal parts of speech, from the likeliest to head the other words of its token. The
   * first word wins a tie.
   */
  private static final List<String> HEADS =
      List.of("VERB", "NOUN", "PROPN", "ADJ", "PRON", "NUM", "ADV", "AUX");

  private final Sentence tokens;
  private final Sentence words;

  /** For each word, the position of its token; and 0 for the root. */
  private final IntList owners = IntArrayList.of(0);

  /** For each token, the positions of its words. */
  private final List<List<Integer>> parts = new ArrayList<>();

  /**
   * Takes the forms of each token's words. Those of a token that is split have its clusters, and no
   * tags.
   */
  SplitSentence(Sentence tokens, List<List<String>> forms) {
    this.tokens = tokens;
    List<Word> all = new ArrayList<>();
    for (int token = 1; token <= tokens.size(); token++) {
      List<String> own = forms.get(token - 1);
      parts.add(IntStream.rangeClosed(all.size() + 1, all.size() + own.size()).boxed().toList());
      for (String form : own) {
        all.add(own.size() == 1 ? tokens.word(token) : Word.of(form));
        owners.add(token);
      }
    }
    Map<String, List<String>> clusters = new HashMap<>(tokens.clusters());
    clusters.replaceAll(
        (name, labels) ->
            owners.intStream().skip(1).mapToObj(token -> labels.get(token - 1)).toList());
    words = new Sentence(all, clusters);
  }

  Sentence words() {
    return words;
  }

  /** Returns the position of the word that heads a token, as far as the words' tags tell. */
  private int headWord(int token, Sentence tagged) {
    return Collections.min(parts.get(token - 1), byTag(tagged));
  }

  private static Comparator<Integer> byTag(Sentence tagged) {
    return Comparator.comparingInt(
        word ->
            Math.floorMod(
                HEADS.indexOf(String.valueOf(tagged.word(word).upos())), HEADS.size() + 1));
  }

  /**
   * Returns the tokens with the tags of their head words. A token that had a part of speech keeps
   * the tags that it had.
   */
  Sentence tokensWith(Sentence tagged) {
    List<Word> all = new ArrayList<>();
    for (int position = 1; position <= tokens.size(); position++) {
      Word own = tokens.word(position);
      Word head = tagged.word(headWord(position, tagged));
      all.add(
          parts.get(position - 1).size() == 1
              ? head
              : new Word(
                  own.form(),
                  either(own.lemma(), head.lemma()),
                  either(own.upos(), head.upos()),
                  either(own.xpos(), head.xpos()),
                  either(own.features(), head.features())));
    }
    return new Sentence(all, tokens.clusters());
  }

  /** Does the same with how sure the tagger is. */
  ScoredTags tokensWith(ScoredTags scored) {
    return new ScoredTags(
        tokensWith(scored.sentence()),
        IntStream.rangeClosed(1, tokens.size())
            .mapToObj(token -> scored.confidence().get(headWord(token, scored.sentence()) - 1))
            .toList());
  }

  private static @Nullable String either(@Nullable String own, @Nullable String other) {
    return own == null ? other : own;
  }

  /**
   * Returns the trees of the tokens, given a parser of the tagged words. Trees that differ only
   * inside a token become one.
   */
  Parse parse(Sentence tagged, List<Arc> given, Function<List<Arc>, Parse> parser) {
    Parse ofWords =
        parser.apply(
            given.stream()
                .map(
                    arc ->
                        new Arc(
                            arc.head() < 1 ? arc.head() : headWord(arc.head(), tagged),
                            headWord(arc.dependent(), tagged),
                            arc.label()))
                .toList());
    Map<DependencyTree, Candidate<DependencyTree>> distinct = new LinkedHashMap<>();
    List<double[]> probabilities = new ArrayList<>();
    for (int i = 0; i < ofWords.trees().size(); i++) {
      Candidate<DependencyTree> candidate = ofWords.trees().candidates().get(i);
      int[] highest = highestWords(candidate.tree(), tagged);
      DependencyTree tree =
          new DependencyTree(
              Heads.of(
                  IntStream.of(highest)
                      .map(word -> owners.getInt(candidate.tree().head(word)))
                      .toArray()),
              IntStream.of(highest).mapToObj(candidate.tree()::label).toList());
      if (distinct.putIfAbsent(tree, new Candidate<>(tree, candidate.score())) == null
          && !ofWords.headProbabilities().isEmpty()) {
        double[] own = ofWords.headProbabilities().get(i);
        probabilities.add(IntStream.of(highest).mapToDouble(word -> own[word - 1]).toArray());
      }
    }
    return new Parse(new KBest<>(List.copyOf(distinct.values())), probabilities);
  }

  /**
   * The head of a token's highest word is higher than any of its words, so these arcs make a tree.
   */
  private int[] highestWords(DependencyTree tree, Sentence tagged) {
    Comparator<Integer> order =
        Comparator.<Integer>comparingInt(word -> depth(tree, word)).thenComparing(byTag(tagged));
    return parts.stream().mapToInt(own -> Collections.min(own, order)).toArray();
  }

  private static int depth(DependencyTree tree, int word) {
    return (int) IntStream.iterate(word, above -> above != 0, tree::head).count();
  }
}
