package org.spinney.train;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.spinney.cluster.BrownClusters;
import org.spinney.eval.Metric;
import org.spinney.format.ConllSentence;
import org.spinney.store.ModelKind;
import org.spinney.syntax.Sentence;
import org.spinney.tag.LemmaConventions;
import org.spinney.tag.LemmaEvidence;
import org.spinney.tag.LexiconEntry;
import org.spinney.tag.TaggerModel;
import org.spinney.tag.TaggerTrainer;

/** How the tagger is trained and scored. */
final class TaggerRecipe {
  private static final Logger LOG = LoggerFactory.getLogger(TaggerRecipe.class);

  /**
   * Beside a network, a tagger only lemmatises and recognises tags of another scheme, and needs few
   * weights.
   */
  private static final int SMALL_TABLE_BITS = 16;

  private TaggerRecipe() {}

  static Recipe<TaggerModel> create(ClusterRecipes clusters, WordEvidence evidence, boolean small) {
    return new Recipe<>(
        TaggerModel.KIND,
        ModelKind.DEFAULT_VARIANT,
        data ->
            train(
                data,
                clusters.forTagger(data),
                evidence.lemmas(data),
                small ? SMALL_TABLE_BITS : TaggerTrainer.MAX_TABLE_BITS));
  }

  private static Trained<TaggerModel> train(
      TrainingData data, BrownClusters clusters, LemmaEvidence lemmas, int tableBits) {
    if (!lemmas.lexicon().isEmpty() && !knowsTags(data, lemmas)) {
      LOG.warn("the lexicon gives no lemmas, since the treebank has none for its parts of speech");
    }
    TaggerModel tagger =
        new TaggerTrainer(
                harmonized(data),
                base(data.sources()),
                clusters,
                lemmas,
                tableBits,
                data.training())
            .train(
                data.sources().silver().sentences(),
                model ->
                    data.devScore(
                        data.dev().stream()
                            .map(gold -> gold.withTags(model.tag(gold.sentence().untagged())))
                            .toList(),
                        metrics(data)));
    return data.describeUptrained(tagger)
        .with("words with clusters", clusters.words().size())
        .with("lexicon entries", lemmas.lexicon().size())
        .with("UPOS tags", String.join(" ", tagger.tagset().uposTags()))
        .with("XPOS tags", String.join(" ", tagger.tagset().xposTags()));
  }

  /** A base gives XPOS tags even where the dev data has none to compare them with. */
  private static Metric[] metrics(TrainingData data) {
    boolean hasXpos =
        data.dev().stream().anyMatch(gold -> gold.sentence().has(word -> word.xpos() != null));
    return Stream.of(Metric.UPOS, Metric.XPOS, Metric.UFEATS, Metric.LEMMAS)
        .filter(metric -> hasXpos || metric != Metric.XPOS)
        .toArray(Metric[]::new);
  }

  static @Nullable TaggerModel base(TrainingSources sources) {
    return sources.base(TaggerModel.KIND, ModelKind.DEFAULT_VARIANT);
  }

  private static List<Sentence> harmonized(TrainingData data) {
    List<Sentence> given = data.sentences();
    List<Sentence> harmonized =
        LemmaConventions.harmonize(
            given, data.dev().stream().map(ConllSentence::sentence).toList());
    long changed =
        IntStream.range(0, given.size())
            .filter(i -> !given.get(i).equals(harmonized.get(i)))
            .count();
    if (changed > 0) {
      data.training()
          .report(
              "tagger: %d sentences have lemmas of other conventions than the dev data, which are brought into line"
                  .formatted(changed),
              () -> "");
    }
    return harmonized;
  }

  private static boolean knowsTags(TrainingData data, LemmaEvidence lemmas) {
    Set<String> listed =
        lemmas.lexicon().stream().map(LexiconEntry::upos).collect(Collectors.toSet());
    return data.sentences().stream()
        .flatMap(sentence -> sentence.words().stream())
        .anyMatch(word -> word.lemma() != null && listed.contains(word.upos()));
  }
}
