package org.spinney.train;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.spinney.cluster.BrownClusters;
import org.spinney.format.ConllSentence;
import org.spinney.learn.Training;
import org.spinney.learn.WordSet;
import org.spinney.options.UsageException;
import org.spinney.syntax.Sentence;
import org.spinney.tag.BlankColumns;
import org.spinney.tag.LemmaEvidence;
import org.spinney.tag.TagColumn;
import org.spinney.tag.TaggerModel;
import org.spinney.tag.TaggerTrainer;

/**
 * Makes a treebank as people have it into one that every trainer can take, and says what it has
 * assumed.
 */
record Completion(TrainingSources sources, Training training, boolean sharedNetwork) {
  /** Returns the sources with a whole tree, and all the columns of tags, in each sentence. */
  TrainingSources completed() {
    Treebank treebank = sources.treebank();
    if (!treebank.isOfDependencies()) {
      return sources;
    }
    List<ConllSentence> sentences = GuessedArcs.complete(withTags(treebank.sentences()), training);
    if (sources.base() == null && AssumedPunctuation.isLacking(sentences)) {
      report(
          "the treebank has no punctuation, so marks are added to most of its sentences, on the assumption that they are PUNCT and punct");
      sentences = AssumedPunctuation.add(sentences, training.random());
    }
    Treebank dev = sources.dev();
    return sources.with(treebank.with(sentences), dev == null ? null : finished(dev));
  }

  private Treebank finished(Treebank dev) {
    boolean hasLabels = GuessedArcs.hasLabels(dev.sentences());
    List<ConllSentence> finished =
        dev.sentences().stream()
            .filter(sentence -> GuessedArcs.isFinished(sentence, hasLabels))
            .toList();
    if (finished.size() < dev.size()) {
      report(
          dev.size()
              - finished.size()
              + " of "
              + dev.size()
              + " dev trees are unfinished, and are left out");
    }
    return dev.with(finished);
  }

  /** A network of several languages takes missing features as unknown by itself. */
  private List<ConllSentence> withTags(List<ConllSentence> treebank) {
    List<Sentence> sentences = treebank.stream().map(ConllSentence::sentence).toList();
    TaggerModel base = TaggerRecipe.base(sources);
    BlankColumns blank = new BlankColumns(sentences, base == null ? null : base.tagset());
    Map<Set<TagColumn>, List<Sentence>> byGaps =
        sentences.stream().collect(Collectors.groupingBy(blank::of));
    List<Sentence> whole = Objects.requireNonNullElse(byGaps.remove(Set.of()), List.of());
    if (byGaps.isEmpty()
        || (sharedNetwork && byGaps.keySet().equals(Set.of(Set.of(TagColumn.FEATURES))))) {
      return treebank;
    }
    for (TagColumn column : TagColumn.values()) {
      int count =
          byGaps.entrySet().stream()
              .filter(gaps -> gaps.getKey().contains(column))
              .mapToInt(gaps -> gaps.getValue().size())
              .sum();
      if (count > 0) {
        report(
            count
                + " of "
                + sentences.size()
                + " sentences have no "
                + (column == TagColumn.FEATURES ? "features" : column)
                + ", so that column counts as not annotated there");
      }
    }
    if (base == null && whole.isEmpty()) {
      throw new UsageException(
          sources.treebank().name()
              + ": no sentence has all the columns of tags that the others have; blank one column throughout");
    }
    TaggerModel tagger =
        base != null
            ? base
            : new TaggerTrainer(
                    whole,
                    BrownClusters.NONE,
                    new LemmaEvidence(List.of(), WordSet.NONE),
                    training.silent())
                .train(unused -> "");
    return treebank.stream()
        .map(sentence -> sentence.withTags(blank.fill(sentence.sentence(), tagger)))
        .toList();
  }

  private void report(String finding) {
    training.report(finding, () -> "");
  }
}
