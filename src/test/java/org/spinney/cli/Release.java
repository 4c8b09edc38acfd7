package org.spinney.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the code of one released commit has made. docs/extending.md describes its folder.
 *
 * @param command the arguments that each line of its {@code runs.txt} leaves out
 */
record Release(String commit, List<String> command) {
  static final Release FIRST = new Release("ca38f6b", List.of("parse", "input.txt", "--k", "3"));
  static final Release SECOND = new Release("186e748", List.of());
  static final List<Release> ALL = List.of(FIRST, SECOND);

  Path file(String name) {
    return Path.of("src/test/resources/released", commit, name);
  }

  /** Returns the facts of its public surface that start with some words. */
  List<String> surface(String start) throws IOException {
    return Files.readAllLines(file("surface.txt")).stream()
        .filter(fact -> fact.startsWith(start))
        .toList();
  }

  /** Returns the arguments of one of its runs, with the paths that they have from here. */
  List<Object> arguments(List<String> run) {
    return Stream.concat(command.stream(), run.stream())
        .<Object>map(word -> Files.exists(file(word)) ? file(word) : word)
        .toList();
  }

  /**
   * Returns an output as it should be today. The first release repeated a sentence's identifier and
   * paragraph mark, which CoNLL-U forbids, and left out the line that marks a coordination without
   * a spine.
   */
  String output(String name) throws IOException {
    String output = Files.readString(file("outputs").resolve(name));
    return equals(FIRST)
        ? output
            .replaceAll(
                "(?:# new.*\n)*(# sent_id = .*)(\n# text = .*\n# rank = ([2-9])\n)", "$1-rank$3$2")
            .replaceAll("(&\\d+\n)(?! spine)", "$1 coord\n")
        : output;
  }

  @Override
  public String toString() {
    return commit;
  }
}
