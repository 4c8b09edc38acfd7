package org.spinney.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spinney.assembly.trees.RerankerFile;
import org.spinney.cluster.ClusterModel;
import org.spinney.constraint.TreeConstraints;
import org.spinney.enhance.EnhancerModel;
import org.spinney.ensemble.Mixture;
import org.spinney.files.InputFiles;
import org.spinney.language.LanguageProfiles;
import org.spinney.mbr.MbrModel;
import org.spinney.mst.Member;
import org.spinney.mst.ParserModel;
import org.spinney.mst.Voter;
import org.spinney.mst.members.EnsembleModel;
import org.spinney.neural.NeuralModel;
import org.spinney.neural.StoredEncoder;
import org.spinney.pcfg.ConstituentModel;
import org.spinney.segment.SegmenterModel;
import org.spinney.spinal.SpinalModel;
import org.spinney.store.ModelBodies;
import org.spinney.store.ModelException;
import org.spinney.store.ModelFile;
import org.spinney.store.ModelKind;
import org.spinney.tag.ReviserModel;
import org.spinney.tag.TaggerModel;

/**
 * A model whose body is damaged, and whose checksum has been made to fit, must load or be refused.
 */
class ModelMutationTest {
  private static final String TREES =
      "(S (NP (D the) (N owl)) (VP (VP (VB hunts)) (CC and) (VP (VB sleeps))))\n(S (NP (N owls)) (VP (VB hunt) (NP (N voles))))\n";
  private static final List<ModelKind<?>> KINDS =
      List.of(
          SegmenterModel.KIND,
          TaggerModel.KIND,
          ClusterModel.KIND,
          ParserModel.KIND,
          TreeConstraints.KIND,
          Member.KIND,
          Voter.KIND,
          EnsembleModel.KIND,
          RerankerFile.KIND,
          MbrModel.KIND,
          ConstituentModel.KIND,
          SpinalModel.KIND,
          NeuralModel.KIND,
          StoredEncoder.KIND,
          Mixture.KIND,
          EnhancerModel.KIND,
          ReviserModel.KIND,
          LanguageProfiles.KIND);

  /**
   * A weight table takes any bytes, so damage is aimed at the ends of a body as often as at all of
   * it.
   */
  private static final int END = 400;

  @TempDir static Path folder;

  static Stream<Path> models() throws IOException {
    Path trees = Files.writeString(folder.resolve("toy.mrg"), TREES.repeat(10));
    Path models = folder.resolve("models");
    Run.of(
            "train",
            "--train",
            trees,
            "--pipeline",
            "accurate",
            "--pipeline",
            "constituents",
            "--set",
            "ConstituentParser.cycles=2",
            "--set",
            "EnsembleParser.members=hmm1,brown@forward",
            "--set",
            "ClusterAnnotator.modelVariant=brown+hmm1+syn",
            "-o",
            models)
        .result();
    Run.of("extract", trees, "-o", folder.resolve("toy.spinal")).result();
    Run.of(
            "train",
            "--train",
            folder.resolve("toy.spinal"),
            "--pipeline",
            "spinal",
            "--reuse",
            "-o",
            models)
        .result();
    // Training a network needs Python.
    Path released = Release.SECOND.file("models/plain");
    ModelFile network = ModelFile.read(released.resolve("neural.model").toUri());
    network.model(NeuralModel.KIND).writeApart(models, "default", network.provenance());
    Stream<Path> trained =
        InputFiles.under(models).stream()
            .filter(file -> file.toString().endsWith(ModelFile.SUFFIX));
    return Stream.concat(
        trained,
        Stream.of(
            released.resolve("neural.model"),
            released.resolve("mixture.model"),
            Path.of("models/en/enhancer.model"),
            Path.of("models/en/reviser.model"),
            Path.of("models/identifier.model")));
  }

  @Test
  void everyKindIsTried() throws IOException {
    Set<String> tried = new TreeSet<>();
    for (Path file : models().toList()) {
      tried.add(ModelFile.read(file.toUri()).kind());
    }
    assertThat(tried)
        .containsExactlyInAnyOrderElementsOf(KINDS.stream().map(ModelKind::name).toList());
  }

  @ParameterizedTest
  @MethodSource("models")
  @Timeout(120)
  void loadingFailsClearlyOrNotAtAll(Path original) throws IOException {
    ModelFile file = ModelFile.read(original.toUri());
    ModelKind<?> kind =
        KINDS.stream().filter(known -> known.name().equals(file.kind())).findFirst().orElseThrow();
    byte[] body = ModelBodies.of(file.model(kind));
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 150; trial++) {
      byte[] damaged =
          trial % 10 == 0 ? Arrays.copyOf(body, random.nextInt(body.length / 2)) : body.clone();
      for (int changes = damaged.length == 0 ? 0 : 1 + random.nextInt(3); changes > 0; changes--) {
        int offset =
            random.nextInt(random.nextBoolean() ? damaged.length : Math.min(END, damaged.length));
        damaged[random.nextBoolean() ? offset : damaged.length - 1 - offset] =
            (byte) (random.nextBoolean() ? 127 : random.nextInt());
      }
      try {
        ModelBodies.load(damaged, kind, folder.resolve("damaged.model"));
      } catch (ModelException e) {
        assertThat(e.getMessage()).contains("damaged.model: the model is corrupt");
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }
}
