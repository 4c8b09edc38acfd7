package org.spinney.pcfg;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spinney.learn.Hash;
import org.spinney.learn.Scores;
import org.spinney.learn.Spelling;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;
import org.spinney.syntax.ConstituentTree;

/**
 * How often each tag went with each word, and with each class of rare words. These pairs are the
 * <em>entries</em>, for which a grammar counts latent states.
 *
 * <p>The model of unknown words backs off from the word to its signature, which is its shape and
 * last letters, then to its shape alone, and then to rare words in general.
 */
final class Vocabulary implements Storable {
  /** The views of a word, from the most general to the word itself. */
  static final int VIEWS = 4;

  static final int NO_ENTRY = -1;

  /** A word that is seen less often than this has no entry of its own. */
  private static final int MIN_COUNT = 3;

  /** A word that is seen more often than this teaches nothing of unknown ones. */
  private static final int MAX_RARE = 8;

  /** For each view, how many observations the estimate from the view before it is worth. */
  private static final double[] BACK_OFF = {1, 5, 5, 4};

  private final Int2IntMap entries;
  private final int[] tags;
  private final int[] counts;
  private final int[] tagCounts;

  private Vocabulary(Int2IntMap entries, int[] tags, int[] counts, int[] tagCounts) {
    this.entries = entries;
    this.tags = tags;
    this.counts = counts;
    this.tagCounts = tagCounts;
  }

  static Vocabulary of(List<ConstituentTree> trees, Skeleton skeleton) {
    List<ConstituentTree> words = trees.stream().flatMap(tree -> tree.tags().stream()).toList();
    Int2IntOpenHashMap frequencies = new Int2IntOpenHashMap();
    words.forEach(word -> frequencies.addTo(views(word.word())[VIEWS - 1], 1));
    Int2IntMap entries = new Int2IntOpenHashMap();
    IntList tags = new IntArrayList();
    Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
    int[] tagCounts = new int[skeleton.symbolCount()];
    for (ConstituentTree word : words) {
      int tag = skeleton.number(new Symbol(Symbol.Kind.TAG, word.label()));
      int[] views = views(word.word());
      int frequency = frequencies.get(views[VIEWS - 1]);
      tagCounts[tag]++;
      for (int view = frequency <= MAX_RARE ? 0 : VIEWS - 1;
          view < (frequency >= MIN_COUNT ? VIEWS : VIEWS - 1);
          view++) {
        int entry = entries.computeIfAbsent(Hash.of(views[view], tag), unused -> tags.size());
        if (entry == tags.size()) {
          tags.add(tag);
        }
        counts.addTo(entry, 1);
      }
    }
    return new Vocabulary(
        entries,
        tags.toIntArray(),
        IntStream.range(0, tags.size()).map(counts).toArray(),
        tagCounts);
  }

  static int[] views(String form) {
    String folded = Spelling.fold(form);
    int shape = Hash.of(1, Spelling.shape(form));
    return new int[] {0, shape, Hash.of(shape, Spelling.suffix(folded, 2)), Hash.of(folded)};
  }

  /** Returns a tag's entry for each view of a word. */
  int[] entries(int[] views, int tag) {
    int[] found = new int[VIEWS];
    for (int view = 0; view < VIEWS; view++) {
      int entry = entries.getOrDefault(Hash.of(views[view], tag), NO_ENTRY);
      found[view] = entry != NO_ENTRY && tags[entry] == tag ? entry : NO_ENTRY;
    }
    return found;
  }

  /** Returns the first of a training word's entries that it counts towards. */
  int firstTrainedView(int[] wordEntries) {
    int own = wordEntries[VIEWS - 1];
    return own != NO_ENTRY && counts[own] > MAX_RARE ? VIEWS - 1 : 0;
  }

  /** Returns P(tag | word) / P(tag) for each symbol, up to a common factor. */
  double[] tagWeights(int[] views) {
    double[] probabilities = Arrays.stream(tagCounts).asDoubleStream().toArray();
    Scores.normalise(probabilities);
    for (int view = 0; view < VIEWS; view++) {
      double[] seen = new double[tagCounts.length];
      for (int tag = 0; tag < seen.length; tag++) {
        int entry =
            tagCounts[tag] == 0
                ? NO_ENTRY
                : entries.getOrDefault(Hash.of(views[view], tag), NO_ENTRY);
        seen[tag] = entry == NO_ENTRY ? 0 : counts[entry];
      }
      backOff(probabilities, seen, view);
    }
    Arrays.setAll(probabilities, tag -> probabilities[tag] / Math.max(1, tagCounts[tag]));
    return probabilities;
  }

  /** Updates a distribution by what was seen under a view. */
  static void backOff(double[] probabilities, double[] seen, int view) {
    for (int i = 0; i < probabilities.length; i++) {
      probabilities[i] = seen[i] + BACK_OFF[view] * probabilities[i];
    }
    Scores.normalise(probabilities);
  }

  int entryCount() {
    return tags.length;
  }

  int tag(int entry) {
    return tags[entry];
  }

  static Vocabulary read(ModelInput in) {
    return new Vocabulary(in.readIntMap(), in.readInts(), in.readInts(), in.readInts());
  }

  @Override
  public void write(ModelOutput out) {
    out.writeIntMap(entries);
    Stream.of(tags, counts, tagCounts).forEach(out::writeInts);
  }
}
