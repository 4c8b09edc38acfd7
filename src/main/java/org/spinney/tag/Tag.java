package org.spinney.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spinney.learn.Hash;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;
import org.spinney.syntax.Word;

/** What the tagger says of a word, except for its lemma. */
record Tag(@Nullable String upos, @Nullable String xpos, @Nullable String features)
    implements Storable {

  static Tag of(Word word) {
    return new Tag(word.upos(), word.xpos(), word.features());
  }

  /** Returns what this tag may share with others. */
  List<String> attributes() {
    List<String> attributes = new ArrayList<>(List.of("upos " + upos, "xpos " + xpos));
    if (features != null) {
      attributes.addAll(featureList());
      attributes.add("all " + features);
    }
    return attributes;
  }

  /**
   * Returns those of its attributes that mean the same in every treebank of Universal Dependencies.
   */
  List<String> universalAttributes() {
    return Stream.concat(Stream.of("upos " + upos), featureList().stream()).toList();
  }

  /** Tells whether this tag says all that another does, and perhaps has more features. */
  boolean refines(Tag other) {
    return Objects.equals(upos, other.upos)
        && Objects.equals(xpos, other.xpos)
        && featureList().containsAll(other.featureList());
  }

  /**
   * Counts the attributes that two tags share, less those that only the other has. UPOS outweighs
   * them all.
   */
  double likeness(Tag other) {
    List<String> own = attributes();
    return (Objects.equals(upos, other.upos) ? 100 : 0)
        + other.attributes().stream().mapToInt(attribute -> own.contains(attribute) ? 1 : -1).sum();
  }

  boolean isVerbal() {
    return "VERB".equals(upos) || "AUX".equals(upos);
  }

  List<String> featureList() {
    return features == null ? List.of() : List.of(features.split("\\|"));
  }

  /** Counts the columns in which both this tag and a word have a value, and they differ. */
  int conflicts(Word word) {
    return conflict(upos, word.upos())
        + conflict(xpos, word.xpos())
        + conflict(features, word.features());
  }

  private static int conflict(@Nullable String own, @Nullable String given) {
    return own == null || given == null || own.equals(given) ? 0 : 1;
  }

  /**
   * Returns a word with this tag's values where it has none.
   *
   * @param featuresGiven whether a word that has a part of speech and no features is complete
   */
  Word fill(Word word, boolean featuresGiven) {
    boolean tagged = word.upos() != null || word.xpos() != null;
    boolean keepsFeatures = word.features() != null || (featuresGiven && tagged);
    return new Word(
        word.form(),
        word.lemma(),
        word.upos() == null ? upos : word.upos(),
        word.xpos() == null ? xpos : word.xpos(),
        keepsFeatures ? word.features() : features);
  }

  int hash() {
    return Hash.of(Hash.of(upos), Hash.of(xpos), Hash.of(features));
  }

  static Tag read(ModelInput in) {
    return new Tag(in.readOptionalString(), in.readOptionalString(), in.readOptionalString());
  }

  @Override
  public void write(ModelOutput out) {
    out.writeOptionalString(upos);
    out.writeOptionalString(xpos);
    out.writeOptionalString(features);
  }
}
