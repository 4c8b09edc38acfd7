package org.spinney.uima.convert;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.jspecify.annotations.Nullable;
import org.spinney.format.FormatException;
import org.spinney.mbr.Ranking;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Derivation;
import org.spinney.uima.type.ParseCandidate;
import org.spinney.uima.type.ParseList;

/** Converts between rankings of one kind of tree and {@code ParseList} annotations. */
public abstract class ParseLists<T> {

  private static final Comparator<ParseList> AGE =
      Comparator.comparingInt(ParseList::getStage).thenComparingInt(ParseList::_id);

  private final Class<T> treeType;
  private final Class<? extends ParseCandidate> candidateType;
  private final String producer;

  ParseLists(Class<T> treeType, Class<? extends ParseCandidate> candidateType, String producer) {
    this.treeType = treeType;
    this.candidateType = candidateType;
    this.producer = producer;
  }

  /** Returns the conversion for dependency trees. */
  public static ParseLists<DependencyTree> dependencies() {
    return new DependencyLists();
  }

  /** Returns the conversion for constituent trees. */
  public static ParseLists<ConstituentTree> constituents() {
    return new ConstituentLists();
  }

  /** Returns the conversion for LTAG-spinal derivations. */
  public static ParseLists<Derivation> derivations() {
    return new DerivationLists();
  }

  /**
   * Returns a sentence's list of dependency trees, which are those of its derivations if they came
   * last; or null.
   */
  public static @Nullable Ranking<DependencyTree> readDependencies(CasSentence sentence)
      throws FormatException {
    Ranking<Derivation> derived = latestDerivations(sentence);
    return derived == null ? dependencies().read(sentence) : derived.map(Derivation::dependencies);
  }

  private static @Nullable Ranking<Derivation> latestDerivations(CasSentence sentence)
      throws FormatException {
    return derivations().isLatest(sentence) ? derivations().read(sentence) : null;
  }

  /**
   * Returns a sentence's list of constituent trees, which are its derived trees if derivations with
   * spines came last; or null.
   */
  public static @Nullable Ranking<ConstituentTree> readConstituents(CasSentence sentence)
      throws FormatException {
    Ranking<Derivation> derived = latestDerivations(sentence);
    return derived != null && derived.best().tree().hasSpines()
        ? derived.map(Derivation::derivedTree)
        : constituents().read(sentence);
  }

  /** Returns the conversion for a class of trees. */
  @SuppressWarnings("unchecked") // The filter compares the very classes.
  public static <T> ParseLists<T> of(Class<T> treeType) {
    return (ParseLists<T>)
        Stream.of(dependencies(), constituents(), derivations())
            .filter(lists -> lists.treeType == treeType)
            .findFirst()
            .orElseThrow();
  }

  /** Creates a candidate, with the features that are its own type's. */
  abstract ParseCandidate encode(JCas jcas, Ranking.Entry<T> entry);

  /** Returns a candidate's tree, or throws {@link IllegalArgumentException} if it holds none. */
  abstract T decode(ParseCandidate candidate, List<String> forms);

  abstract DoubleList headProbabilities(ParseCandidate candidate);

  /** Replaces the sentence's DKPro annotations by those of the chosen tree. */
  abstract void annotate(CasSentence sentence, Ranking.Entry<T> chosen);

  /** Records a list, and makes its first tree the sentence's annotations. */
  public final void write(CasSentence sentence, Ranking<T> ranking) {
    record(sentence, ranking);
    followChosenTags(sentence, ranking);
    annotate(sentence, ranking.best());
  }

  /** Returns the XPOS tags that a tree gives its tokens, if it gives any. */
  List<String> tags(T tree) {
    return List.of();
  }

  /**
   * A tag that came from another candidate gives way to the chosen one's. Any other is the user's.
   */
  private void followChosenTags(CasSentence sentence, Ranking<T> ranking) {
    List<String> chosen = tags(ranking.best().tree());
    if (chosen.isEmpty()) {
      return;
    }
    List<Token> tokens = sentence.tokens();
    List<String> current =
        tokens.stream().map(token -> String.valueOf(token.getPosValue())).toList();
    if (!current.equals(chosen)
        && ranking.entries().stream().anyMatch(entry -> tags(entry.tree()).equals(current))) {
      Tags tags = new Tags(sentence.jcas());
      IntStream.range(0, tokens.size()).forEach(i -> tags.setXpos(tokens.get(i), chosen.get(i)));
    }
  }

  /** Adds a list as the sentence's latest, in place of any of this kind from the same parser. */
  public final void record(CasSentence sentence, Ranking<T> ranking) {
    JCas jcas = sentence.jcas();
    for (ParseList old : lists(sentence)) {
      if (ranking.parser().equals(old.getParser())) {
        old.removeFromIndexes();
      }
    }
    ParseList list =
        new ParseList(jcas, sentence.annotation().getBegin(), sentence.annotation().getEnd());
    ParseList previous = latest(sentence);
    list.setStage(previous == null ? 1 : previous.getStage() + 1);
    list.setParser(ranking.parser());
    list.setReranked(ranking.reranked());
    ParseCandidate[] candidates = new ParseCandidate[ranking.entries().size()];
    Arrays.setAll(candidates, i -> candidate(jcas, ranking.entries().get(i)));
    list.setCandidates(FSArray.create(jcas, candidates));
    list.addToIndexes();
  }

  /** Returns the list of any kind that a sentence was given last, or null. */
  private static @Nullable ParseList latest(CasSentence sentence) {
    List<ParseList> lists = sentence.covered(ParseList.class);
    return lists.isEmpty() ? null : Collections.max(lists, AGE);
  }

  private ParseCandidate candidate(JCas jcas, Ranking.Entry<T> entry) {
    ParseCandidate candidate = encode(jcas, entry);
    candidate.setScore(entry.score());
    candidate.setRerankerScore(entry.rerankerScore());
    candidate.setVotes(entry.votes());
    candidate.setProbability(entry.probability());
    candidate.setRisk(entry.risk());
    return candidate;
  }

  /** Returns a sentence's lists of this kind, the latest last. */
  private List<ParseList> lists(CasSentence sentence) {
    List<ParseList> all = sentence.covered(ParseList.class);
    return all.isEmpty() ? all : all.stream().filter(this::isOfThisKind).sorted(AGE).toList();
  }

  private boolean isOfThisKind(ParseList list) {
    return list.getCandidates() != null
        && !list.getCandidates().isEmpty()
        && Stream.of(list.getCandidates().toArray()).allMatch(candidateType::isInstance);
  }

  /** Tells whether a sentence has a list of this kind. */
  public final boolean isPresent(CasSentence sentence) {
    return !lists(sentence).isEmpty();
  }

  /** Tells whether the list that a sentence was given last is of this kind. */
  public final boolean isLatest(CasSentence sentence) {
    ParseList latest = latest(sentence);
    return latest != null && isOfThisKind(latest);
  }

  /** Returns a sentence's latest list of this kind, or null if it has none. */
  public final @Nullable Ranking<T> read(CasSentence sentence) throws FormatException {
    List<ParseList> lists = lists(sentence);
    return lists.isEmpty() ? null : ranking(sentence, lists.get(lists.size() - 1));
  }

  /** Returns all of a sentence's lists of this kind, the latest last. */
  public final List<Ranking<T>> readAll(CasSentence sentence) throws FormatException {
    List<Ranking<T>> rankings = new ArrayList<>();
    for (ParseList list : lists(sentence)) {
      rankings.add(ranking(sentence, list));
    }
    return rankings;
  }

  private Ranking<T> ranking(CasSentence sentence, ParseList list) throws FormatException {
    List<String> forms = sentence.tokens().stream().map(Token::getText).toList();
    try {
      return new Ranking<>(
          String.valueOf(list.getParser()),
          list.getReranked(),
          list.getCandidates().stream()
              .map(
                  candidate ->
                      new Ranking.Entry<>(
                          decode(candidate, forms),
                          candidate.getScore(),
                          candidate.getRerankerScore(),
                          candidate.getVotes(),
                          candidate.getProbability(),
                          candidate.getRisk(),
                          headProbabilities(candidate)))
              .toList());
    } catch (IllegalArgumentException e) {
      throw sentence.error("a candidate of its ParseList is no tree: " + e.getMessage());
    }
  }

  /** Returns the list that an engine needs, or fails with the name of the engine that makes it. */
  public final Ranking<T> require(CasSentence sentence, String engine) throws FormatException {
    Ranking<T> ranking = read(sentence);
    if (ranking == null) {
      throw missing(sentence, engine, producer);
    }
    return ranking;
  }

  /** Returns an engine's complaint that no parser has run before it. */
  public static FormatException missing(CasSentence sentence, String engine, String parser) {
    return new FormatException(
        engine,
        "the sentence \""
            + sentence.sentence().opening()
            + "\" has no ParseList; run "
            + parser
            + " first");
  }
}
