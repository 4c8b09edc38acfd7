package org.spinney.uima;

import java.io.IOException;
import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.spinney.assembly.ConstituentStage;
import org.spinney.mbr.Ranking;
import org.spinney.pcfg.ConstituentModel;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.Sentence;
import org.spinney.uima.convert.CasSentence;
import org.spinney.uima.convert.ParseLists;
import org.spinney.uima.convert.PhraseStructure;
import org.spinney.uima.convert.Tags;
import org.spinney.uima.convert.Tagsets;

/**
 * Finds the k best constituent trees of each sentence under a latent PCFG. It writes them as a
 * {@code ParseList}, and the best as {@code Constituent}s in place of those that were there.
 */
@ResourceMetaData(name = "Spinney Constituent Parser")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN},
    outputs = {TypeNames.CONSTITUENT, TypeNames.PENN_TREE, TypeNames.PARSE_LIST})
public final class ConstituentParser extends TagReadingAnnotator<ConstituentStage> {
  /** The most trees to list for a sentence. */
  public static final String PARAM_K = "k";

  /**
   * Whether the tokens' XPOS tags guide the parser and are kept. If not, the grammar's replace
   * them.
   */
  public static final String PARAM_READ_POS = ComponentParameters.PARAM_READ_POS;

  /**
   * What trees are scored by: max-rule, or most-probable for their true probability under one
   * grammar.
   */
  public static final String PARAM_DECODING = "decoding";

  /** Whether to write a {@code PennTree} too. Later stages keep it up to date. */
  public static final String PARAM_WRITE_PENN_TREE = ComponentParameters.PARAM_WRITE_PENN_TREE;

  /** A sentence of more words is parsed in pieces, which are put under one root. */
  public static final String PARAM_MAX_SENTENCE_LENGTH =
      ComponentParameters.PARAM_MAX_SENTENCE_LENGTH;

  @ConfigurationParameter(name = PARAM_K, defaultValue = "1")
  private int k;

  @ConfigurationParameter(name = PARAM_READ_POS, defaultValue = "true")
  private boolean readPos;

  @ConfigurationParameter(name = PARAM_DECODING, defaultValue = "max-rule")
  String decodingName;

  @ConfigurationParameter(name = PARAM_WRITE_PENN_TREE, defaultValue = "false")
  private boolean writePennTree;

  @ConfigurationParameter(
      name = PARAM_MAX_SENTENCE_LENGTH,
      defaultValue = "" + ConstituentModel.DEFAULT_PIECE)
  private int maxSentenceLength;

  public ConstituentParser() {
    super(ConstituentStage::setUp);
  }

  @Override
  List<Tagsets.Tagset> tagsets(ConstituentStage stage) {
    return List.of(new Tagsets.Tagset(TypeNames.CONSTITUENT, "phrases", stage.model().labels()));
  }

  @Override
  void process(JCas jcas, ConstituentStage stage) throws IOException {
    List<CasSentence> sentences = CasSentence.required(jcas, name());
    if (!readPos) {
      new Tags(jcas).removeXpos(sentences);
    }
    List<Sentence> document = CasSentence.words(sentences);
    boolean guided =
        document.stream()
            .flatMap(sentence -> sentence.words().stream())
            .anyMatch(word -> word.xpos() != null);
    List<Sentence> read = guided ? inOwnScheme(jcas, sentences) : document;
    for (int i = 0; i < sentences.size(); i++) {
      CasSentence sentence = sentences.get(i);
      Sentence words = read.get(i);
      checkLength(sentence, words, k, maxSentenceLength);
      Ranking<ConstituentTree> trees = stage.parse(words, k);
      ParseLists.constituents().write(sentence, trees);
      PhraseStructure.setPennTree(sentence, writePennTree ? trees.best().tree() : null);
    }
  }
}
