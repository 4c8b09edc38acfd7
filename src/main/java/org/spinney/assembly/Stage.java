package org.spinney.assembly;

import org.spinney.decode.ScoredSentence;
import org.spinney.syntax.Sentence;
import org.spinney.tag.ScoredTags;
import org.spinney.tag.TagScheme;

/** An engine with its models loaded, and without UIMA. It is thread-safe. */
public interface Stage extends AutoCloseable {
  /** Returns what is known of a sentence once this stage has seen it. */
  Findings apply(Findings findings);

  /** Gives up any network that it runs. */
  @Override
  default void close() {}

  /** A stage that searches for dependency trees. */
  interface Parsing extends Stage {
    ListSettings list();

    /** Returns a sentence under its model. */
    ScoredSentence score(Sentence sentence);
  }

  /** A stage that gives words the tags that they lack. */
  interface Tagging extends Stage {
    /** Returns the scheme of the tags that it gives. */
    TagScheme scheme();

    /** Tells whether it is to predict all tags, and so to be shown none. */
    boolean retag();

    Sentence tag(Sentence sentence);

    ScoredTags tagWithConfidence(Sentence sentence);
  }
}
