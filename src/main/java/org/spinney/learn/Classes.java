package org.spinney.learn;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The classes of a classifier, each a set of attributes that has one column of weights for each.
 * Classes that share an attribute share what is learned about it: {@code obl} with {@code
 * obl:tmod}, or all the tags that say {@code Case=Nom}.
 */
public final class Classes {
  private final int[][] columns;
  private final int width;

  /** Takes the attributes of each class. */
  public Classes(List<List<String>> attributes) {
    this(attributes, attributes);
  }

  /**
   * Numbers the columns as another list of the same classes would, so that a class can be added in
   * any place without moving them.
   */
  public Classes(List<List<String>> attributes, List<List<String>> inOrderOfColumns) {
    Map<String, Integer> numbers = new HashMap<>();
    inOrderOfColumns.forEach(
        names -> names.forEach(name -> numbers.putIfAbsent(name, numbers.size())));
    columns = new int[attributes.size()][];
    for (int i = 0; i < columns.length; i++) {
      columns[i] =
          attributes.get(i).stream()
              .distinct()
              .mapToInt(name -> numbers.computeIfAbsent(name, unused -> numbers.size()))
              .toArray();
    }
    width = numbers.size();
  }

  /** Returns the numbers of each class's attributes. */
  public List<List<Integer>> attributes() {
    return Stream.of(columns).<List<Integer>>map(IntArrayList::new).toList();
  }

  /** Returns the score of each class in a context. */
  public double[] scores(Features context, Weights weights) {
    float[] sums = context.rowSums(weights, width);
    double[] scores = new double[columns.length];
    for (int i = 0; i < scores.length; i++) {
      for (int column : columns[i]) {
        scores[i] += sums[column];
      }
    }
    return scores;
  }

  /** Returns the example that says which class is right in a context. */
  public Alternatives example(Features context, int correct) {
    return example(context, Choice.zeroOneLosses(columns.length, correct));
  }

  /** Returns the example that gives the loss of each class in a context. */
  public Alternatives example(Features context, double[] losses) {
    return new Alternatives() {
      @Override
      public double[] losses() {
        return losses;
      }

      @Override
      public double[] scores(Weights weights) {
        return Classes.this.scores(context, weights);
      }

      @Override
      public void addFeatures(double[] amounts, SparseVector sum) {
        addColumns(context, amounts, sum);
      }
    };
  }

  private void addColumns(Features context, double[] amounts, SparseVector sum) {
    double[] byColumn = new double[width];
    for (int i = 0; i < columns.length; i++) {
      for (int column : columns[i]) {
        byColumn[column] += amounts[i];
      }
    }
    for (int column = 0; column < width; column++) {
      context.addColumnTo(sum, column, (float) byColumn[column]);
    }
  }
}
