package org.spinney.mbr;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.spinney.decode.Consensus;
import org.spinney.eval.ArcVotes;
import org.spinney.eval.AttachmentLoss;
import org.spinney.eval.Forecast;
import org.spinney.graph.RootRule;
import org.spinney.syntax.DependencyTree;

/**
 * Minimum Bayes risk for dependency trees ("Bayes Risk Minimization", section 4). The predicted
 * tree is the {@link Consensus} of the candidates. It has one root if every candidate has.
 *
 * @param projective whether the predicted tree may have no crossing arcs
 */
public record DependencyDecoder(AttachmentLoss loss, boolean projective)
    implements Decoder<DependencyTree> {

  @Override
  public DependencyTree predict(List<DependencyTree> trees, double[] probabilities) {
    boolean oneRoot = trees.stream().allMatch(tree -> tree.heads().rootCount() == 1);
    return new Consensus(loss, projective)
        .of(trees, probabilities, oneRoot ? RootRule.SINGLE : RootRule.MULTIPLE);
  }

  @Override
  public Function<DependencyTree, double[]> headShares(Decision<DependencyTree> decision) {
    ArcVotes votes = new ArcVotes(decision.trees(), decision.probabilities());
    return tree -> {
      double[] shares = new double[tree.size()];
      Arrays.setAll(shares, i -> Math.min(1, votes.share(tree.head(i + 1), i + 1)));
      return shares;
    };
  }

  @Override
  public List<Forecast> forecasts(Decision<DependencyTree> decision, DependencyTree gold) {
    DependencyTree best = decision.best();
    double[] shares = headShares(decision).apply(best);
    return IntStream.rangeClosed(1, best.size())
        .mapToObj(word -> new Forecast(shares[word - 1], best.head(word) == gold.head(word)))
        .toList();
  }
}
