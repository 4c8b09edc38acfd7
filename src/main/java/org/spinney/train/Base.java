package org.spinney.train;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.spinney.assembly.Definition;
import org.spinney.format.ConllText;
import org.spinney.language.LanguageProfiles;
import org.spinney.options.UsageException;
import org.spinney.store.Catalogue;
import org.spinney.store.LanguageCodes;
import org.spinney.store.ModelException;
import org.spinney.store.ModelKind;
import org.spinney.store.Models;
import org.spinney.store.Provenance;
import org.spinney.store.Storable;

/**
 * The trained models that a run goes on from.
 *
 * @param name what the user called them
 * @param sameLanguage whether they are for the treebank's language. If not, only their network is
 *     of use
 */
record Base(String name, Models models, boolean sameLanguage) {
  /** The name of the included network that has learned many languages. */
  static final String MULTILINGUAL = "multilingual";

  private static final String NEURAL = "neural";

  /** Finds the included models of a language, or their shared network. */
  static Base included(String name, String language, Treebank treebank) throws IOException {
    List<String> languages = Catalogue.INCLUDED.languages();
    if (name.equals(MULTILINGUAL)) {
      return among(
          name,
          Catalogue.INCLUDED,
          languages.stream().filter(code -> !code.equals(Catalogue.DEFAULT_LANGUAGE)).toList(),
          language,
          treebank);
    } else if (!languages.contains(name)) {
      throw UsageException.unknown(
          "there is no folder, and no included base,",
          name,
          Stream.concat(languages.stream(), Stream.of(MULTILINGUAL)).toList());
    }
    return new Base(name, Catalogue.INCLUDED.models(name), true);
  }

  /** Takes a folder that {@code train} wrote, for one language or for several. */
  static Base in(Path folder, String language, Treebank treebank) throws IOException {
    Catalogue catalogue = new Catalogue(folder.toString());
    String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
    Base base =
        catalogue.languages().isEmpty()
            ? new Base(name, catalogue.models(language), true)
            : among(name, catalogue, catalogue.languages(), language, treebank);
    if (Definition.available(base.models).isEmpty()) {
      throw new ModelException(
          folder.toString(), "no pipeline has all its model files there, so it is no base");
    }
    return base;
  }

  /** A new language starts from the heads of the one whose spelling is most like its own. */
  private static Base among(
      String name, Catalogue catalogue, List<String> languages, String language, Treebank treebank)
      throws IOException {
    String code = LanguageCodes.shortest(language);
    if (languages.contains(code)) {
      return new Base(name, catalogue.models(code), true);
    }
    String text = ConllText.of(treebank.sentences()).text();
    String nearest =
        catalogue
            .findCommon(LanguageProfiles.KIND)
            .flatMap(
                profiles ->
                    profiles.identify(
                        text, languages.stream().filter(profiles.languages()::contains).toList()))
            .orElse(languages.get(0));
    return new Base(name, catalogue.models(nearest), false);
  }

  /** Returns the language that the new models are for, as far as the base tells. */
  String language() throws IOException {
    return sameLanguage
        ? models.catalogue().manifest(models.language()).language().orElse(Provenance.UNSPECIFIED)
        : Provenance.UNSPECIFIED;
  }

  /** Returns the pipeline that is trained if none is named. */
  String pipeline() throws IOException {
    return sameLanguage ? Definition.preferred(models) : NEURAL;
  }

  /** Returns the file of a kind and variant, if there is one for the treebank's language. */
  Optional<URI> file(ModelKind<?> kind, String variant) {
    return sameLanguage
        ? Optional.ofNullable(
            Uncheck.get(() -> models.catalogue().find(models.language(), kind.fileName(variant))))
        : Optional.empty();
  }

  /** Returns its model. */
  <M extends Storable> Optional<M> find(ModelKind<M> kind, String variant) {
    return sameLanguage ? Uncheck.get(() -> models.findBeside(kind, variant)) : Optional.empty();
  }
}
