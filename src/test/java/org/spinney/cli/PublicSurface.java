package org.spinney.cli;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.resource.ResourceCreationSpecifier;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.apache.uima.resource.metadata.FeatureDescription;
import org.apache.uima.resource.metadata.TypeDescription;
import org.apache.uima.util.XMLInputSource;

/**
 * Lists all that docs/components.md calls public, one fact on each line. It reads the class path
 * and the working folder alone, so it also runs in the checkout of a release.
 */
final class PublicSurface {
  private static final List<String> API =
      List.of(
          ("api.Spinney api.Spinney$Builder api.Analysis train.Trainer train.Treebank corpus.CorpusParser corpus.Evaluation learn.Progress "
                  + "syntax.Sentence syntax.Word syntax.Parsed syntax.DependencyTree syntax.Heads syntax.Arc syntax.KBest syntax.Candidate syntax.ConstituentTree syntax.Bracket")
              .split(" "));

  private final SortedSet<String> facts = new TreeSet<>();

  private PublicSurface() {}

  public static void main(String[] args) throws Exception {
    list().forEach(System.out::println);
  }

  static SortedSet<String> list() throws Exception {
    PublicSurface surface = new PublicSurface();
    surface.addFlags();
    surface.addFormats();
    surface.addTypes();
    for (String descriptor : names("descriptors")) {
      surface.addDescriptor(descriptor);
    }
    String documented =
        Files.readString(Path.of("docs/components.md")).split("## What is public")[1];
    for (String name : API) {
      if (documented.contains(name.substring(name.indexOf('.') + 1).replace('$', '.') + "`")) {
        surface.addClass("org.spinney." + name);
      }
    }
    surface.facts.addAll(OptionSurface.list());
    names("models/en").forEach(file -> surface.facts.add("model en/" + file));
    return surface.facts;
  }

  private static List<String> names(String folder) {
    return List.of(Path.of(folder).toFile().list());
  }

  private static Stream<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(MatchResult::group);
  }

  private void addFlags() throws IOException {
    for (String command : matches("(?m)(?<=^  )[a-z]+(?=  )", Run.of("--help").result()).toList()) {
      matches("(?m)^ {2,6}-[-\\w, ]*?(?=[=\\[]|  |$)", Run.of(command, "--help").result())
          .flatMap(flags -> matches("-[-\\w]+", flags))
          .forEach(flag -> facts.add("flag " + command + " " + flag));
    }
    String spark = Files.readString(Path.of("src/spark/java/org/spinney/spark/ParseJob.java"));
    matches("(?<=\")--?[a-z][-\\w]*(?=\")", spark).forEach(flag -> facts.add("flag spark " + flag));
  }

  /** The error for an unknown format lists the known ones. */
  private void addFormats() {
    OptionSurface.choices(Run.of("parse", "--from", "?"))
        .forEach(format -> facts.add("format " + format));
  }

  private void addTypes() throws Exception {
    for (TypeDescription type :
        UIMAFramework.getXMLParser()
            .parseTypeSystemDescription(new XMLInputSource("typesystem/Spinney.xml"))
            .getTypes()) {
      facts.add("type " + type.getName() + " extends " + type.getSupertypeName());
      for (FeatureDescription feature : type.getFeatures()) {
        facts.add(
            "feature %s:%s %s %s"
                .formatted(
                    type.getName(),
                    feature.getName(),
                    feature.getRangeTypeName(),
                    feature.getElementType()));
      }
      addClass(type.getName());
    }
  }

  private void addDescriptor(String file) throws Exception {
    facts.add("descriptor " + file);
    if (UIMAFramework.getXMLParser().parse(new XMLInputSource("descriptors/" + file))
        instanceof ResourceCreationSpecifier component) {
      for (var parameter :
          component
              .getMetaData()
              .getConfigurationParameterDeclarations()
              .getConfigurationParameters()) {
        facts.add(
            "parameter %s %s %s%s"
                .formatted(
                    file,
                    parameter.getName(),
                    parameter.getType(),
                    parameter.isMultiValued() ? "[]" : ""));
        addBehaviour(file, component, parameter);
      }
      if (component instanceof AnalysisEngineDescription engine) {
        engine
            .getDelegateAnalysisEngineSpecifiersWithImports()
            .keySet()
            .forEach(key -> facts.add("delegate " + file + " " + key));
      }
      if (component.getImplementationName() != null) {
        addClass(component.getImplementationName());
      }
    }
  }

  /** A descriptor that leaves a parameter out depends on all of these. */
  private void addBehaviour(
      String file, ResourceCreationSpecifier component, ConfigurationParameter parameter) {
    String name = file + " " + parameter.getName();
    Object value =
        component
            .getMetaData()
            .getConfigurationParameterSettings()
            .getParameterValue(parameter.getName());
    facts.add("default " + name + " = " + (value instanceof Object[] all ? List.of(all) : value));
    if (!parameter.isMandatory()) {
      facts.add("optional " + name);
    }
    Stream.of(parameter.getOverrides())
        .forEach(target -> facts.add("override " + name + " " + target));
  }

  /** A member counts wherever Spinney declares it, so that it may move to a superclass. */
  private void addClass(String name) throws ReflectiveOperationException {
    Class<?> type = Class.forName(name);
    Stream.of(type.getConstructors())
        .forEach(constructor -> facts.add(constructor.toGenericString()));
    for (Method method : type.getMethods()) {
      if (isOurs(method.getDeclaringClass()) && !method.isSynthetic()) {
        String declared = method.getDeclaringClass().getName() + "." + method.getName() + "(";
        facts.add(
            method
                .toGenericString()
                .replace(declared, name + "." + method.getName() + "(")
                .replace("final ", ""));
      }
    }
    for (Field field : type.getFields()) {
      if (isOurs(field.getDeclaringClass())
          && Modifier.isStatic(field.getModifiers())
          && !field.getName().matches("_.*|type.*")) {
        boolean inlined = field.getType().isPrimitive() || field.getType() == String.class;
        facts.add(
            "constant " + name + "." + field.getName() + (inlined ? " = " + field.get(null) : ""));
      }
    }
  }

  private static boolean isOurs(Class<?> type) {
    return type.getName().startsWith("org.spinney.");
  }
}
