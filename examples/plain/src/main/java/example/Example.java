package example;

import java.io.IOException;
import org.spinney.api.Spinney;
import org.spinney.syntax.Arc;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Parsed;

/** Parses without UIMA, and prints the arcs. */
public final class Example {
  private Example() {}

  public static void main(String[] args) throws IOException {
    for (Parsed<DependencyTree> parsed : Spinney.accurate().parse("The cat sleeps under an oak.")) {
      for (Arc arc : parsed.tree().arcs()) {
        String head = arc.head() == 0 ? "ROOT" : parsed.sentence().word(arc.head()).form();
        String dependent = parsed.sentence().word(arc.dependent()).form();
        System.out.printf("%s(%s, %s)%n", arc.label(), head, dependent);
      }
    }
  }
}
