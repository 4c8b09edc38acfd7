package org.spinney.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.spinney.corpus.CorpusParser;
import org.spinney.eval.Metric;
import org.spinney.eval.UdScores;
import org.spinney.format.ConllSentence;
import org.spinney.review.Selection;
import org.spinney.train.Trainer;
import org.spinney.train.Treebank;

/**
 * Simulates rounds of annotation, in which sentences are chosen from a pool by {@link Selection} or
 * at random. The pool's own trees stand for the annotator.
 */
public final class SelectionCurves {
  private static final String PIPELINE = "fast";
  private static final int FIRST_SENTENCES = 50;
  private static final int WORDS_OF_ROUND = 1000;
  private static final int ROUNDS = 4;
  private static final int RANDOM_RUNS = 3;

  private final Path work;
  private final String prefix;
  private final @Nullable String base;
  private final List<ConllSentence> pool;
  private final String split;

  private SelectionCurves(Path work, String prefix, @Nullable String base, String split)
      throws IOException {
    this.work = Files.createDirectories(work);
    this.prefix = prefix;
    this.base = base;
    this.split = split;
    pool = Data.conll(file("pool"));
  }

  /** Takes the folder to work in, that of the two pools, and the split to score on. */
  public static void main(String[] args) throws Exception {
    Locale.setDefault(Locale.ROOT);
    Path work = Path.of(args[0]);
    List<CurvePlot.Panel> panels =
        List.of(
            new SelectionCurves(work.resolve("atis"), args[1] + "/atis", "en", args[2])
                .panel("Flight queries, from the English models"),
            new SelectionCurves(work.resolve("polish"), args[1] + "/polish", null, args[2])
                .panel("Polish, from nothing"));
    Files.writeString(work.resolve("selection.svg"), CurvePlot.of(panels));
  }

  private Path file(String part) {
    return Path.of(prefix + "-" + part + ".conllu.gz");
  }

  private CurvePlot.Panel panel(String title) throws Exception {
    double[] selected = curve(this::selected);
    double[] random = new double[ROUNDS + 1];
    for (int run = 0; run < RANDOM_RUNS; run++) {
      List<ConllSentence> shuffled = new ArrayList<>(pool);
      Collections.shuffle(shuffled, new Random(run));
      double[] one = curve(() -> shuffled);
      Arrays.setAll(random, round -> random[round] + one[round] / RANDOM_RUNS);
    }
    System.out.printf("%s%n%n| Words added | `select` | At random |%n|--:|--:|--:|%n", title);
    for (int round = 0; round <= ROUNDS; round++) {
      System.out.printf(
          "| %,d | %.2f | %.2f |%n", round * WORDS_OF_ROUND, selected[round], random[round]);
    }
    return new CurvePlot.Panel(title, WORDS_OF_ROUND, selected, random);
  }

  /** Returns the LAS after each round, given what orders the pool under the latest models. */
  private double[] curve(Callable<List<ConllSentence>> order) throws Exception {
    Set<ConllSentence> annotated =
        new LinkedHashSet<>(Data.conll(file("train")).subList(0, FIRST_SENTENCES));
    double[] scores = new double[ROUNDS + 1];
    scores[0] = trainAndScore(annotated);
    int words = 0;
    for (int round = 1; round <= ROUNDS; round++) {
      for (Iterator<ConllSentence> next = order.call().iterator();
          words < round * WORDS_OF_ROUND; ) {
        ConllSentence sentence = next.next();
        words += annotated.add(sentence) ? sentence.words().size() : 0;
      }
      scores[round] = trainAndScore(annotated);
    }
    return scores;
  }

  private List<ConllSentence> selected() throws IOException {
    Path chosen = work.resolve("chosen.conllu");
    try (Writer out = Files.newBufferedWriter(chosen)) {
      Selection.among(parse("pool"))
          .without(work.resolve("train.conllu"))
          .write(WORDS_OF_ROUND, out);
    }
    Map<String, ConllSentence> byId =
        pool.stream()
            .collect(
                Collectors.toMap(sentence -> sentence.comment("sent_id"), sentence -> sentence));
    return Data.conll(chosen).stream()
        .map(sentence -> byId.get(sentence.comment("sent_id")))
        .toList();
  }

  private double trainAndScore(Set<ConllSentence> annotated) throws IOException {
    Path train =
        Files.writeString(
            work.resolve("train.conllu"),
            annotated.stream().map(ConllSentence::block).collect(Collectors.joining()));
    Trainer trainer = new Trainer(PIPELINE);
    Optional.ofNullable(base).ifPresent(trainer::base);
    trainer.train(Treebank.read(train), work.resolve("models"));
    return 100
        * UdScores.of(Data.conll(file(split)), Data.conll(parse(split))).count(Metric.LAS).f1();
  }

  private Path parse(String part) throws IOException {
    Path parsed = work.resolve(part + "-parsed.conllu");
    new CorpusParser(PIPELINE)
        .models(work.resolve("models"))
        .retag(true)
        .confidence(true)
        .parse(List.of(file(part)), parsed);
    return parsed;
  }
}
