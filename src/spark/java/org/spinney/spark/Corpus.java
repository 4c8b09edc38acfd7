package org.spinney.spark;

import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.spinney.files.Input;
import org.spinney.format.Compression;
import org.spinney.format.Format;
import org.spinney.format.FormatException;

/** Finds the files that some paths and globs stand for, and mirrors their folders in another. */
final class Corpus {

  private final Storage storage;
  private final Workspace workspace;
  private final CompressionCodecFactory codecs;
  private final Optional<?> target;
  private final Map<URI, CorpusFile> byResult = new LinkedHashMap<>();

  private Corpus(Storage storage, Workspace workspace) throws IOException {
    this.storage = storage;
    this.workspace = workspace;
    codecs = storage.codecs();
    target = storage.identity(workspace.target());
  }

  static List<CorpusFile> list(List<String> patterns, Storage storage, Workspace workspace)
      throws IOException {
    Corpus corpus = new Corpus(storage, workspace);
    for (String pattern : patterns) {
      int before = corpus.byResult.size();
      corpus.add(Storage.parse(pattern));
      if (corpus.byResult.size() == before) {
        throw new FormatException(pattern, "no such file, or a folder or glob without files");
      }
    }
    corpus.requireInputsKept();
    return List.copyOf(corpus.byResult.values());
  }

  private void add(Path pattern) throws IOException {
    FileSystem files = storage.of(pattern);
    if (files.exists(pattern)) {
      FileStatus status = files.getFileStatus(pattern);
      add(status, status.isFile() ? List.of(pattern.getName()) : List.of());
      return;
    }
    List<String> parts = names(files.makeQualified(pattern));
    int fixed = (int) parts.stream().takeWhile(Globs::isPlain).count();
    for (FileStatus match : Globs.matches(files.makeQualified(pattern), files)) {
      List<String> names = names(match.getPath());
      if (IntStream.range(fixed, names.size())
          .allMatch(i -> isWanted(names.get(i), i < parts.size() ? parts.get(i) : ""))) {
        add(match, names.subList(fixed, names.size()));
      }
    }
  }

  private static List<String> names(Path path) {
    return List.of(path.toUri().getPath().split("/", -1));
  }

  /** A hidden name, such as {@code _SUCCESS}, matches only a pattern that starts as it does. */
  private static boolean isWanted(String name, String pattern) {
    boolean hidden = name.startsWith(".") || name.startsWith("_");
    return hidden
        ? pattern.startsWith(name.substring(0, 1))
        : !name.equalsIgnoreCase(Input.TYPE_SYSTEM);
  }

  /**
   * Adds a file or folder by its path below the output. An output folder inside an input folder is
   * no input.
   */
  private void add(FileStatus status, List<String> relative) throws IOException {
    if (status.isFile()) {
      addFile(status, relative.subList(0, relative.size() - 1));
    } else if (relative.isEmpty() || !storage.identity(status.getPath()).equals(target)) {
      for (FileStatus member : storage.of(status.getPath()).listStatus(status.getPath())) {
        String name = member.getPath().getName();
        if (isWanted(name, "")) {
          add(member, Stream.concat(relative.stream(), Stream.of(name)).toList());
        }
      }
    }
  }

  private void addFile(FileStatus status, List<String> folders) throws FormatException {
    Path input = status.getPath();
    CompressionCodec codec = codecs.getCodec(input);
    String plainName =
        codec == null
            ? Compression.plainName(input.getName())
            : CompressionCodecFactory.removeSuffix(input.getName(), codec.getDefaultExtension());
    Path result = workspace.result(folders, Format.CONLLU.resultName(plainName));
    CorpusFile file =
        new CorpusFile(
            input.toUri(),
            folders.stream().map(folder -> folder + "/").collect(Collectors.joining())
                + input.getName(),
            plainName,
            result.toUri(),
            status.getLen(),
            status.getModificationTime());
    CorpusFile other = byResult.put(file.result(), file);
    if (other != null) {
      throw new FormatException(
          result.toString(),
          "would be the result of both " + other.source() + " and " + file.source());
    }
  }

  /**
   * A task that is tried again needs its input, so not even --overwrite lets a result replace one.
   */
  private void requireInputsKept() throws IOException {
    Map<Path, Optional<?>> folders = new HashMap<>();
    Map<Object, CorpusFile> inputs = new HashMap<>();
    for (CorpusFile file : byResult.values()) {
      identity(new Path(file.input()), folders).ifPresent(identity -> inputs.put(identity, file));
    }
    for (CorpusFile file : byResult.values()) {
      CorpusFile replaced =
          identity(new Path(file.result()), folders).map(inputs::get).orElse(null);
      if (replaced != null) {
        throw new FormatException(
            replaced.source(),
            "would be replaced by "
                + (replaced.equals(file) ? "its own result" : "the result of " + file.source())
                + "; write to another folder");
      }
    }
  }

  /**
   * A remote file is known by its folder and name, since a request for each file would take too
   * long.
   */
  private Optional<?> identity(Path file, Map<Path, Optional<?>> folders) throws IOException {
    if (storage.of(file) instanceof RawLocalFileSystem) {
      return storage.identity(file);
    }
    Optional<?> folder = folders.get(file.getParent());
    if (folder == null) {
      folder = storage.identity(file.getParent());
      folders.put(file.getParent(), folder);
    }
    return folder.map(identity -> List.of(identity, file.getName()));
  }
}
