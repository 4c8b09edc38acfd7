package org.spinney.syntax;

/** A phrase: its label, the number of words before it, and the number up to its end. */
public record Bracket(String label, int begin, int end) {

  /** Tells whether two phrases overlap without one holding the other. */
  public boolean crosses(Bracket other) {
    return (begin < other.begin && other.begin < end && end < other.end)
        || (other.begin < begin && begin < other.end && other.end < end);
  }
}
