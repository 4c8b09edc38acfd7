package org.spinney.tag;

import java.util.List;
import org.spinney.learn.Certainties;
import org.spinney.learn.Hash;
import org.spinney.learn.Spelling;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;

/**
 * Where a tagger may spare itself a classifier. That saves more than half of their work, at no cost
 * on dev data.
 *
 * @param sureWords their parts of speech need neither reading
 * @param lead a part of speech that is so far ahead in the first reading needs no second
 */
record Shortcuts(Certainties sureWords, float lead) implements Storable {
  private static final float LEAD = 6;

  static Shortcuts of(List<Sentence> sentences, Tagset tagset) {
    return new Shortcuts(count(sentences, tagset).result(), LEAD);
  }

  /** Returns those of these shortcuts that some further sentences do not contradict. */
  Shortcuts confirmedBy(List<Sentence> sentences, Tagset tagset) {
    return new Shortcuts(count(sentences, tagset).confirming(sureWords, tag -> tag), lead);
  }

  private static Certainties.Counter count(List<Sentence> sentences, Tagset tagset) {
    Certainties.Counter counter = new Certainties.Counter();
    sentences.stream()
        .flatMap(sentence -> sentence.words().stream())
        .forEach(
            word ->
                counter.add(
                    key(word), tagset.partsOfSpeech().indexOf(tagset.partOfSpeech(Tag.of(word)))));
    return counter;
  }

  /** Case counts, since a capital may make a name of any word. */
  private static int key(Word word) {
    return Hash.of(Spelling.normalize(word.form()));
  }

  /** Returns the part of speech that a word is sure to have, unless it was given another. */
  int sure(Word word, TagChoice partsOfSpeech) {
    int tag = sureWords.of(key(word));
    return tag == Certainties.UNSURE || partsOfSpeech.tag(tag).conflicts(word) > 0
        ? Certainties.UNSURE
        : tag;
  }

  boolean isClear(int chosen, double[] scores) {
    for (int tag = 0; tag < scores.length; tag++) {
      if (tag != chosen && scores[tag] >= scores[chosen] - lead) {
        return false;
      }
    }
    return true;
  }

  /** A tagger of a format version before 3 takes none. */
  static Shortcuts read(ModelInput in) {
    return in.version() < 3
        ? new Shortcuts(Certainties.NONE, Float.POSITIVE_INFINITY)
        : new Shortcuts(Certainties.read(in), in.readFloat());
  }

  @Override
  public void write(ModelOutput out) {
    sureWords.write(out);
    out.writeFloat(lead);
  }
}
