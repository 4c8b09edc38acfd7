package org.spinney.rerank;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.spinney.assembly.trees.Dependencies;
import org.spinney.decode.Example;
import org.spinney.learn.Progress;
import org.spinney.learn.Training;
import org.spinney.syntax.Candidate;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Heads;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;

class RerankerTrainerTest {
  private static final DependencyTree HEAD_FIRST =
      new DependencyTree(Heads.of(0, 1), List.of("root", "dep"));
  private static final DependencyTree HEAD_LAST =
      new DependencyTree(Heads.of(2, 0), List.of("dep", "root"));
  private static final KBest<DependencyTree> LIST =
      new KBest<>(List.of(new Candidate<>(HEAD_FIRST, 0), new Candidate<>(HEAD_LAST, -0.1)));

  private static Sentence sentence(String... forms) {
    return new Sentence(
        Stream.of(forms).map(form -> new Word(form, form, form, form, null)).toList());
  }

  @ParameterizedTest
  @EnumSource(RerankerLearner.class)
  void learnsWhatOnlySilverListsShowAndKeepsWhatTheTreebankDoes(RerankerLearner learner) {
    Example<DependencyTree> gold = new Example<>(sentence("a", "b"), LIST, HEAD_FIRST);
    Example<DependencyTree> silver = new Example<>(sentence("c", "d"), LIST, HEAD_LAST);
    RerankerTrainer<DependencyTree> trainer =
        new RerankerTrainer<>(
            new Dependencies(null),
            new RerankerOptions(learner, Representation.FEATURES, 3, true, false, 0),
            new Training(1, Progress.SILENT));
    List<Example<DependencyTree>> treebank = Collections.nCopies(20, gold);

    RerankerModel<DependencyTree> plain = trainer.train(treebank, unused -> "");
    RerankerModel<DependencyTree> uptrained =
        trainer.train(
            treebank,
            Collections.<Supplier<Example<DependencyTree>>>nCopies(60, () -> silver),
            unused -> "");

    assertThat(plain.choose(silver.sentence(), LIST)).isEqualTo(HEAD_FIRST);
    assertThat(uptrained.choose(silver.sentence(), LIST)).isEqualTo(HEAD_LAST);
    assertThat(uptrained.choose(gold.sentence(), LIST)).isEqualTo(HEAD_FIRST);
  }
}
