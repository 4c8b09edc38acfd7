package org.spinney.pcfg;

import java.util.ArrayList;
import java.util.List;
import org.spinney.learn.Buckets;
import org.spinney.learn.Features;
import org.spinney.learn.Hash;
import org.spinney.learn.SharedParts;
import org.spinney.learn.Spelling;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;

/**
 * Describes whole constituent trees for a reranker, after Charniak and Johnson (2005): rules,
 * heads, coordination and the edges of spans. Each part is keyed by all that it looks at, so the
 * trees of a list share most of their parts.
 */
public final class PhraseFeatures {
  private static final int PADDING = 2;

  private final HeadRules headRules;
  private final SharedParts parts;
  private final Features features;
  private final int[] forms;
  private final int[] tags;
  private final int[] shapes;
  private final int size;

  /**
   * A phrase or tag in its place.
   *
   * @param head the index of its head word
   * @param content the head word of its last child if it is headed by its first word, as the noun
   *     of a prepositional phrase; else its own head
   * @param rule a hash of its label and its children's
   */
  private record Node(
      int label,
      int begin,
      int end,
      int head,
      int content,
      int rule,
      int headChild,
      List<Node> children) {}

  /** Prepares to describe trees of one sentence. Features use its words and its own tags. */
  public PhraseFeatures(Sentence sentence, HeadRules headRules, SharedParts parts) {
    this.headRules = headRules;
    this.parts = parts;
    features = parts.features();
    size = sentence.size();
    forms = new int[size + 2 * PADDING];
    tags = new int[forms.length];
    shapes = new int[forms.length];
    for (int i = 0; i < size; i++) {
      Word word = sentence.words().get(i);
      forms[i + PADDING] = Hash.of(Spelling.fold(word.form()));
      tags[i + PADDING] = Hash.of(word.xpos());
      shapes[i + PADDING] =
          Spelling.isPunctuation(word.form())
              ? forms[i + PADDING]
              : Spelling.category(word.form().charAt(0));
    }
  }

  /** Describes one more tree. */
  public void describe(ConstituentTree tree) {
    parts.startTree();
    Node root = locate(tree, 0);
    describe(root, 0, 0);
    int spine = 0;
    for (Node node = root; !node.children().isEmpty(); node = lastChildWithWords(node)) {
      spine++;
    }
    if (parts.use(SharedParts.key(-1, spine))) {
      features.add(Hash.of(1, 0));
      features.endPart(spine);
    }
  }

  /** Passes over final punctuation, which is a word whose shape is its form. */
  private Node lastChildWithWords(Node node) {
    int last = node.children().size() - 1;
    while (last > 0
        && shape(node.children().get(last).begin()) == form(node.children().get(last).head())) {
      last--;
    }
    return node.children().get(last);
  }

  private Node locate(ConstituentTree tree, int begin) {
    int label = tree.label().hashCode();
    if (tree.isTag()) {
      return new Node(label, begin, begin + 1, begin, begin, label, 0, List.of());
    }
    List<Node> children = new ArrayList<>(tree.children().size());
    int end = begin;
    int rule = label;
    for (ConstituentTree child : tree.children()) {
      Node located = locate(child, end);
      children.add(located);
      end = located.end();
      rule = Hash.of(rule, located.label());
    }
    int headChild = headRules.headChild(tree);
    int head = children.get(headChild).head();
    return new Node(
        label,
        begin,
        end,
        head,
        head == begin ? children.get(children.size() - 1).head() : head,
        rule,
        headChild,
        children);
  }

  private void describe(Node node, int parent, int grandparent) {
    long span = SharedParts.key(node.label(), node.begin(), node.end());
    if (parts.use(SharedParts.key(SharedParts.key(span, 1), parent, grandparent))) {
      addContext(node, parent, grandparent);
      features.endPart();
    }
    if (node.children().isEmpty()) {
      return;
    }
    long key = SharedParts.key(span, 2, parent);
    for (Node child : node.children()) {
      key =
          SharedParts.key(
              SharedParts.key(key, child.rule(), child.end()), child.head(), child.content());
    }
    if (parts.use(key)) {
      addRule(node, parent);
      for (int i = 0; i < node.children().size(); i++) {
        addChild(node, i);
      }
      features.endPart();
    }
    for (Node child : node.children()) {
      describe(child, node.label(), parent);
    }
  }

  private void addContext(Node node, int parent, int grandparent) {
    int label = node.label();
    features.add(Hash.of(2, label, parent, grandparent));
    if (node.children().isEmpty()) {
      features.add(Hash.of(3, form(node.begin()), parent));
      features.add(Hash.of(4, form(node.begin()), parent, grandparent));
      return;
    }
    addEdges(label, node.begin(), node.end());
    addEdges(Hash.of(label, parent), node.begin(), node.end());
  }

  private void addEdges(int label, int begin, int end) {
    int length = Buckets.of(end - begin);
    features.addRefined(Hash.of(10, label), length);
    features.add(Hash.of(11, label, form(begin)));
    features.add(Hash.of(12, label, form(end - 1)));
    features.add(Hash.of(13, label, form(begin - 1)));
    features.add(Hash.of(14, label, form(end)));
    features.add(Hash.of(15, label, tag(begin - 1), tag(begin)));
    features.add(Hash.of(16, label, tag(end - 1), tag(end)));
    features.add(Hash.of(17, label, tag(begin - 1), tag(end)));
    features.add(Hash.of(18, label, tag(begin), tag(end - 1)));
    features.add(Hash.of(19, label, tag(end), tag(end + 1)));
    features.add(Hash.of(20, label, tag(begin - 2), tag(begin - 1)));
    features.add(Hash.of(21, label, form(begin - 1), form(begin)));
    features.add(Hash.of(22, label, shape(begin - 1), shape(begin), shape(end - 1), shape(end)));
    features.add(
        Hash.of(
            23,
            label,
            Buckets.logarithmic(end - begin),
            Buckets.logarithmic(size - end),
            shape(end)));
  }

  private void addRule(Node node, int parent) {
    features.add(Hash.of(30, node.rule()));
    features.add(Hash.of(31, node.rule(), parent));
    features.add(Hash.of(32, node.rule(), form(node.head())));
    features.add(Hash.of(33, node.rule(), tag(node.head())));
    features.add(Hash.of(34, node.rule(), form(node.begin())));
    features.add(Hash.of(35, node.rule(), form(node.end() - 1)));
    features.add(Hash.of(36, node.rule(), tag(node.begin() - 1)));
    features.add(Hash.of(37, node.rule(), tag(node.end())));
    features.add(Hash.of(38, node.rule(), Buckets.logarithmic(node.end() - node.begin())));
    features.add(Hash.of(39, node.label(), parent, form(node.head())));
    features.add(Hash.of(40, node.label(), parent, tag(node.head())));
  }

  private void addChild(Node node, int index) {
    Node child = node.children().get(index);
    int side = Integer.signum(index - node.headChild());
    int relation = Hash.of(node.label(), child.label(), side);
    features.add(Hash.of(41, relation, child.rule()));
    features.add(Hash.of(42, node.rule(), index, child.rule()));
    if (side != 0) {
      addDependency(node.head(), child, relation);
    }
    if (index > 0) {
      Node before = node.children().get(index - 1);
      int pair = Hash.of(relation, before.label());
      features.add(Hash.of(43, pair));
      features.add(Hash.of(44, pair, form(child.begin())));
      features.add(Hash.of(45, pair, form(child.begin() - 1)));
      features.add(Hash.of(46, pair, tag(child.begin() - 1), tag(child.begin())));
      features.add(Hash.of(47, pair, tag(before.head()), tag(child.head())));
      features.add(Hash.of(48, pair, form(node.head())));
      features.add(Hash.of(49, pair, index > 1 ? node.children().get(index - 2).label() : 0));
    }
    if (index > 1 && node.children().get(index - 1).children().isEmpty()) {
      addCoordination(node.children().get(index - 2), node.children().get(index - 1), child);
    }
  }

  private void addDependency(int head, Node child, int relation) {
    int distance = Buckets.of(Math.abs(head - child.head()));
    features.addRefined(Hash.of(50, relation, tag(head), tag(child.head())), distance);
    features.addRefined(Hash.of(51, relation, form(child.head())), distance);
    features.add(Hash.of(52, relation, form(head)));
    features.add(Hash.of(53, relation, form(head), form(child.head())));
    features.add(Hash.of(54, relation, form(head), tag(child.head())));
    features.add(Hash.of(55, relation, tag(head), form(child.head())));
    features.add(Hash.of(56, relation, form(child.head()), form(child.content())));
    features.add(Hash.of(57, relation, form(head), form(child.content())));
    features.add(Hash.of(58, relation, tag(head), form(child.head()), tag(child.content())));
  }

  /**
   * How alike two phrases with one word between them are. That word's tag says if it is a
   * conjunction.
   */
  private void addCoordination(Node first, Node between, Node second) {
    int kind = Hash.of(between.label(), first.label() == second.label() ? first.label() : 0);
    int difference = (second.end() - second.begin()) - (first.end() - first.begin());
    features.add(Hash.of(60, kind, first.rule() == second.rule() ? 1 : 0));
    features.add(
        Hash.of(61, kind, Integer.signum(difference), Buckets.logarithmic(Math.abs(difference))));
    features.add(Hash.of(62, kind, tag(first.head()), tag(second.head())));
    features.add(
        Hash.of(
            63,
            kind,
            form(first.begin()) == form(second.begin()) ? 1 : 0,
            form(first.head()) == form(second.head()) ? 1 : 0));
    features.add(
        Hash.of(
            64,
            kind,
            tag(first.begin()) == tag(second.begin()) ? 1 : 0,
            shape(first.head()) == shape(second.head()) ? 1 : 0));
  }

  private int form(int word) {
    return forms[word + PADDING];
  }

  private int tag(int word) {
    return tags[word + PADDING];
  }

  private int shape(int word) {
    return shapes[word + PADDING];
  }
}
