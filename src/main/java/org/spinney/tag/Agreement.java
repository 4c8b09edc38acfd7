package org.spinney.tag;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.spinney.learn.Spelling;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Parsed;
import org.spinney.syntax.Word;

/**
 * Rules that give a verb the number, person and gender that its subject calls for.
 *
 * @param rules by a description of the subject, the feature that a treebank's verbs nearly always
 *     have with it
 * @param syncretism says which of these changes a verb's form allows
 */
record Agreement(NavigableMap<String, String> rules, Syncretism syncretism) implements Storable {
  private static final List<String> ATTRIBUTES = List.of("Gender", "Number", "Person");

  /** A rule needs so many examples, and must hold in this share of them. */
  private static final int MIN_EXAMPLES = 10;

  private static final double MIN_SHARE = 0.8;

  static Agreement learn(List<Parsed<DependencyTree>> treebank) {
    Map<String, Map<String, Integer>> counts = new HashMap<>();
    List<Word> verbs = new ArrayList<>();
    for (Parsed<DependencyTree> gold : treebank) {
      Clauses clauses = new Clauses(gold.sentence(), gold.tree());
      for (int word = 1; word <= gold.tree().size(); word++) {
        if (Tag.of(clauses.word(word)).isVerbal()) {
          verbs.add(clauses.word(word));
          count(clauses, word, counts);
        }
      }
    }
    NavigableMap<String, String> rules = new TreeMap<>();
    counts.forEach((cue, features) -> addRule(cue, features, rules));
    return new Agreement(rules, Syncretism.of(verbs));
  }

  private static void count(Clauses clauses, int verb, Map<String, Map<String, Integer>> counts) {
    for (String feature : Tag.of(clauses.word(verb)).featureList()) {
      for (String cue : cues(clauses, verb, attribute(feature))) {
        counts.computeIfAbsent(cue, unused -> new TreeMap<>()).merge(feature, 1, Integer::sum);
      }
    }
  }

  private static void addRule(String cue, Map<String, Integer> counts, Map<String, String> rules) {
    int total = counts.values().stream().mapToInt(Integer::intValue).sum();
    Map.Entry<String, Integer> commonest =
        Collections.max(counts.entrySet(), Map.Entry.comparingByValue());
    if (total >= MIN_EXAMPLES && commonest.getValue() >= MIN_SHARE * total) {
      rules.put(cue, commonest.getKey());
    }
  }

  static boolean mayAgree(Word word) {
    String features = word.features();
    return Tag.of(word).isVerbal()
        && features != null
        && ATTRIBUTES.stream().anyMatch(features::contains);
  }

  private static String attribute(String feature) {
    return feature.substring(0, Math.max(0, feature.indexOf('=')));
  }

  /** Describes a verb's subject, first with its form and then without. */
  private static List<String> cues(Clauses clauses, int verb, String attribute) {
    int position = ATTRIBUTES.contains(attribute) ? clauses.controller(verb) : Clauses.NONE;
    if (position == Clauses.NONE) {
      return List.of();
    }
    Word subject = clauses.word(position);
    String own =
        Tag.of(subject).featureList().stream()
            .filter(feature -> attribute(feature).equals(attribute))
            .findFirst()
            .orElse(attribute);
    boolean coordinated = clauses.relationsUnder(position).contains("conj");
    if (coordinated && attribute.equals("Number")) {
      // Treebanks often copy the first conjunct's number to the verb, so this cannot be learned.
      return List.of("Number=Plur " + subject.upos());
    }
    String general = own + " " + subject.upos() + (coordinated ? " coordinated" : "");
    return List.of(general + "\t" + Spelling.fold(subject.form()), general);
  }

  /** Returns a verb with the features that its subject calls for, if its form allows them. */
  Word revise(Clauses clauses, int position, Word verb) {
    List<String> features = new ArrayList<>(Tag.of(verb).featureList());
    features.replaceAll(
        feature ->
            cues(clauses, position, attribute(feature)).stream()
                .filter(rules::containsKey)
                .findFirst()
                .map(rules::get)
                .orElse(feature));
    Word revised = TagColumn.FEATURES.with(verb, String.join("|", features));
    return syncretism.allows(verb, revised) ? revised : verb;
  }

  static Agreement read(ModelInput in) {
    NavigableMap<String, String> rules = new TreeMap<>();
    in.readStrings().forEach(cue -> rules.put(cue, in.readString()));
    return new Agreement(rules, Syncretism.read(in));
  }

  /** Writes the descriptions of subjects, the feature for each, and the syncretism. */
  @Override
  public void write(ModelOutput out) {
    out.writeStrings(rules.keySet());
    rules.values().forEach(out::writeString);
    syncretism.write(out);
  }
}
