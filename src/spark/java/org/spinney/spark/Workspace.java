package org.spinney.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.uima.UIMAException;
import org.spinney.format.FormatException;
import org.spinney.store.Provenance;

/**
 * The output folder, and the folder inside it that holds a job's unfinished work.
 *
 * @param table whether the output is Parquet. That is made from finished CoNLL-U, so a file that
 *     fails halfway leaves no rows
 */
record Workspace(URI folder, boolean table) implements Serializable {
  private static final String WORK = "_spinney";
  private static final String FAILED = "_failed.tsv";
  private static final String RECORDS = "records";

  Path target() {
    return new Path(folder);
  }

  Path failures() {
    return new Path(target(), FAILED);
  }

  private Path work() {
    return new Path(target(), WORK);
  }

  /** Returns where a file's CoNLL-U goes. */
  Path result(List<String> folders, String name) {
    Path parent = table ? new Path(work(), "conllu") : target();
    for (String child : folders) {
      parent = Storage.child(parent, child);
    }
    return Storage.child(parent, name);
  }

  /** Returns where a piece of a file goes. No piece of a file that has changed is found again. */
  URI spool(Piece piece) {
    String format = piece instanceof Piece.Part part ? "-" + part.format() : "";
    return new Path(work(), "pieces/" + version(piece.file()) + format + "/" + piece.index())
        .toUri();
  }

  private static String version(CorpusFile file) {
    return Provenance.digest(
            Stream.of(file.input(), file.bytes(), file.modified()).map(String::valueOf))
        .substring(0, 32);
  }

  /**
   * Lists the records of a piece that failed. They are kept on disk, since a task that is tried
   * again does not parse a finished piece.
   */
  void addFailedRecords(Piece piece, List<Failure> records, Storage storage)
      throws IOException, UIMAException {
    if (!records.isEmpty()) {
      storage.writeOnce(
          new Path(work(), RECORDS + "/" + version(piece.file()) + "-" + piece.index()).toUri(),
          newDraft(),
          out -> write(records, out));
    }
  }

  /** Returns the records that failed in the present versions of some files. */
  List<Failure> failedRecords(List<CorpusFile> corpus, Storage storage) throws IOException {
    Set<String> versions = corpus.stream().map(Workspace::version).collect(Collectors.toSet());
    List<Failure> records = new ArrayList<>();
    for (FileStatus list : storage.list(new Path(work(), RECORDS))) {
      if (versions.contains(list.getPath().getName().split("-", -1)[0])) {
        try (InputStream lines = storage.open(list.getPath().toUri())) {
          new String(lines.readAllBytes(), UTF_8)
              .lines()
              .map(Failure::ofLine)
              .forEach(records::add);
        }
      }
    }
    return records;
  }

  private static void write(List<Failure> failures, OutputStream out) throws IOException {
    out.write(
        failures.stream()
            .map(Failure::line)
            .sorted()
            .collect(Collectors.joining())
            .getBytes(UTF_8));
  }

  Path newDraft() {
    return new Path(work(), "drafts/" + UUID.randomUUID());
  }

  /** Fails unless the job may write here, and marks the output as unfinished. */
  void open(Storage storage, boolean overwrite) throws IOException {
    FileSystem files = storage.of(target());
    if (files.exists(target()) && files.getFileStatus(target()).isFile()) {
      throw new FormatException(target().toString(), "is a file, not a folder");
    } else if (table && !overwrite && !files.exists(work()) && !storage.list(target()).isEmpty()) {
      throw new FormatException(
          target().toString(),
          "the folder is not empty, and holds no unfinished job; --overwrite replaces a table in it");
    }
    if (overwrite) {
      storage.delete(work());
    }
    storage.delete(failures());
    files.mkdirs(work());
  }

  /**
   * Returns the files that have no result as new as they are. It deletes older results, so a task
   * can trust any that it finds.
   */
  List<CorpusFile> remaining(List<CorpusFile> corpus, Storage storage, boolean overwrite)
      throws IOException {
    Map<Path, Long> written = new HashMap<>();
    for (Path parent :
        corpus.stream().map(file -> new Path(file.result()).getParent()).distinct().toList()) {
      storage.list(parent).stream()
          .filter(FileStatus::isFile)
          .forEach(file -> written.put(file.getPath(), file.getModificationTime()));
    }
    List<CorpusFile> remaining = new ArrayList<>();
    for (CorpusFile file : corpus) {
      Long time = written.get(new Path(file.result()));
      if (time == null) {
        remaining.add(file);
      } else if (overwrite || time < file.modified()) {
        storage.delete(new Path(file.result()));
        remaining.add(file);
      }
    }
    return remaining;
  }

  /** Removes what an earlier job wrote of the table. */
  void clearTable(Storage storage) throws IOException {
    for (FileStatus file : storage.list(target())) {
      if (file.getPath().getName().matches("part-.*\\.parquet|_temporary|_SUCCESS")) {
        storage.delete(file.getPath());
      }
    }
  }

  /**
   * Lists the failures, and ends the job. A table that lacks files keeps its work, so that a later
   * job has only those to parse.
   */
  void close(List<Failure> failures, Storage storage) throws IOException {
    try (OutputStream list = storage.of(target()).create(failures())) {
      write(failures, list);
    }
    if (!table || failures.isEmpty()) {
      storage.delete(work());
    }
  }
}
