package org.spinney.uima.convert;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagDescription;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.jspecify.annotations.Nullable;
import org.spinney.store.Models;

/** Records the tags that a model can give as DKPro's {@code TagsetDescription}. */
public final class Tagsets {
  private Tagsets() {}

  /**
   * One set of tags.
   *
   * @param layer the type whose values they are
   * @param name such as {@code upos}
   */
  public record Tagset(String layer, String name, List<String> tags) {}

  /** The model that a tag set is of. */
  public record Source(
      @Nullable String language,
      @Nullable String location,
      String variant,
      @Nullable String version) {
    /** Describes one of some models, given the files that it has loaded, its own first. */
    public static Source of(Models models, String variant, List<String> files) throws IOException {
      return new Source(
          models.trainedLanguage().orElse(null),
          models.location(),
          variant,
          files.isEmpty() ? null : models.version(files.get(0)).orElse(null));
    }
  }

  /** Returns the language of the first model that has described its tags in a document. */
  public static Optional<String> modelLanguage(JCas jcas) {
    return jcas.select(TagsetDescription.class)
        .map(TagsetDescription::getModelLanguage)
        .filter(Objects::nonNull)
        .findFirst();
  }

  /**
   * Describes a tag set for the whole document, in place of an earlier description of the same
   * name.
   *
   * @param input whether the document had such tags before the component ran
   */
  public static void replace(
      JCas jcas, Tagset tagset, Class<?> component, Source source, boolean input) {
    jcas.select(TagsetDescription.class).asList().stream()
        .filter(old -> tagset.layer().equals(old.getLayer()) && tagset.name().equals(old.getName()))
        .forEach(TagsetDescription::removeFromIndexes);
    TagsetDescription description =
        new TagsetDescription(
            jcas, 0, Objects.requireNonNullElse(jcas.getDocumentText(), "").length());
    description.setLayer(tagset.layer());
    description.setName(tagset.name());
    description.setComponentName(component.getName());
    description.setModelLanguage(source.language());
    description.setModelLocation(source.location());
    description.setModelVariant(source.variant());
    description.setModelVersion(source.version());
    description.setInput(input);
    description.setTags(
        FSArray.create(
            jcas,
            tagset.tags().stream().map(name -> tag(jcas, name)).toArray(TagDescription[]::new)));
    description.addToIndexes();
  }

  /** Tells whether a component has given a document tags that it lacked. */
  public static boolean isOutputOf(JCas jcas, Class<?> component) {
    return jcas.select(TagsetDescription.class)
        .anyMatch(
            description ->
                component.getName().equals(description.getComponentName())
                    && !description.getInput());
  }

  private static TagDescription tag(JCas jcas, String name) {
    TagDescription tag = new TagDescription(jcas);
    tag.setName(name);
    return tag;
  }
}
