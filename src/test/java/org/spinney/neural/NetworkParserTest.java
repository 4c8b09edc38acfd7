package org.spinney.neural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spinney.Fixtures;
import org.spinney.constraint.TreeConstraints;
import org.spinney.decode.ArcFactoredSentence;
import org.spinney.decode.Decoding;
import org.spinney.decode.Parse;
import org.spinney.decode.ParseOptions;
import org.spinney.decode.Tuning;
import org.spinney.ensemble.Mixture;
import org.spinney.learn.Scores;
import org.spinney.mst.Cascade;
import org.spinney.mst.members.EnsembleModel;
import org.spinney.mst.members.Members;
import org.spinney.store.Lineup;
import org.spinney.store.Models;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;
import org.spinney.tag.TaggerModel;

class NetworkParserTest {
  private static final Models ENGLISH = new Models("en", null);
  private static final ParseOptions ALL = ParseOptions.DEFAULT.withK(KBest.MAX_K).withConfidence();

  private static NetworkParser alone() throws IOException {
    return new NetworkParser(
        NeuralModel.load(ENGLISH, "default"),
        ENGLISH,
        Fixtures.english(TaggerModel.KIND, "default"),
        TreeConstraints.NONE);
  }

  @Test
  void enginesShareOneNetwork() throws IOException {
    NeuralModel model = NeuralModel.load(ENGLISH, "default");
    assertThat(model).isSameAs(NeuralModel.load(new Models("en-GB", null), "default"));
    Shared<Encoder> encoder = model.encoder().find(ENGLISH).running();
    assertThat(encoder.acquire()).isSameAs(encoder.acquire());
  }

  @Test
  void theListHasEverySpanningTreeAndConfidencesAreItsMarginals() throws IOException {
    Parse parse =
        alone()
            .parse(Sentence.of("We", "saw", "her", "duck"), List.of(), ALL.withProjective(false));
    assertThat(parse.trees().trees().stream().map(DependencyTree::heads))
        .hasSize(4 * 4 * 4)
        .doesNotHaveDuplicates();
    double[] probabilities = Scores.softmax(parse.trees().scores());
    for (int word = 1; word <= 4; word++) {
      double share = 0;
      for (int rank = 0; rank < probabilities.length; rank++) {
        share +=
            parse.trees().tree(rank).head(word) == parse.trees().best().head(word)
                ? probabilities[rank]
                : 0;
      }
      assertThat(parse.headProbabilities().get(0)[word - 1]).isCloseTo(share, within(1e-5));
    }
  }

  @Test
  void theProbabilitiesOfAllConstituentTreesSumToOne() throws IOException {
    NetworkParser parser = alone();
    KBest<ConstituentTree> trees =
        parser.constituents(parser.encode(Sentence.of("Run")), KBest.MAX_K, 100);
    assertThat(trees.trees())
        .hasSize(parser.inventory().chains().size() + 1)
        .doesNotHaveDuplicates();
    assertThat(Arrays.stream(trees.scores()).map(Math::exp).sum()).isCloseTo(1, within(1e-9));
  }

  @Test
  void membersOfWeightZeroChangeNothingAndOthersChangeTheScores() throws IOException {
    Sentence sentence = Fixtures.clustered("I saw a man on the hill with a telescope").untagged();
    Cascade members = EnsembleModel.UNTUNED.parser(Members.load(Lineup.GRAPH_BASED, ENGLISH));
    Tuning tuning = NeuralModel.load(ENGLISH, "default").tuning();
    ParseOptions options = ParseOptions.DEFAULT.withK(2).withProjective(true);
    KBest<DependencyTree> wanted = alone().parse(sentence, List.of(), options).trees();
    EncodedSentence encoded = alone().encode(sentence);
    ArcFactoredSentence network = alone().score(encoded);
    Function<Float, KBest<DependencyTree>> mixed =
        weight ->
            Decoding.parse(
                    new Mixture(tuning, weight, 0, Lineup.GRAPH_BASED)
                        .mix(network, members.score(encoded.sentence())),
                    List.of(),
                    options)
                .trees();
    KBest<DependencyTree> idle = mixed.apply(0f);
    assertThat(idle.trees()).isEqualTo(wanted.trees());
    assertThat(idle.scores()).containsExactly(wanted.scores(), within(1e-5));
    assertThat(mixed.apply(1f).scores()[0]).isNotCloseTo(wanted.scores()[0], within(1.0));
  }

  @Test
  void wordsInLaterWindowsKeepTheirOwnVectors() throws IOException {
    List<String> clause = List.of("the", "dogs", "have", "eaten", "it", "and");
    Sentence sentence =
        Sentence.of(
            Collections.nCopies(220, clause).stream().flatMap(List::stream).toArray(String[]::new));
    List<String> tags =
        alone().encode(sentence).sentence().words().stream().map(Word::upos).toList();
    List<String> wanted = List.of("DET", "NOUN", "AUX", "VERB", "PRON", "CCONJ");
    assertThat(
            IntStream.range(0, tags.size())
                .filter(i -> tags.get(i).equals(wanted.get(i % 6)))
                .count())
        .isGreaterThan(tags.size() * 95L / 100);
  }

  @Test
  void aWordWithNoSubwordOrThousandsGetsAHeadLikeAnyOther() throws IOException {
    NetworkParser parser = alone();
    for (String odd : List.of("", "\u200b", "\0", "\ud83e", "🦉", "[SEP]", "a-".repeat(50_000))) {
      DependencyTree tree = parser.parse(Sentence.of("She", "wrote", "\"", odd, "\"", "yesterday"));
      assertThat(List.of(tree.size(), tree.head(1), tree.head(2))).containsExactly(6, 2, 0);
    }
  }

  @Test
  void anEmptySentenceHasAnEmptyTree() throws IOException {
    NetworkParser parser = alone();
    assertThat(parser.parse(Sentence.of()).size()).isZero();
    assertThat(parser.constituents(parser.encode(Sentence.of()), 3, 100).best().children())
        .isEmpty();
  }

  @Test
  void bytesThatAreNoGraphAreRefusedByName() {
    assertThatThrownBy(() -> new OnnxGraph("arcs", new byte[] {1, 2, 3}))
        .hasMessageStartingWith("the graph 'arcs' cannot be run");
  }
}
