package org.spinney.neural;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.function.IOConsumer;
import org.spinney.files.AtomicFile;
import org.spinney.store.Provenance;
import org.spinney.syntax.DependencyTree;

/** The files from which Python trains a network. Its module {@code job} describes them. */
final class TrainingJob {
  /** The name of the treebank in a job that has only one. Its files are in the job's own folder. */
  static final String ONLY = "";

  private static final ObjectMapper JSON = new ObjectMapper();

  private final SortedMap<String, String> files = new TreeMap<>();

  /** The files that are too large to keep as text. The settings have their checksums. */
  private final Map<String, IOConsumer<OutputStream>> largeFiles = new TreeMap<>();

  /** Takes the data of each language, or one treebank under the name {@link #ONLY}. */
  TrainingJob(SortedMap<String, NetworkData> treebanks, NetworkOptions options, long seed)
      throws IOException {
    Map<String, Object> settings = new TreeMap<>();
    settings.put("encoder", options.encoderLocation());
    if (options.layers() != NetworkOptions.ALL_LAYERS) {
      settings.put("layers", options.layers());
    }
    settings.put("passes", options.passes());
    settings.put("learning_rate", options.learningRate());
    settings.put("seed", seed);
    NetworkData only = treebanks.get(ONLY);
    if (only == null) {
      settings.put("languages", inventories(treebanks));
    } else {
      settings.put(
          "inventory", options.student() ? inventories(treebanks).get(ONLY) : only.sizes());
      addBase(only, settings);
      addSilver(only, settings);
    }
    if (options.student()) {
      settings.put("student", true);
    }
    files.put("job.json", json(settings));
    for (Map.Entry<String, NetworkData> treebank : treebanks.entrySet()) {
      String folder = treebank.getKey().equals(ONLY) ? "" : treebank.getKey() + "/";
      files.put(folder + "train.jsonl", lines(treebank.getValue().trainRecords()));
      files.put(folder + "dev.jsonl", lines(treebank.getValue().devRecords()));
    }
  }

  private void addBase(NetworkData data, Map<String, Object> settings) {
    BaseNetwork base = data.base();
    if (base != null) {
      settings.put(
          "encoder", Provenance.digest(base.files().values().stream().map(DigestUtils::sha256Hex)));
      settings.put("base", base.fields(data.inventory()));
      base.files().forEach((name, bytes) -> largeFiles.put(name, out -> out.write(bytes)));
    }
  }

  private void addSilver(NetworkData data, Map<String, Object> settings) {
    if (!data.silverTrees().isEmpty()) {
      settings.put("silver", data.silverDigest());
      largeFiles.put(
          "silver.jsonl",
          out -> {
            for (Iterator<?> records = data.silverRecords(); records.hasNext(); ) {
              out.write(JSON.writeValueAsBytes(records.next()));
              out.write('\n');
            }
          });
    }
  }

  /**
   * Returns each language's inventory, with the attributes that its tags and labels share with
   * other languages'.
   */
  private static Map<String, Object> inventories(SortedMap<String, NetworkData> languages) {
    Map<String, Integer> ofTags = new HashMap<>();
    Map<String, Integer> ofLabels = new HashMap<>();
    Map<String, Object> inventories = new TreeMap<>();
    languages.forEach(
        (language, data) -> {
          List<List<String>> labels =
              data.inventory().labels().all().stream()
                  .map(label -> List.of("any " + DependencyTree.relation(label), label))
                  .toList();
          Map<String, Object> sizes = data.sizes();
          sizes.put("shared_tags", numbered(data.inventory().tags().universalAttributes(), ofTags));
          sizes.put("shared_labels", numbered(labels, ofLabels));
          inventories.put(language, sizes);
        });
    return inventories;
  }

  private static List<List<Integer>> numbered(
      List<List<String>> classes, Map<String, Integer> numbers) {
    return classes.stream()
        .map(
            names ->
                names.stream()
                    .map(name -> numbers.computeIfAbsent(name, unused -> numbers.size()))
                    .toList())
        .toList();
  }

  /**
   * Writes the job, and returns its folder. That is named for the content, so the same job finds
   * its checkpoint there and no other does.
   */
  Path writeUnder(Path parent) throws IOException {
    Path folder = parent.resolve(Provenance.digest(files.values().stream()).substring(0, 16));
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.resolveSibling(""));
      Files.writeString(path, file.getValue());
    }
    for (Map.Entry<String, IOConsumer<OutputStream>> file : largeFiles.entrySet()) {
      Path path = folder.resolve(file.getKey());
      if (!Files.exists(path)) {
        try (AtomicFile copy = new AtomicFile(path)) {
          file.getValue().accept(copy.stream());
          copy.commit();
        }
      }
    }
    return folder;
  }

  private static String lines(List<?> records) throws IOException {
    StringBuilder lines = new StringBuilder();
    for (Object each : records) {
      lines.append(json(each)).append('\n');
    }
    return lines.toString();
  }

  /** On the way through bytes, Jackson escapes any lone surrogate, which no file could hold. */
  private static String json(Object value) throws IOException {
    return new String(JSON.writeValueAsBytes(value), UTF_8);
  }
}
