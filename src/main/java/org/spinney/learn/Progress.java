package org.spinney.learn;

import java.util.function.Supplier;

/** Hears how training is going. Several threads may call it at once. */
public interface Progress {

  /** Ignores everything. */
  Progress SILENT =
      new Progress() {
        @Override
        public void start(String task, long steps) {}

        @Override
        public void step() {}

        @Override
        public void report(Supplier<String> finding) {}
      };

  /** Announces a task, which ends the one before it. */
  void start(String task, long steps);

  /** Counts one step of the task. */
  void step();

  /** Offers a finding such as a dev score. It is computed only if somebody listens. */
  void report(Supplier<String> finding);
}
