package org.spinney.neural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.spinney.store.ModelFile;
import org.spinney.store.Models;
import org.spinney.store.Provenance;

/** These use the tiny network of a release, copied so that no other test holds it open. */
class NetworkTest {
  private static final Path RELEASED =
      Path.of("src/test/resources/released/186e748/models/plain/neural.model");
  private static final List<String> WORDS = List.of("Owls", "hunt", "mice", "A", "fox", "sleeps");

  @TempDir Path folder;

  private Models models() {
    return new Models("en", folder.toString());
  }

  private NeuralModel storedApart() throws IOException {
    ModelFile file = ModelFile.read(RELEASED.toUri());
    file.model(NeuralModel.KIND).writeApart(folder, "default", file.provenance());
    return NeuralModel.load(models(), "default");
  }

  @Test
  void aNetworkInTwoFilesGivesTheScoresThatItGaveInOne() throws IOException {
    try (Network whole = ModelFile.read(RELEASED.toUri()).model(NeuralModel.KIND).open(models());
        Network apart = storedApart().open(models())) {
      assertThat(apart.startOdds(WORDS)).isEqualTo(whole.startOdds(WORDS));
    }
    assertThat(NeuralModel.files(models(), "default"))
        .containsExactly("neural.model", "encoder.model");
  }

  @Test
  void headsRefuseAnotherEncoder() throws IOException {
    NeuralModel model = storedApart();
    StoredEncoder other = new StoredEncoder(new Vocabulary(new byte[1], 0, 1, 2, 16), new byte[1]);
    ModelFile.write(
        folder.resolve("encoder.model"), StoredEncoder.KIND, new Provenance(Map.of()), other);
    assertThatThrownBy(() -> model.open(models()))
        .hasMessageStartingWith("encoder.model: it is not the encoder");
  }

  @Test
  void aHeadThatGivesAnotherNumberOfScoresIsRefused() throws IOException {
    NeuralModel model = storedApart();
    try (Network network = model.open(models())) {
      Shared<Encoder> shared = model.encoder().find(models()).running();
      Matrix words = shared.acquire().encode(WORDS);
      shared.release();
      assertThatThrownBy(() -> network.score(GraphName.STARTS, words, Map.of(), 7, 3))
          .hasMessage("the graph 'starts' gives 7 by 2 scores, not 7 by 3");
    }
  }

  @Test
  void theLastToCloseFreesTheEncoderAndTheNextStartsItAgain() throws IOException {
    NeuralModel model = storedApart();
    Shared<Encoder> shared = model.encoder().find(models()).running();
    Network first = model.open(models());
    Network second = model.open(models());
    Encoder running = shared.acquire();
    shared.release();
    double[] odds = first.startOdds(WORDS);

    first.close();
    assertThat(second.startOdds(WORDS)).isEqualTo(odds);
    second.close();
    assertThatThrownBy(() -> running.encode(WORDS)).isInstanceOf(IllegalStateException.class);
    try (Network third = model.open(models())) {
      assertThat(third.startOdds(WORDS)).isEqualTo(odds);
    }
  }

  @Test
  @Timeout(60)
  void closingDuringACallLetsItFinishAndRefusesTheNext() throws Exception {
    NeuralModel model = storedApart();
    for (int round = 0; round < 10; round++) {
      Network network = model.open(models());
      CountDownLatch started = new CountDownLatch(1);
      CompletableFuture<Void> calls =
          CompletableFuture.runAsync(
              () -> {
                while (true) {
                  network.startOdds(WORDS);
                  started.countDown();
                }
              });
      started.await();
      network.close();
      assertThatThrownBy(calls::join).hasRootCauseMessage("the parser has been closed");
    }
  }
}
