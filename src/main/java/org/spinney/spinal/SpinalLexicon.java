package org.spinney.spinal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spinney.format.SpineNotation;
import org.spinney.learn.Hash;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;
import org.spinney.syntax.Spine;
import org.spinney.syntax.Word;

/**
 * What the parsers try for a word: the spines of its tag, its own auxiliary trees, and its other
 * tags.
 */
final class SpinalLexicon implements Storable {
  static final int MAX_TAGS = 4;

  private static final double MIN_SPINE_SHARE = 0.002;
  private static final double MIN_TAG_SHARE = 0.05;
  private static final Spine PHRASE = Spine.initial(List.of("XP"));

  /** By the hash of a tag or a word; the commonest first. */
  private final Map<Integer, List<Spine>> spines;

  private final Map<Integer, List<String>> tags;

  private SpinalLexicon(Map<Integer, List<Spine>> spines, Map<Integer, List<String>> tags) {
    this.spines = spines;
    this.tags = tags;
  }

  static SpinalLexicon of(List<Linkage> treebank) {
    List<Link> links = treebank.stream().flatMap(linkage -> linkage.links().stream()).toList();
    Map<Integer, List<String>> tags =
        common(
            links.stream().filter(link -> link.word().xpos() != null).toList(),
            link -> Anchor.formHash(link.word()),
            link -> String.valueOf(link.word().xpos()),
            MIN_TAG_SHARE);
    return new SpinalLexicon(
        common(
            links.stream().filter(link -> link.spine().kind() != Spine.Kind.NONE).toList(),
            link -> link.spine().isAuxiliary() ? Anchor.formHash(link.word()) : tagKey(link.word()),
            Link::spine,
            MIN_SPINE_SHARE),
        tags);
  }

  private static int tagKey(Word word) {
    return Hash.of(1, Hash.of(word.xpos()));
  }

  private static <T> Map<Integer, List<T>> common(
      List<Link> links, Function<Link, Integer> key, Function<Link, T> value, double minShare) {
    Map<Integer, List<T>> common = new HashMap<>();
    links.stream()
        .collect(Collectors.groupingBy(key))
        .forEach(
            (hash, group) -> {
              Map<T, Long> counts =
                  group.stream()
                      .collect(
                          Collectors.groupingBy(value, LinkedHashMap::new, Collectors.counting()));
              common.put(
                  hash,
                  counts.entrySet().stream()
                      .filter(count -> count.getValue() >= minShare * group.size())
                      .sorted(Map.Entry.<T, Long>comparingByValue().reversed())
                      .map(Map.Entry::getKey)
                      .toList());
            });
    return common;
  }

  List<String> labels() {
    return spines.values().stream()
        .flatMap(List::stream)
        .flatMap(spine -> spine.nodes().stream())
        .distinct()
        .sorted()
        .toList();
  }

  List<Anchor> withSpines(int index, Word word) {
    return Stream.concat(
            spines.getOrDefault(tagKey(word), List.of(PHRASE)).stream(),
            spines.getOrDefault(Anchor.formHash(word), List.of()).stream())
        .map(spine -> Anchor.of(index, word, spine))
        .toList();
  }

  /** Returns a word with its given tag, and then with others. */
  List<Anchor> withTags(int index, Word word, int most) {
    return Stream.concat(
            Stream.of(word.xpos()), tags.getOrDefault(Anchor.formHash(word), List.of()).stream())
        .distinct()
        .limit(most)
        .map(tag -> Anchor.of(index, new Word(word.form(), null, null, tag, null), Spine.NONE))
        .toList();
  }

  static SpinalLexicon read(ModelInput in) {
    return new SpinalLexicon(
        readTable(in, text -> SpineNotation.parse(text).spine()), readTable(in, tag -> tag));
  }

  private static <T> Map<Integer, List<T>> readTable(ModelInput in, Function<String, T> parser) {
    Map<Integer, List<T>> table = new HashMap<>();
    for (int key : in.readInts()) {
      table.put(key, in.readStrings().stream().map(parser).toList());
    }
    return table;
  }

  /**
   * Writes the table of spines and then that of tags, each as its keys and then a list of strings
   * for each key.
   */
  @Override
  public void write(ModelOutput out) {
    writeTable(out, spines, spine -> SpineNotation.format(spine, "X"));
    writeTable(out, tags, tag -> tag);
  }

  private static <T> void writeTable(
      ModelOutput out, Map<Integer, List<T>> table, Function<T, String> text) {
    Map<Integer, List<T>> sorted = new TreeMap<>(table);
    out.writeInts(sorted.keySet().stream().mapToInt(key -> key).toArray());
    sorted.values().forEach(values -> out.writeStrings(values.stream().map(text).toList()));
  }
}
