package org.spinney.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.net.URI;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.io.function.IOSupplier;
import org.spinney.uima.io.ConllSpool;

/** The outcomes of a file's pieces, in their order. */
record ParsedFile(List<Outcome> pieces) implements Serializable {
  static List<ParsedFile> group(List<Outcome> outcomes) {
    return outcomes.stream()
        .sorted(Comparator.comparingInt(Outcome::index))
        .collect(Collectors.groupingBy(Outcome::file, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(ParsedFile::new)
        .toList();
  }

  CorpusFile file() {
    return pieces.get(0).file();
  }

  /** Returns the file's first fault, if it has any. */
  Optional<Failure> failure() {
    return pieces.stream()
        .map(Outcome::fault)
        .filter(Objects::nonNull)
        .findFirst()
        .map(fault -> new Failure(file().source(), fault));
  }

  /** Tells whether its result has yet to be made from its pieces. */
  boolean needsJoining() {
    return pieces.get(0).isSpooled() && failure().isEmpty();
  }

  /** Writes the pieces as one result, with their sentences numbered. */
  ParsedFile join(Storage storage, Workspace workspace) throws IOException {
    URI result = file().result();
    return new ParsedFile(
        List.of(
            Outcome.of(
                file(),
                0,
                result,
                () ->
                    storage.writeOnce(result, workspace.newDraft(), out -> replay(storage, out)))));
  }

  private void replay(Storage storage, OutputStream out) throws IOException {
    ConllSpool.join(
        pieces.stream()
            .<IOSupplier<InputStream>>map(piece -> () -> storage.open(piece.written()))
            .toList(),
        file().path(),
        out);
  }
}
