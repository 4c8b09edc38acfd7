package org.spinney.corpus;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.spinney.files.AtomicFile;
import org.spinney.files.FileIdentity;
import org.spinney.files.Input;
import org.spinney.files.ResultLog;
import org.spinney.files.SingleOutput;
import org.spinney.format.Format;
import org.spinney.format.FormatException;

/** The folder of a run that writes one result for each input. */
final class OutputFolder {
  private final Path folder;
  private final Format format;
  private final List<Path> paths;
  private final boolean overwrite;

  /** The input folders that results may land in: this folder itself, or any below it. */
  private final List<Path> shared = new ArrayList<>();

  /**
   * Takes the files and folders that the run is told to read.
   *
   * @param overwrite whether results that are up to date are redone, and an input may be replaced
   *     by its own result
   */
  OutputFolder(Path folder, Format format, List<Path> paths, boolean overwrite) throws IOException {
    this.folder = folder;
    this.format = format;
    this.paths = paths;
    this.overwrite = overwrite;
    for (Path path : paths) {
      if (Files.isDirectory(path) && FileIdentity.isWithin(path, folder)) {
        shared.add(path);
      }
    }
  }

  /** Tells whether {@code -o} names a folder. */
  static boolean isFolder(String output, List<Path> inputs) {
    Path target = Path.of(output);
    boolean mirrorsFolder =
        !Files.exists(target)
            && Format.ofOutput(output) == null
            && inputs.stream().anyMatch(Files::isDirectory);
    return Files.isDirectory(target)
        || output.endsWith("/")
        || output.endsWith(File.separator)
        || mirrorsFolder;
  }

  /**
   * Returns the input of each result that earlier runs have left to do, and clears away the drafts
   * of a killed run.
   */
  Map<Path, Input> remaining(Surroundings surroundings) throws IOException {
    Map<Path, Input> all = results(inputs(surroundings.in()));
    Map<Path, Input> left = new LinkedHashMap<>();
    for (Map.Entry<Path, Input> result : all.entrySet()) {
      if (overwrite || !isDone(result.getKey(), result.getValue())) {
        left.put(result.getKey(), result.getValue());
      }
    }
    for (Path parent :
        all.keySet().stream().map(result -> result.resolveSibling("")).distinct().toList()) {
      AtomicFile.removeStaleDrafts(parent);
    }
    if (left.size() < all.size()) {
      surroundings
          .notices()
          .accept(
              (all.size() - left.size())
                  + " of "
                  + all.size()
                  + " results are newer than their inputs and are kept; --overwrite redoes them");
    }
    return left;
  }

  /** Returns the inputs, without the results of earlier runs that lie among them. */
  private List<Input> inputs(InputStream standardInput) throws IOException {
    List<Input> inputs = new ArrayList<>();
    for (Input input : Input.of(paths, standardInput)) {
      if (!isInNestedOutput(input)) {
        inputs.add(input);
      }
    }
    Map<FileIdentity, Input> onDisk = byIdentity(inputs);
    Map<Path, Input> inTheWay = new HashMap<>();
    for (Input input : inputs) {
      FileIdentity.of(result(input))
          .map(onDisk::get)
          .filter(other -> other.isInFolder() && !other.equals(input))
          .ifPresent(other -> inTheWay.put(result(input), other));
    }
    inTheWay.keySet().retainAll(ResultLog.unchanged(inTheWay.keySet()));
    inputs.removeAll(Set.copyOf(inTheWay.values()));
    return inputs;
  }

  /** An output folder inside an input folder holds no inputs. */
  private boolean isInNestedOutput(Input input) throws IOException {
    Path file = input.file();
    Path collection = input.collection();
    return file != null
        && collection != null
        && input.isInFolder()
        && FileIdentity.isWithin(file.toAbsolutePath().resolveSibling(""), folder)
        && !FileIdentity.isWithin(collection, folder);
  }

  private static Map<FileIdentity, Input> byIdentity(List<Input> inputs) throws IOException {
    Map<FileIdentity, Input> onDisk = new HashMap<>();
    for (Input input : inputs) {
      input.identity().ifPresent(identity -> onDisk.put(identity, input));
    }
    return onDisk;
  }

  private Path result(Input input) {
    Path relative = input.relative();
    return folder
        .resolve(relative)
        .resolveSibling(format.resultName(relative.getFileName().toString()));
  }

  /** Returns the input of each result, and fails if a result would destroy another or an input. */
  private Map<Path, Input> results(List<Input> inputs) throws IOException {
    Map<FileIdentity, Input> onDisk = byIdentity(inputs);
    Map<Path, Input> results = new LinkedHashMap<>();
    for (Input input : inputs) {
      Path result = result(input);
      Input rival = results.put(result, input);
      if (rival != null) {
        throw new FormatException(
            result.toString(),
            "would be the result of both " + rival.name() + " and " + input.name());
      }
      Input replaced = FileIdentity.of(result).map(onDisk::get).orElse(null);
      if (replaced != null && !isOwnResult(result, input)) {
        throw new FormatException(
            result.toString(),
            "the result of "
                + input.name()
                + " would replace the input "
                + replaced.name()
                + "; write elsewhere");
      } else if (replaced != null && !overwrite) {
        throw SingleOutput.replaces(result, input);
      }
    }
    return results;
  }

  private static boolean isOwnResult(Path result, Input input) throws IOException {
    return FileIdentity.of(result).equals(input.identity());
  }

  /** Tells whether an earlier run has written a result since its input last changed. */
  private static boolean isDone(Path result, Input input) throws IOException {
    Path source = input.file();
    return source != null
        && Files.isRegularFile(result)
        && Files.getLastModifiedTime(result).compareTo(Files.getLastModifiedTime(source)) >= 0;
  }

  /** Notes a finished result, if the next run would otherwise take it for an input. */
  void finished(Path result) throws IOException {
    ResultLog.addIfAmong(shared, result);
  }

  /**
   * Removes what an earlier run made of an input that has now failed, so that it cannot pass for
   * that input's result.
   */
  void failed(Path result, Input input) throws IOException {
    if (Files.isRegularFile(result) && !isOwnResult(result, input)) {
      Files.delete(result);
    }
  }
}
