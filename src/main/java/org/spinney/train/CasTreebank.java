package org.spinney.train;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.cas.CAS;
import org.apache.uima.collection.CollectionReader;
import org.apache.uima.collection.CollectionReaderDescription;
import org.apache.uima.fit.factory.CollectionReaderFactory;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.CasCreationUtils;
import org.spinney.format.ConllSentence;
import org.spinney.format.Deps;
import org.spinney.format.FormatException;
import org.spinney.pipeline.Failures;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.Spacing;
import org.spinney.uima.convert.Arcs;
import org.spinney.uima.convert.CasSentence;
import org.spinney.uima.convert.EnhancedGraphs;
import org.spinney.uima.convert.PhraseStructure;
import org.spinney.uima.io.ConllRows;
import org.spinney.uima.io.CorpusReader;
import org.spinney.uima.io.Metadata;

/** Collects the annotated sentences of a collection reader's CASes. */
final class CasTreebank {
  private final List<ConllSentence> sentences = new ArrayList<>();
  private final List<ConstituentTree> trees = new ArrayList<>();

  private CasTreebank() {}

  static Treebank readXmi(Path file) throws IOException {
    return Failures.unwrapping(
        () ->
            read(
                CollectionReaderFactory.createReaderDescription(
                    CorpusReader.class, CorpusReader.PARAM_SOURCE_LOCATION, file.toString()),
                file.toString()));
  }

  static Treebank read(CollectionReaderDescription description) throws IOException {
    return Failures.unwrapping(
        () -> read(description, String.valueOf(description.getImplementationName())));
  }

  private static Treebank read(CollectionReaderDescription description, String name)
      throws IOException, UIMAException {
    CasTreebank collected = new CasTreebank();
    CollectionReader reader = UIMAFramework.produceCollectionReader(description);
    try {
      CAS cas =
          CasCreationUtils.createCas(
              List.of(
                  reader.getProcessingResourceMetaData(),
                  TypeSystemDescriptionFactory.createTypeSystemDescription(
                      "org.spinney.typesystem.Spinney")));
      reader.typeSystemInit(cas.getTypeSystem());
      for (long number = 1; reader.hasNext(); number++) {
        cas.reset();
        reader.getNext(cas);
        collected.add(cas.getJCas(), Metadata.name(cas, number));
      }
    } finally {
      reader.close();
      reader.destroy();
    }
    return collected.sentences.isEmpty()
        ? Treebank.ofTrees(name, collected.trees)
        : new Treebank(name, collected.sentences, List.of(), List.of());
  }

  private void add(JCas jcas, String document) throws FormatException {
    int previousEnd = -1;
    try {
      for (CasSentence sentence : CasSentence.required(jcas, "training")) {
        int begin = sentence.annotation().getBegin();
        if (!sentence.arcs().isEmpty()) {
          boolean startsParagraph =
              previousEnd < 0 || Spacing.hasBlankLine(jcas.getDocumentText(), previousEnd, begin);
          ConllSentence rows =
              ConllRows.of(sentence, startsParagraph).withArcs(Arcs.annotated(sentence));
          sentences.add(
              EnhancedGraphs.read(sentence, false).stream()
                  .findFirst()
                  .map(graph -> Deps.write(rows, graph))
                  .orElse(rows));
        } else if (!sentence.covered(Constituent.class).isEmpty()) {
          trees.add(PhraseStructure.require(sentence, "training"));
        }
        previousEnd = sentence.annotation().getEnd();
      }
    } catch (FormatException e) {
      throw new FormatException(document, String.valueOf(e.getMessage()));
    }
  }
}
