package org.spinney.spark;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Tuple2;

/** Deals a corpus out to tasks, so that each gets about as many bytes. */
final class Shares {
  /** A file is cut if it has more than this part of one task's bytes. */
  private static final int LARGE = 4;

  private Shares() {}

  /** Returns the pieces of some files, in a partition for each task. */
  static JavaRDD<Piece> of(
      JavaSparkContext spark, List<CorpusFile> files, int most, Reading reading, Storage storage) {
    long limit =
        Math.max(
            2L * Cutter.MIN_PIECE, files.stream().mapToLong(CorpusFile::size).sum() / most / LARGE);
    List<CorpusFile> large = files.stream().filter(file -> file.size() > limit).toList();
    List<CorpusFile> small = files.stream().filter(file -> file.size() <= limit).toList();
    int tasks = large.isEmpty() ? Math.max(1, Math.min(most, files.size())) : most;
    JavaPairRDD<Integer, Piece> pieces = spark.parallelizePairs(balanced(small, tasks), 1);
    if (!large.isEmpty()) {
      pieces =
          pieces.union(
              spark
                  .parallelize(large, large.size())
                  .flatMap(file -> Cutter.cut(file, reading, storage))
                  .mapToPair(piece -> new Tuple2<>(turn(piece), piece)));
    }
    return pieces.partitionBy(new HashPartitioner(tasks)).values();
  }

  /** The pieces of a file go round the tasks, from one that its name picks. */
  private static int turn(Piece piece) {
    return piece.file().source().hashCode() + piece.index();
  }

  /** Gives each file, the largest first, to the task that has least. */
  private static List<Tuple2<Integer, Piece>> balanced(List<CorpusFile> files, int tasks) {
    long[] sizes = new long[tasks];
    PriorityQueue<Integer> lightest =
        new PriorityQueue<>(Comparator.comparingLong(task -> sizes[task]));
    IntStream.range(0, tasks).forEach(lightest::add);
    List<Tuple2<Integer, Piece>> dealt = new ArrayList<>();
    for (CorpusFile file :
        files.stream().sorted(Comparator.comparingLong(CorpusFile::size).reversed()).toList()) {
      int task = lightest.remove();
      dealt.add(new Tuple2<>(task, new Piece.Whole(file)));
      sizes[task] += file.size() + 1;
      lightest.add(task);
    }
    return dealt;
  }
}
