package org.spinney.spark;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.hadoop.io.compress.GzipCodec;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.uima.UIMAException;
import org.spinney.files.FileIdentity;
import org.spinney.files.OutputException;
import org.spinney.format.Compression;
import org.spinney.pipeline.Failures;

/** Hadoop's file systems and codecs, as the driver and the executors use them. */
record Storage(SerializableConfiguration hadoop) implements Serializable {
  private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][\\w+.-]*:/");

  /** Writes the content of a file. */
  @FunctionalInterface
  interface Content {
    void writeTo(OutputStream out) throws IOException, UIMAException;
  }

  /**
   * Returns the file system of a path. Local files are reached without Hadoop's hidden checksum
   * files, which refuse a file that somebody has edited, and cannot be named for one with a colon.
   */
  FileSystem of(Path path) throws IOException {
    FileSystem files = path.getFileSystem(hadoop.value());
    return files instanceof ChecksumFileSystem checked ? checked.getRawFileSystem() : files;
  }

  /**
   * Reads a path that a user has typed. Hadoop alone would take "12:30.txt" to have the scheme
   * "12".
   */
  static Path parse(String path) {
    return SCHEME.matcher(path).lookingAt() ? new Path(path) : new Path(null, null, path);
  }

  /** Returns the path of a name in a folder, whatever characters the name has. */
  static Path child(Path folder, String name) {
    return new Path(folder, new Path(null, null, name));
  }

  /**
   * Returns the same value for all the paths that lead to one file or folder, or nothing if there
   * is none.
   */
  Optional<?> identity(Path path) throws IOException {
    FileSystem files = of(path);
    if (files instanceof RawLocalFileSystem local) {
      return FileIdentity.of(local.pathToFile(path).toPath());
    }
    return files.exists(path)
        ? Optional.of(files.makeQualified(files.resolvePath(path)))
        : Optional.empty();
  }

  CompressionCodecFactory codecs() {
    return new CompressionCodecFactory(hadoop.value());
  }

  InputStream open(URI file) throws IOException {
    return of(new Path(file)).open(new Path(file));
  }

  /**
   * Opens an input. The readers know the standard compressions by their content. Any other goes
   * through the Hadoop codec that its ending names, such as Hadoop's own block format of LZ4.
   */
  InputStream open(CorpusFile file) throws IOException {
    BufferedInputStream stored =
        new BufferedInputStream(InputFaults.guard(file.source(), () -> open(file.input())));
    Path path = new Path(file.input());
    CompressionCodec codec =
        file.plainName().equals(path.getName()) ? null : codecs().getCodec(path);
    try {
      if (codec == null || codec instanceof GzipCodec || Compression.of(stored).isPresent()) {
        return stored;
      }
      return InputFaults.guard(file.source(), () -> codec.createInputStream(stored));
    } catch (IOException e) {
      stored.close();
      throw e;
    }
  }

  /** Returns what a folder holds, which is nothing if it is missing. */
  List<FileStatus> list(Path folder) throws IOException {
    return of(folder).exists(folder) ? List.of(of(folder).listStatus(folder)) : List.of();
  }

  /** Deletes a file or folder, and the checksum file that Hadoop may have written beside it. */
  void delete(Path path) throws IOException {
    FileSystem files = of(path);
    files.delete(path, true);
    if (files instanceof RawLocalFileSystem) {
      files.delete(child(path.getParent(), "." + path.getName() + ".crc"), false);
    }
  }

  /**
   * Writes a file unless another attempt has. It is renamed from a draft, so it appears whole or
   * not at all.
   */
  void writeOnce(URI file, Path draft, Content content) throws IOException, UIMAException {
    Path target = new Path(file);
    FileSystem files = of(target);
    if (files.exists(target)) {
      return;
    }
    try {
      try (OutputStream out =
          new BufferedOutputStream(
              OutputException.naming(target.toString(), files.create(draft)))) {
        content.writeTo(out);
      }
      files.mkdirs(target.getParent());
      rename(files, draft, target);
    } catch (FSError e) {
      // The local file system reports a full disk as an Error.
      throw new OutputException(
          target.toString(), new IOException(Failures.cause(e).getMessage(), e));
    } finally {
      files.delete(draft, false);
    }
  }

  /** Where a speculative attempt was faster, HDFS returns false and S3A throws. */
  private static void rename(FileSystem files, Path draft, Path target) throws IOException {
    try {
      if (!files.rename(draft, target)) {
        throw new IOException("cannot write " + target);
      }
    } catch (IOException e) {
      if (!files.exists(target)) {
        throw e;
      }
    }
  }
}
