package org.spinney.uima;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagDescription;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.SerialFormat;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.cas.TOP;
import org.apache.uima.util.CasIOUtils;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spinney.assembly.Definition;

/** What every included pipeline owes its CAS. */
class RoundTripTest {
  private static final String TEXT = "The owl didn't hunt voles and slept.\n\nIt seems to rain 🦊.";

  static List<String> pipelines() {
    return Definition.NAMES;
  }

  private static AnalysisEngine engine(String pipeline) throws Exception {
    return AnalysisEngineFactory.createEngine("org.spinney.descriptors." + pipeline);
  }

  /** Spells out every feature structure that can be reached, without its number. */
  private static List<String> contents(JCas jcas) {
    return jcas.select(TOP.class).map(structure -> spell(structure, 0)).sorted().toList();
  }

  private static String spell(@Nullable TOP structure, int depth) {
    if (structure == null || depth > 3) {
      return "";
    } else if (structure instanceof FSArray<?> array) {
      return array.stream().map(member -> spell((TOP) member, depth + 1)).toList().toString();
    } else if (structure instanceof org.apache.uima.cas.CommonArrayFS<?> array) {
      return Arrays.toString(array.toStringArray());
    }
    return structure.getType().getShortName()
        + structure.getType().getFeatures().stream()
            .filter(feature -> !feature.getShortName().equals("sofa"))
            .map(
                feature ->
                    feature.getRange().isPrimitive()
                        ? structure.getFeatureValueAsString(feature)
                        : spell(structure.getFeatureValue(feature), depth + 1))
            .toList();
  }

  @ParameterizedTest
  @MethodSource("pipelines")
  void theCasSurvivesXmiAndBinaryAndDescribesItsTags(String pipeline) throws Exception {
    AnalysisEngine engine = engine(pipeline);
    JCas jcas = engine.newJCas();
    jcas.setDocumentText(TEXT);
    engine.process(jcas);
    for (SerialFormat format :
        List.of(SerialFormat.XMI, SerialFormat.BINARY, SerialFormat.COMPRESSED_FILTERED_TSI)) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      CasIOUtils.save(jcas.getCas(), bytes, format);
      JCas copy = engine.newJCas();
      CasIOUtils.load(new ByteArrayInputStream(bytes.toByteArray()), copy.getCas());
      assertThat(contents(copy))
          .isEqualTo(contents(jcas))
          .anyMatch(spelt -> spelt.startsWith("ParseList"));
    }
    assertThat(
            jcas.select(TagsetDescription.class)
                .filter(tagset -> tagset.getName().equals("upos"))
                .flatMap(tagset -> tagset.getTags().stream())
                .map(TagDescription::getName))
        .contains("NOUN", "VERB")
        .doesNotHaveDuplicates();
    assertThat(jcas.select(TagsetDescription.class).count()).isGreaterThan(2);
  }

  @ParameterizedTest
  @MethodSource("pipelines")
  void aLanguageWithoutModelsIsAnError(String pipeline) throws Exception {
    assertThatThrownBy(() -> engine(pipeline).process(JCasFactory.createText("Sowa poluje.", "pl")))
        .rootCause()
        .hasMessageContaining("none is included for the language 'pl'");
  }
}
