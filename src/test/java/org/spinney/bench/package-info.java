/**
 * The benchmark that {@code bin/benchmark} runs. It is compiled with the tests, so that it keeps up
 * with the code, but no test runs it. Its method is in docs/results.md.
 */
@NullMarked
package org.spinney.bench;

import org.jspecify.annotations.NullMarked;
