package org.spinney.eval;

import java.util.Arrays;
import java.util.List;

/**
 * Pairs a system's words with gold words, as the official UD scorer does. Ordinary words pair up if
 * they have the same span. Where either side has a multiword token, the words of the stretch pair
 * up by the longest common subsequence of their forms, ignoring case.
 */
final class Alignment {
  /** The partner of a word that has none. */
  static final int NONE = -1;

  private final List<Corpus.Entry> gold;
  private final List<Corpus.Entry> system;
  private final int[] partners;
  private int nextGold;
  private int nextSystem;

  private Alignment(List<Corpus.Entry> gold, List<Corpus.Entry> system) {
    this.gold = gold;
    this.system = system;
    this.partners = new int[system.size()];
    Arrays.fill(partners, NONE);
  }

  /** Returns the index of the gold partner of each system word. */
  static int[] of(Corpus gold, Corpus system) {
    Alignment alignment = new Alignment(gold.words(), system.words());
    while (alignment.nextGold < gold.words().size()
        && alignment.nextSystem < system.words().size()) {
      alignment.step();
    }
    return alignment.partners;
  }

  private void step() {
    Corpus.Entry goldWord = gold.get(nextGold);
    Corpus.Entry systemWord = system.get(nextSystem);
    if (goldWord.inMultiword() || systemWord.inMultiword()) {
      alignStretch(goldWord, systemWord);
    } else if (goldWord.token().equals(systemWord.token())) {
      partners[nextSystem++] = nextGold++;
    } else if (begin(goldWord) <= begin(systemWord)) {
      nextGold++;
    } else {
      nextSystem++;
    }
  }

  private void alignStretch(Corpus.Entry goldWord, Corpus.Entry systemWord) {
    int end = (goldWord.inMultiword() ? goldWord : systemWord).token().end();
    if (!systemWord.inMultiword() && begin(systemWord) < begin(goldWord)) {
      nextSystem++;
    } else if (!goldWord.inMultiword() && begin(goldWord) < begin(systemWord)) {
      nextGold++;
    }
    int firstGold = nextGold;
    int firstSystem = nextSystem;
    do {
      boolean goldFirst =
          nextSystem == system.size()
              || (nextGold < gold.size()
                  && begin(gold.get(nextGold)) <= begin(system.get(nextSystem)));
      Corpus.Entry taken = goldFirst ? gold.get(nextGold++) : system.get(nextSystem++);
      end = taken.inMultiword() ? Math.max(end, taken.token().end()) : end;
    } while (isWithin(gold, nextGold, end) || isWithin(system, nextSystem, end));
    alignForms(firstGold, firstSystem);
  }

  private static boolean isWithin(List<Corpus.Entry> words, int index, int end) {
    if (index == words.size()) {
      return false;
    }
    Corpus.Entry word = words.get(index);
    return word.inMultiword() ? begin(word) < end : word.token().end() <= end;
  }

  private void alignForms(int firstGold, int firstSystem) {
    int goldCount = nextGold - firstGold;
    int systemCount = nextSystem - firstSystem;
    int[][] common = new int[goldCount + 1][systemCount + 1];
    for (int g = goldCount - 1; g >= 0; g--) {
      for (int s = systemCount - 1; s >= 0; s--) {
        common[g][s] =
            sameForm(firstGold + g, firstSystem + s)
                ? 1 + common[g + 1][s + 1]
                : Math.max(common[g + 1][s], common[g][s + 1]);
      }
    }
    for (int g = 0, s = 0; g < goldCount && s < systemCount; ) {
      if (sameForm(firstGold + g, firstSystem + s)) {
        partners[firstSystem + s++] = firstGold + g++;
      } else if (common[g][s] == common[g + 1][s]) {
        g++;
      } else {
        s++;
      }
    }
  }

  private boolean sameForm(int goldIndex, int systemIndex) {
    return Corpus.plain(gold.get(goldIndex).row().form())
        .equalsIgnoreCase(Corpus.plain(system.get(systemIndex).row().form()));
  }

  private static int begin(Corpus.Entry word) {
    return word.token().begin();
  }
}
