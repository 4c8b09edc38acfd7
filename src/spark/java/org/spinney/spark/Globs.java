package org.spinney.spark;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.GlobExpander;
import org.apache.hadoop.fs.GlobFilter;
import org.apache.hadoop.fs.Path;

/**
 * Expands Hadoop's globs. Its own {@code globStatus} fails in any folder that has a name with a
 * colon.
 */
final class Globs {
  private static final Pattern WILDCARD = Pattern.compile("[*?\\[{\\\\]");

  private Globs() {}

  /** Tells whether a part of a path has no wildcard. */
  static boolean isPlain(String name) {
    return !WILDCARD.matcher(name).find();
  }

  /** Returns the files and folders that an absolute pattern matches, in order of path. */
  static SortedSet<FileStatus> matches(Path pattern, FileSystem files) throws IOException {
    SortedSet<FileStatus> matches = new TreeSet<>();
    Path root = new Path(pattern.toUri().resolve("/"));
    for (String alternative : GlobExpander.expand(pattern.toUri().getPath())) {
      List<String> names =
          Stream.of(alternative.split("/")).filter(name -> !name.isEmpty()).toList();
      descend(root, names, files, matches);
    }
    return matches;
  }

  private static void descend(
      Path from, List<String> names, FileSystem files, Set<FileStatus> matches) throws IOException {
    int plain = (int) names.stream().takeWhile(Globs::isPlain).count();
    Path start = plain == 0 ? from : Storage.child(from, String.join("/", names.subList(0, plain)));
    if (!files.exists(start)) {
      return;
    }
    FileStatus status = files.getFileStatus(start);
    if (plain == names.size()) {
      matches.add(status);
    } else if (status.isDirectory()) {
      for (FileStatus member : files.listStatus(start, new GlobFilter(names.get(plain)))) {
        if (plain + 1 == names.size()) {
          matches.add(member);
        } else {
          descend(member.getPath(), names.subList(plain + 1, names.size()), files, matches);
        }
      }
    }
  }
}
