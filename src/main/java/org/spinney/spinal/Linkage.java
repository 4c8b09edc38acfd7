package org.spinney.spinal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.spinney.syntax.Derivation;
import org.spinney.syntax.Operation;
import org.spinney.syntax.Spine;
import org.spinney.syntax.Word;

/**
 * A derivation as links between words. It has no trees for coordinations, and no slots or orders,
 * since the order of the words settles those.
 */
public record Linkage(List<Link> links) {
  public Linkage {
    links = List.copyOf(links);
  }

  /** Takes a derivation apart. */
  public static Linkage of(Derivation derivation) {
    return new Linkage(
        IntStream.range(0, derivation.size()).mapToObj(word -> link(derivation, word)).toList());
  }

  private static Link link(Derivation derivation, int word) {
    Derivation.Tree site = derivation.trees().get(word);
    Spine spine = site.spine();
    int top = word;
    while (site.operation() == Operation.CONJOIN && derivation.anchor(site.parent()) == word) {
      top = site.parent();
      site = derivation.trees().get(top);
    }
    Word anchor = derivation.words().get(word);
    if (!derivation.isCoordination(site.parent())) {
      return new Link(
          anchor,
          spine,
          site.operation() == Operation.ADJOIN ? Step.ADJOIN : Step.ATTACH,
          site.parent(),
          site.level());
    }
    if (site.operation() == Operation.CONJOIN) {
      return new Link(anchor, spine, Step.CONJOIN, derivation.anchor(site.parent()), 0);
    }
    int next = derivation.anchor(derivation.conjunctAfter(top));
    return new Link(
        anchor,
        spine,
        next > word && next != derivation.anchor(site.parent()) ? Step.CONNECT : Step.ATTACH,
        next,
        0);
  }

  public int size() {
    return links.size();
  }

  Link link(int word) {
    return links.get(word);
  }

  /**
   * Returns the nearest word above one that is no later than a limit, or {@link
   * Derivation#NO_PARENT}.
   */
  int firstAncestorUpTo(int word, int limit) {
    int above = word;
    while (above > limit) {
      above = link(above).head();
    }
    return above;
  }

  /** Returns the same dependencies without spines. */
  public Linkage withoutSpines() {
    return new Linkage(
        links.stream()
            .map(link -> new Link(link.word(), Spine.NONE, link.step(), link.head(), 0))
            .toList());
  }

  /**
   * Returns a derivation without its empty elements. What depended on one attaches to the nearest
   * word above it.
   */
  public static Derivation withoutEmptyElements(Derivation derivation) {
    boolean overt =
        derivation.words().stream().noneMatch(word -> Derivation.EMPTY.equals(word.xpos()));
    return overt ? derivation : of(derivation).withoutEmptyElements().derivation();
  }

  private Linkage withoutEmptyElements() {
    List<Integer> kept =
        IntStream.range(0, size())
            .filter(word -> !Derivation.EMPTY.equals(link(word).word().xpos()))
            .boxed()
            .toList();
    List<Link> overt = new ArrayList<>();
    for (int word : kept) {
      Link site = link(word);
      while (site.head() != Derivation.NO_PARENT
          && Collections.binarySearch(kept, site.head()) < 0) {
        site = link(site.head());
      }
      Step step = site.equals(link(word)) ? site.step() : Step.ATTACH;
      overt.add(
          new Link(
              link(word).word(),
              link(word).spine(),
              step,
              Math.max(Derivation.NO_PARENT, Collections.binarySearch(kept, site.head())),
              site.level()));
    }
    return new Linkage(overt);
  }

  /** Puts the derivation together. */
  public Derivation derivation() {
    return new Assembly(this).derivation();
  }
}
