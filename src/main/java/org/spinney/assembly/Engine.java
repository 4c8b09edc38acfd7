package org.spinney.assembly;

import java.util.Optional;
import java.util.stream.Stream;
import org.spinney.cluster.BrownClusters;
import org.spinney.store.ModelKind;

/**
 * The engines that have a {@link Stage}. Each has the name of its descriptor and of its UIMA class.
 */
public enum Engine {
  SEGMENTER("Segmenter", ModelKind.DEFAULT_VARIANT),
  POS_TAGGER("PosTagger", ModelKind.DEFAULT_VARIANT),
  CLUSTER_ANNOTATOR("ClusterAnnotator", BrownClusters.METHOD),
  MST_PARSER("MstParser", LinearStage.FIRST_ORDER),
  ENSEMBLE_PARSER("EnsembleParser", ModelKind.DEFAULT_VARIANT),
  NEURAL_PARSER("NeuralParser", ModelKind.DEFAULT_VARIANT),
  CONSTITUENT_PARSER("ConstituentParser", ModelKind.DEFAULT_VARIANT),
  SPINAL_PARSER("SpinalParser", SpinalStage.INCREMENTAL),
  RERANKER("Reranker", LinearStage.FIRST_ORDER),
  MBR_SELECTOR("MbrSelector", LinearStage.FIRST_ORDER),
  DEPENDENCY_CONVERTER("DependencyConverter", ModelKind.DEFAULT_VARIANT),
  TAG_REVISER("TagReviser", ModelKind.DEFAULT_VARIANT),
  ENHANCER("Enhancer", ModelKind.DEFAULT_VARIANT);

  /** The variant of an ensemble or an MBR selector that needs no model of its own. */
  public static final String UNTUNED = "untuned";

  private final String title;
  private final String defaultVariant;

  Engine(String title, String defaultVariant) {
    this.title = title;
    this.defaultVariant = defaultVariant;
  }

  /** Returns the engine of a name such as {@code MstParser}, if it is one of these. */
  public static Optional<Engine> named(String name) {
    return Stream.of(values()).filter(engine -> engine.title.equals(name)).findFirst();
  }

  /** Returns the variant of its model that it loads if none is named. */
  public String defaultVariant() {
    return defaultVariant;
  }

  /**
   * Tells whether it searches for dependency trees, and so can keep given arcs and obeys a
   * treebank's constraints.
   */
  public boolean isDependencyParser() {
    return this == MST_PARSER || this == ENSEMBLE_PARSER || this == NEURAL_PARSER;
  }

  Setup<?> setUp(Settings settings) {
    return switch (this) {
      case SEGMENTER -> SegmenterStage.setUp(settings);
      case POS_TAGGER -> TaggerStage.setUp(settings);
      case CLUSTER_ANNOTATOR -> ClusterStage.setUp(settings);
      case MST_PARSER -> LinearStage.setUpSingle(settings);
      case ENSEMBLE_PARSER -> LinearStage.setUpEnsemble(settings);
      case NEURAL_PARSER -> NeuralStage.setUp(settings);
      case CONSTITUENT_PARSER -> ConstituentStage.setUp(settings);
      case SPINAL_PARSER -> SpinalStage.setUp(settings);
      case RERANKER -> RerankerStage.setUp(settings);
      case MBR_SELECTOR -> SelectorStage.setUp(settings);
      case DEPENDENCY_CONVERTER -> ConverterStage.setUp(settings);
      case TAG_REVISER -> ReviserStage.setUp(settings);
      case ENHANCER -> EnhancerStage.setUp(settings);
    };
  }

  @Override
  public String toString() {
    return title;
  }
}
