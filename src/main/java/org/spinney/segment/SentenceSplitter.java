package org.spinney.segment;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spinney.learn.Buckets;
import org.spinney.learn.Features;
import org.spinney.learn.Hash;
import org.spinney.learn.Lexicon;
import org.spinney.learn.Spelling;

/** Finds the sentences among the tokens of one paragraph, from left to right. */
final class SentenceSplitter {
  private static final int PADDING = 4;

  private final List<Span> tokens;
  private final LineCues lines;
  private final Quotations quotations;
  private final @Nullable Abbreviations abbreviations;
  private final Features features = new Features();
  private final int[] forms;
  private final int[] shapes;
  private final int[] tags;
  private final int[] casedTags;

  /** For each token, how far ahead the next punctuation is, and which. */
  private final int[] toPunctuation;

  private final int[] nextPunctuation;

  // The sentence so far.
  private int first;
  private int openBrackets;
  private int quotes;
  private int lowerCaseWords;

  SentenceSplitter(List<Span> tokens, LineCues lines, SegmenterLexicon known) {
    this.lines = lines;
    SegmenterLexicon.Evidence evidence = known.evidence();
    abbreviations = evidence == null ? null : evidence.abbreviations();
    quotations = new Quotations(tokens, evidence);
    Lexicon folded = known.folded();
    Lexicon cased = known.cased();
    this.tokens = tokens;
    forms = new int[tokens.size() + 2 * PADDING];
    shapes = new int[forms.length];
    tags = new int[forms.length];
    casedTags = new int[forms.length];
    toPunctuation = new int[forms.length];
    nextPunctuation = new int[forms.length];
    for (int i = tokens.size() - 1; i >= 0; i--) {
      String form = tokens.get(i).form();
      String lower = Spelling.fold(form);
      int at = i + PADDING;
      forms[at] = Hash.of(lower);
      shapes[at] = Spelling.shape(form);
      int tag = folded.commonestTag(forms[at]);
      tags[at] = tag == Lexicon.UNKNOWN ? shapes[at] : tag;
      casedTags[at] =
          Hash.of(
              cased.commonestTag(Hash.of(form)),
              cased.commonestTag(forms[at]),
              Spelling.category(form.charAt(0)));
      boolean punctuation = Spelling.isPunctuation(form);
      toPunctuation[at] = punctuation ? 0 : toPunctuation[at + 1] + 1;
      nextPunctuation[at] = punctuation ? forms[at] : nextPunctuation[at + 1];
    }
  }

  List<List<Span>> sentences(BoundaryClassifier classifier) {
    List<List<Span>> sentences = new ArrayList<>();
    startSentence(0);
    for (int last = 0; last < tokens.size(); last++) {
      read(last);
      if (last == tokens.size() - 1 || endsSentence(last, classifier)) {
        sentences.add(tokens.subList(first, last + 1));
        startSentence(last + 1);
      }
    }
    return sentences;
  }

  private void startSentence(int token) {
    first = token;
    openBrackets = 0;
    quotes = 0;
    lowerCaseWords = 0;
  }

  private void read(int token) {
    char initial = tokens.get(token).form().charAt(0);
    int type = Character.getType(initial);
    openBrackets +=
        type == Character.START_PUNCTUATION
            ? 1
            : type == Character.END_PUNCTUATION && openBrackets > 0 ? -1 : 0;
    quotes += Spelling.category(initial) == '"' ? 1 : 0;
    lowerCaseWords += Character.isLowerCase(initial) ? 1 : 0;
  }

  private boolean endsSentence(int last, BoundaryClassifier classifier) {
    features.clear();
    int at = last + PADDING;
    int spaced = tokens.get(last).spaceAfter() ? 1 : 0;
    int gap =
        Hash.of(
            toPunctuation[at] == 0 ? forms[at] : 0,
            Spelling.category(tokens.get(last + 1).form().charAt(0)),
            spaced);
    addWindow(at, gap);
    addPairs(at, spaced);
    addSentence(last, gap);

    double prior =
        lines.before(tokens.get(last + 1)) + Terminals.after(tokens, last) + quotations.after(last);
    if (abbreviations != null && tokens.get(last).form().endsWith(".")) {
      prior += addStop(last, abbreviations);
    }
    return classifier.isBoundary(features, prior, tokens.get(last).end());
  }

  /** Adds what is known of the word before a stop and of what follows it, and returns the prior. */
  private double addStop(int last, Abbreviations known) {
    String form = tokens.get(last).form();
    boolean apart = form.length() == 1 && last > 0 && !tokens.get(last - 1).spaceAfter();
    String before = apart ? tokens.get(last - 1).form() : form.substring(0, form.length() - 1);
    boolean unit = apart && last > 1 && tokens.get(last - 2).form().equals(Tokenizer.DEGREE);
    Abbreviations.Kind word = unit ? Abbreviations.Kind.WORD : known.kind(before);
    String after = opening(last + 1);
    Abbreviations.Next next = known.next(after, 0);
    features.add(Hash.of(33, word.number, apart ? 1 : 0));
    features.add(Hash.of(34, word.number, next.number));
    features.add(Hash.of(35, word.number, next.number, apart ? 1 : 0));
    if (apart && word == Abbreviations.Kind.WORD && tokens.get(last).spaceAfter()) {
      return keepsSmallInitial(after) ? Tokenizer.ABBREVIATION : 0;
    }
    return Abbreviations.goesOn(word, next) ? -Tokenizer.ABBREVIATION : 0;
  }

  /** Returns a token, with the next if that touches it. */
  private String opening(int index) {
    boolean touches = index + 1 < tokens.size() && !tokens.get(index).spaceAfter();
    return tokens.get(index).form() + (touches ? tokens.get(index + 1).form() : "");
  }

  /** A word such as "mRNA" starts a sentence without a capital. */
  private static boolean keepsSmallInitial(String word) {
    return word.length() > 1
        && Character.isLowerCase(word.charAt(0))
        && Character.isUpperCase(word.charAt(1));
  }

  private void addWindow(int at, int gap) {
    features.add(Hash.of(1, gap));
    for (int offset = -2; offset <= 3; offset++) {
      int i = at + offset;
      features.add(Hash.of(2, offset, forms[i]));
      features.add(Hash.of(3, offset, forms[i], gap));
      features.add(Hash.of(4, offset, shapes[i], gap));
      features.add(Hash.of(5, offset, casedTags[i]));
      features.add(Hash.of(6, offset, casedTags[i], gap));
      features.add(Hash.of(7, offset, tags[i - 1], tags[i]));
      features.add(Hash.of(8, offset, shapes[i - 1], shapes[i], shapes[i + 1]));
      features.add(Hash.of(9, offset, tags[i - 1], tags[i], tags[i + 1]));
      features.add(Hash.of(10, offset, forms[i - 1], forms[i]));
    }
  }

  private void addPairs(int at, int spaced) {
    features.add(Hash.of(11, spaced, toPunctuation[at] == 0 ? 1 : 0));
    features.add(Hash.of(12, shapes[at], shapes[at + 1], spaced));
    features.add(Hash.of(13, forms[at], casedTags[at + 1]));
    features.add(Hash.of(14, casedTags[at], forms[at + 1], shapes[at + 1]));
    features.add(Hash.of(15, casedTags[at], casedTags[at + 1]));
    features.add(Hash.of(16, forms[at + 1], shapes[at + 1]));
    features.add(Hash.of(17, forms[at + 1], shapes[at + 1], tags[at + 2]));
    features.add(Hash.of(18, casedTags[at + 1], casedTags[at + 2]));
    features.add(Hash.of(19, forms[at - 1], forms[at], shapes[at + 1]));
    features.add(Hash.of(20, shapes[at - 1], forms[at], casedTags[at + 1]));
  }

  private void addSentence(int last, int gap) {
    int length = Buckets.of(last - first + 1);
    int remaining = Buckets.logarithmic(tokens.size() - last - 1);
    int at = last + PADDING;
    int start = first + PADDING;
    int ahead = Buckets.logarithmic(toPunctuation[at + 1]);
    features.add(Hash.of(21, gap, length));
    features.add(Hash.of(22, gap, remaining));
    features.add(Hash.of(23, gap, Math.min(openBrackets, 1), quotes % 2));
    features.add(Hash.of(24, forms[at], forms[at + 1], Math.min(openBrackets, 1), quotes % 2));
    features.add(Hash.of(25, gap, forms[start]));
    features.add(Hash.of(26, gap, forms[start], Math.min(length, 5)));
    features.add(Hash.of(27, gap, casedTags[start], Math.min(length, 5)));
    features.add(Hash.of(28, gap, Math.min(lowerCaseWords, 3), Math.min(length, 5)));
    features.add(Hash.of(29, casedTags[at + 1], Math.min(lowerCaseWords, 2)));
    features.add(Hash.of(30, gap, ahead, nextPunctuation[at + 1]));
    features.add(Hash.of(31, gap, ahead, remaining));
    features.add(Hash.of(32, gap, shapes[start], shapes[at + 1]));
  }
}
