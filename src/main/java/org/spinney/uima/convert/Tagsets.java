package org.spinney.uima.convert;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagDescription;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.jspecify.annotations.Nullable;
import org.spinney.store.Models;
import org.spinney.syntax.Sentence;

/** Records the tags that a model can give as DKPro's {@code TagsetDescription}. */
public final class Tagsets {
  private static final String PREDICTED = "predicted lemmas";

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
    TagsetDescription description = describe(jcas, tagset.layer(), tagset.name(), component);
    description.setModelLanguage(source.language());
    description.setModelLocation(source.location());
    description.setModelVariant(source.variant());
    description.setModelVersion(source.version());
    description.setInput(input);
    FSArray<TagDescription> tags = new FSArray<>(jcas, tagset.tags().size());
    for (int i = 0; i < tags.size(); i++) {
      tags.set(i, tag(jcas, tagset.tags().get(i)));
    }
    description.setTags(tags);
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

  /**
   * Notes whether a component is about to predict all the tags and lemmas of a document. If it is,
   * the document gets a description of its lemmas, which lists none.
   *
   * @param given the sentences whose tags and lemmas it will keep
   */
  public static void notePrediction(JCas jcas, Class<?> component, List<Sentence> given) {
    descriptionsOfLemmas(jcas).forEach(TagsetDescription::removeFromIndexes);
    if (given.stream().allMatch(Sentence::isBare)) {
      describe(jcas, Lemma.class.getName(), PREDICTED, component).addToIndexes();
    }
  }

  /** Tells whether a document had no tag or lemma when it last came to a tagger. */
  public static boolean areAllPredicted(JCas jcas) {
    return !descriptionsOfLemmas(jcas).isEmpty();
  }

  private static List<TagsetDescription> descriptionsOfLemmas(JCas jcas) {
    return jcas.select(TagsetDescription.class)
        .filter(description -> PREDICTED.equals(description.getName()))
        .toList();
  }

  private static TagsetDescription describe(
      JCas jcas, String layer, String name, Class<?> component) {
    TagsetDescription description =
        new TagsetDescription(
            jcas, 0, Objects.requireNonNullElse(jcas.getDocumentText(), "").length());
    description.setLayer(layer);
    description.setName(name);
    description.setComponentName(component.getName());
    description.setTags(new FSArray<>(jcas, 0));
    return description;
  }

  private static TagDescription tag(JCas jcas, String name) {
    TagDescription tag = new TagDescription(jcas);
    tag.setName(name);
    return tag;
  }
}
