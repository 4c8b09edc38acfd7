package org.spinney.corpus;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.spinney.pipeline.Failures;

/** Reports the inputs and the records that fail while a run goes on. */
final class FailureReport {
  private final Consumer<String> notices;
  private final List<String> failures = new ArrayList<>();

  private int records;

  FailureReport(Consumer<String> notices) {
    this.notices = notices;
  }

  void report(String input, Throwable failure) {
    String message = Failures.describeAt(input, failure);
    notices.accept(message);
    failures.add(message);
  }

  /** Reports a record, by its file and line. */
  void reportRecord(String place, Throwable failure) {
    records++;
    report(place, failure);
  }

  boolean hasRecords() {
    return records > 0;
  }

  /** Says how many of so many failed, if any did, and returns the message of each. */
  List<String> finish(long total, String what) {
    if (records > 0) {
      notices.accept(records + (records == 1 ? " record" : " records") + " failed");
    }
    if (failures.size() > records) {
      notices.accept(failures.size() - records + " of " + total + " " + what + " failed");
    }
    return List.copyOf(failures);
  }
}
