package org.spinney.bench;

/** A contender's row in the report. */
record Result(
    String name,
    boolean fullyTrained,
    double uas,
    double las,
    double wordsPerSecond,
    double startSeconds,
    long peakMegabytes) {}
