package org.spinney.tag;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.spinney.learn.Spelling;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;

/**
 * What a tagger knows of the verbs of Universal Dependencies. It decides word by word, and so may
 * leave "Did the bell ring?" without a verb. This notices that, and finds the likeliest one.
 *
 * @param tags the hashes of the parts of speech of verbs and auxiliaries
 * @param governed the keys of the auxiliaries that nearly always have a verb after them
 */
record Verbs(IntSet tags, IntSet governed) implements Storable {
  static final String UPOS = "VERB";

  private static final String AUXILIARY = "AUX";

  /** With fewer words before the next mark, the verb may well be left out, as in "I did not". */
  private static final int MIN_STRETCH = 2;

  private static final int MIN_COUNT = 20;
  private static final double MIN_SHARE = 0.9;

  /**
   * How far a word's score as a verb may be behind. This finds the verb in "Owls hunt", and costs
   * 0.02 UPOS on English dev data.
   */
  private static final double MAX_LAG = 8;

  /** This was tuned on English dev data. */
  private static final double MAX_LAG_AFTER_AUXILIARY = 20;

  static Verbs of(List<Sentence> sentences, Tagset tagset) {
    Int2IntOpenHashMap all = new Int2IntOpenHashMap();
    Int2IntOpenHashMap followed = new Int2IntOpenHashMap();
    for (Sentence sentence : sentences) {
      List<Word> words = sentence.words();
      for (int i = 0; i < words.size(); i++) {
        int end = AUXILIARY.equals(words.get(i).upos()) ? nextMark(words, i) : i;
        if (end - i > MIN_STRETCH) {
          boolean found = words.subList(i + 1, end).stream().map(Tag::of).anyMatch(Tag::isVerbal);
          all.addTo(TagFeatures.key(words.get(i)), 1);
          followed.addTo(TagFeatures.key(words.get(i)), found ? 1 : 0);
        }
      }
    }
    return new Verbs(
        IntOpenHashSet.toSet(
            tagset.tags().stream()
                .filter(Tag::isVerbal)
                .mapToInt(tag -> tagset.partOfSpeech(tag).hash())),
        IntOpenHashSet.toSet(
            all.keySet()
                .intStream()
                .filter(key -> all.get(key) >= MIN_COUNT)
                .filter(key -> followed.get(key) >= MIN_SHARE * all.get(key))));
  }

  /** Returns the index of the next punctuation mark that is no hyphen, or of the end. */
  private static int nextMark(List<Word> words, int after) {
    int next = after + 1;
    while (next < words.size()
        && (words.get(next).form().equals("-")
            || !Spelling.isPunctuation(words.get(next).form()))) {
      next++;
    }
    return next;
  }

  /**
   * Returns the index of the word that should be a verb, if the sentence has none, or its last
   * auxiliary is left without one.
   *
   * @param chosen the part of speech of each word, from a choice
   * @param scores gives the scores of that choice for every word
   */
  Optional<Integer> missing(
      List<Word> words, TagChoice choice, int[] chosen, Supplier<double[][]> scores) {
    int last = chosen.length - 1;
    while (last >= 0 && !tags.contains(choice.hash(chosen[last]))) {
      last--;
    }
    boolean lacking =
        last < 0
            ? !tags.isEmpty() && words.size() > 1
            : needsVerb(words, last, choice.tag(chosen[last]));
    if (!lacking) {
      return Optional.empty();
    }
    int end = last < 0 ? words.size() : nextMark(words, last);
    double[][] all = scores.get();
    double maxLag = last < 0 ? MAX_LAG : MAX_LAG_AFTER_AUXILIARY;
    return IntStream.range(last + 1, end)
        .filter(i -> words.get(i).upos() == null && words.get(i).xpos() == null)
        .boxed()
        .min(Comparator.comparingDouble(i -> lag(choice, all[i], chosen[i])))
        .filter(i -> lag(choice, all[i], chosen[i]) < maxLag);
  }

  private boolean needsVerb(List<Word> words, int index, Tag tag) {
    return AUXILIARY.equals(tag.upos())
        && governed.contains(TagFeatures.key(words.get(index)))
        && nextMark(words, index) - index > MIN_STRETCH;
  }

  private static double lag(TagChoice choice, double[] scores, int chosen) {
    return scores[chosen] - scores[choice.best(scores, TagColumn.UPOS.with(Word.of(""), UPOS))];
  }

  /** A tagger of a format version before 4 knows nothing of verbs. */
  static Verbs read(ModelInput in) {
    return in.version() < 4
        ? new Verbs(IntSet.of(), IntSet.of())
        : new Verbs(new IntOpenHashSet(in.readInts()), new IntOpenHashSet(in.readInts()));
  }

  @Override
  public void write(ModelOutput out) {
    out.writeInts(tags.intStream().sorted().toArray());
    out.writeInts(governed.intStream().sorted().toArray());
  }
}
