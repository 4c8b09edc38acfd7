package org.spinney.learn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * What every trainer shares.
 *
 * @param seed the seed of its random choices
 * @param threads how many independent jobs run at once, which changes no result
 */
public record Training(long seed, int threads, Progress progress) {

  /** The seed that is used unless another is chosen. */
  public static final long DEFAULT_SEED = 1;

  /** The number of threads unless another is chosen. Each needs memory for a model of its own. */
  public static final int DEFAULT_THREADS = 2;

  /** Trains in the default number of threads. */
  public Training(long seed, Progress progress) {
    this(seed, DEFAULT_THREADS, progress);
  }

  /** Returns the same training with an amount added to its seed. */
  public Training reseeded(long offset) {
    return new Training(seed + offset, threads, progress);
  }

  /** Returns the same training without reports, for the models that jackknifing throws away. */
  public Training silent() {
    return new Training(seed, threads, Progress.SILENT);
  }

  /** Returns the same training with its findings, but leaves the count of steps to another job. */
  public Training besideAnother() {
    return new Training(seed, threads, finding -> progress.report(finding));
  }

  /** Returns the same training with some words before each task and finding. */
  public Training prefixed(String words) {
    return new Training(
        seed,
        threads,
        new Progress() {
          @Override
          public void start(String task, long steps) {
            progress.start(words + task, steps);
          }

          @Override
          public void step() {
            progress.step();
          }

          @Override
          public void report(String finding) {
            progress.report(words + finding);
          }

          @Override
          public void report(Supplier<String> finding) {
            progress.report(() -> words + finding.get());
          }
        });
  }

  /** Returns a new generator that starts from the seed. */
  public SplittableRandom random() {
    return new SplittableRandom(seed);
  }

  /**
   * Shows a learner the examples several times, in a new order each time.
   *
   * @param learn takes an example and the number of the pass, from 0
   * @param devScore scores the model as it is after a pass; empty if there is no dev data
   */
  public <E> void run(
      String task,
      int passes,
      List<E> examples,
      ObjIntConsumer<E> learn,
      Supplier<String> devScore) {
    run(task, passes, examples, List.of(), learn, devScore);
  }

  /**
   * Does the same with silver examples too, which a model has labelled. Each is shown once, in one
   * of the passes.
   */
  public <E> void run(
      String task,
      int passes,
      List<E> examples,
      List<E> silver,
      ObjIntConsumer<E> learn,
      Supplier<String> devScore) {
    progress.start(task, (long) passes * examples.size() + silver.size());
    List<E> extra = new ArrayList<>(silver);
    Collections.shuffle(extra, new Random(seed));
    List<E> gold = new ArrayList<>(examples);
    Random random = new Random(seed);
    for (int pass = 0; pass < passes; pass++) {
      Collections.shuffle(gold, random);
      List<E> order = new ArrayList<>(gold);
      if (!extra.isEmpty()) {
        order.addAll(
            extra.subList(extra.size() * pass / passes, extra.size() * (pass + 1) / passes));
        Collections.shuffle(order, random);
      }
      for (E example : order) {
        learn.accept(example, pass);
        progress.step();
      }
      report(task + ", pass " + (pass + 1) + " of " + passes, devScore);
    }
  }

  /** Reports a finished step with its dev score, which is empty if there is no dev data. */
  public void report(String heading, Supplier<String> devScore) {
    progress.report(
        () -> {
          String score = devScore.get();
          return score.isEmpty() ? heading : heading + ": dev " + score;
        });
  }

  /**
   * Applies to each example a model that was trained without it, so that a later stage learns from
   * output as imperfect as what it will meet. The folds are contiguous, to keep documents together.
   *
   * @param trainer trains on some examples, and returns what to apply to the others
   */
  public <E, R> List<R> jackknife(
      String task, int folds, List<E> examples, Function<List<E>, Function<E, R>> trainer) {
    int count = Math.min(folds, examples.size());
    progress.start(task, count);
    List<List<R>> results =
        inParallel(
            count,
            fold -> {
              int from = (int) ((long) fold * examples.size() / count);
              int to = (int) ((fold + 1L) * examples.size() / count);
              List<E> rest = new ArrayList<>(examples.subList(0, from));
              rest.addAll(examples.subList(to, examples.size()));
              Function<E, R> model = trainer.apply(rest.isEmpty() ? examples : rest);
              List<R> heldOut = examples.subList(from, to).stream().map(model).toList();
              progress.step();
              return heldOut;
            });
    progress.report(() -> task + ": " + count + " folds done");
    return results.stream().flatMap(List::stream).toList();
  }

  /**
   * Runs independent jobs side by side, and returns their results in order. Their parallel streams
   * use the same threads.
   */
  public <R> List<R> inParallel(int jobs, IntFunction<R> job) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      return IntStream.range(0, jobs)
          .mapToObj(i -> pool.submit(() -> job.apply(i)))
          .toList()
          .stream()
          .map(ForkJoinTask::join)
          .toList();
    } finally {
      pool.shutdownNow();
    }
  }

  /** Returns the bits of a table with about so many slots for each word, up to a limit. */
  public static int tableBits(long words, int slotsPerWord, int maxBits) {
    int needed = Long.SIZE - Long.numberOfLeadingZeros(words * slotsPerWord);
    return Math.min(maxBits, Math.max(16, needed));
  }
}
