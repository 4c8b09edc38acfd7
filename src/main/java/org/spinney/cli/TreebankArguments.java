package org.spinney.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.spinney.options.UsageException;
import org.spinney.train.Treebank;

/**
 * The values of {@code --train} or of {@code --dev}: some files, or some for each language as
 * {@code de=FILE}.
 *
 * @param plain the files that have no language
 */
record TreebankArguments(List<Path> plain, SortedMap<String, List<Path>> byLanguage) {
  private static final Pattern WITH_LANGUAGE = Pattern.compile("([a-z]{2,3})=(.+)");

  static TreebankArguments parse(String option, List<String> values) {
    List<Path> plain = new ArrayList<>();
    SortedMap<String, List<Path>> byLanguage = new TreeMap<>();
    for (String value : values) {
      Matcher parts = WITH_LANGUAGE.matcher(value);
      if (parts.matches() && !Files.exists(Path.of(value))) {
        byLanguage
            .computeIfAbsent(parts.group(1), unused -> new ArrayList<>())
            .add(Path.of(parts.group(2)));
      } else {
        plain.add(Path.of(value));
      }
    }
    if (!plain.isEmpty() && !byLanguage.isEmpty()) {
      throw new UsageException(
          "the values of "
              + option
              + " each need a language if any has one, as in de="
              + plain.get(0));
    }
    return new TreebankArguments(plain, byLanguage);
  }

  /** Reads the files that have no language as one treebank, or returns null if there are none. */
  @Nullable Treebank readPlain(@Nullable Charset encoding) throws IOException {
    return plain.isEmpty() ? null : read(plain, encoding);
  }

  /** Reads the treebank of each language. */
  SortedMap<String, Treebank> read(@Nullable Charset encoding) throws IOException {
    SortedMap<String, Treebank> treebanks = new TreeMap<>();
    for (Map.Entry<String, List<Path>> files : byLanguage.entrySet()) {
      treebanks.put(files.getKey(), read(files.getValue(), encoding));
    }
    return treebanks;
  }

  private static Treebank read(List<Path> files, @Nullable Charset encoding) throws IOException {
    Treebank all = Treebank.read(files.get(0), encoding);
    for (Path file : files.subList(1, files.size())) {
      all = all.plus(Treebank.read(file, encoding));
    }
    return all;
  }
}
