package org.spinney;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.spinney.cluster.ClusterModel;
import org.spinney.format.ConllDialect;
import org.spinney.format.ConllParser;
import org.spinney.format.ConllSentence;
import org.spinney.format.PennParser;
import org.spinney.format.PennTrees;
import org.spinney.format.TextInput;
import org.spinney.store.ModelKind;
import org.spinney.store.Models;
import org.spinney.store.Storable;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.Sentence;
import org.spinney.tag.TaggerModel;

/** Test data that several packages use. */
public final class Fixtures {
  /** The variable that names the folder of whole treebanks. */
  public static final String DATA = "SPINNEY_DATA";

  /** A CoNLL-U file with comments, multiword tokens, an empty node, DEPS and MISC. */
  public static final Path CONLLU = Path.of("src/test/resources/org/spinney/fixture.conllu");

  private Fixtures() {}

  /** Returns a file in the folder of whole treebanks. */
  public static Path data(String name) {
    return Path.of(System.getenv(DATA), name);
  }

  /** Returns a text as an input that messages call "test". */
  public static TextInput input(String text) throws IOException {
    return new TextInput(new ByteArrayInputStream(text.getBytes(UTF_8)), "test", null);
  }

  /** Parses and normalises Penn trees. */
  public static List<ConstituentTree> trees(String text) throws IOException {
    return trees(input(text));
  }

  /** Parses and normalises a file of Penn trees. */
  public static List<ConstituentTree> trees(Path file) throws IOException {
    return trees(TextInput.open(file, null));
  }

  private static List<ConstituentTree> trees(TextInput input) throws IOException {
    List<ConstituentTree> trees = new ArrayList<>();
    try (PennParser parser = new PennParser(input)) {
      for (PennParser.Entry next = parser.next(); next != null; next = parser.next()) {
        trees.add(PennTrees.normalize(next.tree()));
      }
    }
    return trees;
  }

  /**
   * Returns some English words, given with spaces between them, as the included tagger tags them.
   */
  public static Sentence tagged(String words) {
    return english(TaggerModel.KIND, ModelKind.DEFAULT_VARIANT).tag(Sentence.of(words.split(" ")));
  }

  /** Returns some English words with their tags and the included clusters. */
  public static Sentence clustered(String words) {
    Sentence sentence = tagged(words);
    for (String name : List.of("brown", "hmm1", "hmm2", "hmm3")) {
      sentence = english(ClusterModel.KIND, name).annotate(sentence, name);
    }
    return sentence;
  }

  /** Parses CoNLL-U text. */
  public static List<ConllSentence> conll(String text) throws IOException {
    return conll(input(text));
  }

  /** Parses a CoNLL-U file. */
  public static List<ConllSentence> conll(Path file) throws IOException {
    return conll(TextInput.open(file, null));
  }

  private static List<ConllSentence> conll(TextInput input) throws IOException {
    List<ConllSentence> sentences = new ArrayList<>();
    try (ConllParser parser = new ConllParser(input, ConllDialect.U)) {
      for (ConllSentence next = parser.next(); next != null; next = parser.next()) {
        sentences.add(next);
      }
    }
    return sentences;
  }

  /** Writes a sentence in CoNLL-U from rows of "id form", or of "id form head label". */
  public static String rows(String... rows) {
    StringBuilder block = new StringBuilder();
    for (String row : rows) {
      String[] cells = (row + " _ _").split(" ", -1);
      block.append(
          String.join(
              "\t", cells[0], cells[1], "_", "_", "_", "_", cells[2], cells[3], "_", "_\n"));
    }
    return block + "\n";
  }

  /** Spells out a tree, as in {@code nsubj(bark, Dogs) root(ROOT, bark)}. */
  public static String spell(ConllSentence parsed) {
    Sentence words = parsed.sentence();
    return parsed.tree().arcs().stream()
        .map(
            arc ->
                "%s(%s, %s)"
                    .formatted(
                        arc.label(),
                        arc.head() == 0 ? "ROOT" : words.word(arc.head()).form(),
                        words.word(arc.dependent()).form()))
        .collect(Collectors.joining(" "));
  }

  /** Returns an included English model. */
  public static <M extends Storable> M english(ModelKind<M> kind, String variant) {
    try {
      return new Models("en", null).load(kind, variant);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
