package org.spinney.bench;

/** A contender's row in the report. */
record Result(
    Contender contender,
    double uas,
    double las,
    double wordsPerSecond,
    double startSeconds,
    long peakMegabytes) {}
