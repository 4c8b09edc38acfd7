package org.spinney.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spinney.eval.DerivationScores;
import org.spinney.format.FormatException;
import org.spinney.format.SpinalReader;
import org.spinney.format.SpinalRecord;
import org.spinney.format.TextInput;
import org.spinney.spinal.Linkage;
import org.spinney.syntax.Derivation;
import org.spinney.syntax.Sentence;

/**
 * Pairs the derivations of a system's file with the gold ones, and scores them without empty
 * elements.
 */
final class SpinalEvaluation {
  private final Path goldFile;
  private final @Nullable Charset encoding;
  private final List<List<Derivation>> gold;

  SpinalEvaluation(Path goldFile, @Nullable Charset encoding) throws IOException {
    this.goldFile = goldFile;
    this.encoding = encoding;
    gold = lists(goldFile);
  }

  /**
   * Groups the records that follow each other with one index and the same words. A skipped sentence
   * has none.
   */
  private List<List<Derivation>> lists(Path file) throws IOException {
    List<List<Derivation>> lists = new ArrayList<>();
    List<Object> previous = List.of();
    for (SpinalRecord record : SpinalReader.readAll(TextInput.open(file, encoding))) {
      Derivation derivation =
          record.derivation() == null ? null : Linkage.withoutEmptyElements(record.derivation());
      List<Object> identity =
          derivation == null
              ? List.of()
              : List.of(record.index(), derivation.sentence().untagged());
      if (derivation == null || !identity.equals(previous)) {
        lists.add(new ArrayList<>());
      }
      if (derivation != null) {
        lists.get(lists.size() - 1).add(derivation);
      }
      previous = identity;
    }
    return lists;
  }

  /** The system may have parsed the sentences that the treebank skips, or not. */
  DerivationScores score(Path systemFile) throws IOException {
    List<List<Derivation>> system = lists(systemFile);
    List<List<Derivation>> wanted =
        system.size() == gold.size()
            ? gold
            : gold.stream().filter(list -> !list.isEmpty()).toList();
    if (system.size() != wanted.size()) {
      throw new FormatException(
          systemFile.toString(),
          "has " + system.size() + " sentences, but " + goldFile + " has " + gold.size());
    }
    int[] scored =
        IntStream.range(0, wanted.size()).filter(i -> !wanted.get(i).isEmpty()).toArray();
    for (int i : scored) {
      Sentence words = wanted.get(i).get(0).sentence().untagged();
      if (system.get(i).isEmpty() || !system.get(i).get(0).sentence().untagged().equals(words)) {
        throw new FormatException(
            systemFile.toString(),
            "sentence "
                + (i + 1)
                + " does not have the words \""
                + words.opening()
                + "\" of "
                + goldFile);
      }
    }
    return DerivationScores.of(
        IntStream.of(scored).mapToObj(i -> wanted.get(i).get(0)).toList(),
        IntStream.of(scored).mapToObj(system::get).toList());
  }
}
