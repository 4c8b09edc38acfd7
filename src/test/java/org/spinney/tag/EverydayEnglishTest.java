package org.spinney.tag;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinney.Fixtures;

/** A model wrote the sentences, and put an asterisk before each main verb. */
class EverydayEnglishTest {
  private static boolean findsVerb(String marked) {
    String spaced = marked.replaceAll("([.,?])", " $1");
    int position = (spaced.substring(0, spaced.indexOf('*')) + "*").split(" ").length;
    return "VERB".equals(Fixtures.tagged(spaced.replace("*", "")).word(position).upos());
  }

  @ParameterizedTest
  @ValueSource(strings = {".", "?"})
  void theVerbIsFoundInNineOfTenImperativesAndQuestions(String end) throws IOException {
    List<String> sentences =
        IOUtils.resourceToString("/org/spinney/everyday.txt", UTF_8)
            .lines()
            .filter(line -> line.endsWith(end))
            .toList();
    assertThat(sentences).hasSize(40);
    assertThat(sentences.stream().filter(line -> !findsVerb(line))).hasSizeLessThanOrEqualTo(4);
  }

  @Test
  void anAuxiliaryWhoseVerbIsLeftOutGetsNone() {
    for (String sentence :
        List.of("So do my neighbours .", "Neither can the others .", "Is the soup hot ?")) {
      assertThat(Fixtures.tagged(sentence).words().subList(2, 4))
          .noneMatch(word -> "VERB".equals(word.upos()));
    }
  }
}
