package org.spinney.neural;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.spinney.learn.Spelling;
import org.spinney.store.Provenance;
import org.spinney.syntax.Arc;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Word;

/** The files from which Python trains a network. Its module {@code job} describes them. */
final class TrainingJob {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Inventory inventory;
  private final SortedMap<String, String> files = new TreeMap<>();

  TrainingJob(
      Inventory inventory,
      List<AnnotatedSentence> train,
      List<AnnotatedSentence> dev,
      NetworkOptions options,
      long seed)
      throws IOException {
    this.inventory = inventory;
    files.put("job.json", json(settings(options, seed)));
    files.put("train.jsonl", lines(train));
    files.put("dev.jsonl", lines(dev));
  }

  /**
   * Writes the job, and returns its folder. That is named for the content, so the same job finds
   * its checkpoint there and no other does.
   */
  Path writeUnder(Path parent) throws IOException {
    Path folder = parent.resolve(Provenance.digest(files.values().stream()).substring(0, 16));
    Files.createDirectories(folder);
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    return folder;
  }

  private Map<String, Object> settings(NetworkOptions options, long seed) {
    Map<String, Object> sizes = new TreeMap<>();
    sizes.put("shapes", Shape.values().length);
    sizes.put("tags", inventory.hasTags() ? inventory.tags().attributes() : List.of());
    sizes.put("labels", inventory.labels().all().size());
    sizes.put("span_labels", inventory.hasPhrases() ? inventory.chains().size() + 1 : 0);
    Map<String, Object> settings = new TreeMap<>();
    settings.put("encoder", options.encoderLocation());
    settings.put("passes", options.passes());
    settings.put("learning_rate", options.learningRate());
    settings.put("seed", seed);
    settings.put("inventory", sizes);
    return settings;
  }

  private String lines(List<AnnotatedSentence> sentences) throws IOException {
    StringBuilder lines = new StringBuilder();
    for (AnnotatedSentence sentence : sentences) {
      lines.append(json(fields(sentence))).append('\n');
    }
    return lines.toString();
  }

  /** On the way through bytes, Jackson escapes any lone surrogate, which no file could hold. */
  private static String json(Object value) throws IOException {
    return new String(JSON.writeValueAsBytes(value), UTF_8);
  }

  private Map<String, @Nullable Object> fields(AnnotatedSentence annotated) {
    List<Word> words = annotated.sentence().words();
    List<String> forms =
        words.stream().map(word -> Spelling.normalize(Spelling.unescape(word.form()))).toList();
    DependencyTree tree = annotated.dependencies();
    List<Arc> arcs = tree == null ? List.of() : tree.arcs();
    Map<String, @Nullable Object> fields = new TreeMap<>();
    fields.put("forms", forms);
    fields.put("shapes", forms.stream().map(form -> Shape.of(form).number()).toList());
    fields.put(
        "tags", tree == null ? List.of() : words.stream().map(inventory.tags()::indexOf).toList());
    fields.put("heads", arcs.stream().map(Arc::head).toList());
    fields.put(
        "labels",
        arcs.stream().map(arc -> inventory.labels().indexOf(String.valueOf(arc.label()))).toList());
    fields.put("spans", spans(annotated.constituents()));
    return fields;
  }

  private @Nullable List<List<Integer>> spans(@Nullable ConstituentTree tree) {
    return tree == null
        ? null
        : UnaryChain.of(tree).stream()
            .map(chain -> List.of(chain.begin() + 1, chain.end(), number(chain)))
            .toList();
  }

  private int number(UnaryChain chain) {
    int index = inventory.chains().indexOf(chain.labels());
    return index < 0 ? index : index + 1;
  }
}
