package org.spinney.eval;

/**
 * The metrics of the CoNLL 2018 shared task, from Tokens to LAS, and those of IWPT 2020 for
 * enhanced graphs.
 */
public enum Metric {
  TOKENS("Tokens"),
  SENTENCES("Sentences"),
  WORDS("Words"),
  UPOS("UPOS"),
  XPOS("XPOS"),
  UFEATS("UFeats"),
  ALL_TAGS("AllTags"),
  LEMMAS("Lemmas"),
  UAS("UAS"),
  LAS("LAS"),
  ELAS("ELAS"),
  EULAS("EULAS");

  private final String title;

  Metric(String title) {
    this.title = title;
  }

  /** Tells whether it counts the arcs of enhanced graphs. */
  boolean isEnhanced() {
    return this == ELAS || this == EULAS;
  }

  /** Returns the name that the official scorer prints. */
  public String title() {
    return title;
  }
}
