package org.spinney.uima;

/** The names of the types that the engines declare as their inputs and outputs. */
final class TypeNames {
  private static final String DKPRO = "de.tudarmstadt.ukp.dkpro.core.api.";

  static final String SENTENCE = DKPRO + "segmentation.type.Sentence";
  static final String TOKEN = DKPRO + "segmentation.type.Token";
  static final String SURFACE_FORM = DKPRO + "segmentation.type.SurfaceForm";
  static final String LEMMA = DKPRO + "segmentation.type.Lemma";
  static final String POS = DKPRO + "lexmorph.type.pos.POS";
  static final String MORPHOLOGY = DKPRO + "lexmorph.type.morph.MorphologicalFeatures";
  static final String DEPENDENCY = DKPRO + "syntax.type.dependency.Dependency";
  static final String CONSTITUENT = DKPRO + "syntax.type.constituent.Constituent";
  static final String PENN_TREE = DKPRO + "syntax.type.PennTree";
  static final String SEM_PRED = DKPRO + "semantics.type.SemPred";
  static final String SEM_ARG = DKPRO + "semantics.type.SemArg";
  static final String ELEMENTARY_TREE = "org.spinney.uima.type.ElementaryTree";
  static final String SPINAL_OPERATION = "org.spinney.uima.type.SpinalOperation";
  static final String CLUSTER_LABEL = "org.spinney.uima.type.ClusterLabel";
  static final String PARSE_LIST = "org.spinney.uima.type.ParseList";
  static final String ENHANCED_GRAPH = "org.spinney.uima.type.EnhancedGraph";
  static final String ARC_CONFIDENCE = "org.spinney.uima.type.ArcConfidence";

  private TypeNames() {}
}
