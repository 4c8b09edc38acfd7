package example;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;

/** Runs a pipeline with uimaFIT, and prints its arcs. */
public final class Example {
  private Example() {}

  public static void main(String[] args) throws Exception {
    JCas jcas = JCasFactory.createText("The cat sleeps under an oak.", "en");
    SimplePipeline.runPipeline(jcas, createEngineDescription("org.spinney.descriptors.accurate"));
    for (Dependency arc : jcas.select(Dependency.class)) {
      System.out.printf(
          "%s(%s, %s)%n",
          arc.getDependencyType(), arc.getGovernor().getText(), arc.getDependent().getText());
    }
  }
}
