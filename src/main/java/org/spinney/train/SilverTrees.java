package org.spinney.train;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;
import org.spinney.format.ConllRow;
import org.spinney.format.ConllSentence;
import org.spinney.format.Format;
import org.spinney.format.FormatException;
import org.spinney.format.RankedLists;
import org.spinney.format.TreebankFiles;
import org.spinney.neural.SilverTree;
import org.spinney.options.UsageException;
import org.spinney.store.Provenance;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Parsed;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;

/**
 * Trees that a model has made, to learn from beside a treebank (Petrov et al. 2010). There may be
 * millions of words, so only words and arcs are kept, and equal words are one object.
 *
 * @param name what messages call them
 * @param digest the SHA-256 of the words, the arcs and their rivals
 */
record SilverTrees(String name, List<SilverTree> withRivals, String digest) {
  static final SilverTrees NONE = new SilverTrees("", List.of(), "");

  /** The share of words with an unknown tag or label from which trees are of another scheme. */
  private static final double FOREIGN = 0.05;

  private static final double ROUNDING = 1e-3;

  /**
   * Reads a CoNLL file, which may have a k-best list for each sentence.
   *
   * @param minConfidence a sentence is left out if the mean of its {@code HeadProb} is lower
   */
  static SilverTrees read(Path file, @Nullable Charset encoding, double minConfidence)
      throws IOException {
    if (!(minConfidence >= 0 && minConfidence <= 1)) {
      throw new UsageException("the least confidence must be from 0 to 1, not " + minConfidence);
    }
    Format format = TreebankFiles.format(file, encoding);
    if (Set.of(Format.PTB, Format.SPINAL, Format.XMI).contains(format)) {
      throw new FormatException(file.toString(), "silver trees must be in a CoNLL format");
    }
    Map<Word, Word> words = new HashMap<>();
    List<SilverTree> trees = new ArrayList<>();
    try (RankedLists lists = RankedLists.ofTrees(file, encoding)) {
      for (List<ConllSentence> list = lists.next(); !list.isEmpty(); list = lists.next()) {
        if (minConfidence == 0 || confidence(list.get(0), file) >= minConfidence) {
          List<ConllSentence> others = list.subList(1, list.size());
          trees.add(
              SilverTree.of(
                  compact(list.get(0), words),
                  others.stream().map(other -> other.tree().heads()).toList(),
                  probabilities(others, file)));
        }
      }
    }
    if (trees.isEmpty()) {
      throw new FormatException(
          file.toString(),
          minConfidence == 0
              ? "there are no silver trees"
              : "no sentence has a confidence of " + minConfidence);
    }
    return new SilverTrees(
        file.toString(), trees, Provenance.digest(trees.stream().map(SilverTrees::describe)));
  }

  private static String describe(SilverTree silver) {
    return Treebank.rows(silver.best().sentence(), silver.best().tree()).block()
        + silver.rivals().stream()
            .map(rival -> rival.dependent() + " " + rival.head() + " " + rival.probability() + "\n")
            .collect(Collectors.joining());
  }

  /** Trees that say nothing of their probability have none. */
  private static double[] probabilities(List<ConllSentence> others, Path file)
      throws FormatException {
    double[] probabilities =
        others.stream()
            .map(other -> Objects.requireNonNullElse(other.comment("probability"), "0"))
            .mapToDouble(text -> NumberUtils.toDouble(text, Double.NaN))
            .toArray();
    if (!Arrays.stream(probabilities).allMatch(probability -> probability >= 0)
        || Arrays.stream(probabilities).sum() > 1 + ROUNDING) {
      throw new FormatException(
          file.toString(),
          "the probabilities of the trees of \""
              + others.get(0).sentence().opening()
              + "\" must be numbers from 0 that add up to at most 1");
    }
    return probabilities;
  }

  private static double confidence(ConllSentence sentence, Path file) throws FormatException {
    double sum = 0;
    for (ConllRow row : sentence.words()) {
      sum +=
          row.headProbability()
              .orElseThrow(
                  () ->
                      new FormatException(
                          file.toString(),
                          "the sentence \""
                              + sentence.sentence().opening()
                              + "\" has no HeadProb to choose by; parse with --confidence"));
    }
    return sum / sentence.words().size();
  }

  private static Parsed<DependencyTree> compact(ConllSentence sentence, Map<Word, Word> known) {
    DependencyTree tree = sentence.tree();
    return new Parsed<>(
        new Sentence(
            sentence.sentence().words().stream()
                .map(word -> known.computeIfAbsent(word, own -> own))
                .toList()),
        new DependencyTree(tree.heads(), tree.labels().stream().map(String::intern).toList()));
  }

  /** Returns the best tree of each sentence. */
  List<Parsed<DependencyTree>> trees() {
    return withRivals.stream().map(SilverTree::best).toList();
  }

  List<Sentence> sentences() {
    return trees().stream().map(Parsed::sentence).toList();
  }

  long words() {
    return sentences().stream().mapToLong(Sentence::size).sum();
  }

  /** Fails if the tags or the labels are not those of a treebank. */
  void requireSchemeOf(Treebank treebank) throws FormatException {
    if (withRivals.isEmpty()) {
      return;
    }
    Set<List<String>> known =
        TrainingData.parsed(treebank.sentences()).stream()
            .flatMap(SilverTrees::annotations)
            .collect(Collectors.toSet());
    List<List<String>> unknown =
        trees().stream()
            .flatMap(SilverTrees::annotations)
            .filter(value -> !known.contains(value))
            .toList();
    if (unknown.size() > FOREIGN * words()) {
      throw new FormatException(
          name,
          "many words have a tag or label that "
              + treebank.name()
              + " lacks, such as the "
              + String.join(" ", unknown.get(0)));
    }
  }

  private static Stream<List<String>> annotations(Parsed<DependencyTree> parsed) {
    return Stream.concat(
        parsed.tree().labels().stream().map(label -> List.of("label", label)),
        parsed.sentence().words().stream()
            .map(word -> List.of("UPOS", Objects.requireNonNullElse(word.upos(), ConllRow.NONE))));
  }
}
