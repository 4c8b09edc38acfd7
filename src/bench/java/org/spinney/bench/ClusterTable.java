package org.spinney.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spinney.cluster.BrownClusters;
import org.spinney.cluster.Clusterings;
import org.spinney.cluster.SyntacticTrainer;
import org.spinney.decode.Tuning;
import org.spinney.eval.Count;
import org.spinney.eval.Significance;
import org.spinney.format.ConllSentence;
import org.spinney.learn.Progress;
import org.spinney.learn.Scores;
import org.spinney.learn.Training;
import org.spinney.mst.Cascade;
import org.spinney.mst.FactorModel;
import org.spinney.mst.Member;
import org.spinney.mst.MemberOptions;
import org.spinney.mst.Order;
import org.spinney.mst.ParserLearner;
import org.spinney.mst.ParserModel;
import org.spinney.mst.ParserTrainer;
import org.spinney.mst.TrainingTree;
import org.spinney.mst.features.ClusterViews;
import org.spinney.mst.members.Categories;
import org.spinney.mst.members.Ensemble;
import org.spinney.mst.members.MemberWeights;
import org.spinney.mst.members.Weighting;
import org.spinney.store.Models;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Parsed;
import org.spinney.syntax.Sentence;
import org.spinney.tag.LemmaEvidence;
import org.spinney.tag.TaggerModel;
import org.spinney.tag.TaggerTrainer;

/**
 * Reproduces tables 4.2 and 4.7 of Razavi (2012) with predicted tags, and prints them in Markdown.
 */
public final class ClusterTable {
  private static final Training TRAINING = new Training(Training.DEFAULT_SEED, Progress.SILENT);
  private static final List<String> BROWNS = List.of("brown.4", "brown.6", "brown");
  private static final List<String> HMMS = List.of("hmm1", "hmm2", "hmm3");
  private static final List<String> SYNS = List.of("syn-low", "syn-high");

  private final ParserTrainer trainer;
  private final ParserModel pruner;
  private final List<Parsed<DependencyTree>> dev;
  private final List<Parsed<DependencyTree>> test;
  private final boolean syntactic;

  private ClusterTable(
      List<ConllSentence> train,
      List<ConllSentence> dev,
      List<ConllSentence> test,
      boolean syntactic)
      throws IOException {
    this.syntactic = syntactic;
    Clusterings lexical =
        Clusterings.load(
            new Models("en", null), Stream.concat(Stream.of("brown"), HMMS.stream()).toList());
    List<Sentence> gold =
        train.stream().map(ConllSentence::sentence).map(lexical::annotate).toList();
    List<Sentence> predicted =
        TaggerTrainer.jackknife(gold, null, BrownClusters.NONE, LemmaEvidence.NONE, TRAINING);
    TaggerModel tagger =
        new TaggerTrainer(gold, BrownClusters.NONE, LemmaEvidence.NONE, TRAINING)
            .train(unused -> "");
    SyntacticTrainer grammars =
        SyntacticTrainer.ofDependencies(parsed(train, sentence -> sentence), TRAINING);
    List<Sentence> clustered = syntactic ? grammars.jackknife(predicted, "syn") : predicted;
    Clusterings last = new Clusterings(syntactic ? Map.of("syn", grammars.train()) : Map.of());
    UnaryOperator<Sentence> prepare =
        sentence -> last.annotate(tagger.tag(lexical.annotate(sentence.untagged())));
    this.dev = parsed(dev, prepare);
    this.test = parsed(test, prepare);
    trainer =
        new ParserTrainer(
            IntStream.range(0, train.size())
                .mapToObj(
                    i ->
                        new TrainingTree(
                            train.get(i).tree(),
                            new Sentence(gold.get(i).words(), clustered.get(i).clusters()),
                            clustered.get(i)))
                .toList(),
            ParserTrainer.Options.ofPruner(ClusterViews.NONE),
            TRAINING);
    pruner = trainer.train(null, List.of());
  }

  /** Takes the train, dev and test treebanks, and then perhaps a genre to leave out and test on. */
  public static void main(String[] args) throws IOException {
    Locale.setDefault(Locale.ROOT);
    List<ConllSentence> train = Data.conll(Path.of(args[0]));
    List<ConllSentence> dev = Data.conll(Path.of(args[1]));
    List<ConllSentence> test = Data.conll(Path.of(args[2]));
    if (args.length == 3) {
      new ClusterTable(train, dev, test, true).print();
      return;
    }
    Predicate<ConllSentence> inGenre =
        sentence -> sentence.block().contains("# sent_id = " + args[3]);
    new ClusterTable(
            train.stream().filter(inGenre.negate()).toList(),
            dev.stream().filter(inGenre).toList(),
            Stream.concat(train.stream(), test.stream()).filter(inGenre).toList(),
            false)
        .print();
  }

  private static List<Parsed<DependencyTree>> parsed(
      List<ConllSentence> treebank, UnaryOperator<Sentence> prepare) {
    return treebank.parallelStream()
        .map(gold -> new Parsed<>(prepare.apply(gold.sentence()), gold.tree()))
        .toList();
  }

  private static List<String> join(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private void print() {
    List<String> single =
        join(
            join(List.of("baseline"), BROWNS),
            join(
                List.of("brown.joint"),
                join(HMMS, syntactic ? join(List.of(String.join("+", HMMS)), SYNS) : List.of())));
    List<List<String>> ensembles = new ArrayList<>(List.of(BROWNS, HMMS, join(HMMS, BROWNS)));
    if (syntactic) {
      ensembles.addAll(List.of(join(List.of("brown.joint"), SYNS), join(join(HMMS, BROWNS), SYNS)));
    }
    for (Order order : List.of(Order.GRANDPARENTS, Order.ARCS)) {
      List<Member> trained =
          TRAINING.inParallel(
              single.size(),
              i ->
                  trainer.member(
                      new MemberOptions(
                          order,
                          ClusterViews.parse(single.get(i)),
                          ParserLearner.MAXENT,
                          MemberOptions.DEFAULT.passes())));
      Function<List<String>, List<Member>> members =
          names -> names.stream().map(name -> trained.get(single.indexOf(name))).toList();
      System.out.printf(
          "%n| %s | Dev UAS | Test UAS | Complete | Against | Gain |%n|---|--:|--:|--:|---|---|%n",
          order);
      for (String name : single) {
        printRow(
            name,
            new Ensemble(members.apply(List.of(name)), MemberWeights.UNIFORM),
            trained.get(0));
      }
      for (List<String> names : ensembles) {
        List<Member> own = members.apply(names);
        printRow(
            String.join(", ", names), new Ensemble(own, MemberWeights.UNIFORM), bestOnDev(own));
      }
      printWeightings(members.apply(BROWNS));
    }
  }

  private Member bestOnDev(List<Member> members) {
    double[] scores =
        members.stream().mapToDouble(member -> Count.sum(heads(member, dev)).f1()).toArray();
    return members.get(Scores.argMax(scores));
  }

  /** The weights are learned on dev, so its column flatters them. */
  private void printWeightings(List<Member> members) {
    for (Weighting weighting :
        List.of(
            new Weighting(Weighting.Method.PARTIAL, Categories.DEPENDENT_UPOS, Set.of()),
            new Weighting(Weighting.Method.PARTIAL, Categories.ARC_XPOS, Set.of()),
            new Weighting(Weighting.Method.INDICATOR, Categories.DEPENDENT_UPOS, Set.of()),
            new Weighting(Weighting.Method.INDICATOR, Categories.DEPENDENT_UPOS, Set.of("VERB")))) {
      printRow(
          weighting.toString(),
          new Ensemble(members, weighting.train(pruner, members, dev, TRAINING)),
          new Ensemble(members, MemberWeights.UNIFORM));
    }
  }

  private void printRow(String name, FactorModel model, FactorModel rival) {
    List<Count> heads = heads(model, test);
    System.out.printf(
        "| %s | %.2f | %.2f | %.2f | %s | %s |%n",
        name,
        100 * Count.sum(heads(model, dev)).f1(),
        100 * Count.sum(heads).f1(),
        100.0 * heads.stream().filter(count -> count.f1() == 1).count() / heads.size(),
        rival instanceof Member member ? member.views() : "uniform",
        Significance.difference("UAS", heads(rival, test), heads));
  }

  private List<Count> heads(FactorModel model, List<Parsed<DependencyTree>> treebank) {
    Cascade parser = pruner.rescoredBy(model, Tuning.PROJECTIVE);
    return treebank.parallelStream()
        .map(
            gold ->
                new Count(
                    gold.tree().size(),
                    gold.tree().size(),
                    parser.parse(gold.sentence()).heads().sharedWith(gold.tree().heads())))
        .toList();
  }
}
