package org.spinney;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.spinney.format.ConllText;

/**
 * A generated treebank of an invented language, small enough to train on in a test. The verb comes
 * last, a suffix marks the case, and "zum" is a multiword token for "zu" and "em".
 */
public final class ToyTreebank {
  private static final List<String> STEMS =
      List.of("bal", "kor", "mit", "sud", "tev", "yap", "gön");

  private ToyTreebank() {}

  /** Returns so many sentences in CoNLL-U. With {@code twoRoots}, the full stop is a root too. */
  public static String conllu(int sentences, long seed, boolean twoRoots) {
    Random random = new Random(seed);
    return Stream.generate(() -> sentence(random, twoRoots))
        .limit(sentences)
        .collect(Collectors.joining());
  }

  /**
   * Returns sentences of a sister language, which has Greek letters and spells "zum" with one of
   * them.
   */
  public static String sister(int sentences, long seed) {
    return Pattern.compile("(?m)^([-0-9]+\t)(\\S+\t\\S+)")
        .matcher(conllu(sentences, seed, false))
        .replaceAll(
            row ->
                row.group(1)
                    + StringUtils.replaceChars(
                        row.group(2).replace("zum", "ω"),
                        "abdegiklmnoöprstuvyz",
                        "αβδεγικλμνοόπρστυφψζ"));
  }

  /** Returns the running text of some sentences. */
  public static String text(String conllu) throws IOException {
    return ConllText.of(Fixtures.conll(conllu)).text();
  }

  private static String sentence(Random random, boolean twoRoots) {
    boolean oblique = random.nextBoolean();
    boolean objectFirst = random.nextBoolean();
    int verb = oblique ? 6 : 3;
    List<String> rows = new ArrayList<>();
    rows.add(noun(objectFirst ? 2 : 1, random, "a", "Nom", verb, "nsubj"));
    rows.add(objectFirst ? 0 : 1, noun(objectFirst ? 1 : 2, random, "um", "Acc", verb, "obj"));
    if (oblique) {
      rows.add("3-4 zum _ _ _ _ _ _ _ _");
      rows.add("3 zu zu ADP P _ 5 case _ _");
      rows.add("4 em em DET D _ 5 det _ _");
      rows.add(noun(5, random, "o", "Dat", verb, "obl"));
    }
    String stem = stem(random);
    rows.add(verb + " " + stem + "ik " + stem + " VERB V Tense=Pres 0 root _ SpaceAfter=No");
    rows.add((verb + 1) + " . . PUNCT Z _ " + (twoRoots ? "0 root" : verb + " punct") + " _ _");
    return String.join("\n", rows).replace(' ', '\t') + "\n\n";
  }

  private static String noun(
      int id, Random random, String suffix, String nounCase, int head, String label) {
    String stem = stem(random);
    return "%d %s%s %s NOUN N Case=%s %d %s _ _"
        .formatted(id, stem, suffix, stem, nounCase, head, label);
  }

  private static String stem(Random random) {
    return STEMS.get(random.nextInt(STEMS.size()));
  }
}
