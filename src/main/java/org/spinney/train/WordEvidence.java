package org.spinney.train;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.spinney.format.ConllText;
import org.spinney.learn.WordSet;
import org.spinney.segment.RawEvidence;
import org.spinney.segment.TextCounts;
import org.spinney.tag.LemmaEvidence;
import org.spinney.tag.LexiconEntry;

/** What a run's raw text and lists say about words, for the segmenter and the lemmatiser. */
final class WordEvidence {
  /** A word that raw text has less often may be a slip. */
  private static final int MIN_COUNT = 3;

  /** What is kept of the counts, which are large. */
  private final Lazy<RawEvidence> found = new Lazy<>(WordEvidence::count);

  private final Lazy<LemmaEvidence> lemmas =
      new Lazy<>(
          data ->
              new LemmaEvidence(
                  data.sources().lists().lexicon(), WordSet.of(found.get(data).words().stream())));

  /** The treebank's text helps to find abbreviations, but its words are counted by others. */
  private static RawEvidence count(TrainingData data) {
    TextCounts counts = new TextCounts();
    RawFiles raw = data.sources().raw();
    try {
      if (raw != null) {
        raw.countInto(counts);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<String> words = counts.words(MIN_COUNT).toList();
    counts.add(ConllText.of(data.treebank()).text());
    return new RawEvidence(
        words,
        counts.abbreviations().with(data.sources().lists().abbreviations()),
        counts.speechVerbs());
  }

  /** Returns what the raw text says, with the words of the lexicon. */
  RawEvidence forSegmenter(TrainingData data) {
    RawEvidence raw = found.get(data);
    Stream<String> listed = data.sources().lists().lexicon().stream().map(LexiconEntry::form);
    return new RawEvidence(
        Stream.concat(raw.words().stream(), listed).toList(),
        raw.abbreviations(),
        raw.speechVerbs());
  }

  LemmaEvidence lemmas(TrainingData data) {
    return lemmas.get(data);
  }
}
