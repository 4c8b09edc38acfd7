package org.spinney.format;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds and reads PropBank's files: columns, or Penn trees with pointers beside them. */
public final class PropBankFiles {
  private static final Pattern POINTERS = Pattern.compile("(?i).*\\.prop" + Compression.ANY_ENDING);

  private PropBankFiles() {}

  /** Leaves out the files of pointers, which are read with their trees. */
  public static List<Path> withTrees(List<Path> files) {
    return files.stream().filter(file -> !POINTERS.matcher(file.toString()).matches()).toList();
  }

  /**
   * Returns the trees of a file with their propositions. Those of NAME.mrg are in NAME.prop.
   *
   * @param encoding null to detect it
   * @param warnings is told of each pointer that misses its tree
   */
  public static List<PropBankTree> read(
      Path file, @Nullable Charset encoding, Consumer<String> warnings) throws IOException {
    if (TreebankFiles.format(file, encoding) != Format.PTB) {
      return PropBankColumns.read(TextInput.open(file, encoding));
    }
    String stem =
        file.getFileName()
            .toString()
            .replaceFirst("(?i)(\\.[a-z]+)?" + Compression.ANY_ENDING + "$", "");
    Optional<Path> pointers =
        Compression.names(stem + ".prop")
            .map(file::resolveSibling)
            .filter(Files::isRegularFile)
            .findFirst();
    List<PennParser.Entry> trees = TreebankFiles.pennTrees(file, encoding);
    return pointers.isEmpty()
        ? withoutPropositions(trees)
        : PropBankPointers.join(trees, TextInput.open(pointers.get(), encoding), warnings);
  }

  /** Returns the trees of a file without any propositions. */
  public static List<PropBankTree> readTrees(Path file, @Nullable Charset encoding)
      throws IOException {
    return TreebankFiles.format(file, encoding) == Format.PTB
        ? withoutPropositions(TreebankFiles.pennTrees(file, encoding))
        : PropBankColumns.read(TextInput.open(file, encoding)).stream()
            .map(sentence -> new PropBankTree(sentence.tree(), List.of(), sentence.line()))
            .toList();
  }

  private static List<PropBankTree> withoutPropositions(List<PennParser.Entry> trees) {
    return trees.stream()
        .map(entry -> new PropBankTree(entry.tree(), List.of(), entry.line()))
        .toList();
  }
}
