package org.spinney.mbr;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.spinney.eval.BracketIndex;

/**
 * Finds the heaviest set of exactly m brackets that do not cross, by the dynamic programme of
 * "Bayes Risk Minimization", section 3, with cells only for the spans that a list has.
 */
final class BracketSearch {
  private static final Selection NOTHING = new Selection(0, IntList.of(), List.of());

  private final double[] weights;
  private final int wanted;

  /** By end and then by begin, the best selection of each size within each span. */
  private final Map<Integer, Map<Integer, Selection[]>> spans = new HashMap<>();

  /** Some brackets of one span, and the selections that are inside or beside them. */
  private record Selection(double weight, IntList brackets, List<Selection> parts) {}

  private BracketSearch(double[] weights, int wanted) {
    this.weights = weights;
    this.wanted = wanted;
  }

  /** Returns the numbers of the brackets, or none if no {@code wanted} of them fit together. */
  static IntList best(BracketIndex index, double[] weights, int wanted) {
    IntList heaviest = IntArrayList.toList(IntStream.range(0, index.size()));
    heaviest.sort((int a, int b) -> Double.compare(weights[b], weights[a]));
    IntList top = heaviest.subList(0, wanted);
    if (top.intStream()
        .noneMatch(
            a -> top.intStream().anyMatch(b -> index.bracket(a).crosses(index.bracket(b))))) {
      return top;
    }
    TreeMap<Integer, Map<Integer, IntList>> byBegin = new TreeMap<>(Map.of(0, new HashMap<>()));
    heaviest.forEach(
        number ->
            byBegin
                .computeIfAbsent(index.bracket(number).begin(), unused -> new HashMap<>())
                .computeIfAbsent(index.bracket(number).end(), unused -> new IntArrayList())
                .add(number));
    int words = heaviest.intStream().map(number -> index.bracket(number).end()).max().orElseThrow();
    BracketSearch search = new BracketSearch(weights, wanted);
    Selection[] whole = {NOTHING};
    for (Map.Entry<Integer, Map<Integer, IntList>> start : byBegin.descendingMap().entrySet()) {
      whole =
          search.sweep(
              start.getKey(),
              start.getKey() == 0 ? words : Collections.max(start.getValue().keySet()),
              start.getValue());
    }
    IntList chosen = new IntArrayList();
    if (whole.length > wanted) {
      collect(whole[wanted], chosen);
    }
    return chosen;
  }

  /**
   * Fills the spans with one begin, from those that begin later. Returns the stretch up to the
   * limit.
   */
  private Selection[] sweep(int begin, int limit, Map<Integer, IntList> bracketsByEnd) {
    Selection[][] upTo = new Selection[limit + 1][];
    upTo[begin] = new Selection[] {NOTHING};
    for (int end = begin + 1; end <= limit; end++) {
      upTo[end] = upTo[end - 1];
      for (Map.Entry<Integer, Selection[]> last : spans.getOrDefault(end, Map.of()).entrySet()) {
        upTo[end] = join(upTo[last.getKey()], last.getValue(), upTo[end]);
      }
      IntList own = bracketsByEnd.get(end);
      if (own != null) {
        upTo[end] = join(upTo[end], chains(own), upTo[end]);
        spans.computeIfAbsent(end, unused -> new HashMap<>()).put(begin, upTo[end]);
      }
    }
    return upTo[limit];
  }

  /** The best t brackets of one span are its t heaviest. */
  private Selection[] chains(IntList heaviestFirst) {
    Selection[] chains = new Selection[heaviestFirst.size() + 1];
    chains[0] = NOTHING;
    for (int size = 1; size < chains.length; size++) {
      chains[size] =
          new Selection(
              chains[size - 1].weight() + weights[heaviestFirst.getInt(size - 1)],
              heaviestFirst.subList(0, size),
              List.of());
    }
    return chains;
  }

  /**
   * Returns for each size the best union of one selection of each side, or the one known if it is
   * better.
   */
  private Selection[] join(Selection[] left, Selection[] right, Selection[] known) {
    Selection[] best =
        Arrays.copyOf(
            known, Math.max(known.length, Math.min(wanted + 1, left.length + right.length - 1)));
    for (int size = 0; size < best.length; size++) {
      double max = size < known.length ? known[size].weight() : Double.NEGATIVE_INFINITY;
      int split = -1;
      for (int i = Math.max(0, size - right.length + 1);
          i <= Math.min(size, left.length - 1);
          i++) {
        if (left[i].weight() + right[size - i].weight() > max) {
          max = left[i].weight() + right[size - i].weight();
          split = i;
        }
      }
      if (split >= 0) {
        best[size] = new Selection(max, IntList.of(), List.of(left[split], right[size - split]));
      }
    }
    return best;
  }

  private static void collect(Selection selection, IntList chosen) {
    chosen.addAll(selection.brackets());
    selection.parts().forEach(part -> collect(part, chosen));
  }
}
