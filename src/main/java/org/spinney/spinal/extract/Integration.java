package org.spinney.spinal.extract;

import java.util.ArrayList;
import java.util.List;
import org.spinney.syntax.Bracket;

/**
 * Makes one constituent of an argument that is several adjacent ones in the Penn tree (section
 * 5.3.2).
 */
final class Integration {
  private Integration() {}

  static void apply(Phrase tree, Bracket argument) {
    Phrase parent = lowestAround(tree, argument);
    if (parent.isInside(argument)
        || parent.nodes().stream().anyMatch(node -> isNearly(node, argument, parent))) {
      return;
    }
    liftOutsiders(parent, argument);
    List<Phrase> segments =
        parent.children().stream().filter(child -> child.isInside(argument)).toList();
    // Grouping the head of a clause with its neighbours would cut the clause's own spine.
    boolean takesHead =
        segments.stream()
            .anyMatch(segment -> segment.isVerb() || (segment.is("VP") && !parent.is("NP")));
    if (segments.size() > 1 && !takesHead) {
      int place = parent.children().indexOf(segments.get(0));
      parent.children().removeAll(segments);
      parent.children().add(place, new Phrase(label(segments, parent), segments));
    }
  }

  private static String label(List<Phrase> segments, Phrase parent) {
    Phrase first =
        segments.stream().filter(segment -> !segment.isPunctuation()).findFirst().orElse(parent);
    return first.isTag() ? parent.is("NP") ? "NP" : "FRAG" : first.category();
  }

  /** Tells whether a node differs from an argument by punctuation and empty elements alone. */
  private static boolean isNearly(Phrase node, Bracket argument, Phrase around) {
    return around.terminals().stream()
        .allMatch(
            terminal ->
                terminal.isPunctuation()
                    || terminal.isEmpty()
                    || terminal.isInside(argument)
                        == (node.begin() <= terminal.begin() && terminal.end() <= node.end()));
  }

  private static Phrase lowestAround(Phrase phrase, Bracket span) {
    return phrase.children().stream()
        .filter(child -> child.begin() <= span.begin() && span.end() <= child.end())
        .findFirst()
        .map(child -> lowestAround(child, span))
        .orElse(phrase);
  }

  /**
   * Uneven segments: what is not part of the argument moves up, until no child lies partly inside.
   */
  private static void liftOutsiders(Phrase parent, Bracket span) {
    List<Phrase> lifted = new ArrayList<>();
    for (Phrase child : parent.children()) {
      if (child.isInside(span) || child.end() <= span.begin() || child.begin() >= span.end()) {
        lifted.add(child);
        continue;
      }
      liftOutsiders(child, span);
      List<Phrase> all = List.copyOf(child.children());
      child.children().removeIf(part -> !part.isInside(span));
      all.stream().filter(part -> part.end() <= span.begin()).forEach(lifted::add);
      lifted.add(child);
      all.stream().filter(part -> part.begin() >= span.end()).forEach(lifted::add);
    }
    parent.children().clear();
    parent.children().addAll(lifted);
  }
}
