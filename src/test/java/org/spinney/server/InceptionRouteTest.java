package org.spinney.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Requests with a type system as INCEpTION makes it: without Spinney's types, and with further
 * features on DKPro's.
 */
class InceptionRouteTest {
  private static final String DKPRO = "de.tudarmstadt.ukp.dkpro.core.api.";
  private static final String DEPENDENCY = DKPRO + "syntax.type.dependency.Dependency";
  private static final String POS = DKPRO + "lexmorph.type.pos.POS";
  private static final String LEMMA = DKPRO + "segmentation.type.Lemma";
  private static final String TOKEN = DKPRO + "segmentation.type.Token";
  private static final String PREDICTED = "inception_internal_predicted:Boolean";

  private static final String TYPES =
      "<typeSystemDescription xmlns='http://uima.apache.org/resourceSpecifier'><types>"
          + type(DKPRO + "segmentation.type.Sentence")
          + type(TOKEN)
          + type("webanno.custom.Note", "text:String")
          + type(
              DEPENDENCY,
              PREDICTED,
              "Governor",
              "Dependent",
              "DependencyType:String",
              "DependencyType_score:Double")
          + type(POS, PREDICTED, "PosValue:String", "PosValue_score:Double", "coarseValue:String")
          + type(LEMMA, PREDICTED, "value:String", "value_score:Double")
          + "</types></typeSystemDescription>";

  private static final String XMI =
      """
      <xmi:XMI xmlns:xmi='http://www.omg.org/XMI' xmlns:cas='http:///uima/cas.ecore' xmlns:custom='http:///webanno/custom.ecore' xmi:version='2.0'
        xmlns:s='http:///de/tudarmstadt/ukp/dkpro/core/api/segmentation/type.ecore' xmlns:d='http:///de/tudarmstadt/ukp/dkpro/core/api/syntax/type/dependency.ecore'>
      <cas:NULL xmi:id='0'/><cas:Sofa xmi:id='1' sofaNum='1' sofaID='_InitialView' sofaString='We saw owls with glasses Go'/>
      <s:Sentence xmi:id='2' sofa='1' begin='0' end='24'/><s:Sentence xmi:id='3' sofa='1' begin='25' end='27'/>
      <s:Token xmi:id='11' sofa='1' begin='0' end='2'/><s:Token xmi:id='12' sofa='1' begin='3' end='6'/><s:Token xmi:id='13' sofa='1' begin='7' end='11'/>
      <s:Token xmi:id='14' sofa='1' begin='12' end='16'/><s:Token xmi:id='15' sofa='1' begin='17' end='24'/><s:Token xmi:id='16' sofa='1' begin='25' end='27'/>
      <custom:Note xmi:id='20' sofa='1' begin='0' end='2' text='mine'/>
      <d:Dependency xmi:id='21' sofa='1' begin='17' end='24' Governor='11' Dependent='15'/>
      <d:Dependency xmi:id='22' sofa='1' begin='7' end='11' Governor='12' Dependent='13' DependencyType='iobj'/>
      <cas:View sofa='1' members='2 3 11 12 13 14 15 16 20 21 22'/></xmi:XMI>""";

  private static Client client;

  @BeforeAll
  static void start() throws IOException {
    client = new Client(ParseServer.builder().port(0).threads(2).start());
  }

  @AfterAll
  static void stop() throws IOException {
    client.server().close();
  }

  private static String type(String name, String... features) {
    return Stream.of(features)
        .map(
            feature ->
                (feature.contains(":") ? feature.replace(":", " uima.cas.") : feature + " " + TOKEN)
                    .split(" "))
        .map(
            parts ->
                "<featureDescription><name>%s</name><rangeTypeName>%s</rangeTypeName></featureDescription>"
                    .formatted(parts[0], parts[1]))
        .collect(
            Collectors.joining(
                "",
                "<typeDescription><name>"
                    + name
                    + "</name><supertypeName>uima.tcas.Annotation</supertypeName><features>",
                "</features></typeDescription>"));
  }

  private static Client.Answer ask(
      String path, String types, String xmi, String layer, String feature, Object... tagsets)
      throws Exception {
    return client.post(
        path,
        new ObjectMapper()
            .writeValueAsString(
                Map.of(
                    "typeSystem",
                    types,
                    "document",
                    Map.of("xmi", xmi, "documentId", 1, "userId", "u"),
                    "metadata",
                    Map.of(
                        "layer", layer, "feature", feature, "range", Map.of("begin", 0, "end", 24)),
                    "tagsets",
                    tagsets)));
  }

  private static List<org.jsoup.nodes.Element> suggestions(Client.Answer answer)
      throws IOException {
    org.jsoup.nodes.Document xmi =
        Jsoup.parse(answer.json().get("document").asText(), Parser.xmlParser());
    assertThat(xmi.select("*|Token")).hasSize(6);
    assertThat(xmi.select("*|Note[text=mine], *|Dependency[DependencyType=iobj]")).hasSize(2);
    return xmi.select("[inception_internal_predicted=true]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/predict", "/english-fast/predict", "/en-neural/predict"})
  void theTreeIsCompletedAroundTheAnnotatorsArcs(String path) throws Exception {
    assertThat(suggestions(ask(path, TYPES, XMI, DEPENDENCY, "DependencyType")))
        .allSatisfy(
            arc ->
                assertThat(Double.parseDouble(arc.attr("DependencyType_score")))
                    .isBetween(0.01, 1.0))
        .extracting(arc -> arc.attr("Governor") + ">" + arc.attr("Dependent"))
        .containsExactlyInAnyOrder("12>11", "12>12", "15>14", "11>15");
  }

  @ParameterizedTest
  @CsvSource({
    "fast,PosValue,PRP VBD NNS IN NNS",
    "neural,PosValue,PRP VBD NNS IN NNS",
    "fast,coarseValue,PRON VERB NOUN ADP NOUN",
    "fast,value,we see owl with glass",
    "neural,value,we see owl with glass"
  })
  void tagsAndLemmasHaveScoresWhereTheLayerHasRoom(String pipeline, String feature, String values)
      throws Exception {
    List<org.jsoup.nodes.Element> suggested =
        suggestions(
            ask(
                "/en-" + pipeline + "/predict",
                TYPES,
                XMI,
                feature.equals("value") ? LEMMA : POS,
                feature));

    assertThat(suggested.stream().map(each -> each.attr(feature)))
        .containsExactly(values.split(" "));
    if (!feature.equals("coarseValue")) {
      assertThat(suggested.stream().map(each -> Double.parseDouble(each.attr(feature + "_score"))))
          .allMatch(score -> score > 0.3 && score <= 1)
          .anyMatch(score -> score < 1);
    }
  }

  @Test
  void aUniversalTagSetGetsUniversalTags() throws Exception {
    Object tagset =
        Map.of(
            "tags",
            List.of(Map.of("tag", "NOUN"), Map.of("tag", "VERB")),
            "targets",
            List.of(Map.of("type", POS, "feature", "PosValue")));

    assertThat(
            suggestions(ask("/predict", TYPES, XMI, POS, "PosValue", tagset))
                .get(0)
                .attr("PosValue"))
        .isEqualTo("PRON");
    assertThat(client.post("/train", "{}").status()).isEqualTo(204);
  }

  @Test
  void noXmlImportsOrFetchesAnything(@TempDir Path folder) throws Exception {
    URI file = Files.writeString(folder.resolve("types.xml"), TYPES).toUri();
    String doctype = "<!DOCTYPE x [<!ENTITY e SYSTEM '" + file + "'>]>";

    ask(
            "/predict",
            TYPES.replace("<types>", "<imports><import location='" + file + "'/></imports><types>"),
            XMI,
            POS,
            "PosValue")
        .assertFails(400, "typeSystem:1: it must be complete");
    ask("/predict", doctype + TYPES, XMI, POS, "PosValue").assertFails(400, "without a DOCTYPE");
    ask("/predict", TYPES, doctype + XMI, POS, "PosValue")
        .assertFails(400, "document.xmi:1: it must be complete");
  }

  @Test
  void aBadRequestIsToldItsCause() throws Exception {
    client.post("/predict", "{").assertFails(400, "not valid JSON");
    client.post("/predict", "{}").assertFails(400, "lacks the string metadata.feature");
    ask("/predict", TYPES, XMI, "webanno.custom.Note", "text")
        .assertFails(400, "not for webanno.custom.Note");
    ask("/predict", TYPES.replace("inception_internal", "other"), XMI, POS, "PosValue")
        .assertFails(400, "does not declare the feature 'inception_internal_predicted'");
    ask("/predict", TYPES, XMI.replace("end='27'", "end='99'"), POS, "PosValue")
        .assertFails(400, "lies outside the text");
    ask("/predict", TYPES, XMI.replace("</xmi:XMI>", ""), POS, "PosValue")
        .assertFails(400, "not valid XML");
    ask("/en-spinal/predict", TYPES, XMI, DEPENDENCY, "DependencyType")
        .assertFails(400, "cannot keep");
  }
}
