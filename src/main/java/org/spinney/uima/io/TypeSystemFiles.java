package org.spinney.uima.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.uima.UIMAFramework;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.CasCreationUtils;
import org.apache.uima.util.InvalidXMLException;
import org.apache.uima.util.TypeSystemUtil;
import org.apache.uima.util.XMLInputSource;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.spinney.files.AtomicFile;
import org.spinney.files.Input;
import org.spinney.syntax.Spacing;
import org.xml.sax.SAXException;

/**
 * Keeps a {@code TypeSystem.xml} beside the XMI files of one run. It has no imports, and declares
 * the types of the CAS, those of the XMI that was read, and those that the file had.
 */
public final class TypeSystemFiles {
  private static final Logger LOG = LoggerFactory.getLogger(TypeSystemFiles.class);

  /** Each folder, alone or with the folder of an XMI input. */
  private final Set<List<Path>> done = new HashSet<>();

  /** Declares a document's types in a folder, unless one like it was written there before. */
  void declare(Path folder, TypeSystem types, @Nullable Origin stored) throws IOException {
    List<Path> sources = stored == null ? List.of() : stored.folders();
    List<Path> key = Stream.concat(Stream.of(folder), sources.stream().limit(1)).toList();
    if (!done.contains(key)) {
      write(folder, TypeSystemUtil.typeSystem2TypeSystemDescription(types), find(sources));
      done.add(key);
    }
  }

  private static void write(Path folder, TypeSystemDescription own, @Nullable Path source)
      throws IOException {
    TypeSystemDescription carried = source == null ? own : merge(own, source).orElse(own);
    Path existing = find(List.of(folder));
    Optional<TypeSystemDescription> all =
        existing == null ? Optional.of(carried) : merge(carried, existing);
    if (all.isPresent()) {
      try (AtomicFile file =
          new AtomicFile(existing == null ? folder.resolve(Input.TYPE_SYSTEM) : existing)) {
        // The serializer would hide a fault of the disk in an exception of its own.
        ByteArrayOutputStream xml = new ByteArrayOutputStream();
        all.get().toXML(xml);
        xml.writeTo(file.stream());
        file.commit();
      } catch (SAXException e) {
        throw new IOException("cannot write a type system: " + e.getMessage(), e);
      }
    }
  }

  private static @Nullable Path find(List<Path> folders) {
    return folders.stream()
        .flatMap(
            folder ->
                Stream.of(Input.TYPE_SYSTEM, Input.TYPE_SYSTEM.toLowerCase(Locale.ROOT))
                    .map(folder::resolve))
        .filter(Files::isRegularFile)
        .findFirst()
        .orElse(null);
  }

  /** The file comes first, since the first declaration of a type keeps its description. */
  private static Optional<TypeSystemDescription> merge(TypeSystemDescription types, Path file)
      throws IOException {
    try {
      TypeSystemDescription theirs =
          UIMAFramework.getXMLParser()
              .parseTypeSystemDescription(new XMLInputSource(file.toFile()));
      return Optional.of(CasCreationUtils.mergeTypeSystems(List.of(theirs, types)));
    } catch (InvalidXMLException | ResourceInitializationException e) {
      LOG.warn(
          "{}: cannot be merged with the pipeline's types, so the {} beside the output may lack some: {}",
          file,
          Input.TYPE_SYSTEM,
          Spacing.collapse(String.valueOf(e.getMessage())));
      return Optional.empty();
    }
  }
}
