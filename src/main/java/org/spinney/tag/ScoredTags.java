package org.spinney.tag;

import java.util.List;
import org.spinney.syntax.Sentence;

/** A tagged sentence, with how sure its tagger is of each word. */
public record ScoredTags(Sentence sentence, List<TagConfidence> confidence) {}
