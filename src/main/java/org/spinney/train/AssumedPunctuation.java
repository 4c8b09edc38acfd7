package org.spinney.train;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.spinney.format.ConllRow;
import org.spinney.format.ConllSentence;
import org.spinney.syntax.Arc;
import org.spinney.syntax.Heads;
import org.spinney.syntax.Word;

/**
 * Adds punctuation to a treebank that has none, such as one of speech, so that its models know what
 * to do with marks in a text.
 */
final class AssumedPunctuation {
  /** A treebank has no punctuation if a smaller share of its words are marks. */
  private static final double MIN_SHARE = 0.002;

  /** So few words may lack marks by chance. */
  private static final int MIN_WORDS = 200;

  private static final List<String> ENDS = List.of(".", ".", ".", "?", "!");
  private static final List<String> SEPARATORS = List.of(",", ",", ",", ";", ":", "-");
  private static final List<String> PAIRS = List.of("\"\"", "()");

  private final ConllSentence sentence;
  private final Heads heads;

  /** The marks after each position from 0. */
  private final List<List<Mark>> marks = new ArrayList<>();

  /** A mark touches the word before it, unless it opens a pair. */
  private record Mark(int head, boolean opens, String form) {}

  private AssumedPunctuation(ConllSentence sentence) {
    this.sentence = sentence;
    heads = sentence.tree().heads();
    IntStream.rangeClosed(0, heads.size()).forEach(position -> marks.add(new ArrayList<>()));
  }

  /** Tells whether a treebank of Universal Dependencies lacks punctuation. */
  static boolean isLacking(List<ConllSentence> treebank) {
    List<ConllRow> words =
        treebank.stream().flatMap(sentence -> sentence.words().stream()).toList();
    return words.size() >= MIN_WORDS
        && words.stream()
            .anyMatch(word -> word.deprel().equals("root") && word.upos().equals("VERB"))
        && words.stream()
                .filter(word -> word.upos().equals("PUNCT") || word.deprel().equals("punct"))
                .count()
            < MIN_SHARE * words.size();
  }

  /**
   * Returns a treebank in which two sentences in three have marks. Those with multiword tokens stay
   * as they are.
   */
  static List<ConllSentence> add(List<ConllSentence> treebank, SplittableRandom random) {
    return treebank.stream()
        .map(
            sentence ->
                random.nextInt(3) == 0 || sentence.rows().size() > sentence.words().size()
                    ? sentence
                    : new AssumedPunctuation(sentence).punctuated(random))
        .toList();
  }

  /**
   * A separator comes before a phrase that follows its head, and a pair of marks encloses a phrase.
   */
  private ConllSentence punctuated(SplittableRandom random) {
    int word = 1 + random.nextInt(heads.size());
    int[] phrase =
        IntStream.rangeClosed(1, heads.size())
            .filter(other -> heads.dominates(word, other))
            .toArray();
    if (random.nextInt(5) == 0) {
      String pair = PAIRS.get(random.nextInt(PAIRS.size()));
      marks.get(phrase[0] - 1).add(new Mark(word, true, pair.substring(0, 1)));
      marks.get(phrase[phrase.length - 1]).add(new Mark(word, false, pair.substring(1)));
    } else if (phrase[0] > 1 && heads.head(word) != 0) {
      marks
          .get(heads.head(word) < word ? phrase[0] - 1 : phrase[phrase.length - 1])
          .add(new Mark(word, false, SEPARATORS.get(random.nextInt(SEPARATORS.size()))));
    }
    marks
        .get(heads.size())
        .add(new Mark(heads.dependents()[0][0], false, ENDS.get(random.nextInt(ENDS.size()))));
    return rows();
  }

  private ConllSentence rows() {
    int[] moved = new int[heads.size() + 1];
    for (int word = 1; word <= heads.size(); word++) {
      moved[word] = moved[word - 1] + marks.get(word - 1).size() + 1;
    }
    List<ConllRow> words = sentence.words();
    boolean hasXpos = sentence.sentence().has(word -> word.xpos() != null);
    List<ConllRow> rows = new ArrayList<>();
    for (int position = 0; position <= heads.size(); position++) {
      if (position > 0) {
        ConllRow old = words.get(position - 1);
        rows.add(
            new ConllRow(
                Integer.toString(moved[position]),
                old.form(),
                old.lemma(),
                old.upos(),
                old.xpos(),
                old.feats(),
                Integer.toString(moved[heads.head(position)]),
                old.deprel(),
                ConllRow.NONE,
                old.misc(),
                List.of()));
      }
      for (Mark mark : marks.get(position)) {
        String form = mark.form();
        ConllRow row =
            ConllRow.of(
                    rows.size() + 1, new Word(form, form, "PUNCT", hasXpos ? "PUNCT" : null, null))
                .withArc(new Arc(moved[mark.head()], rows.size() + 1, "punct"));

        if (!mark.opens() && !form.equals("-")) {
          rows.set(rows.size() - 1, rows.get(rows.size() - 1).withoutSpaceAfter());
        }
        rows.add(mark.opens() ? row.withoutSpaceAfter() : row);
      }
    }
    return new ConllSentence(sentence.startsParagraph() ? List.of("# newpar") : List.of(), rows);
  }
}
