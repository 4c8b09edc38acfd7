package org.spinney.cluster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spinney.format.ClusteredWord;
import org.spinney.format.TextInput;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.syntax.Sentence;

/**
 * A hierarchy of words, in which each has the path from the root to its cluster as a string of
 * bits.
 */
public final class BrownClusters implements ClusterModel {
  /** The name of the method, and the default name of its clustering. */
  public static final String METHOD = "brown";

  /** The hierarchy that knows no word. */
  public static final BrownClusters NONE = new BrownClusters(List.of());

  private final List<ClusteredWord> words;
  private final Map<String, ClusteredWord> byForm = new HashMap<>();

  /** Takes the lines of a paths file. Where several have one form, the commonest counts. */
  public BrownClusters(List<ClusteredWord> entries) {
    Comparator<ClusteredWord> commonestFirst =
        Comparator.comparingInt(ClusteredWord::count).reversed().thenComparing(ClusteredWord::word);
    // A stored model has this order already, which makes the sort linear.
    words =
        entries.stream()
            .sorted(Comparator.comparing(ClusteredWord::path).thenComparing(commonestFirst))
            .toList();
    BinaryOperator<ClusteredWord> commoner = BinaryOperator.minBy(commonestFirst);
    Map<String, ClusteredWord> byKey = new HashMap<>();
    for (ClusteredWord entry : words) {
      byForm.merge(entry.word(), entry, commoner);
      String key = RawText.key(entry.word());
      if (!key.equals(entry.word())) {
        byKey.merge(key, entry, commoner);
      }
    }
    byKey.forEach(byForm::putIfAbsent);
  }

  /** Reads a paths file. */
  public static BrownClusters ofPaths(Path file) throws IOException {
    return new BrownClusters(ClusteredWord.read(TextInput.open(file, null)));
  }

  /** Returns the words in the order of their paths, and the commonest first within a cluster. */
  public List<ClusteredWord> words() {
    return words;
  }

  /**
   * Returns the path of a form as it is written, or else as it is folded, or else {@link #UNKNOWN}.
   */
  public String path(String form) {
    ClusteredWord exact = byForm.get(form);
    ClusteredWord entry = exact != null ? exact : byForm.get(RawText.key(form));
    return entry != null ? entry.path() : UNKNOWN;
  }

  @Override
  public Sentence annotate(Sentence sentence, String name) {
    return sentence.withClusters(
        name, sentence.words().stream().map(word -> path(word.form())).toList());
  }

  /** Cuts the hierarchy into at most so many subtrees, by splitting the commonest each time. */
  Map<String, String> prefixes(int classes) {
    Map<String, Long> counts =
        words.stream()
            .collect(
                Collectors.groupingBy(
                    ClusteredWord::path,
                    TreeMap::new,
                    Collectors.summingLong(ClusteredWord::count)));
    Map<String, String> prefixes = new TreeMap<>();
    counts.keySet().forEach(path -> prefixes.put(path, ""));
    while (Set.copyOf(prefixes.values()).size() < classes) {
      Map<String, Long> splittable = new TreeMap<>();
      prefixes.forEach(
          (path, prefix) -> {
            if (prefix.length() < path.length()) {
              splittable.merge(prefix, counts.getOrDefault(path, 0L), Long::sum);
            }
          });
      if (splittable.isEmpty()) {
        break;
      }
      String commonest =
          Collections.max(splittable.entrySet(), Map.Entry.comparingByValue()).getKey();
      prefixes.replaceAll(
          (path, prefix) ->
              prefix.equals(commonest)
                  ? path.substring(0, Math.min(path.length(), prefix.length() + 1))
                  : prefix);
    }
    return prefixes;
  }

  static BrownClusters readBody(ModelInput in) {
    List<String> paths = in.readStrings();
    List<String> forms = in.readStrings();
    int[] counts = in.readInts();
    return new BrownClusters(
        IntStream.range(0, paths.size())
            .mapToObj(i -> new ClusteredWord(paths.get(i).intern(), forms.get(i), counts[i]))
            .toList());
  }

  /** Reads what {@link #write} wrote as a part of another model. */
  public static BrownClusters read(ModelInput in) {
    in.readString();
    return readBody(in);
  }

  /** Writes the name of the method, and then the paths, the words and the counts. */
  @Override
  public void write(ModelOutput out) {
    out.writeString(METHOD);
    out.writeStrings(words.stream().map(ClusteredWord::path).toList());
    out.writeStrings(words.stream().map(ClusteredWord::word).toList());
    out.writeInts(words.stream().mapToInt(ClusteredWord::count).toArray());
  }
}
