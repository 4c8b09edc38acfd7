package org.spinney.pipeline;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.resource.PearSpecifier;
import org.apache.uima.resource.ResourceCreationSpecifier;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.ResourceManager;
import org.apache.uima.resource.ResourceSpecifier;
import org.apache.uima.util.InvalidXMLException;
import org.apache.uima.util.XMLInputSource;
import org.apache.uima.util.XMLizable;
import org.spinney.assembly.Definition;
import org.spinney.format.FormatException;
import org.spinney.options.UsageException;
import org.xml.sax.SAXParseException;

/** Finds and reads descriptors. */
final class Descriptors {
  private Descriptors() {}

  /**
   * Returns a manager that finds classes and imports with the thread's class loader, which {@code
   * --classpath} extends.
   */
  static ResourceManager resources() {
    ResourceManager resources = UIMAFramework.newDefaultResourceManager();
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    if (loader != null && !loader.equals(Descriptors.class.getClassLoader())) {
      resources.setExtensionClassLoader(loader, true);
    }
    return resources;
  }

  static URL included(String name) {
    return Definition.descriptor(name);
  }

  /** Finds an included descriptor by its name, or any other by its path. */
  static URL find(String name, List<String> included) throws IOException {
    if (included.contains(name)) {
      return included(name);
    }
    Path file = Path.of(name);
    if (Files.isRegularFile(file)) {
      return file.toUri().toURL();
    }
    if (name.endsWith(".xml")) {
      throw new NoSuchFileException(name);
    }
    throw UsageException.unknown("there is no pipeline", name, included);
  }

  /** Reads a descriptor of a kind, which messages call {@code what}. */
  static <T> T read(URL location, String name, Class<T> kind, String what) throws IOException {
    try {
      XMLizable file = UIMAFramework.getXMLParser().parse(new XMLInputSource(location));
      XMLizable parsed = file instanceof PearSpecifier pear ? Pears.describe(pear, name) : file;
      if (!kind.isInstance(parsed)) {
        throw new FormatException(name, "not a valid " + what + ": it describes something else");
      }
      return kind.cast(parsed);
    } catch (InvalidXMLException e) {
      throw invalid(name, what, e);
    }
  }

  /** Creates an engine. A parameter that it refuses is a fault of usage. */
  static AnalysisEngine produce(
      ResourceCreationSpecifier description,
      ResourceManager resources,
      Map<String, Object> parameters)
      throws ResourceInitializationException {
    try {
      return UIMAFramework.produceAnalysisEngine(
          (ResourceSpecifier) description.clone(), resources, new HashMap<>(parameters));
    } catch (ResourceInitializationException e) {
      if (Failures.cause(e) instanceof IllegalArgumentException badParameter) {
        throw new UsageException(String.valueOf(badParameter.getMessage()));
      }
      throw e;
    }
  }

  static FormatException invalid(String name, String what, Exception failure) {
    Throwable cause = Failures.cause(failure);
    String problem = "not a valid " + what + ": " + cause.getMessage();
    return cause instanceof SAXParseException at
        ? new FormatException(name, at.getLineNumber(), problem)
        : new FormatException(name, problem);
  }
}
