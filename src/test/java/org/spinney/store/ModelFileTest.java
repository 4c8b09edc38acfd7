package org.spinney.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelFileTest {
  private static final ModelKind<Words> KIND = kind("words", 1);

  @TempDir Path folder;
  private Path file;

  record Words(List<String> words) implements Storable {
    @Override
    public void write(ModelOutput out) {
      out.writeStrings(words);
    }
  }

  private static ModelKind<Words> kind(String name, int version) {
    return new ModelKind<>(name, version, Words.class, in -> new Words(in.readStrings()));
  }

  private byte[] write(ModelKind<Words> kind, String... words) throws IOException {
    file = folder.resolve("a.model");
    ModelFile.write(file, kind, new Provenance(Map.of("seed", "1")), new Words(List.of(words)));
    return Files.readAllBytes(file);
  }

  private Words read() throws IOException {
    return ModelFile.read(file.toUri()).model(KIND);
  }

  @Test
  void readsWhatItWroteAndLeavesNoOtherFile() throws IOException {
    write(KIND, "oak", "jeřáb");
    assertThat(read().words()).containsExactly("oak", "jeřáb");
    assertThat(ModelFile.read(file.toUri()).provenance().facts()).containsEntry("seed", "1");
    assertThat(folder.toFile().list()).containsExactly("a.model");
  }

  @Test
  void noticesEveryTruncation() throws IOException {
    byte[] whole = write(KIND, "oak");
    for (int length = 0; length < whole.length; length++) {
      Files.write(file, Arrays.copyOf(whole, length));
      assertThatThrownBy(this::read).hasMessageStartingWith(file + ": the model is truncated");
    }
  }

  @Test
  void noticesEveryChangedByte() throws IOException {
    byte[] whole = write(KIND, "oak");
    for (int offset = 0; offset < whole.length; offset++) {
      byte[] changed = whole.clone();
      changed[offset] ^= 0x10;
      Files.write(file, changed);
      assertThatThrownBy(this::read)
          .isInstanceOf(ModelException.class)
          .hasMessageContaining(
              offset < 8 ? "not a Spinney model" : offset < 12 ? "the model is" : "corrupt");
    }
  }

  @Test
  void refusesAnotherKindAndANewerVersion() throws IOException {
    write(kind("other", 1));
    assertThatThrownBy(this::read)
        .hasMessageEndingWith("wrong kind of model: expected words, found other");
    write(kind("words", 2));
    assertThatThrownBy(this::read).hasMessageContaining("too new: it has format version 2");
  }

  @Test
  void aReaderIsToldTheVersionOfTheFileAndNotItsOwn() throws IOException {
    ModelKind<Words> third =
        new ModelKind<>(
            "words", 3, Words.class, in -> new Words(List.of("version " + in.version())));
    write(kind("words", 2));
    assertThat(ModelFile.read(file.toUri()).model(third).words()).containsExactly("version 2");
    write(kind("words", 0));
    assertThatThrownBy(this::read).hasMessageContaining("corrupt: it has format version 0");
  }

  @Test
  void theCacheLoadsOnceAndNoticesAReplacedFile() throws IOException {
    write(KIND, "oak");
    assertThat(ModelCache.load(file.toUri(), KIND)).isSameAs(ModelCache.load(file.toUri(), KIND));
    write(KIND, "hornbeam");
    assertThat(ModelCache.load(file.toUri(), KIND).words()).containsExactly("hornbeam");
  }

  @Test
  void aFullHeapDropsOnlyTheModelsThatNobodyUses() throws IOException {
    write(KIND, "oak");
    Path copy = Files.copy(file, file.resolveSibling("copy.model"));
    Object used = ModelCache.load(file.toUri(), KIND);
    WeakReference<Object> unused = new WeakReference<>(ModelCache.load(copy.toUri(), KIND));
    assertThatThrownBy(() -> new long[1 << 29].clone()).isInstanceOf(OutOfMemoryError.class);
    assertThat(unused.get()).isNull();
    assertThat(ModelCache.load(file.toUri(), KIND)).isSameAs(used);
    assertThat(ModelCache.load(copy.toUri(), KIND).words()).containsExactly("oak");
  }
}
