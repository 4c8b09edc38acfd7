package org.spinney.mbr;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.spinney.eval.Forecast;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;

/**
 * Maps an arc's share of a list to the probability that it is right. The share alone is too sure:
 * the candidates for a long sentence agree on most arcs, the wrong ones too.
 *
 * <p>The map is fitted by isotonic regression, and is linear between its points.
 *
 * @param points increasing shares, each with the probability that goes with it
 */
public record Calibration(List<Point> points) implements Storable {

  /** The map that changes nothing. */
  public static final Calibration IDENTITY =
      new Calibration(List.of(new Point(0, 0), new Point(1, 1)));

  private static final int MIN_POOL = 200;

  /** A share, and the probability that goes with it. */
  public record Point(float share, float probability) implements Storable {
    @Override
    public void write(ModelOutput out) {
      out.writeFloat(share);
      out.writeFloat(probability);
    }
  }

  /** Some forecasts that are next to each other in order of their shares. */
  private record Pool(int size, double shares, int right) {
    Pool plus(Pool other) {
      return new Pool(size + other.size, shares + other.shares, right + other.right);
    }

    Point point() {
      return new Point((float) (shares / size), (right + 0.5f) / (size + 1));
    }
  }

  /** Fits the map to dev data, by pooling adjacent violators. */
  static Calibration fit(List<Forecast> forecasts) {
    Map<Float, Pool> byShare = new TreeMap<>();
    forecasts.forEach(
        forecast ->
            byShare.merge(
                (float) forecast.probability(),
                new Pool(1, forecast.probability(), forecast.right() ? 1 : 0),
                Pool::plus));
    Deque<Pool> pools = new ArrayDeque<>();
    for (Pool next : byShare.values()) {
      Pool pool = next;
      if (!pools.isEmpty() && pools.getLast().size() < MIN_POOL) {
        pool = pools.removeLast().plus(pool);
      }
      while (pool.size() >= MIN_POOL
          && !pools.isEmpty()
          && pools.getLast().point().probability() >= pool.point().probability()) {
        pool = pools.removeLast().plus(pool);
      }
      pools.add(pool);
    }
    pools.removeIf(pool -> pool.size() < MIN_POOL);
    return pools.size() < 2
        ? IDENTITY
        : new Calibration(
            Stream.concat(Stream.of(new Point(0, 0)), pools.stream().map(Pool::point)).toList());
  }

  /** Returns the probability that an arc with a share of the list is right. */
  public double apply(double share) {
    int next = 1;
    while (next < points.size() - 1 && points.get(next).share() < share) {
      next++;
    }
    Point low = points.get(next - 1);
    Point high = points.get(next);
    double along = share >= high.share() ? 1 : (share - low.share()) / (high.share() - low.share());
    return low.probability() + along * (high.probability() - low.probability());
  }

  static Calibration read(ModelInput in) {
    return new Calibration(in.readAll(point -> new Point(point.readFloat(), point.readFloat())));
  }

  @Override
  public void write(ModelOutput out) {
    out.writeAll(points);
  }
}
