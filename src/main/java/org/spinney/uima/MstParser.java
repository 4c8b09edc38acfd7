package org.spinney.uima;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.spinney.assembly.LinearStage;

/** The graph-based dependency parser, of the first or second order. */
@ResourceMetaData(name = "Spinney MST Parser")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS},
    outputs = {TypeNames.DEPENDENCY, TypeNames.PARSE_LIST, TypeNames.ARC_CONFIDENCE})
public final class MstParser extends LinearParser {
  /** The variant of the model that scores arcs alone, which is the default. */
  public static final String FIRST_ORDER = LinearStage.FIRST_ORDER;

  /** The variant of the model that scores siblings and grandparents too. */
  public static final String SECOND_ORDER = "second-order";

  /** The variant of the first-order model that reads Brown clusters. */
  public static final String CLUSTERED = "clustered";

  public MstParser() {
    super(LinearStage::setUpSingle);
  }
}
