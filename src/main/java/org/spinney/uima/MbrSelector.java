package org.spinney.uima;

import java.io.IOException;
import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.spinney.assembly.Engine;
import org.spinney.assembly.SelectorStage;
import org.spinney.format.FormatException;
import org.spinney.mbr.ConstituentDecoder;
import org.spinney.mbr.Decoder;
import org.spinney.mbr.DerivationDecoder;
import org.spinney.mbr.Ranking;
import org.spinney.syntax.Sentence;
import org.spinney.uima.convert.CasSentence;
import org.spinney.uima.convert.ParseLists;
import org.spinney.uima.convert.Tagsets;
import org.spinney.uima.type.ParseList;

/**
 * Chooses the tree of least expected loss for each sentence. It orders the {@code ParseList} by
 * risk, writes each candidate's probability and risk, replaces the DKPro annotations by those of
 * its choice, and gives every arc an {@code ArcConfidence}.
 */
@ResourceMetaData(name = "Spinney MBR Selector")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.PARSE_LIST},
    outputs = {
      TypeNames.PARSE_LIST,
      TypeNames.DEPENDENCY,
      TypeNames.CONSTITUENT,
      TypeNames.ARC_CONFIDENCE
    })
public final class MbrSelector extends TagReadingAnnotator<SelectorStage> {
  /** The variant that needs no model, and takes scores as log probabilities. */
  public static final String UNTUNED = Engine.UNTUNED;

  /** Whether to pick a candidate (rerank), or to build the best of all trees (predict). */
  public static final String PARAM_MODE = "mode";

  /**
   * Where probabilities come from: base, exponential, sigmoid or votes. If it is not set, they are
   * exponential for a reranked list and base for any other.
   */
  public static final String PARAM_PROBABILITIES = "probabilities";

  /** The scale A of the scores. If it is not set, it is the one that was tuned on dev data. */
  public static final String PARAM_SCALE = "scale";

  /** The loss for dependency trees: labelled, unlabelled, or mixed, which is their mean. */
  public static final String PARAM_LOSS = "loss";

  /** Whether a predicted dependency tree must have no crossing arcs. */
  public static final String PARAM_PROJECTIVE = "projective";

  /** Whether a predicted dependency tree must obey the constraints, as for {@link MstParser}. */
  public static final String PARAM_CONSTRAINED = GraphParser.PARAM_CONSTRAINED;

  @ConfigurationParameter(name = PARAM_MODE, defaultValue = "predict")
  String modeName;

  @ConfigurationParameter(name = PARAM_PROBABILITIES, mandatory = false)
  @Nullable String estimatorName;

  @ConfigurationParameter(name = PARAM_SCALE, mandatory = false)
  @Nullable Float scale;

  @ConfigurationParameter(name = PARAM_LOSS, defaultValue = "mixed")
  String lossName;

  @ConfigurationParameter(name = PARAM_PROJECTIVE, defaultValue = "false")
  boolean projective;

  @ConfigurationParameter(name = PARAM_CONSTRAINED, defaultValue = "true")
  boolean constrained;

  public MbrSelector() {
    super(SelectorStage::setUp);
  }

  @Override
  boolean isPassedOver(JCas jcas) {
    return jcas.select(ParseList.class).isEmpty();
  }

  @Override
  void process(JCas jcas, SelectorStage stage) throws IOException {
    List<CasSentence> sentences = CasSentence.required(jcas, name());
    boolean readsTags = sentences.stream().anyMatch(ParseLists.dependencies()::isLatest);
    List<Sentence> words = readsTags ? inOwnScheme(jcas, sentences) : CasSentence.words(sentences);
    boolean predicted = Tagsets.isOutputOf(jcas, PosTagger.class);
    for (int i = 0; i < sentences.size(); i++) {
      CasSentence sentence = sentences.get(i);
      if (sentence.covered(ParseList.class).isEmpty()) {
        throw ParseLists.missing(sentence, "MbrSelector", "a parser");
      } else if (ParseLists.derivations().isLatest(sentence)) {
        select(sentence, ParseLists.derivations(), new DerivationDecoder(), stage, predicted);
      } else if (ParseLists.constituents().isLatest(sentence)) {
        select(sentence, ParseLists.constituents(), ConstituentDecoder.INSTANCE, stage, predicted);
      } else {
        select(sentence, ParseLists.dependencies(), stage.decoder(words.get(i)), stage, predicted);
      }
    }
  }

  private <T> void select(
      CasSentence sentence,
      ParseLists<T> lists,
      Decoder<T> decoder,
      SelectorStage stage,
      boolean predictedTags)
      throws IOException {
    Ranking<T> ranking = lists.require(sentence, "MbrSelector");
    try {
      lists.write(sentence, stage.selector().select(ranking, decoder, predictedTags));
    } catch (IllegalArgumentException e) {
      throw new FormatException("MbrSelector", String.valueOf(e.getMessage()));
    }
  }
}
