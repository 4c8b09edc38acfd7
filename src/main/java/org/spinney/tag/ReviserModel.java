package org.spinney.tag;

import java.util.ArrayList;
import java.util.List;
import org.spinney.learn.Training;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelKind;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Parsed;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;

/**
 * Settles by a sentence's tree what a tagger could only guess: which auxiliary a form stands for,
 * whether a main verb is finite, and how a verb agrees with its subject. It is immutable and
 * thread-safe.
 */
public final class ReviserModel implements Storable {
  /** The kind of file that holds this model. */
  public static final ModelKind<ReviserModel> KIND =
      new ModelKind<>("reviser", 1, ReviserModel.class, ReviserModel::read);

  private final Auxiliaries auxiliaries;
  private final Agreement agreement;
  private final MainVerbs mainVerbs;

  private ReviserModel(Auxiliaries auxiliaries, Agreement agreement, MainVerbs mainVerbs) {
    this.mainVerbs = mainVerbs;
    this.auxiliaries = auxiliaries;
    this.agreement = agreement;
  }

  /**
   * Learns from a treebank. If that is not of Universal Dependencies, the model changes nothing.
   */
  public static ReviserModel train(List<Parsed<DependencyTree>> treebank, Training training) {
    return new ReviserModel(
        Auxiliaries.learn(treebank, training),
        Agreement.learn(treebank),
        MainVerbs.learn(treebank));
  }

  /** Returns a tagged sentence with the tags and lemmas that its tree calls for. */
  public Sentence revise(Sentence sentence, DependencyTree tree) {
    Clauses clauses = new Clauses(sentence, tree);
    List<Word> words = new ArrayList<>();
    for (int position = 1; position <= sentence.size(); position++) {
      Word given = sentence.word(position);
      Word word = Auxiliaries.isAuxiliary(given) ? auxiliaries.revise(clauses, position) : given;
      if (clauses.isLoneMainVerb(position)) {
        word = mainVerbs.revise(word, agreement.syncretism());
      }
      words.add(Agreement.mayAgree(word) ? agreement.revise(clauses, position, word) : word);
    }
    return new Sentence(words, sentence.clusters());
  }

  private static ReviserModel read(ModelInput in) {
    return new ReviserModel(Auxiliaries.read(in), Agreement.read(in), MainVerbs.read(in));
  }

  @Override
  public void write(ModelOutput out) {
    auxiliaries.write(out);
    agreement.write(out);
    mainVerbs.write(out);
  }
}
