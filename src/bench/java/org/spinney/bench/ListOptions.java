package org.spinney.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spinney.assembly.trees.Dependencies;
import org.spinney.cluster.Clusterings;
import org.spinney.decode.Example;
import org.spinney.decode.Labelling;
import org.spinney.decode.ParseOptions;
import org.spinney.eval.Count;
import org.spinney.learn.Progress;
import org.spinney.learn.Training;
import org.spinney.mst.Cascade;
import org.spinney.mst.ParserModel;
import org.spinney.mst.ParserTrainer;
import org.spinney.mst.TrainingTree;
import org.spinney.mst.features.ClusterViews;
import org.spinney.rerank.RerankerModel;
import org.spinney.rerank.RerankerOptions;
import org.spinney.rerank.RerankerTrainer;
import org.spinney.syntax.DependencyTree;

/**
 * Prints, in Markdown, what labels in the lists, clusters and a judge add to Hall's reranker. The
 * parsers are the included ones, and the rerankers learn from lists with gold tags.
 */
public final class ListOptions {
  private static final Training TRAINING = new Training(Training.DEFAULT_SEED, Progress.SILENT);
  private static final ParseOptions FIFTY_BEST =
      ParseOptions.DEFAULT.withK(50).withProjective(false);

  private final Clusterings brown = Clusterings.load(Data.ENGLISH, List.of("brown"));
  private final ParserModel parser = Data.ENGLISH.load(ParserModel.KIND, "first-order");
  private final List<TrainingTree> dev;
  private final List<TrainingTree> test;

  /** For each training sentence, its list under each labelling. */
  private final List<List<Example<DependencyTree>>> train;

  /** The choice for each sentence of the dev data, and of the test data. */
  private record Row(String name, List<DependencyTree> onDev, List<DependencyTree> onTest) {}

  private ListOptions(Path trainFile, Path devFile, Path testFile) throws IOException {
    dev = read(devFile);
    test = read(testFile);
    train =
        new ParserTrainer(read(trainFile), ParserTrainer.Options.DEFAULT, TRAINING)
            .jackknife(
                null,
                parser.tuning(),
                (tree, heldOut) ->
                    Stream.of(Labelling.values())
                        .map(labelling -> example(tree, heldOut, labelling))
                        .toList());
  }

  /** Takes the train, dev and test treebanks. */
  public static void main(String[] args) throws IOException {
    new ListOptions(Path.of(args[0]), Path.of(args[1]), Path.of(args[2])).print();
  }

  private List<TrainingTree> read(Path file) throws IOException {
    return Data.conll(file).stream()
        .map(
            gold ->
                new TrainingTree(gold.tree(), gold.sentence(), gold.sentence())
                    .map(brown::annotate))
        .toList();
  }

  private static Example<DependencyTree> example(
      TrainingTree tree, Cascade by, Labelling labelling) {
    return new Example<>(
        tree.gold(),
        by.parse(tree.gold(), List.of(), FIFTY_BEST.with(labelling)).trees(),
        tree.tree());
  }

  private List<Example<DependencyTree>> lists(List<TrainingTree> trees, Labelling labelling) {
    return trees.stream().map(tree -> example(tree, parser.parser(), labelling)).toList();
  }

  private void print() throws IOException {
    Dependencies plain = new Dependencies(null);
    Dependencies clustered = new Dependencies(null, ClusterViews.parse("brown.joint"), List.of());
    Dependencies judged =
        new Dependencies(
            null, ClusterViews.NONE, List.of(Data.ENGLISH.load(ParserModel.KIND, "second-order")));
    System.out.println("| | Dev UAS | Dev LAS | Test UAS | Its gain | Test LAS | Its gain |");
    System.out.println("|---|--:|--:|--:|---|--:|---|");
    print(
        List.of(
            () -> row("No reranker", Labelling.AFTERWARDS, example -> example.list().best()),
            () -> row("`labelling=scored`", Labelling.SCORED, example -> example.list().best())));
    print(
        List.of(
            () -> reranked("Reranker", Labelling.AFTERWARDS, plain),
            () -> reranked("`labelling=scored`", Labelling.SCORED, plain),
            () -> reranked("`labelling=alternatives`", Labelling.ALTERNATIVES, plain),
            () -> reranked("`clusters=brown.joint`", Labelling.AFTERWARDS, clustered),
            () -> reranked("`judges=second-order`", Labelling.AFTERWARDS, judged)));
  }

  /** Prints some rows, each against the first. */
  private void print(List<Supplier<Row>> jobs) {
    List<Row> rows = TRAINING.inParallel(jobs.size(), i -> jobs.get(i).get());
    for (Row row : rows) {
      System.out.printf(
          "| %s | %s | %s | %s | %s |%n",
          row.name(),
          Gains.score(counts(dev, row.onDev(), false)),
          Gains.score(counts(dev, row.onDev(), true)),
          Gains.cells(counts(test, row.onTest(), false), counts(test, rows.get(0).onTest(), false)),
          Gains.cells(counts(test, row.onTest(), true), counts(test, rows.get(0).onTest(), true)));
    }
  }

  private Row reranked(String name, Labelling labelling, Dependencies kind) {
    RerankerModel<DependencyTree> model =
        new RerankerTrainer<>(kind, RerankerOptions.DEFAULT, TRAINING)
            .train(
                train.stream().map(lists -> lists.get(labelling.ordinal())).toList(), unused -> "")
            .weighedOn(lists(dev, labelling));
    return row(name, labelling, example -> model.choose(example.sentence(), example.list()));
  }

  private Row row(
      String name, Labelling labelling, Function<Example<DependencyTree>, DependencyTree> choice) {
    return new Row(
        name,
        lists(dev, labelling).stream().map(choice).toList(),
        lists(test, labelling).stream().map(choice).toList());
  }

  private static List<Count> counts(
      List<TrainingTree> gold, List<DependencyTree> found, boolean labelled) {
    return IntStream.range(0, gold.size())
        .mapToObj(i -> Gains.attachments(gold.get(i).tree(), found.get(i), labelled))
        .toList();
  }
}
