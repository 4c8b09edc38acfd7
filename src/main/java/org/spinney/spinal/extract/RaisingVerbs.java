package org.spinney.spinal.extract;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.spinney.format.SettingLines;
import org.spinney.format.TextInput;
import org.spinney.learn.Spelling;
import org.spinney.options.Choices;

/** The verbs of {@code raising.txt}, which raise whatever roles PropBank gives them. */
final class RaisingVerbs {
  private static final String FILE = "raising.txt";
  private static final Map<String, Kind> KINDS = read();
  private static final Set<String> HAVE = Set.of("have", "has", "had", "having", "'ve", "'d");

  private final Set<Phrase> perfects = new HashSet<>();

  /** What a verb raises from. */
  private enum Kind {
    COPULAR,
    PERCEPTUAL,
    VERBAL,
    PASSIVE
  }

  /** Prepares for the verbs of one tree. */
  RaisingVerbs(Phrase tree) {
    for (Phrase node : tree.nodes()) {
      if (node.children().stream()
          .anyMatch(child -> child.isVerb() && HAVE.contains(form(child)))) {
        addPerfects(node);
      }
    }
  }

  private void addPerfects(Phrase above) {
    for (Phrase child : above.children()) {
      if (child.is("VP") && child.children().stream().anyMatch(Phrase::isVerb)) {
        perfects.addAll(child.children());
      } else if (child.is("VP")) {
        addPerfects(child);
      }
    }
  }

  private static Map<String, Kind> read() {
    Map<String, Kind> kinds = new HashMap<>();
    try {
      TextInput input = new TextInput(RaisingVerbs.class.getResourceAsStream(FILE), FILE, UTF_8);
      for (String line :
          SettingLines.read(
              input, Pattern.compile("[a-z ]+"), text -> "expected a class and some forms")) {
        List<String> words = List.of(line.split(" "));
        Kind kind = Choices.parse(Kind.class, "class", words.get(0));
        words.stream().skip(1).forEach(form -> kinds.put(form, kind));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Map.copyOf(kinds);
  }

  private static String form(Phrase word) {
    return Spelling.fold(word.word().form());
  }

  /** Tells whether a verb raises from a complement, which is a clause or an adjective phrase. */
  boolean raises(Phrase verb, Phrase complement) {
    List<Phrase> overt =
        complement.children().stream()
            .filter(child -> !child.isEmpty() && !child.isPunctuation())
            .toList();
    Kind kind = KINDS.get(form(verb));
    if (kind == null || (complement.is("S") && hasSubject(overt))) {
      return false;
    }
    boolean verbal = complement.is("S") && overt.stream().anyMatch(child -> child.is("VP"));
    return switch (kind) {
      case COPULAR -> true;
      case PERCEPTUAL -> !verbal;
      case VERBAL -> verbal;
      case PASSIVE -> verb.is("VBN") && !perfects.contains(verb);
    };
  }

  /** Without function tags, a subject is a noun phrase with something after it. */
  private static boolean hasSubject(List<Phrase> clause) {
    return clause.stream().limit(Math.max(0, clause.size() - 1)).anyMatch(child -> child.is("NP"));
  }
}
