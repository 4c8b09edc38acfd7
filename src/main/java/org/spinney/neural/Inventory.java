package org.spinney.neural;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.spinney.decode.LabelSet;
import org.spinney.graph.RootRule;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;
import org.spinney.syntax.DependencyTree;
import org.spinney.tag.Tagset;

/**
 * What the numbers of a network's outputs stand for.
 *
 * @param chains the labels of spans from number 1, each a unary chain; number 0 is no phrase
 */
public record Inventory(Tagset tags, LabelSet labels, RootRule rootRule, List<List<String>> chains)
    implements Storable {

  static Inventory of(List<AnnotatedSentence> treebank) {
    List<AnnotatedSentence> tagged =
        treebank.stream().filter(each -> each.dependencies() != null).toList();
    List<DependencyTree> trees =
        tagged.stream().flatMap(each -> Stream.ofNullable(each.dependencies())).toList();
    return new Inventory(
        Tagset.of(tagged.stream().map(AnnotatedSentence::sentence).toList()),
        LabelSet.of(trees),
        RootRule.of(trees.stream().map(DependencyTree::heads).toList()),
        treebank.stream()
            .flatMap(each -> Stream.ofNullable(each.constituents()))
            .flatMap(tree -> UnaryChain.of(tree).stream())
            .map(UnaryChain::labels)
            .distinct()
            .toList());
  }

  /** Returns all that this inventory or another has. */
  Inventory plus(Inventory more) {
    return new Inventory(
        more.hasTags() ? tags.plus(more.tags) : tags,
        labels.plus(more.labels),
        rootRule == more.rootRule ? rootRule : RootRule.MULTIPLE,
        Stream.concat(chains.stream(), more.chains.stream()).distinct().toList());
  }

  /**
   * Returns, by graph, the number in another inventory of the class that is most like each of
   * these.
   */
  Map<String, List<Integer>> likesIn(Inventory base) {
    Map<String, List<Integer>> likes = new TreeMap<>();
    likes.put(GraphName.TAGS.toString(), tags.likesIn(base.tags));
    likes.put(GraphName.LABELS.toString(), labels.all().stream().map(base::labelLike).toList());
    likes.put(
        GraphName.SPANS.toString(),
        Stream.concat(Stream.of(0), chains.stream().map(chain -> base.chains.indexOf(chain) + 1))
            .toList());
    return likes;
  }

  private int labelLike(String label) {
    return Stream.of(label, DependencyTree.relation(label), "dep")
        .map(labels::indexOf)
        .filter(index -> index >= 0)
        .findFirst()
        .orElse(0);
  }

  /** Tells whether the treebank tells any words apart by their tags. */
  boolean hasTags() {
    return tags.size() > 1;
  }

  /** Tells whether the network has learned from constituent trees. */
  public boolean hasPhrases() {
    return !chains.isEmpty();
  }

  /** Returns the phrase labels, sorted. */
  public List<String> phrases() {
    return chains.stream().flatMap(List::stream).distinct().sorted().toList();
  }

  static Inventory read(ModelInput in) {
    return new Inventory(
        Tagset.read(in),
        LabelSet.read(in),
        in.readBoolean() ? RootRule.SINGLE : RootRule.MULTIPLE,
        in.readAll(ModelInput::readStrings));
  }

  /** Writes the tags, the labels, whether trees have one root, and the list of chains. */
  @Override
  public void write(ModelOutput out) {
    tags.write(out);
    labels.write(out);
    out.writeBoolean(rootRule == RootRule.SINGLE);
    out.writeInt(chains.size());
    chains.forEach(out::writeStrings);
  }
}
