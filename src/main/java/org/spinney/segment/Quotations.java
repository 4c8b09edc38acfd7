package org.spinney.segment;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.spinney.learn.Spelling;

/**
 * Where the quotation marks of one paragraph rule out a sentence break. A mark between two spaces
 * belongs to what it opens or closes, and a quotation goes on into its speech tag.
 */
final class Quotations {
  /** More than a classifier ever says, though a list item or a heading still counts for more. */
  private static final double LOG_ODDS = -30;

  private static final Set<String> OPENERS = Set.of("``", "„", "‚");
  private static final Set<String> CLOSERS = Set.of("''", "”", "’");

  /** The most words of a speaker's name. */
  private static final int MAX_NAME = 3;

  private final List<Span> tokens;
  private final SegmenterLexicon.@Nullable Evidence evidence;

  /** The tokens after which no sentence ends. */
  private final BitSet bound = new BitSet();

  Quotations(List<Span> tokens, SegmenterLexicon.@Nullable Evidence evidence) {
    this.tokens = tokens;
    this.evidence = evidence;
    BitSet open = new BitSet();
    for (int i = 0; i < tokens.size(); i++) {
      char kind = kind(tokens.get(i).form());
      if (kind == '"' || kind == '\'') {
        open.set(kind, opens(i, open.get(kind)));
        bind(i, open.get(kind));
      }
    }
  }

  /** Returns the log odds that the marks add to a break after the token at an index. */
  double after(int token) {
    return bound.get(token) ? LOG_ODDS : 0;
  }

  private static char kind(String form) {
    if (form.length() == 1) {
      return Spelling.category(form.charAt(0));
    }
    return form.equals("``") || form.equals("''") ? '"' : ' ';
  }

  /** Languages disagree on which mark opens, so spaces decide first, and then turns do. */
  private boolean opens(int mark, boolean isOpen) {
    String written = tokens.get(mark).written();
    if (mark == 0 || mark == tokens.size() - 1) {
      return mark == 0;
    } else if (hasSpaceBefore(mark) != tokens.get(mark).spaceAfter()) {
      return hasSpaceBefore(mark) && !isBeforePunctuation(mark, isOpen);
    }
    return OPENERS.contains(written) || (!isOpen && !CLOSERS.contains(written));
  }

  /** French has a space before a closing mark, and none between that and a comma. */
  private boolean isBeforePunctuation(int mark, boolean isOpen) {
    return isOpen && Spelling.isPunctuation(tokens.get(mark + 1).form());
  }

  private boolean hasSpaceBefore(int token) {
    return token == 0 || tokens.get(token - 1).spaceAfter();
  }

  private void bind(int mark, boolean opens) {
    if (hasSpaceBefore(mark) && (tokens.get(mark).spaceAfter() || mark == tokens.size() - 1)) {
      bound.set(opens ? mark : mark - 1);
    }
    if (!opens && !tokens.get(mark - 1).form().equals(".") && isSpeechTag(mark + 1)) {
      bound.set(mark);
    }
  }

  /** A tag that starts in lower case needs no help, so this looks for a name and then the verb. */
  private boolean isSpeechTag(int first) {
    int verb = first;
    while (verb < Math.min(tokens.size(), first + MAX_NAME)
        && Character.isUpperCase(tokens.get(verb).form().charAt(0))) {
      verb++;
    }
    if (evidence == null || verb == first || verb == tokens.size()) {
      return false;
    }
    String name = tokens.get(first).form();
    return evidence.speechVerbs().contains(tokens.get(verb).form())
        && (name.length() == 1 || !evidence.abbreviations().starters().contains(name));
  }
}
