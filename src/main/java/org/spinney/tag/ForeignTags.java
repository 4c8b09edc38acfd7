package org.spinney.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spinney.options.Choices;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;

/**
 * The tags of a document that a model must not see, because it learned another scheme.
 *
 * @param columns the columns that are foreign as a whole
 * @param isStray tells whether a value of any other column is foreign
 */
public record ForeignTags(Set<TagColumn> columns, BiPredicate<TagColumn, String> isStray) {
  /** Lets a model see every tag. */
  public static final ForeignTags NONE = of(Set.of());

  private static final List<TagColumn> ALL = List.of(TagColumn.values());

  /** Returns whole columns, and nothing else. */
  public static ForeignTags of(Set<TagColumn> columns) {
    return new ForeignTags(columns, (column, value) -> false);
  }

  /**
   * Reads the parameter {@code foreignTags}. Its value {@code auto} leaves the decision to the
   * model, and gives nothing.
   */
  public static Optional<ForeignTags> declared(String value) {
    return switch (value) {
      case "auto" -> Optional.empty();
      case "none" -> Optional.of(NONE);
      default ->
          Optional.of(
              of(
                  Stream.of(value.split("\\+", -1))
                      .map(
                          name ->
                              Choices.parse(
                                  TagColumn.class, "foreignTags, unless it is auto or none,", name))
                      .collect(Collectors.toSet())));
    };
  }

  /** Returns a sentence without its foreign tags. */
  public Sentence hide(Sentence sentence) {
    if (equals(NONE)) {
      return sentence;
    }
    List<Word> words = new ArrayList<>(sentence.words());
    words.replaceAll(this::hide);
    return new Sentence(words, sentence.clusters());
  }

  private Word hide(Word word) {
    Word rest = word;
    for (TagColumn column : ALL) {
      String value = column.of(word);
      if (value != null && (columns.contains(column) || isStray.test(column, value))) {
        rest = column.with(rest, null);
      }
    }
    return rest;
  }

  /**
   * Returns a sentence that was tagged after {@link #hide}, with the given tags back in place. The
   * gaps of a foreign column stay, so that no column mixes two schemes.
   */
  public Sentence restore(Sentence given, Sentence tagged) {
    List<Word> words = new ArrayList<>(tagged.words());
    for (int i = 0; i < words.size(); i++) {
      for (TagColumn column : ALL) {
        String value = column.of(given.words().get(i));
        if (value != null || columns.contains(column)) {
          words.set(i, column.with(words.get(i), value));
        }
      }
    }
    return new Sentence(words, tagged.clusters());
  }

  /** Returns what a user is told of the foreign columns. */
  public String warning() {
    return "the input's "
        + columns.stream()
            .sorted()
            .map(column -> column == TagColumn.FEATURES ? "features" : column + " tags")
            .collect(Collectors.joining(" and "))
        + " are not of the scheme that the model learned; they are kept, but it reads predicted ones instead";
  }
}
