package org.spinney.review;

import java.util.Set;

/**
 * What an annotation tool asks suggestions for.
 *
 * @param typeSystem the XML of its types
 * @param layer the full name of a type
 * @param begin where the stretch starts whose sentences are wanted
 * @param tags the values that the tool offers for the feature, if it has a tag set
 */
public record Question(
    String typeSystem,
    String xmi,
    String layer,
    String feature,
    int begin,
    int end,
    Set<String> tags) {}
