package org.spinney.neural;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.spinney.api.Spinney;

class NativeLibrariesTest {
  @Test
  void aSecondClassLoaderParsesWhateverTheContextClassLoaderSees() throws Exception {
    String text = "Owls hunt voles.";
    List<URL> jars = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      jars.add(Path.of(entry).toUri().toURL());
    }
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (Spinney first = Spinney.neural();
        URLClassLoader second =
            new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());
      Class<?> api = second.loadClass(Spinney.class.getName());
      try (AutoCloseable other = (AutoCloseable) api.getMethod("neural").invoke(null)) {
        assertThat(api.getMethod("parse", String.class).invoke(other, text))
            .hasToString(first.parse(text).toString());
      }
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  @Test
  void theLoadersMessageIsTurnedIntoARemedy() {
    assertThat(
            NativeLibraries.diagnosis("libtokenizers.so: failed to map segment from shared object"))
        .contains("noexec", "-Djava.io.tmpdir");
    assertThat(NativeLibraries.diagnosis("libc.so.6: version `GLIBC_2.34' not found"))
        .contains("`GLIBC_2.34' not found", "glibc 2.34 or later");
  }
}
