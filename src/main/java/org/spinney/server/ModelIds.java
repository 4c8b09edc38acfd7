package org.spinney.server;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.spinney.assembly.Offer;

/**
 * The names of models in the style of UDPipe: a language and a pipeline, as in {@code
 * english-accurate}.
 */
record ModelIds(Offer offer) {
  static String of(Offer.Choice model) {
    return prefix(model.language()) + "-" + model.pipeline();
  }

  private static String prefix(String language) {
    return StringUtils.stripAccents(Offer.name(language))
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^a-z0-9]+", "_");
  }

  /** Returns every model, and for each language the preferred one first. */
  List<Offer.Choice> all() throws IOException {
    List<Offer.Choice> all = new ArrayList<>();
    for (String language : offer.languages()) {
      offer.pipelines(language).forEach(pipeline -> all.add(new Offer.Choice(language, pipeline)));
    }
    return all;
  }

  /**
   * Takes an ID, its start up to a hyphen, or either with the language's code for its name. One of
   * UDPipe's own IDs stands for its language.
   */
  Offer.Choice find(String id) throws IOException {
    String[] parts = id.split("-", 2);
    String language =
        offer.languages().stream()
            .filter(code -> prefix(code).equals(parts[0]))
            .findFirst()
            .or(() -> offer.known(parts[0]))
            .orElse(null);
    if (language != null) {
      List<String> pipelines = offer.pipelines(language);
      String wanted = parts.length == 1 || id.contains("-ud-") ? "" : parts[1];
      Optional<String> pipeline =
          pipelines.stream()
              .filter(wanted::equals)
              .findFirst()
              .or(
                  () ->
                      pipelines.stream()
                          .filter(name -> wanted.isEmpty() || name.startsWith(wanted + "-"))
                          .findFirst());
      if (pipeline.isPresent()) {
        return new Offer.Choice(language, pipeline.get());
      }
    }
    throw Refusal.bad(
        "there is no model '" + StringUtils.abbreviate(id, 60) + "'; /models lists them");
  }
}
