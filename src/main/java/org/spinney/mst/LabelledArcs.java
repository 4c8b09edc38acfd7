package org.spinney.mst;

/** Some numbered arcs of a sentence, each with the hash of a label. */
interface LabelledArcs {

  int head(int arc);

  int dependent(int arc);

  int label(int arc);
}
