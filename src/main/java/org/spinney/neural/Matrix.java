package org.spinney.neural;

/** The vectors or scores that go in and out of a graph, row after row. */
record Matrix(int rows, int columns, float[] values) {

  static Matrix zeros(int rows, int columns) {
    return new Matrix(rows, columns, new float[Math.multiplyExact(rows, columns)]);
  }

  float get(int row, int column) {
    return values[row * columns + column];
  }

  double[] row(int row) {
    double[] copy = new double[columns];
    for (int column = 0; column < columns; column++) {
      copy[column] = get(row, column);
    }
    return copy;
  }

  /** Returns some rows, in the order given. */
  Matrix select(int[] wanted) {
    Matrix selected = zeros(wanted.length, columns);
    for (int i = 0; i < wanted.length; i++) {
      System.arraycopy(values, wanted[i] * columns, selected.values, i * columns, columns);
    }
    return selected;
  }

  /** Adds a multiple of another matrix's row to one of these, in place. */
  void add(int row, float multiple, Matrix other, int otherRow) {
    for (int column = 0; column < columns; column++) {
      values[row * columns + column] += multiple * other.get(otherRow, column);
    }
  }
}
