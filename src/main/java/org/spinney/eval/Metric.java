package org.spinney.eval;

/** The metrics of the CoNLL 2018 shared task, from Tokens to LAS. */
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
  LAS("LAS");

  private final String title;

  Metric(String title) {
    this.title = title;
  }

  /** Returns the name that the official scorer prints. */
  public String title() {
    return title;
  }
}
