package org.spinney.train;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.spinney.decode.Example;
import org.spinney.format.Decimals;
import org.spinney.learn.Training;
import org.spinney.rerank.RerankerModel;
import org.spinney.rerank.RerankerOptions;
import org.spinney.rerank.RerankerTrainer;
import org.spinney.rerank.TreeKind;

/**
 * A parser's k-best lists, from which a reranker and an MBR selector learn.
 *
 * @param train makes the jackknifed lists, which take long and which a selector does not need
 * @param silver gives the lists of silver sentences, which a selector does not need either
 */
record RerankingData<T>(
    TreeKind<T> kind,
    Supplier<List<Example<T>>> train,
    Supplier<List<Supplier<Example<T>>>> silver,
    List<Example<T>> dev) {
  private static final int HELD_OUT_SHARE = 10;

  RerankingData(TreeKind<T> kind, Supplier<List<Example<T>>> train, List<Example<T>> dev) {
    this(kind, train, List::of, dev);
  }

  /** Without dev lists, the last tenth of the training lists take their place. */
  static <T> RerankingData<T> of(
      TreeKind<T> kind, Supplier<List<Example<T>>> train, List<Example<T>> dev) {
    if (!dev.isEmpty()) {
      return new RerankingData<>(kind, train, dev);
    }
    List<Example<T>> all = train.get();
    int cut = all.size() - all.size() / HELD_OUT_SHARE;
    return new RerankingData<>(kind, () -> all.subList(0, cut), all.subList(cut, all.size()));
  }

  RerankingData<T> withSilver(Supplier<List<Supplier<Example<T>>>> lists) {
    return new RerankingData<>(kind, train, lists, dev);
  }

  /** Trains a reranker, and weighs any judges that it has. */
  RerankerModel<T> trainReranker(
      RerankerOptions options, @Nullable RerankerModel<?> base, Training training) {
    return new RerankerTrainer<>(kind, options, base, training)
        .train(train.get(), silver.get(), this::devScore)
        .weighedOn(dev);
  }

  /** Returns the same lists for a richer kind of the same trees. */
  RerankingData<T> as(TreeKind<T> richer) {
    return new RerankingData<>(richer, train, silver, dev);
  }

  private String devScore(RerankerModel<T> model) {
    return "loss %s, against %s for the parser's first"
        .formatted(
            meanLoss(example -> model.choose(example.sentence(), example.list())),
            meanLoss(example -> example.list().best()));
  }

  private String meanLoss(Function<Example<T>, T> choice) {
    double loss =
        dev.stream()
            .mapToDouble(
                example ->
                    example.sentence().size()
                        * kind.loss().between(example.gold(), choice.apply(example)))
            .sum();
    return Decimals.percent(
            loss / Math.max(1, dev.stream().mapToLong(example -> example.sentence().size()).sum()))
        + "%";
  }
}
