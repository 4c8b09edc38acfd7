package org.spinney.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * A phrase-structure tree. A word is a leaf, and its only parent is its part of speech.
 *
 * @param label a phrase label, a part of speech, or the word itself
 */
public record ConstituentTree(String label, List<ConstituentTree> children) {
  /** The label of the node above every tree that Spinney makes. */
  public static final String ROOT_LABEL = "ROOT";

  /** The deepest nesting that readers accept, which recursion is safe for. */
  public static final int MAX_DEPTH = 500;

  public ConstituentTree {
    children = List.copyOf(children);
  }

  /** Returns a word under its part of speech. */
  public static ConstituentTree tagged(String tag, String word) {
    return new ConstituentTree(tag, List.of(new ConstituentTree(word, List.of())));
  }

  /** Returns some trees under a root. */
  public static ConstituentTree root(List<ConstituentTree> children) {
    return new ConstituentTree(ROOT_LABEL, children);
  }

  public boolean isLeaf() {
    return children.isEmpty();
  }

  /** Tells whether this is a part of speech above its word. */
  public boolean isTag() {
    return children.size() == 1 && children.get(0).isLeaf();
  }

  /** Returns the word under a part of speech. */
  public String word() {
    return children.get(0).label();
  }

  /** Returns the parts of speech, each with its word, from left to right. */
  public List<ConstituentTree> tags() {
    List<ConstituentTree> tags = new ArrayList<>();
    collectTags(tags);
    return tags;
  }

  private void collectTags(List<ConstituentTree> tags) {
    if (isTag()) {
      tags.add(this);
      return;
    }
    for (ConstituentTree child : children) {
      child.collectTags(tags);
    }
  }

  /** Returns the words, with their parts of speech as XPOS. */
  public Sentence sentence() {
    return new Sentence(
        tags().stream().map(tag -> new Word(tag.word(), null, null, tag.label(), null)).toList());
  }

  /** Returns the phrases below this node, each before those inside it. */
  public List<Bracket> brackets() {
    List<Bracket> brackets = new ArrayList<>();
    collectBrackets(0, brackets);
    return brackets;
  }

  private int collectBrackets(int begin, List<Bracket> brackets) {
    int end = begin;
    for (ConstituentTree child : children) {
      if (child.isLeaf() || child.isTag()) {
        end++;
      } else {
        int index = brackets.size();
        int start = end;
        brackets.add(new Bracket(child.label, start, start));
        end = child.collectBrackets(start, brackets);
        brackets.set(index, new Bracket(child.label, start, end));
      }
    }
    return end;
  }

  /** Builds a rooted tree from tagged words and from brackets in the order of {@link #brackets}. */
  public static ConstituentTree of(List<ConstituentTree> tags, List<Bracket> brackets) {
    Deque<Bracket> remaining = new ArrayDeque<>(brackets);
    ConstituentTree tree = build(new Bracket(ROOT_LABEL, 0, tags.size()), tags, remaining, 0);
    if (!remaining.isEmpty()) {
      throw new IllegalArgumentException(
          remaining.element() + " crosses another bracket, or is out of order");
    }
    return tree;
  }

  private static ConstituentTree build(
      Bracket phrase, List<ConstituentTree> tags, Deque<Bracket> remaining, int depth) {
    if (depth > MAX_DEPTH) {
      throw new IllegalArgumentException("brackets are nested more than " + MAX_DEPTH + " deep");
    }
    List<ConstituentTree> children = new ArrayList<>();
    for (int position = phrase.begin(); position < phrase.end(); ) {
      Bracket next = remaining.peek();
      if (next != null
          && next.begin() == position
          && next.end() > position
          && next.end() <= phrase.end()) {
        children.add(build(remaining.remove(), tags, remaining, depth + 1));
        position = next.end();
      } else {
        children.add(tags.get(position++));
      }
    }
    return new ConstituentTree(phrase.label(), children);
  }
}
