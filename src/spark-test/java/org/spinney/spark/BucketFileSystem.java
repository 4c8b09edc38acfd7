package org.spinney.spark;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/**
 * Local files under the scheme {@code bucket}. As S3A does, it throws at a rename onto a file that
 * exists.
 */
public final class BucketFileSystem extends RawLocalFileSystem {
  /** The targets of the renames that were made. */
  static final List<String> RENAMED = new CopyOnWriteArrayList<>();

  /** Runs before each rename, and may fail it. */
  static volatile Hook beforeRename = (source, target) -> {};

  /** Whether writing fails, as it does on a full local disk. */
  static volatile boolean full;

  /** A fault, or another attempt's doing. */
  interface Hook {
    void run(File source, File target) throws IOException;
  }

  @Override
  public URI getUri() {
    return URI.create("bucket:///");
  }

  @Override
  public String getScheme() {
    return "bucket";
  }

  @Override
  protected OutputStream createOutputStreamWithMode(
      Path file, boolean append, FsPermission permission) throws IOException {
    return full
        ? super.createOutputStreamWithMode(new Path("/dev/full"), true, null)
        : super.createOutputStreamWithMode(file, append, permission);
  }

  @Override
  public boolean rename(Path source, Path target) throws IOException {
    synchronized (RENAMED) {
      beforeRename.run(pathToFile(source), pathToFile(target));
      if (pathToFile(target).isFile()) {
        throw new FileAlreadyExistsException("destination file exists: " + target);
      }
      RENAMED.add(target.toUri().getPath());
      return super.rename(source, target);
    }
  }
}
