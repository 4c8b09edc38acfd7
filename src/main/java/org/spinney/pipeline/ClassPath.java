package org.spinney.pipeline;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.spinney.files.InputFiles;

/**
 * Where other people's components are.
 *
 * @param paths jars and folders, each or several joined as for {@code java -cp}
 */
public record ClassPath(List<String> paths) {
  /** Runs a job whose threads find the classes and descriptors on this path. */
  public <T> T during(Callable<T> job) throws Exception {
    if (paths.isEmpty()) {
      return job.call();
    }
    ClassLoader original = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(urls(), original)) {
      Thread.currentThread().setContextClassLoader(loader);
      return job.call();
    } finally {
      Thread.currentThread().setContextClassLoader(original);
    }
  }

  private URL[] urls() throws IOException {
    List<URL> urls = new ArrayList<>();
    for (String entry : String.join(File.pathSeparator, paths).split(File.pathSeparator, -1)) {
      boolean allJars = entry.endsWith("*");
      Path path = Path.of(allJars ? entry.substring(0, entry.length() - 1) : entry).toRealPath();
      for (Path file : allJars ? InputFiles.under(path) : List.of(path)) {
        if (!allJars || file.toString().endsWith(".jar")) {
          urls.add(file.toUri().toURL());
        }
      }
    }
    return urls.toArray(URL[]::new);
  }
}
