package org.spinney.tag;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spinney.learn.Scores;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;

/**
 * The tags of a treebank in two levels: parts of speech, and the full tags under each. XPOS belongs
 * to the first level if it has few values, as in English, and to the second if it spells out the
 * morphology, as in Czech.
 */
public final class Tagset implements Storable {
  private static final int MAX_COARSE_XPOS = 100;

  private final List<Tag> tags;
  private final boolean coarseXpos;
  private final TagChoice partsOfSpeech;
  private final List<TagChoice> fullTags;
  private final TagChoice all;
  private final List<String> uposTags;
  private final List<String> xposTags;
  private final boolean hasFeatures;

  private Tagset(List<Tag> tags) {
    this.tags = tags;
    coarseXpos = tags.stream().map(Tag::xpos).distinct().count() <= MAX_COARSE_XPOS;
    Map<Tag, List<Tag>> groups =
        tags.stream()
            .collect(
                Collectors.groupingBy(this::partOfSpeech, LinkedHashMap::new, Collectors.toList()));
    partsOfSpeech = new TagChoice(List.copyOf(groups.keySet()));
    fullTags = groups.values().stream().map(TagChoice::new).toList();
    all = new TagChoice(tags);
    uposTags = values(Tag::upos);
    xposTags = values(Tag::xpos);
    hasFeatures = !values(Tag::features).isEmpty();
  }

  /** Collects the tags of a treebank. */
  public static Tagset of(List<Sentence> treebank) {
    return new Tagset(
        treebank.stream()
            .flatMap(sentence -> sentence.words().stream())
            .map(Tag::of)
            .distinct()
            .toList());
  }

  /** Returns these tags, and after them the new ones of another set. */
  public Tagset plus(Tagset more) {
    return new Tagset(Stream.concat(tags.stream(), more.tags.stream()).distinct().toList());
  }

  Tag partOfSpeech(Tag tag) {
    return new Tag(tag.upos(), coarseXpos ? tag.xpos() : null, null);
  }

  List<Tag> tags() {
    return tags;
  }

  boolean hasCoarseXpos() {
    return coarseXpos;
  }

  TagChoice all() {
    return all;
  }

  TagChoice partsOfSpeech() {
    return partsOfSpeech;
  }

  /** Returns the full tags under the part of speech with an index. */
  TagChoice fullTags(int partOfSpeech) {
    return fullTags.get(partOfSpeech);
  }

  /** Returns the UPOS tags, sorted. */
  public List<String> uposTags() {
    return uposTags;
  }

  /** Returns the XPOS tags, sorted. */
  public List<String> xposTags() {
    return xposTags;
  }

  /** Returns the number of full tags. */
  public int size() {
    return tags.size();
  }

  /** Returns the numbers of each full tag's attributes, such as its UPOS or its case. */
  public List<List<Integer>> attributes() {
    return all.classes().attributes();
  }

  /** Returns the names of those of each full tag's attributes that other treebanks may have too. */
  public List<List<String>> universalAttributes() {
    return tags.stream().map(Tag::universalAttributes).toList();
  }

  /**
   * Returns for each full tag the numbers of those that say all that it says, itself among them.
   */
  public List<List<Integer>> refinements() {
    return tags.stream()
        .map(
            tag ->
                IntStream.range(0, size())
                    .filter(other -> tags.get(other).refines(tag))
                    .boxed()
                    .toList())
        .toList();
  }

  /** Returns for each full tag the number of the one in another set that is most like it. */
  public List<Integer> likesIn(Tagset other) {
    return tags.stream()
        .map(tag -> Scores.argMax(other.tags.stream().mapToDouble(tag::likeness).toArray()))
        .toList();
  }

  /** Returns the number of a word's full tag, or -1 if the treebank lacks it. */
  public int indexOf(Word word) {
    return all.indexOf(Tag.of(word));
  }

  /** Tells whether a sentence has a value wherever the treebank would. */
  public boolean isComplete(Sentence sentence) {
    return featuresGiven(sentence) && !sentence.has(this::lacksPartOfSpeech);
  }

  private boolean lacksPartOfSpeech(Word word) {
    return (word.upos() == null && !uposTags.isEmpty())
        || (word.xpos() == null && !xposTags.isEmpty());
  }

  /**
   * Many words have no features. So a word that has a part of speech lacks features only if no word
   * of its sentence has any.
   */
  boolean featuresGiven(Sentence sentence) {
    return !hasFeatures || sentence.has(word -> word.features() != null);
  }

  /**
   * Fills in a sentence's missing tags, from the best full tags that agree with those it has.
   *
   * @param scores gives the score of each full tag for the word at a position from 1
   */
  public Sentence fill(Sentence sentence, IntFunction<double[]> scores) {
    boolean featuresGiven = featuresGiven(sentence);
    Word[] words = new Word[sentence.size()];
    for (int position = 1; position <= words.length; position++) {
      Word word = sentence.word(position);
      words[position - 1] =
          all.tag(all.best(scores.apply(position), word)).fill(word, featuresGiven);
    }
    return new Sentence(List.of(words), sentence.clusters());
  }

  /** Returns the values that one column has, sorted. */
  private List<String> values(Function<Tag, @Nullable String> column) {
    Set<String> values = new TreeSet<>();
    for (Tag tag : tags) {
      String value = column.apply(tag);
      if (value != null) {
        values.add(value);
      }
    }
    return List.copyOf(values);
  }

  public static Tagset read(ModelInput in) {
    return new Tagset(in.readAll(Tag::read));
  }

  @Override
  public void write(ModelOutput out) {
    out.writeAll(tags);
  }
}
