package org.spinney.tag;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.spinney.learn.Spelling;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;
import org.spinney.syntax.Word;

/**
 * Which tags of a verb its form does not tell apart: "walked" may be singular or plural, but "was"
 * and "walks" may not.
 *
 * @param frequent the forms that a treebank has shown with all their tags
 * @param attested those forms, each with a tag that it has
 * @param pairs the pairs of tags that many forms have both of
 */
record Syncretism(Set<String> frequent, Set<String> attested, Set<String> pairs)
    implements Storable {
  private static final int FREQUENT = 200;

  /** A tag that a form has less often may be a slip. So may a pair that fewer forms have. */
  private static final int MIN_COUNT = 3;

  /** The least share of the forms of the rarer tag of a pair that must also have the other. */
  private static final double MIN_OVERLAP = 0.25;

  static Syncretism of(List<Word> verbs) {
    Map<String, Set<String>> forms =
        verbs.stream().collect(groupingBy(Syncretism::tag, mapping(Syncretism::form, toSet())));
    return new Syncretism(
        atLeast(FREQUENT, verbs, Syncretism::form),
        atLeast(MIN_COUNT, verbs, verb -> pair(form(verb), tag(verb))),
        pairs(forms));
  }

  private static Set<String> pairs(Map<String, Set<String>> formsOfTags) {
    return formsOfTags.entrySet().stream()
        .flatMap(
            one ->
                formsOfTags.entrySet().stream()
                    .filter(other -> overlap(one.getValue(), other.getValue()))
                    .map(other -> pair(one.getKey(), other.getKey())))
        .collect(toSet());
  }

  private static Set<String> atLeast(int count, List<Word> verbs, Function<Word, String> key) {
    return verbs.stream().collect(groupingBy(key, counting())).entrySet().stream()
        .filter(each -> each.getValue() >= count)
        .map(Map.Entry::getKey)
        .collect(toSet());
  }

  private static boolean overlap(Set<String> some, Set<String> others) {
    long shared = some.stream().filter(others::contains).count();
    return shared >= MIN_COUNT && shared >= MIN_OVERLAP * Math.min(some.size(), others.size());
  }

  private static String form(Word verb) {
    return Spelling.fold(verb.form());
  }

  private static String tag(Word verb) {
    return verb.xpos() + " " + verb.features();
  }

  private static String pair(String first, String second) {
    return first + "\t" + second;
  }

  /** Tells whether a verb that was given one tag may as well have another. */
  boolean allows(Word verb, Word revised) {
    return attested.contains(pair(form(verb), tag(revised)))
        || (!frequent.contains(form(verb)) && pairs.contains(pair(tag(verb), tag(revised))));
  }

  static Syncretism read(ModelInput in) {
    return new Syncretism(
        Set.copyOf(in.readStrings()), Set.copyOf(in.readStrings()), Set.copyOf(in.readStrings()));
  }

  @Override
  public void write(ModelOutput out) {
    Stream.of(frequent, attested, pairs).forEach(set -> out.writeStrings(new TreeSet<>(set)));
  }
}
