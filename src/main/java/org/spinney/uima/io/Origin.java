package org.spinney.uima.io;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.DocumentAnnotation;
import org.jspecify.annotations.Nullable;
import org.spinney.files.Input;
import org.spinney.format.Compression;
import org.spinney.format.DocumentHeader;
import org.spinney.format.records.CorpusRecord;

/**
 * Where an input comes from, as its documents tell DKPro's writers. A long input is cut into parts:
 * "a.txt", then "a_part00002.txt", and so on. The number stands before the ending, which a writer
 * may strip.
 *
 * @param name what messages call the input
 * @param path its path within the collection, with slashes
 * @param id what the documents in it are called, if they have no IDs of their own
 * @param collection null if the input is not on disk
 */
public record Origin(String name, String path, String id, @Nullable Collection collection) {
  private static final Pattern ENDING =
      Pattern.compile("(?i)(?<=[^/])(\\.[^./]+)?" + Compression.ANY_ENDING + "$");
  private static final Pattern PART = Pattern.compile("_part\\d{5,}[^/]*$");

  /**
   * The folder that the user named, or the file if it was named itself. Its addresses are made once
   * for all parts of an input, since each asks the file system.
   *
   * @param base the folder in which the paths of its inputs start
   * @param inputUri the address of this input
   */
  record Collection(boolean isFolder, Path base, String id, String baseUri, String inputUri) {
    static Collection of(Path named, String path) {
      boolean isFolder = Files.isDirectory(named);
      Path base = isFolder ? named : named.resolveSibling("");
      return new Collection(isFolder, base, uri(named), uri(base), uri(base.resolve(path)));
    }

    boolean hasFile(String path) {
      return isFolder && Files.exists(base.resolve(path));
    }
  }

  /** Returns the origin of a stream that is no file on disk. */
  public static Origin named(String name) {
    String path = new File(name).getName();
    return new Origin(name, path, path, null);
  }

  public static Origin of(Input input) {
    Path collection = input.collection();
    String path = input.relative().toString().replace(File.separatorChar, '/');
    return collection == null
        ? named(input.name()).withId(path)
        : new Origin(
            input.name(), path, path, Collection.of(collection.toAbsolutePath().normalize(), path));
  }

  /** Returns this origin with another name for its documents. */
  public Origin withId(String other) {
    return new Origin(name, path, other, collection);
  }

  /** Gives a new CAS the metadata of one of the input's parts, which count from 1. */
  void describe(JCas jcas, int part) {
    DocumentMetaData metadata = newMetadata(jcas);
    String own = part == 1 ? path : partPath(part);
    metadata.setDocumentId(own);
    metadata.setDocumentTitle(path.substring(path.lastIndexOf('/') + 1));
    locate(metadata, own);
  }

  /**
   * Gives a new CAS the metadata of a record. Its address is made of its number, since its ID may
   * be any text, and need not be unique.
   */
  void describe(JCas jcas, CorpusRecord.Text record, long number) {
    DocumentMetaData metadata = newMetadata(jcas);
    DocumentHeader header = record.header();
    metadata.setDocumentId(header.id() + (record.part() == 1 ? "" : partSuffix(record.part())));
    metadata.setDocumentTitle(header.fields().getOrDefault("title", header.id()));
    String own = StringUtils.leftPad(Long.toString(number), 5, '0');
    locate(metadata, in -> in.inputUri() + "/" + own);
  }

  /** DKPro's own method throws and catches an exception, which a blank CAS can be spared. */
  private static DocumentMetaData newMetadata(JCas jcas) {
    if (!jcas.select(DocumentAnnotation.class).isEmpty()) {
      return DocumentMetaData.create(jcas);
    }
    DocumentMetaData metadata = new DocumentMetaData(jcas);
    metadata.addToIndexes();
    return metadata;
  }

  private static String partSuffix(int part) {
    return String.format(Locale.ROOT, "_part%05d", part);
  }

  /**
   * Gives a CAS that was read from XMI this address, unless its own is one that no other document
   * has.
   */
  void locateStored(JCas jcas, Set<String> taken) {
    if (!(jcas.getDocumentAnnotationFs() instanceof DocumentMetaData metadata)) {
      describe(jcas, 1);
      return;
    }
    String base = metadata.getDocumentBaseUri();
    String own = metadata.getDocumentUri();
    if (base == null
        || own == null
        || !own.startsWith(base)
        || !taken.add(own.substring(base.length()))) {
      locate(metadata, path);
    }
  }

  private void locate(DocumentMetaData metadata, String relative) {
    locate(metadata, in -> uri(in.base().resolve(relative)));
  }

  private void locate(DocumentMetaData metadata, Function<Collection, String> address) {
    if (collection != null) {
      metadata.setCollectionId(collection.id());
      metadata.setDocumentBaseUri(collection.baseUri());
      metadata.setDocumentUri(address.apply(collection));
    }
  }

  /** DKPro's writers would decode a plus as a space. */
  private static String uri(Path file) {
    return file.toUri().toString().replace("+", "%2B");
  }

  /** A folder of parts that were written earlier may have a file of the same name. */
  private String partPath(int part) {
    String suffix = partSuffix(part);
    while (collection != null && collection.hasFile(withSuffix(suffix))) {
      suffix = "_" + suffix;
    }
    return withSuffix(suffix);
  }

  private String withSuffix(String suffix) {
    return ENDING.matcher(path).replaceFirst(suffix + "$0");
  }

  /** Returns the id of the input that a document is a later part of, or else null. */
  static @Nullable String continued(DocumentMetaData metadata) {
    String id = metadata.getDocumentId();
    String title = metadata.getDocumentTitle();
    if (id == null || title == null || !PART.matcher(id).find()) {
      return null;
    }
    String whole = id.substring(0, id.lastIndexOf('/') + 1) + title;
    String stem = ENDING.matcher(whole).replaceFirst("");
    return id.startsWith(stem + "_") ? whole : null;
  }

  /** Returns the folders, nearest first, that may hold the type system of an XMI input. */
  List<Path> folders() {
    if (collection == null) {
      return List.of();
    }
    Path base = collection.base();
    return Stream.iterate(
            base.resolve(path).getParent(),
            folder -> folder != null && folder.startsWith(base),
            Path::getParent)
        .toList();
  }
}
