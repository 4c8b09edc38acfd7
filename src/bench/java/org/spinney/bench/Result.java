package org.spinney.bench;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** A contender's row in the report. */
record Result(
    Contender contender,
    double uas,
    double las,
    double wordsPerSecond,
    double startSeconds,
    long peakMegabytes) {

  /** Returns the median of each time and size, over an odd number of one contender's results. */
  static Result median(List<Result> rounds) {
    Result first = rounds.get(0);
    return new Result(
        first.contender,
        first.uas,
        first.las,
        median(rounds, Result::wordsPerSecond),
        median(rounds, Result::startSeconds),
        (long) median(rounds, Result::peakMegabytes));
  }

  private static double median(List<Result> rounds, ToDoubleFunction<Result> figure) {
    return Measurement.median(rounds.stream().mapToDouble(figure).toArray());
  }
}
