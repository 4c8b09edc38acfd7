package org.spinney.format.records;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.spinney.format.Lines;
import org.spinney.format.TextInput;
import org.spinney.syntax.Spacing;

/**
 * Reads JSON Lines. A value that is no string is kept as it is written, and one that is null counts
 * as missing, or as an empty text.
 */
final class JsonLines implements RecordReader {
  /** Python writes NaN for a missing number. */
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(Records.MAX_DEPTH).build())
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  /** Half of a surrogate pair, which an escape can spell but UTF-8 cannot. */
  private static final Pattern HALF_CHARACTER = Pattern.compile("\\p{Cs}");

  /** The start of an array of objects, or of an object that has a line for each field. */
  private static final Pattern OTHER_JSON = Pattern.compile("(?s)\\[(\\s*\\{.*)?|\\{");

  private static final String METADATA = "metadata";

  private final Lines lines;
  private final FieldNames names;
  private final RecordQueue queue;
  private boolean started;

  JsonLines(TextInput input, FieldNames names, RecordQueue queue) {
    lines = new Lines(input, Records.MAX_LENGTH);
    this.names = names;
    this.queue = queue;
  }

  @Override
  public boolean read() throws IOException {
    try {
      String line = lines.next();
      if (line != null && !line.isBlank()) {
        add(line.strip());
      }
      return line != null;
    } catch (Lines.TooLongException e) {
      queue.addBroken(lines.number(), Records.tooLong("line"));
    } catch (StreamConstraintsException e) {
      queue.addBroken(lines.number(), "past a limit: " + cause(e));
    } catch (JsonProcessingException e) {
      queue.addBroken(lines.number(), "not a valid record of JSON: " + cause(e));
    }
    return true;
  }

  /** Jackson goes on to name its own settings, in brackets or after a colon. */
  private static String cause(JsonProcessingException fault) {
    return Spacing.collapse(
        fault
            .getOriginalMessage()
            .replaceFirst(", from `.*`", "")
            .replaceFirst("(?s)( \\(start marker| \\(for \\w+ starting|: maybe a).*", ""));
  }

  private void add(String line) throws IOException {
    if (!started && OTHER_JSON.matcher(line).matches()) {
      throw lines.error(
          lines.number(),
          "JSON Lines has one object on each line; jq -c '.[]' makes that of an array, and jq -c . of objects");
    }
    started = true;
    Map<String, String> fields = fields(line);
    if (fields.keySet().containsAll(List.of("part", METADATA, "sentences"))
        && fields.getOrDefault(METADATA, "").startsWith("{")) {
      // This line is Spinney's own.
      fields.keySet().removeAll(List.of("part", "sentences"));
      fields(Objects.requireNonNull(fields.remove(METADATA))).forEach(fields::putIfAbsent);
    }
    queue.addRow(fields, lines.number());
  }

  private Map<String, String> fields(String object) throws IOException {
    try (JsonParser json = JSON.createParser(object)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw new JsonParseException(json, "the line holds no object");
      }
      Map<String, String> fields = new LinkedHashMap<>();
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        JsonToken kind = json.nextToken();
        boolean isText = names.findText(List.of(name)) != null;
        if (kind != JsonToken.VALUE_NULL && kind != JsonToken.VALUE_STRING && isText) {
          throw new JsonParseException(json, "the field '" + name + "' is not a string");
        } else if (kind != JsonToken.VALUE_NULL || isText) {
          fields.put(whole(name), kind == JsonToken.VALUE_NULL ? "" : whole(value(json, object)));
        }
      }
      if (json.nextToken() != null) {
        throw new JsonParseException(json, "the line goes on after its object");
      }
      return fields;
    }
  }

  private static String value(JsonParser json, String object) throws IOException {
    if (json.currentToken().isScalarValue()) {
      return json.getText();
    }
    int begin = (int) json.currentTokenLocation().getCharOffset();
    json.skipChildren();
    return object.substring(begin, (int) json.currentLocation().getCharOffset());
  }

  private static String whole(String text) {
    return HALF_CHARACTER.matcher(text).replaceAll("\uFFFD");
  }
}
