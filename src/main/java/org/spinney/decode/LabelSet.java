package org.spinney.decode;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.spinney.learn.Classes;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;
import org.spinney.syntax.DependencyTree;

/** The labels of a treebank, and which of them an arc from the root or from a word may have. */
public final class LabelSet implements Storable {
  private static final String ROOT_LABEL = "root";

  private final List<String> rootColumns;
  private final List<String> wordColumns;
  private final List<String> ofRoots;
  private final List<String> ofWords;
  private final List<String> all;
  private final Map<String, Integer> indexes = new HashMap<>();
  private final Classes rootClasses;
  private final Classes wordClasses;

  /**
   * Takes the labels in the order of their columns, which is sorted unless some were added later.
   */
  private LabelSet(List<String> rootColumns, List<String> wordColumns) {
    this.rootColumns = rootColumns;
    this.wordColumns = wordColumns;
    ofRoots = rootColumns.stream().sorted().toList();
    ofWords = wordColumns.stream().sorted().toList();
    all = Stream.concat(ofRoots.stream(), ofWords.stream()).distinct().sorted().toList();
    all.forEach(label -> indexes.put(label, indexes.size()));
    this.rootClasses = new Classes(attributes(ofRoots), attributes(rootColumns));
    this.wordClasses = new Classes(attributes(ofWords), attributes(wordColumns));
  }

  /** Collects the labels. Whatever slips a treebank has, {@code root} labels roots alone. */
  public static LabelSet of(List<DependencyTree> trees) {
    Set<String> ofRoots = new TreeSet<>();
    Set<String> ofWords = new TreeSet<>();
    int roots = 0;
    int calledRoot = 0;
    for (DependencyTree tree : trees) {
      for (int word = 1; word <= tree.size(); word++) {
        (tree.head(word) == 0 ? ofRoots : ofWords).add(tree.label(word));
        calledRoot += tree.head(word) == 0 && tree.label(word).equals(ROOT_LABEL) ? 1 : 0;
      }
      roots += tree.heads().rootCount();
    }
    ofWords.removeIf(ROOT_LABEL::equalsIgnoreCase);
    return new LabelSet(
        calledRoot > 0.95 * roots ? List.of(ROOT_LABEL) : List.copyOf(ofRoots),
        ofWords.isEmpty() ? List.of("dep") : List.copyOf(ofWords));
  }

  /**
   * Returns these labels and those of another set. The weights that were learned for these stay
   * valid.
   */
  public LabelSet plus(LabelSet more) {
    return new LabelSet(
        Stream.concat(rootColumns.stream(), more.ofRoots.stream()).distinct().toList(),
        Stream.concat(wordColumns.stream(), more.ofWords.stream()).distinct().toList());
  }

  private static List<List<String>> attributes(List<String> labels) {
    return labels.stream().map(label -> List.of(DependencyTree.relation(label), label)).toList();
  }

  /** Returns the sorted labels that an arc from a head may have. */
  public List<String> labels(int head) {
    return head == 0 ? ofRoots : ofWords;
  }

  /** Returns all the labels, sorted. */
  public List<String> all() {
    return all;
  }

  /** Returns the index of a label among all, or -1 if it is none of them. */
  public int indexOf(String label) {
    return indexes.getOrDefault(label, -1);
  }

  /** Returns the index of a label among those of a head, or a negative number. */
  public int indexOf(int head, String label) {
    return Collections.binarySearch(labels(head), label);
  }

  public Classes classes(int head) {
    return head == 0 ? rootClasses : wordClasses;
  }

  public static LabelSet read(ModelInput in) {
    return new LabelSet(in.readStrings(), in.readStrings());
  }

  @Override
  public void write(ModelOutput out) {
    out.writeStrings(rootColumns);
    out.writeStrings(wordColumns);
  }
}
