package org.spinney.neural;

import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.spinney.syntax.Arc;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Gaps;
import org.spinney.syntax.Parsed;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;
import org.spinney.tag.SparseFeatures;

/**
 * What one set of a network's heads learns from, and how its tags, labels and sentences are put to
 * Python.
 */
public final class NetworkData {
  /** Python's number for what is not annotated. */
  private static final int IGNORED = -100;

  private final List<AnnotatedSentence> train;
  private final List<AnnotatedSentence> dev;
  private final @Nullable BaseNetwork base;
  private final Silver silver;
  private final Inventory inventory;

  /** The training sentences whose tags may leave out features. */
  private final BitSet partial;

  /** Trees that a model has made, and their checksum. */
  private record Silver(List<SilverTree> trees, String digest) {}

  public NetworkData(List<AnnotatedSentence> train, List<AnnotatedSentence> dev) {
    this(train, dev, null, new Silver(List.of(), ""));
  }

  private NetworkData(
      List<AnnotatedSentence> train,
      List<AnnotatedSentence> dev,
      @Nullable BaseNetwork base,
      Silver silver) {
    this.silver = silver;
    this.train = train;
    this.dev = dev;
    this.base = base;
    inventory = base == null ? Inventory.of(train) : base.inventoryWith(Inventory.of(train));
    partial = SparseFeatures.find(tagged(train), tagged(dev));
  }

  /** Returns the same sentences, for adapting a network. */
  public NetworkData after(BaseNetwork network) {
    return new NetworkData(train, dev, network, silver);
  }

  /** Returns the same sentences, with a teacher's trees and the checksum of those. */
  public NetworkData taught(List<SilverTree> trees, String digest) {
    return new NetworkData(train, dev, base, new Silver(trees, digest));
  }

  /** Returns the same with other training sentences. */
  public NetworkData with(List<AnnotatedSentence> other) {
    return new NetworkData(other, dev, base, silver);
  }

  public List<AnnotatedSentence> train() {
    return train;
  }

  public List<SilverTree> silverTrees() {
    return silver.trees();
  }

  String silverDigest() {
    return silver.digest();
  }

  @Nullable BaseNetwork base() {
    return base;
  }

  /** The sentences with dependencies come first, so their indexes stay. */
  private static List<Sentence> tagged(List<AnnotatedSentence> sentences) {
    return sentences.stream()
        .filter(each -> each.dependencies() != null)
        .map(AnnotatedSentence::sentence)
        .toList();
  }

  Inventory inventory() {
    return inventory;
  }

  /**
   * Returns the number of training sentences that lie in stretches with far fewer features than the
   * dev data has.
   */
  int partialSentences() {
    return partial.cardinality();
  }

  /** Returns the fields of Python's {@code Inventory} that do not depend on other languages. */
  Map<String, Object> sizes() {
    Map<String, Object> sizes = new TreeMap<>();
    sizes.put("shapes", Shape.values().length);
    sizes.put("tags", inventory.hasTags() ? inventory.tags().attributes() : List.of());
    sizes.put("labels", inventory.labels().all().size());
    boolean hasSpans = train.stream().anyMatch(each -> each.constituents() != null);
    sizes.put(
        "span_labels", hasSpans && inventory.hasPhrases() ? inventory.chains().size() + 1 : 0);
    if (inventory.hasTags() && !partial.isEmpty()) {
      sizes.put("refinements", inventory.tags().refinements());
    }
    return sizes;
  }

  /** Returns the fields of Python's {@code Sentence} for each training sentence. */
  List<Map<String, @Nullable Object>> trainRecords() {
    List<Map<String, @Nullable Object>> records = train.stream().map(this::fields).toList();
    partial.stream().forEach(index -> records.get(index).put("partial", true));
    return records;
  }

  List<Map<String, @Nullable Object>> devRecords() {
    return dev.stream().map(this::fields).toList();
  }

  /** There may be millions of words, so each record is made when it is wanted. */
  Iterator<Map<String, @Nullable Object>> silverRecords() {
    return silver.trees().stream().map(this::fields).iterator();
  }

  private Map<String, @Nullable Object> fields(SilverTree taught) {
    Parsed<DependencyTree> best = taught.best();
    Map<String, @Nullable Object> fields =
        fields(new AnnotatedSentence(best.sentence(), best.tree(), Gaps.NONE, null));
    if (!taught.rivals().isEmpty()) {
      fields.put(
          "rivals",
          taught.rivals().stream()
              .map(rival -> List.<Number>of(rival.dependent(), rival.head(), rival.probability()))
              .toList());
    }
    return fields;
  }

  private Map<String, @Nullable Object> fields(AnnotatedSentence annotated) {
    List<Word> words = annotated.sentence().words();
    List<String> forms = words.stream().map(word -> Encoder.spelling(word.form())).toList();
    DependencyTree tree = annotated.dependencies();
    List<Arc> arcs = tree == null ? List.of() : tree.arcs();
    Map<String, @Nullable Object> fields = new TreeMap<>();
    fields.put("forms", forms);
    fields.put("shapes", forms.stream().map(form -> Shape.of(form).number()).toList());
    fields.put(
        "tags",
        tree == null || lacksColumn(annotated.sentence())
            ? List.of()
            : words.stream().map(inventory.tags()::indexOf).toList());
    fields.put(
        "heads",
        arcs.stream()
            .map(arc -> annotated.gaps().hasHead(arc.dependent()) ? arc.head() : IGNORED)
            .toList());
    fields.put(
        "labels",
        arcs.stream()
            .map(
                arc ->
                    annotated.gaps().hasLabel(arc.dependent())
                        ? inventory.labels().indexOf(String.valueOf(arc.label()))
                        : IGNORED)
            .toList());
    fields.put("spans", spans(annotated.constituents()));
    return fields;
  }

  /**
   * Dev data may lack a column that the base has, and then none of its full tags could be found.
   */
  private boolean lacksColumn(Sentence sentence) {
    return base != null && !inventory.tags().isComplete(sentence);
  }

  private @Nullable List<List<Integer>> spans(@Nullable ConstituentTree tree) {
    return tree == null
        ? null
        : UnaryChain.of(tree).stream()
            .map(chain -> List.of(chain.begin() + 1, chain.end(), number(chain)))
            .toList();
  }

  private int number(UnaryChain chain) {
    int index = inventory.chains().indexOf(chain.labels());
    return index < 0 ? index : index + 1;
  }
}
