package org.spinney.review;

import java.util.List;
import java.util.stream.Stream;
import org.spinney.options.UsageException;

/** A layer of DKPro Core that there are suggestions for, with the features that they can fill. */
enum Layer {
  DEPENDENCY("syntax.type.dependency.Dependency", "DependencyType"),
  POS("lexmorph.type.pos.POS", "PosValue", "coarseValue"),
  LEMMA("segmentation.type.Lemma", "value");

  static final String DKPRO = "de.tudarmstadt.ukp.dkpro.core.api.";

  private final String type;
  private final String features;

  Layer(String type, String... features) {
    this.type = DKPRO + type;
    this.features = String.join(" ", features);
  }

  static Layer of(String type, String feature) {
    return Stream.of(values())
        .filter(
            layer ->
                layer.type.equals(type) && List.of(layer.features.split(" ")).contains(feature))
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    "there are suggestions for DKPro's Dependency (DependencyType), POS (PosValue, coarseValue) and Lemma (value), and not for "
                        + type
                        + " ("
                        + feature
                        + ")"));
  }

  String type() {
    return type;
  }
}
