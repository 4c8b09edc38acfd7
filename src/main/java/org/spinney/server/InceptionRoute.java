package org.spinney.server;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;
import org.spinney.assembly.Offer;
import org.spinney.review.Question;
import org.spinney.review.Recommender;

/** INCEpTION's protocol for an external recommender. */
record InceptionRoute(Offer offer, ModelIds ids, Recommender recommender) {
  /** A document comes whole, with all its annotations, however little of it is asked about. */
  static final int MAX_MEGABYTES = 32;

  /** The recommender learns nothing, but INCEpTION may wait for a training before it asks. */
  static final Reply TRAINED =
      new Reply(HttpStatus.NO_CONTENT_204, Reply.TEXT, new byte[0], Map.of());

  private static final ObjectMapper READER =
      new ObjectMapper(
          JsonFactory.builder()
              .streamReadConstraints(
                  StreamReadConstraints.builder()
                      .maxStringLength(MAX_MEGABYTES * Call.MEGABYTE)
                      .build())
              .build());

  /** Takes the ID of a model. Without one, the document's language chooses. */
  Callable<Reply> read(Call call, @Nullable String id) throws IOException {
    Offer.Choice named = id == null ? null : ids.find(id);
    Question question = question(call.body(MAX_MEGABYTES));
    return () ->
        Reply.json(
            Map.of(
                "document",
                recommender.suggest(
                    question,
                    language ->
                        named == null ? offer.choose(language.orElse(null), null) : named)));
  }

  private static Question question(byte[] body) throws IOException {
    JsonNode json;
    try {
      json = READER.readTree(body);
    } catch (JsonProcessingException e) {
      throw Refusal.bad("the body is not valid JSON: " + e.getOriginalMessage());
    }
    String feature = text(json, "/metadata/feature");
    return new Question(
        text(json, "/typeSystem"),
        text(json, "/document/xmi"),
        text(json, "/metadata/layer"),
        feature,
        json.at("/metadata/range/begin").asInt(0),
        json.at("/metadata/range/end").asInt(Integer.MAX_VALUE),
        tags(json.path("tagsets"), feature));
  }

  private static String text(JsonNode json, String pointer) throws Refusal {
    if (!json.at(pointer).isTextual()) {
      throw Refusal.bad("the request lacks the string " + pointer.substring(1).replace('/', '.'));
    }
    return json.at(pointer).asText();
  }

  private static Set<String> tags(JsonNode tagsets, String feature) {
    Set<String> tags = new HashSet<>();
    for (JsonNode tagset : tagsets) {
      if (tagset.path("targets").findValuesAsText("feature").contains(feature)) {
        tags.addAll(tagset.path("tags").findValuesAsText("tag"));
      }
    }
    return tags;
  }
}
