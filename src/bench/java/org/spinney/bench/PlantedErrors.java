package org.spinney.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spinney.format.ConllSentence;
import org.spinney.review.Doubt;
import org.spinney.review.Reviewer;
import org.spinney.syntax.Arc;
import org.spinney.syntax.DependencyTree;

/** Plants plausible errors in a treebank, and measures how many of them a review lists first. */
public final class PlantedErrors {
  private static final double SHARE = 0.02;

  private final List<ConllSentence> treebank;
  private final Random random = new Random(1);

  /** For each pair of tags of a dependent and its head, the label of every such arc. */
  private final Map<String, List<String>> labels = new HashMap<>();

  private final Set<String> planted = new HashSet<>();

  private PlantedErrors(List<ConllSentence> treebank) {
    this.treebank = treebank;
    for (ConllSentence sentence : treebank) {
      for (Arc arc : sentence.arcs()) {
        labels
            .computeIfAbsent(
                tags(sentence, arc.dependent(), arc.head()), unused -> new ArrayList<>())
            .add(arc.label());
      }
    }
  }

  /** Takes the folder to work in, the treebank, and the pipelines to review it with. */
  public static void main(String[] args) throws IOException {
    Locale.setDefault(Locale.ROOT);
    PlantedErrors errors = new PlantedErrors(Data.conll(Path.of(args[1])));
    Path file = Files.writeString(Path.of(args[0], "planted.conllu"), errors.plant());
    System.out.println(
        "| Pipeline | Errors | Among as many rows | Among twice as many | In any row | Rows |");
    System.out.println("|---|--:|--:|--:|--:|--:|");
    int count = errors.planted.size();
    for (String pipeline : List.of(args).subList(2, args.length)) {
      List<Doubt> doubts = new Reviewer().pipeline(pipeline).review(file).doubts();
      System.out.printf(
          "| `%s` | %d | %.1f%% | %.1f%% | %.1f%% | %,d |%n",
          pipeline,
          count,
          errors.found(doubts, count),
          errors.found(doubts, 2 * count),
          errors.found(doubts, doubts.size()),
          doubts.size());
    }
  }

  private double found(List<Doubt> doubts, int rows) {
    return 100.0
        * doubts.stream()
            .limit(rows)
            .filter(doubt -> planted.contains(doubt.sentenceId() + " " + doubt.given().dependent()))
            .count()
        / planted.size();
  }

  private static String tags(ConllSentence sentence, int dependent, int head) {
    return sentence.words().get(dependent - 1).upos()
        + " "
        + (head == 0 ? "" : sentence.words().get(head - 1).upos())
        + " "
        + (head < dependent);
  }

  /** Wrong heads and wrong labels take turns. */
  private String plant() {
    List<ConllSentence> changed = new ArrayList<>(treebank);
    List<int[]> words = new ArrayList<>();
    for (int i = 0; i < treebank.size(); i++) {
      for (int word = 1; word <= treebank.get(i).words().size(); word++) {
        words.add(new int[] {i, word});
      }
    }
    Collections.shuffle(words, random);
    for (Iterator<int[]> next = words.iterator(); planted.size() < SHARE * words.size(); ) {
      int[] place = next.next();
      ConllSentence sentence = changed.get(place[0]);
      Arc right = sentence.arcs().get(place[1] - 1);
      List<Arc> wrong =
          right.head() == 0
              ? List.of()
              : planted.size() % 2 == 0
                  ? wrongHeads(sentence, right)
                  : wrongLabels(sentence, right);
      if (!wrong.isEmpty()) {
        changed.set(place[0], sentence.withArcs(List.of(wrong.get(random.nextInt(wrong.size())))));
        planted.add(sentence.comment("sent_id") + " " + place[1]);
      }
    }
    return changed.stream().map(ConllSentence::block).collect(Collectors.joining());
  }

  /**
   * A plausible head is the word's grandparent or sibling, with a tag that takes such a dependent
   * elsewhere.
   */
  private List<Arc> wrongHeads(ConllSentence sentence, Arc right) {
    DependencyTree tree = sentence.tree();
    int word = right.dependent();
    return IntStream.rangeClosed(1, tree.size())
        .filter(
            head ->
                head != word
                    && (head == tree.head(right.head()) || tree.head(head) == right.head()))
        .filter(
            head ->
                labels.getOrDefault(tags(sentence, word, head), List.of()).contains(right.label()))
        .mapToObj(head -> new Arc(head, word, right.label()))
        .toList();
  }

  /**
   * A plausible label is another relation between the same tags, as often as the treebank has it
   * there.
   */
  private List<Arc> wrongLabels(ConllSentence sentence, Arc right) {
    return labels.getOrDefault(tags(sentence, right.dependent(), right.head()), List.of()).stream()
        .filter(
            label -> !DependencyTree.relation(label).equals(DependencyTree.relation(right.label())))
        .map(label -> new Arc(right.head(), right.dependent(), label))
        .toList();
  }
}
