package org.spinney.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spinney.syntax.Bracket;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.Proposition;
import org.spinney.syntax.Spacing;

/**
 * Joins Penn trees with a file of PropBank's pointers, in which {@code 4:1-ARG1} is the phrase one
 * above the tag of terminal 4.
 */
public final class PropBankPointers {
  private static final Pattern HEAD = Pattern.compile("\\S+ (\\d{1,9}) (\\d{1,9}) .*");
  private static final Pattern ARGUMENT = Pattern.compile("(\\d[\\d:*,;]*)-(\\S+)");
  private static final Pattern POINTER = Pattern.compile("(\\d{1,9}):(\\d{1,9})");

  private PropBankPointers() {}

  /**
   * Reads the pointers, and closes their input.
   *
   * @param warn hears of each line that is passed over because it points at no node
   */
  public static List<PropBankTree> join(
      List<PennParser.Entry> trees, TextInput pointers, Consumer<String> warn) throws IOException {
    List<List<Proposition>> propositions =
        Stream.<List<Proposition>>generate(ArrayList::new).limit(trees.size()).toList();
    try (Lines lines = new Lines(pointers)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        Matcher head = HEAD.matcher(Spacing.collapse(line));
        if (head.matches()) {
          int sentence = Integer.parseInt(head.group(1));
          Proposition proposition =
              sentence < trees.size() ? proposition(head, trees.get(sentence).tree()) : null;
          if (proposition == null) {
            warn.accept(
                lines
                    .error(lines.number(), "a pointer misses its tree, so the line is passed over")
                    .getMessage());
          } else {
            propositions.get(sentence).add(proposition);
          }
        } else if (!line.isBlank()) {
          throw lines.error(
              lines.number(),
              "expected a file, the numbers of a sentence and a predicate, and pointers");
        }
      }
    }
    return IntStream.range(0, trees.size())
        .mapToObj(
            i -> new PropBankTree(trees.get(i).tree(), propositions.get(i), trees.get(i).line()))
        .toList();
  }

  private static @Nullable Proposition proposition(Matcher head, ConstituentTree tree) {
    int predicate = Integer.parseInt(head.group(2));
    List<Bracket> arguments = new ArrayList<>();
    for (String field : head.group().split(" ", -1)) {
      Matcher argument = ARGUMENT.matcher(field);
      if (argument.matches() && argument.group(2).startsWith("ARG")) {
        for (Matcher pointer = POINTER.matcher(argument.group(1)); pointer.find(); ) {
          Bracket piece =
              resolve(
                  tree,
                  Integer.parseInt(pointer.group(1)),
                  Integer.parseInt(pointer.group(2)),
                  argument.group(2));
          if (piece == null) {
            return null;
          }
          add(piece, arguments);
        }
      }
    }
    return predicate < tree.tags().size() ? new Proposition(predicate, arguments) : null;
  }

  /** Adjacent nodes of one argument are one piece. */
  private static void add(Bracket piece, List<Bracket> arguments) {
    Bracket last = arguments.isEmpty() ? null : arguments.get(arguments.size() - 1);
    if (last != null && last.label().equals(piece.label()) && last.end() == piece.begin()) {
      arguments.set(arguments.size() - 1, new Bracket(piece.label(), last.begin(), piece.end()));
    } else {
      arguments.add(piece);
    }
  }

  private static @Nullable Bracket resolve(
      ConstituentTree tree, int terminal, int height, String role) {
    List<Bracket> above =
        new ArrayList<>(
            tree.brackets().stream()
                .filter(phrase -> phrase.begin() <= terminal && terminal < phrase.end())
                .toList());
    above.add(0, new Bracket("", 0, tree.tags().size()));
    above.add(new Bracket("", terminal, terminal + 1));
    if (terminal >= above.get(0).end() || height >= above.size()) {
      return null;
    }
    Bracket node = above.get(above.size() - 1 - height);
    return new Bracket(role, node.begin(), node.end());
  }
}
