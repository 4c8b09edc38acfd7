package org.spinney.train;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.uima.collection.CollectionReaderDescription;
import org.jspecify.annotations.Nullable;
import org.spinney.files.Output;
import org.spinney.format.ConllRow;
import org.spinney.format.ConllSentence;
import org.spinney.format.Constituency;
import org.spinney.format.Format;
import org.spinney.format.FormatException;
import org.spinney.format.PennTrees;
import org.spinney.format.SpinalReader;
import org.spinney.format.SpinalRecord;
import org.spinney.format.TextInput;
import org.spinney.format.TreebankFiles;
import org.spinney.options.Choices;
import org.spinney.options.UsageException;
import org.spinney.pcfg.HeadRules;
import org.spinney.spinal.Linkage;
import org.spinney.store.Provenance;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Derivation;
import org.spinney.syntax.Sentence;

/** Annotated sentences to train on or to score against. It is immutable. */
public final class Treebank {
  private final String name;
  private final List<ConllSentence> sentences;
  private final List<ConstituentTree> trees;
  private final List<Derivation> derivations;

  Treebank(
      String name,
      List<ConllSentence> sentences,
      List<ConstituentTree> trees,
      List<Derivation> derivations) {
    this.name = name;
    this.sentences = sentences;
    this.trees = trees;
    this.derivations = derivations;
  }

  /**
   * Reads CoNLL-U, CoNLL-X, Penn trees, LTAG-spinal or XMI, compressed or not, in any usual
   * encoding.
   */
  public static Treebank read(Path file) throws IOException {
    return read(file, null);
  }

  /** Does the same in an encoding, or if that is null detects it. */
  public static Treebank read(Path file, @Nullable Charset encoding) throws IOException {
    Format format = TreebankFiles.format(file, encoding);
    if (format == Format.XMI) {
      return CasTreebank.readXmi(file).requireSentences();
    } else if (format == Format.SPINAL) {
      return ofDerivations(file, encoding).requireSentences();
    } else if (format == Format.PTB) {
      return readTrees(file, encoding);
    }
    return new Treebank(
            file.toString(), TreebankFiles.conll(file, encoding, false), List.of(), List.of())
        .requireSentences();
  }

  /**
   * Reads the constituents of a file: its Penn trees, or the {@code constituency} comments of
   * CoNLL-U. A null encoding is detected.
   */
  public static Treebank readTrees(Path file, @Nullable Charset encoding) throws IOException {
    if (!hasConstituents(file, encoding)) {
      return read(file, encoding);
    }
    List<ConstituentTree> normalized =
        TreebankFiles.pennTrees(file, encoding).stream()
            .map(entry -> PennTrees.normalize(entry.tree()))
            .filter(tree -> !tree.isLeaf())
            .toList();
    return ofTrees(file.toString(), normalized).requireSentences();
  }

  private static boolean hasConstituents(Path file, @Nullable Charset encoding) throws IOException {
    Format format = TreebankFiles.format(file, encoding);
    return format == Format.PTB
        || (format == Format.CONLLU
            && (!Files.isRegularFile(file)
                || TreebankFiles.conll(file, encoding, false).stream()
                    .anyMatch(sentence -> sentence.comment(Constituency.COMMENT) != null)));
  }

  /**
   * Collects the sentences of any reader's CASes: those that have DKPro's {@code Dependency} arcs
   * or, if none has, those that have {@code Constituent}s. A sentence that has none is passed over.
   */
  public static Treebank read(CollectionReaderDescription reader) throws IOException {
    return CasTreebank.read(reader).requireSentences();
  }

  private Treebank requireSentences() throws FormatException {
    if (sentences.isEmpty()) {
      throw new FormatException(name, "the treebank has no sentences");
    } else if (sentences.stream()
        .flatMap(sentence -> sentence.words().stream())
        .allMatch(word -> word.arc() == null)) {
      throw new FormatException(name, "no word has a HEAD, and trees are needed");
    }
    return this;
  }

  static Treebank ofTrees(String name, List<ConstituentTree> trees) {
    HeadRules rules = HeadRules.collins();
    return new Treebank(
        name,
        trees.stream().map(tree -> rows(tree.sentence(), rules.dependencies(tree))).toList(),
        trees,
        List.of());
  }

  private static Treebank ofDerivations(Path file, @Nullable Charset encoding) throws IOException {
    List<Derivation> derivations =
        SpinalReader.readAll(TextInput.open(file, encoding)).stream()
            .flatMap(record -> Stream.ofNullable(record.derivation()))
            .map(derivation -> Linkage.withoutEmptyElements(derivation))
            .filter(derivation -> derivation.size() > 0)
            .toList();
    return new Treebank(
        file.toString(),
        derivations.stream()
            .map(derivation -> rows(derivation.sentence(), derivation.dependencies()))
            .toList(),
        List.of(),
        derivations);
  }

  static ConllSentence rows(Sentence words, DependencyTree tree) {
    return new ConllSentence(
            List.of(),
            IntStream.rangeClosed(1, words.size())
                .mapToObj(position -> ConllRow.of(position, words.word(position)))
                .toList())
        .withArcs(tree.arcs());
  }

  /**
   * Returns this treebank followed by another.
   *
   * @throws IllegalArgumentException if they have different kinds of tree
   */
  public Treebank plus(Treebank other) {
    if (trees.isEmpty() != other.trees.isEmpty()
        || derivations.isEmpty() != other.derivations.isEmpty()) {
      throw new UsageException(name + " and " + other.name + " have different kinds of tree");
    }
    return new Treebank(
        name + " with " + other.name,
        joined(sentences, other.sentences),
        joined(trees, other.trees),
        joined(derivations, other.derivations));
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  boolean isOfDependencies() {
    return trees.isEmpty() && derivations.isEmpty();
  }

  /** Returns this with other sentences, which are as many unless it is of dependencies. */
  Treebank with(List<ConllSentence> others) {
    return new Treebank(name, others, trees, derivations);
  }

  /** Returns the number of sentences. */
  public int size() {
    return sentences.size();
  }

  /** Returns what messages call this. */
  String name() {
    return name;
  }

  /** Returns the sentences. Those of Penn trees have their dependencies by Collins's head rules. */
  List<ConllSentence> sentences() {
    return sentences;
  }

  /** Returns the normalised constituent trees, or none if this is another kind of treebank. */
  List<ConstituentTree> trees() {
    return trees;
  }

  /** Returns the derivations without empty elements, or none if this is another kind. */
  List<Derivation> derivations() {
    return derivations;
  }

  /** Returns the SHA-256 of the treebank, which does not depend on how its file was saved. */
  String digest() {
    return Provenance.digest(
        derivations.isEmpty() ? blocks() : derivations.stream().map(SpinalRecord::body));
  }

  private Stream<String> blocks() {
    if (!derivations.isEmpty()) {
      return IntStream.range(0, size())
          .mapToObj(i -> new SpinalRecord("0 0 " + (i + 1), derivations.get(i)).block());
    }
    return trees.isEmpty()
        ? sentences.stream().map(ConllSentence::block)
        : trees.stream().map(tree -> PennTrees.format(tree) + "\n");
  }

  /**
   * Writes this into a folder, and returns the file. It is {@code NAME.conllu}, {@code NAME.ptb} or
   * {@code NAME.spinal}, by the kind of its trees.
   */
  public Path write(Path folder, String fileName) throws IOException {
    Format format =
        !derivations.isEmpty() ? Format.SPINAL : trees.isEmpty() ? Format.CONLLU : Format.PTB;
    Path file = folder.resolve(fileName + "." + Choices.name(format));
    try (Output out = new Output(file)) {
      for (String block : blocks().toList()) {
        out.stream().write(block.getBytes(StandardCharsets.UTF_8));
      }
      out.commit();
    }
    return file;
  }
}
