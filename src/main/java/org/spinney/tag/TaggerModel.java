package org.spinney.tag;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.spinney.cluster.BrownClusters;
import org.spinney.learn.Certainties;
import org.spinney.learn.Lexicon;
import org.spinney.learn.Scores;
import org.spinney.learn.Spelling;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelKind;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;

/** Fills in the tags and lemmas that a sentence lacks. It is immutable and thread-safe. */
public final class TaggerModel implements Storable {
  /** The kind of file that holds this model. */
  public static final ModelKind<TaggerModel> KIND =
      new ModelKind<>("tagger", 4, TaggerModel.class, TaggerModel::read);

  /**
   * Turns the sum of both readings' scores into log probabilities. It was tuned on English dev
   * data.
   */
  private static final double VOTE_SCALE = 0.2;

  private static final String SYMBOL = "SYM";

  private final Tagset tagset;
  private final Lexicon lexicon;
  private final Shortcuts shortcuts;
  private final BrownClusters clusters;
  private final Verbs verbs;
  private final TagWeights weights;
  private final @Nullable Lemmatizer lemmatizer;
  private final TagScheme scheme;

  TaggerModel(
      Tagset tagset,
      Lexicon lexicon,
      Shortcuts shortcuts,
      BrownClusters clusters,
      Verbs verbs,
      TagWeights weights,
      @Nullable Lemmatizer lemmatizer) {
    this.tagset = tagset;
    this.lexicon = lexicon;
    this.shortcuts = shortcuts;
    this.clusters = clusters;
    this.verbs = verbs;
    this.weights = weights;
    this.lemmatizer = lemmatizer;
    scheme = new TagScheme(tagset, lexicon, this::predict);
  }

  /** Returns the tags that the model predicts. */
  public Tagset tagset() {
    return tagset;
  }

  Lexicon lexicon() {
    return lexicon;
  }

  Shortcuts shortcuts() {
    return shortcuts;
  }

  BrownClusters clusters() {
    return clusters;
  }

  Verbs verbs() {
    return verbs;
  }

  TagWeights weights() {
    return weights;
  }

  @Nullable Lemmatizer lemmatizer() {
    return lemmatizer;
  }

  /** Returns what tells those tags from others. */
  public TagScheme scheme() {
    return scheme;
  }

  /** Returns a sentence with its missing tags predicted to agree with those it has. */
  public Sentence tag(Sentence sentence) {
    return lemmatize(lacksTags(sentence) ? predict(markEmoji(sentence)) : sentence);
  }

  /**
   * Returns a sentence in which any emoji without tags is a symbol. Universal Dependencies asks for
   * that, but few treebanks have an emoji to learn it from. Older models keep their own choice.
   */
  public Sentence markEmoji(Sentence sentence) {
    if (!sentence.has(TaggerModel::isBareEmoji)
        || verbs.tags().isEmpty()
        || !tagset.uposTags().contains(SYMBOL)) {
      return sentence;
    }
    List<Word> words = new ArrayList<>(sentence.words());
    words.replaceAll(word -> isBareEmoji(word) ? TagColumn.UPOS.with(word, SYMBOL) : word);
    return new Sentence(words, sentence.clusters());
  }

  private static boolean isBareEmoji(Word word) {
    return word.upos() == null && word.xpos() == null && Spelling.isEmoji(word.form());
  }

  /** Tells whether there is anything but lemmas to predict for a sentence. */
  public boolean lacksTags(Sentence sentence) {
    return !tagset.isComplete(sentence);
  }

  /** Returns a tagged sentence with the lemmas that it lacks. */
  public Sentence lemmatize(Sentence sentence) {
    if (lemmatizer == null || !sentence.has(word -> word.lemma() == null)) {
      return sentence;
    }
    List<Word> words = new ArrayList<>(sentence.words());
    for (int i = 0; i < words.size(); i++) {
      if (words.get(i).lemma() == null) {
        words.set(i, words.get(i).withLemma(lemmatizer.lemma(words.get(i))));
      }
    }
    return new Sentence(words, sentence.clusters());
  }

  /** Returns how sure this is of what it has made of a sentence. */
  public List<TagConfidence> confidence(Sentence given, Sentence tagged) {
    TagFeatures features = new TagFeatures(unescaped(given), lexicon, clusters, verbs.tags());
    double[][] votes = allVotes(given, features);
    return confidence(
        given, tagged, tagset.partsOfSpeech(), word -> Scores.scaled(votes[word - 1], VOTE_SCALE));
  }

  /** Does the same for another model, which has scored the full tags of a tag set for each word. */
  public List<TagConfidence> confidence(
      Sentence given, Sentence tagged, Tagset tags, IntFunction<double[]> scores) {
    return confidence(given, tagged, tags.all(), scores);
  }

  private List<TagConfidence> confidence(
      Sentence given, Sentence tagged, TagChoice choice, IntFunction<double[]> scores) {
    List<TagConfidence> all = new ArrayList<>();
    for (int word = 1; word <= given.size(); word++) {
      double[] own = scores.apply(word);
      double upos = choice.probability(own, given.word(word), tagged.word(word), TagColumn.UPOS);
      double xpos = choice.probability(own, given.word(word), tagged.word(word), TagColumn.XPOS);
      all.add(
          new TagConfidence(
              upos,
              Math.min(
                  xpos, choice == tagset.partsOfSpeech() && !tagset.hasCoarseXpos() ? upos : 1),
              lemmatizer == null ? 0 : upos * lemmatizer.probability(tagged.word(word))));
    }
    return all;
  }

  private Sentence predict(Sentence sentence) {
    boolean featuresGiven = tagset.featuresGiven(sentence);
    TagFeatures features = new TagFeatures(unescaped(sentence), lexicon, clusters, verbs.tags());
    int[] chosen = withVerb(sentence, features, partsOfSpeech(sentence, features));
    int[] partsOfSpeech = Arrays.stream(chosen).map(tagset.partsOfSpeech()::hash).toArray();
    int[] fullTags = new int[chosen.length];
    List<Word> words = new ArrayList<>(chosen.length);
    for (int i = 0; i < chosen.length; i++) {
      Word word = sentence.words().get(i);
      TagChoice choice = tagset.fullTags(chosen[i]);
      int best =
          choice.size() == 1
              ? 0
              : choice.best(
                  choice
                      .classes()
                      .scores(features.fullTag(i, partsOfSpeech, fullTags), weights.morphology()),
                  word);
      fullTags[i] = choice.hash(best);
      words.add(choice.tag(best).fill(word, featuresGiven));
    }
    return new Sentence(words, sentence.clusters());
  }

  /** Text that is tokenized for the Penn Treebank has -LRB- where most treebanks have a bracket. */
  private Sentence unescaped(Sentence sentence) {
    List<Word> words = new ArrayList<>(sentence.words());
    words.replaceAll(
        word -> {
          String mark = Spelling.unescape(word.form());
          return mark.equals(word.form())
                  || lexicon.commonestTag(TagFeatures.key(word)) != Lexicon.UNKNOWN
              ? word
              : Word.of(mark);
        });
    return new Sentence(words, sentence.clusters());
  }

  private int[] partsOfSpeech(Sentence sentence, TagFeatures features) {
    int[] settled = new int[sentence.size()];
    Arrays.setAll(settled, i -> shortcuts.sure(sentence.words().get(i), tagset.partsOfSpeech()));
    double[][] votes = new double[sentence.size()][];
    int[] first = sweep(sentence, features, -1, settled, votes);
    for (int i = 0; i < first.length; i++) {
      if (settled[i] == Certainties.UNSURE && shortcuts.isClear(first[i], votes[i])) {
        settled[i] = first[i];
      }
    }
    return sweep(sentence, features, 1, settled, votes);
  }

  /** Returns some parts of speech, or others if an auxiliary among them lacks its verb. */
  private int[] withVerb(Sentence sentence, TagFeatures features, int[] chosen) {
    return verbs
        .missing(
            sentence.words(), tagset.partsOfSpeech(), chosen, () -> allVotes(sentence, features))
        .map(
            index -> {
              List<Word> words = new ArrayList<>(sentence.words());
              words.set(index, TagColumn.UPOS.with(words.get(index), Verbs.UPOS));
              return partsOfSpeech(new Sentence(words), features);
            })
        .orElse(chosen);
  }

  /** Returns the sum of both readings' scores for every word, without any shortcut. */
  private double[][] allVotes(Sentence sentence, TagFeatures features) {
    int[] unsettled = new int[sentence.size()];
    Arrays.fill(unsettled, Certainties.UNSURE);
    double[][] votes = new double[sentence.size()][];
    sweep(sentence, features, -1, unsettled, votes);
    sweep(sentence, features, 1, unsettled, votes);
    return votes;
  }

  /**
   * Reads the sentence in one direction, adds its scores to the votes, and follows their sum.
   *
   * @param settled the parts of speech that need no scores
   */
  private int[] sweep(
      Sentence sentence, TagFeatures features, int step, int[] settled, double[][] votes) {
    TagChoice choice = tagset.partsOfSpeech();
    int[] chosen = settled.clone();
    int[] history = new int[chosen.length];
    for (int i = step > 0 ? 0 : chosen.length - 1; i >= 0 && i < chosen.length; i += step) {
      if (chosen[i] == Certainties.UNSURE) {
        double[] scores =
            choice.classes().scores(features.partOfSpeech(i, step, history), weights.reading(step));
        for (int tag = 0; votes[i] != null && tag < scores.length; tag++) {
          scores[tag] += votes[i][tag];
        }
        votes[i] = scores;
        chosen[i] = choice.best(scores, sentence.words().get(i));
      }
      history[i] = choice.hash(chosen[i]);
    }
    return chosen;
  }

  private static TaggerModel read(ModelInput in) {
    return new TaggerModel(
        Tagset.read(in),
        Lexicon.read(in),
        Shortcuts.read(in),
        BrownClusters.read(in),
        Verbs.read(in),
        TagWeights.read(in),
        in.readBoolean() ? Lemmatizer.read(in) : null);
  }

  /**
   * Writes the tags, the lexicon, the shortcuts, the clusters, the verbs, the weights, whether
   * there is a lemmatizer, and then that.
   */
  @Override
  public void write(ModelOutput out) {
    tagset.write(out);
    lexicon.write(out);
    shortcuts.write(out);
    clusters.write(out);
    verbs.write(out);
    weights.write(out);
    out.writeBoolean(lemmatizer != null);
    if (lemmatizer != null) {
      lemmatizer.write(out);
    }
  }
}
