package org.spinney.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;
import org.spinney.assembly.Definition;
import org.spinney.assembly.Languages;
import org.spinney.assembly.Offer;
import org.spinney.corpus.ParseRequest;
import org.spinney.corpus.ParseService;
import org.spinney.format.ConllText;
import org.spinney.format.Format;
import org.spinney.format.Recognised;
import org.spinney.options.Choices;
import org.spinney.options.UsageException;

/** Spinney's own route, which takes the text in the body and the options in the URL. */
record ParseRoute(Offer offer, ParseService parser) {
  /** The limit on a body, and on a body times the trees that are written for each sentence. */
  static final int MAX_MEGABYTES = 4;

  static final int MAX_K = 100;

  private static final List<Format> READ =
      List.of(Format.TEXT, Format.LINES, Format.TOKENIZED, Format.CONLLU);

  private static final Map<String, ParseRequest.Option> SWITCHES =
      Map.of(
          "confidence",
          ParseRequest.Option.CONFIDENCE,
          "enhanced",
          ParseRequest.Option.ENHANCED,
          "keep_arcs",
          ParseRequest.Option.KEEP_ARCS,
          "retag",
          ParseRequest.Option.RETAG,
          "offsets",
          ParseRequest.Option.OFFSETS);

  private static final SortedSet<String> PARAMETERS =
      Stream.concat(
              Stream.of("language", "pipeline", "from", "to", "k"), SWITCHES.keySet().stream())
          .collect(Collectors.toCollection(TreeSet::new));

  /** Lists the languages and their pipelines. */
  Reply pipelines() throws IOException {
    List<Map<String, Object>> languages = new ArrayList<>();
    for (String code : offer.languages()) {
      List<Map<String, Object>> pipelines = new ArrayList<>();
      for (String name : offer.pipelines(code)) {
        pipelines.add(
            new TreeMap<>(
                Map.of(
                    "name", name, "keeps_arcs", Definition.included(name).hasDependencyParser())));
      }
      languages.add(
          new TreeMap<>(
              Map.of(
                  "code",
                  code,
                  "name",
                  Offer.name(code),
                  "enhanced",
                  offer.enhances(code),
                  "pipelines",
                  pipelines)));
    }
    return Reply.json(
        new TreeMap<>(
            Map.of(
                "default_language", offer.choose(null, null).language(), "languages", languages)));
  }

  Callable<Reply> read(Call call) throws IOException {
    Map<String, String> query = call.query();
    for (String name : query.keySet()) {
      if (!PARAMETERS.contains(name)) {
        throw UsageException.unknown(
            "there is no parameter", StringUtils.abbreviate(name, 60), PARAMETERS);
      }
    }
    Integer k = k(query.get("k"));
    Set<ParseRequest.Option> options = options(query);
    Format to =
        query.containsKey("to")
            ? UsageException.check(() -> Format.parseWritten("to", String.valueOf(query.get("to"))))
            : null;
    String text = call.text(MAX_MEGABYTES);
    Format from = from(query.get("from"), text);
    ParseRequest request =
        new ParseRequest(
            offer.choose(language(query.get("language"), text, from), query.get("pipeline")),
            from,
            to,
            k,
            options);
    if ((long) request.trees() * text.length() > (long) MAX_MEGABYTES * Call.MEGABYTE) {
      throw new Refusal(
          HttpStatus.PAYLOAD_TOO_LARGE_413,
          "with "
              + request.trees()
              + " trees for each sentence, a request may have "
              + MAX_MEGABYTES * Call.MEGABYTE / request.trees()
              + " characters at most");
    }
    if (options.contains(ParseRequest.Option.ENHANCED)
        && !offer.enhances(request.model().language())) {
      throw Refusal.bad("there is no enhancer for " + Offer.name(request.model().language()));
    }
    return () -> warned(reply(parser.parse(request, text)), offer, request, text);
  }

  private @Nullable String language(@Nullable String asked, String text, Format from)
      throws IOException {
    if (!Languages.AUTO.equals(asked)) {
      return asked;
    }
    String running = from.isText() ? text : ConllText.of(UdpipeInput.conllu(text)).text();
    return Languages.profiles(offer.catalogue()).identify(running).orElse(null);
  }

  private static @Nullable Integer k(@Nullable String value) throws Refusal {
    int k = NumberUtils.toInt(value, 0);
    if (value != null && (k < 1 || k > MAX_K)) {
      throw Refusal.bad("k must be a number from 1 to " + MAX_K);
    }
    return value == null ? null : k;
  }

  private static Set<ParseRequest.Option> options(Map<String, String> query) throws Refusal {
    Set<ParseRequest.Option> options = EnumSet.noneOf(ParseRequest.Option.class);
    for (Map.Entry<String, ParseRequest.Option> option : SWITCHES.entrySet()) {
      switch (query.getOrDefault(option.getKey(), "false").toLowerCase(Locale.ROOT)) {
        case "true", "1", "" -> options.add(option.getValue());
        case "false", "0" -> options.remove(option.getValue());
        default -> throw Refusal.bad(option.getKey() + " must be true or false");
      }
    }
    return options;
  }

  /** Whatever is not CoNLL-U is text. */
  private static Format from(@Nullable String named, String text) throws IOException {
    if (named != null) {
      return UsageException.check(() -> Choices.parse(READ, "from", named));
    }
    Format found =
        Recognised.of(new ByteArrayInputStream(text.getBytes(UTF_8)), "", UTF_8).format();
    return found.isConll() ? found : Format.TEXT;
  }

  private static Reply reply(ParseService.Result result) {
    return switch (result.format()) {
      case HTML ->
          Reply.ok(Reply.HTML, result.bytes())
              .allowing(
                  "script-src 'unsafe-inline'; style-src 'unsafe-inline'; sandbox allow-scripts");
      case JSONL -> Reply.ok("application/x-ndjson; charset=utf-8", result.bytes());
      case XMI -> Reply.ok("application/xml; charset=utf-8", result.bytes());
      default -> Reply.ok(Reply.TEXT, result.bytes());
    };
  }

  /** Returns a reply that warns of text in another language than it was parsed as. */
  static Reply warned(Reply reply, Offer offer, ParseRequest request, String text)
      throws IOException {
    return !request.from().isText()
        ? reply
        : Languages.warning(offer.catalogue().models(request.model().language()), text)
            .map(warning -> reply.with(Reply.WARNING, StringUtils.stripAccents(warning)))
            .orElse(reply);
  }
}
