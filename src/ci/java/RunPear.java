import java.io.File;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.apache.uima.pear.tools.PackageBrowser;
import org.apache.uima.pear.tools.PackageInstaller;
import org.apache.uima.util.XMLInputSource;

/** Installs, verifies and runs a PEAR with nothing but UIMA on the class path. */
public final class RunPear {
  private RunPear() {}

  /** Takes the PEAR and a folder to install it in, and prints the labels of a sentence's arcs. */
  public static void main(String[] args) throws Exception {
    PackageBrowser pear =
        PackageInstaller.installPackage(new File(args[1]), new File(args[0]), true);
    AnalysisEngine engine =
        UIMAFramework.produceAnalysisEngine(
            UIMAFramework.getXMLParser()
                .parseResourceSpecifier(new XMLInputSource(pear.getComponentPearDescPath())));
    CAS cas = engine.newCAS();
    cas.setDocumentText("The cat sleeps.");
    engine.process(cas);
    Type arcs =
        cas.getTypeSystem()
            .getType("de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency");
    cas.getAnnotationIndex(arcs)
        .forEach(
            arc ->
                System.out.println(
                    arc.getCoveredText()
                        + " "
                        + arc.getStringValue(arcs.getFeatureByBaseName("DependencyType"))));
  }
}
