package org.spinney.spinal.extract;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spinney.format.Decimals;
import org.spinney.format.SpineNotation;
import org.spinney.spinal.Linkage;
import org.spinney.spinal.Oracle;
import org.spinney.spinal.arguments.Compatibility;
import org.spinney.syntax.Derivation;

/** The figures of section 5.5, added up one sentence after another. */
public final class Statistics {
  private final Map<String, Long> rawSpines = new HashMap<>();
  private final Map<String, Long> spines = new HashMap<>();
  private final Map<String, Long> counts = new HashMap<>();
  private final Compatibility compatibility = new Compatibility();

  /** Counts one sentence, extracted or not. */
  public void add(Extraction extraction) {
    count("sentences", 1);
    Derivation derivation = extraction.derivation();
    if (derivation == null) {
      return;
    }
    count("extracted", 1);
    count("tokens", derivation.size());
    count(
        "auxiliary",
        derivation.trees().stream().filter(tree -> tree.spine().isAuxiliary()).count());
    count("coordinations", (long) derivation.trees().size() - derivation.size());
    extraction.rawSpines().forEach(spine -> rawSpines.merge(spine, 1L, Long::sum));
    IntStream.range(0, derivation.size())
        .forEach(word -> spines.merge(SpineNotation.format(derivation, word), 1L, Long::sum));
    Linkage linkage = Linkage.of(Linkage.withoutEmptyElements(derivation));
    count("incremental", Oracle.incremental(linkage).equals(linkage) ? 1 : 0);
    count(
        "bidirectional",
        Oracle.bidirectional(linkage, new Random(derivation.size())).equals(linkage.withoutSpines())
            ? 1
            : 0);
    compatibility.add(derivation, extraction.propositions());
  }

  private void count(String name, long amount) {
    counts.merge(name, amount, Long::sum);
  }

  private long get(String name) {
    return counts.getOrDefault(name, 0L);
  }

  private String share(String part, String whole) {
    return get(part) + " (" + Decimals.percent((double) get(part) / Math.max(1, get(whole))) + "%)";
  }

  private static String types(Map<String, Long> counts) {
    return counts.size()
        + ", of which "
        + counts.values().stream().filter(count -> count == 1).count()
        + " occur once";
  }

  /** Returns the report. */
  public List<String> lines() {
    return Stream.concat(
            Stream.of(
                "Sentences: " + get("sentences"),
                "Extracted: " + share("extracted", "sentences"),
                "Rebuilt by the incremental oracle: " + share("incremental", "extracted"),
                "Rebuilt by the bidirectional oracle: " + share("bidirectional", "extracted"),
                "Tokens: " + get("tokens"),
                "Types of elementary tree: " + types(rawSpines),
                "Types after normalisation: " + types(spines),
                "Full auxiliary trees, and per sentence: " + share("auxiliary", "extracted"),
                "Predicate coordinations, and per sentence: "
                    + share("coordinations", "extracted")),
            compatibility.lines().stream())
        .toList();
  }
}
