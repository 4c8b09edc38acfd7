package org.spinney.uima.convert;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.spinney.format.FormatException;
import org.spinney.format.PennTrees;
import org.spinney.syntax.ConstituentTree;

/**
 * Converts between a {@link ConstituentTree} and DKPro's {@code Constituent} and {@code PennTree}.
 */
public final class PhraseStructure {
  private static final String UNTAGGED = "X";

  private PhraseStructure() {}

  /**
   * Makes a tree the sentence's constituents, and its {@code PennTree} if it has one. Tokens
   * without XPOS get the tree's.
   */
  public static void replace(CasSentence sentence, ConstituentTree tree) {
    sentence.covered(Constituent.class).forEach(Constituent::removeFromIndexes);
    sentence
        .covered(PennTree.class)
        .forEach(bracketed -> bracketed.setPennTree(PennTrees.format(tree)));
    add(tree, sentence.jcas(), sentence.tokens().iterator(), new Tags(sentence.jcas()));
  }

  /** Gives tokens that have no constituents those of a tree, and leaves their tags as they are. */
  public static void add(JCas jcas, List<Token> tokens, ConstituentTree tree) {
    add(PennTrees.normalize(tree), jcas, tokens.iterator(), null);
    setPennTree(jcas, tokens.get(0).getBegin(), tokens.get(tokens.size() - 1).getEnd(), tree);
  }

  /** Replaces the sentence's {@code PennTree}, or removes it if the tree is null. */
  public static void setPennTree(CasSentence sentence, @Nullable ConstituentTree tree) {
    sentence.covered(PennTree.class).forEach(PennTree::removeFromIndexes);
    if (tree != null) {
      setPennTree(
          sentence.jcas(), sentence.annotation().getBegin(), sentence.annotation().getEnd(), tree);
    }
  }

  private static void setPennTree(JCas jcas, int begin, int end, ConstituentTree tree) {
    PennTree bracketed = new PennTree(jcas, begin, end);
    bracketed.setPennTree(PennTrees.format(tree));
    bracketed.addToIndexes();
  }

  private static Annotation add(
      ConstituentTree tree, JCas jcas, Iterator<Token> tokens, @Nullable Tags tags) {
    if (tree.isTag()) {
      Token token = tokens.next();
      if (tags != null && Tags.word(token).xpos() == null) {
        tags.setXpos(token, tree.label());
      }
      return token;
    }
    Annotation[] children = new Annotation[tree.children().size()];
    for (int i = 0; i < children.length; i++) {
      children[i] = add(tree.children().get(i), jcas, tokens, tags);
    }
    Constituent phrase =
        (Constituent)
            jcas.getCas()
                .createAnnotation(
                    type(jcas, tree.label()),
                    children[0].getBegin(),
                    children[children.length - 1].getEnd());
    phrase.setConstituentType(tree.label());
    phrase.setChildren(FSArray.create(jcas, children));
    for (Annotation child : children) {
      child.setFeatureValue(child.getType().getFeatureByBaseName("parent"), phrase);
    }
    phrase.addToIndexes();
    return phrase;
  }

  /** Returns DKPro's subtype for a label, such as {@code NP}, if there is one. */
  private static Type type(JCas jcas, String label) {
    Type general = jcas.getCasType(Constituent.class);
    Type subtype = jcas.getTypeSystem().getType(Constituent.class.getPackageName() + "." + label);
    return subtype != null && jcas.getTypeSystem().subsumes(general, subtype) ? subtype : general;
  }

  /**
   * Returns the tree of a sentence's constituents, whoever made them.
   *
   * @param reader the name of what needs the tree, for the message if there is none
   */
  public static ConstituentTree require(CasSentence sentence, String reader)
      throws FormatException {
    return find(sentence)
        .orElseThrow(
            () ->
                new FormatException(
                    reader,
                    "the sentence \""
                        + sentence.sentence().opening()
                        + "\" has no constituent tree over all its tokens; run ConstituentParser first"));
  }

  /** Returns that tree, if there is one over all the tokens. */
  public static Optional<ConstituentTree> find(CasSentence sentence) {
    List<ConstituentTree> top = new ArrayList<>();
    for (Constituent phrase : sentence.covered(Constituent.class)) {
      if (phrase.getParent() == null) {
        top.add(read(phrase, 0));
      }
    }
    return Optional.of(PennTrees.normalize(ConstituentTree.root(top)))
        .filter(tree -> tree.tags().size() == sentence.tokens().size());
  }

  private static ConstituentTree read(Annotation node, int depth) {
    if (node instanceof Token token) {
      return ConstituentTree.tagged(
          Objects.requireNonNullElse(token.getPosValue(), UNTAGGED), token.getText());
    }
    List<ConstituentTree> children = new ArrayList<>();
    if (node instanceof Constituent phrase
        && phrase.getChildren() != null
        && depth <= ConstituentTree.MAX_DEPTH) {
      for (Annotation child : phrase.getChildren()) {
        children.add(read(child, depth + 1));
      }
      children.removeIf(ConstituentTree::isLeaf);
      return new ConstituentTree(
          Objects.requireNonNullElse(phrase.getConstituentType(), UNTAGGED), children);
    }
    return new ConstituentTree("", children);
  }
}
