package org.spinney.tag;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;
import org.spinney.syntax.Sentence;

/**
 * The tags of a treebank in two levels: parts of speech, and the full tags under each. XPOS belongs
 * to the first level if it has few values, as in English, and to the second if it spells out the
 * morphology, as in Czech.
 */
final class Tagset implements Storable {
  private static final int MAX_COARSE_XPOS = 100;

  private final List<Tag> tags;
  private final boolean coarseXpos;
  private final TagChoice partsOfSpeech;
  private final List<TagChoice> fullTags;

  private Tagset(List<Tag> tags) {
    this.tags = tags;
    coarseXpos = tags.stream().map(Tag::xpos).distinct().count() <= MAX_COARSE_XPOS;
    Map<Tag, List<Tag>> groups =
        tags.stream()
            .collect(
                Collectors.groupingBy(this::partOfSpeech, LinkedHashMap::new, Collectors.toList()));
    partsOfSpeech = new TagChoice(List.copyOf(groups.keySet()));
    fullTags = groups.values().stream().map(TagChoice::new).toList();
  }

  static Tagset of(List<Sentence> treebank) {
    return new Tagset(
        treebank.stream()
            .flatMap(sentence -> sentence.words().stream())
            .map(Tag::of)
            .distinct()
            .toList());
  }

  Tag partOfSpeech(Tag tag) {
    return new Tag(tag.upos(), coarseXpos ? tag.xpos() : null, null);
  }

  TagChoice partsOfSpeech() {
    return partsOfSpeech;
  }

  /** Returns the full tags under the part of speech with an index. */
  TagChoice fullTags(int partOfSpeech) {
    return fullTags.get(partOfSpeech);
  }

  /** Returns the values that one column has, sorted. */
  List<String> values(Function<Tag, @Nullable String> column) {
    Set<String> values = new TreeSet<>();
    for (Tag tag : tags) {
      String value = column.apply(tag);
      if (value != null) {
        values.add(value);
      }
    }
    return List.copyOf(values);
  }

  static Tagset read(ModelInput in) {
    return new Tagset(in.readAll(Tag::read));
  }

  @Override
  public void write(ModelOutput out) {
    out.writeAll(tags);
  }
}
