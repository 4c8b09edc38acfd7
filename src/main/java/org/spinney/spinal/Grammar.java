package org.spinney.spinal;

import java.util.List;
import java.util.stream.IntStream;
import org.spinney.learn.Weights;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;
import org.spinney.syntax.Candidate;
import org.spinney.syntax.Sentence;

/**
 * All of a parser but its weights.
 *
 * @param level how many fragments beyond those that join the bidirectional parser's features reach
 */
record Grammar(Strategy strategy, int level, SpinalLexicon lexicon, AttestedOperations attested)
    implements Storable {
  List<Candidate<Linkage>> search(Sentence sentence, Weights weights, SpinalOptions options) {
    Scorer scorer = new Scorer(sentence, attested, weights);
    int beam = options.beam(strategy);
    return switch (strategy) {
      case EAGER, FLEX ->
          new IncrementalSearch(sentence, lexicon, scorer, strategy, options).parse();
      case BIDIRECTIONAL ->
          new BidirectionalSearch(anchors(sentence, options), scorer, beam, level, null).parse();
      case EASY_FIRST ->
          new EasyFirstSearch(anchors(sentence, options), scorer, beam, level).parse();
    };
  }

  void learn(Sentence sentence, Teacher teacher, SpinalOptions options) {
    Scorer scorer = new Scorer(sentence, attested, teacher.learner().current());
    if (strategy.isIncremental()) {
      new IncrementalSearch(sentence, lexicon, scorer, strategy, options).learn(teacher);
      return;
    }
    List<List<Anchor>> anchors = anchors(sentence, options);
    int beam = options.beam(strategy);
    if (strategy == Strategy.BIDIRECTIONAL) {
      new BidirectionalSearch(anchors, scorer, beam, level, teacher.content(anchors)).learn();
    } else {
      new EasyFirstSearch(anchors, scorer, beam, level).learn(teacher.content(anchors));
    }
  }

  private List<List<Anchor>> anchors(Sentence sentence, SpinalOptions options) {
    return IntStream.range(0, sentence.size())
        .mapToObj(i -> lexicon.withTags(i, sentence.words().get(i), options.tagHypotheses()))
        .toList();
  }

  static Grammar read(ModelInput in) {
    return new Grammar(
        Strategy.valueOf(in.readString()),
        in.readBoolean() ? 1 : 0,
        SpinalLexicon.read(in),
        AttestedOperations.read(in));
  }

  /**
   * Writes the name of the strategy, whether features are of level 1, the lexicon and the attested
   * operations.
   */
  @Override
  public void write(ModelOutput out) {
    out.writeString(strategy.name());
    out.writeBoolean(level == 1);
    lexicon.write(out);
    attested.write(out);
  }
}
