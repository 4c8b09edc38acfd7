package org.spinney.enhance;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.spinney.learn.Features;
import org.spinney.learn.Hash;
import org.spinney.syntax.DependencyTree;

/**
 * The words that could be spelt into the label of an arc, as "by" is in {@code obl:by}, with the
 * features of each choice.
 */
final class Markers {
  /** What Universal Dependencies allows in this part of a label. */
  private static final Pattern SPELLING =
      Pattern.compile("[\\p{Ll}\\p{Lm}\\p{Lo}\\p{M}]++(?:_[\\p{Ll}\\p{Lm}\\p{Lo}\\p{M}]++)*+");

  /** So many markers of a word, and words of a fixed expression, are looked at. */
  private static final int MAX_WORDS = 5;

  private final BasicTree tree;
  private final Link link;
  private final Map<String, String> respellings;
  private final List<String> spellings = new ArrayList<>();
  private final IntList words = new IntArrayList();
  private final Features features = new Features(32);

  /** Where a marker stands. */
  private enum Place {
    NOWHERE,
    OWN,
    ALL_OWN,
    FIRST_CONJUNCT,
    LATER_CONJUNCT,
    EARLIER_CONJUNCT,
    ADVERB
  }

  /** Takes the treebank's spellings of those markers that it does not spell as they are written. */
  Markers(BasicTree tree, Link link, Map<String, String> respellings) {
    this.tree = tree;
    this.link = link;
    this.respellings = respellings;
    int word = link.marked();
    add("", 0, Hash.of(Place.NOWHERE.name().hashCode(), tree.tag(word)));
    boolean conjunct = BasicTree.isOf(link.label(), BasicTree.CONJUNCT);
    IntList own = of(word, conjunct);
    addEach(own, Place.OWN, 0);
    if (own.size() > 1) {
      add(
          own.intStream().mapToObj(marker -> spell(marker, 0)).collect(Collectors.joining("_")),
          own.getInt(0),
          Place.ALL_OWN.name().hashCode());
    }
    int adverb = tree.first(word, "advmod");
    if (adverb != 0 && !tree.feature(adverb, "PronType").isEmpty()) {
      addEach(IntList.of(adverb), Place.ADVERB, own.size());
    }
    if (tree.is(word, BasicTree.CONJUNCT) && !conjunct) {
      addEach(of(tree.head(word), false), Place.FIRST_CONJUNCT, own.size());
    } else if (tree.is(word, BasicTree.CONJUNCT) && own.isEmpty()) {
      addEach(ofNearestConjunct(word, 1), Place.LATER_CONJUNCT, 0);
      addEach(ofNearestConjunct(word, -1), Place.EARLIER_CONJUNCT, 0);
    }
  }

  /** Returns a word's conjunctions, or else its adpositions and subordinators. */
  private IntList of(int word, boolean conjunctions) {
    IntList markers = new IntArrayList();
    for (int dependent : tree.dependents(word)) {
      boolean fits =
          conjunctions
              ? tree.is(dependent, "cc")
              : tree.is(dependent, "case") || tree.is(dependent, "mark");
      if (fits && markers.size() < MAX_WORDS) {
        markers.add(dependent);
      }
    }
    return markers;
  }

  private IntList ofNearestConjunct(int word, int direction) {
    int[] siblings = tree.dependents(tree.head(word));
    for (int i = Arrays.binarySearch(siblings, word) + direction;
        i >= 0 && i < siblings.length;
        i += direction) {
      if (tree.is(siblings[i], BasicTree.CONJUNCT) && tree.first(siblings[i], "cc") != 0) {
        return of(siblings[i], true);
      }
    }
    return IntList.of();
  }

  private void addEach(IntList markers, Place place, int rivals) {
    for (int i = 0; i < markers.size(); i++) {
      int marker = markers.getInt(i);
      int kind =
          Hash.of(
              place.name().hashCode(),
              Hash.of(tree.label(marker)),
              i == 0 ? 1 : 0,
              i == markers.size() - 1 ? 1 : 0,
              Math.min(rivals, 1));
      for (int forms = 0; forms <= 2; forms++) {
        add(spell(marker, forms), marker, Hash.of(kind, forms));
      }
      add(tree.lemma(marker), marker, Hash.of(kind, -1));
    }
  }

  /**
   * Spells a marker with its fixed words: all as lemmas (0), the first as a lemma (1), or all as
   * forms (2).
   */
  private String spell(int marker, int forms) {
    StringBuilder spelt = new StringBuilder(forms < 2 ? tree.lemma(marker) : tree.form(marker));
    int[] parts = tree.dependents(marker);
    for (int i = 0; i < Math.min(parts.length, MAX_WORDS); i++) {
      if (tree.is(parts[i], "fixed")) {
        spelt.append('_').append(forms < 1 ? tree.lemma(parts[i]) : tree.form(parts[i]));
      }
    }
    return spelt.toString();
  }

  private void add(String written, int word, int kind) {
    String spelling = respellings.getOrDefault(written, written);
    if (spellings.contains(spelling) || !(spelling.isEmpty() || isSpelling(spelling))) {
      return;
    }
    spellings.add(spelling);
    words.add(word);
    int label = Hash.of(link.label());
    int relation = Hash.of(DependencyTree.relation(link.label()));
    int text = Hash.of(spelling);
    features.add(Hash.of(1, kind));
    features.add(Hash.of(2, kind, label));
    features.add(Hash.of(3, kind, relation));
    features.add(Hash.of(4, text));
    features.add(Hash.of(5, text, label));
    features.add(Hash.of(6, text, kind));
    features.add(Hash.of(7, tree.tag(word), relation));
    features.add(Hash.of(8, label, word == 0 ? 0 : word < link.marked() ? 1 : 2));
    features.endPart();
  }

  static boolean isSpelling(String text) {
    return SPELLING.matcher(text).matches();
  }

  /** Returns the spelling of each choice. The first is empty, and stands for no marker. */
  List<String> spellings() {
    return spellings;
  }

  /** Returns the first word of a choice, or 0. */
  int word(int choice) {
    return words.getInt(choice);
  }

  /** Returns a part for each choice. */
  Features features() {
    return features;
  }

  /** Returns how a word's only marker is written, if it has just one. */
  Optional<String> onlyOwn() {
    IntList own = of(link.marked(), BasicTree.isOf(link.label(), BasicTree.CONJUNCT));
    return own.size() == 1 ? Optional.of(spell(own.getInt(0), 0)) : Optional.empty();
  }
}
