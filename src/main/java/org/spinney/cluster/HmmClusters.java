package org.spinney.cluster;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spinney.learn.Scores;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.syntax.Sentence;

/**
 * A hidden Markov model whose states refine a few Brown clusters. A word gets its most probable
 * state, which depends on its context, with a label such as {@code 0110-3}.
 */
public final class HmmClusters implements ClusterModel {
  /** The name of the method. */
  public static final String METHOD = "hmm";

  private final List<String> classNames;
  private final HmmSymbols symbols;
  private final HmmTables model;

  HmmClusters(List<String> classNames, HmmSymbols symbols, HmmTables model) {
    this.classNames = classNames;
    this.symbols = symbols;
    this.model = model;
  }

  /** Returns the number of states, without the sentence boundary. */
  public int stateCount() {
    return Arrays.stream(model.states()).sum() - 1;
  }

  @Override
  public Sentence annotate(Sentence sentence, String name) {
    int[] emitted = new int[sentence.size() + 2];
    for (int at = 1; at <= sentence.size(); at++) {
      emitted[at] = symbols.of(RawText.key(sentence.word(at).form()));
    }
    ForwardBackward scores = new ForwardBackward(model, emitted);
    return sentence.withClusters(
        name,
        IntStream.rangeClosed(1, sentence.size())
            .mapToObj(
                at ->
                    classNames.get(model.classOf(emitted[at]))
                        + "-"
                        + Scores.argMax(scores.states(at)))
            .toList());
  }

  static HmmClusters readBody(ModelInput in) {
    return new HmmClusters(in.readStrings(), new HmmSymbols(in.readIntMap()), HmmTables.read(in));
  }

  /** Writes the name of the method, the paths of the classes, the symbols and the probabilities. */
  @Override
  public void write(ModelOutput out) {
    out.writeString(METHOD);
    out.writeStrings(classNames);
    out.writeIntMap(symbols.numbers());
    model.write(out);
  }
}
