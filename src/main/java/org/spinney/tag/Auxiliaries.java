package org.spinney.tag;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.spinney.learn.Alternatives;
import org.spinney.learn.Classes;
import org.spinney.learn.Features;
import org.spinney.learn.Hash;
import org.spinney.learn.Learner;
import org.spinney.learn.MaxEnt;
import org.spinney.learn.QuantizedWeights;
import org.spinney.learn.Spelling;
import org.spinney.learn.Training;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Parsed;
import org.spinney.syntax.Word;

/**
 * Tells apart the auxiliaries that share a form, as "is" and "has" share 's. A treebank has few
 * examples of such a form, so the classifier does not see it, and learns from all forms of the
 * lemmas.
 */
final class Auxiliaries implements Storable {
  /** A lemma that a form has less often may be a slip. */
  private static final int MIN_COUNT = 5;

  private static final int TABLE_BITS = 16;
  private static final int PASSES = 5;
  private static final double RATE = 0.1;

  /** Each shared form, once with each of its lemmas and that lemma's commonest tag. */
  private final List<Word> readings;

  private final List<String> lemmas;
  private final Classes classes;
  private final QuantizedWeights weights;

  private Auxiliaries(List<Word> readings, QuantizedWeights weights) {
    this.readings = readings;
    this.weights = weights;
    lemmas = lemmas(readings);
    classes = classes(lemmas);
  }

  private static List<String> lemmas(List<Word> readings) {
    return readings.stream().map(Auxiliaries::lemma).distinct().toList();
  }

  private static Classes classes(List<String> lemmas) {
    return new Classes(lemmas.stream().map(List::of).toList());
  }

  static Auxiliaries learn(List<Parsed<DependencyTree>> treebank, Training training) {
    List<Word> readings = readings(treebank);
    List<String> lemmas = lemmas(readings);
    Classes classes = classes(lemmas);
    List<Alternatives> examples = new ArrayList<>();
    for (Parsed<DependencyTree> gold : treebank) {
      Clauses clauses = new Clauses(gold.sentence(), gold.tree());
      for (int position = 1; position <= gold.tree().size(); position++) {
        Word word = clauses.word(position);
        if (isAuxiliary(word) && lemmas.contains(word.lemma())) {
          examples.add(classes.example(features(clauses, position), lemmas.indexOf(word.lemma())));
        }
      }
    }
    Learner learner = new MaxEnt(TABLE_BITS, RATE, 0);
    training
        .silent()
        .run("auxiliaries", PASSES, examples, (example, pass) -> learner.learn(example), () -> "");
    return new Auxiliaries(readings, learner.result().quantize());
  }

  private static List<Word> readings(List<Parsed<DependencyTree>> treebank) {
    Map<String, Map<String, List<Word>>> byFormAndLemma =
        treebank.stream()
            .flatMap(gold -> gold.sentence().words().stream())
            .filter(Auxiliaries::isAuxiliary)
            .map(word -> withForm(word, Spelling.fold(word.form())))
            .collect(
                groupingBy(
                    Word::form,
                    TreeMap::new,
                    groupingBy(Auxiliaries::lemma, TreeMap::new, toList())));
    return byFormAndLemma.values().stream()
        .map(byLemma -> byLemma.values().stream().filter(uses -> uses.size() >= MIN_COUNT).toList())
        .filter(usual -> usual.size() > 1)
        .flatMap(usual -> usual.stream().map(Auxiliaries::commonest))
        .toList();
  }

  private static Word commonest(List<Word> words) {
    Map<Word, Long> counts = words.stream().collect(groupingBy(word -> word, counting()));
    return Collections.max(words, Comparator.comparing(word -> counts.getOrDefault(word, 0L)));
  }

  private static String lemma(Word word) {
    return Objects.requireNonNull(word.lemma());
  }

  private static Word withForm(Word word, String form) {
    return new Word(form, word.lemma(), word.upos(), word.xpos(), word.features());
  }

  static boolean isAuxiliary(Word word) {
    return "AUX".equals(word.upos()) && word.lemma() != null;
  }

  /**
   * Subtypes of labels and the governed word's voice are left out, since the parser and the tagger
   * have guessed them from the auxiliary's commonest reading.
   */
  private static Features features(Clauses clauses, int auxiliary) {
    Word governed = clauses.word(clauses.governed(auxiliary));
    int tag = Hash.of(governed.xpos() != null ? governed.xpos() : governed.features());
    Features features = new Features(16);
    features.add(Hash.of(1, tag));
    features.add(Hash.of(2, Hash.of(clauses.relation(auxiliary)), Hash.of(governed.upos())));
    features.add(Hash.of(3, Hash.of(Spelling.fold(governed.form()))));
    for (String relation : clauses.relationsUnder(clauses.predicate(auxiliary))) {
      features.add(Hash.of(4, tag, Hash.of(relation)));
    }
    return features;
  }

  /** Returns an auxiliary in the reading that suits its clause best. */
  Word revise(Clauses clauses, int position) {
    Word word = clauses.word(position);
    String form = Spelling.fold(word.form());
    List<Word> own = readings.stream().filter(reading -> reading.form().equals(form)).toList();
    if (own.isEmpty()) {
      return word;
    }
    double[] scores = classes.scores(features(clauses, position), weights);
    return own.stream()
        .max(Comparator.comparingDouble(reading -> scores[lemmas.indexOf(reading.lemma())]))
        .filter(best -> !Objects.equals(best.lemma(), word.lemma()))
        .map(best -> withForm(best, word.form()))
        .orElse(word);
  }

  static Auxiliaries read(ModelInput in) {
    return new Auxiliaries(in.readAll(Auxiliaries::readReading), QuantizedWeights.read(in));
  }

  private static Word readReading(ModelInput in) {
    Word word = Word.of(in.readString()).withLemma(in.readString());
    return Tag.read(in).fill(word, false);
  }

  /** Writes each reading's form, lemma and tag, and then the weights. */
  @Override
  public void write(ModelOutput out) {
    out.writeInt(readings.size());
    for (Word reading : readings) {
      out.writeString(reading.form());
      out.writeString(lemma(reading));
      Tag.of(reading).write(out);
    }
    weights.write(out);
  }
}
