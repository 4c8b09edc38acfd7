package org.spinney.tag;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Parsed;
import org.spinney.syntax.Word;

/**
 * What a verb looks like if it makes a main clause with its subject and no auxiliary. In English it
 * is finite, so "left" in "The cook and the waiter left" is no participle.
 *
 * @param verbForms the values of {@code VerbForm} that a treebank has there
 * @param tags the tags that it often has there, the commonest first
 */
record MainVerbs(List<String> verbForms, List<Tag> tags) implements Storable {
  /** What is rarer than this may be a slip, or the style of a headline. */
  private static final double MIN_SHARE = 0.05;

  static MainVerbs learn(List<Parsed<DependencyTree>> treebank) {
    List<Tag> found = new ArrayList<>();
    for (Parsed<DependencyTree> gold : treebank) {
      Clauses clauses = new Clauses(gold.sentence(), gold.tree());
      for (int word = 1; word <= gold.tree().size(); word++) {
        if (clauses.isLoneMainVerb(word)) {
          found.add(Tag.of(clauses.word(word)));
        }
      }
    }
    return new MainVerbs(usual(found, MainVerbs::verbForm), usual(found, tag -> tag));
  }

  private static <T> List<T> usual(List<Tag> found, Function<Tag, T> view) {
    return found.stream()
        .collect(groupingBy(view, LinkedHashMap::new, counting()))
        .entrySet()
        .stream()
        .filter(each -> each.getValue() >= MIN_SHARE * found.size())
        .sorted(Map.Entry.<T, Long>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  private static String verbForm(Tag tag) {
    return tag.featureList().stream()
        .filter(feature -> feature.startsWith("VerbForm="))
        .findFirst()
        .orElse("");
  }

  /** Returns such a verb with a tag that suits its place, if its form allows one. */
  Word revise(Word verb, Syncretism syncretism) {
    return verbForms.contains(verbForm(Tag.of(verb)))
        ? verb
        : tags.stream()
            .map(tag -> new Word(verb.form(), verb.lemma(), tag.upos(), tag.xpos(), tag.features()))
            .filter(revised -> syncretism.allows(verb, revised))
            .findFirst()
            .orElse(verb);
  }

  static MainVerbs read(ModelInput in) {
    return new MainVerbs(in.readStrings(), in.readAll(Tag::read));
  }

  @Override
  public void write(ModelOutput out) {
    out.writeStrings(verbForms);
    out.writeAll(tags);
  }
}
