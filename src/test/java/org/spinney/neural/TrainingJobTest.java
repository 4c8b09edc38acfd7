package org.spinney.neural;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.io.function.IOFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spinney.Fixtures;
import org.spinney.format.ConllSentence;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Gaps;
import org.spinney.syntax.Heads;
import org.spinney.syntax.Parsed;

class TrainingJobTest {
  @TempDir Path folder;

  private static List<AnnotatedSentence> treebank() throws IOException {
    List<AnnotatedSentence> dependencies =
        Fixtures.conll(
                Fixtures.rows("1 OWLS 2 nsubj", "2 don’t 0 root") + Fixtures.rows("1 42 0 root"))
            .stream()
            .map(gold -> new AnnotatedSentence(gold.sentence(), gold.tree(), Gaps.NONE, null))
            .toList();
    return AnnotatedSentence.merge(
        dependencies, Fixtures.trees("(S (VP (V Hunt)))\n(S (NP (N OWLS)) (V don’t))"));
  }

  private static SortedMap<String, NetworkData> only(List<AnnotatedSentence> treebank) {
    return new TreeMap<>(Map.of(TrainingJob.ONLY, new NetworkData(treebank, List.of())));
  }

  private Path write(long seed) throws IOException {
    return new TrainingJob(only(treebank()), NetworkOptions.DEFAULT, seed).writeUnder(folder);
  }

  @Test
  void aSentenceHasWhatEitherTreebankSaysOfIt() throws IOException {
    assertThat(
            Files.readAllLines(write(1).resolve("train.jsonl")).stream()
                .map(line -> line.replace("\"", "")))
        .containsExactly(
            "{forms:[OWLS,don't],heads:[2,0],labels:[0,1],shapes:[4,2],spans:[[1,2,1],[1,1,2]],tags:[0,0]}",
            "{forms:[42],heads:[0],labels:[1],shapes:[1],spans:null,tags:[0]}",
            "{forms:[Hunt],heads:[],labels:[],shapes:[3],spans:[[1,1,3]],tags:[]}");
    assertThat(Inventory.of(treebank()).chains())
        .containsExactly(List.of("S"), List.of("NP"), List.of("S", "VP"));
  }

  @Test
  void anUntaggedTreebankTrainsNoTags() throws IOException {
    assertThat(write(1).resolve("job.json")).content().contains("\"tags\":[]", "\"span_labels\":4");
    assertThat(GraphName.of(Inventory.of(treebank())))
        .contains(GraphName.SPANS)
        .doesNotContain(GraphName.TAGS);
  }

  @Test
  void onlyTheSameJobFindsTheSameCheckpoint() throws IOException {
    assertThat(write(1)).isEqualTo(write(1)).isNotEqualTo(write(2));
  }

  @Test
  void silverTreesAreNumberedAsTheTreebanksAndMakeAnotherJob() throws IOException {
    ConllSentence go = Fixtures.conll(Fixtures.rows("1 Go 0 root", "2 home 1 advmod")).get(0);
    Parsed<DependencyTree> best = new Parsed<>(go.sentence(), go.tree());
    List<Heads> others = List.of(Heads.of(2, 0), Heads.of(0, 0));
    List<SilverTree> silver =
        List.of(
            SilverTree.of(best, others, new double[] {0.001, 0.002}),
            SilverTree.of(best, others, new double[] {0.25, 0.125}));
    NetworkData data = new NetworkData(treebank(), List.of());
    IOFunction<String, Path> job =
        digest ->
            new TrainingJob(
                    new TreeMap<>(Map.of(TrainingJob.ONLY, data.taught(silver, digest))),
                    NetworkOptions.STUDENT,
                    1)
                .writeUnder(folder);
    assertThat(Files.readString(job.apply("a").resolve("silver.jsonl")).replace("\"", ""))
        .isEqualTo(
            "{forms:[Go,home],heads:[0,1],labels:[1,-1],shapes:[3,2],spans:null,tags:[0,0]}\n"
                + "{forms:[Go,home],heads:[0,1],labels:[1,-1],rivals:[[1,2,0.25],[2,0,0.375]],shapes:[3,2],spans:null,tags:[0,0]}\n");
    assertThat(job.apply("a")).isNotEqualTo(job.apply("b"));
  }

  /** Other people's trainers read these files. */
  @Test
  void aJobHasAllThatTheReleasedOneHad() throws IOException {
    Path released = Path.of("src/test/resources/released/186e748/job");
    List<AnnotatedSentence> treebank =
        AnnotatedSentence.merge(
            Fixtures.conll(released.resolve("train.conllu")).stream()
                .map(gold -> new AnnotatedSentence(gold.sentence(), gold.tree(), Gaps.NONE, null))
                .toList(),
            Fixtures.trees(released.resolve("train.mrg")));
    Path job = new TrainingJob(only(treebank), NetworkOptions.DEFAULT, 1).writeUnder(folder);
    for (String file : List.of("job.json", "train.jsonl")) {
      assertThat(job.resolve(file)).hasSameBinaryContentAs(released.resolve(file));
    }
  }
}
