package org.spinney.uima;

import java.io.IOException;
import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.spinney.assembly.NeuralStage;
import org.spinney.decode.ParseOptions;
import org.spinney.mbr.Ranking;
import org.spinney.neural.Inventory;
import org.spinney.neural.NetworkParser;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.Sentence;
import org.spinney.tag.ForeignTags;
import org.spinney.uima.convert.CasSentence;
import org.spinney.uima.convert.ParseLists;
import org.spinney.uima.convert.PhraseStructure;
import org.spinney.uima.convert.Tags;
import org.spinney.uima.convert.Tagsets;

/**
 * Tags and parses with a fine-tuned transformer, which it runs once for each sentence. It fills in
 * the tags and lemmas that tokens lack, and writes dependency trees and, on request, constituent
 * trees.
 */
@ResourceMetaData(name = "Spinney Neural Parser")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN},
    outputs = {
      TypeNames.POS,
      TypeNames.MORPHOLOGY,
      TypeNames.LEMMA,
      TypeNames.DEPENDENCY,
      TypeNames.CONSTITUENT,
      TypeNames.PENN_TREE,
      TypeNames.PARSE_LIST,
      TypeNames.ARC_CONFIDENCE
    })
public final class NeuralParser extends GraphParser<NeuralStage> {
  /** Whether to predict all tags and lemmas, in place of those that the tokens have. */
  public static final String PARAM_RETAG = PosTagger.PARAM_RETAG;

  /**
   * Whether linear members join the network, if its models have any. They read the labels of {@link
   * ClusterAnnotator}.
   */
  public static final String PARAM_ENSEMBLE = "ensemble";

  /** As for {@link EnsembleParser}. */
  public static final String PARAM_PRUNER = EnsembleParser.PARAM_PRUNER;

  /**
   * The linear members, as for {@link EnsembleParser}. If this is not set, they are those that the
   * network was tuned with.
   */
  public static final String PARAM_MEMBERS = EnsembleParser.PARAM_MEMBERS;

  /** Whether to write constituents too. Their list is then the latest. */
  public static final String PARAM_WRITE_CONSTITUENT = ComponentParameters.PARAM_WRITE_CONSTITUENT;

  /** Whether to write a {@code PennTree} with the constituents. */
  public static final String PARAM_WRITE_PENN_TREE = ComponentParameters.PARAM_WRITE_PENN_TREE;

  @ConfigurationParameter(name = PARAM_RETAG, defaultValue = "false")
  private boolean retag;

  @ConfigurationParameter(name = PARAM_ENSEMBLE, defaultValue = "false")
  boolean ensemble;

  @ConfigurationParameter(name = PARAM_PRUNER, mandatory = false)
  @Nullable String pruner;

  @ConfigurationParameter(name = PARAM_MEMBERS, mandatory = false)
  String @Nullable [] members;

  @ConfigurationParameter(name = PARAM_WRITE_CONSTITUENT, defaultValue = "false")
  private boolean writeConstituent;

  @ConfigurationParameter(name = PARAM_WRITE_PENN_TREE, defaultValue = "false")
  private boolean writePennTree;

  public NeuralParser() {
    super(NeuralStage::setUp);
  }

  @Override
  List<Tagsets.Tagset> tagsets(NeuralStage stage) {
    Inventory inventory = stage.network().inventory();
    return List.of(
        new Tagsets.Tagset(TypeNames.POS, "xpos", inventory.tags().xposTags()),
        new Tagsets.Tagset(TypeNames.POS, "upos", inventory.tags().uposTags()),
        relations(inventory.labels().all()),
        new Tagsets.Tagset(
            TypeNames.CONSTITUENT, "phrases", writeConstituent ? inventory.phrases() : List.of()));
  }

  @Override
  void process(JCas jcas, NeuralStage stage) throws IOException {
    Tags tags = new Tags(jcas);
    List<CasSentence> sentences = CasSentence.required(jcas, name());
    List<Sentence> document = CasSentence.words(sentences);
    ForeignTags foreign = retag ? ForeignTags.NONE : foreignTags(stage.scheme(), document);
    Tagsets.notePrediction(jcas, getClass(), retag ? List.of() : document);
    for (int i = 0; i < sentences.size(); i++) {
      CasSentence sentence = sentences.get(i);
      Sentence given = retag ? document.get(i).untagged() : document.get(i);
      NeuralStage.Reading read = stage.read(foreign.hide(given));
      tags.update(sentence.tokens(), document.get(i), foreign.restore(given, read.tagged()));
      writeDependencies(
          sentence, given, stage.list(), (words, arcs, options) -> read.parse(arcs, options));
      if (writeConstituent) {
        writeConstituents(sentence, read, stage);
      }
    }
  }

  private void writeConstituents(
      CasSentence sentence, NeuralStage.Reading read, NeuralStage stage) {
    int size = read.tagged().size();
    ParseOptions options = stage.list().options();
    if (size > NetworkParser.MAX_CONSTITUENT_PIECE && size <= options.maxSentenceLength()) {
      getLogger()
          .warn(
              "the sentence \"{}\" has {} words, more than {}, so its constituents are found in pieces",
              read.tagged().opening(),
              size,
              NetworkParser.MAX_CONSTITUENT_PIECE);
    }
    Ranking<ConstituentTree> trees = read.constituents(options);
    ParseLists.constituents().write(sentence, trees);
    PhraseStructure.setPennTree(sentence, writePennTree ? trees.best().tree() : null);
  }
}
