package org.spinney.pipeline;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.uima.UIMAException;
import org.apache.uima.resource.ResourceInitializationException;
import org.spinney.files.OutputException;
import org.spinney.options.UsageException;

/** Finds the one line that tells a user what went wrong, under UIMA's and the JDK's wrappers. */
public final class Failures {

  private Failures() {}

  /** Returns the first cause that was written for users, or else the deepest. */
  public static Throwable cause(Throwable failure) {
    Throwable cause = failure;
    while (!(cause instanceof IOException || cause instanceof UsageException)
        && cause.getCause() != null) {
      cause = cause.getCause();
    }
    // An engine that loads its models for a document may only then find its parameters at odds with
    // them.
    if (cause instanceof IllegalArgumentException && endsRun(failure) && isOurs(cause)) {
      return new UsageException(String.valueOf(cause.getMessage()));
    }
    return cause;
  }

  /**
   * Tells whether a failure would come again with every further input: the output cannot be
   * written, or an engine cannot start.
   */
  public static boolean endsRun(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .anyMatch(
            cause ->
                cause instanceof OutputException
                    || cause instanceof ResourceInitializationException);
  }

  /**
   * Runs a job, and gives its failure to a Java program as the command line would put it.
   *
   * @throws IllegalArgumentException for a fault of usage
   */
  public static <T> T unwrapping(Callable<T> job) throws IOException {
    try {
      return job.call();
    } catch (Exception failure) {
      if (failure instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      Throwable cause = cause(failure);
      if (cause instanceof IOException badInput) {
        throw badInput;
      } else if (cause instanceof UsageException badUsage) {
        throw badUsage;
      }
      throw new IOException(describe(cause), failure);
    }
  }

  /**
   * Describes the cause of a failure after the name of a place, unless it starts with that anyway.
   */
  public static String describeAt(String place, Throwable failure) {
    String problem = describe(cause(failure));
    return (problem.startsWith(place) ? "" : place + ": ") + problem;
  }

  public static String describe(Throwable cause) {
    if (cause instanceof NoSuchFileException e) {
      return e.getFile() + ": no such file or folder";
    }
    if (cause instanceof AccessDeniedException e) {
      return e.getFile() + ": permission denied";
    }
    if (cause instanceof FileAlreadyExistsException e) {
      return e.getFile() + ": is a file, not a folder";
    }
    if (cause instanceof OutOfMemoryError) {
      return "out of memory; give Java more, as in JAVA_OPTS=-Xmx4g";
    }
    if (cause instanceof ClassNotFoundException || cause instanceof NoClassDefFoundError) {
      String name = String.valueOf(cause.getMessage()).replaceFirst("^Class \\[(.*?)].*", "$1");
      return "the class " + name + " is not on the class path; see --classpath";
    }
    boolean forUsers =
        cause instanceof IOException
            || cause instanceof UIMAException
            || cause instanceof IllegalArgumentException
            || !isOurs(cause);
    return forUsers && cause.getMessage() != null
        ? cause.getMessage()
        : "internal error: "
            + cause
            + " at "
            + Arrays.stream(cause.getStackTrace()).findFirst().orElse(null);
  }

  /**
   * Tells whether a fault arose in Spinney's code, or in the JDK's on its behalf, and not in
   * another component.
   */
  private static boolean isOurs(Throwable cause) {
    return Arrays.stream(cause.getStackTrace())
        .map(StackTraceElement::getClassName)
        .filter(name -> !name.startsWith("java."))
        .limit(1)
        .allMatch(name -> name.startsWith("org.spinney."));
  }
}
