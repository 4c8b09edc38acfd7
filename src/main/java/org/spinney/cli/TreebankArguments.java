package org.spinney.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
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
 * The values of {@code --train} or of {@code --dev}: one file, or a file for each language as
 * {@code de=FILE}.
 *
 * @param only the file that has no language, if there is one
 */
record TreebankArguments(@Nullable Path only, SortedMap<String, Path> byLanguage) {
  private static final Pattern WITH_LANGUAGE = Pattern.compile("([a-z]{2,3})=(.+)");

  static TreebankArguments parse(String option, List<String> values) {
    SortedMap<String, Path> byLanguage = new TreeMap<>();
    for (String value : values) {
      Matcher parts = WITH_LANGUAGE.matcher(value);
      if (!parts.matches() || Files.exists(Path.of(value))) {
        if (values.size() > 1) {
          throw new UsageException(
              "several values of " + option + " each need a language, as in de=" + value);
        }
        return new TreebankArguments(Path.of(value), byLanguage);
      }
      if (byLanguage.put(parts.group(1), Path.of(parts.group(2))) != null) {
        throw new UsageException(
            option + " has two files for the language " + parts.group(1) + "; join them into one");
      }
    }
    return new TreebankArguments(null, byLanguage);
  }

  /** Reads the treebank of each language. */
  SortedMap<String, Treebank> read(@Nullable Charset encoding) throws IOException {
    SortedMap<String, Treebank> treebanks = new TreeMap<>();
    for (Map.Entry<String, Path> file : byLanguage.entrySet()) {
      treebanks.put(file.getKey(), Treebank.read(file.getValue(), encoding));
    }
    return treebanks;
  }
}
