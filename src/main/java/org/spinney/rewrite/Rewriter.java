package org.spinney.rewrite;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.spinney.learn.Choice;
import org.spinney.learn.Features;
import org.spinney.learn.Hash;
import org.spinney.learn.Learner;
import org.spinney.learn.MaxEnt;
import org.spinney.learn.QuantizedWeights;
import org.spinney.learn.Scores;
import org.spinney.learn.Spelling;
import org.spinney.learn.Training;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;

/** A learned mapping from strings to similar strings, which picks a rewrite by its context. */
public final class Rewriter implements Storable {
  private static final int PASSES = 6;

  /** Finding a rewrite takes quadratic time or worse, and longer strings teach nothing. */
  static final int MAX_LENGTH = 200;

  private final RewriteRules rules;
  private final QuantizedWeights weights;

  /** A string, what it should become, and what is known of it. */
  public record Example(String source, String target, Context context) {}

  /** What a choice of rewrite goes by. */
  public interface Context {
    /** Returns the hashed features of the string. The first is its class, such as its tag. */
    IntList features();

    /** Returns a class for how well a result is attested, or 0 if nothing is known. */
    int attestation(String result);

    /** Returns what is added to the learned score of a result with some attestation. */
    double prior(int attestation);
  }

  private Rewriter(RewriteRules rules, QuantizedWeights weights) {
    this.rules = rules;
    this.weights = weights;
  }

  /** Learns the rewrites and how to choose among them. */
  public static Rewriter train(List<Example> all, Training training) {
    List<Example> examples =
        all.stream().filter(example -> example.source().length() <= MAX_LENGTH).toList();
    Map<Rewrite, Set<String>> sources = new LinkedHashMap<>();
    for (Example example : examples) {
      sources
          .computeIfAbsent(
              Rewrite.between(example.source(), example.target()), unused -> new TreeSet<>())
          .add(Spelling.lowerCase(example.source()));
    }
    RewriteRules rules = RewriteRules.of(sources);
    Learner learner = new MaxEnt(Training.tableBits(examples.size(), 4, 20), 0.2, 1);
    training
        .silent()
        .run(
            "rewriting",
            PASSES,
            examples,
            (example, pass) -> learn(example, rules, learner),
            () -> "");
    return new Rewriter(rules, learner.result().quantize());
  }

  private static void learn(Example example, RewriteRules rules, Learner learner) {
    IntList candidates = rules.candidates(Spelling.lowerCase(example.source()));
    Rewrite wanted = Rewrite.between(example.source(), example.target());
    int correct = -1;
    for (int i = candidates.size() - 1; i >= 0; i--) {
      Rewrite rule = rules.rule(candidates.getInt(i));
      if (rule.equals(wanted)) {
        correct = i;
      }
    }
    if (correct >= 0 && candidates.size() > 1) {
      learner.learn(
          new Choice(
              describe(rules, candidates, example.source(), example.context()).features(),
              correct));
    }
  }

  /** A part of features for each candidate rewrite, and its prior. */
  private record Described(Features features, double[] priors) {}

  private static Described describe(
      RewriteRules rules, IntList candidates, String source, Context context) {
    IntList own = context.features();
    Features features = new Features();
    double[] priors = new double[candidates.size()];
    for (int i = 0; i < candidates.size(); i++) {
      int rule = rules.hash(candidates.getInt(i));
      for (int j = 0; j < own.size(); j++) {
        features.add(Hash.of(rule, own.getInt(j)));
      }
      int attestation = context.attestation(rules.rule(candidates.getInt(i)).apply(source));
      if (attestation != 0) {
        features.add(Hash.of(1, attestation));
        features.add(Hash.of(2, attestation, own.getInt(0)));
        features.add(Hash.of(3, attestation, rule));
        priors[i] = context.prior(attestation);
      }
      features.endPart();
    }
    return new Described(features, priors);
  }

  /** Returns what a string becomes in a context. */
  public String rewrite(String source, Context context) {
    if (source.isEmpty()) {
      return source;
    }
    IntList candidates = rules.candidates(Spelling.lowerCase(source));
    int best = candidates.size() > 1 ? Scores.argMax(scores(candidates, source, context)) : 0;
    return rules.rule(candidates.getInt(best)).apply(source);
  }

  /** Returns the probability that a string becomes another. */
  public double probability(String source, Context context, String result) {
    if (source.isEmpty()) {
      return result.isEmpty() ? 1 : 0;
    }
    IntList candidates = rules.candidates(Spelling.lowerCase(source));
    double[] shares = Scores.softmax(scores(candidates, source, context));
    return IntStream.range(0, shares.length)
        .filter(i -> rules.rule(candidates.getInt(i)).apply(source).equals(result))
        .mapToDouble(i -> shares[i])
        .sum();
  }

  private double[] scores(IntList candidates, String source, Context context) {
    Described described = describe(rules, candidates, source, context);
    double[] scores = described.features().scores(weights);
    Arrays.setAll(scores, i -> scores[i] + described.priors()[i]);
    return scores;
  }

  public static Rewriter read(ModelInput in) {
    return new Rewriter(RewriteRules.read(in), QuantizedWeights.read(in));
  }

  /** Writes the rewrites, the productive ones' numbers, the others' sources, and the weights. */
  @Override
  public void write(ModelOutput out) {
    rules.write(out);
    weights.write(out);
  }
}
