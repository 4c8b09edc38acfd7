package org.spinney.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;
import org.spinney.files.AtomicFile;
import org.spinney.format.TextInput;

/**
 * What a folder of models says of itself, in a file of Java properties. A folder without one has
 * only the files that are found in it. docs/models.md describes the keys.
 */
public record Manifest(SortedMap<String, String> entries) {
  /** The name of the file. */
  public static final String FILE = "manifest.properties";

  private static final Manifest NONE = new Manifest(new TreeMap<>());
  private static final String LANGUAGE = "language";
  private static final String LANGUAGES = "languages";
  private static final String MODELS = "models";
  private static final String SHARES = "shares";
  private static final String JAR = "jar.";
  private static final String PRUNER = ".pruner";
  private static final String MEMBERS = ".members";

  public Manifest {
    entries = Collections.unmodifiableSortedMap(new TreeMap<>(entries));
  }

  /** Reads a manifest. One that is null says nothing. */
  static Manifest read(@Nullable URI file) throws IOException {
    if (file == null) {
      return NONE;
    }
    Properties properties = new Properties();
    try (Reader text = new TextInput(file.toURL().openStream(), ModelFile.name(file), null)) {
      properties.load(text);
    } catch (IllegalArgumentException e) {
      throw new ModelException(ModelFile.name(file), "not a valid manifest: " + e.getMessage());
    }
    SortedMap<String, String> entries = new TreeMap<>();
    properties
        .stringPropertyNames()
        .forEach(key -> entries.put(key, properties.getProperty(key).strip()));
    return new Manifest(entries);
  }

  /** Returns the language that the folder's models were trained for, if that was given. */
  public Optional<String> language() {
    return Optional.ofNullable(entries.get(LANGUAGE));
  }

  /** Returns the languages that each have a folder of their name inside this one. */
  public List<String> languages() {
    return list(LANGUAGES);
  }

  /** Returns the names of the model files that the folder holds. */
  public List<String> models() {
    return list(MODELS);
  }

  /**
   * Returns the paths, from this folder, of those in which it shares models with other languages.
   */
  List<String> shares() {
    return list(SHARES);
  }

  /**
   * Returns the classifier of the jar that a file below this folder is published in, unless that is
   * the main jar.
   */
  Optional<String> jarOf(String path) {
    return entries.keySet().stream()
        .filter(
            key ->
                key.startsWith(JAR)
                    && list(key).stream()
                        .anyMatch(pattern -> FilenameUtils.wildcardMatch(path, pattern)))
        .map(key -> key.substring(JAR.length()))
        .findFirst();
  }

  /** Returns what the ensemble whose weights are in a file is made of, if that file holds any. */
  public Optional<Lineup> lineup(String file) {
    return Optional.ofNullable(entries.get(file + PRUNER))
        .map(pruner -> new Lineup(pruner, list(file + MEMBERS)));
  }

  private List<String> list(String key) {
    return Stream.of(entries.getOrDefault(key, "").split(","))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /**
   * Brings the manifest of a folder on disk up to date with its model files. Whatever else it says
   * is kept.
   *
   * @param language {@link Provenance#UNSPECIFIED} leaves the language as it is
   * @param lineups by the name of the file that holds each ensemble's weights
   */
  public static void update(Path folder, String language, Map<String, Lineup> lineups)
      throws IOException {
    Properties properties = of(folder).properties();
    if (!language.equals(Provenance.UNSPECIFIED)) {
      properties.put(LANGUAGE, language);
    }
    try (Stream<Path> files = Files.list(folder)) {
      Stream<String> names = files.map(file -> file.getFileName().toString());
      properties.put(
          MODELS,
          names
              .filter(name -> name.endsWith(ModelFile.SUFFIX))
              .sorted()
              .collect(Collectors.joining(", ")));
    }
    lineups.forEach(
        (file, lineup) -> {
          properties.put(file + PRUNER, lineup.pruner());
          properties.put(file + MEMBERS, String.join(", ", lineup.members()));
        });
    write(properties, folder.resolve(FILE));
  }

  /** Notes in a folder's manifest that it has a folder for each of some languages. */
  public static void addLanguages(Path folder, Collection<String> languages) throws IOException {
    add(folder, LANGUAGES, languages);
  }

  /**
   * Notes in a folder's manifest that it shares the models of another, whose path from it is given.
   */
  public static void addShared(Path folder, String other) throws IOException {
    add(folder, SHARES, List.of(other));
  }

  private static void add(Path folder, String key, Collection<String> items) throws IOException {
    Manifest old = of(folder);
    Properties properties = old.properties();
    properties.put(
        key,
        Stream.concat(old.list(key).stream(), items.stream())
            .distinct()
            .collect(Collectors.joining(", ")));
    write(properties, folder.resolve(FILE));
  }

  private static Manifest of(Path folder) throws IOException {
    return read(new Folder.OnDisk(folder).find(FILE));
  }

  private Properties properties() {
    Properties properties = new Properties();
    properties.putAll(entries);
    return properties;
  }

  /** The lines are sorted and have no date, so that equal folders have equal manifests. */
  private static void write(Properties properties, Path file) throws IOException {
    StringWriter stored = new StringWriter();
    properties.store(stored, null);
    String text =
        stored
            .toString()
            .lines()
            .filter(line -> !line.startsWith("#"))
            .sorted()
            .collect(Collectors.joining("\n", "", "\n"));
    try (AtomicFile out = new AtomicFile(file)) {
      out.stream().write(text.getBytes(UTF_8));
      out.commit();
    }
  }
}
