package org.spinney.segment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spinney.Fixtures;
import org.spinney.ToyTreebank;
import org.spinney.eval.Metric;
import org.spinney.eval.UdScores;
import org.spinney.format.ConllBuilder;
import org.spinney.format.ConllSentence;
import org.spinney.format.ConllText;
import org.spinney.learn.Progress;
import org.spinney.learn.Training;
import org.spinney.store.ModelFile;
import org.spinney.store.Provenance;
import org.spinney.syntax.SegmentedText;

class SegmenterTrainerTest {
  @TempDir Path folder;

  /**
   * Returns sentences without spaces, of words that share their characters, so that no character
   * shows a boundary by itself.
   */
  private static String unspaced(int sentences, long seed) {
    Random spelling = new Random(1);
    List<String> words =
        Stream.generate(
                () ->
                    spelling
                        .ints(2 + spelling.nextInt(2), '一', '一' + 60)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining()))
            .limit(400)
            .toList();
    Random random = new Random(seed);
    StringBuilder conllu = new StringBuilder();
    for (int sentence = 0; sentence < sentences; sentence++) {
      for (int id = 1; id <= 9; id++) {
        conllu.append(
            "%d\t%s\t_\tX\t_\t_\t%d\tdep\t_\tSpaceAfter=No\n"
                .formatted(id, id == 9 ? "。" : words.get(random.nextInt(words.size())), id - 1));
      }
      conllu.append('\n');
    }
    return conllu.toString();
  }

  private SegmenterModel train(List<ConllSentence> treebank, BitSet unsplit) throws IOException {
    SegmenterModel model =
        new SegmenterTrainer(
                ConllText.of(treebank),
                treebank.stream().map(ConllSentence::sentence).toList(),
                new RawEvidence(
                    List.of(), new Abbreviations(Set.of(), Set.of(), Set.of()), Set.of()),
                new Training(1, 1, Progress.SILENT))
            .train(unsplit, unused -> "");
    ModelFile.write(
        folder.resolve("s.model"), SegmenterModel.KIND, new Provenance(Map.of()), model);
    return ModelFile.read(folder.resolve("s.model").toUri()).model(SegmenterModel.KIND);
  }

  private static List<String> words(SegmenterModel model, String text) {
    return model.tokenize(text).stream().flatMap(token -> token.words().stream()).toList();
  }

  @Test
  void theWordsOfAScriptWithoutSpacesAreFound() throws IOException {
    SegmenterModel model = train(Fixtures.conll(unspaced(250, 2)), new BitSet());
    List<ConllSentence> gold = Fixtures.conll(unspaced(50, 3));
    String text = ConllText.of(gold).text();
    List<ConllSentence> found =
        model.segment(text).sentences().stream()
            .map(tokens -> ConllBuilder.sentence(text, tokens, Map.of()))
            .toList();
    assertThat(UdScores.of(gold, found).count(Metric.WORDS).f1()).isGreaterThan(0.95);
  }

  @Test
  void aPartThatLeavesMultiwordTokensWholeDoesNotOutvoteTheRest() throws IOException {
    String whole = Fixtures.rows("1 bala 3 nsubj", "2 zum 3 obl", "3 korik 0 root").repeat(2000);
    List<ConllSentence> treebank = Fixtures.conll(whole + ToyTreebank.conllu(100, 1, false));
    SegmentedText text = ConllText.of(treebank);
    BitSet unsplit =
        UnsplitStretches.find(text, ConllText.of(Fixtures.conll(ToyTreebank.conllu(50, 2, false))));
    assertThat(unsplit.nextClearBit(0)).isBetween(2000, 2010);
    assertThat(words(train(treebank, unsplit), "bala zum korik"))
        .containsExactly("bala", "zu", "em", "korik");
    assertThat(UnsplitStretches.find(text, ConllText.of(List.<ConllSentence>of())).cardinality())
        .isZero();
  }

  @Test
  void twoEntitiesAreOneTokenOnlyIfTheTreebankHasThemSo() throws IOException {
    SegmenterModel model =
        train(
            Fixtures.conll(Fixtures.rows("1 bala 0 root", "2 &#39;&#39; 1 punct").repeat(10)),
            new BitSet());
    assertThat(words(model, "bala&#39;&#39; &lt;&gt;"))
        .containsExactly("bala", "&#39;&#39;", "&lt;", "&gt;");
  }
}
