package org.spinney.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spinney.assembly.Findings;
import org.spinney.format.ConllBuilder;
import org.spinney.format.ConllSentence;
import org.spinney.format.Constituency;
import org.spinney.format.Deps;
import org.spinney.format.PennTrees;
import org.spinney.mbr.Ranking;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.DependencyGraph;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.SurfaceToken;

/** One sentence of a text, with all that a parser has found. Positions of words count from 1. */
public final class Analysis {
  private final List<SurfaceToken> tokenOfWord;
  private final ConllSentence rows;
  private final Sentence sentence;
  private final Ranking.Entry<DependencyTree> dependencies;
  private final @Nullable ConstituentTree constituents;
  private final @Nullable DependencyGraph graph;

  /** Takes the number of the sentence in its text, from 1. */
  Analysis(String text, int number, List<SurfaceToken> tokens, Findings found) {
    tokenOfWord =
        tokens.stream().flatMap(token -> token.words().stream().map(word -> token)).toList();
    ConllSentence plain = ConllBuilder.sentence(text, tokens, Map.of());
    rows =
        new ConllSentence(
            Stream.concat(Stream.of("# sent_id = " + number), plain.comments().stream()).toList(),
            plain.rows());
    sentence = new Sentence(found.sentence().words());
    dependencies = found.requireDependencies().best();
    Ranking<ConstituentTree> list = found.constituents();
    constituents = list == null ? null : list.best().tree();
    graph = found.graph();
  }

  /** Returns the words, with their tags and lemmas. */
  public Sentence sentence() {
    return sentence;
  }

  /**
   * Returns the index in the text of a word's first {@code char}. The words of a multiword token,
   * such as "didn't", all have the offsets of that token.
   */
  public int begin(int position) {
    return tokenOfWord.get(position - 1).begin();
  }

  /** Returns the index after its last. */
  public int end(int position) {
    return tokenOfWord.get(position - 1).end();
  }

  /** Returns the best dependency tree. */
  public DependencyTree tree() {
    return dependencies.tree();
  }

  /** Returns the probability that a word's head is right, unless head rules made the tree. */
  public OptionalDouble headProbability(int position) {
    return dependencies.headProbabilities().isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(dependencies.headProbabilities().getDouble(position - 1));
  }

  /**
   * Returns the enhanced graph of that tree, with the probability of each arc, if the parser was
   * loaded with an enhancer.
   */
  public Optional<DependencyGraph> enhanced() {
    return Optional.ofNullable(graph);
  }

  /** Returns the best constituent tree, if the parser finds constituents. */
  public Optional<ConstituentTree> constituents() {
    return Optional.ofNullable(constituents);
  }

  /** Returns the sentence in CoNLL-U, with its closing blank line. Those of a text make a file. */
  public String conllu() {
    ConllSentence basic = rows.withTags(sentence()).withArcs(tree().arcs());
    ConllSentence whole = graph == null ? basic : Deps.write(basic, graph.withoutProbabilities());
    return pennTree().map(brackets -> Constituency.write(whole, brackets)).orElse(whole).block();
  }

  /** Returns the constituent tree as one line of Penn brackets, if there is one. */
  public Optional<String> pennTree() {
    return constituents().map(PennTrees::format);
  }
}
