import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.spinney.api.Analysis;
import org.spinney.api.Spinney;
import org.spinney.corpus.CorpusParser;
import org.spinney.corpus.Evaluation;
import org.spinney.learn.Progress;
import org.spinney.syntax.Bracket;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Sentence;
import org.spinney.train.Trainer;
import org.spinney.train.Treebank;

/** Uses what the release added to the Java API. The argument is a folder of models. */
public final class Program {
  private static final String TEXT = "We didn't see the badger that lives in the wood.\n\nA fox sleeps under the old oak.";
  private static final List<Object> LINES = new ArrayList<>();

  private Program() {}

  public static void main(String[] args) throws Exception {
    System.out.print(run(args[0]));
  }

  public static String run(String models) throws Exception {
    Path plain = Path.of(models);
    // The included models may improve, so their trees are not printed.
    for (Spinney included : List.of(Spinney.neural(), Spinney.constituents(), Spinney.neuralConstituents())) {
      LINES.add(included.analyze("Owls hunt mice.").get(0).constituents().isPresent());
    }
    analyses(Spinney.accurate(plain));
    analyses(Spinney.constituents(plain.resolveSibling("trees")));
    constituents(Spinney.constituents(plain.resolveSibling("trees")));
    LINES.add(Spinney.neuralConstituents(plain).analyze(TEXT).get(1).pennTree());
    files(plain, plain.resolve("../../job/train.conllu"));
    return String.join("\n", LINES.stream().map(String::valueOf).toList()) + "\n";
  }

  private static void analyses(Spinney spinney) {
    for (Analysis analysis : spinney.analyze(TEXT)) {
      LINES.add(analysis.conllu());
      LINES.add(List.of(analysis.begin(3), analysis.end(3), analysis.sentence().size(), analysis.tree().head(1)));
      LINES.add(List.of(Math.round(1e3 * analysis.headProbability(1).orElse(-1)), analysis.pennTree()));
    }
  }

  private static void constituents(Spinney spinney) {
    KBest<ConstituentTree> list = spinney.parseConstituents(Sentence.of("Bees", "visit", "the", "pond", "in", "May"), 3);
    list.candidates().forEach(candidate -> LINES.add(Math.round(1e4 * candidate.score())));
    for (Bracket bracket : list.best().brackets()) {
      LINES.add(List.of(bracket.label(), bracket.begin(), bracket.end()));
    }
  }

  private static void files(Path models, Path gold) throws Exception {
    Path folder = Files.createTempDirectory("program");
    Path parsed = folder.resolve("parsed.conllu");
    Progress progress = finding -> {};
    CorpusParser parser = new CorpusParser("fast").models(models).set("PosTagger.retag=true").threads(2).progress(progress);
    LINES.add(parser.k(2).confidence(true).offsets(false).parse(gold, parsed));
    LINES.add(Math.round(100 * Evaluation.of(gold, parsed).figure("LAS")));

    // Training may improve, so only its success is printed.
    Treebank treebank = Treebank.read(gold);
    new Trainer("fast").dev(treebank).set("MstParser.passes=3").seed(2).language("en").progress(progress).train(treebank, folder);
    LINES.add(List.of(treebank.size(), Evaluation.of(treebank, new CorpusParser("fast").models(folder)).figure("LAS") > 80));
    for (java.io.File file : folder.toFile().listFiles()) {
      Files.delete(file.toPath());
    }
    Files.delete(folder);
  }
}
