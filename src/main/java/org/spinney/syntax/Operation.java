package org.spinney.syntax;

import java.util.stream.Stream;

/** How an elementary tree joins its parent in a derivation. */
public enum Operation {
  /** Its root becomes a child of a node. */
  ATTACH("att"),
  /**
   * It takes the place of a node, which moves to its foot. Its words may lie on both sides of that.
   */
  ADJOIN("adj"),
  /** It is one conjunct of a coordination. */
  CONJOIN("crd");

  private final String code;

  Operation(String code) {
    this.code = code;
  }

  /** Returns what the treebank's format, and the label of a dependency, call this. */
  public String code() {
    return code;
  }

  /** Returns the operation that has a code. */
  public static Operation ofCode(String code) {
    return Stream.of(values())
        .filter(operation -> operation.code.equals(code))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no operation is called " + code));
  }
}
