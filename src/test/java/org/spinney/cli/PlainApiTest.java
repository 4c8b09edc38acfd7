package org.spinney.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinney.api.Spinney;
import org.spinney.format.ConllSentence;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Parsed;

class PlainApiTest {
  @ParameterizedTest
  @ValueSource(strings = {"fast", "accurate"})
  void givesTheTreesOfThePipelineOfTheSameName(String pipeline) throws IOException {
    Spinney spinney = pipeline.equals("fast") ? Spinney.fast() : Spinney.accurate();
    String text =
        Files.readString(Path.of("examples/woods.txt"))
            + "\n\nI saw a man on the hill with a telescope, didn't I?";
    List<ConllSentence> wanted = Run.reading(text, "parse", "--pipeline", pipeline).sentences();
    assertThat(spinney.parse(text).stream().map(Parsed::tree))
        .containsExactlyElementsOf(wanted.stream().map(ConllSentence::tree).toList());
    KBest<DependencyTree> list = spinney.parse(wanted.get(0).sentence().untagged(), 3);
    assertThat(list.trees()).hasSize(3).doesNotHaveDuplicates().startsWith(wanted.get(0).tree());
  }
}
