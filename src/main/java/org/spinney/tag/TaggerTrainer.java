package org.spinney.tag;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spinney.cluster.BrownClusters;
import org.spinney.learn.Features;
import org.spinney.learn.Learner;
import org.spinney.learn.Lexicon;
import org.spinney.learn.MaxEnt;
import org.spinney.learn.Training;
import org.spinney.syntax.Sentence;

/** Learns a {@link TaggerModel} from tagged sentences. */
public final class TaggerTrainer {
  /** The usual limit on the size of a table of weights. */
  public static final int MAX_TABLE_BITS = 22;

  private static final int PASSES = 5;
  private static final int FOLD_PASSES = 3;
  private static final double RATE = 0.17;
  private static final double MARGIN = 1.5;
  private static final double DROPOUT = 0.2;
  private static final int LEXICON_FOLDS = 10;
  private static final int JACKKNIFE_FOLDS = 4;

  private final List<Sentence> treebank;
  private final BrownClusters clusters;
  private final LemmaEvidence lemmas;
  private final Training training;
  private final SplittableRandom random;
  private final @Nullable TaggerModel base;
  private final Tagset tagset;
  private final Verbs verbs;
  private final Learner forward;
  private final Learner backward;
  private final Learner morphology;

  /** A sentence, with a lexicon that has not seen it and so has gaps as it will in use. */
  private record Example(Sentence sentence, Lexicon lexicon) {}

  /**
   * Prepares to train on a treebank. The model keeps the clusters, which may be {@link
   * BrownClusters#NONE}.
   */
  public TaggerTrainer(
      List<Sentence> treebank, BrownClusters clusters, LemmaEvidence lemmas, Training training) {
    this(treebank, clusters, lemmas, MAX_TABLE_BITS, training);
  }

  /**
   * Prepares to train a tagger whose tables of weights have at most two to the power of so many
   * bytes each.
   */
  public TaggerTrainer(
      List<Sentence> treebank,
      BrownClusters clusters,
      LemmaEvidence lemmas,
      int maxTableBits,
      Training training) {
    this(treebank, null, clusters, lemmas, maxTableBits, training);
  }

  /**
   * Prepares to go on from a trained tagger, if there is one and its tags are as fine. Its own
   * clusters and lexicon then stay.
   */
  public TaggerTrainer(
      List<Sentence> treebank,
      @Nullable TaggerModel start,
      BrownClusters clusters,
      LemmaEvidence lemmas,
      int maxTableBits,
      Training training) {
    Tagset own = Tagset.of(treebank);
    base =
        start != null && start.tagset().plus(own).hasCoarseXpos() == start.tagset().hasCoarseXpos()
            ? start
            : null;
    this.lemmas = lemmas;
    this.clusters = base == null ? clusters : base.clusters();
    this.treebank = treebank;
    this.training = training;
    random = training.random();
    tagset = base == null ? own : base.tagset().plus(own);
    verbs = base == null ? Verbs.of(treebank, tagset) : base.verbs();
    int bits =
        Training.tableBits(treebank.stream().mapToLong(Sentence::size).sum(), 16, maxTableBits);
    forward = MaxEnt.from(base == null ? null : base.weights().forward(), bits, RATE, MARGIN);
    backward = MaxEnt.from(base == null ? null : base.weights().backward(), bits, RATE, MARGIN);
    morphology =
        MaxEnt.from(base == null ? null : base.weights().morphology(), bits - 2, RATE, MARGIN);
  }

  /** Returns each sentence as a tagger that was trained without it tags it. */
  public static List<Sentence> jackknife(
      List<Sentence> treebank,
      @Nullable TaggerModel start,
      BrownClusters clusters,
      LemmaEvidence lemmas,
      Training training) {
    return training.jackknife(
        "jackknifing tags",
        JACKKNIFE_FOLDS,
        treebank,
        rest -> {
          TaggerModel model =
              new TaggerTrainer(rest, start, clusters, lemmas, MAX_TABLE_BITS, training.silent())
                  .train(List.of(), FOLD_PASSES, unused -> "");
          return sentence -> model.tag(sentence.untagged());
        });
  }

  /** Trains, and offers the model after each pass to {@code devScore}. */
  public TaggerModel train(Function<TaggerModel, String> devScore) {
    return train(List.of(), devScore);
  }

  /**
   * Does the same with silver sentences too, except for those that have a tag which the treebank
   * lacks.
   */
  public TaggerModel train(List<Sentence> silver, Function<TaggerModel, String> devScore) {
    return train(silver, PASSES, devScore);
  }

  private TaggerModel train(
      List<Sentence> silver, int passes, Function<TaggerModel, String> devScore) {
    Set<Tag> known = Set.copyOf(tagset.tags());
    List<Sentence> usable =
        silver.stream()
            .filter(sentence -> sentence.words().stream().map(Tag::of).allMatch(known::contains))
            .toList();
    if (usable.size() < silver.size()) {
      training.report(
          "tagger: %d of %d silver sentences are left out, for tags that the treebank lacks"
              .formatted(silver.size() - usable.size(), silver.size()),
          () -> "");
    }
    List<Example> examples = examples(treebank, usable);
    List<Example> extra = examples(usable, treebank);
    List<Sentence> all = Stream.concat(treebank.stream(), usable.stream()).toList();
    Lexicon lexicon = lexicon(all);
    Shortcuts shortcuts =
        base == null ? Shortcuts.of(all, tagset) : base.shortcuts().confirmedBy(all, tagset);
    Lemmatizer inherited = base == null ? null : base.lemmatizer();
    Lemmatizer lemmatizer =
        inherited == null
            ? Lemmatizer.train(treebank, usable, lemmas, training)
            : inherited.with(treebank);
    Supplier<TaggerModel> model =
        () ->
            new TaggerModel(
                tagset,
                lexicon,
                shortcuts,
                clusters,
                verbs,
                new TagWeights(
                    forward.result().quantize(),
                    backward.result().quantize(),
                    morphology.result().quantize()),
                lemmatizer);
    training.run(
        "tagger",
        passes,
        examples,
        extra,
        (example, pass) -> learn(example),
        () -> devScore.apply(model.get()));
    return model.get();
  }

  /** Gives each of some sentences the lexicon of most of the others, and of some more. */
  private List<Example> examples(List<Sentence> sentences, List<Sentence> more) {
    return training
        .silent()
        .jackknife(
            "lexicons",
            LEXICON_FOLDS,
            sentences,
            rest -> {
              Lexicon lexicon = lexicon(Stream.concat(rest.stream(), more.stream()).toList());
              return sentence -> new Example(sentence, lexicon);
            });
  }

  private Lexicon lexicon(List<Sentence> sentences) {
    return base != null
        ? base.lexicon()
        : Lexicon.of(
            sentences, TagFeatures::key, word -> tagset.partOfSpeech(Tag.of(word)).hash(), 1);
  }

  private void learn(Example example) {
    TagFeatures features =
        new TagFeatures(example.sentence(), example.lexicon(), clusters, verbs.tags());
    List<Tag> tags = example.sentence().words().stream().map(Tag::of).toList();
    TagChoice choice = tagset.partsOfSpeech();
    int[] correct = tags.stream().map(tagset::partOfSpeech).mapToInt(choice::indexOf).toArray();
    int[] partsOfSpeech = Arrays.stream(correct).map(choice::hash).toArray();
    int[] fullTags = tags.stream().mapToInt(Tag::hash).toArray();
    for (int i = 0; i < correct.length; i++) {
      teach(forward, choice, features.partOfSpeech(i, 1, partsOfSpeech), correct[i]);
      teach(backward, choice, features.partOfSpeech(i, -1, partsOfSpeech), correct[i]);
      TagChoice fine = tagset.fullTags(correct[i]);
      if (fine.size() > 1) {
        teach(
            morphology,
            fine,
            features.fullTag(i, partsOfSpeech, fullTags),
            fine.indexOf(tags.get(i)));
      }
    }
  }

  private void teach(Learner learner, TagChoice choice, Features features, int correct) {
    features.dropOut(DROPOUT, random);
    learner.learn(choice.classes().example(features, correct));
  }
}
