package org.spinney.rerank;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spinney.decode.Example;
import org.spinney.decode.RerankerScores;
import org.spinney.learn.QuantizedWeights;
import org.spinney.learn.Scores;
import org.spinney.learn.Weights;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Sentence;

/** Scores the candidates of a list. It is immutable and thread-safe. */
public final class RerankerModel<T> implements Storable {

  private final TreeKind<T> kind;
  private final Representation representation;
  private final QuantizedWeights weights;
  private final List<QuantizedWeights> voters;
  private final JudgeWeights judgeWeights;

  RerankerModel(
      TreeKind<T> kind,
      Representation representation,
      QuantizedWeights weights,
      List<QuantizedWeights> voters,
      JudgeWeights judgeWeights) {
    this.kind = representation.needsGradient() ? kind : kind.withoutGradient();
    this.representation = representation;
    this.weights = weights;
    this.voters = voters;
    this.judgeWeights = judgeWeights;
  }

  /** Returns the class of the trees that this model ranks. */
  public Class<T> treeType() {
    return kind.type();
  }

  /**
   * Returns this as a model for a class of trees, or throws {@link IllegalArgumentException} if it
   * ranks another.
   */
  @SuppressWarnings("unchecked") // The test compares the very classes.
  public <U> RerankerModel<U> of(Class<U> type) {
    if (!type.equals(treeType())) {
      throw new IllegalArgumentException("the reranker is for another kind of tree");
    }
    return (RerankerModel<U>) this;
  }

  /**
   * Returns the weights, if more training of some features by maximum entropy can go on from them.
   */
  @Nullable QuantizedWeights weightsFor(Representation wanted) {
    return representation == wanted && voters.isEmpty() ? weights : null;
  }

  /** Scores the candidates of a sentence. */
  public RerankerScores score(Sentence sentence, KBest<T> list) {
    double[] votes = new double[list.size()];
    if (list.size() == 1) {
      // There is nothing to choose, and a sentence of any length may come as a list of one.
      return new RerankerScores(new double[1], voters.isEmpty() ? votes : new double[] {1});
    }
    Vectors vectors = vectors(sentence, list);
    List<double[]> dense =
        judgeWeights.weights().isEmpty() ? List.of() : kind.judge(sentence, list.trees());
    for (Weights voter : voters) {
      votes[Scores.argMax(judgeWeights.add(vectors.scores(voter), dense))] += 1.0 / voters.size();
    }
    return new RerankerScores(judgeWeights.add(vectors.scores(weights), dense), votes);
  }

  private Vectors vectors(Sentence sentence, KBest<T> list) {
    return representation.vectors(
        kind, sentence, list, new double[list.size()], new double[list.size()]);
  }

  /** Returns this model with its judges weighed on some dev lists. Until then they have no say. */
  public RerankerModel<T> weighedOn(List<Example<T>> dev) {
    if (!kind.hasJudges()) {
      return this;
    }
    List<JudgeWeights.Judged> lists =
        dev.stream().filter(example -> example.list().size() > 1).map(this::judged).toList();
    return lists.isEmpty()
        ? this
        : new RerankerModel<>(kind, representation, weights, voters, JudgeWeights.fit(lists));
  }

  private JudgeWeights.Judged judged(Example<T> example) {
    List<double[]> scores = new ArrayList<>(kind.judge(example.sentence(), example.list().trees()));
    scores.add(0, vectors(example.sentence(), example.list()).scores(weights));
    return new JudgeWeights.Judged(scores, example.losses(kind.loss()));
  }

  /** Returns the candidate that this model prefers. */
  public T choose(Sentence sentence, KBest<T> list) {
    return list.tree(score(sentence, list).order().getInt(0));
  }

  /** Reads the rest of a model, whose kind of tree has been read. */
  public static <T> RerankerModel<T> read(TreeKind<T> kind, ModelInput in) {
    return new RerankerModel<>(
        kind,
        Representation.valueOf(in.readString()),
        QuantizedWeights.read(in),
        in.readAll(QuantizedWeights::read),
        in.version() < 2 ? JudgeWeights.NONE : JudgeWeights.read(in));
  }

  /**
   * Writes the kind of tree, the name of the representation, the weights, the voters', and those of
   * the judges.
   */
  @Override
  public void write(ModelOutput out) {
    kind.write(out);
    out.writeString(representation.name());
    weights.write(out);
    out.writeAll(voters);
    judgeWeights.write(out);
  }
}
