package org.spinney.train;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spinney.assembly.trees.Constituents;
import org.spinney.decode.Example;
import org.spinney.files.Input;
import org.spinney.format.FormatException;
import org.spinney.format.NbestList;
import org.spinney.format.NbestParser;
import org.spinney.format.PennParser;
import org.spinney.format.PennTrees;
import org.spinney.format.TextInput;
import org.spinney.format.TreebankFiles;
import org.spinney.learn.Training;
import org.spinney.mbr.ConstituentDecoder;
import org.spinney.pipeline.Pipeline;
import org.spinney.store.Provenance;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.KBest;

/**
 * Trains a reranker and an MBR selector on the n-best lists of somebody else's parser.
 *
 * @param goldFile the right tree for each list
 * @param encoding null to detect it
 */
public record NbestTraining(List<Input> inputs, Path goldFile, @Nullable Charset encoding) {

  /** Trains the models of a pipeline that starts from lists, and writes them into a folder. */
  public void train(Pipeline pipeline, List<String> settings, Path folder, Training training)
      throws IOException {
    List<Example<ConstituentTree>> examples = examples();
    TrainingPlan plan =
        TrainingPlan.of(
            List.of(pipeline),
            settings,
            Scope.ALONE,
            headRules ->
                new RerankingRecipes<>(
                    data ->
                        RerankingData.of(
                            new Constituents(headRules, null), () -> examples, List.of()),
                    selector -> ConstituentDecoder.INSTANCE,
                    RerankingRecipes.Source.LISTS));
    Treebank treebank =
        Treebank.ofTrees(goldFile.toString(), examples.stream().map(Example::gold).toList());
    new TrainingRun(training, Provenance.UNSPECIFIED, Provenance.UNSPECIFIED)
        .run(plan, TrainingSources.of(treebank, folder));
  }

  /**
   * Pairs the lists with the gold trees, and passes over the sentences that the parser failed on.
   */
  private List<Example<ConstituentTree>> examples() throws IOException {
    List<PennParser.Entry> trees = TreebankFiles.pennTrees(goldFile, encoding);
    List<NbestList> lists = readLists();
    if (lists.size() < trees.size()
        || lists.stream().skip(trees.size()).anyMatch(list -> !list.trees().isEmpty())) {
      throw new FormatException(
          goldFile.toString(),
          "has " + trees.size() + " trees, but there are " + lists.size() + " lists");
    }
    List<Example<ConstituentTree>> examples = new ArrayList<>();
    for (int i = 0; i < trees.size(); i++) {
      if (!lists.get(i).trees().isEmpty()) {
        KBest<ConstituentTree> list = new KBest<>(lists.get(i).trees());
        ConstituentTree tree = PennTrees.normalize(trees.get(i).tree());
        if (tree.tags().size() != list.best().tags().size()) {
          throw new FormatException(
              goldFile.toString(),
              trees.get(i).line(),
              "this tree does not have the words of list " + (i + 1));
        }
        examples.add(new Example<>(list.best().sentence(), list, tree));
      }
    }
    if (examples.isEmpty()) {
      throw new FormatException(goldFile.toString(), "no tree has a list to learn from");
    }
    return examples;
  }

  private List<NbestList> readLists() throws IOException {
    List<NbestList> lists = new ArrayList<>();
    for (Input input : inputs) {
      try (NbestParser parser =
          new NbestParser(new TextInput(input.open(), input.name(), encoding))) {
        for (NbestList next = parser.next(); next != null; next = parser.next()) {
          lists.add(next);
        }
      }
    }
    return lists;
  }
}
