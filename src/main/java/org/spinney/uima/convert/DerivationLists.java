package org.spinney.uima.convert;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.IntegerArray;
import org.apache.uima.jcas.cas.StringArray;
import org.jspecify.annotations.Nullable;
import org.spinney.format.ConllRow;
import org.spinney.format.SpineNotation;
import org.spinney.mbr.Ranking;
import org.spinney.options.Choices;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.Derivation;
import org.spinney.syntax.Operation;
import org.spinney.syntax.Spine;
import org.spinney.syntax.Word;
import org.spinney.uima.type.DerivationCandidate;
import org.spinney.uima.type.ElementaryTree;
import org.spinney.uima.type.ParseCandidate;
import org.spinney.uima.type.SpinalOperation;

/**
 * Derivations as {@code DerivationCandidate}s, and the chosen one as elementary trees, arcs and
 * constituents.
 */
final class DerivationLists extends ParseLists<Derivation> {
  private static final int SITE = 3;

  DerivationLists() {
    super(Derivation.class, DerivationCandidate.class, "SpinalParser");
  }

  @Override
  ParseCandidate encode(JCas jcas, Ranking.Entry<Derivation> entry) {
    Derivation derivation = entry.tree();
    List<Derivation.Tree> trees = derivation.trees();
    DerivationCandidate candidate = new DerivationCandidate(jcas);
    candidate.setTags(
        StringArray.create(
            jcas,
            derivation.words().stream()
                .map(word -> Objects.requireNonNullElse(word.xpos(), ConllRow.NONE))
                .toArray(String[]::new)));
    candidate.setSpines(
        StringArray.create(
            jcas,
            IntStream.range(0, trees.size())
                .mapToObj(tree -> SpineNotation.format(derivation, tree))
                .toArray(String[]::new)));
    candidate.setOperations(
        StringArray.create(
            jcas, trees.stream().map(tree -> tree.operation().code()).toArray(String[]::new)));
    candidate.setParents(
        IntegerArray.create(jcas, trees.stream().mapToInt(Derivation.Tree::parent).toArray()));
    candidate.setSites(
        IntegerArray.create(
            jcas,
            trees.stream()
                .flatMapToInt(tree -> IntStream.of(tree.level(), tree.slot(), tree.order()))
                .toArray()));
    candidate.setHeadProbabilities(Confidences.array(jcas, entry.headProbabilities()));
    return candidate;
  }

  @Override
  Derivation decode(ParseCandidate candidate, List<String> forms) {
    DerivationCandidate arrays = (DerivationCandidate) candidate;
    StringArray tags = arrays.getTags();
    StringArray spines = arrays.getSpines();
    StringArray operations = arrays.getOperations();
    IntegerArray parents = arrays.getParents();
    IntegerArray sites = arrays.getSites();
    int probabilities = headProbabilities(candidate).size();
    if (Stream.of(tags, spines, operations, parents, sites).anyMatch(Objects::isNull)
        || tags.size() != forms.size()
        || spines.size() != parents.size()
        || operations.size() != parents.size()
        || sites.size() != SITE * parents.size()
        || (probabilities != 0 && probabilities != forms.size())) {
      throw new IllegalArgumentException(
          "it needs a tag for each token, and a spine, operation, parent and site for each tree");
    }
    return new Derivation(
        IntStream.range(0, tags.size())
            .mapToObj(i -> new Word(forms.get(i), null, null, tags.get(i), null))
            .toList(),
        IntStream.range(0, parents.size())
            .mapToObj(
                i ->
                    new Derivation.Tree(
                        spine(spines.get(i)),
                        Operation.ofCode(operations.get(i)),
                        parents.get(i),
                        sites.get(SITE * i),
                        sites.get(SITE * i + 1),
                        sites.get(SITE * i + 2)))
            .toList());
  }

  private static Spine spine(@Nullable String text) {
    return text == null || text.isEmpty() ? Spine.NONE : SpineNotation.parse(text).spine();
  }

  @Override
  DoubleList headProbabilities(ParseCandidate candidate) {
    return Confidences.values(((DerivationCandidate) candidate).getHeadProbabilities());
  }

  @Override
  void annotate(CasSentence sentence, Ranking.Entry<Derivation> chosen) {
    Derivation derivation = chosen.tree();
    Arcs.replace(sentence, derivation.dependencies());
    Confidences.replace(sentence, chosen.headProbabilities());
    if (derivation.hasSpines()) {
      ConstituentTree derived = derivation.derivedTree();
      // A treebank may give sites that put words out of order, and constituents cannot cross.
      if (derived.sentence().untagged().equals(derivation.sentence().untagged())) {
        PhraseStructure.replace(sentence, derived);
      }
    }
    sentence.covered(ElementaryTree.class).forEach(ElementaryTree::removeFromIndexes);
    sentence.covered(SpinalOperation.class).forEach(SpinalOperation::removeFromIndexes);
    List<ElementaryTree> trees = addTrees(sentence, derivation);
    IntStream.range(0, trees.size())
        .filter(tree -> derivation.trees().get(tree).parent() != Derivation.NO_PARENT)
        .forEach(tree -> addOperation(derivation, tree, trees));
  }

  private static List<ElementaryTree> addTrees(CasSentence sentence, Derivation derivation) {
    List<Token> tokens = sentence.tokens();
    List<BitSet> yields = derivation.yields();
    List<ElementaryTree> trees = new ArrayList<>();
    for (int index = 0; index < yields.size(); index++) {
      boolean word = !derivation.isCoordination(index);
      Token first = tokens.get(word ? index : yields.get(index).nextSetBit(0));
      ElementaryTree tree =
          new ElementaryTree(
              sentence.jcas(),
              first.getBegin(),
              tokens.get(word ? index : yields.get(index).length() - 1).getEnd());
      tree.setToken(word ? first : null);
      tree.setSpine(derivation.hasSpines() ? SpineNotation.format(derivation, index) : null);
      tree.addToIndexes();
      trees.add(tree);
    }
    return trees;
  }

  private static void addOperation(Derivation derivation, int index, List<ElementaryTree> trees) {
    Derivation.Tree site = derivation.trees().get(index);
    ElementaryTree child = trees.get(index);
    SpinalOperation operation =
        new SpinalOperation(child.getJCas(), child.getBegin(), child.getEnd());
    operation.setOperation(Choices.name(site.operation()));
    operation.setParent(trees.get(site.parent()));
    operation.setChild(child);
    operation.setNode(
        derivation.hasSpines()
            ? SpineNotation.address(derivation.trees().get(site.parent()).spine(), site.level())
            : null);
    operation.setSlot(site.slot());
    operation.setOrder(site.order());
    operation.addToIndexes();
  }
}
