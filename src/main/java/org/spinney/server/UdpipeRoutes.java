package org.spinney.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.uima.UIMAException;
import org.jspecify.annotations.Nullable;
import org.spinney.assembly.Offer;
import org.spinney.corpus.ParseRequest;
import org.spinney.corpus.ParseService;
import org.spinney.format.ConllSentence;
import org.spinney.format.Format;
import org.spinney.format.TokenOffsets;
import org.spinney.options.Choices;
import org.spinney.options.UsageException;

/** The REST API of UDPipe. */
record UdpipeRoutes(Offer offer, ModelIds ids, ParseService parser) {
  private static final List<String> ACKNOWLEDGEMENTS =
      List.of("https://universaldependencies.org/");

  /** The stages that a request asks for. The tokenizer has options, or is null. */
  private record Stages(@Nullable Set<String> tokenizer, boolean tagger, boolean parser) {
    static Stages of(Map<String, String> fields) {
      String tokenizer =
          fields.getOrDefault(
              "tokenizer",
              "generic_tokenizer".equals(name(fields.getOrDefault("input", ""))) ? "" : null);
      return new Stages(
          tokenizer == null ? null : options(tokenizer),
          !fields.getOrDefault("tagger", "none").equals("none"),
          !fields.getOrDefault("parser", "none").equals("none"));
    }

    ParseRequest request(Offer.Choice model) {
      Set<ParseRequest.Option> options = EnumSet.noneOf(ParseRequest.Option.class);
      if (tagger) {
        options.add(ParseRequest.Option.RETAG);
      }
      if (!parser) {
        options.add(tagger ? ParseRequest.Option.TAGS_ALONE : ParseRequest.Option.TOKENS_ALONE);
      }
      if (tokenizer != null) {
        options.add(ParseRequest.Option.OFFSETS);
      }
      return new ParseRequest(
          model,
          tokenizer == null
              ? Format.CONLLU
              : tokenizer.contains("presegmented") ? Format.LINES : Format.TEXT,
          Format.CONLLU,
          null,
          options);
    }

    /**
     * Takes from a result what was not asked for. A pipeline may have needed tags to parse, or
     * parsed as it tagged.
     */
    ConllSentence asked(ConllSentence result, ConllSentence input) {
      ConllSentence parsed = parser ? result : input;
      return parsed.withTags(tagger ? result.sentence() : input.sentence());
    }
  }

  Reply models() throws IOException {
    Map<String, List<String>> models = new LinkedHashMap<>();
    ids.all()
        .forEach(model -> models.put(ModelIds.of(model), List.of("tokenizer", "tagger", "parser")));
    return Reply.json(
        new TreeMap<>(
            Map.of("models", models, "default_model", ModelIds.of(offer.choose(null, null)))));
  }

  Callable<Reply> read(Call call) throws IOException {
    Map<String, String> fields = call.fields(ParseRoute.MAX_MEGABYTES);
    String given = fields.get("data");
    if (given == null) {
      throw Refusal.bad("the parameter data is required");
    }
    String data =
        Normalizer.normalize(
            given.startsWith("\uFEFF") ? given.substring(1) : given, Normalizer.Form.NFC);
    String id = fields.getOrDefault("model", "");
    Offer.Choice model = id.isEmpty() ? offer.choose(null, null) : ids.find(id);
    String output = StringUtils.defaultIfEmpty(fields.get("output"), "conllu");
    UdpipeOutput format =
        UsageException.check(
            () ->
                Choices.parse(
                    UdpipeOutput.class, "output", StringUtils.abbreviate(name(output), 60)));
    Stages stages = Stages.of(fields);
    ParseRequest request = stages.request(model);
    String input = name(StringUtils.defaultIfEmpty(fields.get("input"), "conllu"));
    return () -> {
      Set<String> tokenizer = stages.tokenizer();
      List<ConllSentence> sentences =
          tokenizer == null
              ? ofTokens(UdpipeInput.read(input, data), stages, request)
              : ofText(data, tokenizer, stages, request);
      String result = format.write(sentences, options(StringUtils.substringAfter(output, "=")));
      return ParseRoute.warned(
          Reply.json(
              new TreeMap<>(
                  Map.of(
                      "model",
                      ModelIds.of(model),
                      "acknowledgements",
                      ACKNOWLEDGEMENTS,
                      "result",
                      result))),
          offer,
          request,
          data);
    };
  }

  private List<ConllSentence> ofText(
      String text, Set<String> tokenizer, Stages stages, ParseRequest request)
      throws IOException, UIMAException {
    List<ConllSentence> sentences = new ArrayList<>();
    for (ConllSentence result : run(request, text)) {
      ConllSentence spaced =
          TokenOffsets.keeping(
              result, tokenizer.contains("ranges"), !tokenizer.contains("normalized_spaces"));
      sentences.add(
          stages.asked(
              spaced,
              spaced
                  .withTags(spaced.sentence().untagged())
                  .mapWords((row, position) -> row.withoutArc())));
    }
    return sentences;
  }

  private List<ConllSentence> ofTokens(
      List<ConllSentence> input, Stages stages, ParseRequest request)
      throws IOException, UIMAException {
    if (!stages.tagger() && !stages.parser()) {
      return input;
    }
    List<ConllSentence> results =
        run(request, input.stream().map(ConllSentence::block).collect(Collectors.joining()));
    return IntStream.range(0, input.size())
        .mapToObj(i -> stages.asked(results.get(i), input.get(i)))
        .toList();
  }

  private List<ConllSentence> run(ParseRequest request, String text)
      throws IOException, UIMAException {
    return UdpipeInput.conllu(new String(parser.parse(request, text).bytes(), UTF_8));
  }

  /** A format's options follow its name, as in {@code plaintext=normalized_spaces}. */
  private static String name(String format) {
    return StringUtils.substringBefore(format, "=");
  }

  private static Set<String> options(String list) {
    return Stream.of(list.split(";", -1)).map(UdpipeRoutes::name).collect(Collectors.toSet());
  }
}
